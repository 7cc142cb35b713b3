#include <array>
#include <cmath>
#include <stop_token>

#include "reductio/integer_program/integer_search.hpp"
#include "reductio/integer_program/mip.hpp"
#include "reductio/reductions/max_cut/max_cut_to_max_nae_sat.hpp"
#include "reductio/reductions/sat/max_nae_sat_to_integer_program.hpp"
#include "reductio/reductions/scheduling/mm2_to_mm.hpp"
#include "reductio/reductions/scheduling/mm_to_integer_program.hpp"
#include "reductio/reductions/scheduling/sm2_to_sm.hpp"
#include "reductio/reductions/scheduling/sm_to_integer_program.hpp"
#include "reductio/reductions/vector_scheduling/vector_scheduling_to_integer_program.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/standard_catalog.hpp"
#include "support/catch.hpp"
#include "support/load_instances.hpp"

using namespace reductio;
using namespace reductio::testing;
using Relation = IntegerProgram::Relation;

namespace {

std::vector<AnySolver> solvers() { return {AnySolver{IntegerSearch{}}, AnySolver{Mip{}}}; }

template <class R>
void expect_proofs(const R& reduction, const typename R::Source& instance) {
    const Value optimum = solve(instance, BruteForce<typename R::Source>{}).value;
    for (const AnySolver& solver : solvers()) {
        INFO(solver.name() << " on " << instance.to_cpp());
        const auto answer = solve(AnyInstance{instance}, AnyReduction{reduction} | solver,
                                  {.exact = true, .checked = true});
        REQUIRE(answer.status == Status::optimal);
        REQUIRE(answer.value->template as<Value>() == optimum);
    }
}

IntegerProgram random_program(Rng& rng, int variables, Value range, Value largest) {
    const auto number = [&] { return rng.below(2 * largest + 1) - largest; };
    std::vector<IntegerProgram::Variable> all(variables);
    for (auto& variable : all) {
        variable.lower = -rng.below(range);
        variable.upper = variable.lower + range;
        variable.cost = number();
    }
    std::vector<IntegerProgram::Constraint> rows(variables / 2 + 1);
    for (auto& row : rows) {
        for (int i = 0; i < variables; ++i) {
            if (rng.chance(0.4)) continue;
            row.terms.push_back({i, number()});
            row.limit += row.terms.back().coefficient * (all[i].lower + rng.below(range + 1));
        }
        row.relation = rng.chance(0.15) ? Relation::equal : Relation::at_most;
    }
    return {all, rows};
}

}  // namespace

TEST_CASE("Both solvers prove the optimum of every problem through its program") {
    Rng rng{1};
    for (int round = 0; round < 12; ++round) {
        const Value longest = round % 2 == 0 ? 3 : 1000;
        expect_proofs(Mm2ToMm{} | MmToIntegerProgram{},
                      Mm2{random_scenarios(rng, 14, 20, 7, longest)});
        expect_proofs(Sm2ToSm{} | SmToIntegerProgram{},
                      Sm2{random_scenarios(rng, 13, 14, 5, longest)});
        expect_proofs(MmToIntegerProgram{}, Mm{random_scenarios(rng, 9, 12, 6, longest), 3});
        expect_proofs(SmToIntegerProgram{}, Sm{random_scenarios(rng, 8, 8, 6, longest), 4});
        expect_proofs(VectorSchedulingToIntegerProgram{},
                      VectorScheduling{random_vectors(rng, 8, 3, longest), 4});

        std::vector<Edge> edges(40);
        for (Edge& edge : edges)
            edge = {rng.below(13), rng.below(13), rng.below(2 * longest) - longest};
        expect_proofs(MaxCutToMaxNaeSat{} | MaxNaeSatToIntegerProgram{}, MaxCut{13, edges});
        std::vector<std::vector<int>> clauses(50);
        std::vector<Value> weights;
        for (auto& clause : clauses) {
            clause.resize(1 + rng.below(4));
            for (int& literal : clause) literal = (1 + rng.below(12)) * (rng.chance(0.5) ? 1 : -1);
            weights.push_back(rng.below(longest));
        }
        expect_proofs(MaxNaeSatToIntegerProgram{}, MaxNaeSat{Formula{12, clauses}, weights});
    }
}

TEST_CASE("Both solvers agree with brute force on general programs") {
    Rng rng{2};
    int infeasible = 0;
    for (int round = 0; round < 200; ++round) {
        const Value range = std::array{1, 3, 12}[round % 3];
        const IntegerProgram program = random_program(rng, std::array{14, 7, 4}[round % 3], range,
                                                      round % 2 == 0 ? 5 : 10'000);
        const auto truth = solve(program, BruteForce<IntegerProgram>{});
        infeasible += truth.value ? 0 : 1;
        for (const AnySolver& solver : solvers()) {
            INFO(solver.name() << " on " << program.to_cpp());
            const auto answer = solve(AnyInstance{program}, solver, {.exact = true});
            REQUIRE(answer.status == truth.status);
            if (truth.value) REQUIRE(answer.value->as<Value>() == *truth.value);
        }
    }
    CHECK(infeasible > 10);
    CHECK(infeasible < 150);
}

TEST_CASE("Machine symmetry leaves one solution for each partition of the jobs") {
    // Five jobs fall into at most four sets in 51 ways.
    const auto reduced =
        reduce(Mm{Scenarios{{1, 1, 1, 1, 1}, {{0, 1, 2, 3, 4}}}, 4}, MmToIntegerProgram{});
    const IntegerProgram& program = reduced.target();
    const std::size_t binaries = program.variables().size() - 1;
    int solutions = 0;
    for (unsigned bits = 0; bits < 1U << binaries; ++bits) {
        std::vector<Value> values;
        while (values.size() < binaries) values.push_back(bits >> values.size() & 1);
        values.push_back(program.variables().back().upper);
        solutions += program.feasible(values) ? 1 : 0;
    }
    CHECK(solutions == 51);
}

TEST_CASE("Times that floating point cannot tell apart are proven all the same") {
    Rng rng{3};
    const Scenarios small = random_scenarios(rng, 16, 12, 8, 5);
    std::vector<Value> times = small.times();
    for (Value& time : times) time += Value{1} << 53;
    const Sm2 shop{Scenarios{times, small.rows()}};
    expect_proofs(Sm2ToSm{} | SmToIntegerProgram{}, shop);
}

TEST_CASE("Nearly equal vectors keep their optimum along the chain") {
    Rng rng{5};
    for (int round = 0; round < 40; ++round) {
        std::vector<std::vector<Value>> jobs(7, std::vector<Value>(3));
        for (auto& job : jobs) {
            for (Value& amount : job) amount = rng.chance(0.7) ? 9'990 + rng.below(10) : 1;
        }
        expect_proofs(VectorSchedulingToIntegerProgram{}, VectorScheduling{jobs, 2});
    }
}

TEST_CASE("The exact search takes wide ranges") {
    constexpr Value wide = Value{1} << 50;
    const IntegerProgram program{
        {{-wide, wide, 3}, {-wide, wide, -2}},
        {{{{0, 1}, {1, -1}}, Relation::at_least, 7}, {{{1, 1}}, Relation::at_least, 12'345}}};
    CHECK(solve(program, IntegerSearch{}).value == 21 + 12'345);

    // Each row narrows the range by one, for ever; the search must give up and claim nothing false.
    const IntegerProgram cycle{
        {{0, wide}, {0, wide}},
        {{{{0, 1}, {1, -1}}, Relation::at_least, 1}, {{{0, 1}, {1, -1}}, Relation::at_most, -1}}};
    CHECK_THROWS_AS(cycle.find_optimum(), NotApplicable);
}

TEST_CASE("A stop request ends both solvers in mid-search, with a true bound") {
    Rng rng{4};
    const VectorScheduling instance = planted_vectors(rng, 8, 6, 4, 5000);
    for (const AnySolver& solver : solvers()) {
        std::stop_source stop;
        const auto answer =
            solve(AnyInstance{instance}, AnyReduction{VectorSchedulingToIntegerProgram{}} | solver,
                  {.stop = stop.get_token(), .exact = true, .progress = [&](const auto& now) {
                       if (now.value) stop.request_stop();
                   }});
        CHECK(answer.status == Status::feasible);
        CHECK(answer.bound->as<Value>() == 5000);
        CHECK(!answer.guarantee);
    }
}
