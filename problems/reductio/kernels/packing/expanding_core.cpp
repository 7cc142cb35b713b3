#include "reductio/kernels/packing/expanding_core.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t most_states = 1 << 21;
constexpr std::size_t most_records = 1 << 23;
constexpr std::size_t steps_per_record = 64;

struct Item {
    Value profit;
    Value weight;
    int index;
};

constexpr auto denser = [](const Item& a, const Item& b) {
    return Wide{a.profit} * b.weight > Wide{b.profit} * a.weight;
};

/// The optimum with fractions allowed, rounded down, and how many items it takes whole.
struct Fractional {
    Wide profit = 0;
    Value whole = 0;
};

/// With `toll` taken off every profit. Linear time.
Fractional fractional(std::vector<Item> items, Value room, Value toll) {
    for (Item& item : items) item.profit -= toll;
    std::erase_if(items, [](const Item& item) { return item.profit <= 0; });
    Fractional result;
    std::span rest{items};
    while (!rest.empty()) {
        const auto half = rest.first((rest.size() + 1) / 2);
        std::ranges::nth_element(rest, half.end(), denser);
        Wide profit = 0;
        Value weight = 0;
        for (const Item& item : half) {
            profit += item.profit;
            weight += item.weight;
        }
        if (weight <= room) {
            room -= weight;
            result = {result.profit + profit, result.whole + std::ssize(half)};
            rest = rest.subspan(half.size());
        } else if (half.size() == 1) {
            return {result.profit + (profit * room / weight), result.whole};
        } else {
            rest = half;
        }
    }
    return result;
}

/// Starts from the densest items that fit, and lets ever more of those around the first that did
/// not change sides. The items are sorted, have positive numbers, and do not all fit.
class CoreSearch {
public:
    CoreSearch(const std::vector<Item>& items, Value capacity, Allowance& allowance)
        : items_{items}, capacity_{capacity}, allowance_{allowance} {
        for (; greedy_.weight + items[split_].weight <= capacity; ++split_) {
            greedy_.weight += items[split_].weight;
            greedy_.profit += items[split_].profit;
        }
        low_ = high_ = split_;
        states_ = {greedy_};
        const Item& pivot = items[split_];
        bound_ = greedy_.profit + (Wide{capacity - greedy_.weight} * pivot.profit / pivot.weight);

        State filled = greedy_;
        std::vector<int> added;
        for (int i = split_; i < std::ssize(items); ++i) {
            if (filled.weight + items[i].weight > capacity) continue;
            filled = flipped(filled, i);
            added.push_back(i);
        }
        best_ = {filled, 0, std::move(added)};
    }

    /// Adds the best choice, its profit and the bound to `filling`.
    void run(Filling& filling) {
        if (expand()) bound_ = profit();
        for (int i = 0; i < split_; ++i) filling.taken[items_[i].index] = 1;
        for (const int i : best_.others) filling.taken[items_[i].index] ^= 1;
        Record record = best_.state.record;
        for (std::size_t step = best_.steps; step-- > 0;) {
            filling.taken[items_[steps_[step]].index] ^=
                record.flips >> (step % steps_per_record) & 1;
            if (step > 0 && step % steps_per_record == 0) record = records_[record.earlier];
        }
        filling.profit += profit();
        filling.bound += bound_;
    }

private:
    /// Which of up to 64 steps changed an item's side, and where the steps before them are kept.
    struct Record {
        std::uint64_t flips = 0;
        std::size_t earlier = 0;
    };
    struct State {
        Value weight = 0;
        Value profit = 0;
        Record record{};
    };
    /// A state as of some step, with items outside the core that change sides as well.
    struct Best {
        State state{};
        std::size_t steps = 0;
        std::vector<int> others{};
    };

    [[nodiscard]] Value profit() const { return best_.state.profit; }

    [[nodiscard]] State flipped(State state, int i) const {
        const Value sign = i < split_ ? -1 : 1;
        state.weight += sign * items_[i].weight;
        state.profit += sign * items_[i].profit;
        return state;
    }

    /// What changing an item's side takes off the fractional optimum, times the pivot's weight.
    [[nodiscard]] Wide loss(int i) const {
        const Wide gain = (Wide{items_[i].profit} * items_[split_].weight) -
                          (Wide{items_[i].weight} * items_[split_].profit);
        return gain < 0 ? -gain : gain;
    }

    /// By how much `state` would beat the best choice if its room were filled, or its excess shed,
    /// at the density of `rate`; times that item's weight.
    [[nodiscard]] Wide margin(const State& state, const Item& rate) const {
        return (Wide{state.profit - profit() - 1} * rate.weight) +
               (Wide{capacity_ - state.weight} * rate.profit);
    }

    [[nodiscard]] bool promising(const State& state) const {
        const int next = state.weight <= capacity_ ? high_ : low_ - 1;
        return next >= 0 && next < std::ssize(items_) && margin(state, items_[next]) >= 0;
    }

    /// Returns whether the best choice is proven.
    bool expand() {
        const double begun = allowance_.used();
        double next_help = 1e4 + (100.0 * items_.size());
        bool counted = false;
        for (bool add = true; !states_.empty() && profit() < bound_; add = !add) {
            if (low_ == 0 && high_ == std::ssize(items_)) return true;
            if (!allowance_.spend(4)) return false;
            if (allowance_.used() - begun > next_help) {
                next_help *= 2;
                if (!std::exchange(counted, true)) bound_by_count();
                search_outside(1);
            }
            if (states_.size() > most_states / 2 || records_.size() > most_records) {
                if (!counted) bound_by_count();
                return search_outside(2) && search_outside(items_.size());
            }
            const int i = (add && high_ < std::ssize(items_)) || low_ == 0 ? high_++ : --low_;
            if (loss(i) <= margin(greedy_, items_[split_])) step(i);
        }
        return true;
    }

    /// Merges the states with their copies in which item `i` has changed sides. Weights and profits
    /// both ascend.
    void step(int i) {
        const std::size_t bit = steps_.size() % steps_per_record;
        if (bit == 0 && !steps_.empty()) {
            for (State& state : states_) {
                records_.push_back(state.record);
                state.record = {0, records_.size() - 1};
            }
        }
        steps_.push_back(i);
        merged_.clear();
        Value richest = -1;
        const auto keep = [&](const State& state) {
            if (state.profit <= richest) return;
            richest = state.profit;
            if (state.weight <= capacity_ && state.profit > profit())
                best_ = {state, steps_.size()};
            if (!merged_.empty() && merged_.back().weight == state.weight) merged_.pop_back();
            if (promising(state)) merged_.push_back(state);
        };
        auto plain = states_.begin();
        for (const State& state : states_) {
            State changed = flipped(state, i);
            changed.record.flips |= std::uint64_t{1} << bit;
            while (plain != states_.end() && plain->weight <= changed.weight) keep(*plain++);
            keep(changed);
        }
        std::for_each(plain, states_.end(), keep);
        allowance_.spend(4.0 * states_.size());
        states_.swap(merged_);
    }

    /// Tries each set of up to `most` items outside the core with the best state that fits it.
    /// Returns whether it got through them all.
    bool search_outside(std::size_t most) {
        std::vector<std::pair<Wide, int>> outside;
        for (int i = 0; i < std::ssize(items_); ++i) {
            if (i < low_ || i >= high_) outside.emplace_back(loss(i), i);
        }
        if (!sort_within(outside, std::less{}, allowance_)) return false;
        struct Level {
            std::size_t next;
            State change;
            Wide loss;
        };
        std::vector<Level> levels{{0, {}, 0}};
        std::vector<int> chosen;
        while (profit() < bound_) {
            if (!allowance_.spend(30)) return false;
            const Level top = levels.back();
            if (chosen.size() == most || top.next == outside.size() ||
                top.loss + outside[top.next].first > margin(greedy_, items_[split_])) {
                if (chosen.empty()) break;
                levels.pop_back();
                chosen.pop_back();
                continue;
            }
            const auto [lost, i] = outside[levels.back().next++];
            const State change = flipped(top.change, i);
            levels.push_back({top.next + 1, change, top.loss + lost});
            chosen.push_back(i);
            const auto beyond =
                std::ranges::upper_bound(states_, capacity_ - change.weight, {}, &State::weight);
            if (beyond == states_.begin()) continue;
            State state = *std::prev(beyond);
            state.profit += change.profit;
            if (state.profit > profit()) best_ = {state, steps_.size(), chosen};
        }
        return true;
    }

    /// A choice has at most `split_` items, or more. In the first case a toll on each item is
    /// refunded `split_` times, and in the second a subsidy is taken back `split_ + 1` times. Any
    /// amount gives a bound, and bisection finds a good one.
    void bound_by_count() {
        Wide either = profit();
        for (const Value sign : {1, -1}) {
            const Value count = sign > 0 ? split_ : split_ + 1;
            Wide least = bound_;
            for (Value low = 0, high = max_total; low <= high && least > either;) {
                if (!allowance_.spend(10.0 * items_.size())) return;
                const Value amount = std::midpoint(low, high);
                const Fractional relaxed = fractional(items_, capacity_, sign * amount);
                least = std::min(least, relaxed.profit + (Wide{sign * amount} * count));
                if ((relaxed.whole >= count) == (sign > 0)) {
                    low = amount + 1;
                } else {
                    high = amount - 1;
                }
            }
            either = std::max(either, least);
        }
        bound_ = static_cast<Value>(either);
    }

    const std::vector<Item>& items_;
    Value capacity_;
    Allowance& allowance_;
    /// The first item that does not fit, and the choice of those before it.
    int split_ = 0;
    State greedy_;
    /// The core is the items `low_ .. high_ - 1`.
    int low_ = 0;
    int high_ = 0;
    std::vector<int> steps_;
    std::vector<State> states_;
    std::vector<State> merged_;
    std::vector<Record> records_;
    Best best_;
    Value bound_ = 0;
};

}  // namespace

Filling best_filling(const std::vector<Value>& profits, const std::vector<Value>& weights,
                     Value capacity, Allowance& allowance) {
    Filling filling{Assignment(profits.size())};
    std::vector<Item> items;
    Value total = 0;
    Value divisor = 0;
    for (int i = 0; i < std::ssize(profits); ++i) {
        if (profits[i] == 0 || weights[i] > capacity) continue;
        if (weights[i] == 0) {
            filling.taken[i] = 1;
            filling.bound = filling.profit += profits[i];
            continue;
        }
        items.push_back({profits[i], weights[i], i});
        total += weights[i];
        if (divisor != 1) divisor = std::gcd(divisor, weights[i]);
    }
    allowance.spend(20.0 * items.size());
    if (total > capacity && sort_within(items, denser, allowance)) {
        CoreSearch{items, capacity - (capacity % divisor), allowance}.run(filling);
        return filling;
    }
    // Everything fits, or there is no time to sort.
    for (const Item& item : items) {
        filling.bound += item.profit;
        if (item.weight > capacity) continue;
        capacity -= item.weight;
        filling.taken[item.index] = 1;
        filling.profit += item.profit;
    }
    return filling;
}

}  // namespace reductio::internal
