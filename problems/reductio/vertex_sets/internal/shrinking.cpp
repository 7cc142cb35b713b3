#include "reductio/vertex_sets/internal/shrinking.hpp"

#include <algorithm>
#include <deque>
#include <iterator>
#include <numeric>
#include <span>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/lemon/algorithms.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/vertex_sets/internal/sets.hpp"

namespace reductio::internal {
namespace {

/// Whether the flow is one, and fills the cut in one direction alone. Both are optimal then.
bool is_tight(const ArcSource& network, int source, int sink, const FlowAndCut& found) {
    std::vector<Wide> out(network.vertices);
    for (int a = 0; a < network.arcs; ++a) {
        const LemonArc arc = network.arc(a);
        const int crossing = found.sides[arc.to] - found.sides[arc.from];
        const Value amount = found.flow[a];
        if (amount < (crossing > 0 ? arc.weight : 0)) return false;
        if (amount > (crossing < 0 ? 0 : arc.weight)) return false;
        out[arc.from] += amount;
        out[arc.to] -= amount;
    }
    out[source] = out[sink] = 0;
    return found.sides[source] < found.sides[sink] &&
           std::ranges::all_of(out, [](Wide amount) { return amount == 0; });
}

}  // namespace

class ShrunkSets::Rules {
public:
    Rules(const VertexWeightedGraph& graph, const Control& control, ShrunkSets& record)
        : record_{&record},
          allowance_{control, 1e6 + (300 * (graph.shape().items + graph.shape().entries))},
          given_{&graph.neighbors()},
          own_(graph.vertex_count()),
          weights_{profits_of(graph)},
          states_(graph.vertex_count(), State::waiting),
          queue_(graph.vertex_count()) {
        std::iota(queue_.begin(), queue_.end(), 0);
        // A vertex with a loop has no profit, and must not outlast a run that is cut short.
        for (int v = 0; v < size(); ++v) {
            if (weights_[v] == 0) remove(v);
        }
    }

    void run() {
        // A second flow seldom finds more.
        settle();
        fix_by_flow();
        settle();
    }

    [[nodiscard]] int size() const { return static_cast<int>(weights_.size()); }
    [[nodiscard]] bool changed() const { return changed_; }

    [[nodiscard]] std::vector<int> remaining() const {
        std::vector<int> kept;
        for (int v = 0; v < size(); ++v) {
            if (!gone(v)) kept.push_back(v);
        }
        return kept;
    }

    [[nodiscard]] std::vector<Edge> edges_among(const std::vector<int>& kept) const {
        std::vector<int> places(size(), -1);
        std::size_t ends = 0;
        for (int place = 0; place < std::ssize(kept); ++place) {
            places[kept[place]] = place;
            ends += listed(kept[place]).size();
        }
        std::vector<Edge> edges;
        edges.reserve(ends / 2);
        for (const int u : kept) {
            for (const int v : listed(u)) {
                if (v > u && places[v] >= 0) edges.push_back({places[u], places[v]});
            }
        }
        return edges;
    }

    [[nodiscard]] const std::vector<Value>& weights() const { return weights_; }

private:
    enum class State : char { waiting, settled, gone };
    using Kind = Move::Kind;

    [[nodiscard]] bool gone(int v) const { return states_[v] == State::gone; }

    /// The neighbours, ascending, among vertices that are gone. A list is copied once it grows.
    [[nodiscard]] std::span<const int> listed(int v) const {
        if (own_[v].empty() && std::cmp_less(v, given_->size())) return (*given_)[v];
        return own_[v];
    }

    [[nodiscard]] bool adjacent(int u, int v) const {
        return std::ranges::binary_search(listed(u), v);
    }

    void wake(int v) {
        if (states_[v] != State::settled) return;
        states_[v] = State::waiting;
        queue_.push_back(v);
    }

    void remove(int v) {
        if (gone(v)) return;
        states_[v] = State::gone;
        changed_ = true;
        allowance_.spend(listed(v).size());
        for (const int u : listed(v)) wake(u);
    }

    void note(Kind kind, int v, std::span<const int> others) {
        record_->moves_.push_back({kind, v});
        record_->others_.push_back(others);
    }

    /// Some heaviest set holds `v`. Its neighbours must go as well.
    void take(int v) {
        note(Kind::fallback, v, {});
        record_->offset_ += weights_[v];
        remove(v);
        for (const int u : listed(v)) remove(u);
    }

    /// The neighbours form a clique, so a maximal set has one of them or `v`.
    void transfer(int v) {
        note(Kind::fallback, v, around_);
        record_->offset_ += weights_[v];
        remove(v);
        for (const int u : around_) {
            weights_[u] -= weights_[v];
            if (weights_[u] <= 0) remove(u);
        }
    }

    /// Some heaviest set has `v` or both its neighbours. A new vertex stands for the second case.
    void fold(int v, int a, int b) {
        const int merged = size();
        note(Kind::fold, v, std::initializer_list<int>{a, b, merged});
        record_->offset_ += weights_[v];
        for (const int old : {v, a, b}) remove(old);
        std::vector<int> joined;
        std::ranges::set_union(listed(a), listed(b), std::back_inserter(joined));
        std::erase_if(joined, [&](int u) { return gone(u); });
        for (const int u : joined) {
            if (own_[u].empty()) own_[u].assign(listed(u).begin(), listed(u).end());
            own_[u].push_back(merged);
        }
        own_[a] = own_[b] = std::vector<int>{};
        own_.push_back(std::move(joined));
        weights_.push_back(weights_[a] + weights_[b] - weights_[v]);
        states_.push_back(State::settled);
        wake(merged);
    }

    /// The neighbours of the vertex at hand that are adjacent to all its others.
    void find_universal() {
        universal_ = around_;
        for (const int other : around_) {
            if (universal_.empty()) return;
            if (!allowance_.spend(4.0 * universal_.size())) universal_.clear();
            std::erase_if(universal_, [&](int u) { return u != other && !adjacent(other, u); });
        }
    }

    void examine(int v) {
        around_.clear();
        Value rivals = 0;
        for (const int u : listed(v)) {
            if (gone(u)) continue;
            around_.push_back(u);
            rivals += weights_[u];
        }
        allowance_.spend(10.0 + listed(v).size());
        find_universal();
        if (allowance_.over()) return;
        if (weights_[v] >= rivals) {
            take(v);
        } else if (universal_.size() == around_.size()) {
            transfer(v);
        } else if (around_.size() == 2 &&
                   weights_[v] >= std::max(weights_[around_[0]], weights_[around_[1]])) {
            fold(v, around_[0], around_[1]);
        } else {
            for (const int u : universal_) {
                if (weights_[u] > weights_[v]) continue;
                note(Kind::replaces, v, std::span{&u, 1});
                remove(u);
            }
        }
    }

    void settle() {
        while (!queue_.empty() && !allowance_.over()) {
            const int v = queue_.front();
            queue_.pop_front();
            if (gone(v)) continue;
            states_[v] = State::settled;
            examine(v);
        }
    }

    /// Nemhauser and Trotter: some heaviest set agrees with the whole numbers in an optimum of the
    /// linear program, which is a minimum cut in the bipartite double.
    void fix_by_flow() {
        constexpr std::size_t most_entries = 2'000'000;
        if (allowance_.over() || given_->entries().size() > most_entries) return;
        const std::vector<int> kept = remaining();
        const std::vector<Edge> edges = edges_among(kept);
        const auto count = static_cast<int>(kept.size());
        const auto arc = [&](int a) -> LemonArc {
            if (a < count) return {2 * count, a, weights_[kept[a]]};
            if (a < 2 * count) return {a, (2 * count) + 1, weights_[kept[a - count]]};
            const auto [u, v, unused] = edges[(a / 2) - count];
            return a % 2 == 0 ? LemonArc{u, count + v, max_total + 1}
                              : LemonArc{v, count + u, max_total + 1};
        };
        const ArcSource network{2 * (count + 1), 2 * (count + static_cast<int>(edges.size())), arc};
        const auto cut = maximum_flow(network, 2 * count, (2 * count) + 1,
                                      [&] { return !allowance_.spend(1e4); });
        if (!cut || !is_tight(network, 2 * count, (2 * count) + 1, *cut)) return;
        for (int place = 0; place < count; ++place) {
            if (cut->sides[place] < cut->sides[count + place]) take(kept[place]);
        }
    }

    ShrunkSets* record_;
    Allowance allowance_;
    const Rows* given_;
    std::vector<std::vector<int>> own_;
    std::vector<Value> weights_;
    std::vector<State> states_;
    std::deque<int> queue_;
    bool changed_ = false;
    /// The neighbours of the vertex at hand.
    std::vector<int> around_;
    std::vector<int> universal_;
};

ShrunkSets::ShrunkSets(const VertexWeightedGraph& graph, const Control& control)
    : outer_size_{graph.vertex_count()}, kernel_{graph} {
    std::vector<Edge> edges;
    std::vector<Value> weights;
    {
        Rules rules{graph, control, *this};
        rules.run();
        full_size_ = rules.size();
        kept_ = rules.remaining();
        if (!rules.changed()) return;
        edges = rules.edges_among(kept_);
        weights = pick(rules.weights(), kept_);
    }
    kernel_ = {kept_.size(), std::move(edges), std::move(weights)};
}

Assignment ShrunkSets::extend(const Assignment& inner) const {
    Assignment chosen(full_size_);
    for (std::size_t place = 0; place < kept_.size(); ++place) chosen[kept_[place]] = inner[place];
    for (std::size_t place = moves_.size(); place-- > 0;) {
        const auto [kind, v] = moves_[place];
        const auto others = others_[place];
        if (kind == Move::Kind::fallback) {
            chosen[v] = std::ranges::any_of(others, [&](int u) { return chosen[u] == 1; }) ? 0 : 1;
        } else if (kind == Move::Kind::fold) {
            chosen[others[0]] = chosen[others[1]] = chosen[others[2]];
            chosen[v] = 1 - chosen[others[2]];
        }
    }
    chosen.resize(outer_size_);
    return chosen;
}

Assignment ShrunkSets::restrict(Assignment outer) const {
    outer.resize(full_size_);
    for (std::size_t place = 0; place < moves_.size(); ++place) {
        const auto [kind, v] = moves_[place];
        const auto others = others_[place];
        if (kind == Move::Kind::replaces) outer[v] |= outer[others[0]];
        if (kind == Move::Kind::fold) outer[others[2]] = outer[others[0]] & outer[others[1]];
    }
    return pick(outer, kept_);
}

}  // namespace reductio::internal
