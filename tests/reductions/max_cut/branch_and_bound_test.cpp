#include "reductio/max_cut/branch_and_bound.hpp"

#include <algorithm>
#include <chrono>
#include <stop_token>
#include <utility>
#include <vector>

#include "graphs.hpp"
#include "reductio/matching/blossom_matching.hpp"
#include "reductio/max_cut/internal/exact/cycle_relaxation.hpp"
#include "reductio/max_cut/internal/exact/cycle_separation.hpp"
#include "reductio/max_cut/internal/exact/cycle_simplex.hpp"
#include "reductio/max_cut/internal/exact/cycle_subproblem.hpp"
#include "reductio/max_cut/internal/exact/dual_proof.hpp"
#include "reductio/max_cut/internal/exact/sdp_subproblem.hpp"
#include "reductio/max_cut/internal/exact/separation.hpp"
#include "reductio/reductions/max_cut/max_cut_to_matching.hpp"
#include "reductio/run/compose.hpp"
#include "support/catch.hpp"

using namespace reductio;
using namespace reductio::internal;
using namespace reductio::internal::exact;

namespace {

/// Runs through unit, signed, even, huge and wildly mixed weights, on sparse and dense graphs.
MaxCut varied(int vertices, int round, Rng& rng) {
    constexpr Value huge = max_total / 400;
    const std::vector<graphs::Weights> kinds{{1, 1},        {-1, 1}, {-999, 999}, {huge - 9, huge},
                                             {-huge, huge}, {6, 6},  {-9, 9}};
    const std::size_t kind = round % kinds.size();
    std::vector<Edge> edges =
        graphs::random(vertices, 0.25 + (0.3 * (round % 3)), kinds[kind], rng).edges();
    if (kind + 1 == kinds.size()) {
        for (Edge& edge : edges) edge.weight *= Value{1} << (rng.chance(0.2) ? rng.below(50) : 0);
    }
    return {static_cast<std::size_t>(vertices), std::move(edges)};
}

/// Searches depth first and allows each subproblem next to no work, so that it has to branch.
Value exhaust(const Subproblem& subproblem, Value incumbent, int& explored) {
    const Findings findings = subproblem.explore({.incumbent = incumbent}, {});
    ++explored;
    if (findings.cut) incumbent = findings.cut->value;
    if (findings.bound <= incumbent) return incumbent;
    for (const auto& child : findings.children) incumbent = exhaust(*child, incumbent, explored);
    return incumbent;
}

CyclePoint open_point(const CycleGraph& graph) {
    return {std::vector<Range>(graph.ends.size()), std::vector<double>(graph.ends.size(), 0.5)};
}

}  // namespace

TEST_CASE("enumeration agrees with brute force") {
    Rng rng{1};
    for (int round = 0; round < 21; ++round) {
        const MaxCut graph = varied(round % 10, round, rng);
        REQUIRE(graphs::optimum(graph) == solve(graph, BruteForce<MaxCut>{}).value);
    }
}

TEST_CASE("branch and bound agrees with enumeration") {
    Rng rng{2};
    for (int round = 0; round < 42; ++round) {
        const MaxCut graph = varied(17 + (round % 4), round, rng);
        const auto answer = solve(graph, BranchAndBound<MaxCut>{}, {.exact = true});
        REQUIRE(answer.status == Status::optimal);
        REQUIRE(answer.value == graphs::optimum(graph));
    }
}

TEST_CASE("the children of a subproblem hold all its better cuts") {
    Rng rng{3};
    int by_sdp = 0;
    int by_cycles = 0;
    for (int round = 0; round < 21; ++round) {
        const MaxCut graph = varied(19, round, rng);
        const WeightedGraph rows = graphs::rows(graph);
        const Value optimum = graphs::optimum(graph);
        REQUIRE(exhaust(*sdp_root(rows), 0, by_sdp) == optimum);
        const MaxCut small = varied(11, round, rng);
        REQUIRE(exhaust(*cycle_root(graphs::rows(small)), 0, by_cycles) == graphs::optimum(small));
    }
    CHECK(by_sdp > 60);
    CHECK(by_cycles > 60);
}

TEST_CASE("no point of the SDP proves a false bound, and a converged one proves a close one") {
    Rng rng{4};
    for (int round = 0; round < 21; ++round) {
        const MaxCut graph = varied(14, round, rng);
        const WeightedGraph rows = graphs::rows(graph);
        const Value optimum = graphs::optimum(graph);
        SdpPoint start;
        for (int i = 0; i < 14 * start.rank; ++i)
            start.vectors.push_back(static_cast<float>(rng.normal()));
        SdpRelaxation relaxation{rows, start};
        Value bound = rows.positive_weight();
        for (int pass = 0; pass < 16; ++pass) {
            relaxation.improve(2 * pass, 0.3F, {});
            const DualProof proof{rows, relaxation.point(), {}};
            bound = proof.least_bound(bound, {});
            REQUIRE(bound >= optimum);
            REQUIRE_FALSE(proof.proves(optimum - 1, {}));
            relaxation.exchange(violated_inequalities(relaxation.point(), 30, rng));
        }
        CHECK(bound - optimum <= rows.positive_weight() / 50);
    }
}

TEST_CASE("no multipliers of cycles prove a false bound, with an edge decided or not") {
    Rng rng{5};
    for (int round = 0; round < 14; ++round) {
        const MaxCut graph = varied(10, round, rng);
        const WeightedGraph rows = graphs::rows(graph);
        const CycleGraph numbered{rows};
        CyclePoint point = open_point(numbered);
        for (int pass = 0; pass < 6; ++pass) {
            sweep_cycles(numbered, point, 40, {});
            const CycleProof proof{numbered, point};
            int false_bounds = 0;
            for (int bits = 0; bits < 1 << 9; ++bits) {
                Assignment sides(10);
                for (int v = 0; v < 10; ++v) sides[v] = (bits >> v) & 1;
                const int edge = (bits + pass) % numbered.edge_count();
                const bool cut = sides[numbered.ends[edge].u] != sides[numbered.ends[edge].v];
                const Value bound =
                    cut == proof.cuts(edge) ? proof.bound() : proof.bound_against(edge);
                false_bounds += graph.evaluate(sides) > bound ? 1 : 0;
            }
            REQUIRE(false_bounds == 0);
            add_violated_cycles(numbered, Assignment(10), 0.01, point, rng, HUGE_VAL, {});
        }
    }
}

TEST_CASE("the cycles of a planar graph prove its optimum") {
    Rng rng{6};
    const MaxCut graph = graphs::planar(12, 12, 0.9, {-99'999, 99'999}, rng);
    const Value optimum = solve(graph, MaxCutToMatching{} | BlossomMatching{}).value;
    const auto answer = solve(graph, BranchAndBound<MaxCut>{});
    CHECK(answer.value == optimum);
    CHECK(answer.bound == optimum);

    const WeightedGraph rows = graphs::rows(graph);
    const CycleGraph numbered{rows};
    CyclePoint point = open_point(numbered);
    int rounds = 0;
    const auto add_cycles = [&] {
        ++rounds;
        return add_violated_cycles(numbered, Assignment(rows.size()), 0.002, point, rng, HUGE_VAL,
                                   {})
                   .added > 0;
    };
    pivot_cycles(numbered.weights, point, [] { return true; }, add_cycles);
    CHECK(rounds == 0);
    pivot_cycles(numbered.weights, point, [] { return false; }, add_cycles);
    CHECK(CycleProof{numbered, point}.bound() == optimum);
}

TEST_CASE("the two relaxations agree where enumeration cannot go") {
    Rng rng{7};
    for (const graphs::Weights weights : {graphs::Weights{1, 1}, {-1000, 1000}}) {
        const MaxCut graph = graphs::random(45, 0.17, weights, rng);
        const WeightedGraph rows = graphs::rows(graph);
        const Assignment empty(rows.size());
        // With no memory to spare, a tree is searched depth first and without warm starts.
        const auto by_sdp = search_tree(graph, sdp_root(rows)->explore({}, {}), empty, 100, {}, 0);
        const auto by_cycles = search_tree(graph, cycle_root(rows)->explore({}, {}), empty, 100, {},
                                           weights.most == 1 ? 1 << 20 : 0);
        CHECK(by_sdp.complete);
        CHECK(by_cycles.complete);
        CHECK(by_sdp.bound == by_cycles.bound);
    }
}

TEST_CASE("fixed work ends with the same cut and bound on any number of threads") {
    Rng rng{8};
    const MaxCut graph = graphs::random(130, 0.5, {1, 1}, rng);
    Context<MaxCut> context;
    context.effort = Effort::quick;
    const auto alone = BranchAndBound<MaxCut>{}.run(graph, context);
    context.threads = 3;
    const auto together = BranchAndBound<MaxCut>{}.run(graph, context);
    CHECK_FALSE(alone.complete);
    CHECK(alone.solution == together.solution);
    CHECK(alone.bound == together.bound);
    CHECK(alone.bound < 1.02 * graph.evaluate(alone.solution.value()));
}

TEST_CASE("a stopped search keeps its start and claims only what it proved") {
    Rng rng{9};
    for (const MaxCut& graph :
         {graphs::random(60, 0.5, {-9, 9}, rng), graphs::torus(9, 9, {-9, 9}, rng)}) {
        const auto best = solve(graph, BranchAndBound<MaxCut>{}, {.exact = true});
        REQUIRE(best.status == Status::optimal);
        for (int reports = 1; reports < 4; ++reports) {
            std::stop_source source;
            Context<MaxCut> context;
            context.stop = source.get_token();
            context.listener = [&, left = reports](auto /*value*/, auto /*bound*/) mutable {
                if (--left == 0) source.request_stop();
            };
            const auto stopped = BranchAndBound<MaxCut>{}.run(graph, context);
            CHECK(stopped.bound >= best.value);
            CHECK((!stopped.complete || graph.evaluate(stopped.solution.value()) == best.value));
        }
        const auto late = solve(graph, BranchAndBound<MaxCut>{},
                                {.time_limit = std::chrono::seconds{0}, .start = best.solution});
        CHECK(late.value == best.value);
        CHECK(late.status == Status::feasible);
    }
}
