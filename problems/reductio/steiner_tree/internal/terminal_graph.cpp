#include "reductio/steiner_tree/internal/terminal_graph.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <exception>
#include <numeric>

#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/graphs/parity_forest.hpp"

namespace reductio::internal {
namespace {

/// Kruskal's method on some of the edges; any spanning forest of them if the allowance runs out.
Assignment least_forest(std::size_t vertices, const std::vector<Edge>& edges,
                        std::vector<int> allowed, Allowance& allowance) {
    sort_within(
        allowed, [&](int a, int b) { return edges[a].weight < edges[b].weight; }, allowance);
    allowance.spend(40.0 * allowed.size());
    ParityForest forest{vertices};
    Assignment taken(edges.size());
    for (const int e : allowed) taken[e] = forest.unite(edges[e].u, edges[e].v) ? 1 : 0;
    return taken;
}

template <class Wanted>
std::vector<int> edges_where(std::size_t count, const Wanted& wanted) {
    std::vector<int> edges;
    for (int e = 0; std::cmp_less(e, count); ++e) {
        if (wanted(e)) edges.push_back(e);
    }
    return edges;
}

/// A `TerminalGraph` as Boost's concept of an incidence graph.
struct ArcView {
    using vertex_descriptor = int;
    using edge_descriptor = std::pair<int, const TerminalGraph::Arc*>;
    struct Leaving {
        int tail;
        edge_descriptor operator()(const TerminalGraph::Arc& arc) const { return {tail, &arc}; }
    };
    using out_edge_iterator = boost::transform_iterator<Leaving, const TerminalGraph::Arc*>;
    using degree_size_type = std::size_t;
    using vertices_size_type = std::size_t;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    /// With the number of vertices, the heap indexes them in a plain array.
    struct traversal_category : boost::incidence_graph_tag, boost::vertex_list_graph_tag {};

    const TerminalGraph* graph;
};

int source(ArcView::edge_descriptor arc, ArcView /*view*/) { return arc.first; }
int target(ArcView::edge_descriptor arc, ArcView /*view*/) { return arc.second->head; }
std::size_t num_vertices(ArcView view) { return view.graph->size(); }
std::size_t out_degree(int v, ArcView view) { return view.graph->from(v).size(); }
std::pair<ArcView::out_edge_iterator, ArcView::out_edge_iterator> out_edges(int v, ArcView view) {
    const TerminalGraph::Arc* const first = view.graph->from(v).data();
    return {{first, {v}}, {first + out_degree(v, view), {v}}};
}

struct RecordPaths : boost::default_dijkstra_visitor {
    struct OutOfWork : std::exception {};

    TerminalGraph::Paths* paths;
    std::vector<int>* reached;
    Allowance* allowance;

    void examine_vertex(int v, ArcView view) const {
        if (!allowance->spend(30 + (3.0 * out_degree(v, view)))) throw OutOfWork{};
        reached->push_back(v);
    }
    void edge_relaxed(ArcView::edge_descriptor arc, ArcView /*view*/) const {
        paths->edges[arc.second->head] = arc.second->edge();
    }
};

}  // namespace

TerminalGraph::TerminalGraph(SteinerTree instance)
    : instance_{std::move(instance)},
      starts_(instance_.vertex_count() + 1),
      terminal_(instance_.vertex_count()) {
    for (const int v : instance_.terminals()) terminal_[v] = 1;
    for (const auto& [u, v, weight] : instance_.edges()) {
        if (u == v) continue;
        ++starts_[u];
        ++starts_[v];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    arcs_.resize(starts_.back());
    for (int e = 0; e < std::ssize(instance_.edges()); ++e) {
        const auto [u, v, weight] = instance_.edges()[e];
        if (u == v) continue;
        arcs_[--starts_[u]] = {v, 2 * e, weight};
        arcs_[--starts_[v]] = {u, (2 * e) + 1, weight};
    }
}

TerminalGraph::Paths TerminalGraph::paths_from(std::span<const int> sources) const {
    Paths paths{std::vector(size(), unreached), std::vector(size(), -1)};
    for (const int v : sources) paths.distances[v] = 0;
    return paths;
}

std::vector<int> TerminalGraph::spread(Paths& paths, Allowance& allowance,
                                       std::span<const Value> lengths) const {
    std::vector<int> sources;
    for (int v = 0; v < size(); ++v) {
        if (paths.distances[v] < unreached) sources.push_back(v);
    }
    const auto length = [&](ArcView::edge_descriptor arc) {
        return lengths.empty() ? arc.second->weight : lengths[arc.second->number];
    };
    std::vector<int> reached;
    std::vector<boost::default_color_type> marks(size(), boost::white_color);
    try {
        boost::dijkstra_shortest_paths_no_init(
            ArcView{this}, sources.begin(), sources.end(), boost::dummy_property_map{},
            paths.distances.data(),
            boost::make_function_property_map<ArcView::edge_descriptor>(length),
            boost::typed_identity_property_map<int>{}, std::less{}, std::plus{}, Value{0},
            RecordPaths{{}, &paths, &reached, &allowance}, marks.data());
    } catch (const RecordPaths::OutOfWork&) {
        return reached;
    }
    return reached;
}

Assignment TerminalGraph::tidied(const Assignment& taken, Allowance& allowance) const {
    const std::vector<Edge>& edges = instance_.edges();
    std::vector<char> touched(size());
    const std::vector<int> own = edges_where(edges.size(), [&](int e) { return taken[e] == 1; });
    for (const int e : own) touched[edges[e].u] = touched[edges[e].v] = 1;
    const auto inside = [&](int e) { return touched[edges[e].u] == 1 && touched[edges[e].v] == 1; };
    Assignment tree;
    if (!allowance.over())
        tree = least_forest(size(), edges, edges_where(edges.size(), inside), allowance);
    if (allowance.over()) tree = least_forest(size(), edges, own, allowance);

    // At a leaf, the exclusive or of the edges is the one edge.
    std::vector<int> degrees(size());
    std::vector<int> mixed(size());
    const auto count = [&](int e, int change) {
        for (const int end : {edges[e].u, edges[e].v}) {
            degrees[end] += change;
            mixed[end] ^= e;
        }
    };
    for (int e = 0; e < std::ssize(edges); ++e) {
        if (tree[e] == 1) count(e, 1);
    }
    for (int leaf = 0; leaf < size(); ++leaf) {
        for (int v = leaf; degrees[v] == 1 && !is_terminal(v);) {
            const int e = mixed[v];
            tree[e] = 0;
            count(e, -1);
            v = across(e, v);
        }
    }
    return tree;
}

std::optional<TerminalLinks> TerminalLinks::of(const TerminalGraph& graph, Allowance& allowance) {
    const SteinerTree& instance = graph.instance();
    TerminalGraph::Paths paths = graph.paths_from(instance.terminals());
    const std::vector<int> reached = graph.spread(paths, allowance);
    if (allowance.over()) return std::nullopt;
    std::vector<int> regions(graph.size(), -1);
    for (int i = 0; i < std::ssize(instance.terminals()); ++i) regions[instance.terminals()[i]] = i;
    for (const int v : reached) {
        if (paths.edges[v] >= 0) regions[v] = regions[graph.across(paths.edges[v], v)];
    }
    TerminalLinks network{{}, {}, std::move(paths.edges)};
    for (int e = 0; e < std::ssize(instance.edges()); ++e) {
        const auto [u, v, weight] = instance.edges()[e];
        if (regions[u] == regions[v]) continue;
        network.links.push_back(
            {regions[u], regions[v], paths.distances[u] + weight + paths.distances[v]});
        network.bridges.push_back(e);
    }
    return network;
}

Assignment TerminalLinks::expand(const TerminalGraph& graph, const Assignment& chosen) const {
    const std::vector<Edge>& edges = graph.instance().edges();
    Assignment taken(edges.size());
    for (std::size_t link = 0; link < bridges.size(); ++link) {
        if (chosen[link] == 0) continue;
        taken[bridges[link]] = 1;
        for (int v : {edges[bridges[link]].u, edges[bridges[link]].v}) {
            while (homeward[v] >= 0 && std::exchange(taken[homeward[v]], 1) == 0)
                v = graph.across(homeward[v], v);
        }
    }
    return taken;
}

std::optional<Assignment> first_tree(const TerminalGraph& graph, Allowance& allowance) {
    const SteinerTree& instance = graph.instance();
    Assignment taken(instance.edges().size(), 1);
    if (const auto network = TerminalLinks::of(graph, allowance)) {
        const std::vector<int> all =
            edges_where(network->links.size(), [](int /*link*/) { return true; });
        taken = network->expand(
            graph, least_forest(instance.terminals().size(), network->links, all, allowance));
    }
    if (!instance.feasible(taken)) return std::nullopt;
    return graph.tidied(taken, allowance);
}

Outcome<SteinerTree> starting_tree(const TerminalGraph& graph,
                                   const Context<SteinerTree>& context) {
    const SteinerTree& instance = graph.instance();
    if (instance.terminals().size() < 2)
        return {.solution = Assignment(instance.edges().size()), .complete = true};
    Allowance allowance{context};
    auto tree =
        context.start ? graph.tidied(*context.start, allowance) : first_tree(graph, allowance);
    const bool complete = !tree || instance.evaluate(*tree) == 0;
    return {.solution = std::move(tree), .complete = complete};
}

SteinerTree restricted(const SteinerTree& instance, const std::vector<int>& edges,
                       std::vector<int> terminals) {
    return {instance.vertex_count(), pick(instance.edges(), edges), std::move(terminals)};
}

}  // namespace reductio::internal
