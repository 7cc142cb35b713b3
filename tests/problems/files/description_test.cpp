// A problem from outside the library, with every kind of field and of solution.

#include "reductio/io/description.hpp"

#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include "reading.hpp"
#include "reductio/any/internal/instances.hpp"
#include "reductio/standard_catalog.hpp"

namespace reductio::test {
namespace {

struct Stop {
    double x = 0;
    short floor = 0;
    bool operator==(const Stop&) const = default;
};

template <Shown How>
struct Errands {
    using Solution = std::vector<int>;
    static constexpr std::string_view name = "errands";
    static constexpr Sense sense = Sense::minimize;

    std::vector<Value> costs;
    std::vector<Stop> stops{};
    std::vector<std::pair<int, int>> before{};
    std::vector<std::vector<int>> districts{};
    std::optional<int> budget{};
    std::string title{};

    [[nodiscard]] Value evaluate(const Solution& solution) const { return solution.at(0); }
    [[nodiscard]] Shape shape() const { return {.items = static_cast<double>(costs.size())}; }
    bool operator==(const Errands&) const = default;

    static Document<Errands> read(Reader& file) {
        Numbering names;
        Decimals costs{file, "cost"};
        for (TextRows rows = file.table({"errand", "cost"}); rows.next();) {
            names.add(rows, "errand");
            costs.add(rows, "cost");
        }
        Errands errands{costs.exact()};
        if (const auto budget = file.whole_flag("budget", 1, 99)) errands.budget = *budget;
        return costs.document(errands, names.names());
    }

    static AnyDescription describe() {
        return Description<Errands>{}
            .words({.item = "errand", .shown = How})
            .fields(field("costs", &Errands::costs).at_least(0),
                    field("stops", &Errands::stops, &Stop::x, &Stop::floor)
                        .one_for_each("costs")
                        .optional(),
                    field("before", &Errands::before).indexes("costs").optional(),
                    field("districts", &Errands::districts).indexes("costs").optional(),
                    field("budget", &Errands::budget), field("title", &Errands::title).optional())
            .flag({"budget", "N"})
            .reads({"table"}, read);
    }
};

using Tour = Errands<Shown::order>;

std::string json_with(const std::string& fields) {
    return "{\"version\": 1, \"problem\": \"errands\", \"costs\": [4, 5],\n" + fields + "}";
}

std::string table_of(const AnyDocument& document, const std::vector<int>& solution) {
    std::ostringstream out;
    write_solution(out, document, AnySolution{solution});
    return out.str();
}

std::vector<int> numbers_in(const AnyDocument& document, const std::string& text) {
    internal::Input input{"s", text, {}};
    return internal::read_solution(document, input).as<std::vector<int>>();
}

}  // namespace

TEST_CASE("Fields give JSON both ways, and C++ text") {
    const Tour tour{{4, 5}, {{0.1, -2}, {3, 7}}, {{1, 0}}, {{}, {0, 1}}, 9, "a \"day\""};
    AnyDocument document{AnyInstance{tour}};
    document.constant = 30;
    document.sign = -1;
    document.exponent = 25;
    document.rounding_error = 0.3;
    const std::string json = written(document);
    CHECK_THAT(json, mentions("[2, 1]") && mentions("[0.1, -2]"));
    CHECK(instance<Tour>({json}) == tour);
    CHECK(written(parse<Tour>({json})) == json);
    CHECK(parse<Tour>({json}).value_text(4) == "2.6e-24");
    CHECK(parse<Tour>({json}).bound_text(4) == "2.631e-24");
    CHECK_THAT(internal::describe(AnyInstance{Tour{{4}, {{0.5, 1}}, {{0, 0}}, {{0}}, 9}}),
               mentions(">{{4}, {{0.5, 1}}, {{0, 0}}, {{0}}, 9, R\"()\"}"));
    CHECK(instance<Tour>({json_with("\"title\": \"\"")}) == Tour{{4, 5}});
}

TEST_CASE("A field that breaks its rule is blamed on its line") {
    check_each(refusal<Tour>,
               {{{json_with("\"stops\": [[1, 2]]")}, "f.txt:2", "needs 2"},
                {{json_with("\"stops\": [[1], [1, 2]]")}, "f.txt:2", "2 numbers in row 1"},
                {{json_with("\"stops\": [[1, 2], [1, 2.5]]")}, "f.txt:2", "must be whole"},
                {{json_with("\"stops\": [[1, 2], [1, 40000]]")}, "f.txt:2", "to 32767"},
                {{json_with("\"before\": [[0, 1]]")}, "f.txt:2", "range 1 to 2"},
                {{json_with("\"districts\": [[3]]")}, "f.txt:2", "range 1 to 2"},
                {{json_with("\"budget\": [1]")}, "f.txt:2", "must be a number"}});
}

TEST_CASE("A reader from the kit takes tables as people save them") {
    const File file{"Monday\r\nCost (EUR);Note;ERRAND\r\n1,5;;\"post; bank\"\r\n2;x;baker\r\n",
                    {.flags = {{"budget", "7"}}}};
    const AnyDocument document = parse<Tour>(file);
    CHECK(document.instance.as<Tour>() == Tour{.costs = {15, 20}, .budget = 7});
    CHECK((listed(document.items) == "post; bank|baker" && document.value_text(15) == "1.5"));
    check_each(refusal<Tour>, {{{"errand,cost\na,1\na,2\n"}, "f.txt:3", "second row"},
                               {{"errand,cost\na,one\n"}, "f.txt:2", "not a number"},
                               {{"errand,cost\na,1e9\nb,1e-15\n"}, "f.txt:3", "more digits"},
                               {{"errand,fee\na,1\n"}, "f.txt:1", "'cost'"}});
    CHECK_THROWS_WITH(parse<Tour>({file.text, {.flags = {{"budget", "0"}}}}),
                      mentions("from 1 to 99"));
    CHECK_THROWS_WITH(parse<Tour>({file.text, {.flags = {{"size", "1"}}}}),
                      mentions("no use for --size"));
}

TEST_CASE("A reader from the kit has the binder's flags, and may state its separator") {
    CHECK(instance<Tour>(
              flagged("task,fee\na,3\n", {{"errand-column", "task"}, {"cost-column", "fee"}}))
              .costs == std::vector<Value>{3});
    reading::Input input{"f", "COMMENT : (Augerat et al, 1995)\n1 82 76\n", {}};
    TextRows rows = Reader{input, ""}.rows(' ');
    CHECK((rows.next() && rows.next() && rows.whole(2) == 76));
}

TEST_CASE("Orders, subsets and named choices have solution files") {
    const File file{"errand,cost\na,1\nb,1\nc,1\n"};
    const AnyDocument tour = parse<Tour>(file);
    CHECK(table_of(tour, {2, 0, 1}) == "errand,choice\nc,1\na,2\nb,3\n");
    CHECK(numbers_in(tour, table_of(tour, {2, 0, 1})) == std::vector{2, 0, 1});
    CHECK_THROWS_AS(numbers_in(tour, "a,1\nb,1\nc,2\n"), InputError);

    CHECK(numbers_in(parse<Errands<Shown::subset>>(file), "b,true\n") == std::vector{0, 1, 0});

    AnyDocument shared = parse<Errands<Shown::numbered>>(file);
    shared.choices.push_back("=north");
    shared.choices.push_back("south");
    CHECK(numbers_in(shared, table_of(shared, {1, 0, 1})) == std::vector{1, 0, 1});
    CHECK(numbers_in(shared, R"({"assignment": {"a": "south", "b": "south", "c": "=north"}})") ==
          std::vector{1, 1, 0});
    CHECK_THROWS_WITH(numbers_in(shared, R"({"assignment": {"a": "soutn"}})"),
                      mentions("did you mean 'south'"));
}

}  // namespace reductio::test
