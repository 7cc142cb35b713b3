#include "reductio/allocation/internal/objective.hpp"

#include <algorithm>
#include <numeric>

namespace reductio::internal {

Value level_of(const Allocation& instance, std::span<const Value> makespans) {
    const Allocation::Data& data = instance.data();
    if (data.objective == Combine::worst)
        return makespans.empty() ? 0 : std::ranges::max(makespans);
    if (!data.tail) return data.shift;
    std::vector<int> order(makespans.size());
    std::iota(order.begin(), order.end(), 0);
    // A weighted selection: the level is among `first` to `last`, and `left` is still to count.
    Value left = *data.tail;
    for (auto first = order.begin(), last = order.end(); first != last;) {
        const auto middle = first + ((last - first) / 2);
        std::nth_element(first, middle, last,
                         [&](int a, int b) { return makespans[a] > makespans[b]; });
        Value higher = 0;
        for (auto at = first; at != middle; ++at)
            higher = std::min(higher + data.weights[*at], left);
        if (higher == left) {
            last = middle;
            continue;
        }
        left -= higher + data.weights[*middle];
        if (left <= 0) return makespans[*middle];
        first = middle + 1;
    }
    return 0;
}

std::vector<Value> counts_at(const Allocation& instance, std::span<const Value> makespans) {
    const Allocation::Data& data = instance.data();
    const Value level = level_of(instance, makespans);
    std::vector<Value> counts(makespans.size());
    Value left = data.objective == Combine::worst ? 1 : data.tail.value_or(0);
    for (std::size_t scenario = 0; scenario < counts.size(); ++scenario) {
        if (makespans[scenario] > level) left -= counts[scenario] = data.weights[scenario];
    }
    const bool limited = data.objective == Combine::worst || data.tail;
    for (std::size_t scenario = 0; scenario < counts.size(); ++scenario) {
        if (makespans[scenario] != level) continue;
        counts[scenario] =
            limited ? std::min(left, data.weights[scenario]) : data.weights[scenario];
        if (limited) left -= counts[scenario];
    }
    return counts;
}

Value objective_of(const Allocation& instance, std::span<const Value> makespans) {
    const Allocation::Data& data = instance.data();
    const Value level = level_of(instance, makespans);
    if (data.objective == Combine::worst) return level;
    Value value = data.tail.value_or(0) * level;
    for (std::size_t scenario = 0; scenario < makespans.size(); ++scenario)
        value += data.weights[scenario] * std::max<Value>(makespans[scenario] - level, 0);
    return value;
}

std::string objective_name(const Allocation& instance) {
    const Allocation::Data& data = instance.data();
    if (data.objective == Combine::worst) return "worst";
    if (data.tail) return "tail";
    return data.shift > 0 ? "overtime" : "sum";
}

}  // namespace reductio::internal
