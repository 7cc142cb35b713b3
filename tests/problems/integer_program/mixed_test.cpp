#include <cmath>

#include "reductio/integer_program/integer_search.hpp"
#include "reductio/integer_program/internal/box.hpp"
#include "reductio/integer_program/internal/polish.hpp"
#include "reductio/integer_program/internal/proposals.hpp"
#include "reductio/integer_program/mip.hpp"
#include "reductio/integer_program/model.hpp"
#include "reductio/integer_program/repair.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

constexpr double endless = MixedProgram::infinity;

Answer<MixedProgram> solved(const Model& model) {
    return solve(model.mixed_program(), MixedMip{}, {.exact = true});
}

void expect_optimum(const Answer<MixedProgram>& answer, double optimum) {
    const double scale = std::max(1.0, std::abs(optimum));
    REQUIRE(answer.status == Status::optimal);
    CHECK(std::abs(*answer.value - optimum) <= 2e-6 * scale);
    CHECK(*answer.bound <= optimum + (1e-14 * scale));
}

/// Flows over arcs that cost something to open. With whole data, some best flow is whole.
Model fixed_charges(std::uint64_t seed, bool whole) {
    Rng rng{seed};
    Model model;
    constexpr int nodes = 5;
    std::vector<Model::Linear> inflow(nodes);
    Model::Linear cost;
    for (int arc = 0; arc < 11; ++arc) {
        const auto flow = whole ? model.integer("flow", 0, 30) : model.continuous("flow");
        const auto open = model.binary("open");
        const int to = 1 + (arc % (nodes - 1));
        model.require(flow <= (4 + rng.below(15)) * open);
        inflow[to] += flow;
        inflow[rng.below(to)] -= flow;
        cost += rng.below(4) * flow;
        cost += (5 + rng.below(20)) * open;
    }
    for (int node = 1; node < nodes; ++node) model.require(inflow[node] == 1 + rng.below(6));
    model.minimize(cost);
    return model;
}

}  // namespace

TEST_CASE("Mixed programs agree with their corners, in short decimals and in long ones") {
    Rng rng{3};
    int infeasible = 0;
    for (int round = 0; round < 400; ++round) {
        const double unit = std::array{1.0, 100.0, 7.0, 1e-3}[round % 4];
        const auto number = [&] { return (rng.below(19) - 8) / unit; };
        std::vector<MixedProgram::Variable> variables;
        variables.reserve(5);
        for (int i = 0; i < 5; ++i)
            variables.push_back({i == 0 ? -2.0 : 0, i < 3 ? 3 : endless,
                                 i < 3 ? number() : std::abs(number()), i < 3});
        std::vector<MixedProgram::Constraint> rows(1 + rng.below(4));
        for (auto& row : rows) {
            for (int i = 0; i < 5; ++i) row.terms.push_back({i, number()});
            row.relation = static_cast<MixedProgram::Relation>(rng.below(3));
            row.limit = number();
        }
        const MixedProgram program{variables, rows, number()};
        INFO(program.to_cpp());
        const auto best = program.find_optimum();
        const auto answer = solve(program, MixedMip{}, {.exact = true});
        infeasible += answer.status == Status::infeasible ? 1 : 0;
        // Sevenths are too long for the bound on corners, so there a proof may be lacking.
        if (unit == 7 && answer.status != Status::optimal && answer.status != Status::infeasible) {
            CHECK(answer.value.has_value() == best.has_value());
        } else if (best) {
            const double optimum = program.evaluate(*best);
            REQUIRE(answer.status == Status::optimal);
            CHECK(std::abs(*answer.value - optimum) <= 2e-6 * std::max(1.0, std::abs(optimum)));
            CHECK(*answer.bound <= optimum + 1e-9);
        } else {
            CHECK(answer.status == Status::infeasible);
        }
    }
    CHECK(infeasible > 10);
}

TEST_CASE("Cuts through continuous flows keep the optimum of the whole ones") {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const auto whole =
            solve(fixed_charges(seed, true).program(), IntegerSearch{}, {.exact = true});
        const auto mixed = solved(fixed_charges(seed, false));
        if (whole.value) {
            expect_optimum(mixed, static_cast<double>(*whole.value));
        } else {
            CHECK(mixed.status == Status::infeasible);
        }
    }
}

TEST_CASE("Free variables are bounded by the rows together") {
    // The line of least absolute error through (0, 1), (1, 3), (2, 5), (3, 7) and (4, 12).
    Model model;
    const auto line = model.continuous("line", 2, -endless, endless);
    Model::Linear error;
    for (int x = 0; const int y : {1, 3, 5, 7, 12})
        error += model.abs(line[0] + (x++ * line[1]) - y);
    model.minimize(error);
    expect_optimum(solved(model), 3);
}

TEST_CASE("Potentials that can all shift together still give a proof") {
    Model model;
    const auto at = model.continuous("at", 3, -endless, endless);
    model.require(at[1] - at[0] <= 2.5);
    model.require(at[2] - at[1] <= 1.25);
    model.require(at[2] - at[0] <= 4);
    model.maximize(at[2] - at[0]);
    expect_optimum(solved(model), -3.75);
    model.require(at[2] - at[0] >= 3.8);
    CHECK(solved(model).status == Status::infeasible);
}

TEST_CASE("A program is unbounded only with a ray and a solution") {
    Model model;
    const auto x = model.continuous("x");
    const auto y = model.continuous("y");
    const auto n = model.integer("n", 0, 9);
    model.require((3 * x) - (7 * y) == 0.5);
    model.maximize(x + n);
    const MixedProgram program = model.mixed_program();
    auto answer = solved(model);
    REQUIRE(answer.status == Status::unbounded);
    CHECK_FALSE(answer.bound);
    CHECK(3 * answer.solution->ray[0] == 7 * answer.solution->ray[1]);
    ++answer.solution->ray[0];
    CHECK_THROWS_AS(program.evaluate(*answer.solution), InvalidSolution);

    model.require(2 * n == 3);
    CHECK(solved(model).status == Status::infeasible);
}

TEST_CASE("A printed third is a third, and a tenth a tenth") {
    Model model;
    const auto n = model.integer("n", 0, 100);
    const auto x = model.continuous("x", 1, 5);
    model.require(0.333333333333 * n >= x);
    model.minimize((0.1 * n) + (0.2 * x));
    const auto answer = solved(model);
    CHECK(answer.solution->values == std::vector{3.0, 1.0});
    CHECK(answer.value == 0.5);
}

TEST_CASE("A start within the margins may beat every exact solution") {
    const MixedProgram program{{{0, 1, -1e9}}, {{{{0, 1}}, MixedProgram::Relation::at_most, 0}}};
    const auto answer = solve(program, MixedMip{}, {.start = MixedProgram::Solution{{5e-7}}});
    expect_optimum(answer, -500);
}

TEST_CASE("Made-up ranges prove nothing") {
    // The cost falls without end along a ray whose entries are too long to be found.
    Model model;
    const auto x = model.continuous("x", 2, 0, endless);
    model.require(x[0] == 1.23456789012 * x[1]);
    model.maximize(x[0]);
    const auto answer = solve(model.mixed_program(), MixedMip{});
    CHECK(answer.status == Status::feasible);
    CHECK_FALSE(answer.bound);
    CHECK_FALSE(internal::mixed::enclose(model.mixed_program(), {}, false, {}).proven);
}

TEST_CASE("CBC proposes an optimum from its own process") {
    const MixedProgram program = fixed_charges(1, false).mixed_program();
    internal::mixed::Proposals proposals{program, endless, 1000, 60, 1};
    MixedProgram::Solution last;
    while (!proposals.ended()) {
        if (const auto point = proposals.next(100)) last.values = *point;
    }
    expect_optimum(solve(program, MixedMip{}), program.evaluate(last));
}

TEST_CASE("Polishing mends a point that misses a large row") {
    const MixedProgram program{{{0, 9, 0, true}, {0, endless, 1}},
                               {{{{0, 1e9}, {1, -0.5}}, MixedProgram::Relation::at_most, 7}}};
    std::vector<double> values{3, 5'999'999'985.5};
    CHECK_FALSE(program.feasible({values}));
    internal::mixed::polish(program, values, {});
    CHECK(values == std::vector<double>{3, 5'999'999'986});
}

TEST_CASE("A hint is completed, or moved as little as it must be") {
    Model model;
    const auto x = model.binaries("x", 6);
    const auto count = model.integer("count", 0, 9);
    model.require(x.sum() == count);
    model.at_most_one({x[0], x[1]});
    model.maximize(x.sum());
    const IntegerProgram program = model.program();
    CHECK(repair(program, {1, 0, 0, 0, 0, -1, -1}) == Model::Values{1, 0, 0, 0, 0, 1, 2});
    const auto moved = repair(program, {1, 1, 0, 1, 0, 0, 2});
    CHECK(((*moved)[0] + (*moved)[1] == 1 && (*moved)[3] == 1 && (*moved)[6] == 2));
    CHECK(repair(model.mixed_program(), {{1, 0, 0, 0, 0, NAN, NAN}})->values[6] == 2);
    model.require(count >= 6);
    CHECK_FALSE(repair(model.program(), {1, 1, 1, 1, 1, 1, 6}));
}
