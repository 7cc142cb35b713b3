#include "reductio/catalog/planner.hpp"
#include "reductio/max_cut/goemans_williamson.hpp"
#include "reductio/reductions/max_cut_to_sm2.hpp"
#include "reductio/reductions/scheduling/sm2_to_sm.hpp"
#include "reductio/reductions/sm2_to_max_cut.hpp"
#include "reductio/verify/verify.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

Sm2 example_1() { return Sm2{Scenarios{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}}}; }

Chain<Sm2, Sm> on_machines(int machines) {
    return make_reduction<Sm2, Sm>("on-machines", [machines](const Sm2& shop) {
        return Reduced<Sm2, Sm>{Sm{shop.scenarios(), machines}, Affine{}, same_solution,
                                same_solution};
    });
}

template <class P>
Algorithm<P> all_on_one(const std::string& name) {
    return make_solver<P>(name, [](const P& shop, const Context<P>& /*context*/) {
        return Outcome<P>{.solution = Assignment(shop.scenarios().job_count())};
    });
}

struct OwnCut {
    using Solution = Assignment;
    static constexpr std::string_view name = "max-cut";
    static constexpr Sense sense = Sense::maximize;

    [[nodiscard]] Value evaluate(const Solution& sides) const { return sides[0]; }
};

}  // namespace

TEST_CASE("Steps made from lambdas compose, and the verifier tests them") {
    const auto answer = solve(example_1(), on_machines(2) | all_on_one<Sm>("all-on-one"));
    CHECK(answer.value == 8);
    CHECK(answer.trace.solution.front().name == "on-machines");
    CHECK(answer.trace.solution.back().name == "all-on-one");
    CHECK_THAT(verify(on_machines(2), {.instances = 100, .largest = 0}), Passes());
    CHECK_THAT(verify(on_machines(3)).counterexample->code, mentions("on-machines"));
    CHECK_THROWS_AS(all_on_one<Sm>("a,b"), InvalidArgument);
    CHECK_THROWS_AS(all_on_one<Sm>(""), InvalidArgument);
}

TEST_CASE("The lambda of a reduction may take the control") {
    std::uint64_t seen = 0;
    const auto step =
        make_reduction<Sm2, Sm2>("look", [&](const Sm2& shop, const Control& control) {
            seen = control.seed;
            return Reduced<Sm2, Sm2>{shop, Affine{}, same_solution, same_solution};
        });
    CHECK(solve(example_1(), step | BruteForce<Sm2>{}, {.seed = 17}).value == 5);
    CHECK(seen == 17);
}

TEST_CASE("A chain under a name is one step, with the chain's refusal, estimate and law") {
    const auto round_trip = Sm2ToMaxCut{} | MaxCutToSm2{};
    const Catalog catalog = Catalog{}.add("round-trip", round_trip);
    const AnyReduction step = catalog.reduction(catalog.problem("sm2"), "round-trip");
    const AnyInstance shop{example_1()};
    CHECK(step.steps().size() == 1);
    CHECK(step.estimate(shop)->target == round_trip.erased().estimate(shop)->target);
    CHECK(step.refusal(AnyInstance{Sm2{Scenarios{{1, 1, 1, 1}, {{0, 1, 2, 3}}}}}));
    CHECK_THAT(verify(step, {.instances = 100, .largest = 0}), Passes());
    CHECK(!as_step("blind", (MaxCutToSm2{} | on_machines(2)).erased())
               .estimate(AnyInstance{MaxCut{2, {{0, 1}}}}));
}

TEST_CASE("The planner sees the guarantee of a named chain, and the answer its name") {
    const auto chain = Sm2ToMaxCut{} | GoemansWilliamson{};
    const Catalog catalog = Catalog{}.add("corollary-4", chain);
    const Plan made = plan(AnyInstance{example_1()}, catalog);
    const auto route = std::ranges::find(made.routes, "corollary-4",
                                         [](const Route& one) { return one.chain.name(); });
    REQUIRE(route != made.routes.end());
    REQUIRE(route->forecast.guarantee);
    CHECK(std::abs(route->forecast.guarantee->ratio - 1.12144) < 1e-4);

    const auto answer = solve(example_1(), Algorithm<Sm2>{route->chain});
    CHECK(answer.bound == solve(example_1(), chain).bound);
    REQUIRE(answer.trace.solution.size() == 1);
    CHECK(answer.trace.solution.front().name == "corollary-4");
}

TEST_CASE("A name means the entry that was added last") {
    Catalog catalog = Catalog{}.add(Sm2ToMaxCut{}).add(Sm2ToSm{});
    const ProblemType sm2 = catalog.problem("sm2");
    const std::size_t solvers = catalog.solvers().size();
    catalog.add(all_on_one<Sm2>("brute-force"));
    catalog.add(catalog.solvers().front());
    CHECK(catalog.solvers().size() == solvers);
    CHECK(solve(example_1(), Algorithm<Sm2>{catalog.solver(sm2, "brute-force")}).value == 8);

    catalog.add("sm2-to-sm", BruteForce<Sm2>{});
    CHECK_THROWS_WITH(catalog.reduction(sm2, "sm2-to-sm"), mentions("is a solver"));

    // The built-in problem keeps its steps.
    CHECK(catalog.add<OwnCut>().problem("max-cut") == ProblemType::of<OwnCut>());
    const Algorithm<Sm2> through{catalog.solver(sm2, "sm2-to-max-cut,brute-force")};
    CHECK(solve(example_1(), through).value == 5);
}
