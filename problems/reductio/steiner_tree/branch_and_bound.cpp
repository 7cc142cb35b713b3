#include "reductio/steiner_tree/branch_and_bound.hpp"

#include <cmath>
#include <numeric>
#include <tuple>

#include "reductio/search/best_first.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/steiner_tree/internal/cut_packing.hpp"
#include "reductio/steiner_tree/local_search.hpp"

namespace reductio {
namespace {

using internal::CutPacking;
using internal::TerminalGraph;
using Arc = TerminalGraph::Arc;

class TreeSearch {
public:
    TreeSearch(const SteinerTree& instance, const Context<SteinerTree>& context)
        : whole_{instance},
          allowance_{Allowance::of_proof(context, 4e8)},
          rng_{context.seed},
          open_{instance, context} {}

    Outcome<SteinerTree> run(Assignment tree) {
        Node root{std::vector<int>(tree.size()), whole_.instance().terminals(), 0};
        std::iota(root.edges.begin(), root.edges.end(), 0);
        open_.offer(std::move(tree));
        open_.push(std::move(root));
        return open_.search(allowance_, [&](Node node) { expand(std::move(node)); });
    }

private:
    /// The trees on some of the edges that reach more terminals.
    struct Node {
        std::vector<int> edges;
        std::vector<int> terminals;
        Value bound;

        [[nodiscard]] std::size_t bytes() const {
            return sizeof(int) * (edges.capacity() + terminals.size());
        }
    };

    void expand(Node node) {
        const TerminalGraph graph{
            internal::restricted(whole_.instance(), node.edges, node.terminals)};
        allowance_.spend(500 + (30.0 * (graph.size() + node.edges.size())));
        const Assignment all(node.edges.size(), 1);
        if (!graph.instance().feasible(all)) return;
        const CutPacking packing{graph, node.terminals[rng_.below(node.terminals.size())],
                                 allowance_};
        node.bound = std::max(node.bound, packing.bound);
        if (!open_.promising(node.bound)) return;
        const auto guide = packing.tree(graph, allowance_);
        if (guide) offer(node, *guide);
        const int vertex = guide ? vertex_to_branch_on(graph, *guide) : -1;
        // With only terminals left, the least spanning tree is the best.
        if (guide && vertex < 0) offer(node, graph.tidied(all, allowance_));
        std::vector<int> useful = useful_edges(graph, packing, node);
        if (allowance_.over()) {
            open_.push(std::move(node));
            return;
        }
        if (vertex < 0) return;
        // Another root often drops more edges, so a node that shrank well is tried again as it is.
        const bool shrank = useful.size() < 0.9 * node.edges.size();
        node.edges = std::move(useful);
        if (!shrank) {
            Node without = node;
            std::erase_if(without.edges, [&](int e) {
                return whole_.instance().edges()[e].u == vertex ||
                       whole_.instance().edges()[e].v == vertex;
            });
            open_.push(std::move(without));
            node.terminals.push_back(vertex);
        }
        open_.push(std::move(node));
    }

    void offer(const Node& node, const Assignment& part) {
        Assignment taken(whole_.instance().edges().size());
        for (std::size_t i = 0; i < part.size(); ++i) taken[node.edges[i]] = part[i];
        open_.offer(whole_.tidied(taken, allowance_));
        allowance_.spend(3.0 * taken.size());
    }

    /// The other vertex with most edges in the guide, and then in the graph; -1 if none has any.
    static int vertex_to_branch_on(const TerminalGraph& graph, const Assignment& guide) {
        std::tuple<std::ptrdiff_t, std::size_t, int> best{0, 0, -1};
        for (int v = 0; v < graph.size(); ++v) {
            if (graph.is_terminal(v) || graph.from(v).empty()) continue;
            const auto used = std::ranges::count_if(
                graph.from(v), [&](const Arc& arc) { return guide[arc.edge()] == 1; });
            best = std::max(best, {used, graph.from(v).size(), v});
        }
        return std::get<2>(best);
    }

    /// A tree whose leaves are terminals has each arc on a path from the root to another terminal,
    /// and pays what is left of that path on top of the bound.
    std::vector<int> useful_edges(const TerminalGraph& graph, const CutPacking& packing,
                                  const Node& node) {
        std::vector<int> others = node.terminals;
        std::erase(others, packing.root);
        auto down = graph.paths_from({&packing.root, 1});
        auto up = graph.paths_from(others);
        std::vector<Value> backwards = packing.left;
        for (std::size_t a = 0; a < backwards.size(); ++a) backwards[a] = packing.left[a ^ 1];
        graph.spread(down, allowance_, packing.left);
        graph.spread(up, allowance_, backwards);
        const auto affordable = [&](int tail, std::size_t arc, int head) {
            return head != packing.root && head != tail &&
                   down.distances[tail] + packing.left[arc] + up.distances[head] <
                       *open_.value() - packing.bound;
        };
        std::vector<int> useful;
        for (std::size_t i = 0; i < node.edges.size(); ++i) {
            const auto [u, v, weight] = graph.instance().edges()[i];
            if (affordable(u, 2 * i, v) || affordable(v, (2 * i) + 1, u))
                useful.push_back(node.edges[i]);
        }
        return useful;
    }

    TerminalGraph whole_;
    Allowance allowance_;
    Rng rng_;
    BestFirst<SteinerTree, Node> open_;
};

}  // namespace

Outcome<SteinerTree> BranchAndBound<SteinerTree>::run(const SteinerTree& instance,
                                                      const Context<SteinerTree>& context) const {
    if (instance.terminals().size() < 2) return LocalSearch<SteinerTree>{}.run(instance, context);
    Outcome<SteinerTree> found = first_incumbent(instance, context);
    if (found.complete || context.stopped()) return found;
    return TreeSearch{instance, context}.run(std::move(*found.solution));
}

}  // namespace reductio
