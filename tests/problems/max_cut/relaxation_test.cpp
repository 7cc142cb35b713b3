#include <cmath>
#include <numbers>
#include <stop_token>

#include "problems/max_cut/graphs.hpp"
#include "reductio/kernels/semidefinite/cut_bound.hpp"
#include "reductio/kernels/semidefinite/cycle_packing.hpp"
#include "reductio/max_cut/goemans_williamson.hpp"
#include "support/catch.hpp"

using namespace reductio;
using namespace reductio::internal;
using namespace reductio::test;

namespace {

constexpr Value million = 1'000'000;

void check_relaxation(const MaxCut& instance, double relaxed) {
    const auto bound = static_cast<double>(solve(instance, GoemansWilliamson{}).bound.value());
    CHECK(bound >= std::floor(relaxed * (1 - 1e-14)));
    CHECK(bound <= 1.001 * relaxed);
}

/// The least eigenvalue of a circulant's weight matrix, from the closed form of its spectrum.
double least_eigenvalue(int vertices, const std::vector<int>& jumps) {
    double least = 0;
    for (int k = 0; k < vertices; ++k) {
        double sum = 0;
        for (const int jump : jumps) {
            sum += 2 * std::cos(2 * std::numbers::pi * (k * jump % vertices) / vertices);
        }
        least = std::min(least, sum);
    }
    return least;
}

}  // namespace

TEST_CASE("the bound meets the known values of the relaxation") {
    // The five-cycle is the classic near-worst case: 4 against (25 + 5 * sqrt(5)) / 8.
    check_relaxation(circulant(5, {1}, million), million * (25 + 5 * std::sqrt(5.0)) / 8);
    check_relaxation(circulant(9, {1, 2, 3, 4}, million), million * 81 / 4.0);
    check_relaxation(torus(21, million), million * 441 * (1 + std::cos(std::numbers::pi / 21)));

    std::vector<Edge> petersen;
    for (int v = 0; v < 5; ++v) {
        petersen.insert(petersen.end(),
                        {{v, (v + 1) % 5, 2}, {v, v + 5, 2}, {v + 5, (v + 2) % 5 + 5, 2}});
    }
    const auto answer = solve(MaxCut{10, petersen}, GoemansWilliamson{});
    CHECK(answer.value == 24);
    CHECK(answer.bound == 25);

    // Where all vertices are alike, the eigenvalue bound is the relaxation's value.
    const std::vector<int> jumps{1, 8, 30, 77, 142};
    check_relaxation(circulant(601, jumps, million),
                     million * 601 * (10 - least_eigenvalue(601, jumps)) / 4);
}

TEST_CASE("bound and guarantee hold against brute force at every size of weight") {
    Rng rng{1};
    for (int round = 0; round < 300; ++round) {
        const Value top = std::vector<Value>{1, 100, million, max_total / 64}[round % 4];
        const bool mixed = rng.chance(0.5);
        const MaxCut instance =
            random_graph(1 + rng.below(12), rng.below(64), mixed ? -top : 0, top, rng);
        CAPTURE(instance.to_cpp());
        const auto answer = solve(instance, GoemansWilliamson{}, {.seed = rng.next()});
        REQUIRE(answer.bound.value() >= optimum(instance));
        if (mixed) continue;
        REQUIRE(answer.guarantee.value().ratio >= 0.87856);
        REQUIRE_FALSE(answer.guarantee->in_expectation);
        REQUIRE(answer.value >= 0.87856 * static_cast<double>(*answer.bound));
    }
}

TEST_CASE("negative weights end the guarantee") {
    Rng rng{2};
    const auto answer = solve(random_graph(60, 300, -5, 5, rng), GoemansWilliamson{});
    CHECK(answer.value < answer.bound.value());
    CHECK_FALSE(answer.guarantee);
}

TEST_CASE("a stopped run promises only what its bound proves") {
    std::stop_source stop;
    stop.request_stop();
    Context<MaxCut> context;
    context.stop = stop.get_token();
    const MaxCut clique = circulant(9, {1, 2, 3, 4});
    const auto outcome = GoemansWilliamson{}.run(clique, context);
    CHECK(outcome.bound == 36);
    CHECK(clique.evaluate(outcome.solution.value()) == 20);
    CHECK(outcome.guarantee.value().ratio == 0.55555);
}

TEST_CASE("sparse, mixed and dense factorisations succeed exactly above the least eigenvalue") {
    const auto dense_share = [](int vertices, const std::vector<int>& jumps) {
        const auto graph = rows_of(circulant(vertices, jumps));
        const auto plan = GraphCholesky::plan(graph, 10, {}).value();
        const double edge = -least_eigenvalue(vertices, jumps);
        for (const int threads : {1, 3}) {
            const Control control{.threads = threads};
            CHECK(plan.succeeds(std::vector<double>(vertices, edge + 1e-9), control));
            CHECK_FALSE(plan.succeeds(std::vector<double>(vertices, edge - 1e-9), control));
        }
        return static_cast<double>(plan.dense_size()) / vertices;
    };
    CHECK(dense_share(2001, {1, 2}) < 0.05);
    const double mixed = dense_share(1201, {1, 8, 30, 77, 142});
    CHECK((mixed > 0.2 && mixed < 0.9));
    CHECK(dense_share(61, {1, 5, 11}) == 1);
}

TEST_CASE("the margin covers a dual that is infeasible by less than rounding shows") {
    // Doubles hold neither weight, and round both down.
    const Value weight = (Value{1} << 58) + 31;
    const auto graph = rows_of(circulant(4, {1}, weight));
    const auto plan = GraphCholesky::plan(graph, 1, {}).value();
    int certified = 0;
    double entry = std::ldexp(1 - 0x1p-50, 59);
    for (int step = 0; step < 24; ++step, entry = std::nextafter(entry, HUGE_VAL)) {
        const auto bound = certify_cut_bound(graph, plan, std::vector<double>(4, entry), {});
        certified += bound ? 1 : 0;
        CHECK(bound.value_or(max_total) >= 4 * weight);
    }
    CHECK(certified > 0);
    CHECK_FALSE(certify_cut_bound(graph, plan, std::vector<double>(4, std::nan("")), {}));
    CHECK_FALSE(certify_cut_bound(graph, plan, std::vector<double>(4, HUGE_VAL), {}));
}

TEST_CASE("packed cycles bound every cut, and show a loss whenever there is one") {
    Rng rng{3};
    for (int round = 0; round < 1000; ++round) {
        const Value top = std::vector<Value>{1, 100, max_total / 32}[round % 3];
        const MaxCut instance =
            random_graph(1 + rng.below(12), rng.below(32), rng.chance(0.5) ? -top : 0, top, rng);
        CAPTURE(instance.to_cpp());
        const auto graph = rows_of(instance);
        const Value least_loss = graph.positive_weight() - optimum(instance);
        const Value loss = pack_frustrated_cycles(graph, 1, {}).loss;
        REQUIRE(loss <= least_loss);
        REQUIRE((loss > 0) == (least_loss > 0));
    }
    CHECK(pack_frustrated_cycles(rows_of(circulant(1001, {1}, 7)), 1, {}).loss == 7);
}

TEST_CASE("a graph that is too costly to factor gets a weaker bound that still holds") {
    const auto quick_bound = [](const MaxCut& instance) {
        const auto graph = rows_of(instance);
        REQUIRE_FALSE(GraphCholesky::plan(graph, 0.2, {}));
        const auto bound_on = [&](int threads) {
            LowRankSdp sdp{graph, 8, 1};
            return prove_cut_bound(graph, sdp, {.threads = threads, .effort = Effort::quick});
        };
        const Value bound = bound_on(1);
        CHECK(bound_on(3) == bound);
        CHECK(bound < graph.positive_weight());
        return bound;
    };
    Rng rng{4};
    const auto [sparse, best] = planted_cycles(9000, 9000, [&] { return 1 + rng.below(3); }, rng);
    CHECK(quick_bound(sparse) >= best);

    // Cliques of eight, each worth 16 and left with 20 by its triangles, and light random edges.
    std::vector<Edge> edges = random_graph(12'000, 24'000, 1, 1, rng).edges();
    for (int v = 0; v < 12'000; ++v) {
        for (int u = v - v % 8; u < v; ++u) edges.push_back({u, v, million});
    }
    const Value bound = quick_bound({12'000, edges});
    CHECK(bound >= million * 1500 * 16);
    CHECK(bound < million * 1500 * 19);
}

TEST_CASE("shared sweeps keep unit vectors and do not depend on the threads") {
    const auto graph = rows_of(torus(257));
    LowRankSdp alone{graph, 8, 1};
    LowRankSdp shared{graph, 8, 1};
    const double before = alone.energy();
    for (int sweep = 0; sweep < 3; ++sweep) {
        CHECK(alone.sweep(0.5F, 1) == shared.sweep(0.5F, 3));
    }
    CHECK(alone.energy() == shared.energy());
    CHECK(alone.energy() < before - graph.size());
    CHECK(alone.dot(1234, 1234) == Approx(1).epsilon(1e-4));
}
