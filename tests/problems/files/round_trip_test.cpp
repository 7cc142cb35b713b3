#include <optional>

#include "reading.hpp"
#include "reductio/any/internal/instances.hpp"
#include "reductio/integer_program/mixed_program.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/sat/sat.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/standard_catalog.hpp"
#include "reductio/verify/internal/draws.hpp"

using namespace reductio;
using namespace reductio::test;

namespace {

std::optional<AnyInstance> random_instance(ProblemType problem, Rng& rng) {
    detail::Draws draws{rng, {}};
    Generator generator{draws};
    try {
        return detail::Access::table(problem).generate(generator);
    } catch (const InvalidInstance&) {
        return std::nullopt;
    }
}

/// Made of whatever means something to a spreadsheet, to JSON or to one of our readers.
Names random_names(double count, Rng& rng) {
    static const std::vector<std::string> pieces{
        "",  "=",  "+", "-",   "@",  "'", "\"", ",",   ";",  "\t",  "\n",   " ",   "|",
        "#", "# ", "%", "// ", "\\", "é", "表", "<b>", "v ", "job", "sep=", "```", "\x01"};
    Names names;
    for (int i = 0; i < count; ++i) {
        std::string name = pieces[rng.below(pieces.size())];
        name += pieces[rng.below(pieces.size())];
        names.push_back(name + "(" + std::to_string(i) + ")" + pieces[rng.below(pieces.size())]);
    }
    return names;
}

AnySolution random_solution(const AnyInstance& instance, Rng& rng) {
    if (instance.type() == ProblemType::of<MixedProgram>()) {
        MixedProgram::Solution point{
            std::vector<double>(instance.as<MixedProgram>().variables().size())};
        for (double& value : point.values) value = rng.chance(0.5) ? rng.below(2) : rng.normal();
        return AnySolution{point};
    }
    const auto space = *internal::space_of(instance);
    std::vector<Value> digits = space.radices;
    for (Value& digit : digits) digit = rng.below(digit);
    return space.decode(digits);
}

void check_json_and_solution(const AnyDocument& document, const AnySolution& solution) {
    const AnyDocument back = parse(document.instance.type(), {written(document)});
    CHECK(internal::describe(back.instance) == internal::describe(document.instance));
    CHECK((back.items == document.items && back.groups == document.groups));
    CHECK((back.scale == document.scale && back.time_scale == document.time_scale));

    std::ostringstream table;
    write_solution(table, document, solution);
    internal::Input input{"solution", table.str(), {}};
    CHECK(internal::read_solution(document, input).to_cpp() == solution.to_cpp());
}

/// Other formats may drop what has no bearing on the objective.
void check_format(const AnyInstance& instance, const std::string& format,
                  const AnySolution& solution) {
    const internal::Codec& codec = internal::codec_of(instance.type());
    ReadOptions options{.format = format};
    if (codec.words.counts_choices) options.machines = static_cast<int>(instance.shape().choices);
    const std::string text = written(AnyDocument{instance}, format);
    INFO(text);
    const AnyDocument back = parse(instance.type(), {text, options});
    CHECK(back.scale == 1);
    CHECK(back.instance.evaluate(solution) == instance.evaluate(solution));
}

}  // namespace

TEST_CASE("Every problem of the catalogue has files") {
    for (const ProblemType problem : standard_catalog().problems()) {
        CHECK(internal::readable_formats(problem).back() == "json");
    }
}

TEST_CASE("What is written reads back, for every problem") {
    for (const ProblemType problem : standard_catalog().problems()) {
        const internal::Codec& codec = internal::codec_of(problem);
        Rng rng{7};
        int tried = 0;
        for (int round = 0; round < 60; ++round) {
            const auto instance = random_instance(codec.problem, rng);
            if (!instance) continue;
            ++tried;
            AnyDocument document{*instance};
            if (rng.chance(0.7)) {
                document.items = random_names(instance->shape().items, rng);
                document.groups = random_names(instance->shape().groups, rng);
                document.time_scale = 1 + rng.below(100);
                document.scale = document.time_scale * (codec.values_are_times ? 1 : 10);
            }
            INFO(written(document));
            const AnySolution solution = random_solution(*instance, rng);
            check_json_and_solution(document, solution);
            const std::string format = internal::writable_formats(problem).front();
            if (format != "json" &&
                std::ranges::count(internal::readable_formats(problem), format) > 0 &&
                instance->feasible(solution)) {
                check_format(*instance, format, solution);
            }
        }
        CHECK(tried > 20);
    }
}

TEST_CASE("A JSON file with a fault is refused at its line") {
    const std::string head = "{\"version\": 1, \"problem\": \"sm2\",\n";
    const std::string body = head + "\"times\": [1, 2],\n\"scenarios\": [[1, 2]]";
    CHECK(instance<Mm2>({body + "}"}) == Mm2{Scenarios{{1, 2}, {{0, 1}}}});
    check_each(refusal<Sm2>,
               {{{R"({"unknown": [], "version": 2})"}, "f.txt:1", "newer release"},
                {{R"({"version": 1, "problem": "sat"})"}, "f.txt:1", "says 'sat'"},
                {{R"({"version": 1, "assignment": {}})"}, "f.txt", "this is a solution"},
                {{body}, "f.txt:3", "not valid JSON"},
                {{head + "\"times\": [1]}"}, "f.txt", "'scenarios' is missing"},
                {{head + "\"times\": [1.5]}"}, "f.txt:2", "must be whole"},
                {{head + "\"times\": [-1]}"}, "f.txt:2", "out of the range"},
                {{head + "\"times\": [1],\n\"scenarios\": [[2]]}"}, "f.txt:3", "out of the range"},
                {{head + "\"times\": [1],\n\"scenarios\": [1]}"}, "f.txt:3", "list of lists"},
                {{body + ",\n\"weights\": [1, 1]}"}, "f.txt:4", "needs 1"},
                {{body + ",\n\"wieghts\": [1]}"}, "f.txt:4", "did you mean 'weights'"},
                {{body + ",\n\"weights\": [2305843009213693952]}"}, "f.txt", "overflow"},
                {{body + ",\n\"times\": [1]}"}, "f.txt:4", "given twice"},
                {{body + ",\n\"item_names\": [\"a\", \"a \"]}"}, "f.txt:4", "twice"},
                {{head + "\"x\": " + std::string(100'000, '[')}, "f.txt:2", "limit of 64 nested"},
                {{body + "}", {}, "f", {.items = 1}}, "f:2", "limit of 1 job"}});
}

TEST_CASE("A document or format that does not fit is not written") {
    AnyDocument graph{AnyInstance{MaxCut{2, {{0, 1, 3}}}}};
    CHECK(written(graph, "gset") == "2 1\n1 2 3\n");
    CHECK_THROWS_WITH(written(graph, "gest"), mentions("did you mean 'gset'"));
    graph.items.push_back("only one");
    CHECK_THROWS_AS(written(graph), InvalidArgument);
    const AnyDocument weighted{AnyInstance{MaxNaeSat{Formula{2, {{-2, 1}}}, {4}}}};
    CHECK(written(weighted, "wcnf").ends_with("\np wcnf 2 1 5\n4 -2 1 0\n"));
    CHECK_THROWS_WITH(written(weighted, "cnf"), mentions("write wcnf"));

    const ProblemType cut = ProblemType::of<MaxCut>();
    CHECK(internal::format_for_path(cut, "a.b/cut.txt") == "gset");
    CHECK(internal::format_for_path(cut, "cut.JSON") == "json");
    CHECK_THROWS_AS(internal::format_for_path(cut, "cut.lp"), InvalidArgument);
}
