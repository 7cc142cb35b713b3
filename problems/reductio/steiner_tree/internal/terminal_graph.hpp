#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "reductio/core/solver.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/steiner_tree/steiner_tree.hpp"

namespace reductio::internal {

/// An instance with the arcs at each vertex. Edge `e` has the arcs `2e`, from `u` to `v`, and
/// `2e + 1`, back. Loops have none.
class TerminalGraph {
public:
    struct Arc {
        int head;
        int number;
        Value weight;

        [[nodiscard]] int edge() const { return number / 2; }
        [[nodiscard]] int reverse() const { return number ^ 1; }
    };
    /// Longer than any path.
    static constexpr Value unreached = max_total + 1;

    /// Each vertex's distance from the nearest source, and the edge that it is reached by, or -1.
    struct Paths {
        std::vector<Value> distances;
        std::vector<int> edges;
    };

    explicit TerminalGraph(SteinerTree instance);

    [[nodiscard]] const SteinerTree& instance() const { return instance_; }
    [[nodiscard]] int size() const { return static_cast<int>(terminal_.size()); }
    [[nodiscard]] bool is_terminal(int v) const { return terminal_[v] == 1; }
    [[nodiscard]] std::span<const Arc> from(int v) const {
        return std::span{arcs_}.subspan(starts_[v], starts_[v + 1] - starts_[v]);
    }
    [[nodiscard]] int across(int edge, int v) const {
        return instance_.edges()[edge].u + instance_.edges()[edge].v - v;
    }

    /// Boost.Graph's Dijkstra, from every vertex at the distance that `paths` gives it. An arc is
    /// as long as its weight, or as `lengths` says by its number. Returns the vertices reached,
    /// nearest first; they are too few if the allowance ran out.
    std::vector<int> spread(Paths& paths, Allowance& allowance,
                            std::span<const Value> lengths = {}) const;

    /// What `spread` starts from, with these sources at distance 0.
    [[nodiscard]] Paths paths_from(std::span<const int> sources) const;

    /// A least spanning forest of the vertices that `taken` touches, without the branches that lead
    /// to no terminal. It connects what `taken` does and is no heavier. If the allowance runs out,
    /// the forest is one within `taken`.
    [[nodiscard]] Assignment tidied(const Assignment& taken, Allowance& allowance) const;

private:
    SteinerTree instance_;
    std::vector<int> starts_;
    std::vector<Arc> arcs_;
    std::vector<char> terminal_;
};

/// Mehlhorn's network. Each vertex belongs to its nearest terminal, and an edge between two regions
/// stands for the path through it from one terminal to the other. A least spanning tree of these
/// links is also one of all distances between terminals.
struct TerminalLinks {
    /// Between places in `terminals()`, weighted by the length of the path.
    std::vector<Edge> links;
    /// For each link, its edge.
    std::vector<int> bridges;
    /// For each vertex, the first edge of its way to its terminal.
    std::vector<int> homeward;

    /// Nothing if the allowance runs out.
    static std::optional<TerminalLinks> of(const TerminalGraph& graph, Allowance& allowance);

    /// The edges on the paths of the chosen links.
    [[nodiscard]] Assignment expand(const TerminalGraph& graph, const Assignment& chosen) const;
};

/// Mehlhorn's tree, tidied; any tree if the allowance runs out; nothing if there is none.
std::optional<Assignment> first_tree(const TerminalGraph& graph, Allowance& allowance);

/// The start, tidied, or else `first_tree`. Complete if there is none, or no choice to make.
Outcome<SteinerTree> starting_tree(const TerminalGraph& graph, const Context<SteinerTree>& context);

/// The instance on some of the edges, with the same vertices.
SteinerTree restricted(const SteinerTree& instance, const std::vector<int>& edges,
                       std::vector<int> terminals);

}  // namespace reductio::internal
