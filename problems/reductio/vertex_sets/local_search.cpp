#include "reductio/vertex_sets/local_search.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <numeric>
#include <utility>

#include "reductio/search/allowance.hpp"
#include "reductio/search/anneal.hpp"
#include "reductio/vertex_sets/internal/sets.hpp"

namespace reductio {
namespace {

/// A sparse graph keeps gaining as it cools. A denser one freezes early, and meets its best sets
/// just before. The factors are fitted to random graphs.
Temperatures temperatures_for(const std::vector<Value>& profits, double degree) {
    std::vector<Value> sample;
    for (std::size_t v = 0; v < profits.size(); v += 1 + (profits.size() / 1000)) {
        if (profits[v] > 0) sample.push_back(profits[v]);
    }
    if (sample.empty()) return {};
    std::ranges::sort(sample);
    const auto heavy = static_cast<double>(sample[sample.size() * 3 / 4]);
    const auto light = static_cast<double>(sample[sample.size() / 4]);
    return {(0.2 + (0.022 * std::log1p(degree))) * heavy, 0.11 * light,
            std::clamp(degree / 8, 1.0, 4.0)};
}

/// An independent set that walks, and the best one that it has been.
class Walk {
public:
    /// Takes the vertices of the independent set `start`, and then all that still fit.
    Walk(const Rows& neighbors, const std::vector<Value>& profits, const Assignment& start, Rng rng)
        : neighbors_{&neighbors},
          profits_{&profits},
          rng_{rng},
          gains_{profits},
          inside_(profits.size()),
          best_(profits.size()),
          strayed_(profits.size()) {
        for (const int wanted : {1, 0}) {
            for (int v = 0; v < size(); ++v) {
                if (start[v] == wanted && profits[v] > 0 && gains_[v] == profits[v]) insert(v);
            }
        }
    }

    [[nodiscard]] Value value() const { return best_weight_; }
    [[nodiscard]] Assignment solution() const { return {best_.begin(), best_.end()}; }

    /// One pass that makes every move that gains.
    void descend(const Control& control) {
        Allowance allowance{control};
        for (int v = 0; v < size() && allowance.spend(1.0 + std::exchange(work_, 0)); ++v) {
            if (gains_[v] > 0 && inside_[v] == 0) insert(v);
        }
    }

    /// Tries random vertices of the next block, which stays in the cache. Returns the work done.
    double sweep(double temperature) {
        constexpr int longest = 1024;
        const int first = cursor_;
        const auto length = static_cast<std::uint64_t>(std::min(longest, size() - first));
        cursor_ = first + longest < size() ? first + longest : 0;
        // The bits of a float are nearly its logarithm.
        const double per_bit = temperature * std::numbers::ln2 * 0x1p-23;
        for (std::uint64_t tried = 0; tried < length && work_ < 200'000; ++tried) {
            const std::uint64_t bits = rng_.next();
            const int v = first + static_cast<int>(((bits >> 32) * length) >> 32);
            const auto chance = static_cast<float>(static_cast<std::uint32_t>(bits));
            const int depth = std::bit_cast<int>(0x1p32F) - std::bit_cast<int>(chance);
            if (static_cast<double>(-gains_[v]) <= per_bit * depth && inside_[v] == 0 &&
                (*profits_)[v] > 0) {
                insert(v);
            }
        }
        return static_cast<double>((2 * length) + std::exchange(work_, 0));
    }

private:
    [[nodiscard]] int size() const { return static_cast<int>(gains_.size()); }

    void insert(int v) {
        const Value profit = (*profits_)[v];
        Value rivals = profit - gains_[v];
        for (const int u : (*neighbors_)[v]) {
            gains_[u] -= profit;
            if (rivals == 0 || inside_[u] == 0) continue;
            const Value lost = (*profits_)[u];
            for (const int freed : (*neighbors_)[u]) gains_[freed] += lost;
            rivals -= lost;
            flip(u, -lost);
        }
        flip(v, profit);
        if (weight_ <= best_weight_) return;
        best_weight_ = weight_;
        for (const int u : strays_) {
            best_[u] = inside_[u];
            strayed_[u] = 0;
        }
        strays_.clear();
    }

    void flip(int v, Value change) {
        inside_[v] ^= 1;
        weight_ += change;
        work_ += 10 + (*neighbors_)[v].size();
        if (std::exchange(strayed_[v], 1) == 0) strays_.push_back(v);
    }

    const Rows* neighbors_;
    const std::vector<Value>* profits_;
    Rng rng_;
    /// A vertex's profit, less those of its neighbours in the set.
    std::vector<Value> gains_;
    std::vector<unsigned char> inside_;
    Value weight_ = 0;
    std::vector<unsigned char> best_;
    Value best_weight_ = 0;
    /// The vertices at which the set may differ from the best, as a list and as flags.
    std::vector<int> strays_;
    std::vector<unsigned char> strayed_;
    int cursor_ = 0;
    std::size_t work_ = 0;
};

/// Each edge takes what both its ends still have, and a set gets that once at most.
Value edge_bound(const Rows& neighbors, std::vector<Value> unpaid) {
    Value bound = 0;
    for (std::size_t v = 0; v < unpaid.size(); ++v) {
        const Value own = std::exchange(unpaid[v], 0);
        bound += own;
        Value left = own;
        for (const int u : neighbors[v]) {
            if (left == 0) break;
            const Value price = std::min(left, unpaid[u]);
            left -= price;
            unpaid[u] -= price;
        }
    }
    return bound;
}

/// The walk on a large graph misses the cache.
double seconds_per_work(const Shape& shape) {
    return 2e-9 + (1.3e-14 * std::min(shape.items, 1e6));
}

double standard_work(const Shape& shape) {
    const double size = shape.items + shape.entries;
    return std::min(60 * size * shape.items, std::max(0.8 / seconds_per_work(shape), 30 * size));
}

}  // namespace

Outcome<IndependentSet> LocalSearch<IndependentSet>::run(const Problem& graph,
                                                         const Context<Problem>& context) const {
    const std::vector<Value> profits = internal::profits_of(graph);
    const Assignment start = context.start.value_or(Assignment(profits.size()));
    const Shape shape = graph.shape();
    const double size = shape.items + shape.entries;
    // A large graph gains most from one long round, and a small one from many.
    return anneal(
        context, temperatures_for(profits, shape.entries / (1 + shape.items)),
        {.standard = standard_work(shape), .first = 100 * size, .longest = 1e5 * size},
        [&](Rng rng) { return Walk{graph.neighbors(), profits, start, rng}; },
        edge_bound(graph.neighbors(), profits));
}

}  // namespace reductio
