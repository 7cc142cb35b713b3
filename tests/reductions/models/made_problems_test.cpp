#include <algorithm>

#include "reductio/integer_program/integer_search.hpp"
#include "reductio/models/constrained.hpp"
#include "reductio/models/over_scenarios.hpp"
#include "reductio/models/to_qubo.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/verify/catch2.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

Tsp scattered(int cities, Rng& rng) {
    std::vector<Tsp::Point> points(cities);
    for (auto& point : points) point = {1000 * rng.uniform(), 1000 * rng.uniform()};
    return Tsp{points};
}

std::vector<Edge> weighted(int vertices, Rng& rng) {
    std::vector<Edge> edges;
    for (int v = 1; v < vertices; ++v) {
        for (int u = std::max(0, v - 3); u < v; ++u) edges.push_back({u, v, rng.below(12) - 2});
    }
    return edges;
}

template <class P>
void expect_solved(const P& instance) {
    const auto answer = solve(instance, {.exact = true});
    const auto best = solve(instance, BruteForce<P>{});
    CHECK(answer.status == best.status);
    CHECK(answer.value == best.value);
    CHECK(
        solve(instance, ToProgram<P>{} | IntegerSearch{}, {.exact = true, .checked = true}).value ==
        best.value);
}

}  // namespace

TEMPLATE_TEST_CASE("Each built-in model is a reduction", "", IndependentSet, VertexCover, MaxCut,
                   Qubo, SpanningTree, Mm, Sm, Mm2, Sm2) {
    CHECK_THAT(verify(ToProgram<TestType>{}, {.instances = 60, .effort = 0.2}), Passes());
}

TEMPLATE_TEST_CASE("A model reaches QUBO directly", "", MaxCut, Qubo, IndependentSet) {
    CHECK_THAT(verify(ToQubo<TestType>{}, {.instances = 60, .effort = 0.2}), Passes());
}

TEST_CASE("Products become couplings, and no variables") {
    Rng rng{1};
    const MaxCut graph{6, weighted(6, rng)};
    CHECK(reduce(graph, ToQubo<MaxCut>{}).target().variable_count() == 6);
    const auto halves =
        constrained(graph, [](Model& model, const auto& side) { model.exactly(3, side); });
    CHECK(reduce(halves, ToQubo<WithRules<MaxCut>>{}).target().variable_count() == 6);
    CHECK_THAT(verify(ToQubo<WithRules<MaxCut>>{}, halves), Passes());
}

TEST_CASE("The paper's problems are makespans over scenarios") {
    Rng rng{2};
    for (int round = 0; round < 10; ++round) {
        std::vector<Value> times(7);
        for (Value& time : times) time = 1 + rng.below(9);
        Rows all;
        std::vector<Mm2> each;
        for (int k = 0; k < 4; ++k) {
            const std::vector jobs{k % 2, 2 + rng.below(2), 4 + rng.below(3)};
            all.push_back(jobs);
            Rows one;
            one.push_back(jobs);
            each.emplace_back(Scenarios{times, one});
        }
        CHECK(solve(over_scenarios(each, Combine::worst),
                    ToProgram<OverScenarios<Mm2>>{} | IntegerSearch{})
                  .value == solve(Mm2{Scenarios{times, all}}).value);
        CHECK(solve(over_scenarios(each, Combine::sum),
                    ToProgram<OverScenarios<Mm2>>{} | IntegerSearch{})
                  .value == solve(Sm2{Scenarios{times, all}}).value);
    }
}

TEST_CASE("Problems made from problems agree with brute force") {
    Rng rng{3};
    for (int round = 0; round < 4; ++round) {
        const Combine combine = round % 2 == 0 ? Combine::worst : Combine::sum;
        const auto trees = over_scenarios(
            std::vector{SpanningTree{5, weighted(5, rng)}, SpanningTree{5, weighted(5, rng)}},
            combine);
        expect_solved(trees);
        expect_solved(constrained(
            trees, [](Model& model, const auto& take) { model.implies(take[0], 1 - take[3]); }));
        expect_solved(over_scenarios(std::vector{scattered(6, rng), scattered(6, rng)}, combine));
        expect_solved(over_scenarios(std::vector{Knapsack{{5, 1, 7, 3}, {4, 2, 5, 1}, 6 + round},
                                                 Knapsack{{1, 6, 2, 2}, {1, 5, 3, 3}, 8}},
                                     combine));
        expect_solved(constrained(
            MaxCut{7, weighted(7, rng)},
            [round](Model& model, const auto& side) { model.exactly(3 * round, side); }));
    }
}

TEST_CASE("A long tour keeps its precedences, near the bound of the plain one") {
    Rng rng{4};
    const Tsp plain = scattered(40, rng);
    auto tour = solve(plain).solution;
    std::ranges::rotate(tour, std::ranges::find(tour, 0));
    // Neither direction of the best tour has both.
    const auto ruled = constrained(plain, [tour](Model& model, const auto& next) {
        const auto place = model.circuit(next);
        model.require(place[tour[12]] < place[tour[10]]);
        model.require(place[tour[30]] < place[tour[32]]);
    });
    CHECK_FALSE(ruled.feasible(tour));
    const auto answer = solve(ruled);
    REQUIRE(answer.solution);
    CHECK(*answer.bound >= plain.evaluate(tour) * 99 / 100);
    CHECK(*answer.value <= plain.evaluate(tour) * 108 / 100);
    const auto repaired = repair_by_model(ruled, tour);
    CHECK((repaired && ruled.feasible(*repaired)));
}

TEST_CASE("Scenarios must match, and rules declare nothing") {
    const Knapsack two{{1, 1}, {1, 1}, 1};
    CHECK_THROWS_AS(over_scenarios(std::vector{two, Knapsack{{1}, {1}, 1}}, Combine::sum),
                    InvalidInstance);
    CHECK_THROWS_AS(over_scenarios(std::vector<Knapsack>{}, Combine::sum), InvalidInstance);
    CHECK_THROWS_AS(constrained(two, [](Model& model, const auto&) { model.binary("extra"); }),
                    InvalidInstance);
}
