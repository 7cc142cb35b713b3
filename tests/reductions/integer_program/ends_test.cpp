#include "reductio/integer_program/model.hpp"
#include "reductio/reductions/integer_program/clause_program_to_max_sat.hpp"
#include "reductio/reductions/integer_program_to_max_sat.hpp"
#include "reductio/reductions/integer_program_to_qubo.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/sat/max_sat_solvers.hpp"
#include "reductio/search/rng.hpp"
#include "support/catch.hpp"

using namespace reductio;

TEST_CASE("A program of clauses and conflicts becomes those clauses, at any scale") {
    Model model;
    const auto x = model.binaries("x", 3);
    model.require(5 * x[0] + 7 * (1 - x[1]) >= 4);
    model.require(6 * x[0] + 7 * x[1] + 8 * x[2] <= 12);
    model.minimize(2 * x[0] - 3 * x[2]);
    CHECK(reduce(model.program(), ClauseProgramToMaxSat{}).target() ==
          MaxSat{3, {{1, -2}, {-1, -2}, {-1, -3}, {-2, -3}}, {{-1}, {3}}, {2, 3}});
    model.require(2 * x[0] + x[1] + x[2] <= 2);
    CHECK_THROWS_WITH(reduce(model.program(), ClauseProgramToMaxSat{}),
                      mentions("neither a clause"));
}

TEST_CASE("Counters and adders admit just what fits in a knapsack") {
    Rng rng{1};
    for (int round = 0; round < 45; ++round) {
        const Value largest = std::vector<Value>{4, 300, Value{1} << 55}[round % 3];
        std::vector<Value> weights(9);
        for (Value& weight : weights) weight = 1 + rng.below(largest);
        Model model;
        const auto x = model.binaries("x", weights.size());
        model.require(x.dot(weights) <= largest + rng.below(3 * largest));
        model.maximize(x.dot(weights));
        const IntegerProgram program = model.program();
        const auto answer = solve(program, IntegerProgramToMaxSat{} | CoreGuidedMaxSat{},
                                  {.exact = true, .checked = true});
        CHECK(answer.status == Status::optimal);
        CHECK(answer.value == solve(program, BruteForce<IntegerProgram>{}).value);
    }
}

TEST_CASE("A penalty is just above the flip that mends its row") {
    Model packing;
    const auto x = packing.binaries("x", 3);
    packing.at_most_one({x[0], x[1]});
    packing.at_most_one({x[1], x[2]});
    packing.maximize(x.dot(std::vector<Value>{3, 100, 40}));
    CHECK(reduce(packing.program(), IntegerProgramToQubo{}).target() ==
          Qubo{{-3, -100, -40}, {{0, 1, 4}, {1, 2, 41}}});

    Model covering;
    const auto y = covering.binaries("y", 2);
    covering.at_least_one(y);
    covering.minimize(y.dot(std::vector<Value>{5, 900}));
    CHECK(reduce(covering.program(), IntegerProgramToQubo{}).target() ==
          Qubo{{-1, 894}, {{0, 1, 6}}});
}

TEST_CASE("A sample that breaks constraints is told which, and an optimum proves infeasibility") {
    Model model;
    const auto x = model.binaries("x", 3);
    model.exactly(1, {x[0], x[1]}, "first");
    model.exactly(1, {x[1], x[2]}, "second");
    const auto reduced = reduce(model.program(), IntegerProgramToQubo{});
    CHECK(model.violated(reduced.lift({1, 0, 0})) == std::vector<std::string>{"second"});
    model.exactly(1, {x[0], x[2]}, "third");
    CHECK(solve(model.program(), IntegerProgramToQubo{} | BruteForce<Qubo>{}).status ==
          Status::infeasible);
}
