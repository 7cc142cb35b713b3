#include "reductio/internal/cdcl.hpp"

#include <algorithm>
#include <cadical.hpp>
#include <functional>
#include <utility>
#include <vector>

namespace reductio::internal {
namespace {

constexpr int satisfiable = 10;
constexpr int unsatisfiable = 20;

class Stopper : public CaDiCaL::Terminator {
public:
    explicit Stopper(const Control& control) : control_{&control} {}
    bool terminate() override { return control_->stopped(); }

private:
    const Control* control_;
};

}  // namespace

Verdict run_cdcl(std::size_t variables, const Rows& clauses, const Control& control,
                 int conflicts) {
    Stopper stopper{control};
    CaDiCaL::Solver solver;
    solver.set("quiet", 1);
    solver.set("seed", static_cast<int>(control.seed % 1'000'000'000));
    for (std::size_t clause = 0; clause < clauses.size(); ++clause) {
        if (clause % 4096 == 0 && control.stopped()) return {};
        for (const int literal : clauses[clause]) solver.add(literal);
        solver.add(0);
    }
    solver.limit("conflicts", conflicts);
    solver.connect_terminator(&stopper);
    const int result = solver.solve();
    solver.disconnect_terminator();
    if (result != satisfiable) return {.decided = result == unsatisfiable};

    // CaDiCaL knows the variables up to the last that occurs; the rest stay false.
    Assignment model(variables);
    for (int variable = 0; variable < solver.vars(); ++variable) {
        model[variable] = solver.val(variable + 1) > 0 ? 1 : 0;
    }
    return {std::move(model), true};
}

std::optional<Assignment> find_model(std::size_t variables, const Rows& clauses) {
    Verdict verdict = run_cdcl(variables, clauses, {}, 50'000);
    if (!verdict.decided) throw NotApplicable{"find_optimum", "the formula is too hard"};
    return std::move(verdict.model);
}

Rows with_negations(const Rows& clauses) {
    Rows both;
    both.reserve(2 * clauses.size(), 2 * clauses.entries().size());
    std::vector<int> negated;
    for (const auto clause : clauses) {
        negated.resize(clause.size());
        std::ranges::transform(clause, negated.begin(), std::negate{});
        both.push_back(clause);
        both.push_back(negated);
    }
    return both;
}

Rows positive_clauses(const Rows& sets) {
    Rows clauses;
    clauses.reserve(sets.size(), sets.entries().size());
    std::vector<int> clause;
    for (const auto set : sets) {
        clause.assign(set.begin(), set.end());
        for (int& element : clause) ++element;
        clauses.push_back(clause);
    }
    return clauses;
}

}  // namespace reductio::internal
