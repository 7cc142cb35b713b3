#include <algorithm>
#include <chrono>
#include <cstddef>
#include <stop_token>
#include <vector>

#include "reductio/hypergraph/local_search.hpp"
#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/reductions/hypergraph/hypergraph_balancing_to_sat.hpp"
#include "reductio/reductions/hypergraph/set_splitting_to_triples.hpp"
#include "reductio/reductions/max_cut/max_cut_to_max_nae_sat.hpp"
#include "reductio/reductions/sat/max_nae_sat_to_max_cut.hpp"
#include "reductio/reductions/sat/nae_sat_to_set_splitting.hpp"
#include "reductio/reductions/sat/sat_to_nae_sat.hpp"
#include "reductio/reductions/set_splitting_to_mm2.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/combinators.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/sat/branch_and_bound.hpp"
#include "reductio/sat/cadical.hpp"
#include "reductio/sat/core_guided.hpp"
#include "reductio/sat/internal/partial_assignment.hpp"
#include "reductio/sat/local_search.hpp"
#include "reductio/scheduling/job_types.hpp"
#include "reductio/standard_catalog.hpp"
#include "support/catch.hpp"
#include "support/paper_instances.hpp"

using namespace reductio;
using namespace reductio::testing;
using namespace std::chrono_literals;

namespace {

/// One more pigeon than holes: unsatisfiable, and exponentially hard for CaDiCaL.
Sat pigeonhole(int holes) {
    Rows clauses;
    for (int pigeon = 0; pigeon <= holes; ++pigeon) {
        std::vector<int> somewhere;
        for (int hole = 1; hole <= holes; ++hole) {
            somewhere.push_back((pigeon * holes) + hole);
            for (int other = 0; other < pigeon; ++other) {
                clauses.push_back({-somewhere.back(), -((other * holes) + hole)});
            }
        }
        clauses.push_back(somewhere);
    }
    return Sat{Formula{static_cast<std::size_t>(holes * (holes + 1)), clauses}};
}

MaxNaeSat weighted_formula(int variables, int clauses, Value heaviest, Rng& rng) {
    const int shortest = 2 + rng.below(2);
    const int longest = shortest + rng.below(3);
    return MaxNaeSat{random_formula(variables, clauses, shortest, longest, rng),
                     random_values(clauses, heaviest, rng)};
}

/// The best value among the assignments that begin as `truth` does, up to `fixed`.
Value best_completion(const MaxNaeSat& instance, Assignment truth, std::size_t fixed) {
    if (fixed == truth.size()) return instance.evaluate(truth);
    truth[fixed] = 0;
    const Value if_false = best_completion(instance, truth, fixed + 1);
    truth[fixed] = 1;
    return std::max(if_false, best_completion(instance, truth, fixed + 1));
}

}  // namespace

TEST_CASE("a formula can be solved as a schedule") {
    const auto chain = SatToNaeSat{} | NaeSatToSetSplitting{} | SetSplittingToTriples{} |
                       SetSplittingToMm2{} | JobTypes<Mm2>{};
    const auto yes = solve(Sat{Formula{3, {{1, 2, 3}, {-1, 2}, {-2}}}}, chain);
    CHECK(yes.solution == Assignment{0, 0, 1});
    CHECK(solve(Sat{Formula{2, {{1, 2}, {-1, 2}, {-2}}}}, chain).status == Status::no);
}

TEST_CASE("the sorting network accepts exactly the balanced colourings") {
    Rng rng{3};
    for (int size = 1; size <= 40; ++size) {
        const HypergraphBalancing set{
            Hypergraph{static_cast<std::size_t>(size), random_sets(size, 1, size, size, rng)}};
        const auto reduced = reduce(set, HypergraphBalancingToSat{});
        const Shape estimate = HypergraphBalancingToSat{}.estimate(set.shape()).target;
        CHECK(reduced.target().shape().entries <= estimate.entries);
        for (int round = 0; round < 30; ++round) {
            Assignment colors(size);
            for (int& color : colors) color = rng.below(2);
            REQUIRE(reduced.target().evaluate(reduced.embed(colors)) == set.evaluate(colors));
        }
        CHECK(solve(set, HypergraphBalancingToSat{} | Cadical{}).status == Status::yes);
    }
}

TEST_CASE("MAX-NAE-SAT goes to MAX-CUT and back, but not with four literals") {
    CHECK_THAT(verify(MaxNaeSatToMaxCut{} | MaxCutToMaxNaeSat{}, {.instances = 200, .largest = 17}),
               Passes());
    CHECK_THROWS_WITH(reduce(MaxNaeSat{Formula{4, {{1, 2, 3, 4}}}}, MaxNaeSatToMaxCut{}),
                      mentions("4 literals"));
}

TEST_CASE("the verifier sees many a yes and many a no") {
    for (const AnyReduction& reduction : standard_catalog().reductions()) {
        if (reduction.source().sense() != Sense::decide) continue;
        const Report report = verify(reduction, {.instances = 200, .largest = 0});
        INFO(report);
        CHECK(std::min(report.yes_instances, report.no_instances) > report.instances / 10);
    }
}

TEST_CASE("CaDiCaL proves a no, and claims nothing when it is cut short") {
    CHECK(solve(pigeonhole(6), Cadical{}).status == Status::no);
    CHECK(solve(pigeonhole(16), Cadical{}, {.time_limit = 30ms}).status == Status::unknown);
    std::stop_source stop;
    stop.request_stop();
    CHECK(solve(pigeonhole(16), Cadical{}, {.stop = stop.get_token(), .exact = true}).status ==
          Status::unknown);
}

TEST_CASE("the walk finds witnesses of large instances, and says no to odd cycles alone") {
    Rng rng{4};
    CHECK(solve(Sat{random_formula(3000, 12'000, 3, 3, rng)}, LocalSearch<Sat>{}).solution);
    CHECK(solve(NaeSat{random_formula(3000, 5400, 3, 3, rng)}, LocalSearch<NaeSat>{}).solution);
    CHECK(solve(SetSplitting{Hypergraph{2000, random_sets(2000, 8000, 4, 4, rng)}},
                LocalSearch<SetSplitting>{})
              .solution);
    CHECK(solve(HypergraphBalancing{Hypergraph{2000, random_sets(2000, 600, 5, 9, rng)}},
                LocalSearch<HypergraphBalancing>{})
              .solution);
    CHECK(solve(pigeonhole(3), LocalSearch<Sat>{}).status == Status::unknown);
    const Hypergraph triangle{4, {{0, 1}, {1, 2, 3}, {1, 2}, {0, 2}}};
    CHECK(solve(HypergraphBalancing{triangle}, LocalSearch<HypergraphBalancing>{}).status ==
          Status::no);
    CHECK(solve(NaeSat{Formula{2, {{1, 2}, {1, -2}}}}, LocalSearch<NaeSat>{}).status == Status::no);
    CHECK(solve(NaeSat{Formula{2, {{1, 2}, {-1, -2}}}}, LocalSearch<NaeSat>{}).status ==
          Status::yes);
}

TEST_CASE("clause and set problems cannot be built invalid") {
    CHECK_THROWS_AS((Formula{2, {{1, 0}}}), InvalidInstance);
    CHECK_THROWS_AS((Formula{2, {{-3}}}), InvalidInstance);
    CHECK_THROWS_AS((Hypergraph{2, {{2}}}), InvalidInstance);
    const Formula two_clauses{2, {{1, 2}, {1, -2}}};
    CHECK_THROWS_AS((MaxNaeSat{two_clauses, {1}}), InvalidInstance);
    CHECK_THROWS_AS((MaxNaeSat{two_clauses, {1, -1}}), InvalidInstance);
    CHECK_THROWS_AS((MaxNaeSat{two_clauses, {max_total, 1}}), Overflow);
    CHECK_THROWS_AS(Sat{two_clauses}.evaluate({0, 2}), InvalidSolution);
}

TEST_CASE("CaDiCaL's conflicts are counted and limited") {
    const Sat hard = pigeonhole(12);
    const Control control;
    internal::Cdcl cdcl{hard.formula().variable_count(), control};
    for (const auto clause : hard.formula().clauses()) cdcl.add(clause);
    CHECK_FALSE(cdcl.solve({}, 500).decided);
    CHECK(static_cast<double>(cdcl.conflicts()) == Approx(500).margin(50));
    // The first two pigeons cannot share the first hole, wherever the third is.
    CHECK(cdcl.solve(std::vector{26, 1, 13}, 500).refuted());
    CHECK((cdcl.needed(1) && cdcl.needed(13) && !cdcl.needed(26)));
}

TEST_CASE("annealing finds the optimum of MAX-NAE-SAT, whole and in parts") {
    Rng rng{11};
    for (int round = 0; round < 10; ++round) {
        const MaxNaeSat instance{random_formula(14, 100, 1, 5, rng), random_values(100, 20, rng)};
        CHECK(solve(instance, LocalSearch<MaxNaeSat>{}).value ==
              solve(instance, BranchAndBound<MaxNaeSat>{}).value);
        const MaxNaeSat loose{random_formula(12, 6, 0, 3, rng), random_values(6, 20, rng)};
        CHECK(solve(loose, by_parts(LocalSearch<MaxNaeSat>{})).value ==
              solve(loose, BruteForce<MaxNaeSat>{}).value);
    }
    const MaxNaeSat large{random_formula(25, 400, 3, 4, rng)};
    CHECK(solve(large, LocalSearch<MaxNaeSat>{}, {.threads = 1}).solution ==
          solve(large, LocalSearch<MaxNaeSat>{}, {.threads = 4}).solution);
}

TEST_CASE("a partial assignment's bound and forced choices cut off no better completion") {
    Rng rng{5};
    const Control control;
    int raised = 0;
    int forcing = 0;
    for (int round = 0; round < 300; ++round) {
        const MaxNaeSat instance = weighted_formula(9, 40, round % 2 == 0 ? 1 : 30, rng);
        const internal::OpenClauses open{instance};
        internal::PartialAssignment node{open, control};
        std::vector<int> forced;
        for (int fixed = 0; fixed < 6; ++fixed) {
            const Value loss = open.possible - best_completion(instance, node.truth(), fixed);
            const Value bound = node.least_loss(loss + 1, forced);
            REQUIRE(bound <= loss);
            raised += fixed == 0 && bound > 0 ? 1 : 0;
            forcing += forced.empty() ? 0 : 1;

            for (const std::vector<int> before = forced; const int choice : before) {
                node.choose(choice);
            }
            REQUIRE(node.least_loss(loss + 1, forced) <= loss);
            node.undo(fixed);
            REQUIRE(node.least_loss(loss + 1, forced) == bound);
            node.choose((2 * fixed) + rng.below(2));
        }
    }
    CHECK(raised > 30);
    CHECK(forcing > 300);
}

TEMPLATE_TEST_CASE("the exact solvers of MAX-NAE-SAT agree with enumeration", "",
                   BranchAndBound<MaxNaeSat>, CoreGuided) {
    Rng rng{6};
    for (int round = 0; round < 60; ++round) {
        const Value heaviest = std::vector<Value>{1, 4, Value{1} << 54}[round % 3];
        const MaxNaeSat instance = weighted_formula(10, 10 + rng.below(50), heaviest, rng);
        INFO(instance.to_cpp());
        const auto answer = solve(instance, TestType{}, {.exact = true});
        CHECK(answer.status == Status::optimal);
        CHECK(answer.value == solve(instance, BruteForce<MaxNaeSat>{}).value);
    }
    const MaxNaeSat hard{random_formula(100, 1500, 4, 4, rng)};
    const auto cut_short = solve(hard, TestType{}, {.time_limit = 50ms});
    CHECK(cut_short.status == Status::feasible);
    CHECK(cut_short.bound > cut_short.value);
}

TEST_CASE("the exact solvers of MAX-NAE-SAT improve on the search that they start from") {
    // Weights of such different sizes keep annealing from the optimum.
    Rng rng{7};
    int improved = 0;
    for (int round = 0; round < 30; ++round) {
        std::vector<Value> weights = random_values(70, 12, rng);
        for (Value& weight : weights) weight = Value{1} << (2 * weight);
        const MaxNaeSat instance{random_formula(24, 70, 2, 3, rng), weights};
        Context<MaxNaeSat> quick;
        quick.effort = Effort::quick;
        const Value start =
            instance.evaluate(*LocalSearch<MaxNaeSat>{}.run(instance, quick).solution);
        const auto by_tree = solve(instance, BranchAndBound<MaxNaeSat>{}, {.exact = true});
        const auto by_cores = solve(instance, CoreGuided{}, {.exact = true});
        CHECK(by_tree.bound == by_cores.value);
        CHECK(by_cores.bound == by_tree.value);
        improved += by_tree.value > start ? 1 : 0;
    }
    CHECK(improved > 10);
}
