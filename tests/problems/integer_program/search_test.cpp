#include <array>
#include <cmath>
#include <limits>
#include <numeric>

#include "reductio/integer_program/integer_search.hpp"
#include "reductio/integer_program/internal/branch_and_cut.hpp"
#include "reductio/integer_program/internal/learning_search.hpp"
#include "reductio/integer_program/internal/linear_form.hpp"
#include "reductio/integer_program/internal/neighbourhood_search.hpp"
#include "reductio/integer_program/internal/subgradient_bound.hpp"
#include "reductio/integer_program/internal/weighting_search.hpp"
#include "reductio/integer_program/mip.hpp"
#include "reductio/run/solve.hpp"
#include "support/catch.hpp"

using namespace reductio;
using namespace reductio::internal;
using namespace reductio::internal::integer;

namespace {

/// Most constraints are tight at one point. Half of the programs are nearly singular: their
/// coefficients are ones, or large and nearly equal.
IntegerProgram planted(Rng& rng, int count, Value range) {
    const Value large =
        std::array<Value, 5>{4, 30, 10'000, 100'000'000, Value{1} << 48}[rng.below(5)];
    const bool singular = rng.chance(0.5);
    const auto number = [&] {
        if (!singular) return rng.below(2 * large + 1) - large;
        const Value size = rng.chance(0.7) ? large - rng.below(std::min<Value>(large, 500)) : 1;
        return rng.chance(0.3) ? -size : size;
    };
    std::vector<Variable> variables;
    Solution point;
    for (int i = 0; i < count; ++i) {
        const Value lower = rng.chance(0.2) ? -rng.below(range + 1) : 0;
        variables.push_back({lower, lower + range, rng.chance(0.5) ? rng.below(5) - 2 : number()});
        point.push_back(lower + rng.below(range + 1));
    }
    std::vector<Constraint> rows(2 + rng.below(count));
    for (Constraint& row : rows) {
        const bool unit = range == 1 && rng.chance(0.4);
        for (int left = rng.chance(0.4) ? 2 : 1 + rng.below(count); left > 0; --left) {
            const Term term{rng.below(count), unit ? 1 - 2 * rng.below(2) : number()};
            row.terms.push_back(term);
            row.limit += term.coefficient * point[term.variable];
        }
        row.relation = static_cast<Relation>(rng.chance(0.15) ? 1 : 2 * rng.below(2));
        if (rng.chance(0.1)) row.limit += rng.below(3) - 1;
    }
    return {variables, rows};
}

IntegerProgram small_program(Rng& rng) {
    const int kind = rng.below(3);
    return planted(rng, std::array{2, 3, 8}[kind], std::array{20, 5, 1}[kind]);
}

std::vector<Solution> feasible_points(const IntegerProgram& program) {
    std::vector<Solution> points;
    Solution point;
    for (const Variable& variable : program.variables()) point.push_back(variable.lower);
    for (std::size_t i = 0; i < point.size();) {
        if (program.feasible(point)) points.push_back(point);
        for (i = 0; i < point.size() && ++point[i] > program.variables()[i].upper; ++i) {
            point[i] = program.variables()[i].lower;
        }
    }
    return points;
}

std::optional<Value> optimum_of(const IntegerProgram& program) {
    std::optional<Value> best;
    for (const Solution& point : feasible_points(program)) {
        best = std::min(best.value_or(max_total), program.evaluate(point));
    }
    return best;
}

/// By the tree alone: inside `Mip`, the other searches settle most small programs first.
std::optional<Value> by_tree(const IntegerProgram& program) {
    const Control control;
    Allowance allowance{control};
    Standing standing{program};
    BranchAndCut{program, program.variables(), 20, control}.advance(standing, allowance);
    REQUIRE(standing.settled());
    return standing.solution ? std::optional{program.evaluate(*standing.solution)} : std::nullopt;
}

/// Items whose profit is their weight and a constant, which defeat a search without cuts.
IntegerProgram correlated_knapsack(Rng& rng, int items, Value unit) {
    std::vector<Variable> variables;
    Constraint row;
    for (int i = 0; i < items; ++i) {
        const Value weight = 1 + rng.below(100);
        variables.push_back({0, 1, -(weight + 10) * unit});
        row.terms.push_back({i, weight * unit + 1});
    }
    row.limit = 10 * items * unit + items;
    return {variables, {row}};
}

/// One row for each edge of a random graph that leaves the first `free` vertices independent.
IntegerProgram independent_set(Rng& rng, int vertices, int free, double density) {
    std::vector<Constraint> rows;
    for (int v = free; v < vertices; ++v) {
        for (int u = 0; u < v; ++u) {
            if (rng.chance(density)) rows.push_back({{{u, 1}, {v, 1}}, Relation::at_most, 1});
        }
    }
    return {std::vector<Variable>(vertices, {0, 1, -1}), rows};
}

}  // namespace

TEST_CASE("The tree and mip agree with enumeration, on nearly singular programs too") {
    Rng rng{1};
    int infeasible = 0;
    for (int round = 0; round < 1500; ++round) {
        const IntegerProgram program = small_program(rng);
        INFO(program.to_cpp());
        const std::optional<Value> optimum = optimum_of(program);
        infeasible += optimum ? 0 : 1;
        REQUIRE(by_tree(program) == optimum);
        const auto answer = solve(program, Mip{}, {.exact = true});
        REQUIRE(answer.status == (optimum ? Status::optimal : Status::infeasible));
        REQUIRE(answer.value == optimum);
    }
    CHECK(infeasible > 30);
    CHECK(infeasible < 500);
}

TEST_CASE("The tree agrees with the learning search where enumeration cannot go") {
    Rng rng{2};
    for (int round = 0; round < 300; ++round) {
        const IntegerProgram program = round % 2 == 0 ? planted(rng, 24, 1) : planted(rng, 5, 20);
        INFO(program.to_cpp());
        REQUIRE(by_tree(program) == solve(program, IntegerSearch{}, {.exact = true}).value);
    }
}

TEST_CASE("Presolve and merged cliques keep the optimum, and carry solutions both ways") {
    Rng rng{3};
    const Control control;
    Allowance allowance{control};
    for (int round = 0; round < 500; ++round) {
        const IntegerProgram program =
            round % 5 == 0 ? independent_set(rng, 8, 0, 0.6) : small_program(rng);
        INFO(program.to_cpp());
        const auto points = feasible_points(program);
        REQUIRE(feasible_points(ConflictGraph{program, allowance}.merged(allowance)) == points);
        const auto [smaller, map] = *presolve(program, program.variables(), allowance);
        for (const Solution& point : points) {
            const Solution projected = map.project(point, smaller);
            REQUIRE((smaller.feasible(projected) &&
                     smaller.evaluate(projected) + map.offset <= program.evaluate(point)));
        }
        for (const Solution& point : feasible_points(smaller)) {
            REQUIRE((program.feasible(map.lift(point)) &&
                     program.evaluate(map.lift(point)) == smaller.evaluate(point) + map.offset));
        }
    }
}

TEST_CASE("No multipliers, however wrong, give a false bound, refutation or cut") {
    Rng rng{4};
    const std::array odd{0.0, 1e-300, 1e300, HUGE_VAL, std::numeric_limits<double>::quiet_NaN()};
    int cuts = 0;
    int refutations = 0;
    for (int round = 0; round < 1000; ++round) {
        const IntegerProgram program = small_program(rng);
        INFO(program.to_cpp());
        std::vector<IntegerColumn> columns;
        std::vector<double> point;
        IntegerRow cost;
        for (const auto& [lower, upper, price] : program.variables()) {
            cost.terms.push_back({static_cast<int>(columns.size()), price});
            columns.push_back({lower, upper});
            point.push_back(static_cast<double>(lower) +
                            rng.uniform() * static_cast<double>(upper - lower));
        }
        cost.measure(columns);
        std::vector<IntegerRow> rows;
        std::vector<double> multipliers;
        std::vector<RoundingCuts::Share> shares;
        for (const Constraint& constraint : program.constraints()) {
            rows.emplace_back(row_of(constraint)).measure(columns);
            multipliers.push_back(rng.chance(0.05) ? odd[rng.below(odd.size())] : rng.normal());
            shares.push_back({static_cast<int>(shares.size()), multipliers.back()});
        }
        RowSum scratch{columns.size()};
        const Value bound = DualProof{cost, rows, multipliers, columns, scratch}.bound();
        const bool refuted = refutes(rows, multipliers, columns, scratch);
        refutations += refuted ? 1 : 0;
        RoundingCuts rounding{rows, columns, point};
        const std::array found{rounding.from_sum(shares), rounding.from_row(0, 1),
                               rounding.from_row(1, -1)};
        cuts += static_cast<int>(
            std::ranges::count_if(found, [](const auto& cut) { return cut.has_value(); }));
        for (const Solution& values : feasible_points(program)) {
            const auto cuts_off = [&](const std::optional<CuttingPlane>& cut) {
                if (!cut) return false;
                Value sum = 0;
                for (const auto [i, coefficient] : cut->row.terms) sum += coefficient * values[i];
                return sum > cut->row.limit;
            };
            REQUIRE((!refuted && bound <= program.evaluate(values) &&
                     std::ranges::none_of(found, cuts_off)));
        }
    }
    CHECK(cuts > 300);
    CHECK(refutations > 0);
}

TEST_CASE("A knapsack is proven whatever the size of its numbers") {
    for (const Value unit : {Value{1000}, Value{1} << 40}) {
        Rng rng{5};
        const IntegerProgram program = correlated_knapsack(rng, 100, unit);
        std::vector<Value> best(1001);
        for (const Variable& item : program.variables()) {
            const Value profit = -item.cost / unit;
            for (Value room = 1000; room >= profit - 10; --room) {
                best[room] = std::max(best[room], best[room - (profit - 10)] + profit);
            }
        }
        INFO(unit);
        const auto answer = solve(program, Mip{});
        CHECK(answer.status == Status::optimal);
        CHECK(answer.value == -best.back() * unit);
    }
}

TEST_CASE("Pairwise conflicts merge into one clique") {
    Rng rng{6};
    const Control control;
    Allowance allowance{control};
    const IntegerProgram merged =
        ConflictGraph{independent_set(rng, 30, 0, 1), allowance}.merged(allowance);
    REQUIRE(merged.constraints().size() == 1);
    CHECK(merged.constraints().front().terms.size() == 30);
}

TEST_CASE("Each search for solutions finds a planted independent set") {
    Rng rng{7};
    const IntegerProgram program = independent_set(rng, 120, 30, 0.2);
    const Control control;
    Standing walked{program};
    walked.bound = -30;
    Allowance for_walk{control, 3e7};
    WeightingSearch{program, control}.advance(walked, for_walk);
    REQUIRE(walked.cost <= -30);
    CHECK(program.feasible(*walked.solution));
    CHECK(program.evaluate(*walked.solution) == walked.cost);

    Standing improved{program};
    improved.offer(program, Solution(120));
    improved.bound = -30;
    Allowance for_neighbourhoods{control, 2e8};
    NeighbourhoodSearch{program, control}.advance(improved, std::nullopt, for_neighbourhoods);
    CHECK(improved.cost <= -30);
}

TEST_CASE("Subgradient steps come near the bound of the relaxation, and never pass it") {
    // Half of every vertex is the best fractional solution of a graph with a perfect matching.
    Rng rng{9};
    const IntegerProgram program = independent_set(rng, 200, 0, 0.1);
    const Control control;
    Standing standing{program};
    Allowance allowance{control, 1e7};
    SubgradientBound{program, control}.advance(standing, allowance);
    CHECK(standing.bound <= -100);
    CHECK(standing.bound >= -103);
}

TEST_CASE("Threads do not change what mip finds") {
    Rng rng{8};
    const IntegerProgram program = independent_set(rng, 150, 0, 0.1);
    Context<IntegerProgram> context;
    context.effort = Effort::quick;
    const auto alone = Mip{}.run(program, context);
    context.threads = 2;
    const auto together = Mip{}.run(program, context);
    REQUIRE(alone.bound);
    CHECK(alone.bound == together.bound);
    CHECK(alone.solution == together.solution);
}

TEST_CASE("A conflict in a wide row is analysed in little work") {
    // The first variable forces all others down, each for a reason as wide as the row, and the
    // second row objects.
    constexpr int count = 20'000;
    std::vector<Constraint> rows(2);
    rows[0].limit = 2 * count;
    rows[1] = {{}, Relation::at_least, 2};
    for (int i = 0; i < count; ++i) {
        rows[0].terms.push_back({i, i == 0 ? 2 * count : 1});
        if (i > 0) rows[1].terms.push_back({i, 1});
    }
    std::vector<Variable> variables(count);
    variables.front().cost = -1;
    const IntegerProgram program{variables, rows};
    const auto outcome = learning_search(program, {}, 5e7);
    REQUIRE(outcome.complete);
    CHECK(program.evaluate(*outcome.solution) == 0);
}
