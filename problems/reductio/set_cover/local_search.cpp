#include "reductio/set_cover/local_search.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <utility>

#include "reductio/kernels/graphs/components.hpp"
#include "reductio/search/index_set.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/set_cover/greedy_cover.hpp"
#include "reductio/set_cover/internal/element_prices.hpp"

namespace reductio {
namespace {

double standard_work(double entries) {
    return std::min(3e8, 20 * entries * std::min(entries, 500.0)) + (400 * entries);
}

/// Row weighting. A set's score is the weight that it alone covers if it is taken, and that it
/// would add if it is not.
class WeightedSearch {
public:
    WeightedSearch(const SetCover& instance, const std::vector<int>& cover, Rng& rng,
                   Allowance& allowance)
        : instance_{instance},
          rng_{rng},
          allowance_{allowance},
          elements_(instance.element_count()),
          bare_{instance.element_count()},
          taken_{instance.sets().size()} {
        for (int element = 0; element < std::ssize(elements_); ++element) bare_.insert(element);
        for (const auto set : instance.sets()) {
            sets_.push_back({std::ssize(set),
                             1 / (1e-9 + static_cast<double>(instance.costs()[sets_.size()]))});
        }
        for (const int set : cover) add(set);
    }

    /// Searches until the allowance has used `until`, or the cost meets `bound`. Returns the
    /// cheapest cover seen.
    std::vector<int> run(double until, Value bound, const Context<SetCover>& context) {
        std::vector<int> best = taken_.members();
        Value best_cost = cost_;
        int newest = -1;
        while (best_cost > bound && allowance_.spend(20) && allowance_.used() < until) {
            ++step_;
            while (cost_ >= best_cost) remove(cheapest_to_remove(newest));
            if (bare_.empty()) {
                best = taken_.members();
                allowance_.spend(0.2 * best.size());
                context.found(best_cost = cost_);
                continue;
            }
            for (const int element : bare_.members()) {
                ++elements_[element].weight;
                credit(element, 1);
            }
            add(newest = best_to_add(bare_.members()[rng_.below(bare_.size())]));
        }
        return best;
    }

private:
    struct Element {
        Value weight = 1;
        int covers = 0;
        /// The exclusive or of the taken sets that hold it.
        int holders = 0;
    };
    struct Set {
        Value score;
        double per_cost;
        std::int64_t moved = -10;
    };

    [[nodiscard]] double merit(int set) const {
        return static_cast<double>(sets_[set].score) * sets_[set].per_cost;
    }

    void credit(int element, Value weight) {
        const auto holders = instance_.holders()[element];
        for (const int set : holders) sets_[set].score += weight;
        allowance_.spend(2 + (0.5 * holders.size()));
    }

    void add(int set) {
        const Value score = sets_[set].score;
        for (const int index : instance_.sets()[set]) {
            Element& element = elements_[index];
            if (element.covers == 1) sets_[element.holders].score -= element.weight;
            if (element.covers++ == 0) {
                bare_.erase(index);
                credit(index, -element.weight);
            }
            element.holders ^= set;
        }
        taken_.insert(set);
        moved(set, score, 1);
    }

    void remove(int set) {
        const Value score = sets_[set].score;
        for (const int index : instance_.sets()[set]) {
            Element& element = elements_[index];
            element.holders ^= set;
            if (--element.covers == 0) {
                bare_.insert(index);
                credit(index, element.weight);
            }
            if (element.covers == 1) sets_[element.holders].score += element.weight;
        }
        taken_.erase(set);
        moved(set, score, -1);
    }

    void moved(int set, Value score, Value sign) {
        sets_[set].score = score;
        sets_[set].moved = step_;
        cost_ += sign * instance_.costs()[set];
        allowance_.spend(3.0 * instance_.sets()[set].size());
    }

    /// Ties go to the set that has rested longest. A large cover is sampled.
    int cheapest_to_remove(int newest) {
        constexpr std::size_t sample = 200;
        const auto& taken = taken_.members();
        const auto key = [&](int set) {
            return std::pair{set == newest ? HUGE_VAL : merit(set), sets_[set].moved};
        };
        int best = taken[rng_.below(taken.size())];
        auto least = key(best);
        for (std::size_t i = 0; i < std::min(sample, taken.size()); ++i) {
            const int set = taken[taken.size() > sample ? rng_.below(taken.size()) : i];
            if (key(set) < least) least = key(best = set);
        }
        allowance_.spend(std::min(sample, taken.size()));
        return best;
    }

    int best_to_add(int element) {
        const std::int64_t rested = step_ - 1 - rng_.below(3);
        return std::ranges::max(instance_.holders()[element], {}, [&](int set) {
            return std::pair{sets_[set].moved > rested ? 0 : merit(set), -sets_[set].moved};
        });
    }

    const SetCover& instance_;
    Rng& rng_;
    Allowance& allowance_;
    std::vector<Element> elements_;
    std::vector<Set> sets_;
    IndexSet bare_;
    IndexSet taken_;
    Value cost_ = 0;
    std::int64_t step_ = 0;
};

/// The sets of `cover`, and for each element the `width` of least reduced cost, but for those that
/// no cheaper cover has.
std::vector<int> core_of(const SetCover& instance, const internal::PricedBound& priced,
                         const Assignment& cover, std::size_t width) {
    const Value cost = instance.evaluate(cover);
    Assignment wanted(cover.size());
    std::vector<int> holders;
    for (const auto holding : instance.holders()) {
        holders.assign(holding.begin(), holding.end());
        const auto last = holders.begin() + std::min(width, holders.size());
        std::ranges::nth_element(holders, last, {},
                                 [&](int set) { return priced.reduced_costs[set]; });
        std::for_each(holders.begin(), last, [&](int set) { wanted[set] = 1; });
    }
    std::vector<int> core;
    for (int set = 0; set < std::ssize(cover); ++set) {
        if (cover[set] == 1 || (wanted[set] == 1 && priced.bound(priced.reduced_costs[set]) < cost))
            core.push_back(set);
    }
    return core;
}

}  // namespace

Outcome<SetCover> LocalSearch<SetCover>::run(const SetCover& instance,
                                             const Context<SetCover>& context) const {
    Outcome<SetCover> outcome = GreedyCover{}.run(instance, context);
    if (!outcome.solution || context.stopped()) return outcome;
    Assignment& cover = *outcome.solution;
    if (context.start && instance.evaluate(*context.start) < instance.evaluate(cover))
        cover = *context.start;
    context.found(instance.evaluate(cover));

    const auto entries = static_cast<double>(instance.sets().entries().size());
    const Control part = context.share(0.4);
    auto tuning = Allowance::of_search(part, standard_work(entries));
    std::vector<double> prices = internal::first_prices(instance);
    internal::tune_prices(instance, prices, instance.evaluate(cover), 2000, tuning);
    const internal::PricedBound priced{instance, prices};
    context.proved(*(outcome.bound = priced.bound()));

    Rng rng{context.seed, context.start ? 1U : 0U};
    auto allowance = Allowance::of_search(context, standard_work(entries));
    // Narrow cores suit unequal costs and wide ones equal costs, so they take turns.
    constexpr std::array<std::size_t, 3> widths{5, 12, SIZE_MAX};
    for (std::size_t round = 0;
         instance.evaluate(cover) > *outcome.bound && allowance.spend(10 * entries); ++round) {
        const std::vector<int> core =
            core_of(instance, priced, cover, widths[round % widths.size()]);
        Rows sets;
        std::vector<int> taken;
        for (const int set : core) {
            if (cover[set] == 1) taken.push_back(static_cast<int>(sets.size()));
            sets.push_back(instance.sets()[set]);
        }
        if (context.stopped()) break;
        const SetCover narrow{instance.element_count(), std::move(sets),
                              internal::pick(instance.costs(), core)};
        const double until = (1.4 * allowance.used()) + (standard_work(entries) / 30);
        taken = WeightedSearch{narrow, taken, rng, allowance}.run(until, *outcome.bound, context);
        std::ranges::fill(cover, 0);
        for (const int set : taken) cover[core[set]] = 1;
    }
    return outcome;
}

}  // namespace reductio
