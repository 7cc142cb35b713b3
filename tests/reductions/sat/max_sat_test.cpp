#include <chrono>

#include "reductio/reductions/sat/max_nae_sat_to_max_sat.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/sat/cadical.hpp"
#include "reductio/sat/core_guided.hpp"
#include "reductio/sat/internal/core_search.hpp"
#include "reductio/sat/local_search.hpp"
#include "reductio/sat/max_sat_solvers.hpp"
#include "reductio/sat/strong_components.hpp"
#include "support/catch.hpp"
#include "support/paper_instances.hpp"

using namespace reductio;
using namespace reductio::testing;
using namespace std::chrono_literals;

namespace {

MaxSat random_max_sat(int variables, int hard, int soft, int widest, Value heaviest, Rng& rng) {
    return {static_cast<std::size_t>(variables),
            random_formula(variables, hard, 2, 3, rng).clauses(),
            random_formula(variables, soft, 1, widest, rng).clauses(),
            random_values(soft, heaviest, rng)};
}

}  // namespace

TEST_CASE("The search of cores reaches the optimum with no help from a local search") {
    Rng rng{1};
    int infeasible = 0;
    for (int round = 0; round < 240; ++round) {
        const Value heaviest = std::vector<Value>{1, 6, Value{1} << 54}[round % 3];
        const MaxSat instance =
            random_max_sat(11, rng.below(36), 5 + rng.below(40), 1 + (round % 4), heaviest, rng);
        const internal::CostClauses clauses{instance};
        const Value optimum = solve(instance, BruteForce<MaxSat>{}).value.value_or(clauses.beyond);
        Value best = clauses.beyond;
        const auto offer = [&](const Assignment& model) {
            REQUIRE(instance.feasible(model));
            return best = std::min(best, instance.evaluate(model));
        };
        const auto proved = [&](Value bound) { REQUIRE(bound <= optimum); };
        CHECK(internal::search_cores(clauses, {}, best, offer, proved) == optimum);
        CHECK(best == optimum);
        infeasible += optimum == clauses.beyond ? 1 : 0;
    }
    CHECK(infeasible > 5);
}

TEST_CASE("The local search of MaxSAT meets the proven optimum, on any number of threads") {
    Rng rng{2};
    for (const int hard : {0, 30, 50}) {
        const MaxSat instance =
            random_max_sat(40, hard, hard == 50 ? 40 : 120, hard == 50 ? 1 : 3, 20, rng);
        const auto proven = solve(instance, CoreGuidedMaxSat{}, {.exact = true});
        const auto found = solve(instance, LocalSearch<MaxSat>{}, {.threads = 1});
        CHECK(proven.status == Status::optimal);
        CHECK(found.value == proven.value);
        CHECK(found.solution == solve(instance, LocalSearch<MaxSat>{}, {.threads = 3}).solution);
    }
}

TEST_CASE("A MaxSAT proof that is cut short keeps a solution and a bound") {
    Rng rng{3};
    const auto answer =
        solve(random_max_sat(200, 0, 3000, 3, 9, rng), CoreGuidedMaxSat{}, {.time_limit = 50ms});
    CHECK(answer.status == Status::feasible);
    CHECK(answer.bound < answer.value);
}

TEST_CASE("Solvers of formulas see only the variables that occur") {
    constexpr int last = 3'000'000;
    const Formula formula{last, {{7, last}, {-7, last}, {-last, -64}, {64, 65}}};
    for (const auto& answer :
         {solve(Sat{formula}, Cadical{}), solve(Sat{formula}, LocalSearch<Sat>{}),
          solve(Sat{formula}, StrongComponents{})}) {
        CHECK(answer.status == Status::yes);
    }
    const MaxSat partial{last, formula.clauses(), {{-last}, {-65}, {7}}, {2, 3, 4}};
    CHECK(solve(partial, CoreGuidedMaxSat{}).bound == 5);
    CHECK(solve(MaxNaeSat{formula}, CoreGuided{}).bound == 3);
    CHECK(solve(MaxNaeSat{formula}, MaxNaeSatToMaxSat{} | LocalSearch<MaxSat>{}).value == 3);
}

TEST_CASE("2-SAT follows a long chain of implications, and names a contradiction") {
    constexpr int length = 300'000;
    Rows clauses{{2}};
    for (int variable = 2; variable < length; ++variable)
        clauses.push_back({-variable, variable + 1});
    CHECK(solve(Sat{Formula{length, clauses}}, StrongComponents{}).status == Status::yes);
    clauses.push_back({-length});
    const auto no = solve(Sat{Formula{length, clauses}}, StrongComponents{});
    CHECK(no.status == Status::no);
    CHECK(no.certificate->items == std::vector{1});
}
