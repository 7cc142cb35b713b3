#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "reductio/any/internal/local_laws.hpp"
#include "reductio/verify/internal/oracles.hpp"

namespace reductio::internal {

/// What the verifier knows of an instance's solutions, and its ways to learn more. Work is counted
/// in steps of about a nanosecond, so that no report depends on the clock.
class Survey {
public:
    /// Ends a search early. It is asked whenever the best solution improves.
    using Goal = std::function<bool()>;

    /// `rng` and `work` must outlive this object; all work is added to `work`.
    Survey(AnyInstance instance, Rng& rng, double& work);

    [[nodiscard]] const AnyInstance& instance() const { return instance_; }
    /// The solutions to test claims on.
    [[nodiscard]] const std::vector<Valued>& solutions() const { return solutions_; }
    [[nodiscard]] const std::optional<Valued>& best() const { return best_; }
    /// `solutions()` holds all there are.
    [[nodiscard]] bool listed() const { return listed_; }
    /// `best()` is optimal or, if it is absent, there is no solution.
    [[nodiscard]] bool exact() const { return exact_; }

    /// The instance as C++; empty if it is huge or not printable.
    [[nodiscard]] const std::string& text() const { return text_; }
    /// The work of judging one candidate.
    [[nodiscard]] double cost() const { return cost_; }
    /// Infinite if the problem has no `solutions()`.
    [[nodiscard]] double candidates() const { return candidates_; }
    [[nodiscard]] std::size_t digits() const { return space_ ? space_->radices.size() : 0; }
    /// Whether some candidates are no solutions, which leaves a search with no slope to follow.
    [[nodiscard]] bool constrained() const;

    /// How rare the best value is among the candidates that were judged, from 0 to 1. Steps go
    /// wrong on instances that leave them little choice.
    [[nodiscard]] double rarity() const;

    /// Adds a solution that was found elsewhere.
    void add(const Valued& solution);

    void list();
    /// Goes through all candidates like `list`, but keeps only the good ones and a few others.
    void scan(const Goal& goal = {});
    /// Judges random candidates, from the sparsest to the densest.
    void sample(std::size_t count);
    /// Calls the problem's `find_optimum`, if `oracles` allows.
    void ask(Oracles& oracles);
    /// Local search from the solutions that are known, which also walks up to the constraints.
    void search(std::size_t steps, const Goal& goal = {});

private:
    using Digits = std::vector<Value>;

    std::optional<AnyValue> visit(const Digits& digits);
    /// Whether `goal` is met by an improvement since the last call.
    bool reached(const Goal& goal);
    Digits random_digits(double zeros, bool from_top);
    Digits start(bool from_best);
    void change(Digits& digits, std::size_t place);
    bool climb(Digits digits, std::size_t steps, const Goal& goal);
    void drift(Digits digits, std::size_t steps);
    void squeeze(Digits digits, std::size_t steps);

    AnyInstance instance_;
    Sense sense_;
    Rng* rng_;
    double* work_;
    std::optional<Space<AnySolution>> space_;
    std::string text_;
    double candidates_;
    double cost_;

    std::vector<Valued> solutions_;
    std::optional<Valued> best_;
    bool listed_ = false;
    bool exact_ = false;
    bool improved_ = false;
    /// The candidates that were judged, and those among them with the best value.
    double visits_ = 0;
    double best_visits_ = 0;
    /// How many more solutions are kept that are worse than the best, and that tie with it.
    std::size_t room_ = 1000;
    std::size_t ties_ = 0;
    /// The digits of some solutions, with those of the best candidate that was visited last.
    std::vector<Digits> anchors_;
};

}  // namespace reductio::internal
