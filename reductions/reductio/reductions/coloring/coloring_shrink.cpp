#include "reductio/reductions/coloring/coloring_shrink.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/coloring/internal/colors.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/graphs/edge_lists.hpp"

namespace reductio {
namespace {

struct Peeling {
    std::vector<int> kept;
    /// Each of these has fewer than the least degree among the kept and those before it.
    std::vector<int> last_first;
};

Peeling peel(const Rows& neighbors, Value least_degree) {
    Peeling peeling;
    std::vector<int>& gone = peeling.last_first;
    std::vector<int> degrees(neighbors.size());
    for (int v = 0; v < std::ssize(degrees); ++v) {
        degrees[v] = static_cast<int>(neighbors[v].size());
        if (degrees[v] < least_degree) gone.push_back(v);
    }
    for (std::size_t next = 0; next < gone.size(); ++next) {
        for (const int u : neighbors[gone[next]]) {
            if (degrees[u]-- == least_degree) gone.push_back(u);
        }
    }
    std::ranges::reverse(gone);
    for (int v = 0; v < std::ssize(degrees); ++v) {
        if (degrees[v] >= least_degree) peeling.kept.push_back(v);
    }
    return peeling;
}

}  // namespace

Estimate ColoringShrink::estimate(const Shape& source) const {
    return {.target = source,
            .ratio = same_ratio(),
            .seconds = 2e-7 * (source.items + source.entries),
            .presolve = true};
}

Reduced<Coloring, Coloring> ColoringShrink::apply(const Source& source,
                                                  const Control& control) const {
    if (estimate(source.shape()).seconds >= control.seconds_left() / 2)
        return {source, Affine{}, same_solution, same_solution};
    const internal::FoundClique clique =
        internal::large_clique(source.neighbors(), control.share(0.2), 1e7);
    const Value least = clique.weight;
    const Peeling peeling = peel(source.neighbors(), least);
    const std::vector<int>& kept = peeling.kept;

    const auto lift = [source, peeling](Assignment inner) {
        internal::compact_colors(inner);
        Assignment colors(source.vertex_count(), -1);
        for (std::size_t place = 0; place < inner.size(); ++place)
            colors[peeling.kept[place]] = inner[place];
        internal::first_fit(source.neighbors(), peeling.last_first, colors);
        return colors;
    };
    const auto embed = [kept](const Assignment& colors) {
        Assignment inner = internal::pick(colors, kept);
        internal::compact_colors(inner);
        return inner;
    };
    const auto explain =
        [kept, own = clique.members](const Certificate& inner) -> std::optional<Certificate> {
        if (inner.kind != "clique") return std::nullopt;
        return Certificate{
            inner.kind, inner.items.size() > own.size() ? internal::pick(kept, inner.items) : own};
    };
    return {Coloring{kept.size(), internal::edges_among(source.neighbors(), kept)},
            Monotone{.map = [least](Value inner) { return std::max(least, inner); },
                     .keeps_ratio = true,
                     .embedded = Fit::no_worse},
            lift, embed, explain};
}

}  // namespace reductio
