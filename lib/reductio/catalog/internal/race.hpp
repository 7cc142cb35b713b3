#pragma once

#include <optional>

#include "reductio/catalog/internal/standings.hpp"

namespace reductio::internal {

/// How the planner spends its budget on one instance: heats that grow eightfold find the routes
/// that lead in value and in bound, and the finals give the rest to those.
///
/// The budget is the time limit or, without one, three standard runs. Seconds then stand for shares
/// of fixed work and no clock is read, so a seed gives one answer.
class Race {
public:
    /// Both must outlive this object, and the runner must have its routes.
    Race(Runner& runner, const Control& control, Sense sense);

    /// Runs the exact routes that state a time about linear in the instance.
    void prove_directly() { prove_surely(linear_seconds()); }
    void run();

    [[nodiscard]] const Standings& standings() const { return standings_; }
    [[nodiscard]] double linear_seconds() const { return 3e-4 + (1e-5 * size_); }
    [[nodiscard]] Place guarantor() const { return standings_.guarantor(budget_ / 10); }
    /// The challengers of the last heat, as things stand.
    [[nodiscard]] Places rivals() const;

private:
    [[nodiscard]] Control slice(double seconds) const;
    [[nodiscard]] double seconds_left() const;
    /// Whether the leading prover will run to its end once the budget is spent.
    [[nodiscard]] bool wants_proof() const;

    void prove_surely(double seconds);
    void try_special_cases(double seconds);
    void trial(std::size_t place, double seconds, bool fresh);
    void heat(double seconds, bool last);
    void search(double seconds);
    void bound(double kept);
    void finals();
    void prove_at_length();

    Runner* runner_;
    const Control* control_;
    Standings standings_;
    double size_;
    /// The seconds that stand for a standard run.
    double standard_;
    double budget_;
    /// Of the heats and the finals, where those go by the clock.
    std::optional<Clock::time_point> end_;
};

}  // namespace reductio::internal
