#include "reductio/max_cut/internal/shrinking.hpp"

#include <algorithm>
#include <cstdlib>
#include <deque>
#include <numeric>
#include <ranges>
#include <utility>

#include "reductio/max_cut/internal/editable_graph.hpp"
#include "reductio/max_cut/internal/simple_graph.hpp"

namespace reductio::internal {
namespace {

/// A star may need a triangle of half weights, so the graph is scaled first. Each factor of two
/// allows one more generation of halves, and three generations remove nearly all stars that can go.
/// Heavy graphs are scaled less, which leaves later steps room for their own arithmetic.
Value working_scale(const MaxCut& graph) {
    const Value total = absolute_weight(graph);
    Value scale = 8;
    while (scale > 1 && total > (Value{1} << 48) / scale) scale /= 2;
    return scale;
}

/// A graph that loses fewer than one vertex in this many is hardly easier to solve.
constexpr std::size_t notable_share = 20;

/// One pass that spares a large graph with few removable vertices the cost of an `EditableGraph`.
bool worth_trying(const MaxCut& simple) {
    if (simple.edges().size() >= (std::size_t{1} << 30)) return false;
    struct Tally {
        int degree = 0;
        Value strength = 0;
        Value heaviest = 0;
    };
    std::vector<Tally> tallies(simple.vertex_count());
    for (const Edge& edge : simple.edges()) {
        const Value size = std::abs(edge.weight);
        for (Tally* end : {&tallies[edge.u], &tallies[edge.v]}) {
            *end = {end->degree + 1, end->strength + size, std::max(end->heaviest, size)};
        }
    }
    const std::size_t removable = std::ranges::count_if(tallies, [](const Tally& tally) {
        return tally.degree <= 3 || 2 * tally.heaviest >= tally.strength;
    });
    return removable > (simple.edges().size() > 100'000 ? tallies.size() / notable_share : 0);
}

bool has_negative_edge(const MaxCut& graph) {
    return std::ranges::any_of(graph.edges(), [](const Edge& edge) { return edge.weight < 0; });
}

/// A contraction moves the edges of whichever end has fewer, which keeps the total work near
/// linear. So a slot of the graph may come to stand for another vertex, or for that vertex's
/// opposite side, in which case its edges are stored negated.
class Shrinker {
public:
    Shrinker(const MaxCut& simple, Value scale)
        : graph_{simple, scale}, slots_(simple.vertex_count()), queue_(simple.vertex_count()) {
        std::iota(queue_.begin(), queue_.end(), 0);
        for (const int slot : queue_) slots_[slot].vertex = slot;
    }

    void run(const Control& control) {
        for (unsigned step = 1; !queue_.empty(); ++step) {
            if (step % 4096 == 0 && control.stopped()) return;
            const int slot = queue_.front();
            queue_.pop_front();
            slots_[slot].queued = false;
            if (slots_[slot].vertex == gone) continue;
            if (graph_.degree(slot) == 0) {
                slots_[slot].vertex = gone;
            } else if (const int arc = graph_.dominating_arc(slot); arc != EditableGraph::none) {
                contract(slot, arc);
            } else if (graph_.degree(slot) == 3) {
                replace_star(slot);
            }
        }
    }

    /// Fills in `record`, and returns the edges in its numbering.
    std::vector<Edge> finish(ShrinkRecord& record) && {
        record.removed = std::move(removed_);
        for (const Slot& slot : slots_) {
            if (slot.vertex != gone) record.kept.push_back(slot.vertex);
        }
        std::ranges::sort(record.kept);
        std::vector<int> number(slots_.size());
        for (std::size_t i = 0; i < record.kept.size(); ++i) {
            number[record.kept[i]] = static_cast<int>(i);
        }
        std::vector<Edge> edges = std::move(graph_).release();
        for (Edge& edge : edges) {
            edge = {number[slots_[edge.u].vertex], number[slots_[edge.v].vertex],
                    true_weight(edge.u, edge.v, edge.weight)};
        }
        return edges;
    }

private:
    static constexpr int gone = -1;

    struct Slot {
        int vertex = gone;
        bool negated = false;
        bool queued = true;
    };

    [[nodiscard]] Value true_weight(int u, int v, Value stored) const {
        return slots_[u].negated == slots_[v].negated ? stored : -stored;
    }

    void revisit(int slot) {
        if (!std::exchange(slots_[slot].queued, true)) queue_.push_back(slot);
    }

    void contract(int slot, int arc) {
        const int partner = graph_.head(arc);
        const bool apart = graph_.weight(arc) > 0;
        removed_.push_back({slots_[slot].vertex,
                            {slots_[partner].vertex},
                            {true_weight(slot, partner, graph_.weight(arc))}});
        graph_.remove(arc);

        int from = slot;
        int into = partner;
        if (graph_.degree(from) > graph_.degree(into)) {
            std::swap(from, into);
            slots_[into].vertex = slots_[from].vertex;
            slots_[into].negated = slots_[from].negated != apart;
        }
        while (graph_.degree(from) > 0) {
            const int moved = graph_.first_arc(from);
            const int neighbour = graph_.head(moved);
            const Value weight = graph_.weight(moved);
            graph_.remove(moved);
            graph_.add(into, neighbour, apart ? -weight : weight);
            revisit(neighbour);
        }
        slots_[from].vertex = gone;
        revisit(into);
    }

    /// No edge dominates, so the centre suits all three edges, or all but one that it can choose.
    /// With signs switched to make the weights a, b, c negative, parting the first leaf from the
    /// others costs a. A triangle does that with (a + b - c) / 2 between the first two leaves.
    void replace_star(int centre) {
        const Value strength = graph_.strength(centre);
        if (strength % 2 != 0) return;
        std::array<int, 3> leaves{};
        std::array<Value, 3> weights{};
        RemovedVertex star{slots_[centre].vertex};
        for (int i = 0; i < 3; ++i) {
            const int arc = graph_.first_arc(centre);
            leaves[i] = graph_.head(arc);
            weights[i] = graph_.weight(arc);
            star.neighbours[i] = slots_[leaves[i]].vertex;
            star.weights[i] = true_weight(centre, leaves[i], weights[i]);
            graph_.remove(arc);
        }
        removed_.push_back(star);
        slots_[centre].vertex = gone;
        for (int i = 0; i < 3; ++i) {
            const int j = (i + 1) % 3;
            const Value size = (strength / 2) - std::abs(weights[(i + 2) % 3]);
            graph_.add(leaves[i], leaves[j], (weights[i] > 0) == (weights[j] > 0) ? -size : size);
            revisit(leaves[i]);
        }
    }

    EditableGraph graph_;
    std::vector<Slot> slots_;
    std::deque<int> queue_;
    std::vector<RemovedVertex> removed_;
};

std::vector<Edge> shrunk_edges(const MaxCut& simple, Value scale, const Control& control,
                               ShrinkRecord& record) {
    Shrinker shrinker{simple, scale};
    shrinker.run(control);
    return std::move(shrinker).finish(record);
}

}  // namespace

Assignment ShrinkRecord::extend(const Assignment& shrunk) const {
    Assignment sides(vertex_count);
    for (std::size_t i = 0; i < kept.size(); ++i) sides[kept[i]] = shrunk[i];
    for (const auto& step : std::views::reverse(removed)) {
        Value gain_of_one = 0;
        for (int i = 0; i < 3; ++i) {
            gain_of_one += sides[step.neighbours[i]] == 0 ? step.weights[i] : -step.weights[i];
        }
        sides[step.vertex] = gain_of_one > 0 ? 1 : 0;
    }
    return sides;
}

Assignment ShrinkRecord::restrict(const Assignment& original) const {
    Assignment sides(kept.size());
    for (std::size_t i = 0; i < kept.size(); ++i) sides[i] = original[kept[i]];
    return sides;
}

std::optional<ShrunkGraph> shrink_graph(const MaxCut& graph, const Control& control) {
    const MaxCut simple = simple_graph(graph);
    if (!worth_trying(simple)) return std::nullopt;
    ShrinkRecord record{simple.vertex_count(), {}, {}};
    const Value scale = working_scale(simple);
    std::vector<Edge> edges = shrunk_edges(simple, scale, control, record);
    Value unused = scale;
    for (const Edge& edge : edges) {
        while (edge.weight % unused != 0) unused /= 2;
    }
    for (Edge& edge : edges) edge.weight /= unused;
    MaxCut shrunk = simple_graph({record.kept.size(), std::move(edges)});

    const bool slight =
        (simple.vertex_count() - shrunk.vertex_count()) * notable_share < simple.vertex_count();
    if (slight && has_negative_edge(shrunk) && !has_negative_edge(simple)) return std::nullopt;
    return ShrunkGraph{std::move(shrunk), scale / unused, std::move(record)};
}

}  // namespace reductio::internal
