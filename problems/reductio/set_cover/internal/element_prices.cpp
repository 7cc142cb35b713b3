#include "reductio/set_cover/internal/element_prices.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace reductio::internal {
namespace {

/// The bound at some prices. Moves `shares` towards the sets of negative reduced cost by the
/// fraction `pull`, and `slopes` towards what those leave uncovered.
double relax(const SetCover& instance, const std::vector<double>& prices, double pull,
             std::vector<double>& shares, std::vector<double>& slopes) {
    double bound = std::reduce(prices.begin(), prices.end());
    for (double& slope : slopes) slope += pull * (1 - slope);
    for (std::size_t set = 0; set < shares.size(); ++set) {
        const auto elements = instance.sets()[set];
        auto reduced = static_cast<double>(instance.costs()[set]);
        for (const int element : elements) reduced -= prices[element];
        shares[set] = shares[set] < 1e-30 ? 0 : shares[set] * (1 - pull);
        if (reduced >= 0) continue;
        bound += reduced;
        shares[set] += pull;
        for (const int element : elements) slopes[element] -= pull;
    }
    return bound;
}

}  // namespace

PricedBound::PricedBound(const SetCover& instance, const std::vector<double>& prices) {
    std::vector<Wide> whole;
    whole.reserve(prices.size());
    for (const double price : prices) {
        total +=
            whole.emplace_back(static_cast<Wide>(price > 0 ? std::min(price, 0x1p61) * scale : 0));
    }
    reduced_costs.reserve(instance.sets().size());
    for (const auto elements : instance.sets()) {
        Wide reduced = Wide{instance.costs()[reduced_costs.size()]} * scale;
        for (const int element : elements) reduced -= whole[element];
        total += std::min<Wide>(reduced_costs.emplace_back(reduced), 0);
    }
}

Value PricedBound::bound(Wide extra) const {
    return static_cast<Value>(std::clamp<Wide>(ceil_div<Wide>(total + extra, scale), 0, max_total));
}

std::vector<double> first_prices(const SetCover& instance) {
    std::vector<double> prices(instance.element_count(), HUGE_VAL);
    for (std::size_t set = 0; set < instance.sets().size(); ++set) {
        const auto elements = instance.sets()[set];
        for (const int element : elements) {
            prices[element] = std::min(
                prices[element], static_cast<double>(instance.costs()[set]) / elements.size());
        }
    }
    return prices;
}

std::vector<double> tune_prices(const SetCover& instance, std::vector<double>& prices, Value known,
                                int steps, Allowance& allowance) {
    std::vector<double> shares(instance.sets().size());
    std::vector<double> slopes(prices.size());
    std::vector<double> trial(prices.size());
    const double work =
        (0.5 * instance.sets().entries().size()) + (2.0 * (shares.size() + prices.size()));
    const auto target = static_cast<double>(known);
    double best = relax(instance, prices, 1, shares, slopes);
    double pace = 0.1;
    for (int step = 0;
         step < steps && best < target - 0.999 && pace > 1e-5 && allowance.spend(work); ++step) {
        double norm = 1e-9;
        for (std::size_t i = 0; i < prices.size(); ++i) {
            if (prices[i] > 0 || slopes[i] > 0) norm += slopes[i] * slopes[i];
        }
        const double length = pace * (target - best) / norm;
        for (std::size_t i = 0; i < prices.size(); ++i)
            trial[i] = std::max(0.0, prices[i] + (length * slopes[i]));
        const double pull = std::max(0.02, 1.0 / (step + 6));
        if (const double bound = relax(instance, trial, pull, shares, slopes); bound > best) {
            best = bound;
            prices.swap(trial);
            pace = std::min(2.0, pace * 1.2);
        } else {
            pace *= 0.96;
        }
    }
    return shares;
}

}  // namespace reductio::internal
