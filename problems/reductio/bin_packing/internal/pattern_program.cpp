#include "reductio/bin_packing/internal/pattern_program.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/packing/expanding_core.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {
namespace {
constexpr double tolerance = 1e-7;
}

PatternProgram::PatternProgram(std::vector<Value> sizes, Value capacity, Allowance& allowance)
    : sizes_{std::move(sizes)}, capacity_{capacity}, allowance_{allowance} {}

Value PatternProgram::solve(const std::vector<Value>& demands, Value enough) {
    const int count = static_cast<int>(sizes_.size());
    demands_ = demands;
    for (Pattern& pattern : known_) {
        for (Share& share : pattern) share.count = std::min(share.count, demands[share.size]);
    }
    basis_.clear();
    inverse_.assign(count, std::vector<double>(count));
    prices_.assign(count, 0);
    // Slightly unequal demands keep the method from stalling at a degenerate vertex.
    Rng shake{1};
    for (int size = 0; size < count; ++size) {
        const Value most = std::min(demands[size], capacity_ / sizes_[size]);
        if (most == 0) {
            basis_.push_back({{}, HUGE_VAL});
            continue;
        }
        prices_[size] = inverse_[size][size] = 1.0 / static_cast<double>(most);
        basis_.push_back(
            {{{size, most}},
             (static_cast<double>(demands[size]) - (1e-7 * shake.uniform())) * prices_[size]});
    }

    Value volume = 0;
    for (int size = 0; size < count; ++size) volume += sizes_[size] * demands[size];
    Value bound = ceil_div(volume, capacity_);
    for (int pivots = 200 * (count + 10); pivots > 0 && !allowance_.over(); --pivots) {
        if (const auto least = std::ranges::min_element(prices_); *least < -tolerance) {
            if (enter({{static_cast<int>(least - prices_.begin()), -1}}, 0)) continue;
            break;
        }
        Pattern pattern = known_pattern();
        if (pattern.empty()) {
            pattern = dearest_pattern(bound);
            double bins = 0;
            for (const Use& use : basis_) bins += use.pattern.empty() ? 0 : use.times;
            // The optimum lies between the two, so no further pattern could raise the bound.
            const bool settled = bins < static_cast<double>(bound) + 1e-6;
            if (bound >= enough || settled || price_of(pattern) < 1 + tolerance) break;
            known_.push_back(pattern);
        }
        if (!enter(pattern, 1)) break;
    }
    return bound;
}

double PatternProgram::price_of(const Pattern& pattern) const {
    double total = 0;
    for (const auto& [size, count] : pattern) total += prices_[size] * static_cast<double>(count);
    return total;
}

PatternProgram::Pattern PatternProgram::known_pattern() {
    const Pattern* best = nullptr;
    double most = 1 + 1e-3;
    for (const Pattern& pattern : known_) {
        if (const double price = price_of(pattern); price > most) {
            most = price;
            best = &pattern;
        }
    }
    allowance_.spend(5.0 * known_.size());
    return best == nullptr ? Pattern{} : *best;
}

/// Whatever the prices, no bin is worth more than the knapsack's bound, and the bins together are
/// worth the price of all items.
PatternProgram::Pattern PatternProgram::dearest_pattern(Value& bound) {
    std::vector<Value> profits;
    std::vector<Value> weights;
    Pattern bundles;
    Wide total = 0;
    for (int size = 0; size < std::ssize(sizes_); ++size) {
        // With fewer than 2^30 items, the profits add up to less than 2^60.
        const auto price =
            static_cast<Value>(prices_[size] > 0 ? std::min(prices_[size], 1.0) * 0x1p30 : 0);
        total += Wide{price} * demands_[size];
        Value left = std::min(demands_[size], capacity_ / sizes_[size]);
        for (Value count = 1; left > 0; left -= count, count = std::min(2 * count, left)) {
            bundles.push_back({size, count});
            profits.push_back(price * count);
            weights.push_back(sizes_[size] * count);
        }
    }
    // Any pattern worth more than a bin will do, and a short search mostly finds one.
    const Control unhurried;
    Allowance brief{unhurried, 1e4};
    Filling filling = best_filling(profits, weights, capacity_, brief);
    allowance_.spend(brief.used() + (100.0 * bundles.size()));
    if (filling.profit < filling.bound && filling.profit < (1 + 1e-4) * 0x1p30) {
        filling = best_filling(profits, weights, capacity_, allowance_);
    }
    if (filling.bound > 0)
        bound = std::max(bound, static_cast<Value>(ceil_div<Wide>(total, filling.bound)));
    Pattern pattern;
    for (std::size_t i = 0; i < bundles.size(); ++i) {
        if (filling.taken[i] == 0) continue;
        if (pattern.empty() || pattern.back().size != bundles[i].size)
            pattern.push_back({bundles[i].size, 0});
        pattern.back().count += bundles[i].count;
    }
    return pattern;
}

/// Returns false if rounding errors leave no row to pivot on.
bool PatternProgram::enter(const Pattern& pattern, double cost) {
    const std::size_t count = sizes_.size();
    std::vector<double> column(count);
    std::size_t leaving = count;
    double step = HUGE_VAL;
    for (std::size_t row = 0; row < count; ++row) {
        for (const Share& share : pattern)
            column[row] += inverse_[row][share.size] * static_cast<double>(share.count);
        if (column[row] > tolerance && basis_[row].times / column[row] < step) {
            step = basis_[row].times / column[row];
            leaving = row;
        }
    }
    if (leaving == count) return false;
    std::vector<double>& pivot = inverse_[leaving];
    const auto add_pivot = [&](std::vector<double>& row, double factor) {
        for (std::size_t i = 0; i < count; ++i) row[i] += factor * pivot[i];
        allowance_.spend(0.2 * count);
    };
    for (double& entry : pivot) entry /= column[leaving];
    add_pivot(prices_, cost - price_of(pattern));
    for (std::size_t row = 0; row < count; ++row) {
        if (row == leaving || std::abs(column[row]) < 1e-12) continue;
        add_pivot(inverse_[row], -column[row]);
        basis_[row].times = std::max(0.0, basis_[row].times - (step * column[row]));
    }
    basis_[leaving] = {cost > 0 ? pattern : Pattern{}, step};
    return true;
}

}  // namespace reductio::internal
