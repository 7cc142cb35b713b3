#pragma once

#include <functional>
#include <optional>

#include "reductio/any/internal/steps.hpp"
#include "reductio/core/claim.hpp"

namespace reductio::internal {

/// Whether `a` is the stronger promise. A sure one beats one in expectation.
bool stronger(Sense sense, const Guarantee& a, const Guarantee& b);

/// Adds to the entry of the same chain, or makes one.
void add_spent(std::vector<Spent>& all, const Spent& more);

/// The best solution, bound and guarantee over several runs on one instance.
class Incumbent {
public:
    using Run = std::function<Outcome<AnyInstance>(const Context<AnyInstance>&)>;

    /// Both must outlive this object. The start solution of `context` is the first incumbent.
    Incumbent(const AnyInstance& instance, const Context<AnyInstance>& context);

    /// Runs `solver` from the best solution so far, and stops it when value and bound meet.
    void run(const AnySolver& solver, const Control& control);
    void run(const Run& run, const Control& control);

    /// Whether nothing is left to prove.
    [[nodiscard]] bool settled() const;

    [[nodiscard]] const std::optional<AnyValue>& value() const { return value_; }
    [[nodiscard]] const std::optional<AnyValue>& bound() const { return best_.bound; }
    [[nodiscard]] Outcome<AnyInstance> outcome() const;

private:
    void merge(Outcome<AnyInstance> outcome);

    const AnyInstance* instance_;
    const Context<AnyInstance>* context_;
    Sense sense_;
    Outcome<AnyInstance> best_;
    std::optional<AnyValue> value_;
    int solution_run_ = 0;
    int bound_run_ = 0;
    int runs_ = 0;
};

}  // namespace reductio::internal
