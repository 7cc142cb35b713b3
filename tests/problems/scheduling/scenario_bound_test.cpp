#include "reductio/kernels/loads/scenario_bound.hpp"

#include <algorithm>
#include <numeric>

#include "reductio/kernels/loads/makespan_bound.hpp"
#include "reductio/scheduling/scenarios.hpp"
#include "reductio/search/rng.hpp"
#include "support/catch.hpp"

using namespace reductio;
using internal::makespan_bound;

namespace {

Value optimum(const std::vector<Value>& times, std::vector<Value>& loads, std::size_t job = 0) {
    if (job == times.size()) return *std::max_element(loads.begin(), loads.end());
    Value best = max_total;
    for (std::size_t machine = 0; machine < std::min(loads.size(), job + 1); ++machine) {
        loads[machine] += times[job];
        best = std::min(best, optimum(times, loads, job + 1));
        loads[machine] -= times[job];
    }
    return best;
}

}  // namespace

TEST_CASE("a scenario's bound is its optimum given the work, and valid without") {
    Rng rng{1};
    for (int round = 0; round < 1500; ++round) {
        const int machines = 1 + rng.below(4);
        const Value top = std::vector<Value>{3, 40, 700, max_total / 16}[rng.below(4)];
        std::vector<Value> times(rng.below(machines == 2 ? 13 : 9));
        for (Value& time : times) time = rng.below(top);
        std::vector<Value> loads(machines);
        const Value best = optimum(times, loads);
        CAPTURE(times, machines);
        REQUIRE(makespan_bound(times, machines) == best);
        for (const double work : {0.0, 100.0, 400.0}) {
            const Value bound = makespan_bound(times, machines, work);
            REQUIRE(bound <= best);
            REQUIRE(bound >= std::reduce(times.begin(), times.end()) / machines);
        }
    }
}

TEST_CASE("a stopped run still bounds every scenario") {
    const Scenarios scenarios{{5, 4, 4, 0}, {{0, 1, 2}, {}, {0, 3}}, {2, 1, 3}};
    const auto bounds = internal::scenario_bounds(scenarios, 2);
    CHECK(bounds == std::vector<Value>{8, 0, 5});
    CHECK(internal::weighted_sum(scenarios, bounds) == 31);
    CHECK(internal::scenario_bounds(scenarios, 2, {.deadline = Clock::now()}) ==
          std::vector<Value>{7, 0, 5});
}
