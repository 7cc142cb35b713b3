#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "reductio/catalog/internal/runner.hpp"

namespace reductio::internal {

/// The planner's policy on one instance: heats that grow eightfold find the routes that lead in
/// value and in bound, and the rest of the budget goes to those two.
///
/// The budget is the time limit or, without one, three standard runs. Seconds then stand for shares
/// of fixed work and no clock is read, so a seed gives one answer.
class Race {
public:
    /// A place in `Routes::open`.
    using Place = std::optional<std::size_t>;

    /// Both must outlive this object, and the runner must have its routes.
    Race(Runner& runner, const Control& control, Sense sense);

    /// Runs the exact routes that state a time about linear in the instance.
    void prove_directly();
    void run();

    // The routes that lead so far. Before any has run, they are the nearest of their kind.
    [[nodiscard]] Place sure_proof(double seconds) const;
    [[nodiscard]] Place finder() const;
    [[nodiscard]] Place prover() const;
    [[nodiscard]] Place bounder() const;
    [[nodiscard]] Place guarantor() const;
    /// Those that the last heat would try beside the finder and the prover.
    [[nodiscard]] std::vector<std::size_t> rivals() const;
    [[nodiscard]] double linear_seconds() const;

private:
    /// What a route has shown.
    struct Record {
        Runner::Result best{};
        int runs = 0;
        /// The trials that were long enough, and left it far behind or no further than before.
        int strikes = 0;
        /// Of its last run: it came further than before, and it closed much of its gap.
        bool gained = false;
        bool fast = false;
        /// It has declined, or has done all that it can.
        bool over = false;
    };

    template <class Wanted>
    [[nodiscard]] Place nearest(const Wanted& wanted) const;
    template <class Wanted>
    [[nodiscard]] Place best_bound(const Wanted& wanted) const;
    [[nodiscard]] const Candidate& route(std::size_t place) const;
    [[nodiscard]] bool open(std::size_t place) const;
    [[nodiscard]] bool one_pass(std::size_t place) const;
    [[nodiscard]] double need(std::size_t place) const;
    [[nodiscard]] bool near(const AnyValue& bound) const;
    [[nodiscard]] std::vector<std::size_t> challengers(double seconds, bool last) const;
    [[nodiscard]] Control slice(double seconds) const;
    [[nodiscard]] double seconds_left() const;

    bool attempt(Place place, const Control& control, bool fresh = false);
    void prove_surely(double seconds);
    void try_special_cases(double seconds);
    void heat(double seconds, bool last);
    void trial(std::size_t place, double seconds, bool fresh);
    [[nodiscard]] std::vector<std::size_t> for_the_bound() const;
    [[nodiscard]] std::vector<std::size_t> second_chances(
        const std::vector<std::size_t>& leaders) const;
    void search(double seconds);
    void bound(double kept);
    void finals();
    void prove_at_length();

    Runner* runner_;
    const Control* control_;
    Sense sense_;
    double size_;
    /// The seconds that stand for a standard run.
    double standard_;
    double budget_;
    /// Of the race and its finals, where those go by the clock.
    std::optional<Clock::time_point> end_;
    std::vector<Record> records_;
};

}  // namespace reductio::internal
