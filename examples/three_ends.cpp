// A problem of the user's own, modelled once and solved as an integer program, as MaxSAT and as a
// QUBO: which projects to fund within a budget, if some need others and some exclude each other.

#include <algorithm>
#include <cassert>
#include <iostream>
#include <numeric>
#include <reductio/integer_program/model.hpp>
#include <reductio/reductio.hpp>
#include <reductio/reductions/integer_program_to_max_sat.hpp>
#include <reductio/reductions/integer_program_to_qubo.hpp>
#include <reductio/reductions/qubo_to_max_cut.hpp>
#include <reductio/sat/max_sat_solvers.hpp>

using namespace reductio;

namespace {

struct Funding {
    using Solution = Assignment;
    static constexpr std::string_view name = "funding";
    static constexpr Sense sense = Sense::maximize;

    std::vector<Value> gains;
    std::vector<Value> costs;
    Value budget = 0;
    /// Pairs of a project and one that it needs.
    Rows needs;
    Rows rivals;

    static Value total(const std::vector<Value>& amounts, const Solution& funded) {
        return std::inner_product(amounts.begin(), amounts.end(), funded.begin(), Value{0});
    }
    [[nodiscard]] Value evaluate(const Solution& funded) const { return total(gains, funded); }
    [[nodiscard]] bool feasible(const Solution& funded) const {
        for (const auto pair : needs) {
            if (funded[pair[0]] > funded[pair[1]]) return false;
        }
        for (const auto group : rivals) {
            if (std::ranges::count_if(group, [&](int i) { return funded[i] == 1; }) > 1)
                return false;
        }
        return total(costs, funded) <= budget;
    }
    [[nodiscard]] auto solutions() const { return assignments(gains.size(), 2); }
};

struct FundingToProgram {
    using Source = Funding;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "funding-to-integer-program";

    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const {
        Model model;
        const auto fund = model.binaries("fund", source.gains.size());
        model.require(fund.dot(source.costs) <= source.budget, "budget");
        for (const auto pair : source.needs) model.implies(fund[pair[0]], fund[pair[1]], "need");
        for (const auto group : source.rivals) model.at_most_one(fund.pick(group), "rivals");
        model.maximize(fund.dot(source.gains));
        return model.reduced(fund);
    }
};

}  // namespace

int main() try {
    const Funding year{.gains = {2, 14, 11, 9, 8, 12, 5},
                       .costs = {3, 5, 4, 3, 2, 6, 1},
                       .budget = 13,
                       .needs = {{1, 0}, {2, 0}, {6, 5}},
                       .rivals = {{1, 3}, {2, 4, 5}}};
    assert(verify(FundingToProgram{}, year).passed());

    const FundingToProgram model;
    const auto as_program = solve(year, model | IntegerSearch{});
    const auto as_clauses = solve(year, model | IntegerProgramToMaxSat{} | CoreGuidedMaxSat{});
    const auto as_qubo =
        solve(year, model | IntegerProgramToQubo{} | QuboToMaxCut{} | BranchAndBound<MaxCut>{});

    for (const auto& answer : {as_program, as_clauses, as_qubo}) {
        assert(answer.status == Status::optimal);
        assert(answer.value == solve(year, BruteForce<Funding>{}).value);
        std::cout << "a gain of " << *answer.value << ", by way of";
        for (const Step& step : answer.trace.solution) std::cout << ' ' << step.name;
        std::cout << '\n';
    }
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
