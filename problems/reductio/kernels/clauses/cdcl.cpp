#include "reductio/kernels/clauses/cdcl.hpp"

#include <algorithm>
#include <cadical.hpp>
#include <cstdlib>
#include <functional>
#include <limits>
#include <new>
#include <utility>
#include <vector>

#include "reductio/kernels/clauses/renumbering.hpp"

namespace reductio::internal {

/// The solver, and the callbacks through which it is stopped and its work is counted.
struct Cdcl::Engine final : CaDiCaL::Terminator, CaDiCaL::Learner {
    explicit Engine(const Control& given) : control{&given} {}

    /// Whether a piece of work that cannot be interrupted would end well past the deadline.
    bool too_late_for(double work) {
        constexpr double tolerated = 0.05;
        late = late || control->stopped() ||
               (work > tolerated && control->seconds_left() < work - tolerated);
        return late;
    }

    /// Collecting garbage and freeing both visit every clause.
    bool too_late() { return too_late_for(1e-7 * literals); }

    /// Counts what is about to be added, and says whether there is time for it.
    bool takes(std::size_t added) {
        literals += static_cast<double>(added);
        if (literals < next_poll) return !late;
        next_poll = literals + 8192;
        return !too_late();
    }

    /// Counts work, which takes up to five times as long on a formula that misses the cache.
    void charge(double work) { seconds += work * std::min(5.0, 1 + (literals / 2.5e5)); }

    bool terminate() override { return seconds > until || too_late(); }
    bool learning(int size) override {
        ++conflicts;
        // A conflict costs more the more there is to propagate, and the longer its clause is.
        charge(2e-5 + (2e-10 * literals) + (4e-7 * size));
        return false;
    }
    void learn(int /*literal*/) override {}

    const Control* control;
    std::int64_t conflicts = 0;
    double literals = 0;
    double next_poll = 0;
    double seconds = 0;
    double until = HUGE_VAL;
    bool late = false;
    CaDiCaL::Solver solver;
};

Cdcl::Cdcl(std::size_t variables, const Control& control, std::FILE* proof)
    : engine_{std::make_unique<Engine>(control)},
      variables_{variables},
      last_variable_{static_cast<int>(variables)} {
    engine_->solver.set("quiet", 1);
    engine_->solver.set("seed", static_cast<int>(control.seed % 1'000'000'000));
    if (proof != nullptr) {
        engine_->solver.set("binary", 0);
        engine_->solver.trace_proof(proof, "proof");
    }
    engine_->solver.connect_terminator(engine_.get());
    engine_->solver.connect_learner(engine_.get());
    // The first mention of a variable sets up all below it in one go.
    engine_->too_late_for(4e-7 * static_cast<double>(variables));
}

Cdcl::~Cdcl() = default;

int Cdcl::new_variable() {
    if (last_variable_ == std::numeric_limits<int>::max()) {
        throw Overflow{"an int cannot number so many variables"};
    }
    ++last_variable_;
    if (engine_->takes(1)) engine_->solver.freeze(last_variable_);
    return last_variable_;
}

void Cdcl::prefer(int literal) {
    if (engine_->late) return;
    if (!engine_->solver.frozen(literal)) engine_->solver.freeze(literal);
    engine_->solver.phase(literal);
}

void Cdcl::add(std::span<const int> clause) {
    if (!engine_->takes(clause.size())) return;
    for (const int literal : clause) engine_->solver.add(literal);
    engine_->solver.add(0);
}

Verdict Cdcl::solve(std::span<const int> assumptions, int conflicts, double until) {
    constexpr int satisfiable = 10;
    constexpr int unsatisfiable = 20;
    engine_->until = until;
    if (engine_->terminate()) return {};
    CaDiCaL::Solver& solver = engine_->solver;
    for (const int literal : assumptions) solver.assume(literal);
    solver.limit("conflicts", conflicts);
    const int result = solver.solve();
    engine_->charge(2e-6 + (1e-7 * static_cast<double>(assumptions.size())) +
                    ((result == satisfiable ? 2e-8 : 4e-9) * engine_->literals));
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

double Cdcl::seconds() const { return engine_->seconds; }

bool Cdcl::late() const { return engine_->late; }

Verdict run_cdcl(std::size_t variables, const Rows& clauses, const Control& control,
                 double seconds) {
    if (Renumbering::pays(variables, clauses.entries().size())) {
        const Renumbering dense{variables, {&clauses}};
        Verdict verdict = run_cdcl(dense.size(), dense.apply(clauses), control, seconds);
        if (verdict.model) verdict.model = dense.undo(*verdict.model);
        return verdict;
    }
    Cdcl cdcl{variables, control};
    for (const auto clause : clauses) cdcl.add(clause);
    return cdcl.solve({}, -1, seconds);
}

std::optional<std::string> refute(std::size_t variables, const Rows& clauses,
                                  const Control& control, double seconds) {
    struct Memory {
        char* text = nullptr;
        std::size_t size = 0;
        std::FILE* file = open_memstream(&text, &size);

        ~Memory() {
            if (file != nullptr) static_cast<void>(std::fclose(file));
            std::free(text);  // NOLINT(cppcoreguidelines-no-malloc): the stream allocates it.
        }
    } memory;
    if (memory.file == nullptr) throw std::bad_alloc{};
    {
        Cdcl cdcl{variables, control, memory.file};
        for (const auto clause : clauses) cdcl.add(clause);
        if (!cdcl.solve({}, -1, seconds).refuted()) return std::nullopt;
    }
    if (std::fflush(memory.file) != 0 || std::ferror(memory.file) != 0) throw std::bad_alloc{};
    // CaDiCaL leaves out the empty clause where the formula has it.
    std::string text{memory.text, memory.size};
    return text == "0\n" || text.find("\n0\n") != std::string::npos ? text : text + "0\n";
}

std::optional<Assignment> find_model(std::size_t variables, const Rows& clauses) {
    Verdict verdict = run_cdcl(variables, clauses, {}, 0.2);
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
