#include <algorithm>
#include <chrono>
#include <cstddef>
#include <set>
#include <vector>

#include "reductio/bottleneck/spanning_forest.hpp"
#include "reductio/reductions/scheduling/mm2_to_bottleneck_coloring.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/scheduling/internal/job_type.hpp"
#include "reductio/scheduling/internal/load_lattice.hpp"
#include "reductio/scheduling/job_types.hpp"
#include "support/catch.hpp"
#include "support/paper_instances.hpp"

using namespace reductio;
using namespace reductio::testing;
using namespace std::chrono_literals;

namespace {

Answer<Mm2> by_theorem_3(const Scenarios& scenarios) {
    return solve(Mm2{scenarios}, Mm2ToBottleneckColoring{} | SpanningForest{});
}

/// The paper's own algorithm for Theorem 4: every count of every kind on every machine.
template <class P>
Value try_all_counts(const P& instance, const std::vector<Kind>& kinds) {
    std::vector<bool> starts_kind;
    for (const Kind& kind : kinds) {
        starts_kind.push_back(true);
        starts_kind.resize(starts_kind.size() + kind.count - 1, false);
    }
    // Counts through the assignments whose machines never fall within a kind.
    Assignment machines(starts_kind.size());
    Value best = max_total;
    for (;;) {
        best = std::min(best, instance.evaluate(machines));
        std::size_t job = machines.size();
        while (job > 0 && machines[job - 1] == instance.machines() - 1) --job;
        if (job == 0) return best;
        for (++machines[job - 1]; job < machines.size(); ++job) {
            machines[job] = starts_kind[job] ? 0 : machines[job - 1];
        }
    }
}

template <class P>
Value proven_by_types(const P& instance) {
    const auto answer = solve(instance, JobTypes<P>{});
    REQUIRE(answer.status == Status::optimal);
    return answer.value;
}

}  // namespace

TEST_CASE("Example 1: the two objectives have different optima") {
    const Scenarios example{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}};
    const auto worst_case = solve(Mm2{example}, JobTypes<Mm2>{});
    const auto average = solve(Sm2{example}, JobTypes<Sm2>{});
    CHECK(worst_case.value == 2);
    CHECK(average.value == 5);
    CHECK(Sm2{example}.evaluate(worst_case.solution) == 6);
    CHECK(Mm2{example}.evaluate(average.solution) == 3);
}

TEST_CASE("Theorem 3 returns an odd cycle of scenarios whose lightest is the optimum") {
    Rng rng{1};
    for (const int jobs : {10, 100, 20'000}) {
        const Scenarios pairs{random_values(jobs, 1000, rng),
                              random_sets(jobs, 4 * jobs, 2, 2, rng)};
        const auto answer = by_theorem_3(pairs);
        CHECK(answer.status == Status::optimal);
        REQUIRE(answer.certificate);
        REQUIRE(answer.certificate->kind == "odd-cycle");

        std::set<std::pair<int, int>> known;
        for (const auto pair : pairs.rows()) known.emplace(pair[0], pair[1]);
        const std::vector<int>& cycle = answer.certificate->items;
        CHECK(cycle.size() % 2 == 1);
        Value lightest = max_total;
        int previous = cycle.back();
        for (const int job : cycle) {
            CHECK(known.contains(std::minmax(previous, job)));
            lightest = std::min(lightest, pairs.times()[previous] + pairs.times()[job]);
            previous = job;
        }
        CHECK(lightest == answer.value);
    }
}

TEST_CASE("Theorem 3 counts a lone job at its time, and an unused job not at all") {
    const auto lone = by_theorem_3({{1, 1, 1, 7, 99}, {{0, 1}, {1, 2}, {0, 2}, {3}}});
    CHECK(lone.value == 7);
    REQUIRE(lone.certificate);
    CHECK(lone.certificate->kind == "longest-job");
    CHECK(lone.certificate->items == std::vector{3});
    CHECK_THROWS_WITH(by_theorem_3({{1, 1, 1}, {{0, 1, 2}}}), mentions("3 jobs"));
}

TEST_CASE("Theorem 3 follows a cycle of any length") {
    constexpr int jobs = 200'001;
    Rows ring;
    for (int job = 0; job < jobs; ++job) ring.push_back({job, (job + 1) % jobs});
    const auto answer = by_theorem_3({std::vector<Value>(jobs, 1), ring});
    CHECK(answer.value == 2);
    CHECK(answer.certificate.value().items.size() == jobs);
}

TEST_CASE("an odd cycle is found behind any number of heavier edges") {
    std::vector<Edge> edges;
    for (int u = 0; u < 40; ++u) {
        for (int v = 40; v < 80; ++v) edges.push_back({u, v, 10 + ((u * v) % 7)});
    }
    CHECK(solve(BottleneckColoring{80, edges}, SpanningForest{}).value == 0);
    edges.insert(edges.begin(), {{0, 1, 2}, {41, 42, 5}});
    const auto answer = solve(BottleneckColoring{80, edges}, SpanningForest{});
    CHECK(answer.value == 5);
    CHECK(answer.status == Status::optimal);
}

TEST_CASE("a bottleneck's loop is an odd cycle, and parallel edges do not add up") {
    const auto answer =
        solve(BottleneckColoring{2, {{0, 1, 9}, {1, 1, 3}, {1, 1, 2}}}, SpanningForest{});
    CHECK(answer.value == 3);
    CHECK(answer.certificate.value().items == std::vector{1});
    CHECK_THROWS_AS((BottleneckColoring{2, {{0, 2, 1}}}), InvalidInstance);
    CHECK_THROWS_AS((BottleneckColoring{2, {{0, 1, -1}}}), InvalidInstance);
}

TEST_CASE("Theorem 4 agrees with the enumeration of all counts") {
    Rng rng{2};
    for (int round = 0; round < 60; ++round) {
        const int machines = 2 + (round % 3);
        const int scenarios = 3 + rng.below(3);
        std::vector<Kind> kinds(machines == 2 ? 5 : 3);
        for (Kind& kind : kinds) {
            kind = {1 + rng.below((1U << scenarios) - 1), 1 + rng.below(machines == 4 ? 5 : 8),
                    round % 2 == 0 ? 1 : 1 + rng.below(4)};
        }
        const Scenarios jobs = from_kinds(scenarios, kinds, random_values(scenarios, 5, rng));
        INFO(jobs.to_cpp() << " on " << machines);
        CHECK(proven_by_types(Sm{jobs, machines}) == try_all_counts(Sm{jobs, machines}, kinds));
        CHECK(proven_by_types(Mm{jobs, machines}) == try_all_counts(Mm{jobs, machines}, kinds));
    }
}

TEST_CASE("Theorem 4 proves optima above the scenarios' own bounds") {
    // Each scenario has 2002 jobs, but three odd kinds cannot cancel in pairs.
    const Scenarios triangle = from_kinds(3, {{3, 1001}, {5, 1001}, {6, 1001}}, {5, 2, 9});
    CHECK(proven_by_types(Mm2{triangle}) == 1002);
    CHECK(proven_by_types(Sm2{triangle}) == (16 * 1001) + 2);
    // On four machines, each would hold 501 of every two kinds, and so 250.5 of each.
    const Scenarios wider = from_kinds(3, {{3, 1002}, {5, 1002}, {6, 1002}});
    CHECK(proven_by_types(Mm{wider, 4}) == 502);
    CHECK(proven_by_types(Sm{wider, 4}) == (3 * 501) + 1);
}

TEST_CASE("Theorem 4 sees parity among too many types to search") {
    // Every scenario is even, but an odd number of jobs cannot give machine 0 half of each.
    std::vector<Kind> kinds;
    for (int b = 0; b < 11; ++b) {
        for (int a = 0; a < b; ++a) kinds.push_back({1U << a | 1U << b, 51});
    }
    const Scenarios pairs = from_kinds(11, kinds);
    CHECK(proven_by_types(Mm2{pairs}) == 256);
    CHECK(proven_by_types(Sm2{pairs}) == (11 * 255) + 1);
}

TEST_CASE("the lattice of loads never bounds above the optimum, and mostly meets it") {
    Rng rng{3};
    int met = 0;
    for (int round = 0; round < 300; ++round) {
        const int count = 1 + rng.below(5);
        std::vector<Kind> kinds(1 + rng.below(4));
        for (Kind& kind : kinds) {
            kind = {1 + rng.below((1U << count) - 1), 1 + rng.below(4), 1 + rng.below(6)};
        }
        const Scenarios jobs = from_kinds(count, kinds, random_values(count, 5, rng));
        const bool sums = round % 2 == 0;
        const Value optimum =
            sums ? try_all_counts(Sm2{jobs}, kinds) : try_all_counts(Mm2{jobs}, kinds);
        const internal::TypedJobs typed{jobs, 2, sums ? Combine::sum : Combine::worst,
                                        internal::job_types_of(jobs), std::vector<Value>(count)};
        const Value bound = internal::lattice_bound(typed, max_total, 1e9, {}).value();
        INFO(jobs.to_cpp());
        CHECK(bound <= optimum);
        met += bound == optimum ? 1 : 0;
    }
    CHECK(met > 200);
}

TEST_CASE("Theorem 4 leaves the even split where the optimum does") {
    // The kind that is in every scenario must lean by two jobs against the other three.
    const Scenarios lean = from_kinds(3, {{3, 751}, {5, 751}, {6, 751}, {7, 750}});
    CHECK(proven_by_types(Mm2{lean}) == 1126);
    CHECK(internal::proven_radii(internal::job_types_of(lean), 3, 1e6, {}) ==
          std::vector<Value>{2, 1, 1, 1});

    // One long job is only made up for by a hundred short ones.
    const Scenarios long_job = from_kinds(2, {{3, 1, 100}, {3, 1000}});
    CHECK(proven_by_types(Sm2{long_job}) == 1100);
    CHECK(internal::proven_radii(internal::job_types_of(long_job), 2, 1e6, {}) ==
          std::vector<Value>{1, 100});
    CHECK_FALSE(internal::proven_radii(internal::job_types_of(long_job), 2, 100, {}));
}

TEST_CASE("Theorem 4 claims only its bound when it is cut short") {
    const Scenarios triangle = from_kinds(3, {{3, 1001}, {5, 1001}, {6, 1001}});
    const auto answer = solve(Mm2{triangle}, JobTypes<Mm2>{}, {.time_limit = 0s});
    CHECK(answer.status == Status::feasible);
    CHECK(answer.bound == 1001);
    CHECK_THROWS_WITH(solve(Sm2{Scenarios{{1}, std::vector(65, std::vector{0})}}, JobTypes<Sm2>{}),
                      mentions("65 scenarios"));
}
