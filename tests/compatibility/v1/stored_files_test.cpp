// Files of format version 1, which every later release must open with nothing lost.
//
// DO NOT EDIT this test or the files beside it. A change that fails it breaks files that users
// have saved. A new format version gets a new folder.

#include <filesystem>
#include <string>
#include <vector>

#include "reductio/bottleneck/bottleneck_coloring.hpp"
#include "reductio/files.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/matching/perfect_matching.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/sat/sat.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

/// A compiler cache makes `__FILE__` relative to the build folder, which is above the test's.
std::filesystem::path folder() {
    auto base = std::filesystem::current_path();
    while (!exists(base / __FILE__) && base.has_relative_path()) base = base.parent_path();
    return (base / __FILE__).parent_path();
}

Names names(const std::vector<std::string>& list) {
    Names result;
    for (const std::string& name : list) result.push_back(name);
    return result;
}

Names items() { return names({"Café", "=A1", "bolt, 3\""}); }
Names days() { return names({"Mon", "Tue"}); }

template <class P>
void check_files(const Document<P>& expected, const typename P::Solution& solution, Value value) {
    const std::string stem = folder() / P::name;
    INFO(stem);
    const Document<P> document = read<P>(stem + ".json");
    CHECK((document.instance == expected.instance));
    CHECK((document.items == expected.items));
    CHECK((document.groups == expected.groups));
    CHECK(document.scale == expected.scale);
    CHECK(document.time_scale == expected.time_scale);
    CHECK(read_solution(document, stem + ".solution.json") == solution);
    CHECK(read_solution(document, stem + ".solution.csv") == solution);
    CHECK(static_cast<Value>(document.instance.evaluate(solution)) == value);
}

}  // namespace

TEST_CASE("Version 1: schedules") {
    const Scenarios plain{{25, 10, 5}, {{0, 1, 2}, {1, 2}}};
    const Scenarios weighted{plain.times(), plain.rows(), {3, 5}};
    check_files<Mm2>({Mm2{plain}, items(), days(), 10, 10}, {0, 1, 0}, 30);
    check_files<Sm2>({Sm2{weighted}, items(), days(), 100, 10}, {0, 1, 0}, 140);
    check_files<Mm>({Mm{plain, 3}, items(), days(), 10, 10}, {0, 2, 1}, 25);
    check_files<Sm>({Sm{weighted, 3}, items(), days(), 100, 10}, {0, 2, 1}, 125);
    const VectorScheduling vectors{{{25, 10}, {0, 80}, {0, 0}}, 3};
    check_files<VectorScheduling>({vectors, items(), names({"cpu", "memory"}), 10, 10}, {0, 2, 1},
                                  80);
}

TEST_CASE("Version 1: graphs and hypergraphs") {
    const Hypergraph sets{3, {{0, 1, 2}, {1, 2}}};
    check_files<SetSplitting>({SetSplitting{sets}, items(), days()}, {0, 1, 0}, 1);
    check_files<HypergraphBalancing>({HypergraphBalancing{sets}, items(), days()}, {0, 1, 0}, 1);
    constexpr Value heavy = 2'305'843'009'213'693'001;
    check_files<MaxCut>({MaxCut{3, {{0, 1, heavy}, {1, 2, -4}}}, items(), {}, 10, 10}, {0, 1, 0},
                        heavy - 4);
    check_files<BottleneckColoring>({BottleneckColoring{3, {{0, 1, 7}, {0, 2, 4}}}}, {0, 1, 0}, 4);
    check_files<PerfectMatching>({PerfectMatching{4, {{0, 1, 7}, {1, 2, 1}, {2, 3, -2}}}},
                                 {1, 0, 1}, 5);
}

TEST_CASE("Version 1: formulas and programs") {
    const Formula formula{3, {{1, 2}, {-1, 2, 3}}};
    check_files<Sat>({Sat{formula}}, {1, 0, 1}, 1);
    check_files<NaeSat>({NaeSat{formula}}, {1, 0, 1}, 1);
    check_files<MaxNaeSat>({MaxNaeSat{formula, {4, 9}}}, {1, 0, 1}, 13);
    using enum IntegerProgram::Relation;
    const IntegerProgram program{
        {{0, 1, 3}, {-5, 5, -1}, {0, 9, 0}},
        {{{{0, 2}, {1, -1}}, at_most, 4}, {{{2, 1}}, equal, 7}, {{{1, 1}, {2, 1}}, at_least, -3}}};
    check_files<IntegerProgram>({program}, {1, -2, 7}, 5);
}
