#include <algorithm>

#include "reductio/reductions/sm2_to_max_cut.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/search/rng.hpp"
#include "support/catch.hpp"
#include "support/scripted.hpp"

using namespace reductio;

namespace {

using CutSolver = Scripted<MaxCut>;

/// Puts each vertex in turn on the better side: half of the optimum, if no weight is negative.
Assignment greedy(const MaxCut& graph) {
    Assignment sides(graph.vertex_count());
    for (std::size_t vertex = 0; vertex < sides.size(); ++vertex) {
        const Value before = graph.evaluate(sides);
        sides[vertex] = 1;
        if (graph.evaluate(sides) <= before) sides[vertex] = 0;
    }
    return sides;
}

CutSolver coin_flips(double ratio) {
    return {[ratio](const MaxCut& graph, const Context<MaxCut>& context) -> Outcome<MaxCut> {
        if (std::ranges::any_of(graph.edges(), [](const Edge& edge) { return edge.weight < 0; })) {
            throw NotApplicable{"scripted", "a weight is negative"};
        }
        Rng rng{context.seed};
        Assignment sides(graph.vertex_count());
        for (int& side : sides) side = rng.below(2);
        return {.solution = sides, .guarantee = Guarantee{ratio, true}};
    }};
}

template <class S>
void expect_caught(const S& solver, Claim claim, double items) {
    for (std::uint64_t seed = 1; seed <= 5; ++seed) {
        const Report report = verify(solver, {.seed = seed});
        INFO(report);
        REQUIRE(report.counterexample);
        CHECK(report.counterexample->claim == claim);
        CHECK(report.counterexample->step == "scripted");
        CHECK(report.counterexample->instance.shape().items <= items);
    }
}

}  // namespace

TEST_CASE("A false bound is caught, also at the end of a chain") {
    const CutSolver liar{[](const MaxCut& graph, const auto&) -> Outcome<MaxCut> {
        return {.solution = greedy(graph), .bound = graph.evaluate(greedy(graph)) + 1};
    }};
    expect_caught(liar, Claim::bound, 4);
    expect_caught(Sm2ToMaxCut{} | liar, Claim::bound, 4);
}

TEST_CASE("A false bound that is only announced is caught") {
    expect_caught(CutSolver{[](const MaxCut& graph, const Context<MaxCut>& context) {
                      context.proved(0);
                      return Outcome<MaxCut>{greedy(graph)};
                  }},
                  Claim::bound, 2);
}

TEST_CASE("A false optimal is caught") {
    expect_caught(CutSolver{[](const MaxCut& graph, const auto&) -> Outcome<MaxCut> {
                      return {.solution = greedy(graph), .complete = true};
                  }},
                  Claim::optimality, 4);
}

TEST_CASE("A solver that calls a stopped search complete is caught") {
    expect_caught(
        CutSolver{[](const MaxCut& graph, const Context<MaxCut>& context) -> Outcome<MaxCut> {
            if (context.stopped()) return {.solution = greedy(graph), .complete = true};
            return BruteForce<MaxCut>{}.run(graph, {});
        }},
        Claim::optimality, 5);
}

TEST_CASE("A false guarantee is caught") {
    expect_caught(CutSolver{[](const MaxCut& graph, const auto&) -> Outcome<MaxCut> {
                      return {.solution = greedy(graph), .guarantee = Guarantee{0.87856}};
                  }},
                  Claim::ratio, 4);
}

TEST_CASE("A guarantee in expectation is held to its mean") {
    CHECK_THAT(verify(coin_flips(0.5), {.instances = 200}), Passes());
    expect_caught(coin_flips(0.65), Claim::ratio, 2);
}

TEST_CASE("A value that is announced and not delivered is caught") {
    expect_caught(CutSolver{[](const MaxCut& graph, const Context<MaxCut>& context) {
                      context.found(graph.evaluate(greedy(graph)));
                      return Outcome<MaxCut>{Assignment(graph.vertex_count())};
                  }},
                  Claim::feasibility, 2);
}

TEST_CASE("An answer that depends on the number of threads is caught") {
    expect_caught(CutSolver{[](const MaxCut& graph, const Context<MaxCut>& context) {
                      return Outcome<MaxCut>{Assignment(graph.vertex_count(), context.threads % 2)};
                  }},
                  Claim::determinism, 2);
}
