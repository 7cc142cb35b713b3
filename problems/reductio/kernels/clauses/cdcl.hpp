#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "reductio/core/control.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

/// CaDiCaL behind plain types. Clauses hold DIMACS literals.
namespace reductio::internal {

struct Verdict {
    std::optional<Assignment> model{};
    /// If so and there is no model, the clauses are unsatisfiable.
    bool decided = false;

    [[nodiscard]] bool refuted() const { return decided && !model; }
};

/// A formula that may grow between searches, each of which keeps what the earlier ones learnt. Once
/// the control stops it, or only the time to free its memory is left, it takes in nothing more and
/// decides nothing.
class Cdcl {
public:
    /// Models cover the first `variables`. `control` must outlive this object, and so must a
    /// file for the `proof`.
    Cdcl(std::size_t variables, const Control& control, std::FILE* proof = nullptr);
    Cdcl(const Cdcl&) = delete;
    Cdcl& operator=(const Cdcl&) = delete;
    ~Cdcl();

    /// A variable beyond all others, which stays cheap to use in later clauses and assumptions.
    int new_variable();
    /// Keeps the literal's variable cheap to assume, and tries the literal before its negation.
    void prefer(int literal);
    void add(std::span<const int> clause);
    void add(std::initializer_list<int> clause) { add(std::span{clause.begin(), clause.end()}); }

    /// Searches, with the `assumptions` true, until it decides, the control stops it, or it has met
    /// `conflicts` conflicts. A negative number of conflicts sets no limit.
    /// It also gives up when `seconds()` passes `until`.
    Verdict solve(std::span<const int> assumptions, int conflicts, double until = HUGE_VAL);
    /// Right after a refutation: whether it rests on this assumption.
    [[nodiscard]] bool needed(int assumption);
    /// Of all searches so far.
    [[nodiscard]] std::int64_t conflicts() const;
    /// What they should have taken on one core, from counts alone.
    [[nodiscard]] double seconds() const;
    /// Whether it has run out of time for good.
    [[nodiscard]] bool late() const;

private:
    struct Engine;
    std::unique_ptr<Engine> engine_;
    std::size_t variables_;
    int last_variable_;
};

/// One search of `Cdcl`, without assumptions. Its memory follows the variables that occur.
Verdict run_cdcl(std::size_t variables, const Rows& clauses, const Control& control,
                 double seconds);

/// CaDiCaL's proof, in DRAT as text, that there is no model. Nothing if there is one, or if the
/// control or `seconds` end the search first.
std::optional<std::string> refute(std::size_t variables, const Rows& clauses,
                                  const Control& control, double seconds);

/// For `find_optimum`: a model if there is one. Throws `NotApplicable` after a fifth of a second's
/// work.
std::optional<Assignment> find_model(std::size_t variables, const Rows& clauses);

/// Each clause, and the clause of its negated literals. Both hold just if its literals differ.
Rows with_negations(const Rows& clauses);

/// Each set of variables, counted from 0, as the clause of their positive literals.
Rows positive_clauses(const Rows& sets);

}  // namespace reductio::internal
