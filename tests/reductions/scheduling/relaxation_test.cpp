#include "reductio/kernels/loads/scenario_bound.hpp"
#include "reductio/max_cut/goemans_williamson.hpp"
#include "reductio/reductions/sm2_relax_to_max_cut.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/run/solve.hpp"
#include "support/catch.hpp"
#include "support/random_scenarios.hpp"

using namespace reductio;
using testing::random_scenarios;

namespace {

Value own_optima(const Scenarios& scenarios) {
    return internal::weighted_sum(scenarios, internal::scenario_bounds(scenarios, 2));
}

Value proven_bound(const Sm2& instance) {
    return solve(instance, Sm2RelaxToMaxCut{} | GoemansWilliamson{}).bound.value();
}

}  // namespace

TEST_CASE("the relaxation holds on every assignment, with listed scenarios and with cliques") {
    Rng rng{1};
    for (const Effort effort : {Effort::quick, Effort::standard}) {
        for (const Value longest : {Value{1}, Value{90}, Value{1} << 40, Value{1} << 51}) {
            const Sm2 instance{random_scenarios({12, 30, 12, longest}, rng)};
            const auto reduced = Sm2RelaxToMaxCut{}.apply(instance, {.effort = effort});
            Assignment machines(12);
            Value least_slack = max_total;
            for (int bits = 0; bits < 1 << 11; ++bits) {
                for (int job = 0; job < 11; ++job) machines[job] = bits >> job & 1;
                const Value cut = reduced.target().evaluate(reduced.embed(machines));
                least_slack =
                    std::min(least_slack, instance.evaluate(machines) - reduced.law().value(cut));
            }
            CAPTURE(longest);
            CHECK(least_slack >= 0);
        }
    }
}

TEST_CASE("tuned weights close most of the gap that the scenarios' own optima leave") {
    Rng rng{2};
    for (const Value longest : {1, 100}) {
        const Sm2 instance{random_scenarios({16, 120, 5, longest}, rng)};
        const Value optimum = solve(instance, BruteForce<Sm2>{}).value;
        const Value bound = proven_bound(instance);
        CHECK(bound <= optimum);
        CHECK(5 * (optimum - bound) <= optimum - own_optima(instance.scenarios()));
    }
}

TEST_CASE("the relaxation does not depend on the threads") {
    Rng rng{3};
    const Sm2 instance{random_scenarios({14, 600, 12, 50}, rng)};
    CHECK(Sm2RelaxToMaxCut{}.apply(instance, {.threads = 1}).target() ==
          Sm2RelaxToMaxCut{}.apply(instance, {.threads = 3}).target());
}

TEST_CASE("a huge scenario gets no clique, and a stopped run keeps the scenarios' own bounds") {
    Rng rng{4};
    const Sm2 wide{random_scenarios({3000, 3, 3000, 1, 2000}, rng)};
    const auto reduced = reduce(wide, Sm2RelaxToMaxCut{});
    CHECK(reduced.target().edges().empty());
    CHECK(reduced.law().bound(0) == own_optima(wide.scenarios()));

    const Sm2 small{random_scenarios({20, 50, 6}, rng)};
    const auto stopped = Sm2RelaxToMaxCut{}.apply(small, {.deadline = Clock::now()});
    CHECK(stopped.law().bound(max_total) == own_optima(small.scenarios()));
}

TEST_CASE("a graph that cannot be factored shrinks to the frequent jobs") {
    Rng rng{5};
    constexpr int jobs = 60'000;
    const Sm2 core{
        Scenarios{std::vector<Value>(10, 1), random_scenarios({10, 200, 4}, rng).rows()}};
    Rows rows = core.scenarios().rows();
    for (int job = 10; job < jobs; job += 2) rows.push_back({job, job + 1});
    const Sm2 instance{Scenarios{std::vector<Value>(jobs, 1), rows}};
    const auto reduced = Sm2RelaxToMaxCut{}.apply(instance, {.effort = Effort::quick});
    CHECK(reduced.target().vertex_count() < 5000);
    const Value bound =
        reduced.law().bound(solve(reduced.target(), GoemansWilliamson{}).bound.value());
    CHECK(bound > own_optima(instance.scenarios()));
    CHECK(bound <= solve(core, BruteForce<Sm2>{}).value + (jobs - 10) / 2);
}
