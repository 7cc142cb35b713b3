#include "reductio/scheduling/local_search.hpp"

#include <stop_token>

#include "reductio/kernels/loads/recombination.hpp"
#include "reductio/kernels/loads/sum_state.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/solve.hpp"
#include "support/catch.hpp"
#include "support/random_scenarios.hpp"

using namespace reductio;
using testing::random_scenarios;

namespace {

Assignment random_assignment(int jobs, int machines, Rng& rng) {
    Assignment assignment(jobs);
    for (int& machine : assignment) machine = rng.below(machines);
    return assignment;
}

}  // namespace

TEST_CASE("incremental values and gains agree with evaluation") {
    Rng rng{1};
    for (const int machines : {2, 3, 7, 12}) {
        const Sm instance{random_scenarios({14, 30, 9, 50}, rng), machines};
        const internal::SumState::Layout layout{instance.scenarios(), machines};
        internal::SumState state{layout};
        state.reset(random_assignment(14, machines, rng));
        for (int round = 0; round < 200; ++round) {
            const int job = rng.below(14);
            const Value before = state.value();
            Value cheapest = max_total;
            Assignment moved = state.assignment();
            for (moved[job] = 0; moved[job] < machines; ++moved[job]) {
                if (moved != state.assignment())
                    cheapest = std::min(cheapest, instance.evaluate(moved) - before);
            }
            REQUIRE(state.try_move(job, 20) == cheapest);
            REQUIRE(state.value() == before + (cheapest <= 20 ? cheapest : 0));
            const int other = rng.below(14);
            if (state.assignment()[job] != state.assignment()[other])
                state.try_swap(job, other, 20);
            REQUIRE(state.value() == instance.evaluate(state.assignment()));
        }
    }
}

TEST_CASE("recombination is no worse than either parent and reports its saving") {
    Rng rng{2};
    for (int round = 0; round < 100; ++round) {
        const Sm instance{random_scenarios({40, 20, 3, 9}, rng), 2 + round % 3};
        Assignment base = random_assignment(40, instance.machines(), rng);
        const Assignment other = random_assignment(40, instance.machines(), rng);
        const Assignment renamed = internal::aligned(base, other, instance.machines());
        REQUIRE(instance.evaluate(renamed) == instance.evaluate(other));
        const Value before = instance.evaluate(base);
        const Value saved =
            internal::adopt_better_parts(instance.scenarios(), instance.machines(), base, renamed);
        REQUIRE(instance.evaluate(base) == before - saved);
        REQUIRE(instance.evaluate(base) <= std::min(before, instance.evaluate(other)));
    }
}

TEST_CASE("the search finds the optimum of small sums") {
    Rng rng{3};
    for (const auto& [machines, jobs] : {std::pair{2, 14}, {3, 9}, {4, 7}, {5, 6}}) {
        for (const Value longest : {Value{1}, Value{100}, Value{1} << 48}) {
            const Sm instance{random_scenarios({jobs, 40, 6, longest}, rng), machines};
            const Value optimum = solve(instance, BruteForce<Sm>{}).value;
            const auto answer = solve(instance, LocalSearch<Sm>{});
            CAPTURE(machines, longest);
            CHECK(answer.value == optimum);
            CHECK(answer.bound.value() <= optimum);
        }
    }
}

TEST_CASE("the search does not depend on the threads, and keeps a start when stopped") {
    Rng rng{4};
    for (const int machines : {2, 3, 40}) {
        const Sm instance{random_scenarios({60, 200, machines == 40 ? 30 : 6, 30}, rng), machines};
        Context<Sm> context;
        context.effort = Effort::quick;
        const auto alone = LocalSearch<Sm>{}.run(instance, context).solution.value();
        context.threads = 3;
        CHECK(LocalSearch<Sm>{}.run(instance, context).solution == alone);

        const std::stop_source source;
        source.request_stop();
        const auto stopped =
            solve(instance, LocalSearch<Sm>{}, {.stop = source.get_token(), .start = alone});
        CHECK(stopped.value <= instance.evaluate(alone));
    }
}
