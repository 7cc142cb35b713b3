#include "reductio/max_cut/internal/exact/cycle_separation.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

namespace reductio::internal::exact {
namespace {

constexpr double least_cycle_violation = 0.02;
/// The limit on one search keeps a round of them linear in the size of the graph.
constexpr std::size_t most_arcs = 4000;

/// Dijkstra's algorithm on the copies `2v` and `2v + 1` of each vertex. A marked edge leads to the
/// other copy. The cover is symmetric, so a search goes half way and meets its own mirror image.
class CoverSearch {
public:
    CoverSearch(const CycleGraph& graph, const std::vector<double>& shares, double toll)
        : graph_{&graph}, shares_{&shares}, toll_{toll}, labels_(2 * graph.rows->offsets.size()) {}

    /// The terms of a violated cycle near `source`, or none.
    std::vector<int> cycle_from(int source) {
        for (const int copy : reached_) labels_[copy] = {};
        reached_.clear();
        heap_.clear();
        shortest_ = 1 - least_cycle_violation;
        meeting_ = none;
        reach(2 * source, {0, none, none});
        std::size_t arcs = 0;
        while (!heap_.empty() && arcs < most_arcs) {
            std::ranges::pop_heap(heap_, std::greater{});
            const auto [distance, copy] = heap_.back();
            heap_.pop_back();
            if (2 * distance >= shortest_) break;
            if (distance > labels_[copy].distance) continue;
            scan(copy, distance);
            arcs += graph_->rows->degree(copy / 2);
        }
        arcs_ += arcs;
        return meeting_ == none ? std::vector<int>{} : trace();
    }

    /// The labels of a large graph miss the cache.
    [[nodiscard]] double seconds() const {
        return (labels_.size() > 100'000 ? 1.2e-7 : 4e-8) * static_cast<double>(arcs_);
    }

private:
    static constexpr int none = -1;

    struct Label {
        double distance = 1;
        int previous = none;
        int term = none;
    };

    void reach(int copy, const Label& label) {
        if (label.distance >= std::min(labels_[copy].distance, shortest_)) return;
        reached_.push_back(copy);
        labels_[copy] = label;
        if (const double around = label.distance + labels_[copy ^ 1].distance; around < shortest_) {
            shortest_ = around;
            meeting_ = copy;
        }
        if (2 * label.distance >= shortest_) return;
        heap_.emplace_back(label.distance, copy);
        std::ranges::push_heap(heap_, std::greater{});
    }

    void scan(int copy, double distance) {
        const WeightedGraph& rows = *graph_->rows;
        for (std::size_t s = rows.offsets[copy / 2]; s < rows.offsets[(copy / 2) + 1]; ++s) {
            const int edge = graph_->edge_at[s];
            const int level = (2 * rows.neighbors[s]) + (copy & 1);
            const double share = (*shares_)[edge];
            reach(level, {distance + toll_ + share, copy, 2 * edge});
            reach(level ^ 1, {distance + toll_ + 1 - share, copy, (2 * edge) + 1});
        }
    }

    /// Climbs from both copies of the meeting vertex to where their paths join. Distances fall
    /// strictly along a path, so the farther of the two is never above that point.
    [[nodiscard]] std::vector<int> trace() const {
        std::vector<int> terms;
        for (int a = meeting_, b = meeting_ ^ 1; a != b; a = labels_[a].previous) {
            if (labels_[a].distance < labels_[b].distance) std::swap(a, b);
            terms.push_back(labels_[a].term);
        }
        std::ranges::sort(terms);
        // An edge that is walked twice makes a valid but weak inequality.
        const auto same_edge = [](int a, int b) { return a / 2 == b / 2; };
        if (std::ranges::adjacent_find(terms, same_edge) != terms.end()) terms.clear();
        return terms;
    }

    const CycleGraph* graph_;
    const std::vector<double>* shares_;
    double toll_;
    std::size_t arcs_ = 0;
    std::vector<Label> labels_;
    std::vector<int> reached_;
    std::vector<std::pair<double, int>> heap_;
    double shortest_ = 1;
    int meeting_ = none;
};

}  // namespace

Separation add_violated_cycles(const CycleGraph& graph, const Assignment& rounded, double toll,
                               CyclePoint& point, Rng& rng, double seconds,
                               const Control& control) {
    std::vector<bool> starts(rounded.size());
    for (int e = 0; e < graph.edge_count(); ++e) {
        const auto [u, v] = graph.ends[e];
        if (std::abs(point.shares[e] - (rounded[u] ^ rounded[v])) > least_cycle_violation) {
            starts[u] = starts[v] = true;
        }
    }
    auto& cycles = point.cycles;
    const std::size_t held = cycles.size();
    CoverSearch search{graph, point.shares, toll};
    std::vector<int> order(rounded.size());
    std::iota(order.begin(), order.end(), 0);
    rng.shuffle(order);
    for (const int v : order) {
        if (!starts[v]) continue;
        if (search.seconds() > seconds || control.stopped()) break;
        auto terms = search.cycle_from(v);
        if (terms.empty()) continue;
        // Searches from the other vertices of a cycle mostly find it again.
        for (const int term : terms) {
            starts[graph.ends[term / 2].u] = starts[graph.ends[term / 2].v] = false;
        }
        cycles.push_back({std::move(terms)});
    }
    const auto fresh = cycles.begin() + static_cast<std::ptrdiff_t>(held);
    std::ranges::sort(fresh, cycles.end(), {}, &OddCycle::terms);
    std::ranges::inplace_merge(cycles, fresh, {}, &OddCycle::terms);
    cycles.erase(std::ranges::unique(cycles, {}, &OddCycle::terms).begin(), cycles.end());
    return {cycles.size() - held, search.seconds()};
}

}  // namespace reductio::internal::exact
