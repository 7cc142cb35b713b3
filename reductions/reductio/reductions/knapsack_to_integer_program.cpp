#include "reductio/reductions/knapsack_to_integer_program.hpp"

#include "reductio/internal/subset_program.hpp"

namespace reductio {

Estimate KnapsackToIntegerProgram::estimate(const Shape& source) const {
    return {.target = source};
}

Reduced<Knapsack, IntegerProgram> KnapsackToIntegerProgram::apply(const Knapsack& source) const {
    Model model;
    const auto take = model.binaries("take", source.item_count());
    model.require(take.dot(source.weights()) <= source.capacity());
    model.maximize(take.dot(source.profits()));
    return internal::subset_program<Knapsack>(model);
}

}  // namespace reductio
