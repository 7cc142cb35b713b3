#include "reductio/tsp/internal/city_index.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "reductio/kernels/graphs/parity_forest.hpp"

namespace reductio::internal {
namespace {

constexpr int leaf_size = 8;
constexpr int all_around = 4;
/// For angles of a few turns at most, a cosine is off by under 1e-14 and its arc by under 2e-7,
/// which is about a metre. This many kilometres cover the errors of two ways to work it out.
constexpr double doubt = 0.01;

bool on_globe(const Tsp& instance) {
    return instance.metric() == Tsp::Metric::geographic &&
           std::ranges::all_of(instance.points(), [](Tsp::Point point) {
               return std::abs(point.x) <= 360 && std::abs(point.y) <= 360;
           });
}

/// Each quadrant has one of its two rays, and none has the centre.
bool in_quadrant(int quadrant, const Position& centre, const Position& low, const Position& high) {
    switch (quadrant) {
        case 0: return high[0] > centre[0] && high[1] >= centre[1];
        case 1: return low[0] <= centre[0] && high[1] > centre[1];
        case 2: return low[0] < centre[0] && low[1] <= centre[1];
        case 3: return high[0] >= centre[0] && low[1] < centre[1];
        default: return true;
    }
}

}  // namespace

CityIndex::CityIndex(const Tsp& instance, std::vector<Site> sites, Allowance& allowance)
    : instance_{&instance},
      metric_{instance.metric()},
      planar_{metric_ != Tsp::Metric::listed && metric_ != Tsp::Metric::geographic},
      global_{on_globe(instance)},
      sites_{std::move(sites)} {
    build(allowance);
}

CityIndex::CityIndex(const Tsp& instance, Allowance& allowance)
    : CityIndex{instance, {}, allowance} {
    sites_.reserve(instance.city_count());
    for (int city = 0; std::cmp_less(city, instance.city_count()); ++city) {
        const Tsp::Point point = planar_ || global_ ? instance.points()[city] : Tsp::Point{};
        sites_.push_back({global_ ? on_the_globe(point) : Position{point.x, point.y}, city, city});
    }
    build(allowance);
}

CityIndex CityIndex::among(const std::vector<int>& places, Allowance& allowance) const {
    std::vector<Site> sites;
    sites.reserve(places.size());
    for (const int place : places)
        sites.push_back({sites_[place].point, sites_[place].city, place});
    return {*instance_, std::move(sites), allowance};
}

void CityIndex::build(Allowance& allowance) {
    nodes_ = {{0, size()}};
    for (std::size_t i = 0; i < nodes_.size() && (planar_ || global_) && size() > 0; ++i) {
        const int first = nodes_[i].first;
        const int last = nodes_[i].last;
        const auto sites = std::span{sites_}.subspan(first, last - first);
        Position low = sites.front().point;
        Position high = low;
        for (const Site& site : sites) {
            for (std::size_t axis = 0; axis < low.size(); ++axis) {
                low[axis] = std::min(low[axis], site.point[axis]);
                high[axis] = std::max(high[axis], site.point[axis]);
            }
        }
        nodes_[i] = {first, last, 0, low, high};
        if (last - first <= leaf_size || !allowance.spend(6.0 * (last - first))) continue;
        const int axis = std::ranges::max({0, 1, 2}, {}, [&](int a) { return high[a] - low[a]; });
        const int half = (last - first) / 2;
        std::ranges::nth_element(sites, sites.begin() + half, {},
                                 [axis](const Site& site) { return site.point[axis]; });
        nodes_[i].child = static_cast<int>(nodes_.size());
        nodes_.push_back({first, first + half});
        nodes_.push_back({first + half, last});
    }
}

/// One arc cosine, unless the length is so near a whole number that TSPLIB's own formula must tell.
Value CityIndex::over_the_globe(const Site& a, const Site& b) const {
    const double cosine = std::inner_product(a.point.begin(), a.point.end(), b.point.begin(), 0.0);
    const double length = (earth_radius * std::acos(std::clamp(cosine, -1.0, 1.0))) + 1;
    const auto whole = static_cast<Value>(length - doubt);
    return whole == static_cast<Value>(length + doubt) ? whole
                                                       : instance_->distance(a.city, b.city);
}

Value CityIndex::least_distance(const Position& from, const Node& box) const {
    Position nearest;
    for (std::size_t axis = 0; axis < from.size(); ++axis)
        nearest[axis] = std::clamp(from[axis], box.low[axis], box.high[axis]);
    if (planar_) return distance_between(flat(from), flat(nearest), metric_);
    const double chord =
        std::hypot(from[0] - nearest[0], from[1] - nearest[1], from[2] - nearest[2]);
    // The first two terms of the arc's series, whose others are positive.
    return static_cast<Value>((earth_radius * chord * (1 + (chord * chord / 24))) + 1 - doubt);
}

std::vector<int> CityIndex::cities_at(std::vector<int> places) const {
    for (int& place : places) place = city(place);
    std::ranges::rotate(places, std::ranges::min_element(places));
    return places;
}

std::vector<int> CityIndex::places_of(std::vector<int> cities) const {
    std::vector<int> places(size());
    for (int place = 0; place < size(); ++place) places[city(place)] = place;
    for (int& each : cities) each = places[each];
    return cities;
}

Value CityIndex::length(const std::vector<int>& tour) const {
    Value total = tour.size() < 2 ? 0 : distance(tour.back(), tour.front());
    for (std::size_t i = 1; i < tour.size(); ++i) total += distance(tour[i - 1], tour[i]);
    return total;
}

template <class Skip, class Visit>
double CityIndex::search(int from, const Skip& skip, const Visit& visit) const {
    const auto gap = [&](int node) {
        return std::pair{least_distance(sites_[from].point, nodes_[node]), node};
    };
    // Halving 2^25 cities leaves fewer nodes waiting than this.
    std::array<std::pair<Value, int>, 32> waiting{};
    int count = 1;
    double measured = 0;
    while (count > 0) {
        const auto [least, at] = waiting[--count];
        if (skip(at, least)) continue;
        const Node& node = nodes_[at];
        // Among equals, the places just after `from` come first, so that ties spread out.
        const int begin = from >= node.first && from < node.last ? from : node.first;
        if (node.child == 0) {
            for (int to = begin; to < node.last; ++to) visit(to, distance(from, to));
            for (int to = node.first; to < begin; ++to) visit(to, distance(from, to));
            measured += node.last - node.first;
            continue;
        }
        auto near = gap(node.child);
        auto far = gap(node.child + 1);
        if (far.first < near.first || begin >= nodes_[far.second].first) std::swap(near, far);
        waiting[count++] = far;
        waiting[count++] = near;
        measured += 4;
    }
    return measured * (metric_ == Tsp::Metric::geographic ? 12 : 4);
}

/// The nearest few places around one, in a quadrant or all around.
class CityIndex::Nearest {
public:
    using Found = std::vector<std::pair<Value, int>>;

    Nearest(const CityIndex& index, Allowance& allowance) : index_{index}, allowance_{allowance} {}

    [[nodiscard]] bool within(int quadrant, int from, int to) const {
        const Position& point = index_.sites_[to].point;
        return to != from && in_quadrant(quadrant, index_.sites_[from].point, point, point);
    }

    const Found& find(int from, int quadrant, int count) {
        found_.clear();
        const auto too_far = [&](Value length) {
            return std::ssize(found_) == count && length >= found_.back().first;
        };
        allowance_.spend(index_.search(
            from,
            [&](int node, Value least) {
                const Node& box = index_.nodes_[node];
                return too_far(least) ||
                       !in_quadrant(quadrant, index_.sites_[from].point, box.low, box.high);
            },
            [&](int to, Value length) {
                if (too_far(length) || !within(quadrant, from, to)) return;
                if (std::ssize(found_) == count) found_.pop_back();
                found_.emplace(
                    std::ranges::upper_bound(found_, length, {}, &Found::value_type::first), length,
                    to);
            }));
        return found_;
    }

private:
    const CityIndex& index_;
    Allowance& allowance_;
    Found found_;
};

Rows CityIndex::neighbors(int count, int per_quadrant, Allowance& allowance) const {
    // Off the plane, more of the nearest stand in for the quadrants.
    if (!planar_) count += 3 * std::exchange(per_quadrant, 0);
    Nearest nearest{*this, allowance};
    Nearest::Found around;
    Nearest::Found kept;
    std::vector<int> row;
    Rows rows;
    for (int from = 0; from < size() && !allowance.over(); ++from) {
        around = nearest.find(from, all_around, count + (5 * per_quadrant));
        kept.assign(around.begin(), around.begin() + std::min<int>(count, around.size()));
        for (int quadrant = 0; quadrant < all_around && per_quadrant > 0; ++quadrant) {
            int missing = per_quadrant;
            for (const auto& other : around) {
                if (nearest.within(quadrant, from, other.second) && missing-- > 0)
                    kept.push_back(other);
            }
            if (missing <= 0) continue;
            const auto& further = nearest.find(from, quadrant, per_quadrant);
            kept.insert(kept.end(), further.begin(), further.end());
        }
        std::ranges::sort(kept);
        kept.erase(std::unique(kept.begin(), kept.end()), kept.end());
        row.clear();
        for (const auto& other : kept) row.push_back(other.second);
        rows.push_back(row);
    }
    while (std::cmp_less(rows.size(), size())) rows.push_back({});
    return rows;
}

/// In each round, every part of the forest takes its cheapest way out. Ways that close a cycle all
/// cost the same, so any one of them may be left out.
class CityIndex::Boruvka {
public:
    Boruvka(const CityIndex& index, int first, Value scale, const std::vector<Value>& potentials)
        : index_{index},
          first_{first},
          scale_{scale},
          potentials_{potentials},
          forest_(index.size()),
          parts_(index.size()),
          summaries_(index.nodes_.size()) {}

    std::optional<std::vector<Edge>> run(Allowance& allowance) {
        std::vector<Edge> tree;
        std::vector<Way> ways;
        while (std::ssize(tree) + 1 < index_.size() - first_) {
            summarize();
            ways.assign(index_.size(), {});
            for (int from = first_; from < index_.size(); ++from) {
                if (!allowance.spend(10 + look(from, ways[parts_[from]]))) return std::nullopt;
            }
            for (const auto& [cost, edge] : ways) {
                if (forest_.unite(edge.u, edge.v)) tree.push_back(edge);
            }
        }
        return tree;
    }

private:
    static constexpr int mixed = -1;
    struct Way {
        Value cost = std::numeric_limits<Value>::max();
        Edge edge{};
    };
    /// The part that has all of a node's places, and their least potential.
    struct Summary {
        int part;
        Value potential;
    };

    void summarize() {
        for (int place = 0; place < index_.size(); ++place)
            parts_[place] = forest_.find(place).root;
        const auto both = [](Summary a, Summary b) {
            return Summary{a.part == b.part ? a.part : mixed, std::min(a.potential, b.potential)};
        };
        for (std::size_t i = summaries_.size(); i-- > 0;) {
            const Node& node = index_.nodes_[i];
            if (node.child != 0) {
                summaries_[i] = both(summaries_[node.child], summaries_[node.child + 1]);
                continue;
            }
            summaries_[i] = {parts_[node.first], potentials_[node.first]};
            for (int place = node.first; place < node.last; ++place) {
                summaries_[i] = both(summaries_[i], {parts_[place], potentials_[place]});
            }
        }
    }

    double look(int from, Way& best) const {
        const auto cost = [&](Value length, Value potential) {
            return (scale_ * length) + potentials_[from] + potential;
        };
        return index_.search(
            from,
            [&](int node, Value least) {
                const auto [part, potential] = summaries_[node];
                return part == parts_[from] || cost(least, potential) >= best.cost;
            },
            [&](int to, Value length) {
                if (to < first_ || parts_[to] == parts_[from]) return;
                const Value own = cost(length, potentials_[to]);
                if (own < best.cost) best = {own, {from, to, length}};
            });
    }

    const CityIndex& index_;
    int first_;
    Value scale_;
    const std::vector<Value>& potentials_;
    ParityForest forest_;
    std::vector<int> parts_;
    std::vector<Summary> summaries_;
};

std::optional<std::vector<Edge>> CityIndex::least_tree(int first, Value scale,
                                                       const std::vector<Value>& potentials,
                                                       Allowance& allowance) const {
    return Boruvka{*this, first, scale, potentials}.run(allowance);
}

}  // namespace reductio::internal
