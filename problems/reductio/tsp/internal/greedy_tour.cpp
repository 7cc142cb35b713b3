#include <array>
#include <numeric>
#include <utility>

#include "reductio/tsp/internal/city_index.hpp"

namespace reductio::internal {
namespace {

/// Disjoint paths that cover all places.
class Paths {
public:
    explicit Paths(int size) : sides_(size, {none, none}), far_end_(size) {
        std::iota(far_end_.begin(), far_end_.end(), 0);
    }

    [[nodiscard]] bool is_end(int place) const { return sides_[place][1] == none; }

    /// Returns whether the two were ends of different paths, which are now one.
    bool join(int u, int v) {
        if (!is_end(u) || !is_end(v) || far_end_[u] == v) return false;
        sides_[u][sides_[u][0] == none ? 0 : 1] = v;
        sides_[v][sides_[v][0] == none ? 0 : 1] = u;
        const int a = far_end_[u];
        const int b = far_end_[v];
        far_end_[a] = b;
        far_end_[b] = a;
        return true;
    }

    [[nodiscard]] std::vector<int> strung() const {
        std::vector<int> tour;
        for (int end = 0; end < std::ssize(sides_); ++end) {
            if (!is_end(end) || far_end_[end] < end) continue;
            for (int at = end, before = none; at != none;) {
                tour.push_back(at);
                before = std::exchange(at, sides_[at][sides_[at][0] == before ? 1 : 0]);
            }
        }
        return tour;
    }

private:
    static constexpr int none = -1;
    std::vector<std::array<int, 2>> sides_;
    std::vector<int> far_end_;
};

}  // namespace

std::vector<int> greedy_tour(const CityIndex& index, const Rows& neighbors, Allowance& allowance) {
    constexpr std::size_t tried = 5;
    Paths paths{index.size()};
    int left = index.size();
    const auto join_shortest = [&](const Rows& near, const auto& place_of) {
        std::vector<Edge> edges;
        for (int i = 0; std::cmp_less(i, near.size()) && allowance.spend(30); ++i) {
            for (const int j : near[i].first(std::min(tried, near[i].size()))) {
                edges.push_back(
                    {place_of(i), place_of(j), index.distance(place_of(i), place_of(j))});
            }
        }
        sort_within(
            edges, [](const Edge& a, const Edge& b) { return a.weight < b.weight; }, allowance);
        for (const Edge& edge : edges) left -= paths.join(edge.u, edge.v) ? 1 : 0;
    };
    join_shortest(neighbors, std::identity{});
    while (left > 1 && allowance.spend(index.size())) {
        std::vector<int> ends;
        for (int place = 0; place < index.size(); ++place) {
            if (paths.is_end(place)) ends.push_back(place);
        }
        const CityIndex rest = index.among(ends, allowance);
        join_shortest(rest.neighbors(tried, 0, allowance), [&](int end) { return rest.city(end); });
    }
    return paths.strung();
}

}  // namespace reductio::internal
