#include "reductio/knapsack/knapsack.hpp"

#include <utility>

#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/knapsack/expanding_core.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

Knapsack::Knapsack(std::vector<Value> profits, std::vector<Value> weights, Value capacity)
    : profits_{std::make_shared<const std::vector<Value>>(std::move(profits))},
      weights_{std::make_shared<const std::vector<Value>>(std::move(weights))},
      capacity_{capacity} {
    if (profits_->size() != weights_->size()) {
        throw InvalidInstance{"there are " + std::to_string(profits_->size()) + " profits, but " +
                              std::to_string(weights_->size()) + " weights"};
    }
    internal::check_amounts(*profits_, "the profit of item");
    internal::check_amounts(*weights_, "the weight of item");
    internal::check_capacity(capacity);
}

bool Knapsack::feasible(const Assignment& taken) const {
    return internal::total_taken(weights(), taken) <= capacity_;
}

Value Knapsack::evaluate(const Assignment& taken) const {
    return internal::total_taken(profits(), taken);
}

std::optional<Assignment> Knapsack::find_optimum() const {
    return quick_optimum(ExpandingCore{}, *this);
}

Shape Knapsack::shape() const {
    const auto items = static_cast<double>(item_count());
    return {items, 2, 1, items, items};
}

Knapsack Knapsack::generate(Generator& generator) {
    const auto items = generator.list(
        0, generator.scaled(8), [&] { return std::pair{generator.number(), generator.number()}; });
    std::vector<Value> profits;
    std::vector<Value> weights;
    // A capacity near the weight of some of the items makes the choice matter.
    Value capacity = generator.number();
    for (const auto& [profit, weight] : items) {
        profits.push_back(profit);
        weights.push_back(weight);
        if (generator.flip()) capacity = checked_add(capacity, weight);
    }
    return {std::move(profits), std::move(weights), capacity};
}

}  // namespace reductio
