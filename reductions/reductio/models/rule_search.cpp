#include "reductio/models/rule_search.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "reductio/search/allowance.hpp"
#include "reductio/search/anneal.hpp"

namespace reductio::detail {
namespace {

class RuleWalk {
public:
    RuleWalk(const Landscape& landscape, std::vector<int> start, Value cost, Rng rng)
        : landscape_{&landscape},
          now_{std::move(start)},
          cost_{cost},
          excess_{landscape.excess(now_)},
          rng_{rng} {
        keep_if_best();
    }

    /// The mean change of a move.
    double usual_change() {
        double sum = 1;
        for (int i = 0; i < 100; ++i)
            sum += std::abs(
                static_cast<double>(landscape_->cost(neighbour()).value_or(cost_) - cost_));
        return sum / 100;
    }

    double sweep(double temperature) {
        double work = 0;
        for (int i = 0; i < 20; ++i) {
            std::vector<int> next = neighbour();
            const auto cost = landscape_->cost(next);
            work += 50 + (10 * static_cast<double>(next.size()));
            if (!cost) continue;
            // Most moves lose too much for any mended rule to make up for it.
            const double room = tolerated_loss(temperature, rng_) + (penalty_ * excess_) -
                                static_cast<double>(*cost - cost_);
            if (room < 0) continue;
            const double excess = landscape_->excess(next);
            work += landscape_->rule_work;
            if (penalty_ * excess > room) continue;
            now_ = std::move(next);
            cost_ = *cost;
            excess_ = excess;
            keep_if_best();
        }
        penalty_ = std::clamp(penalty_ * (excess_ > 0 ? 1.01 : 0.99), temperature / 100, 1e30);
        return work;
    }

    std::optional<std::vector<int>> best;

private:
    void keep_if_best() {
        if (excess_ > 0 || (best && cost_ >= best_cost_)) return;
        best = now_;
        best_cost_ = cost_;
    }

    /// An order has a stretch reversed, or its ends exchanged. Otherwise one item changes, or two
    /// swap.
    std::vector<int> neighbour() {
        std::vector<int> next = now_;
        std::array<int*, 2> at{};
        for (int*& place : at) place = &next[rng_.below(next.size())];
        if (!landscape_->is_order) {
            if (rng_.chance(0.5))
                std::swap(*at[0], *at[1]);
            else
                *at[0] = rng_.below(landscape_->choices);
            return next;
        }
        const auto [first, last] = std::minmax(at[0], at[1]);
        const std::ptrdiff_t moved = std::min<std::ptrdiff_t>(1 + rng_.below(3), last - first);
        if (rng_.chance(0.4)) {
            std::reverse(first, last + 1);
        } else {
            std::rotate(first, rng_.chance(0.5) ? first + moved : last + 1 - moved, last + 1);
        }
        return next;
    }

    const Landscape* landscape_;
    std::vector<int> now_;
    Value cost_;
    double excess_;
    Value best_cost_ = 0;
    double penalty_ = 1;
    Rng rng_;
};

}  // namespace

std::optional<std::vector<int>> search_under_rules(const Landscape& landscape,
                                                   std::vector<int> start, const Control& control) {
    const auto cost = landscape.cost(start);
    if (!cost || start.empty()) return std::nullopt;
    const auto items = static_cast<double>(start.size());
    RuleWalk walk{landscape, std::move(start), *cost, Rng{control.seed}};
    const double change = walk.usual_change();
    const double warmth = landscape.is_order ? 0.5 / std::sqrt(items) : 0.5;
    const double standard = std::min(2e4 * items * items * items, 1.5e9);
    const double work =
        control.fills_time() ? 1e9 * control.seconds_left() : search_work(control, standard);
    cool(walk, {warmth * change, warmth * change / 20}, work, control, [] { return false; });
    return std::move(walk.best);
}

}  // namespace reductio::detail
