#include <cstddef>
#include <vector>

#include "reductio/reductions/hypergraph/set_splitting_to_sat.hpp"
#include "reductio/reductions/hypergraph/set_splitting_to_triples.hpp"
#include "reductio/reductions/hypergraph_balancing_to_mm2.hpp"
#include "reductio/reductions/max_cut_to_sm2.hpp"
#include "reductio/reductions/set_splitting_to_mm2.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/sat/cadical.hpp"
#include "support/catch.hpp"
#include "support/paper_instances.hpp"

using namespace reductio;
using namespace reductio::testing;

namespace {

const std::vector<std::vector<int>> fano_plane{{0, 1, 2}, {0, 3, 4}, {0, 5, 6}, {1, 3, 5},
                                               {1, 4, 6}, {2, 3, 6}, {2, 4, 5}};

MaxCut complete_graph(int vertices) {
    std::vector<Edge> edges;
    for (int v = 0; v < vertices; ++v) {
        for (int u = 0; u < v; ++u) edges.push_back({u, v});
    }
    return {static_cast<std::size_t>(vertices), edges};
}

/// The largest target value that a threshold law still reads as a yes.
template <class Law>
Value last_yes(const Law& law) {
    Value value = 0;
    while (law.value(value + 1)) ++value;
    return value;
}

}  // namespace

TEST_CASE("Theorem 1: a yes and a no are a factor of 3/2 apart") {
    const auto no = reduce(SetSplitting{Hypergraph{7, fano_plane}}, SetSplittingToMm2{});
    const Value limit = last_yes(no.law());
    CHECK(static_cast<double>(limit + 1) / static_cast<double>(limit) == 1.5);
    CHECK(solve(no.target(), BruteForce<Mm2>{}).value == limit + 1);

    const std::vector<std::vector<int>> six_lines(fano_plane.begin() + 1, fano_plane.end());
    const auto yes = reduce(SetSplitting{Hypergraph{7, six_lines}}, SetSplittingToMm2{});
    CHECK(solve(yes.target(), BruteForce<Mm2>{}).value == limit);
}

TEST_CASE("Theorem 1 refuses other sizes, and takes them as triples") {
    for (const Rows& sets : {Rows{{0, 1}}, Rows{{0, 1, 2, 3, 4}}, Rows{{0, 1}, {1, 2, 3, 4}}}) {
        const SetSplitting instance{Hypergraph{5, sets}};
        CHECK_THROWS_WITH(reduce(instance, SetSplittingToMm2{}),
                          mentions("set-splitting-to-triples"));
        const auto chain = SetSplittingToTriples{} | SetSplittingToMm2{} | BruteForce<Mm2>{};
        CHECK(solve(instance, chain).status == Status::yes);
    }
    Rng rng{1};
    int yeses = 0;
    for (int round = 0; round < 40; ++round) {
        const SetSplitting instance{Hypergraph{12, random_sets(12, 20 + round, 2, 7, rng)}};
        const Status status = solve(instance, BruteForce<SetSplitting>{}).status;
        const auto chain = SetSplittingToTriples{} | SetSplittingToSat{} | Cadical{};
        CHECK(solve(instance, chain, {.checked = true}).status == status);
        yeses += status == Status::yes ? 1 : 0;
    }
    CHECK(yeses > 5);
    CHECK(yeses < 35);
}

TEST_CASE("Corollary 1: the gap between balanced and one-coloured tends to 2") {
    for (const int g : {1, 2, 10, 100}) {
        Rng rng{2};
        const int size = (2 * g) + 1;
        const Hypergraph set{static_cast<std::size_t>(size), random_sets(size, 1, size, size, rng)};
        const auto reduced = reduce(HypergraphBalancing{set}, HypergraphBalancingToMm2{});
        CHECK(last_yes(reduced.law()) == g + 1);
        Assignment colors(size);
        for (int ones = 0; ones < size; colors[ones++] = 1) {
            const Value makespan = reduced.target().evaluate(colors);
            CHECK(HypergraphBalancing{set}.evaluate(colors) == (makespan == g + 1));
            CHECK(SetSplitting{set}.evaluate(colors) == (makespan <= 2 * g));
        }
        const auto worst = static_cast<double>(reduced.target().evaluate(colors));
        CHECK(worst / (g + 1) == Approx(2 - (1.0 / (g + 1))));
    }
    CHECK_THROWS_AS(
        reduce(HypergraphBalancing{Hypergraph{3, {{0, 1}, {0, 1, 2}}}}, HypergraphBalancingToMm2{}),
        NotApplicable);
}

TEST_CASE("Theorem 6: 1.0196 and 1.0404 follow from the law") {
    const auto law = reduce(complete_graph(3), MaxCutToSm2{}).law();
    const auto sm2_ratio_that_gives = [&](double cut_ratio) {
        double low = 1;
        double high = 1.3;
        for (int step = 0; step < 50; ++step) {
            const double middle = (low + high) / 2;
            (law.ratio({middle})->ratio > cut_ratio ? low : high) = middle;
        }
        return static_cast<int>(low * 10'000);
    };
    CHECK(sm2_ratio_that_gives(16.0 / 17) == 10'196);
    CHECK(sm2_ratio_that_gives(0.878567) == 10'404);
}

TEST_CASE("Theorem 6 is nearly tight on a complete graph") {
    const MaxCut graph = complete_graph(60);
    const auto reduced = reduce(graph, MaxCutToSm2{});
    Assignment even(30, 1);
    Assignment uneven(40, 1);
    even.resize(60);
    uneven.resize(60);
    const auto ratio_on = [&](const auto& instance) {
        return static_cast<double>(instance.evaluate(uneven)) /
               static_cast<double>(instance.evaluate(even));
    };
    const double promised = reduced.law().ratio({ratio_on(reduced.target())})->ratio;
    CHECK(promised <= ratio_on(graph));
    CHECK(promised > ratio_on(graph) - 0.003);
}

TEST_CASE("Theorem 6 takes loops, parallel and negative edges, and then promises no ratio") {
    const MaxCut graph{3, {{0, 0, 9}, {0, 1, 2}, {1, 0, 3}, {1, 2, 4}, {0, 2, -1}, {1, 2, -7}}};
    const auto answer = solve(graph, MaxCutToSm2{} | BruteForce<Sm2>{}, {.checked = true});
    CHECK(answer.value == 4);
    CHECK(answer.status == Status::optimal);
    CHECK_FALSE(reduce(graph, MaxCutToSm2{}).law().ratio);
}
