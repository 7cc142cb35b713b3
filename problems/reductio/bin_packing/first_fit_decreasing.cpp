#include "reductio/bin_packing/first_fit_decreasing.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "reductio/bin_packing/internal/packings.hpp"
#include "reductio/core/arithmetic.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio {
namespace {

using Sized = std::vector<std::pair<Value, int>>;

/// Each large item, one above half the capacity, has its own bin. The small items of some size or
/// more share only the room of those bins that one of them fits into. `items` descend.
Value martello_toth_bound(const Sized& items, Value capacity) {
    const auto large =
        std::ranges::count_if(items, [&](const auto& item) { return 2 * item.first > capacity; });
    Value excess = 0;
    Value most = 0;
    auto roomiest = large;
    for (auto small = large; small < std::ssize(items); ++small) {
        const Value size = items[small].first;
        for (; roomiest > 0 && capacity - items[roomiest - 1].first >= size; --roomiest) {
            excess -= capacity - items[roomiest - 1].first;
        }
        excess += size;
        most = std::max(most, excess);
    }
    return std::max<Value>(1, large + (most == 0 ? 0 : ceil_div(most, capacity)));
}

}  // namespace

Forecast FirstFitDecreasing::forecast(const Shape& shape) const {
    return {.seconds = 1e-6 + (3e-7 * shape.items), .guarantee = Guarantee{1.5}};
}

Outcome<BinPacking> FirstFitDecreasing::run(const BinPacking& instance,
                                            const Context<BinPacking>& context) const {
    const Value capacity = instance.capacity();
    if (instance.item_count() == 0) return {.solution = Assignment{}, .complete = true};
    if (std::ranges::max(instance.sizes()) > capacity) return {.complete = true};
    Sized items;
    for (const Value size : instance.sizes())
        items.emplace_back(size, static_cast<int>(items.size()));
    Allowance allowance{context};
    Outcome<BinPacking> outcome{.solution = Assignment(items.size())};
    if (sort_within(items, std::greater{}, allowance)) {
        outcome.bound = martello_toth_bound(items, capacity);
    } else {
        const Value total = std::reduce(instance.sizes().begin(), instance.sizes().end());
        outcome.bound = ceil_div(total, std::max<Value>(capacity, 1));
    }

    // A tournament over the bins, in which each node has the most room below it.
    const std::size_t leaves = std::bit_ceil(items.size());
    std::vector<Value> room(2 * leaves, capacity);
    int last = 0;
    for (const auto& [size, item] : items) {
        if (!allowance.spend(40)) {
            last += room[leaves + last] < size ? 1 : 0;
            room[leaves + last] -= size;
            (*outcome.solution)[item] = last;
            continue;
        }
        std::size_t node = 1;
        while (node < leaves) node = (2 * node) + (room[2 * node] < size ? 1 : 0);
        last = std::max(last, (*outcome.solution)[item] = static_cast<int>(node - leaves));
        room[node] -= size;
        while ((node /= 2) > 0) room[node] = std::max(room[2 * node], room[(2 * node) + 1]);
    }
    if (!allowance.over()) outcome.guarantee = Guarantee{1.5};
    outcome.complete = outcome.bound == last + 1;
    return outcome;
}

Outcome<BinPacking> internal::first_packing(const BinPacking& instance,
                                            const Context<BinPacking>& context) {
    Outcome<BinPacking> outcome = FirstFitDecreasing{}.run(instance, context);
    if (!outcome.solution) return outcome;
    if (context.start && instance.evaluate(*context.start) < instance.evaluate(*outcome.solution)) {
        outcome.solution = context.start;
        outcome.complete = outcome.bound == instance.evaluate(*context.start);
    }
    return outcome;
}

}  // namespace reductio
