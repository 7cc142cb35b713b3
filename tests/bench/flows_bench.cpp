// Times `solve` on flows beside the bare LEMON call, as the best of three runs.
//
//     flows_bench [FILE...]
//
// A file named *.min is a DIMACS minimum-cost flow without lower limits, and any other a maximum
// flow. Without files it draws networks of a few hundred thousand arcs.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <span>
#include <stdexcept>
#include <string>

#include "bare_flows.hpp"
#include "reductio/files.hpp"
#include "reductio/flows/flows.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/standard_catalog.hpp"

namespace {

using namespace reductio;

bench::TimedFlow bare(const MaxFlow& network) {
    std::vector<bench::BareArc> arcs;
    for (const auto& [u, v, capacity] : network.arcs()) arcs.push_back({u, v, capacity, 0});
    return bench::bare_max_flow(static_cast<int>(network.vertex_count()), arcs, network.source(),
                                network.sink());
}

bench::TimedFlow bare(const MinCostFlow& network) {
    std::vector<bench::BareArc> arcs;
    for (const auto& [u, v, cost] : network.arcs())
        arcs.push_back({u, v, network.upper()[arcs.size()], cost});
    return bench::bare_min_cost_flow(network.supplies(), arcs);
}

template <class P>
void compare(const std::string& name, const P& network) {
    double ours = HUGE_VAL;
    double theirs = HUGE_VAL;
    for (int round = 0; round < 3; ++round) {
        const auto start = Clock::now();
        const auto answer = solve(network);
        ours = std::min(ours, std::chrono::duration<double>{Clock::now() - start}.count());
        const bench::TimedFlow peer = bare(network);
        theirs = std::min(theirs, peer.seconds);
        if (answer.status != Status::optimal || answer.value != peer.value) {
            throw std::runtime_error{name + ": the values differ"};
        }
    }
    std::printf("| %s | %zu | %.4f | %.4f | %.2f |\n", name.c_str(), network.arcs().size(), ours,
                theirs, ours / theirs);
}

/// The segmentation of a noisy image.
MaxFlow image(int side, Rng& rng) {
    const int pixels = side * side;
    std::vector<Edge> arcs;
    for (int v = 0; v < pixels; ++v) {
        const Value pull = rng.below(201) - 100;
        arcs.push_back(pull > 0 ? Edge{pixels, v, pull} : Edge{v, pixels + 1, -pull});
        for (const int u : {v % side > 0 ? v - 1 : -1, v - side}) {
            if (u >= 0) arcs.insert(arcs.end(), {{u, v, 30}, {v, u, 30}});
        }
    }
    return {static_cast<std::size_t>(pixels) + 2, std::move(arcs), pixels, pixels + 1};
}

/// A largest matching in a random bipartite graph.
MaxFlow matching(int side, Rng& rng) {
    std::vector<Edge> arcs;
    for (int v = 0; v < side; ++v) {
        arcs.insert(arcs.end(), {{2 * side, v}, {side + v, (2 * side) + 1}});
        for (int more = 0; more < 4; ++more)
            arcs.push_back({rng.below(side), side + rng.below(side)});
    }
    return {(2 * static_cast<std::size_t>(side)) + 2, std::move(arcs), 2 * side, (2 * side) + 1};
}

/// Random arcs over a dear ring that can carry everything.
MinCostFlow transport(int vertices, Rng& rng) {
    std::vector<Value> supplies(vertices);
    for (int v = 0; v < vertices / 100; ++v) supplies[vertices - 1 - v] = -(supplies[v] = 1000);
    std::vector<Edge> arcs;
    std::vector<Value> upper;
    for (int v = 0; v < vertices; ++v) {
        arcs.push_back({v, (v + 1) % vertices, 10'000});
        upper.push_back(10 * vertices);
        for (int more = 0; more < 7; ++more) {
            arcs.push_back({v, rng.below(vertices), rng.below(10'000)});
            upper.push_back(1 + rng.below(1000));
        }
    }
    return {std::move(supplies), std::move(arcs), std::move(upper)};
}

}  // namespace

int main(int argc, char** argv) try {
    std::puts("| Network | Arcs | Ours, s | LEMON, s | Ratio |\n|---|---|---|---|---|");
    for (const std::string path : std::span{argv + 1, argv + argc}) {
        const std::string name = path.substr(path.find_last_of('/') + 1);
        if (path.ends_with(".min")) {
            compare(name, read<MinCostFlow>(path).instance);
        } else {
            compare(name, read<MaxFlow>(path).instance);
        }
    }
    if (argc > 1) return 0;
    Rng rng{1};
    compare("image, max-flow", image(250, rng));
    compare("matching, max-flow", matching(50'000, rng));
    compare("random, min-cost-flow", transport(20'000, rng));
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
