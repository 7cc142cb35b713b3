// Runs each result of "Minimizing worst-case and average-case makespan over scenarios" through its
// chain. No ratio here is typed in: each comes from a solver and the laws of the steps before it.

#include <cassert>
#include <iomanip>
#include <iostream>
#include <reductio/reductio.hpp>
#include <string_view>
#include <vector>

using namespace reductio;

namespace {

std::ostream& line(std::string_view result) {
    return std::cout << std::left << std::setw(20) << result;
}

/// Prints a chain's answer, and holds its claims against enumeration.
template <class P, class Chain>
void show(std::string_view result, const P& instance, const Chain& chain) {
    const auto answer = solve(instance, chain);
    const Value optimum = solve(instance, BruteForce<P>{}).value;
    const auto [ratio, in_expectation] = answer.guarantee.value();
    line(result) << P::name << ' ' << answer.value << " (optimum " << optimum << "), ratio "
                 << ratio << (in_expectation ? " in expectation\n" : "\n");
    assert(answer.bound.value_or(0) <= optimum);
    assert(in_expectation ||
           static_cast<double>(answer.value) <= ratio * static_cast<double>(optimum));
}

/// A threshold law separates the makespans that mean yes from the others. A ratio below the
/// quotient of `no`, the makespan of a one-coloured set, and the largest yes would tell them apart.
template <class Law>
double gap(const Law& law, Value no) {
    Value yes = no;
    while (!law.value(yes)) --yes;
    return static_cast<double>(no) / static_cast<double>(yes);
}

void hardness() {
    const SetSplitting fano{Hypergraph{
        7, {{0, 1, 2}, {0, 3, 4}, {0, 5, 6}, {1, 3, 5}, {1, 4, 6}, {2, 3, 6}, {2, 4, 5}}}};
    const Status split = solve(fano, SetSplittingToMm2{} | JobTypes<Mm2>{}).status;
    line("Theorem 1") << "the Fano plane splits: " << to_string(split) << "; MM2 is hard below "
                      << gap(reduce(fano, SetSplittingToMm2{}).law(), 3) << '\n';
    assert(split == Status::no);

    const HypergraphBalancing nine{Hypergraph{9, {{0, 1, 2, 3, 4, 5, 6, 7, 8}}}};
    line("Corollary 1") << "with sets of nine, MM2 is hard below "
                        << gap(reduce(nine, HypergraphBalancingToMm2{}).law(), 9) << '\n';

    // The law's ratio map is affine, so two of its points invert it.
    const MaxCut triangle{3, {{0, 1}, {1, 2}, {0, 2}}};
    const auto to_cut = reduce(triangle, MaxCutToSm2{}).law().ratio;
    const double slope = (to_cut({1.25})->ratio - to_cut({1})->ratio) / 0.25;
    line("Theorem 6") << "SM2 is hard below " << 1 + ((16.0 / 17 - 1) / slope) << ", and below "
                      << 1 + ((0.878567 - 1) / slope) << " if unique games are\n";
    assert(solve(triangle, MaxCutToSm2{} | JobTypes<Sm2>{}).value == 2);
}

void exact_cases() {
    const Scenarios example{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}};
    show("Example 1", Mm2{example}, JobTypes<Mm2>{});
    show("Example 1", Sm2{example}, JobTypes<Sm2>{});

    const Mm2 pairs{Scenarios{{4, 3, 5, 2}, {{0, 1}, {1, 2}, {0, 2}, {2, 3}}}};
    const auto answer = solve(pairs, Mm2ToBottleneckColoring{} | SpanningForest{});
    assert(answer.value == 7 && answer.certificate->kind == "odd-cycle");
    line("Theorem 3") << "mm2 " << answer.value << ", proven by the odd cycle of jobs";
    for (const int job : answer.certificate->items) std::cout << ' ' << job;
    std::cout << '\n';

    // Each of three scenarios lacks another third of the jobs.
    constexpr int jobs = 3003;
    std::vector<std::vector<int>> thirds(3);
    for (int job = 0; job < jobs; ++job) {
        thirds[job % 3].push_back(job);
        thirds[(job + 1) % 3].push_back(job);
    }
    const auto many = solve(Mm2{Scenarios{std::vector<Value>(jobs, 1), thirds}}, JobTypes<Mm2>{});
    line("Theorem 4") << "mm2 " << many.value << " for " << jobs << " jobs, "
                      << to_string(many.status) << '\n';
    assert(many.status == Status::optimal);
}

void approximations() {
    const std::vector<Value> times{7, 3, 5, 2, 8, 4, 6};
    const Scenarios fours{times, {{0, 1, 2, 3}, {2, 3, 4, 5}, {0, 4, 5, 6}}};
    show("Theorem 5.1", Mm{fours, 3}, MmToVectorScheduling{} | VectorPtas{});
    show("Theorem 5.2", Mm{fours, 3}, MmToVectorScheduling{} | VectorPotential{});
    show("Theorem 7", Sm{fours, 3}, RandomAssignment<Sm>{});
    show("Corollary 2", Sm2{fours}, RandomAssignment<Sm2>{});
    show("Theorem 8", Sm2{fours}, Sm2ToMaxNaeSat{} | BranchAndBound<MaxNaeSat>{});

    const Scenarios threes{times, {{0, 1, 2}, {0, 3, 4}, {1, 3, 5}, {2, 4, 6}, {0, 4}, {0, 6}}};
    show("Corollary 3, r = 3", Sm2{threes}, Sm2ToMaxNaeSat{} | Nae3Sdp{});
    show("Corollary 3, r = 4", Sm2{fours}, Sm2ToMaxNaeSat{} | ConditionalExpectations{});
    show("Theorem 9", Sm2{threes}, Sm2ToMaxCut{} | BruteForce<MaxCut>{});
    show("Corollary 4", Sm2{threes}, Sm2ToMaxCut{} | GoemansWilliamson{});
    show("Derandomised", Sm2{fours}, Derandomized{});
}

/// Scenarios of three jobs are the triangles of a grid, so the graph of Theorem 9 is planar.
Sm2 triangles(int rows, int columns) {
    std::vector<Value> times(rows * columns);
    for (int job = 0; job < rows * columns; ++job) times[job] = 1 + (job * job % 7);
    Rows scenarios;
    for (int job = 0; job < (rows - 1) * columns; ++job) {
        if ((job + 1) % columns == 0) continue;
        scenarios.push_back({job, job + 1, job + columns});
        scenarios.push_back({job + 1, job + columns, job + columns + 1});
    }
    return Sm2{Scenarios{times, scenarios}};
}

/// Theorem 3 above ends in these libraries too.
void by_boost_and_lemon() {
    const auto by_matching = MaxCutToMatching{} | BlossomMatching{};
    const auto theorem_9 = Sm2ToMaxCut{} | MaxCutSplitBlocks{} | by_matching;
    const auto theorem_8 = Sm2ToMaxNaeSat{} | MaxNaeSatToMaxCut{} | by_matching;
    show("Theorem 9, planar", triangles(3, 4), theorem_9);
    show("Theorem 8, planar", triangles(3, 4), theorem_8);

    const auto answer = solve(triangles(40, 50), theorem_9);
    line("Theorem 9, planar") << "sm2 " << answer.value << " for " << answer.solution.size()
                              << " jobs, " << to_string(answer.status) << '\n';
    assert(answer.status == Status::optimal);
    assert(solve(triangles(40, 50), theorem_8).value == answer.value);

    const MaxCut wheel{5, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {1, 4}, {2, 4}, {3, 4}}};
    const auto cut = solve(wheel, MaxCutToSm2{} | theorem_9);
    line("Theorems 6 and 9") << "max-cut " << cut.value << ", " << to_string(cut.status) << '\n';
    assert(cut.value == 6 && cut.status == Status::optimal);
}

void formula_as_schedule() {
    const Sat formula{Formula{3, {{1, 2, 3}, {-1, 2}, {-2}}}};
    const auto as_schedule =
        SatToNaeSat{} | NaeSatToSetSplitting{} | SetSplittingToTriples{} | SetSplittingToMm2{};
    const auto answer = solve(formula, as_schedule | JobTypes<Mm2>{});
    assert(answer.status == Status::yes && formula.evaluate(*answer.solution));
    line("SAT as MM2") << to_string(answer.status) << ", from a schedule of "
                       << reduce(formula, as_schedule).target().shape().items << " jobs\n";
}

}  // namespace

int main() try {
    hardness();
    exact_cases();
    approximations();
    by_boost_and_lemon();
    formula_as_schedule();
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
