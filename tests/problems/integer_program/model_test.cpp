#include "reductio/integer_program/model.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/qubo/tabu_search.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/sat/max_sat.hpp"
#include "reductio/search/rng.hpp"
#include "support/catch.hpp"

using namespace reductio;
using Names = std::vector<std::string>;

TEST_CASE("A model of an assignment gives its optimum, its constant and its choices") {
    Model model;
    const auto x = model.binaries("x", 3, 3);
    for (std::size_t i = 0; i < 3; ++i) {
        model.exactly(1, x.row(i), "worker");
        model.at_most_one(x.column(i), "task");
    }
    model.maximize(x.dot(std::vector<Value>{1, 9, 2, 8, 7, 1, 3, 3, 4}) + 100);
    const auto answer = solve(model.program(), BruteForce<IntegerProgram>{});
    CHECK(model.law().offset - *answer.value == 121);
    CHECK(x.choices(*answer.solution) == Assignment{1, 0, 2});

    Model::Values values = model.lowest();
    x.write_choices(values, {1, 0, 2});
    CHECK(values == *answer.solution);
    x.write_choices(values, {2, 0, 2});
    CHECK(model.violated(values) == Names{"task[2]"});
    CHECK(model.name_of(x(2, 1)) == "x[2][1]");
}

TEST_CASE("An implication binds just where its premise is 1") {
    Model model;
    const auto on = model.binary("on");
    const auto y = model.integers("y", 2, -3, 4);
    model.implies(on, 2 * y[0] - y[1] == 1, "line");
    model.implies(1 - on, y[0] + y[0] >= 3 - y[1]);
    const IntegerProgram program = model.program();
    for (Value a = -3; a <= 4; ++a) {
        for (Value b = -3; b <= 4; ++b) {
            CHECK(program.feasible({1, a, b}) == ((2 * a) - b == 1));
            CHECK(program.feasible({0, a, b}) == (2 * a >= 3 - b));
        }
    }
    CHECK(model.constraint_names() == Names{"line[0]", "line[1]", "constraint[2]"});
    CHECK_THROWS_AS(model.implies(y[0], on), InvalidArgument);
}

TEST_CASE("A model refuses what does not exist or overflows") {
    Model model;
    const auto x = model.binaries("x", 2, 3);
    CHECK_THROWS_AS(x(0, 3), InvalidArgument);
    CHECK_THROWS_AS(x.dot(std::vector<Value>{1}), InvalidArgument);
    CHECK_THROWS_AS(model.require(Model::Variable{6} <= 1), InvalidArgument);
    CHECK_THROWS_AS(2 * (max_total * x[0]), Overflow);
    CHECK_THROWS_AS(model.binaries("vast", 1 << 20, 1 << 20), Overflow);
}

TEST_CASE("Quadratic forms merge their couplings and count each once") {
    const Qubo qubo{{1, -2, 0}, {{1, 0, 3}, {0, 1, 4}, {2, 2, 5}, {1, 2, 0}}};
    CHECK(qubo == Qubo{{1, -2, 5}, {{0, 1, 7}}});
    CHECK(qubo.evaluate({1, 1, 0}) == 6);
    CHECK(Ising{{1, -2}, {{0, 1, 7}}}.evaluate({0, 1}) == -10);
    CHECK_THROWS_AS((Ising{{0}, {{0, 0, 1}}}), InvalidInstance);
    CHECK_THROWS_AS((Qubo{{max_total, 0}, {{0, 1, -1}}}), Overflow);
}

TEMPLATE_TEST_CASE("Searches of a quadratic form agree with enumeration", "", Qubo, Ising) {
    Rng rng{1};
    for (int round = 0; round < 50; ++round) {
        std::vector<Value> linear(9);
        std::vector<Edge> couplings;
        for (int v = 0; v < 9; ++v) {
            linear[v] = rng.below(21) - 10;
            for (int u = 0; u < v; ++u) couplings.push_back({u, v, rng.below(11) - 5});
        }
        const TestType form{linear, couplings};
        const Value least = solve(form, BruteForce<TestType>{}).value;
        CHECK(form.evaluate(*form.find_optimum()) == least);
        if constexpr (std::is_same_v<TestType, Qubo>)
            CHECK(solve(form, TabuSearch{}).value == least);
    }
}

TEST_CASE("MaxSAT pays for soft clauses and keeps the hard ones") {
    const MaxSat instance{2, {{1, 2}}, {{-1}, {-2}, {}}, {3, 5, 1}};
    CHECK_FALSE(instance.feasible({0, 0}));
    CHECK(solve(instance, BruteForce<MaxSat>{}).value == 4);
    CHECK_THROWS_AS((MaxSat{1, {}, {{1}}, {-1}}), InvalidInstance);
}
