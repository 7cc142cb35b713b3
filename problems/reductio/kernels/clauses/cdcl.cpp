#include "reductio/kernels/clauses/cdcl.hpp"

#include <algorithm>
#include <cadical.hpp>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

namespace reductio::internal {

/// The solver, and the callbacks through which it is stopped and its conflicts are counted.
struct Cdcl::Engine final : CaDiCaL::Terminator, CaDiCaL::Learner {
    explicit Engine(const Control& given) : control{&given} {}

    bool terminate() override { return control->stopped(); }
    bool learning(int /*size*/) override {
        ++conflicts;
        return false;
    }
    void learn(int /*literal*/) override {}

    const Control* control;
    std::int64_t conflicts = 0;
    CaDiCaL::Solver solver;
};

Cdcl::Cdcl(std::size_t variables, const Control& control)
    : engine_{std::make_unique<Engine>(control)},
      variables_{variables},
      last_variable_{static_cast<int>(variables)} {
    engine_->solver.set("quiet", 1);
    engine_->solver.set("seed", static_cast<int>(control.seed % 1'000'000'000));
    engine_->solver.connect_terminator(engine_.get());
    engine_->solver.connect_learner(engine_.get());
}

Cdcl::~Cdcl() = default;

int Cdcl::new_variable() {
    if (last_variable_ == std::numeric_limits<int>::max()) {
        throw Overflow{"an int cannot number so many variables"};
    }
    engine_->solver.freeze(++last_variable_);
    return last_variable_;
}

void Cdcl::add(std::span<const int> clause) {
    for (const int literal : clause) engine_->solver.add(literal);
    engine_->solver.add(0);
}

Verdict Cdcl::solve(std::span<const int> assumptions, int conflicts) {
    constexpr int satisfiable = 10;
    constexpr int unsatisfiable = 20;
    CaDiCaL::Solver& solver = engine_->solver;
    for (const int literal : assumptions) solver.assume(literal);
    solver.limit("conflicts", conflicts);
    const int result = solver.solve();
    if (result != satisfiable) return {.decided = result == unsatisfiable};

    // CaDiCaL knows the variables up to the last that occurs; the rest stay false.
    Assignment model(variables_);
    const int known = std::min(solver.vars(), static_cast<int>(variables_));
    for (int variable = 0; variable < known; ++variable) {
        model[variable] = solver.val(variable + 1) > 0 ? 1 : 0;
    }
    return {std::move(model), true};
}

bool Cdcl::needed(int assumption) { return engine_->solver.failed(assumption); }

std::int64_t Cdcl::conflicts() const { return engine_->conflicts; }

Verdict run_cdcl(std::size_t variables, const Rows& clauses, const Control& control,
                 int conflicts) {
    Cdcl cdcl{variables, control};
    for (std::size_t clause = 0; clause < clauses.size(); ++clause) {
        if (clause % 4096 == 0 && control.stopped()) return {};
        cdcl.add(clauses[clause]);
    }
    return cdcl.solve({}, conflicts);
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
