#include "reductio/reductions/knapsack/knapsack_round_profits.hpp"

#include <algorithm>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/packing/expanding_core.hpp"
#include "reductio/reductions/gadgets.hpp"

namespace reductio {

Estimate KnapsackRoundProfits::estimate(const Shape& source) const {
    return {.target = source,
            .ratio = gadgets::stretched_ratio(Sense::maximize, 0, 1 - Control{}.epsilon),
            .tightness = 0.9,
            .seconds = 5e-7 * source.items};
}

Reduced<Knapsack, Knapsack> KnapsackRoundProfits::apply(const Knapsack& source,
                                                        const Control& control) const {
    // An item that cannot fit must not set the unit.
    std::vector<Value> profits = source.profits();
    for (std::size_t i = 0; i < profits.size(); ++i) {
        if (source.weights()[i] > source.capacity()) profits[i] = 0;
    }
    const auto greedily = [&](const std::vector<Value>& worths) {
        Allowance sorting{control, 400.0 * worths.size()};
        return internal::best_filling(worths, source.weights(), source.capacity(), sorting);
    };
    const Value most_items =
        std::max<Value>(1, greedily(std::vector<Value>(profits.size(), 1)).bound);
    Value reached = greedily(profits).profit;
    for (const Value profit : profits) reached = std::max(reached, profit);

    const long double allowed = std::min(control.epsilon, 1.0) * static_cast<long double>(reached);
    const Value unit = std::max<Value>(1, static_cast<Value>(allowed) / most_items);
    Value loss = 0;
    for (Value& profit : profits) {
        loss += profit % unit;
        profit /= unit;
    }
    loss = std::min(loss, (unit - 1) * most_items);

    const auto scaled = [unit](Value extra) {
        return [=](Value rounded) {
            return static_cast<Value>(
                std::clamp<Wide>((Wide{unit} * rounded) + extra, 0, max_total));
        };
    };
    Law<Knapsack, Knapsack> law;
    law.value = scaled(0);
    law.lifted = Fit::no_worse;
    law.bound = scaled(loss);
    law.optimality = loss == 0;
    law.ratio = gadgets::stretched_ratio(
        Sense::maximize, 0, loss == 0 ? 1 : static_cast<long double>(reached - loss) / reached);
    return {Knapsack{std::move(profits), source.weights(), source.capacity()}, law, same_solution,
            same_solution};
}

}  // namespace reductio
