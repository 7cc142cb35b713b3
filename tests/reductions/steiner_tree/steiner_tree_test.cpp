// The verifier's instances are so small that a local search solves them. Here the exact searches
// start from poor solutions, so that a wrong cut would lose the optimum.

#include <algorithm>
#include <numeric>

#include "reductio/reductions/steiner_tree/steiner_tree_to_spanning_tree.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/spanning_tree/kruskal.hpp"
#include "reductio/steiner_tree/branch_and_bound.hpp"
#include "reductio/steiner_tree/dreyfus_wagner.hpp"
#include "reductio/steiner_tree/dual_ascent.hpp"
#include "reductio/steiner_tree/local_search.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

template <class P>
void check_proof_from(const P& instance, const typename P::Solution& start, Value optimum) {
    const auto answer = solve(instance, BranchAndBound<P>{}, {.exact = true, .start = start});
    CHECK(answer.status == Status::optimal);
    CHECK(answer.value == optimum);
}

}  // namespace

TEST_CASE("The searches for Steiner trees agree with the dynamic program") {
    Rng rng{4};
    int gaps = 0;
    for (int round = 0; round < 150; ++round) {
        // Terminals that touch only other vertices make the bound weak.
        const int terminals = 9;
        std::vector<Edge> edges;
        edges.reserve((4 * terminals) + 11);
        const auto weight = [&] { return round % 3 == 0 ? rng.below(3) : 100 + rng.below(10); };
        for (int e = 0; e < 4 * terminals; ++e)
            edges.push_back({e % terminals, terminals + rng.below(12), weight()});
        for (int v = terminals + 1; v < terminals + 12; ++v)
            edges.push_back({v - 1, v, 2 * weight()});
        const SteinerTree instance{terminals + 12, edges, {0, 1, 2, 3, 4, 5, 6, 7, 8}};
        const Value optimum = *solve(instance, DreyfusWagner{}).value;
        check_proof_from(instance, Assignment(edges.size(), 1), optimum);
        const Value bound = *solve(instance, DualAscent{}).bound;
        CHECK(bound <= optimum);
        gaps += bound < optimum ? 1 : 0;
        if (round < 10) CHECK(solve(instance, LocalSearch<SteinerTree>{}).value == optimum);
    }
    CHECK(gaps > 10);
}

TEST_CASE("The ratio for Steiner trees is tight on a wheel") {
    std::vector<Edge> edges;
    for (int v = 0; v < 5; ++v) edges.insert(edges.end(), {{v, 5, 1000}, {v, (v + 1) % 5, 1999}});
    const auto answer =
        solve(SteinerTree{6, edges, {0, 1, 2, 3, 4}}, SteinerTreeToSpanningTree{} | Kruskal{});
    CHECK(answer.value == 4 * 1999);
    CHECK(answer.bound == 4998);
    CHECK(answer.guarantee->ratio == Approx(1.6));
}
