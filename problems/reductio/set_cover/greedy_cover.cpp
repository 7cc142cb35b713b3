#include "reductio/set_cover/greedy_cover.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio {
namespace {

/// Rounded up by more than the error of the sum.
double harmonic(std::size_t count) {
    long double sum = 1;
    for (std::size_t k = 2; k <= count; ++k) sum += 1.0L / k;
    return count < 3 ? static_cast<double>(sum) : static_cast<double>(sum * (1 + 1e-9L));
}

/// A set, with what it added when it was last looked at. That never rises.
struct Bid {
    Value cost;
    int adds;
    int set;

    /// The best bid is the greatest.
    bool operator<(const Bid& other) const {
        return std::pair{Wide{cost} * other.adds, set} >
               std::pair{Wide{other.cost} * adds, other.set};
    }
};

}  // namespace

Forecast GreedyCover::forecast(const Shape& shape) const {
    return {.seconds = 1e-6 + (2e-8 * shape.entries) + (3e-7 * shape.items),
            .guarantee = Guarantee{1 + std::log(std::max(shape.groups, 1.0))}};
}

Outcome<SetCover> GreedyCover::run(const SetCover& instance,
                                   const Context<SetCover>& context) const {
    const Rows& sets = instance.sets();
    for (const auto holding : instance.holders()) {
        if (holding.empty()) return {.complete = true};
    }
    std::vector<int> covers(instance.element_count());
    const auto bare = [&](int element) { return covers[element] == 0; };
    std::size_t left = covers.size();
    std::vector<int> chosen;
    const auto take = [&](int set) {
        chosen.push_back(set);
        for (const int element : sets[set]) left -= covers[element]++ == 0 ? 1 : 0;
    };

    std::vector<Bid> bids;
    for (int set = 0; std::cmp_less(set, sets.size()); ++set) {
        if (!sets[set].empty())
            bids.push_back({instance.costs()[set], static_cast<int>(sets[set].size()), set});
    }
    std::make_heap(bids.begin(), bids.end());
    Allowance allowance{context};
    while (left > 0 && allowance.spend(50.0 + sets[bids.front().set].size())) {
        std::pop_heap(bids.begin(), bids.end());
        Bid& bid = bids.back();
        const auto adds = static_cast<int>(std::ranges::count_if(sets[bid.set], bare));
        if (adds == bid.adds) take(bid.set);
        if (adds == std::exchange(bid.adds, adds) || adds == 0) {
            bids.pop_back();
        } else {
            std::push_heap(bids.begin(), bids.end());
        }
    }
    Outcome<SetCover> outcome{.solution = Assignment(sets.size())};
    if (left == 0) outcome.guarantee = Guarantee{harmonic(sets.widest())};
    for (int element = 0; element < std::ssize(covers); ++element) {
        if (bare(element)) take(instance.holders()[element].front());
    }

    sort_within(
        chosen, [&](int a, int b) { return instance.costs()[a] > instance.costs()[b]; }, allowance);
    for (const int set : chosen) {
        if (std::ranges::any_of(sets[set], [&](int element) { return covers[element] == 1; })) {
            (*outcome.solution)[set] = 1;
        } else {
            for (const int element : sets[set]) --covers[element];
        }
    }
    return outcome;
}

}  // namespace reductio
