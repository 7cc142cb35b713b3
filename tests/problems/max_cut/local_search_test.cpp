#include "reductio/max_cut/local_search.hpp"

#include <algorithm>
#include <chrono>
#include <stop_token>

#include "problems/max_cut/graphs.hpp"
#include "reductio/max_cut/internal/lane_annealer.hpp"
#include "reductio/max_cut/internal/recombine.hpp"
#include "reductio/max_cut/internal/search.hpp"
#include "reductio/max_cut/internal/single_annealer.hpp"
#include "support/catch.hpp"

using namespace reductio;
using namespace reductio::internal;
using namespace reductio::test;

namespace {

constexpr LocalSearch<MaxCut> search;

Cut random_cut(const WeightedGraph& graph, Rng& rng) {
    Assignment sides(graph.size());
    for (int& side : sides) side = rng.below(2);
    return {sides, graph.cut(sides)};
}

}  // namespace

TEST_CASE("local search finds the optimum of small graphs at every size of weight") {
    Rng rng{1};
    for (int round = 0; round < 120; ++round) {
        const Value top = std::vector<Value>{1, 100, 1'000'000, max_total / 64}[round % 4];
        const MaxCut instance =
            random_graph(2 + rng.below(13), rng.below(64), rng.chance(0.5) ? -top : 0, top, rng);
        CAPTURE(instance.to_cpp());
        const auto answer = solve(instance, search);
        REQUIRE(answer.value == optimum(instance));
        REQUIRE(answer.bound.value_or(max_total) >= answer.value);
    }
}

TEST_CASE("local search finds planted optima") {
    Rng rng{2};
    const auto check = [&](int vertices, int cycles, auto draw_weight) {
        const auto [instance, best] = planted_cycles(vertices, cycles, draw_weight, rng);
        CHECK(solve(instance, search).value == best);
    };
    check(200, 300, [] { return 1; });
    check(200, 300, [] { return Value{1} << 45; });
    check(200, 300, [&] { return 1 + rng.below(50); });
    check(200, 300, [&] { return 1 + rng.below(Value{1} << 40); });
    check(200, 300, [&] { return Value{1} << rng.below(40); });
    check(100, 2000, [&] { return 1 + rng.below(1000); });
}

TEST_CASE("local search leaves one edge uncut in each row and column of an odd torus") {
    const auto answer = solve(torus(15), search);
    CHECK(answer.value == 2 * 15 * 14);
    CHECK(answer.bound.value() < 2 * 15 * 15);
}

TEST_CASE("local search proves a cut that suits every edge, however the vertices are numbered") {
    Rng rng{3};
    std::vector<int> names(5000);
    std::iota(names.begin(), names.end(), 0);
    rng.shuffle(names);
    std::vector<Edge> ring = circulant(5000, {1, 3}).edges();
    for (Edge& edge : ring)
        edge = {names[edge.u], names[edge.v], (edge.u == 0) != (edge.v == 0) ? -7 : 1};
    const auto answer = solve(MaxCut{5000, ring}, search);
    CHECK(answer.value == 9996);
    CHECK(answer.status == Status::optimal);
}

TEST_CASE("local search solves a graph of long paths through its core") {
    // Each edge of a torus becomes a path of 11, which loses 1 if the edge is uncut.
    std::vector<Edge> edges;
    int fresh = 15 * 15;
    const MaxCut core = torus(15);
    for (const Edge& edge : core.edges()) {
        int last = edge.u;
        for (int step = 0; step < 10; ++step) {
            edges.push_back({last, fresh});
            last = fresh++;
        }
        edges.push_back({last, edge.v});
    }
    const MaxCut instance{static_cast<std::size_t>(fresh), edges};
    const auto answer = solve(instance, search, {.start = Assignment(fresh)});
    CHECK(answer.value == 450 * 11 - 30);
    CHECK(answer.bound.value() < 450 * 11);
}

TEST_CASE("without a limit, local search depends on the seed and not on the threads") {
    Rng rng{4};
    const MaxCut instance = random_graph(300, 1200, -3, 3, rng);
    const auto alone = solve(instance, search, {.threads = 1, .seed = 5});
    CHECK(solve(instance, search, {.threads = 3, .seed = 5}).solution == alone.solution);
}

TEST_CASE("local search reports rising values, and a stop keeps the best of them") {
    Rng rng{5};
    const auto graph = rows_of(random_graph(1000, 4000, 1, 1, rng));
    std::stop_source stop;
    const Control control{.deadline = Clock::now() + std::chrono::hours{1},
                          .stop = stop.get_token(),
                          .threads = 2,
                          .effort = Effort::unlimited};
    std::vector<Value> values;
    const Cut best = search_cut(graph, {}, control, [&](Value value) {
        values.push_back(value);
        if (values.size() == 2) stop.request_stop();
    });
    REQUIRE(values.size() == 2);
    CHECK(values[0] < values[1]);
    CHECK(best.value == values[1]);
    CHECK(best.value == graph.cut(best.sides));
    CHECK(search_cut(graph, best.sides, control, [](Value) {}).value >= best.value);
}

TEST_CASE("both annealers find a planted cut, in lanes of every width") {
    Rng rng{6};
    // The last graph has one edge that dwarfs the others, which only floats can hold.
    for (const int width : {1, 2, 4}) {
        const auto draw_weight = [&] { return width == 1 ? 1 : 1 + rng.below(20); };
        const auto [planted, best] = planted_cycles(60, 200, draw_weight, rng);
        HeatSchedule schedule = freezing_range(rows_of(planted));
        schedule.sweeps = 2000;
        std::vector<Edge> edges = planted.edges();
        if (width == 4) edges.push_back({60, 61, -100'000'000});
        const auto graph = rows_of(MaxCut{62, edges});

        const LaneAnnealer annealer{graph};
        CHECK(annealer.bytes_per_run() == 62 * replica_count * width);
        for (const bool selective : {false, true}) {
            schedule.selective = selective;
            const LaneCuts replicas = annealer.anneal(schedule, {}, rng, {});
            Value highest = 0;
            for (const int r : replicas.ranking) {
                highest = std::max(highest, graph.cut(replicas.sides(r)));
            }
            CHECK(highest == best);
            if (width < 4) CHECK(graph.cut(replicas.sides(replicas.ranking[0])) == best);
        }
        const Cut single = anneal_single(graph, schedule, {}, rng, {});
        CHECK(single.value == graph.cut(single.sides));
        CHECK(single.value >= 0.95 * static_cast<double>(best));
    }
}

TEST_CASE("recombining cuts keeps exact values and loses nothing") {
    Rng rng{7};
    for (int round = 0; round < 200; ++round) {
        const auto graph = rows_of(random_graph(1 + rng.below(40), rng.below(70), -9, 9, rng));
        const Cut first = random_cut(graph, rng);
        const Cut second = random_cut(graph, rng);
        Cut child = first;
        absorb(graph, child, second.sides);
        REQUIRE(child.value == graph.cut(child.sides));
        REQUIRE(child.value >= std::max(first.value, second.value));

        std::vector<std::uint32_t> differences(graph.size());
        for (std::uint32_t& bits : differences) bits = rng.below(4U);
        const Contraction contraction{graph, first.sides, differences};
        Cut moved = first;
        contraction.flip(random_cut(contraction.graph(), rng), moved);
        REQUIRE(moved.value == graph.cut(moved.sides));

        const Contraction by_weight{graph, first.sides, 4.5};
        moved = first;
        by_weight.flip(random_cut(by_weight.graph(), rng), moved);
        REQUIRE(moved.value == graph.cut(moved.sides));
    }
}
