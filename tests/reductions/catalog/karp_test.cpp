#include <string>

#include "reductio/clique_cover/clique_cover.hpp"
#include "reductio/coloring/coloring.hpp"
#include "reductio/cycles/cycles.hpp"
#include "reductio/integer_program/mip.hpp"
#include "reductio/numbers/numbers.hpp"
#include "reductio/paths/paths.hpp"
#include "reductio/reductio.hpp"
#include "reductio/reductions/clique_cover/clique_cover_to_integer_program.hpp"
#include "reductio/reductions/numbers/job_sequencing_to_integer_program.hpp"
#include "reductio/reductions/sat/sat_to_3sat.hpp"
#include "reductio/reductions/sat/sat_to_subset_sum.hpp"
#include "reductio/reductions/within_to_optimum.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/set_systems/set_systems.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

auto karps_problems() {
    return Catch::Generators::values<std::string>({"integer-program",
                                                   "clique",
                                                   "set-packing",
                                                   "vertex-cover",
                                                   "set-cover",
                                                   "feedback-vertex-set",
                                                   "feedback-arc-set",
                                                   "directed-hamiltonian-cycle",
                                                   "hamiltonian-cycle",
                                                   "sat",
                                                   "coloring",
                                                   "clique-cover",
                                                   "exact-cover",
                                                   "hitting-set",
                                                   "steiner-tree",
                                                   "3d-matching",
                                                   "subset-sum",
                                                   "job-sequencing",
                                                   "partition",
                                                   "max-cut",
                                                   "knapsack",
                                                   "bin-packing",
                                                   "tsp"});
}

ReductionPath best_path(const std::string& from, const std::string& to) {
    const Catalog& catalog = standard_catalog();
    const auto paths = find_paths(catalog, catalog.problem(from), catalog.problem(to));
    REQUIRE(!paths.empty());
    return paths.front();
}

std::vector<Edge> petersen() {
    std::vector<Edge> edges;
    for (int v = 0; v < 5; ++v)
        edges.insert(edges.end(), {{v, (v + 1) % 5}, {v, v + 5}, {v + 5, (v + 2) % 5 + 5}});
    return edges;
}

}  // namespace

TEST_CASE("A formula goes to each of Karp's problems, is solved there, and comes back") {
    const std::string name = GENERATE(karps_problems());
    CAPTURE(name);
    const Catalog& catalog = standard_catalog();
    const Algorithm<Sat> there{best_path("sat", name).chain |
                               planner(catalog, catalog.problem(name))};

    const Sat one_model{Formula{3, {{1, 2, 3}, {-1}, {1, -2}}}};
    CHECK(solve(one_model, there, {.exact = true}).solution == Assignment{0, 0, 1});
    const Sat no_model{Formula{2, {{1, 2}, {-1, 2}, {-2}}}};
    CHECK(solve(no_model, there, {.exact = true}).status == Status::no);
}

TEST_CASE("Each of Karp's problems reaches integer programs without loss") {
    const std::string name = GENERATE(karps_problems());
    if (name == "integer-program") return;
    const ReductionPath path = best_path(name, "integer-program");
    CAPTURE(name, path.chain.name());
    CHECK((path.carries.solutions && path.carries.bounds && path.carries.optimality));
}

TEST_CASE("Karp's problems without solvers have a direct model") {
    const std::string name = GENERATE(
        as<std::string>{}, "set-packing", "hitting-set", "exact-cover", "3d-matching",
        "clique-cover", "feedback-vertex-set", "feedback-arc-set", "directed-hamiltonian-cycle",
        "hamiltonian-cycle", "subset-sum", "partition", "job-sequencing");
    CHECK(best_path(name, "integer-program").chain.name() == name + "-to-integer-program");
}

TEST_CASE("A cycle too long for its complement is covered by its edges") {
    constexpr int n = 20'000;
    std::vector<Edge> edges;
    edges.reserve(n);
    for (int v = 0; v < n; ++v) edges.push_back({v, (v + 1) % n});
    const auto reduced = reduce(CliqueCover{n, edges}, CliqueCoverToIntegerProgram{});
    Assignment pairs(n);
    for (int v = 0; v < n; ++v) pairs[v] = v - (v % 2);
    CHECK(reduced.target().evaluate(reduced.embed(pairs)) == n / 2);
    CHECK(reduced.lift(reduced.embed(pairs)) == pairs);
}

TEST_CASE("No hardness gadget is the favourite for a bound") {
    constexpr int n = 3000;
    std::vector<Edge> edges;
    for (int v = 0; v < n; ++v) {
        for (const int step : {1, 7, 90, 412}) edges.push_back({v, (v + step) % n});
    }
    const Plan made = plan(AnyInstance{VertexCover{n, edges}}, standard_catalog());
    int with_roles = 0;
    for (const Route& route : made.routes) {
        if (route.roles.empty()) continue;
        ++with_roles;
        CHECK_THAT(route.chain.name(), !mentions("steiner"));
    }
    CHECK(with_roles >= 2);
}

TEST_CASE("A path takes the step that makes its next one general, and tells the growth") {
    const ReductionPath triples = best_path("set-splitting", "mm2");
    CHECK(triples.chain.name() == "set-splitting-to-triples,set-splitting-to-mm2");
    CHECK(triples.conditional.empty());
    CHECK(triples.growth->degree == 1);
    CHECK(best_path("coloring", "clique-cover").growth->degree == 2);
    CHECK(best_path("sat", "subset-sum").conditional ==
          std::vector<std::string>{"sat-to-subset-sum"});
    CHECK(best_path("sat", "sat").chain.name() == "sat-to-3-sat");
    CHECK(carried_back(AnyReduction{Sm2ToMaxCut{}}) == CarriedBack{true, true, true, true});
    const CarriedBack relaxed = carried_back(AnyReduction{Sm2RelaxToMaxCut{}});
    CHECK((relaxed.bounds && !relaxed.optimality));
}

TEST_CASE("The Petersen graph has no Hamiltonian cycle, but has one without any one vertex") {
    CHECK(solve(HamiltonianCycle{10, petersen()}, {.exact = true}).status == Status::no);
    std::vector<Edge> edges = petersen();
    std::erase_if(edges, [](const Edge& edge) { return edge.u == 9 || edge.v == 9; });
    CHECK(solve(HamiltonianCycle{9, edges}, {.exact = true}).status == Status::yes);
    // It has a perfect matching and no triangle.
    CHECK(solve(CliqueCover{10, petersen()}, {.exact = true}).value == 5);
}

TEST_CASE("The smallest cycles are as the headers say") {
    CHECK(!DirectedHamiltonianCycle{0, {}}.evaluate({}));
    CHECK(DirectedHamiltonianCycle{1, {{0, 0}}}.evaluate({0}));
    CHECK(!HamiltonianCycle{2, {{0, 1}, {1, 0}}}.evaluate({0, 1}));
    CHECK_THROWS_AS((HamiltonianCycle{3, {}}.evaluate({0, 1, 1})), InvalidSolution);
}

TEST_CASE("The Paley tournament on seven vertices needs seven arcs or four vertices removed") {
    std::vector<Edge> arcs;
    for (int v = 0; v < 7; ++v) {
        for (const int square : {1, 2, 4}) arcs.push_back({v, (v + square) % 7});
    }
    CHECK(solve(FeedbackArcSet{7, arcs}, {.exact = true}).value == 7);
    CHECK(solve(FeedbackVertexSet{7, arcs}, {.exact = true}).value == 4);
}

TEST_CASE("The lines of the Fano plane all meet, and three points hit them") {
    Rows lines;
    for (int p = 0; p < 7; ++p) lines.push_back({p, (p + 1) % 7, (p + 3) % 7});
    CHECK(solve(SetPacking{7, lines}).value == 1);
    CHECK(solve(HittingSet{7, lines}).value == 3);
    CHECK(solve(ExactCover{7, lines}).status == Status::no);
}

TEST_CASE("Digits fit for five variables and twenty triples, and a large formula is refused") {
    Rows clauses;
    for (int c = 0; c < 20; ++c) clauses.push_back({1 + c % 3, -4, c % 2 == 0 ? 5 : -5});
    const auto reduced = reduce(Sat{Formula{5, clauses}}, SatToSubsetSum{});
    CHECK(reduced.target().evaluate(reduced.embed({1, 1, 1, 1, 1})));
    CHECK_THROWS_AS(reduce(Sat{Formula{6, clauses}}, SatToSubsetSum{}), NotApplicable);
    CHECK_THROWS_WITH(reduce(Sat{Formula{50, clauses}}, SatToSubsetSum{}), mentions("61 bits"));
}

TEST_CASE("Long clauses become triples") {
    const auto reduced = reduce(Sat{Formula{7, {{1, -2, 3, -4, 5, -6, 7}}}}, SatTo3Sat{});
    CHECK(reduced.target().shape() == Shape{11, 2, 5, 15, 3});
}

TEST_CASE("The yes/no form of a problem is answered through its optimum") {
    CHECK_THAT(verify(WithinToOptimum<HittingSet>{}, {.instances = 200, .largest = 0}), Passes());
    CHECK_THAT(verify(WithinToOptimum<SetPacking>{}, {.instances = 200, .largest = 0}), Passes());
    const Catalog catalog = Catalog{standard_catalog()}.add(WithinToOptimum<Coloring>{});
    const Coloring graph{10, petersen()};
    CHECK(solve(Within{graph, 3}, catalog).status == Status::yes);
    CHECK(solve(Within{graph, 2}, catalog).status == Status::no);
}

TEST_CASE("A counterexample can be pasted if its problem has only fields") {
    const auto wrong = make_reduction<Partition, SubsetSum>("wrong", [](const Partition& source) {
        return Reduced<Partition, SubsetSum>{SubsetSum{source.numbers(), 0}, Equisatisfiable{},
                                             same_solution};
    });
    const Report report = verify(wrong);
    REQUIRE(report.counterexample);
    CHECK_THAT(report.counterexample->code, mentions("const auto instance = Partition{{2}};"));
}

TEST_CASE("Wrong data is refused") {
    CHECK_THROWS_AS((ThreeDMatching{2, {{0, 1}}}), InvalidInstance);
    CHECK_THROWS_AS((ThreeDMatching{2, {{0, 2, 1}}}), InvalidInstance);
    CHECK_THROWS_AS((SetPacking{2, {{0}}, {1, 1}}), InvalidInstance);
    CHECK_THROWS_AS((FeedbackArcSet{2, {{0, 1, -1}}}), InvalidInstance);
    CHECK_THROWS_AS((JobSequencing{{1}, {}, {1}}), InvalidInstance);
    CHECK_THROWS_AS((SubsetSum{{max_total, 1}, 0}), Overflow);
}

TEST_CASE("The program of many jobs is linear in size, and has the optimum of Lawler and Moore") {
    Rng rng{11};
    constexpr int jobs = 300;
    std::vector<Value> times(jobs);
    std::vector<Value> deadlines(jobs);
    std::vector<Value> penalties(jobs);
    // The least penalty for each total time of the timely jobs, which come by deadline.
    std::vector<Value> least(2 * jobs, max_total);
    least[0] = 0;
    for (int job = 0; job < jobs; ++job) {
        times[job] = 1 + rng.below(9);
        deadlines[job] = (2 * job) + 1;
        penalties[job] = 1 + rng.below(20);
        for (Value used = deadlines[job]; used >= 0; --used) {
            least[used] += penalties[job];
            if (used >= times[job]) least[used] = std::min(least[used], least[used - times[job]]);
        }
    }
    const JobSequencing shop{times, deadlines, penalties};
    const auto reduced = reduce(shop, JobSequencingToIntegerProgram{});
    CHECK(reduced.target().shape().entries < 20 * jobs);
    const auto answer =
        solve(shop, JobSequencingToIntegerProgram{} | Mip{}, {.exact = true, .checked = true});
    CHECK(answer.status == Status::optimal);
    CHECK(answer.value == std::ranges::min(least));
    CHECK(reduced.target().feasible(reduced.embed(answer.solution)));
}
