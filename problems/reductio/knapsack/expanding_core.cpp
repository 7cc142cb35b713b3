#include "reductio/knapsack/expanding_core.hpp"

#include <utility>

#include "reductio/kernels/packing/expanding_core.hpp"

namespace reductio {

Forecast ExpandingCore::forecast(const Shape& shape) const {
    return {.seconds = 2e-6 + (5e-7 * shape.items), .exact = true, .solution_quality = 1};
}

Outcome<Knapsack> ExpandingCore::run(const Knapsack& instance,
                                     const Context<Knapsack>& context) const {
    auto allowance = Allowance::of_proof(context, 5e8 + (4e3 * instance.item_count()));
    internal::Filling filling = internal::best_filling(instance.profits(), instance.weights(),
                                                       instance.capacity(), allowance);
    return {.solution = std::move(filling.taken),
            .bound = filling.bound,
            .complete = filling.profit == filling.bound};
}

}  // namespace reductio
