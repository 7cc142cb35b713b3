// A program written against release 1.0: the built-in problems, every step by its type and by its
// name, files and the graph adapters. Later work adds files beside this one, and never edits it.

#include <lemon/list_graph.h>
#include <unistd.h>

#include <boost/graph/adjacency_list.hpp>
#include <filesystem>
#include <fstream>
#include <reductio/max_cut/boost_graph.hpp>
#include <reductio/max_cut/lemon_graph.hpp>
#include <reductio/reductio.hpp>
#include <reductio/verify/catch2.hpp>
#include <sstream>

using namespace reductio;

namespace {

Scenarios example() { return {{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}}; }
Formula formula() { return {3, {{1, 2, 3}, {-1, 2}}}; }
Hypergraph sets() { return {4, {{0, 1, 2}, {1, 2, 3}}}; }
std::vector<Edge> triangle() { return {{.u = 0, .v = 1, .weight = 3}, {1, 2, 2}, {0, 2}}; }

template <class R, class Source, class Target>
void expect_reduction(std::string_view name) {
    static_assert(Reduction<R> && std::is_default_constructible_v<R>);
    static_assert(std::same_as<typename R::Source, Source>);
    static_assert(std::same_as<typename R::Target, Target>);
    CHECK(R::name == name);
    CHECK(standard_catalog().reduction(ProblemType::of<Source>(), name).target() ==
          ProblemType::of<Target>());
}

template <class S>
void expect_solver(std::string_view name, const typename S::Problem& instance,
                   ValueOf<typename S::Problem> optimum) {
    using P = typename S::Problem;
    INFO(name << " for " << P::name);
    CHECK(S::name == name);
    CHECK(standard_catalog().solver(ProblemType::of<P>(), name).name() == name);
    const std::optional value = solve(instance, S{}).value;
    REQUIRE(value);
    CHECK((P::sense == Sense::minimize ? *value >= optimum : *value <= optimum));
}

template <Problem P>
void expect_problem(std::string_view name, const P& instance, ValueOf<P> optimum) {
    CHECK(standard_catalog().problem(name) == ProblemType::of<P>());
    CHECK(solve(instance, {.exact = true}).value == optimum);
    CHECK(solve(instance, BruteForce<P>{}).value == optimum);
    CHECK(instance == P{instance});
    CHECK(instance.shape().items > 0);
    CHECK(!instance.to_cpp().empty());
}

IntegerProgram program() {
    using Relation = IntegerProgram::Relation;
    return {{{.lower = 0, .upper = 3, .cost = 2}, {0, 3, 3}},
            {{.terms = {{.variable = 0, .coefficient = 1}, {1, 2}},
              .relation = Relation::at_least,
              .limit = 3},
             {{{0}}, Relation::at_most, 2},
             {{{0}, {1, -1}}, Relation::equal, 0}}};
}

}  // namespace

TEST_CASE("1.0: the problems") {
    expect_problem("mm2", Mm2{example()}, 2);
    expect_problem("sm2", Sm2{example()}, 5);
    expect_problem("mm", Mm{example(), 3}, 2);
    expect_problem("sm", Sm{example(), 3}, 4);
    expect_problem("max-cut", MaxCut{3, triangle()}, 5);
    expect_problem("bottleneck-coloring", BottleneckColoring{3, triangle()}, 1);
    expect_problem("perfect-matching", PerfectMatching{2, {{0, 1, 4}, {0, 1, 3}}}, 3);
    expect_problem("sat", Sat{formula()}, true);
    expect_problem("nae-sat", NaeSat{formula()}, true);
    expect_problem("max-nae-sat", MaxNaeSat{formula(), {2, 3}}, 5);
    expect_problem("set-splitting", SetSplitting{sets()}, true);
    expect_problem("hypergraph-balancing", HypergraphBalancing{sets()}, true);
    expect_problem("vector-scheduling", VectorScheduling{{{3, 0}, {1, 2}, {2, 2}}, 2}, 4);
    expect_problem("integer-program", program(), 5);
}

TEST_CASE("1.0: what the scheduling problems show") {
    const Scenarios orders{{2, 1}, {{1, 0}, {1}}, {1, 4}};
    CHECK((orders.job_count() == 2 && orders.size() == 2 && orders.times()[0] == 2));
    CHECK((orders.weights()[1] == 4 && orders.rows().widest() == 2 && orders[0][0] == 0));
    CHECK((orders.total(0) == 3 && orders.weighted_total() == 7));
    CHECK(makespans(orders, 2, {0, 1}) == std::vector<Value>{2, 1});
    CHECK((Mm2{orders}.scenarios() == orders && Sm2::machines() == 2));
    CHECK(Sm{orders, max_machines}.worst_ratio() == Mm{orders, max_machines}.machines());
    CHECK((Mm::objective == Combine::worst && Sm::objective == Combine::sum));

    const VectorScheduling vectors{3, {{0, 2}, {2}}, {5, 1, 4}, 2};
    CHECK((vectors.job_count() == 2 && vectors.dimension_count() == 3 && vectors.machines() == 2));
    CHECK((vectors.supports()[1][0] == 2 && vectors.amounts(1)[0] == 4));
    CHECK((vectors.amounts().size() == 3 && vectors.totals()[2] == 5));
}

TEST_CASE("1.0: what the other problems show") {
    CHECK(
        (MaxCut{3, triangle()}.vertex_count() == 3 && MaxCut{3, triangle()}.edges() == triangle()));
    CHECK(BottleneckColoring{3, triangle()}.edges() == PerfectMatching{4, triangle()}.edges());
    CHECK_FALSE(PerfectMatching{3, triangle()}.feasible({1, 0, 0}));

    const MaxNaeSat weighted{formula(), {2, 3}};
    CHECK((weighted.weights()[1] == 3 && weighted.total_weight() == 5));
    CHECK((weighted.formula().variable_count() == 3 && weighted.formula().clauses().size() == 2));
    CHECK(Sat{formula()}.formula() == NaeSat{formula()}.formula());
    CHECK((variable_of(-2) == 1 && holds(-2, {1, 0})));

    CHECK((sets().element_count() == 4 && sets().sets().entries().size() == 6));
    CHECK(SetSplitting{sets()}.hypergraph() == HypergraphBalancing{sets()}.hypergraph());
    CHECK((program().variables()[1].cost == 3 && program().constraints()[0].limit == 3));
    CHECK((program().feasible({1, 1}) && program().evaluate({1, 1}) == 5));
}

TEST_CASE("1.0: the reductions") {
    expect_reduction<CompactScenarios<Mm2>, Mm2, Mm2>("compact-scenarios");
    expect_reduction<CompactScenarios<Sm2>, Sm2, Sm2>("compact-scenarios");
    expect_reduction<CompactScenarios<Mm>, Mm, Mm>("compact-scenarios");
    expect_reduction<CompactScenarios<Sm>, Sm, Sm>("compact-scenarios");
    expect_reduction<DropDominatedScenarios<Mm2>, Mm2, Mm2>("drop-dominated-scenarios");
    expect_reduction<DropDominatedScenarios<Mm>, Mm, Mm>("drop-dominated-scenarios");
    expect_reduction<HypergraphBalancingToMm2, HypergraphBalancing, Mm2>(
        "hypergraph-balancing-to-mm2");
    expect_reduction<HypergraphBalancingToSat, HypergraphBalancing, Sat>(
        "hypergraph-balancing-to-sat");
    expect_reduction<MaxCutMergeEdges, MaxCut, MaxCut>("max-cut-merge-edges");
    expect_reduction<MaxCutShrink, MaxCut, MaxCut>("max-cut-shrink");
    expect_reduction<MaxCutSplitBlocks, MaxCut, MaxCut>("max-cut-split-blocks");
    expect_reduction<MaxCutToIntegerProgram, MaxCut, IntegerProgram>("max-cut-to-integer-program");
    expect_reduction<MaxCutToMatching, MaxCut, PerfectMatching>("max-cut-to-matching");
    expect_reduction<MaxCutToMaxNaeSat, MaxCut, MaxNaeSat>("max-cut-to-max-nae-sat");
    expect_reduction<MaxCutToSm2, MaxCut, Sm2>("max-cut-to-sm2");
    expect_reduction<MaxNaeSatToIntegerProgram, MaxNaeSat, IntegerProgram>(
        "max-nae-sat-to-integer-program");
    expect_reduction<MaxNaeSatToMaxCut, MaxNaeSat, MaxCut>("max-nae-sat-to-max-cut");
    expect_reduction<Mm2ToBottleneckColoring, Mm2, BottleneckColoring>(
        "mm2-to-bottleneck-coloring");
    expect_reduction<Mm2ToIntegerProgram, Mm2, IntegerProgram>("mm2-to-integer-program");
    expect_reduction<Mm2ToMm, Mm2, Mm>("mm2-to-mm");
    expect_reduction<MmToIntegerProgram, Mm, IntegerProgram>("mm-to-integer-program");
    expect_reduction<MmToMm2, Mm, Mm2>("mm-to-mm2");
    expect_reduction<MmToVectorScheduling, Mm, VectorScheduling>("mm-to-vector-scheduling");
    expect_reduction<NaeSatToSat, NaeSat, Sat>("nae-sat-to-sat");
    expect_reduction<NaeSatToSetSplitting, NaeSat, SetSplitting>("nae-sat-to-set-splitting");
    expect_reduction<SatToNaeSat, Sat, NaeSat>("sat-to-nae-sat");
    expect_reduction<SetSplittingToMaxNaeSat, SetSplitting, MaxNaeSat>(
        "set-splitting-to-max-nae-sat");
    expect_reduction<SetSplittingToMm2, SetSplitting, Mm2>("set-splitting-to-mm2");
    expect_reduction<SetSplittingToSat, SetSplitting, Sat>("set-splitting-to-sat");
    expect_reduction<SetSplittingToTriples, SetSplitting, SetSplitting>("set-splitting-to-triples");
    expect_reduction<Sm2RelaxToMaxCut, Sm2, MaxCut>("sm2-relax-to-max-cut");
    expect_reduction<Sm2ToIntegerProgram, Sm2, IntegerProgram>("sm2-to-integer-program");
    expect_reduction<Sm2ToMaxCut, Sm2, MaxCut>("sm2-to-max-cut");
    expect_reduction<Sm2ToMaxNaeSat, Sm2, MaxNaeSat>("sm2-to-max-nae-sat");
    expect_reduction<Sm2ToSm, Sm2, Sm>("sm2-to-sm");
    expect_reduction<SmToIntegerProgram, Sm, IntegerProgram>("sm-to-integer-program");
    expect_reduction<SmToSm2, Sm, Sm2>("sm-to-sm2");
    expect_reduction<VectorSchedulingToIntegerProgram, VectorScheduling, IntegerProgram>(
        "vector-scheduling-to-integer-program");
}

TEST_CASE("1.0: the solvers of scheduling") {
    const Mm2 mm2{example()};
    const Sm2 sm2{example()};
    const Mm mm{example(), 3};
    const Sm sm{example(), 3};
    const VectorScheduling vectors{{{3, 0}, {1, 2}, {2, 2}}, 2};
    expect_solver<LocalSearch<Mm2>>("local-search", mm2, 2);
    expect_solver<LocalSearch<Sm2>>("local-search", sm2, 5);
    expect_solver<LocalSearch<Mm>>("local-search", mm, 2);
    expect_solver<LocalSearch<Sm>>("local-search", sm, 4);
    expect_solver<LocalSearch<VectorScheduling>>("local-search", vectors, 4);
    expect_solver<JobTypes<Mm2>>("job-types", mm2, 2);
    expect_solver<JobTypes<Sm2>>("job-types", sm2, 5);
    expect_solver<JobTypes<Mm>>("job-types", mm, 2);
    expect_solver<JobTypes<Sm>>("job-types", sm, 4);
    expect_solver<ClauseLearning<Mm2>>("clause-learning", mm2, 2);
    expect_solver<ClauseLearning<Mm>>("clause-learning", mm, 2);
    expect_solver<ClauseLearning<VectorScheduling>>("clause-learning", vectors, 4);
    expect_solver<RandomAssignment<Sm2>>("random", sm2, 5);
    expect_solver<RandomAssignment<Sm>>("random", sm, 4);
    expect_solver<Derandomized>("derandomized", sm2, 5);
    expect_solver<BranchAndBound<Sm2>>("branch-and-bound", sm2, 5);
    expect_solver<SemidefiniteBound>("semidefinite-bound", sm, 4);
    expect_solver<BinCompletion>("bin-completion", vectors, 4);
    expect_solver<VectorPotential>("vector-potential", vectors, 4);
    expect_solver<VectorPtas>("vector-ptas", vectors, 4);
}

TEST_CASE("1.0: the other solvers") {
    const MaxCut graph{3, triangle()};
    const MaxNaeSat weighted{formula(), {2, 3}};
    expect_solver<LocalSearch<MaxCut>>("local-search", graph, 5);
    expect_solver<BranchAndBound<MaxCut>>("branch-and-bound", graph, 5);
    expect_solver<GoemansWilliamson>("goemans-williamson", graph, 5);
    expect_solver<PlanarMatching>("planar-matching", graph, 5);
    expect_solver<TwoColoring>("two-coloring", MaxCut{2, {{0, 1}}}, 1);
    expect_solver<SpanningForest>("spanning-forest", BottleneckColoring{3, triangle()}, 1);
    expect_solver<BlossomMatching>("blossom-matching", PerfectMatching{2, {{0, 1}}}, 1);
    expect_solver<LocalSearch<MaxNaeSat>>("local-search", weighted, 5);
    expect_solver<BranchAndBound<MaxNaeSat>>("branch-and-bound", weighted, 5);
    expect_solver<CoreGuided>("core-guided", weighted, 5);
    expect_solver<ConditionalExpectations>("conditional-expectations", weighted, 5);
    expect_solver<Nae3Sdp>("nae3-sdp", weighted, 5);
    expect_solver<Cadical>("cadical", Sat{formula()}, true);
    expect_solver<LocalSearch<Sat>>("local-search", Sat{formula()}, true);
    expect_solver<LocalSearch<NaeSat>>("local-search", NaeSat{formula()}, true);
    expect_solver<LocalSearch<SetSplitting>>("local-search", SetSplitting{sets()}, true);
    expect_solver<LocalSearch<HypergraphBalancing>>("local-search", HypergraphBalancing{sets()},
                                                    true);
    expect_solver<IntegerSearch>("integer-search", program(), 5);

    static_assert(Solver<Mip> && Mip::name == "mip");
    static_assert(Mip::max_coefficient > 0 && Mip::max_sum > 0);
}

TEST_CASE("1.0: files") {
    const auto path = std::filesystem::temp_directory_path() /
                      ("reductio-api-" + std::to_string(getpid()) + ".csv");
    std::ofstream{path} << "Order;Item;Minutes;Count\nA;tea;1,5;2\nA;jam;2;2\n";
    const Document<Sm> orders = read<Sm>(path, {.machines = 2,
                                                .times = "",
                                                .format = "table",
                                                .scenario_column = "Order",
                                                .job_column = "Item",
                                                .time_column = "Minutes",
                                                .weight_column = "Count",
                                                .separator = "semicolon",
                                                .decimal = "comma",
                                                .header = std::nullopt,
                                                .encoding = ""});
    CHECK((orders.items.size() == 2 && orders.items[1] == "jam" && orders.groups[0] == "A"));
    CHECK(decimal_text(orders.instance.evaluate({0, 0}), orders.scale) == "7");
    CHECK(decimal_text(orders.instance.scenarios().times()[0], orders.time_scale) == "1.5");

    std::ostringstream json;
    write(json, orders, "json");
    std::ofstream{path} << json.str();
    const AnyDocument again = read(ProblemType::of<Sm>(), path, {.format = "json"});
    CHECK((again.instance.as<Sm>() == orders.instance && again.notes.empty()));

    std::ostringstream table;
    write_solution(table, orders, {1, 0});
    std::ofstream{path} << table.str();
    CHECK(read_solution(orders, path) == Assignment{1, 0});

    std::filesystem::remove(path);
    CHECK_THROWS_AS(read<MaxCut>(path), InputError);
}

TEST_CASE("1.0: graphs of Boost and LEMON") {
    boost::adjacency_list<> path{3};
    add_edge(0, 1, path);
    add_edge(1, 2, path);
    const AdaptedMaxCut<std::size_t> from_boost = max_cut_from_boost(path);
    const auto answer = solve(from_boost.instance());
    CHECK(from_boost.side(answer.solution, 0) != from_boost.side(answer.solution, 1));
    CHECK(from_boost.vertices()[from_boost.number(2)] == 2);
    CHECK(solve(max_cut_from_boost(path, boost::static_property_map<double>{0.5}, 10).instance())
              .value == 10);

    lemon::ListGraph pair;
    const auto first = pair.addNode();
    pair.addEdge(first, pair.addNode());
    const lemon::ListGraph::EdgeMap<int> weights{pair, 7};
    CHECK(solve(max_cut_from_lemon(pair).instance()).value == 1);
    CHECK(solve(max_cut_from_lemon(pair, weights, 2).instance()).value == 14);
}
