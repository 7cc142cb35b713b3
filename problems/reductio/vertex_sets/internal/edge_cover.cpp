#include "reductio/vertex_sets/internal/edge_cover.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/kernels/cliques/stable_search.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {
namespace {

class EdgeCover {
public:
    EdgeCover(const Rows& neighbors, const Control& control)
        : neighbors_{&neighbors},
          allowance_{control, 3e8 + (40.0 * neighbors.entries().size())},
          spare_entries_{(most_entries_per_end - 1) * neighbors.entries().size()},
          covered_(neighbors.entries().size()),
          beside_(neighbors.size()),
          fits_(neighbors.size()) {}

    Rows run() {
        search_around_vertices();
        for (int u = 0; std::cmp_less(u, neighbors_->size()); ++u) {
            const auto around = (*neighbors_)[u];
            for (const int v : around) {
                beside_[v] = true;
                __builtin_prefetch((*neighbors_)[v].data());
            }
            for (std::size_t i = 0; i < around.size(); ++i) {
                if (!owns(u, around[i]) || covered_[neighbors_->offset(u) + i]) continue;
                clique_.assign({u, around[i]});
                if (!allowance_.over()) grow();
                covered_[neighbors_->offset(u) + i] = true;
                keep();
            }
            for (const int v : around) beside_[v] = false;
        }
        Rows cliques;
        std::size_t count = 0;
        std::size_t entries = 0;
        for (const Rows& alike : by_size_) {
            count += alike.size();
            entries += alike.entries().size();
        }
        cliques.reserve(count, entries);
        for (; !by_size_.empty(); by_size_.pop_back()) {
            for (const auto clique : by_size_.back()) cliques.push_back(clique);
        }
        return cliques;
    }

private:
    void keep() {
        if (clique_.size() >= by_size_.size()) by_size_.resize(clique_.size() + 1);
        by_size_[clique_.size()].push_back(clique_);
    }

    /// Greed misses the large cliques that a graph was built from, so while it is cheap, each
    /// vertex that is in none yet gets an exact search.
    void search_around_vertices() {
        StableSearch search;
        std::vector<bool> held(neighbors_->size());
        std::vector<int> places(held.size(), -1);
        for (int u = 0; u < std::ssize(held) && allowance_.used() < 5e7 && !allowance_.over();
             ++u) {
            const auto around = (*neighbors_)[u];
            if (held[u] || around.size() < 3 || around.size() > 500) continue;
            search.reset(std::vector<Value>(around.size(), 1), true);
            for (int place = 0; place < std::ssize(around); ++place) places[around[place]] = place;
            for (const int v : around) {
                allowance_.spend(200.0 + (*neighbors_)[v].size());
                for (const int w : (*neighbors_)[v]) {
                    if (v < w && places[w] >= 0) search.toggle(places[v], places[w]);
                }
            }
            for (const int v : around) places[v] = -1;

            std::vector<int> best;
            const Control unhurried;
            Allowance own{unhurried, 1e6};
            search.run(1, own, [&](const std::vector<int>& members, Value) { best = members; });
            allowance_.spend(own.used());
            if (best.empty() || spare_entries_ < static_cast<double>(best.size())) continue;
            clique_.assign(1, u);
            for (const int place : best) join(around[place]);
            for (const int v : clique_) held[v] = true;
            keep();
        }
    }

    void join(int v) {
        for (const int member : clique_) covered_[slot(member, v)] = true;
        clique_.push_back(v);
        --spare_entries_;
    }

    /// An edge belongs to the end of higher degree, so that only the shorter list is scanned.
    [[nodiscard]] bool owns(int u, int v) const {
        return std::pair{(*neighbors_)[u].size(), v} > std::pair{(*neighbors_)[v].size(), u};
    }

    [[nodiscard]] std::size_t slot(int u, int v) const {
        if (!owns(u, v)) std::swap(u, v);
        const auto around = (*neighbors_)[u];
        return neighbors_->offset(u) + (std::ranges::lower_bound(around, v) - around.begin());
    }

    /// The vertex that keeps most others fitting, if it is cheap to tell. Otherwise one that brings
    /// a new edge.
    int next_member() {
        double scan = 0;
        for (const int v : fitting_) scan += static_cast<double>((*neighbors_)[v].size());
        if (scan > 3e4 || allowance_.used() > 1.5e8) {
            const auto fresh = std::ranges::find_if(
                fitting_, [&](int v) { return !covered_[slot(clique_[0], v)]; });
            return fresh == fitting_.end() ? fitting_.back() : *fresh;
        }
        allowance_.spend(scan);
        for (const int v : fitting_) fits_[v] = 1;
        std::pair best{-1, -1};
        for (const int v : fitting_) {
            int score = covered_[slot(clique_[0], v)] ? 0 : 1;
            for (const int u : (*neighbors_)[v]) score += fits_[u];
            best = std::max(best, {score, v});
        }
        for (const int v : fitting_) fits_[v] = 0;
        return best.second;
    }

    void grow() {
        fitting_.clear();
        for (const int v : (*neighbors_)[clique_[1]]) {
            if (beside_[v]) fitting_.push_back(v);
        }
        allowance_.spend(10.0 + (*neighbors_)[clique_[1]].size());
        while (!fitting_.empty() && spare_entries_ >= 1 &&
               allowance_.spend(10.0 * (fitting_.size() + clique_.size()))) {
            const int v = next_member();
            join(v);
            std::erase_if(fitting_,
                          [&](int u) { return !std::ranges::binary_search((*neighbors_)[v], u); });
        }
    }

    const Rows* neighbors_;
    Allowance allowance_;
    double spare_entries_;
    /// By the place of an edge in its owner's list.
    std::vector<bool> covered_;
    /// The neighbours of the vertex at hand.
    std::vector<bool> beside_;
    std::vector<Rows> by_size_;
    std::vector<int> clique_;
    /// The vertices that are adjacent to the whole clique, as a list and at times as flags.
    std::vector<int> fitting_;
    std::vector<unsigned char> fits_;
};

}  // namespace

Rows cover_edges_by_cliques(const Rows& neighbors, const Control& control) {
    return EdgeCover{neighbors, control}.run();
}

}  // namespace reductio::internal
