#include <chrono>
#include <cmath>
#include <limits>

#include "reductio/kernels/loads/scenario_bound.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/scheduling/branch_and_bound.hpp"
#include "reductio/scheduling/internal/pair_graph.hpp"
#include "reductio/scheduling/internal/partitions.hpp"
#include "reductio/scheduling/internal/relaxed_bound.hpp"
#include "reductio/scheduling/internal/sum_branch.hpp"
#include "reductio/scheduling/semidefinite_bound.hpp"
#include "support/catch.hpp"
#include "support/random_scenarios.hpp"

using namespace reductio;
using namespace internal;
using testing::random_scenarios;

namespace {

/// Every job is a vertex, and larger scenarios than `most_listed` are cliques.
PairModel model_of(const Scenarios& scenarios, int machines, std::size_t most_listed) {
    PairModel model{static_cast<int>(scenarios.job_count()), machines, most_listed, 0};
    const auto floors = scenario_bounds(scenarios, machines);
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        std::vector<PairModel::Member> members;
        for (const int job : scenarios[scenario])
            members.push_back({job, false, scenarios.times()[job]});
        model.add(members, scenarios.weights()[scenario], floors[scenario]);
    }
    return model;
}

template <class Visit>
void for_each_assignment(int jobs, int machines, const Visit& visit) {
    Assignment assignment(jobs);
    for (int job = 0; job < jobs;) {
        visit(assignment);
        for (job = 0; job < jobs && ++assignment[job] == machines; ++job) assignment[job] = 0;
    }
}

/// The least by which an assignment's value exceeds what the relaxation makes of its cut.
Value least_slack(const Sm& instance, const PairModel& model) {
    const CutRelaxation relaxation = relax(model, PairGraph{model});
    Value least = max_total;
    for_each_assignment(model.vertices(), instance.machines(), [&](const Assignment& machines) {
        Value cut = 0;
        for (const auto& [u, v, weight] : relaxation.edges)
            cut += machines[u] != machines[v] ? weight : 0;
        least = std::min(least, instance.evaluate(machines) - relaxation.bound(cut));
    });
    return least;
}

Value optimum_within(const Sm2& instance, const std::vector<Tie>& ties) {
    Value least = max_total;
    for_each_assignment(static_cast<int>(instance.scenarios().job_count()), 2,
                        [&](const Assignment& sides) {
                            for (const Tie& tie : ties) {
                                if ((sides[tie.leader] != sides[tie.follower]) != tie.opposed)
                                    return;
                            }
                            least = std::min(least, instance.evaluate(sides));
                        });
    return least;
}

}  // namespace

TEST_CASE("partitions are as many as Stirling's numbers say") {
    CHECK(Partitions{6, 2}.size() == 32);
    CHECK(Partitions{6, 3}.size() == 122);
    CHECK(Partitions{6, 1000}.size() == 203);
    CHECK(Partitions::count(6, 3) == 122);
    CHECK(Partitions::count(6, 1000) == 203);
}

TEST_CASE("any proposal gives a valid inequality, and for one listed scenario a tight one") {
    Rng rng{1};
    for (int round = 0; round < 240; ++round) {
        const int machines = 2 + round % 3;
        const bool listed = round % 2 == 0;
        const Value longest = std::vector<Value>{1, 30, 1'000'000, Value{1} << 55}[rng.below(4)];
        const Sm instance{random_scenarios({6, 1, 6, longest, 3}, rng), machines};
        PairModel model = model_of(instance.scenarios(), machines, listed ? 6 : 2);
        const auto& group = model.groups().front();
        model.set_mix(0, static_cast<float>(rng.uniform()));
        if (listed) {
            for (float& weight : model.proposal(group))
                weight += static_cast<float>(rng.normal()) * group.unit;
        }
        CAPTURE(instance.to_cpp(), listed);
        const Value slack = least_slack(instance, model);
        REQUIRE(slack >= 0);
        if (!listed) continue;
        REQUIRE(slack == 0);
        model.proposal(group)[0] = std::numeric_limits<float>::quiet_NaN();
        REQUIRE(least_slack(instance, model) == 0);
    }
}

TEST_CASE("a branch's bound never passes its optimum, and meets it at a leaf") {
    Rng rng{2};
    for (int round = 0; round < 60; ++round) {
        const Value longest = std::vector<Value>{1, 4, 1000, Value{1} << 50}[round % 4];
        const Sm2 instance{random_scenarios({10, 25, 8, longest}, rng)};
        SumBranch branch{model_of(instance.scenarios(), 2, 3 + rng.below(6))};
        for (;;) {
            branch.tighten(instance.scenarios().weighted_total(), {});
            const Value optimum = optimum_within(instance, branch.ties);
            CAPTURE(instance.to_cpp(), branch.ties.size());
            REQUIRE(branch.bound <= optimum);
            if (branch.model.groups().empty()) {
                REQUIRE(branch.bound == optimum);
                REQUIRE(instance.evaluate(branch.sides) == optimum);
                break;
            }
            Tie tie = branch.open_pair();
            tie.opposed = rng.chance(0.5);
            branch = branch.child(tie);
        }
    }
}

TEST_CASE("branch and bound proves the optimum, alike on any threads") {
    Rng rng{3};
    for (const Value longest : {Value{1}, Value{100}, Value{1} << 45}) {
        const Sm2 instance{random_scenarios({15, 80, 8, longest}, rng)};
        const auto answer = solve(instance, BranchAndBound<Sm2>{}, {.threads = 1, .exact = true});
        CHECK(answer.status == Status::optimal);
        CHECK(answer.value == solve(instance, BruteForce<Sm2>{}).value);
        CHECK(solve(instance, BranchAndBound<Sm2>{}, {.threads = 3, .exact = true}).solution ==
              answer.solution);
    }
    CHECK_THROWS_WITH(solve(Sm2{random_scenarios({500, 9, 3}, rng)}, BranchAndBound<Sm2>{}),
                      mentions("400 jobs"));
}

TEST_CASE("the semidefinite bound closes most of the gap on more machines") {
    Rng rng{4};
    for (const auto& [machines, jobs] : {std::pair{2, 12}, {3, 10}, {4, 8}, {5, 7}}) {
        for (const Value longest : {1, 100}) {
            const Sm instance{random_scenarios({jobs, 60, 5, longest}, rng), machines};
            const Value optimum = solve(instance, BruteForce<Sm>{}).value;
            const Value own =
                weighted_sum(instance.scenarios(), scenario_bounds(instance.scenarios(), machines));
            const Value bound = solve(instance, SemidefiniteBound{}).bound.value();
            CAPTURE(machines, longest, own, bound, optimum);
            CHECK(bound <= optimum);
            CHECK(bound >= own);
            // With hardly more jobs than machines, the simplex has room for all of them.
            if (jobs >= 2 * machines) CHECK(2 * (optimum - bound) <= optimum - own);
        }
    }
}

TEST_CASE("A proof goes on past its share of the time, but not past the user's deadline") {
    const CutRelaxation triangle{.edges = {{0, 1, 1000}, {0, 2, 1000}, {1, 2, 1000}},
                                 .offset = 3000};
    const auto graph = WeightedGraph::from_edges(3, triangle.edges);
    LowRankSdp converged{graph, 8, 1};
    for (int sweep = 0; sweep < 100; ++sweep) converged.sweep(0, 1);
    const auto bound = [&](const Control& control) {
        return prove_relaxed_bound(triangle, 3, 2, &converged, 0, control);
    };

    // The relaxation cuts three quarters of a triangle.
    const Control spent_share = Control{.deadline = Clock::now() + std::chrono::hours{1}}.share(0);
    REQUIRE(spent_share.stopped());
    CHECK(bound(spent_share) >= 740);
    CHECK(bound(spent_share) <= 750);

    CHECK(bound(Control{.deadline = Clock::now()}.share(0.5)) == triangle.floor);
}
