#include <algorithm>
#include <chrono>
#include <stop_token>

#include "reductio/reductio.hpp"
#include "support/catch.hpp"
#include "support/paper_instances.hpp"
#include "support/random_scenarios.hpp"

using namespace reductio;
using namespace std::chrono_literals;

namespace {

/// Disjoint triangles of unit jobs in pairs. Each costs 4 at best.
Sm2 triangles(int count) {
    Rows pairs;
    for (int job = 0; job < 3 * count; ++job)
        pairs.push_back({job, (job / 3 * 3) + ((job + 1) % 3)});
    return Sm2{Scenarios{std::vector<Value>(pairs.size(), 1), pairs}};
}

/// Solves triangles until it has had 300, and puts all jobs of anything else on one machine.
struct Stopping {
    using Problem = Sm2;
    static constexpr std::string_view name = "stopping";
    std::stop_source* source;
    int* runs;

    [[nodiscard]] Outcome<Sm2> run(const Sm2& part, const Context<Sm2>& context) const {
        if (++*runs == 300) source->request_stop();
        if (part.scenarios().job_count() == 3) return BruteForce<Sm2>{}.run(part, context);
        return {.solution = Assignment(part.scenarios().job_count())};
    }
};

}  // namespace

TEST_CASE("The standard planner passes the verifier on every problem") {
    const ProblemType problem = GENERATE(from_range(standard_catalog().problems()));
    CAPTURE(problem.name());
    CHECK_THAT(verify(planner(standard_catalog(), problem), {.instances = 100, .largest = 0}),
               Passes());
}

TEST_CASE("The race passes the verifier on every problem") {
    // Without brute force, which would settle instances of this size by itself.
    Catalog catalog;
    for (const AnyReduction& step : standard_catalog().reductions()) catalog.add(step);
    for (const AnySolver& solver : standard_catalog().solvers()) {
        if (solver.name() != "brute-force") catalog.add(solver);
    }
    const ProblemType problem = GENERATE(from_range(standard_catalog().problems()));
    CAPTURE(problem.name());
    CHECK_THAT(verify(planner(catalog, problem), {.instances = 40, .largest = 0}), Passes());
}

TEST_CASE("A chain of standard steps passes the verifier") {
    CHECK_THAT(verify(Sm2ToMaxCut{} | MaxCutToSm2{}, {.effort = 0.2}), Passes());
}

TEST_CASE("Thousands of independent parts are each proven") {
    const auto answer = solve(triangles(5000));
    CHECK(answer.value == 4 * 5000);
    CHECK(answer.status == Status::optimal);
}

TEST_CASE("When stopped among many parts, a run keeps those that it has solved") {
    std::stop_source source;
    int runs = 0;
    const auto answer =
        solve(triangles(1000), by_parts(Stopping{&source, &runs}), {.stop = source.get_token()});
    CHECK(runs == 301);
    CHECK(answer.value == (300 * 4) + (700 * 6));
}

TEST_CASE("With no time at all the planner still answers, and claims nothing false") {
    const Sm2 shop = triangles(500);
    std::stop_source stopped;
    stopped.request_stop();
    for (const auto& answer :
         {solve(shop, {.time_limit = 0s}), solve(shop, {.stop = stopped.get_token()})}) {
        CHECK(answer.value == shop.evaluate(answer.solution));
        CHECK(answer.bound.value_or(0) <= 4 * 500);
        CHECK((answer.status != Status::optimal || answer.value == 4 * 500));
    }
}

TEST_CASE("Without a limit, the planner gives one answer on any number of threads") {
    Rng rng{5};
    const Sm2 shop{testing::random_scenarios({60, 150, 5, 9}, rng)};
    const auto alone = solve(shop, {.threads = 1, .seed = 3});
    const auto together = solve(shop, {.threads = 3, .seed = 3});
    CHECK(alone.solution == together.solution);
    CHECK(alone.bound == together.bound);
}

TEST_CASE("The planner is no worse than the relaxation with local search") {
    Rng rng{6};
    const Sm2 shop{testing::random_scenarios({50, 200, 6, 20}, rng)};
    const auto by_hand =
        solve(shop, best_of(Sm2RelaxToMaxCut{} | GoemansWilliamson{}, LocalSearch<Sm2>{}));
    const auto planned = solve(shop);
    CHECK(planned.value <= by_hand.value);
    CHECK(planned.bound >= by_hand.bound);
}

TEST_CASE("Hard yes/no instances go to the SAT solver, not to an optimiser") {
    const auto prover = [](const auto& instance) {
        const Plan planned = plan(AnyInstance{instance}, standard_catalog());
        const auto route = std::ranges::find_if(planned.routes, [](const Route& one) {
            return std::ranges::count(one.roles, Role::proof) > 0;
        });
        REQUIRE(route != planned.routes.end());
        return route->chain.name();
    };
    Rng rng{7};
    CHECK(prover(Sat{testing::random_formula(250, 1100, 3, 3, rng)}) == "cadical");
    CHECK(prover(SetSplitting{Hypergraph{300, testing::random_sets(300, 900, 3, 3, rng)}}) ==
          "set-splitting-to-sat,cadical");
}

TEST_CASE("A plan shows the proof that follows if a special case declines") {
    Rng rng{8};
    const Sm2 shop{testing::random_scenarios({60, 400, 3, 9}, rng)};
    std::vector<std::string> proofs;
    for (const Route& route : plan(AnyInstance{shop}, standard_catalog(), {.exact = true}).routes) {
        if (std::ranges::count(route.roles, Role::proof) > 0) proofs.push_back(route.chain.name());
    }
    REQUIRE(proofs.size() == 1);
    CHECK(proofs.front().ends_with("branch-and-bound"));
}

namespace {

/// A largest set of vertices without an edge, as a user would write it.
struct Stable {
    using Solution = Assignment;
    static constexpr std::string_view name = "stable";
    static constexpr Sense sense = Sense::maximize;
    int vertices;
    std::vector<Edge> edges;

    [[nodiscard]] Value evaluate(const Solution& in) const { return std::ranges::count(in, 1); }
    [[nodiscard]] bool feasible(const Solution& in) const {
        return std::ranges::none_of(edges, [&](Edge edge) { return in[edge.u] + in[edge.v] > 1; });
    }
    [[nodiscard]] auto solutions() const { return assignments(vertices, 2); }
};

struct StableToProgram {
    using Source = Stable;
    using Target = IntegerProgram;
    static constexpr std::string_view name = "stable-to-program";

    [[nodiscard]] Reduced<Source, Target> apply(const Source& graph) const {
        std::vector<Target::Constraint> rows;
        rows.reserve(graph.edges.size());
        for (const Edge edge : graph.edges)
            rows.push_back({{{edge.u}, {edge.v}}, Target::Relation::at_most, 1});
        return {Target{std::vector<Target::Variable>(graph.vertices, {0, 1, -1}), rows}, Affine{},
                [](const auto& values) { return Assignment(values.begin(), values.end()); }};
    }
};

/// The side without the last vertex is the set. An edge within it costs more than its ends earn.
struct StableToCut {
    using Source = Stable;
    using Target = MaxCut;
    static constexpr std::string_view name = "stable-to-cut";

    [[nodiscard]] Reduced<Source, Target> apply(const Source& graph) const {
        const int pole = graph.vertices;
        std::vector<Edge> edges;
        edges.reserve(pole + 3 * graph.edges.size());
        for (int vertex = 0; vertex < pole; ++vertex) edges.push_back({vertex, pole});
        for (const Edge edge : graph.edges)
            edges.insert(edges.end(), {edge, {edge.u, pole, -1}, {edge.v, pole, -1}});
        const auto lift = [graph, pole](const Assignment& sides) {
            Assignment in(pole);
            for (int vertex = 0; vertex < pole; ++vertex) in[vertex] = sides[vertex] ^ sides[pole];
            for (const Edge edge : graph.edges) in[edge.v] &= 1 - in[edge.u];
            return in;
        };
        return {MaxCut(pole + 1, edges), Affine{.lifted = Fit::no_worse}, lift};
    }
};

}  // namespace

TEST_CASE("A further reduction costs neither the bound nor the proof") {
    const int percent = GENERATE(3, 10);
    Rng rng{9};
    Stable graph{percent == 3 ? 120 : 70, {}};
    for (int v = 0; v < graph.vertices; ++v) {
        for (int u = 0; u < v; ++u) {
            if (rng.below(100) < percent) graph.edges.push_back({u, v});
        }
    }
    Catalog catalog = standard_catalog();
    const auto before = solve(graph, catalog.add(StableToProgram{}));
    const auto after = solve(graph, catalog.add(StableToCut{}));
    CAPTURE(percent, *before.value, *before.bound, *after.value, *after.bound);
    CHECK(*after.bound <= *before.bound);
    CHECK(*after.value >= *before.value);
}
