#include "reductio/tsp/internal/one_trees.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

#include "reductio/kernels/graphs/components.hpp"

namespace reductio::internal {

bool OneTree::is_tour() const {
    return std::ranges::all_of(degrees, [](int degree) { return degree == 2; });
}

OneTrees::OneTrees(const Tsp& instance, Allowance& allowance)
    : size_{static_cast<int>(instance.city_count())},
      allowance_{allowance},
      parents_(size_),
      cheapest_(size_) {
    // With three cities or more, an edge's cost then stays within `max_total`.
    const Value longest = std::max<Value>(1, longest_distance(instance));
    scale_ = std::clamp<Value>(max_total / 4 / longest, 1, 1 << 16);
    largest_potential_ = scale_ * longest;
}

Value OneTrees::bound(Wide weight) const {
    return static_cast<Value>(std::clamp<Wide>(ceil_div<Wide>(weight, scale_), 0, max_total));
}

int OneTrees::root(int place) {
    while (parents_[place] != place) place = parents_[place] = parents_[parents_[place]];
    return place;
}

/// Boruvka's method on `ways_`, whose ends are moved to the roots of their parts in each round.
void OneTrees::span(OneTree& tree) {
    while (!ways_.empty()) {
        allowance_.spend((3.0 * ways_.size()) + size_);
        std::ranges::fill(cheapest_, -1);
        int kept = 0;
        for (Way way : ways_) {
            way.u = root(way.u);
            way.v = root(way.v);
            if (way.u == way.v) continue;
            ways_[kept] = way;
            for (const int end : {way.u, way.v}) {
                if (cheapest_[end] < 0 || way.cost < ways_[cheapest_[end]].cost)
                    cheapest_[end] = kept;
            }
            ++kept;
        }
        ways_.resize(kept);
        for (const int chosen : cheapest_) {
            if (chosen < 0) continue;
            const Way& way = ways_[chosen];
            if (root(way.u) == root(way.v)) continue;
            parents_[root(way.u)] = root(way.v);
            tree.edges.push_back(way.edge);
        }
    }
}

std::optional<OneTree> OneTrees::least(const AllowedEdges& allowed,
                                       const std::vector<Value>& potentials) {
    OneTree tree{.degrees = std::vector<int>(size_)};
    tree.edges.reserve(size_);
    std::iota(parents_.begin(), parents_.end(), 0);
    ways_.clear();
    std::vector<std::tuple<bool, Value, int>> at_first;
    for (int e = 0; e < std::ssize(allowed.edges); ++e) {
        const Edge& edge = allowed.edges[e];
        const bool free = std::cmp_greater_equal(e, allowed.forced);
        if (edge.u == 0 || edge.v == 0) {
            at_first.emplace_back(free, cost(edge, potentials), e);
        } else if (free) {
            ways_.push_back({edge.u, edge.v, e, cost(edge, potentials)});
        } else {
            parents_[root(edge.u)] = root(edge.v);
            tree.edges.push_back(e);
        }
    }
    span(tree);
    if (at_first.size() < 2 || std::ssize(tree.edges) != size_ - 2) return std::nullopt;
    std::ranges::partial_sort(at_first, at_first.begin() + 2);
    tree.edges.insert(tree.edges.end(), {std::get<2>(at_first[0]), std::get<2>(at_first[1])});
    for (const int e : tree.edges) {
        const Edge& edge = allowed.edges[e];
        tree.weight += cost(edge, potentials);
        ++tree.degrees[edge.u];
        ++tree.degrees[edge.v];
    }
    for (const Value potential : potentials) tree.weight -= 2 * potential;
    allowance_.spend(10.0 * size_);
    return tree;
}

std::optional<OneTree> OneTrees::ascend(const AllowedEdges& allowed, std::vector<Value>& potentials,
                                        Value length, int steps, double pace,
                                        std::vector<float>& shares) {
    std::optional<OneTree> best = least(allowed, potentials);
    if (!best) return best;
    shares.assign(allowed.edges.size(), 0);
    OneTree tree = *best;
    std::vector<Value> trial = potentials;
    std::vector<double> direction(size_);
    const auto limit = static_cast<double>(largest_potential_);
    // Steps begin at `pace` times the gap per place, and shrink steadily to a small part of that.
    double step = pace * static_cast<double>((Wide{length} * scale_) - best->weight) / size_;
    const double cooling = std::pow(steps > 100 ? 0.0005 : 0.01, 1.0 / steps);
    constexpr double momentum = 0.75;
    for (int done = 0; done < steps && !allowance_.over(); ++done, step *= cooling) {
        for (const int e : tree.edges) shares[e] += 1.0F / steps;
        if (bound(best->weight) >= length || best->is_tour()) break;
        for (int place = 0; place < size_; ++place) {
            direction[place] =
                (momentum * direction[place]) + ((1 - momentum) * (tree.degrees[place] - 2));
            const double moved = static_cast<double>(trial[place]) + (step * direction[place]);
            trial[place] = static_cast<Value>(std::clamp(moved, -limit, limit));
        }
        tree = *least(allowed, trial);
        if (tree.weight > best->weight || tree.is_tour()) {
            best = tree;
            potentials = trial;
        }
    }
    return best;
}

namespace {

/// Adds the edges that are new, and returns whether there were any.
bool add_edges(std::vector<Edge>& known, std::vector<Edge> edges, Allowance& allowance) {
    const auto before = [](const Edge& a, const Edge& b) {
        return std::tie(a.u, a.v) < std::tie(b.u, b.v);
    };
    for (Edge& edge : edges) {
        if (edge.u > edge.v) std::swap(edge.u, edge.v);
    }
    if (!sort_within(edges, before, allowance)) return false;
    const auto count = std::ssize(known);
    known.insert(known.end(), edges.begin(), edges.end());
    std::inplace_merge(known.begin(), known.begin() + count, known.end(), before);
    known.erase(std::unique(known.begin(), known.end()), known.end());
    return std::ssize(known) > count;
}

}  // namespace

TourBound held_karp_bound(const Tsp& instance, const CityIndex& index, const Rows& neighbors,
                          const std::vector<int>& tour, const Control& control) {
    const int size = index.size();
    const Value length = index.length(tour);
    TourBound best{0, std::vector<Value>(size)};
    Allowance proving{control};
    OneTrees exact{instance, proving};
    AllowedEdges allowed;
    std::vector<Value> potentials(size);
    double proof_seconds = 0;
    const auto prove = [&] {
        const auto begun = Clock::now();
        auto edges = index.least_tree(1, exact.scale(), potentials, proving);
        if (!edges) return;
        AllowedEdges all{std::move(*edges)};
        for (int place = 1; place < size; ++place)
            all.edges.push_back({0, place, index.distance(0, place)});
        const OneTree tree = *exact.least(all, potentials);
        if (exact.bound(tree.weight) >= best.bound) best = {exact.bound(tree.weight), potentials};
        add_edges(allowed.edges, pick(all.edges, tree.edges), proving);
        proof_seconds = std::chrono::duration<double>(Clock::now() - begun).count();
    };
    prove();

    std::vector<Edge> near;
    for (int i = 0; i < size && proving.spend(50); ++i) {
        const int next = tour[(i + 1) % size];
        near.push_back({tour[i], next, index.distance(tour[i], next)});
        for (const int other : neighbors[i]) near.push_back({i, other, index.distance(i, other)});
    }
    add_edges(allowed.edges, std::move(near), proving);

    // Each round is twice as long as the last, so a deadline or the effort wastes little.
    // Long rounds begin with the long steps that the potentials of whole clusters need.
    const double work = std::min(3e8, 2e4 * size * std::min(size, 100)) + (2e3 * size);
    const double most = work * (control.fills_time() ? 10 : control.scale());
    std::vector<float> shares;
    double used = 0;
    for (int steps = 25; best.bound < length && used < most && !proving.over(); steps *= 2) {
        // Tuning is worth nothing without the proof after it.
        const double left = control.seconds_left();
        if (left < 3 * proof_seconds) break;
        const Control part =
            control.share(std::isfinite(left) && left > 0 ? 1 - (2 * proof_seconds / left) : 1);
        Allowance tuning{part, most - used};
        const Value before = best.bound;
        OneTrees{instance, tuning}.ascend(allowed, potentials, length, steps,
                                          steps > 100 ? std::min(200.0, steps / 2.0) : steps / 12.0,
                                          shares);
        used += tuning.used();
        prove();
        if (tuning.over() ||
            (steps > 8 * std::min(size, 200) && best.bound - before <= (length - best.bound) / 200))
            break;
    }
    return best;
}

}  // namespace reductio::internal
