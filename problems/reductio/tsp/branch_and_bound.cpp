#include "reductio/tsp/branch_and_bound.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "reductio/kernels/boost_graph/rooted_forest.hpp"
#include "reductio/search/best_first.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/tsp/internal/one_trees.hpp"
#include "reductio/tsp/local_search.hpp"

namespace reductio {
namespace {

using internal::AllowedEdges;
using internal::OneTree;

enum class Fate : char { open, in, out };

/// Fixes what follows from two edges at each place and from there being no subtour.
class Consequences {
public:
    Consequences(int size, const std::vector<Edge>& edges)
        : edges_{edges}, fates_(edges.size()), fixed_(size), left_(size), far_end_(size) {
        std::iota(far_end_.begin(), far_end_.end(), 0);
        for (const Edge& edge : edges) {
            ++left_[edge.u];
            ++left_[edge.v];
        }
    }

    /// Nothing if no tour honours the wishes.
    std::optional<AllowedEdges> of(const std::vector<Fate>& wishes) {
        for (bool changed = true; changed;) {
            changed = false;
            for (std::size_t e = 0; e < edges_.size(); ++e) {
                if (fates_[e] != Fate::open) continue;
                const auto [u, v, weight] = edges_[e];
                const bool needed = wishes[e] == Fate::in || left_[u] <= 2 || left_[v] <= 2;
                const bool barred = wishes[e] == Fate::out || fixed_[u] == 2 || fixed_[v] == 2 ||
                                    (far_end_[u] == v && taken_ + 1 < fixed_.size());
                if (needed && barred) return std::nullopt;
                if (needed) take(e);
                if (barred) drop(e);
                changed = changed || needed || barred;
            }
        }
        AllowedEdges allowed{.forced = taken_};
        for (const Fate fate : {Fate::in, Fate::open}) {
            for (std::size_t e = 0; e < edges_.size(); ++e) {
                if (fates_[e] == fate) allowed.edges.push_back(edges_[e]);
            }
        }
        return allowed;
    }

private:
    void take(std::size_t e) {
        const auto [u, v, weight] = edges_[e];
        fates_[e] = Fate::in;
        ++taken_;
        ++fixed_[u];
        ++fixed_[v];
        const int a = far_end_[u];
        const int b = far_end_[v];
        far_end_[a] = b;
        far_end_[b] = a;
    }

    void drop(std::size_t e) {
        fates_[e] = Fate::out;
        --left_[edges_[e].u];
        --left_[edges_[e].v];
    }

    const std::vector<Edge>& edges_;
    std::vector<Fate> fates_;
    /// At each place, the edges that are in and those that are not out.
    std::vector<int> fixed_;
    std::vector<int> left_;
    std::vector<int> far_end_;
    std::size_t taken_ = 0;
};

class TourSearch {
public:
    TourSearch(const Tsp& instance, const internal::CityIndex& index, const Context<Tsp>& context)
        : index_{index},
          allowance_{Allowance::of_proof(context, 3e8)},
          trees_{instance, allowance_},
          open_{instance, context} {}

    Outcome<Tsp> run(Tsp::Solution tour, internal::TourBound root) {
        open_.offer(std::move(tour));
        AllowedEdges all;
        for (int u = 0; u < index_.size(); ++u) {
            for (int v = 0; v < u; ++v) all.edges.push_back({u, v, index_.distance(u, v)});
        }
        // Most edges go at once, before any tuning has to look at them.
        const OneTree tree = *trees_.least(all, root.potentials);
        const Node first{std::move(all), std::move(root.potentials), root.bound};
        if (open_.promising(first.bound)) push(first, fates_by_cost(first, tree));
        return open_.search(allowance_, [&](Node node) { expand(std::move(node)); });
    }

private:
    struct Node {
        AllowedEdges allowed;
        std::vector<Value> potentials;
        Value bound;

        [[nodiscard]] std::size_t bytes() const {
            return (allowed.edges.capacity() * sizeof(Edge)) + (potentials.size() * sizeof(Value));
        }
    };

    void push(const Node& parent, const std::vector<Fate>& fates) {
        allowance_.spend(20.0 * fates.size());
        if (auto allowed = Consequences{index_.size(), parent.allowed.edges}.of(fates)) {
            open_.push({std::move(*allowed), parent.potentials, parent.bound});
        }
    }

    void expand(Node node) {
        const auto tree =
            trees_.ascend(node.allowed, node.potentials, *open_.value(), 30, 10, shares_);
        if (!tree) return;
        node.bound = std::max(node.bound, trees_.bound(tree->weight));
        if (!open_.promising(node.bound)) return;
        if (tree->is_tour()) {
            open_.offer(tour_along(node.allowed.edges, *tree));
            return;
        }
        std::vector<Fate> fates = fates_by_cost(node, *tree);
        std::pair<double, std::size_t> choice{-1, 0};
        for (std::size_t e = node.allowed.forced; e < fates.size(); ++e) {
            const double doubt = shares_[e] * (1 - shares_[e]);
            const double score =
                fates[e] == Fate::open
                    ? (1e-3 + doubt) * (1 + static_cast<double>(node.allowed.edges[e].weight))
                    : 0;
            choice = std::max(choice, {score, e});
        }
        if (fates[choice.second] != Fate::open) {
            push(node, fates);
            return;
        }
        for (const Fate fate : {Fate::out, Fate::in}) {
            fates[choice.second] = fate;
            push(node, fates);
        }
    }

    /// The tree without the two edges at place 0, which come last.
    [[nodiscard]] internal::RootedForest hang(const std::vector<Edge>& edges,
                                              const OneTree& tree) const {
        std::vector<std::pair<int, int>> ends;
        for (const int e : std::span{tree.edges}.first(tree.edges.size() - 2)) {
            ends.emplace_back(edges[e].u, edges[e].v);
        }
        return {static_cast<std::size_t>(index_.size()), ends};
    }

    [[nodiscard]] Tsp::Solution tour_along(const std::vector<Edge>& edges,
                                           const OneTree& tree) const {
        const auto end_of = [&](int e) { return edges[e].u + edges[e].v; };
        std::vector<int> tour =
            hang(edges, tree).path(end_of(tree.edges.rbegin()[0]), end_of(tree.edges.rbegin()[1]));
        tour.push_back(0);
        return index_.cities_at(tour);
    }

    /// A 1-tree with an outside edge must drop a free one from the cycle that it closes, or from
    /// place 0. An edge is out if every such exchange costs too much, and a tree edge is in if
    /// every exchange that drops it does.
    std::vector<Fate> fates_by_cost(const Node& node, const OneTree& tree) {
        const auto& [edges, forced] = node.allowed;
        const internal::RootedForest hung = hang(edges, tree);
        const Wide slack = (Wide{*open_.value() - 1} * trees_.scale()) - tree.weight;
        std::vector<Fate> fates(edges.size(), Fate::out);
        for (const int e : tree.edges) fates[e] = Fate::in;
        std::vector<Fate> result = fates;
        for (std::size_t e = forced; e < edges.size(); ++e) {
            if (fates[e] == Fate::in) continue;
            const Wide least_dropped = trees_.cost(edges[e], node.potentials) - slack;
            const auto exchange = [&](int dropped) {
                if (std::cmp_less(dropped, forced) ||
                    trees_.cost(edges[dropped], node.potentials) < least_dropped)
                    return;
                result[e] = result[dropped] = Fate::open;
            };
            auto [u, v, weight] = edges[e];
            if (u == 0 || v == 0) {
                std::for_each(tree.edges.end() - 2, tree.edges.end(), exchange);
                continue;
            }
            // Without the time to look, nothing is fixed.
            if (!allowance_.spend(hung.depths[u] + hung.depths[v])) {
                std::fill(result.begin() + forced, result.end(), Fate::open);
                break;
            }
            for (; u != v; u = hung.parents[u]) {
                if (hung.depths[u] < hung.depths[v]) std::swap(u, v);
                exchange(tree.edges[hung.edges[u]]);
            }
        }
        return result;
    }

    const internal::CityIndex& index_;
    Allowance allowance_;
    internal::OneTrees trees_;
    BestFirst<Tsp, Node> open_;
    std::vector<float> shares_;
};

}  // namespace

Refusal BranchAndBound<Tsp>::refusal(const Shape& shape) const {
    if (shape.items <= 1000) return std::nullopt;
    return "it takes 1,000 cities at most";
}

Outcome<Tsp> BranchAndBound<Tsp>::run(const Tsp& instance, const Context<Tsp>& context) const {
    Outcome<Tsp> found = first_incumbent(instance, context);
    if (instance.city_count() < 4) return {.solution = std::move(found.solution), .complete = true};

    Allowance setup{context};
    const internal::CityIndex index{instance, setup};
    const std::vector<int> tour = index.places_of(*found.solution);
    Control tuning = context.share(0.5);
    tuning.effort = std::min(context.effort, Effort::standard);
    internal::TourBound root =
        internal::held_karp_bound(instance, index, index.neighbors(4, 1, setup), tour, tuning);
    if (context.stopped()) return {.solution = std::move(found.solution), .bound = root.bound};
    return TourSearch{instance, index, context}.run(std::move(*found.solution), std::move(root));
}

}  // namespace reductio
