// Solves problems on Boost and LEMON graphs, and reads each answer by the graph's own vertices.

#include <lemon/list_graph.h>

#include <boost/graph/adjacency_list.hpp>
#include <cassert>
#include <iostream>
#include <string>

#include "reductio/adapters/boost_graph.hpp"
#include "reductio/adapters/lemon_graph.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/standard_catalog.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

namespace {

struct Mast {
    std::string name;
};

struct Overlap {
    int households;
};

/// Two channels for four masts, so that the most households hear two different channels.
void assign_channels() {
    boost::adjacency_list<boost::vecS, boost::listS, boost::undirectedS, Mast, Overlap> masts;
    auto* const harbour = add_vertex({"harbour"}, masts);
    auto* const hill = add_vertex({"hill"}, masts);
    auto* const market = add_vertex({"market"}, masts);
    auto* const station = add_vertex({"station"}, masts);
    add_edge(harbour, hill, {120}, masts);
    add_edge(hill, market, {340}, masts);
    add_edge(market, harbour, {410}, masts);
    add_edge(market, station, {275}, masts);

    const auto adapted = reductio::adapt_boost_graph(masts, get(&Overlap::households, masts));
    const auto answer = reductio::solve(adapted.as<reductio::MaxCut>());
    for (auto* const mast : adapted.vertices()) {
        std::cout << masts[mast].name << ": channel " << answer.solution[adapted.number(mast)]
                  << '\n';
    }
    assert(answer.value == 1025 && answer.status == reductio::Status::optimal);
}

/// The cheapest junctions from which every street can be watched.
void place_cameras() {
    struct Junction {
        double rent;
    };
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, Junction> town;
    for (const double rent : {2.5, 4.0, 1.25, 3.0}) add_vertex({rent}, town);
    for (const auto& [u, v] : {std::pair{0, 1}, {1, 2}, {2, 0}, {2, 3}}) add_edge(u, v, town);

    const auto graph = reductio::adapt_boost_graph(town);
    const auto cents = graph.per_vertex([&](auto v) { return town[v].rent; }, 100);
    const auto answer = reductio::solve(graph.as<reductio::VertexCover>(cents));
    const auto cameras = graph.chosen_vertices(*answer.solution);
    assert(answer.value == 375 && (cameras == std::vector<std::size_t>{0, 2}));
    std::cout << cameras.size() << " cameras for " << *answer.value << " cents\n";
}

/// Three spins with decimal couplings. A negative weight asks for the same side.
void align_spins() {
    lemon::ListGraph spins;
    lemon::ListGraph::EdgeMap<double> coupling{spins};
    const auto a = spins.addNode();
    const auto b = spins.addNode();
    const auto c = spins.addNode();
    coupling.set(spins.addEdge(a, b), 1.25);
    coupling.set(spins.addEdge(b, c), 0.29);
    coupling.set(spins.addEdge(c, a), -0.5);

    const auto adapted = reductio::adapt_lemon_graph(spins, coupling, 100);  // in hundredths
    const auto answer = reductio::solve(adapted.as<reductio::MaxCut>());
    assert(answer.value == 154);
    assert(answer.solution[adapted.number(a)] == answer.solution[adapted.number(c)]);
    std::cout << "spins: a cut of " << answer.value << " hundredths\n";
}

}  // namespace

int main() try {
    assign_channels();
    place_cameras();
    align_spins();
} catch (const reductio::Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
