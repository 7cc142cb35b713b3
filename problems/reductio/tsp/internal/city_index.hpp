#pragma once

#include <optional>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/tsp/internal/metrics.hpp"

namespace reductio::internal {

/// Answers questions about all pairs of cities in linear memory. Points in the plane or on
/// the globe go into a k-d tree, which makes a pass over the pairs cost about O(n log n); other
/// cities form one leaf, and a pass costs O(n^2). Cities are known by their place in the order of
/// the leaves, so that near cities are near in memory.
class CityIndex {
public:
    /// If the allowance runs out, the tree is shallower and no less right.
    CityIndex(const Tsp& instance, Allowance& allowance);

    /// An index of the cities at some places. Its `city` gives their places here.
    [[nodiscard]] CityIndex among(const std::vector<int>& places, Allowance& allowance) const;

    [[nodiscard]] int size() const { return static_cast<int>(sites_.size()); }
    [[nodiscard]] int city(int place) const { return sites_[place].label; }
    /// A tour of places as one of cities, which begins at the first city.
    [[nodiscard]] std::vector<int> cities_at(std::vector<int> places) const;
    /// For an index of all cities.
    [[nodiscard]] std::vector<int> places_of(std::vector<int> cities) const;

    [[nodiscard]] Value distance(int a, int b) const {
        if (planar_) return distance_between(flat(sites_[a].point), flat(sites_[b].point), metric_);
        return global_ ? over_the_globe(sites_[a], sites_[b])
                       : instance_->distance(sites_[a].city, sites_[b].city);
    }
    [[nodiscard]] Value length(const std::vector<int>& tour) const;

    /// For each place, its `count` nearest others and, in the plane, the `per_quadrant` nearest in
    /// each quadrant, by distance. Rows are empty once the allowance has run out.
    [[nodiscard]] Rows neighbors(int count, int per_quadrant, Allowance& allowance) const;

    /// A least spanning tree of the places from `first` on, where an edge costs `scale` times its
    /// distance plus the potentials of its ends. The weights returned are distances. Boruvka's
    /// method; nothing if the allowance runs out.
    [[nodiscard]] std::optional<std::vector<Edge>> least_tree(int first, Value scale,
                                                              const std::vector<Value>& potentials,
                                                              Allowance& allowance) const;

private:
    struct Site {
        Position point;
        int city;
        int label;
    };
    /// The places `first .. last - 1` and their box. An inner node's children are `child` and the
    /// next.
    struct Node {
        int first = 0;
        int last = 0;
        int child = 0;
        Position low{};
        Position high{};
    };
    class Nearest;
    class Boruvka;

    CityIndex(const Tsp& instance, std::vector<Site> sites, Allowance& allowance);
    void build(Allowance& allowance);
    static Tsp::Point flat(const Position& point) { return {point[0], point[1]}; }
    [[nodiscard]] Value over_the_globe(const Site& a, const Site& b) const;
    /// No city in the node is nearer.
    [[nodiscard]] Value least_distance(const Position& from, const Node& box) const;

    /// Calls `visit(place, distance)`, near places first, but for those in a node for which
    /// `skip(node, least distance)` holds. Returns the work done.
    template <class Skip, class Visit>
    double search(int from, const Skip& skip, const Visit& visit) const;

    const Tsp* instance_;
    Tsp::Metric metric_;
    bool planar_;
    bool global_;
    std::vector<Site> sites_;
    std::vector<Node> nodes_;
};

/// Joins the shortest edges that leave a set of paths, until one is left: about 15% above the
/// optimum on points. If the allowance runs out, the paths are strung together as they come.
std::vector<int> greedy_tour(const CityIndex& index, const Rows& neighbors, Allowance& allowance);

}  // namespace reductio::internal
