#include "reductio/steiner_tree/internal/cut_packing.hpp"

#include <cstdint>
#include <functional>
#include <queue>

namespace reductio::internal {
namespace {

using Arc = TerminalGraph::Arc;

/// The vertices from which full arcs lead to one terminal, and the arcs into them.
class Moat {
public:
    Moat(const TerminalGraph& graph, CutPacking& packing, Allowance& allowance)
        : graph_{graph},
          packing_{packing},
          allowance_{allowance},
          marks_(graph.size()),
          active_(graph.size()) {
        for (const int terminal : graph.instance().terminals()) active_[terminal] = 1;
    }

    /// Packs cuts around `terminal` while they have at most `most` arcs. Returns the size of the
    /// next, or nothing once the root or an unfinished terminal reaches this one.
    std::optional<std::size_t> widen(int terminal, std::size_t most) {
        marks_[terminal] = ++mark_;
        waiting_ = {terminal};
        cut_.clear();
        while (absorb()) {
            std::erase_if(cut_, [&](const Arc& arc) { return marks_[arc.head] == mark_; });
            if (cut_.size() > most || !allowance_.spend(10 + (3.0 * cut_.size())))
                return cut_.size();
            Value least = max_total;
            for (const Arc& arc : cut_) least = std::min(least, packing_.left[arc.reverse()]);
            packing_.bound += least;
            for (const Arc& arc : cut_) {
                packing_.left[arc.reverse()] -= least;
                if (packing_.left[arc.reverse()] == 0) reach(arc.head);
            }
        }
        active_[terminal] = 0;
        return std::nullopt;
    }

private:
    void reach(int v) {
        if (std::exchange(marks_[v], mark_) == mark_) return;
        met_ = met_ || active_[v] == 1;
        waiting_.push_back(v);
    }

    bool absorb() {
        while (!waiting_.empty() && !met_) {
            const auto arcs = graph_.from(waiting_.back());
            waiting_.pop_back();
            allowance_.spend(5 + (2.0 * arcs.size()));
            for (const Arc& arc : arcs) {
                if (packing_.left[arc.reverse()] == 0) {
                    reach(arc.head);
                } else if (marks_[arc.head] != mark_) {
                    cut_.push_back(arc);
                }
            }
        }
        return !std::exchange(met_, false);
    }

    const TerminalGraph& graph_;
    CutPacking& packing_;
    Allowance& allowance_;
    std::vector<std::int64_t> marks_;
    std::int64_t mark_ = 0;
    std::vector<char> active_;
    bool met_ = false;
    std::vector<int> waiting_;
    /// As the arcs that leave; it is their reverses that are filled.
    std::vector<Arc> cut_;
};

}  // namespace

CutPacking::CutPacking(const TerminalGraph& graph, int from, Allowance& allowance) : root{from} {
    left.reserve(2 * graph.instance().edges().size());
    for (const Edge& edge : graph.instance().edges()) left.insert(left.end(), 2, edge.weight);
    std::priority_queue<std::pair<std::size_t, int>, std::vector<std::pair<std::size_t, int>>,
                        std::greater<>>
        queue;
    for (const int terminal : graph.instance().terminals()) {
        if (terminal != root) queue.emplace(graph.from(terminal).size(), terminal);
    }
    Moat moat{graph, *this, allowance};
    while (!queue.empty() && allowance.spend(20)) {
        const int terminal = queue.top().second;
        queue.pop();
        // Some slack spares most of the searches that a strict order would repeat.
        const std::size_t most =
            queue.empty() ? SIZE_MAX : queue.top().first + (queue.top().first / 8);
        if (const auto size = moat.widen(terminal, most)) queue.emplace(*size, terminal);
    }
}

std::optional<Assignment> CutPacking::tree(const TerminalGraph& graph, Allowance& allowance) const {
    const SteinerTree& instance = graph.instance();
    if (allowance.over()) return std::nullopt;
    std::vector<int> reached{root};
    std::vector<char> seen(graph.size());
    seen[root] = 1;
    std::vector<int> full;
    for (std::size_t i = 0; i < reached.size(); ++i) {
        for (const Arc& arc : graph.from(reached[i])) {
            if (left[arc.number] > 0) continue;
            if (left[arc.reverse()] > 0 || arc.number % 2 == 0) full.push_back(arc.edge());
            if (std::exchange(seen[arc.head], 1) == 0) reached.push_back(arc.head);
        }
    }
    const auto part =
        first_tree(TerminalGraph{restricted(instance, full, instance.terminals())}, allowance);
    if (!part) return std::nullopt;
    Assignment taken(instance.edges().size());
    for (std::size_t i = 0; i < full.size(); ++i) taken[full[i]] = (*part)[i];
    return graph.tidied(taken, allowance);
}

}  // namespace reductio::internal
