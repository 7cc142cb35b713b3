#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/tsp/internal/city_index.hpp"

/// A 1-tree spans all places but 0, and has two edges at 0. Every tour is one. Adding a potential
/// to each edge at a place adds twice that to every tour, so the least 1-tree under any potentials,
/// less twice their sum, is a bound. Potentials are whole numbers, in units of `1 / scale`.
namespace reductio::internal {

/// The edges that a tour may use, of which it must use the first `forced`. Weights are distances.
struct AllowedEdges {
    std::vector<Edge> edges{};
    std::size_t forced = 0;
};

struct OneTree {
    /// Places in the list of allowed edges.
    std::vector<int> edges{};
    std::vector<int> degrees{};
    /// The bound, times the scale.
    Wide weight = 0;

    [[nodiscard]] bool is_tour() const;
};

/// Finds least 1-trees among some edges, and tunes the potentials. For three places or more.
class OneTrees {
public:
    OneTrees(const Tsp& instance, Allowance& allowance);

    [[nodiscard]] Value scale() const { return scale_; }
    [[nodiscard]] Value cost(const Edge& edge, const std::vector<Value>& potentials) const {
        return (scale_ * edge.weight) + potentials[edge.u] + potentials[edge.v];
    }
    /// The bound on a tour's length that a weight gives.
    [[nodiscard]] Value bound(Wide weight) const;

    /// Nothing if there is no 1-tree. The forced edges form paths, or a whole tour.
    [[nodiscard]] std::optional<OneTree> least(const AllowedEdges& allowed,
                                               const std::vector<Value>& potentials);

    /// Moves `potentials` to the best that up to `steps` subgradient steps find, and returns their
    /// 1-tree. Ends at a tour, or when the bound reaches `length`, the shortest known.
    /// `shares` gets how often each edge was in the recent trees, from 0 to 1.
    std::optional<OneTree> ascend(const AllowedEdges& allowed, std::vector<Value>& potentials,
                                  Value length, int steps, double pace, std::vector<float>& shares);

private:
    struct Way {
        int u;
        int v;
        int edge;
        Value cost;
    };
    int root(int place);
    void span(OneTree& tree);

    int size_;
    Value scale_ = 1;
    Value largest_potential_ = 0;
    Allowance& allowance_;
    std::vector<int> parents_;
    std::vector<Way> ways_;
    std::vector<int> cheapest_;
};

/// Held and Karp's bound over all pairs, and the potentials that prove it.
struct TourBound {
    Value bound = 0;
    std::vector<Value> potentials{};
};

/// Tunes on the edges to near neighbours and those of `tour`, then proves with the least 1-tree
/// among all edges. Edges of that tree that were missing join the next round.
TourBound held_karp_bound(const Tsp& instance, const CityIndex& index, const Rows& neighbors,
                          const std::vector<int>& tour, const Control& control);

}  // namespace reductio::internal
