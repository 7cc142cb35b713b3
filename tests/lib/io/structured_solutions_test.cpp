#include <sstream>

#include "reductio/io/description.hpp"
#include "reductio/io/internal/codec.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

/// Four customers on three vans. Its space has two more digits, which part the routes.
struct Vans {
    using Solution = std::vector<std::vector<int>>;
    static constexpr std::string_view name = "vans";
    static constexpr Sense sense = Sense::minimize;

    [[nodiscard]] static Value evaluate(const Solution& routes) { return std::ssize(routes.at(2)); }
    [[nodiscard]] static Space<Solution> solutions() {
        const auto orders = permutations(6);
        return {orders.radices, [orders](std::span<const Value> digits) {
                    Solution routes(1);
                    for (const int stop : orders.decode(digits))
                        stop < 4 ? routes.back().push_back(stop) : routes.push_back({});
                    return routes;
                }};
    }
    static AnyDescription describe() {
        return Description<Vans>{}
            .words({.item = "customer", .choice = "van", .shown = Shown::routes})
            .counts_routes([](const Vans&) { return 3; });
    }
};

struct Starts {
    using Solution = std::vector<Value>;
    static constexpr std::string_view name = "starts";
    static constexpr Sense sense = Sense::minimize;

    [[nodiscard]] static Value evaluate(const Solution& starts) { return starts.at(1); }
    [[nodiscard]] static Shape shape() { return {2}; }
    static AnyDescription describe() {
        return Description<Starts>{}.words(
            {.item = "task", .choice = "start", .shown = Shown::start});
    }
};

template <class P>
typename P::Solution solution_in(const AnyDocument& document, const std::string& text) {
    reading::Input input{"solution", text, {}};
    return internal::read_solution(document, input).as<typename P::Solution>();
}

template <class Solution>
std::string table_of(const AnyDocument& document, Solution solution) {
    std::ostringstream out;
    write_solution(out, document, AnySolution{std::move(solution)}, "csv");
    return out.str();
}

}  // namespace

TEST_CASE("Routes are written in their order, and read back in any") {
    const AnyDocument document{AnyInstance{Vans{}}};
    CHECK(internal::shown_shape(document.instance).items == 4);
    const Vans::Solution routes{{3, 0, 2}, {1}, {}};
    const std::string table = "customer,van,stop\n4,1,1\n1,1,2\n3,1,3\n2,2,1\n";
    CHECK(table_of(document, routes) == table);
    CHECK(solution_in<Vans>(document, table) == routes);
    CHECK(solution_in<Vans>(document, "stop;customer;van\n20;1;1\n5;2;2\n30;3;1\n10;4;1\n") ==
          routes);
    CHECK(
        solution_in<Vans>(
            document,
            R"({"assignment": {"1": 1, "2": 2, "3": 1, "4": 1}, "stops": {"1": 2, "2": 1, "3": 3, "4": 1}})") ==
        routes);
    CHECK_THROWS_AS(solution_in<Vans>(document, "customer,van\n4,1\n1,1\n3,1\n2,2\n"), InputError);
    CHECK_THROWS_AS(solution_in<Vans>(document, "customer,van,stop\n4,1,1\n1,1,2\n3,1,3\n2,4,1\n"),
                    InputError);
}

TEST_CASE("Start times are in the units of the file") {
    const AnyDocument document{.instance = AnyInstance{Starts{}}, .time_scale = 100};
    const Starts::Solution starts{0, 125};
    CHECK(table_of(document, starts) == "task,start\n1,0\n2,1.25\n");
    CHECK(solution_in<Starts>(document, "task;start\n1;0\n2;1,25\n") == starts);
    CHECK(solution_in<Starts>(document, R"({"assignment": {"1": 0, "2": 1.25}})") == starts);
    CHECK_THROWS_AS(solution_in<Starts>(document, "task,start\n1,0\n2,1.255\n"), InputError);
}
