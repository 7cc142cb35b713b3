#include "reductio/any/define.hpp"

#include <algorithm>
#include <numeric>
#include <reductio/reductio.hpp>

#include "support/catch.hpp"

using namespace reductio;

namespace {

using Crates = std::vector<Value>;

/// Load two boats as evenly as can be.
ProblemType boats() {
    const auto crates = [](const std::any& data) { return std::any_cast<Crates>(data); };
    static const ProblemType problem = define(
        {.name = "boats",
         .evaluate =
             [=](const std::any& data, const AnySolution& solution) {
                 const Crates weights = crates(data);
                 const auto& sides = solution.as<Assignment>();
                 const Value second =
                     std::inner_product(weights.begin(), weights.end(), sides.begin(), Value{0});
                 return AnyValue{
                     std::max(second, std::reduce(weights.begin(), weights.end()) - second)};
             },
         .solutions =
             [=](const std::any& data) {
                 const auto all = assignments(crates(data).size(), 2);
                 return Space<AnySolution>{all.radices, [all](std::span<const Value> digits) {
                                               return AnySolution{all.decode(digits)};
                                           }};
             },
         .generate = [](Generator& generator) { return std::any{generator.numbers(6, 0, 50)}; },
         .code = [=](const std::any& data) { return cpp_text("Crates", crates(data)); }});
    return problem;
}

AnyReduction boats_to_mm2(Value offset) {
    return define_reduction(
        {"boats-to-mm2", boats()}, ProblemType::of<Mm2>(),
        [offset](const AnyInstance& source, const Control& /*control*/) {
            const auto weights = std::any_cast<Crates>(data_of(source));
            std::vector<int> all(weights.size());
            std::iota(all.begin(), all.end(), 0);
            const auto same = [](const AnySolution& solution) { return solution; };
            return AnyReduced{
                AnyInstance{Mm2{Scenarios{weights, std::vector<std::vector<int>>{all}}}},
                law_between(boats(), ProblemType::of<Mm2>(), Affine{offset}), same, same};
        });
}

}  // namespace

TEST_CASE("A problem that is defined at run time is planned and verified") {
    Catalog catalog = standard_catalog();
    catalog.add(boats_to_mm2(0));
    const auto answer = solve(instance_of(boats(), Crates(41, 2)), planner(catalog, boats()));
    CHECK(answer.status == Status::optimal);
    CHECK(answer.value == AnyValue{42});
    CHECK(verify(boats_to_mm2(0), {.instances = 100, .effort = 0.1}).passed());
    CHECK(verify(boats_to_mm2(1), {.instances = 100}).counterexample);
}

TEST_CASE("A definition that lacks something is refused") {
    CHECK_THROWS_AS(define({.name = "idle"}), InvalidArgument);
    CHECK_THROWS_AS(instance_of(ProblemType::of<Mm2>(), 1), InvalidArgument);
    CHECK_THROWS_AS(law_between(boats(), ProblemType::of<Mm2>(), Threshold{1}), InvalidArgument);
}

TEST_CASE("A claimed bound travels back and settles nothing") {
    const auto boaster =
        make_solver<MaxCut>("boaster", [](const MaxCut& graph, const Context<MaxCut>& /*context*/) {
            const auto best = solve(graph, BruteForce<MaxCut>{});
            return Outcome<MaxCut>{.solution = best.solution, .claimed_bound = best.value};
        });
    const auto answer =
        solve(Sm2{Scenarios{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}}}, Sm2ToMaxCut{} | boaster);
    CHECK(answer.claimed_bound == 5);
    CHECK(answer.status == Status::feasible);
}
