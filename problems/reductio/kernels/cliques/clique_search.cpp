#include "reductio/kernels/cliques/clique_search.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>

#include "reductio/kernels/cliques/stable_search.hpp"
#include "reductio/kernels/graphs/components.hpp"

namespace reductio::internal {
namespace {

class CliqueSearch {
public:
    CliqueSearch(Allowance& allowance, FoundClique& best, const std::function<void(Value)>& found)
        : allowance_{&allowance}, best_{&best}, found_{&found} {}

    /// Batagelj and Zaversnik's buckets, in linear time. Returns whether it finished.
    bool rank(const Rows& neighbors, const std::vector<Value>& weights) {
        const auto size = static_cast<int>(neighbors.size());
        std::vector<int> degrees(size);
        std::vector<int> starts(neighbors.widest() + 1);
        for (int v = 0; v < size; ++v) ++starts[degrees[v] = static_cast<int>(neighbors[v].size())];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        std::vector<int> ranks(size);
        order_.resize(size);
        for (int v = 0; v < size; ++v) order_[ranks[v] = --starts[degrees[v]]] = v;
        for (int done = 0; done < size; ++done) {
            const auto around = neighbors[order_[done]];
            if (!allowance_->spend(1.0 + around.size())) return false;
            for (const int u : around) {
                if (ranks[u] <= done) continue;
                int& start = starts[degrees[u]--];
                start = std::max(start, done + 1);
                std::swap(order_[ranks[u]], order_[start]);
                std::swap(ranks[u], ranks[order_[ranks[u]]]);
                ++start;
            }
        }

        weights_ = pick(weights, order_);
        later_.reserve(size, neighbors.entries().size() / 2);
        std::vector<int> row;
        for (int first = 0; first < size; ++first) {
            row.clear();
            for (const int u : neighbors[order_[first]]) {
                if (ranks[u] > first) row.push_back(ranks[u]);
            }
            if (!allowance_->spend(1.0 + row.size())) return false;
            std::ranges::sort(row);
            later_.push_back(row);
        }
        return true;
    }

    /// A clique has one vertex of each colour at most, and lies in one neighbourhood.
    [[nodiscard]] Value first_bound() const {
        std::vector<int> colors(order_.size());
        std::vector<int> seen(later_.widest() + 1, -1);
        std::vector<Value> heaviest(seen.size());
        Value widest = 0;
        for (int v = last(); v >= 0; --v) {
            for (const int u : later_[v]) seen[colors[u]] = v;
            while (seen[colors[v]] == v) ++colors[v];
            heaviest[colors[v]] = std::max(heaviest[colors[v]], weights_[v]);
            widest = std::max(widest, reach(v));
        }
        return std::min(widest, std::reduce(heaviest.begin(), heaviest.end()));
    }

    void run() {
        for (int v = last(); v >= 0 && open(); --v) {
            if (reach(v) > best_->weight) grow(v);
        }
        places_.assign(order_.size(), -1);
        for (int v = last(); v >= 0; --v) {
            if (!open() || (reach(v) > best_->weight && !search(v))) return;
        }
        best_->bound = best_->weight;
    }

private:
    [[nodiscard]] int last() const { return static_cast<int>(order_.size()) - 1; }
    bool open() { return best_->weight < best_->bound && allowance_->spend(1); }

    [[nodiscard]] Value reach(int first) const {
        Value total = weights_[first];
        for (const int u : later_[first]) total += weights_[u];
        return total;
    }

    void offer(const std::vector<int>& ranks, Value weight) {
        if (weight <= best_->weight) return;
        best_->members = pick(order_, ranks);
        best_->weight = weight;
        if (*found_) (*found_)(weight);
    }

    void grow(int first) {
        std::vector<int> members{first};
        std::vector<int> fitting{later_[first].begin(), later_[first].end()};
        Value weight = weights_[first];
        while (!fitting.empty() && allowance_->spend(4.0 * fitting.size())) {
            const int v = fitting.back();
            members.push_back(v);
            weight += weights_[v];
            std::erase_if(fitting,
                          [&](int u) { return !std::ranges::binary_search(later_[u], v); });
        }
        offer(members, weight);
    }

    /// Among the cliques that begin at `first`.
    bool search(int first) {
        const std::vector<int> around{later_[first].begin(), later_[first].end()};
        stable_.reset(pick(weights_, around), true);
        for (int place = 0; place < std::ssize(around); ++place) places_[around[place]] = place;
        for (const int u : around) {
            if (!allowance_->spend(1.0 + later_[u].size())) return false;
            for (const int v : later_[u]) {
                if (places_[v] >= 0) stable_.toggle(places_[u], places_[v]);
            }
        }
        for (const int u : around) places_[u] = -1;
        return stable_.run(best_->weight - weights_[first], *allowance_,
                           [&](const std::vector<int>& places, Value weight) {
                               std::vector<int> members = pick(around, places);
                               members.push_back(first);
                               offer(members, weights_[first] + weight);
                           });
    }

    Allowance* allowance_;
    FoundClique* best_;
    const std::function<void(Value)>* found_;
    /// The vertex of each rank. All else is by rank.
    std::vector<int> order_;
    std::vector<Value> weights_;
    Rows later_;
    std::vector<int> places_;
    StableSearch stable_;
};

}  // namespace

FoundClique heaviest_clique(const Rows& neighbors, const std::vector<Value>& weights,
                            Allowance& allowance, const std::vector<int>& start,
                            const std::function<void(Value)>& found) {
    FoundClique best{start, 0, std::reduce(weights.begin(), weights.end())};
    for (const int v : start) best.weight += weights[v];
    CliqueSearch search{allowance, best, found};
    if (search.rank(neighbors, weights)) {
        best.bound = search.first_bound();
        search.run();
    }
    return best;
}

}  // namespace reductio::internal
