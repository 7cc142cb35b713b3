#include <chrono>
#include <numeric>
#include <stop_token>
#include <vector>

#include "reductio/reductions/sm2_to_max_nae_sat.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/scheduling/local_search.hpp"
#include "reductio/search/rng.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

Scenarios one_scenario(int jobs) {
    Rng rng{5};
    std::vector<Value> times(jobs);
    for (Value& time : times) time = 1 + rng.below(100'000);
    std::vector<int> all(jobs);
    std::iota(all.begin(), all.end(), 0);
    Rows rows;
    rows.push_back(all);
    return {std::move(times), std::move(rows)};
}

}  // namespace

TEST_CASE("A first schedule on very many machines is good even if the search is stopped at once") {
    std::stop_source source;
    source.request_stop();
    const auto answer =
        solve(Sm{one_scenario(90'000), 15'000}, LocalSearch<Sm>{}, {.stop = source.get_token()});
    CHECK(answer.value <= *answer.bound + *answer.bound / 50);
}

TEST_CASE("A reduction refuses a target that it could not write within the time limit") {
    const auto chain = Sm2ToMaxNaeSat{} | BruteForce<MaxNaeSat>{};
    CHECK_THROWS_WITH(solve(Sm2{one_scenario(21)}, chain, {.time_limit = std::chrono::seconds{0}}),
                      mentions("time limit"));
    CHECK_NOTHROW(solve(Sm2{one_scenario(8)}, chain, {.time_limit = std::chrono::seconds{0}}));
}
