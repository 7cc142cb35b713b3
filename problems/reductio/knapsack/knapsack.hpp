#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

class Generator;

/// Choose items of greatest total profit whose weights add up to the capacity at most. A solution
/// has a 0 or 1 for each item. Immutable; copies share the items.
class Knapsack {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "knapsack";
    static constexpr Sense sense = Sense::maximize;

    /// Throws `InvalidInstance` for a negative number or lists of unequal length, and `Overflow` if
    /// the capacity or the total of a list is above `max_total`.
    Knapsack(std::vector<Value> profits, std::vector<Value> weights, Value capacity);

    [[nodiscard]] std::size_t item_count() const noexcept { return profits_->size(); }
    [[nodiscard]] const std::vector<Value>& profits() const noexcept { return *profits_; }
    [[nodiscard]] const std::vector<Value>& weights() const noexcept { return *weights_; }
    [[nodiscard]] Value capacity() const noexcept { return capacity_; }

    [[nodiscard]] bool feasible(const Assignment& taken) const;
    [[nodiscard]] Value evaluate(const Assignment& taken) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(item_count(), 2); }
    /// By `ExpandingCore`, with little effort.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// One group holds all items.
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static Knapsack generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const Knapsack& a, const Knapsack& b) {
        return a.capacity_ == b.capacity_ && a.profits() == b.profits() &&
               a.weights() == b.weights();
    }

private:
    std::shared_ptr<const std::vector<Value>> profits_;
    std::shared_ptr<const std::vector<Value>> weights_;
    Value capacity_;
};

}  // namespace reductio
