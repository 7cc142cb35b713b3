#include "reductio/catalog/planner.hpp"

#include <algorithm>
#include <chrono>

#include "reductio/reductions/sm2_to_max_cut.hpp"
#include "support/catch.hpp"
#include "support/scripted.hpp"
#include "support/toy_problems.hpp"

using namespace toy;

namespace {

/// A ring of 41 unit jobs in pairs: too many for brute force, and its optimum is 42.
Sm2 ring() {
    Rows pairs;
    for (int job = 0; job < 41; ++job) pairs.push_back({job, (job + 1) % 41});
    return Sm2{Scenarios{std::vector<Value>(41, 1), pairs}};
}

Assignment alternating() {
    Assignment machines(41);
    for (int job = 0; job < 41; ++job) machines[job] = job % 2;
    return machines;
}

template <class P>
struct Forecasting : Scripted<P> {
    Forecast expected;

    [[nodiscard]] Forecast forecast(const Shape& /*shape*/) const { return expected; }
};

struct Finder : Forecasting<Sm2> {
    static constexpr std::string_view name = "finder";
};
struct Bounder : Forecasting<MaxCut> {
    static constexpr std::string_view name = "bounder";
};
struct Twin : Forecasting<MaxCut> {
    static constexpr std::string_view name = "twin";
};

Finder finder() { return {{returning<Sm2>({alternating()}), {.solution_quality = 1}}}; }

Forecasting<MaxCut> bounding(Value bound) {
    return {returning<MaxCut>({Assignment(41), bound}),
            {.guarantee = Guarantee{0.87856}, .bound_quality = 0.9}};
}

/// Theorem 9, counting how often it is built.
struct Counted : Sm2ToMaxCut {
    int* built;

    [[nodiscard]] Reduced<Sm2, MaxCut> apply(const Sm2& source) const {
        ++*built;
        return Sm2ToMaxCut::apply(source);
    }
};

/// The same, as if its target were vast.
struct Vast : Counted {
    [[nodiscard]] Estimate estimate(const Shape& source) const {
        return {.target = {source.items, 2, 1e6, 2e6, 2}};
    }
};

/// An exact solver for a special case that never occurs.
struct Choosy : Forecasting<MaxCut> {
    static constexpr std::string_view name = "choosy";

    [[nodiscard]] Refusal refusal(const MaxCut& /*graph*/) const { return "it is not special"; }
};

Choosy choosy() { return {{returning<MaxCut>({}), {.exact = true}}}; }

std::vector<std::string> chosen(const Plan& made) {
    std::vector<std::string> names;
    for (const Route& route : made.routes) {
        for (const Role role : route.roles)
            names.push_back(std::string{to_string(role)} + ": " + route.chain.name());
    }
    std::ranges::sort(names);
    return names;
}

}  // namespace

TEST_CASE("A catalogue names chains at run time") {
    const Catalog catalog = Catalog{}.add(Sm2ToMaxCut{});
    const auto sm2 = catalog.problem("sm2");
    const Sm2 shop{Scenarios{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}}};
    CHECK(solve(shop, Algorithm<Sm2>{catalog.solver(sm2, "sm2-to-max-cut, brute-force")}).value ==
          5);
    CHECK(reduce(shop, Chain<Sm2, MaxCut>{catalog.reduction(sm2, "sm2-to-max-cut")})
              .target()
              .vertex_count() == 3);
    CHECK_THROWS_AS(Algorithm<MaxCut>{catalog.solver(sm2, "brute-force")}, InvalidArgument);
}

TEST_CASE("A wrong name gets the nearest, and a misplaced step its problem") {
    Catalog catalog = Catalog{}.add(Sm2ToMaxCut{});
    const auto sm2 = catalog.problem("sm2");
    CHECK_THROWS_WITH(catalog.problem("maxcut"), mentions("did you mean 'max-cut'?"));
    CHECK_THROWS_WITH(catalog.solver(sm2, "sm2-to-maxcut,brute-force"),
                      mentions("did you mean 'sm2-to-max-cut'?"));
    CHECK_THROWS_WITH(catalog.solver(sm2, "sm2-to-max-cut"), mentions("must end in a solver"));
    CHECK_THROWS_WITH(catalog.reduction(sm2, "brute-force"), mentions("is a solver"));
    CHECK_THROWS_WITH(catalog.reduction(sm2, "sm2-to-max-cut,sm2-to-max-cut"),
                      mentions("is for sm2, not for max-cut"));
    CHECK_THROWS_WITH(catalog.add(Sm2ToMaxCut{} | BruteForce<MaxCut>{}), mentions("under a name"));
    CHECK_THROWS_WITH(solve(Cover{{1}, 1}, catalog), mentions("lacks the problem cover"));
}

TEST_CASE("The planner takes the solution from one chain and the bound from another") {
    const Catalog catalog = Catalog{}.add(Sm2ToMaxCut{}).add(finder()).add(Bounder{bounding(80)});
    const auto answer = solve(ring(), catalog);
    CHECK(answer.value == 42);
    CHECK(answer.status == Status::optimal);
    CHECK(answer.trace.solution.back().name == "finder");
    CHECK(answer.trace.bound.back().name == "bounder");
}

TEST_CASE("The order of registration never changes the plan") {
    const Twin twin{bounding(82)};
    const Bounder bounder{bounding(82)};
    const AnyInstance instance{ring()};
    const auto one =
        chosen(plan(instance, Catalog{}.add(Sm2ToMaxCut{}).add(finder()).add(bounder).add(twin)));
    const auto other =
        chosen(plan(instance, Catalog{}.add(twin).add(bounder).add(finder()).add(Sm2ToMaxCut{})));
    CHECK(one == std::vector<std::string>{"bound: sm2-to-max-cut,bounder", "solution: finder"});
    CHECK(one == other);
}

TEST_CASE("A plan comes from estimates, and says why a chain does not apply") {
    int built = 0;
    const Catalog catalog = Catalog{}.add(Counted{{}, &built}).add(Bounder{bounding(82)});
    const Plan open = plan(AnyInstance{ring()}, catalog);
    const auto route = std::ranges::find(open.routes, "sm2-to-max-cut,bounder",
                                         [](const Route& r) { return r.chain.name(); });
    REQUIRE(route != open.routes.end());
    CHECK(route->forecast.guarantee->ratio == Approx(1.12144));
    CHECK(built == 0);

    const Plan closed = plan(AnyInstance{Sm2{Scenarios{{1, 1, 1, 1}, {{0, 1, 2, 3}}}}}, catalog);
    REQUIRE(closed.refused.size() == 1);
    CHECK(closed.refused.front().chain == "sm2-to-max-cut");
    CHECK_THAT(closed.refused.front().reason, mentions("4 jobs"));
    CHECK(chosen(closed) == std::vector<std::string>{"proof: brute-force"});
}

TEST_CASE("The planner goes on to the next chain when one declines as it runs") {
    const Twin shy{
        {{[](const MaxCut&, const auto&) -> Outcome<MaxCut> { throw NotApplicable{"twin", "no"}; }},
         {.bound_quality = 1}}};
    const Catalog catalog = Catalog{}.add(Sm2ToMaxCut{}).add(shy).add(Bounder{bounding(82)});
    CHECK(solve(ring(), catalog).bound == 41);
}

TEST_CASE("The planner takes in a reduction that gives no estimate") {
    // Thirty numbers are too many for brute force, so only the reduction leads to an answer.
    const SubsetSum instance{std::vector<Value>(30, 2), 61};
    const Catalog catalog = Catalog{}
                                .add(SubsetSumToCover{})
                                .add(Forecasting<Cover>{returning<Cover>({.complete = true}),
                                                        {.seconds = 0.01, .exact = true}});
    const auto answer = solve(instance, catalog);
    CHECK(answer.status == Status::no);
    CHECK(answer.trace.solution.front().name == "subset-sum-to-cover");
}

TEST_CASE("No vast target is built in the hope of a special case") {
    int built = 0;
    const Catalog catalog = Catalog{}.add(Vast{{{}, &built}}).add(finder()).add(choosy());
    CHECK(solve(ring(), catalog).value == 42);
    CHECK(built == 0);
}

TEST_CASE("Fixed work tries no exact solver on a large target, if there is a bound without it") {
    struct Large : Counted {
        [[nodiscard]] Estimate estimate(const Shape& source) const {
            return {.target = {source.items, 2, 2e6, 4e6, 2}};
        }
    };
    const Finder loose{
        {returning<Sm2>({alternating(), 21}), {.bound_quality = 0.5, .solution_quality = 1}}};
    const Twin slow{{returning<MaxCut>({Assignment(41)}), {.seconds = 1e6, .exact = true}}};
    int built = 0;
    const Catalog others = Catalog{}.add(Large{{{}, &built}}).add(slow);
    CHECK(solve(ring(), Catalog{others}.add(loose)).bound == 21);
    CHECK(built == 0);
    CHECK(solve(ring(), Catalog{others}.add(finder())).value == 42);
    CHECK(built > 0);
}

TEST_CASE("No target is built where a quick search settles the instance") {
    constexpr int jobs = 1000;
    Rows pairs;
    Assignment sides;
    for (int job = 0; job < jobs; ++job) {
        pairs.push_back({job, (job + 1) % jobs});
        sides.push_back(job % 2);
    }
    const Finder prover{
        {returning<Sm2>({sides, jobs}), {.bound_quality = 0.9, .solution_quality = 1}}};
    int built = 0;
    const Catalog catalog = Catalog{}.add(Counted{{}, &built}).add(prover).add(choosy());
    CHECK(solve(Sm2{Scenarios{std::vector<Value>(jobs, 1), pairs}}, catalog).status ==
          Status::optimal);
    CHECK(built == 0);
}

TEST_CASE("The drawing has every problem, reduction and solver") {
    const std::string dot = to_dot(Catalog{}.add(Sm2ToMaxCut{}).add(finder()));
    CHECK_THAT(dot, mentions("<b>max-cut</b>") && mentions("1->0") && mentions("sm2-to-max-cut") &&
                        mentions("finder"));
}
