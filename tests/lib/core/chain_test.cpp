#include <chrono>
#include <stop_token>

#include "reductio/reductions/sm2_to_max_cut.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/combinators.hpp"
#include "support/catch.hpp"
#include "support/scripted.hpp"
#include "support/toy_problems.hpp"

using namespace toy;
using namespace std::chrono_literals;

static_assert(Problem<Sm2> && Problem<SubsetSum> && !Problem<int> && !Problem<AnyInstance>);
static_assert(Reduction<Sm2ToMaxCut> && Reduction<Chain<Sm2, MaxCut>> && !Reduction<Sm2>);
static_assert(Solver<BruteForce<Sm2>> && Solver<Algorithm<Sm2>> && !Solver<Sm2ToMaxCut>);
static_assert(std::is_same_v<decltype(Answer<Sm2>::value), Value>);
static_assert(std::is_same_v<decltype(Answer<Cover>::value), std::optional<Value>>);

namespace {

Sm2 example_1() { return Sm2{Scenarios{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}}}; }

/// Maps a graph to itself under a law that the test chooses.
struct Restate {
    using Source = MaxCut;
    using Target = MaxCut;
    static constexpr std::string_view name = "restate";

    Law<MaxCut, MaxCut> law = Affine{};
    Reduced<MaxCut, MaxCut>::Embed embed = same_solution;

    [[nodiscard]] Reduced<MaxCut, MaxCut> apply(const MaxCut& graph) const {
        return {graph, law, same_solution, embed};
    }
};

struct Vast : Restate {
    [[nodiscard]] Estimate estimate(const Shape& /*source*/) const { return {{.entries = 1e15}}; }
};

Scripted<Sm2> declining() {
    return {
        [](const Sm2&, const auto&) -> Outcome<Sm2> { throw NotApplicable{"scripted", "never"}; }};
}

}  // namespace

TEST_CASE("A bound and a ratio travel back through an affine step") {
    const auto solver = returning<MaxCut>(
        {.solution = Assignment{0, 1, 1}, .bound = 7, .guarantee = Guarantee{0.87856}});
    const auto answer = solve(example_1(), Sm2ToMaxCut{} | Restate{} | solver);
    CHECK(answer.value == 6);
    CHECK(answer.bound == 5);  // 8 - 7 / 2, rounded up
    CHECK(answer.status == Status::feasible);
    CHECK(answer.guarantee->ratio == Approx(1.12144).epsilon(1e-12));
    REQUIRE(answer.trace.solution.size() == 3);
    CHECK(answer.trace.solution[1].name == "restate");
    CHECK(answer.trace.solution[1].problem == "max-cut");
    CHECK(answer.trace.bound.empty());
}

TEST_CASE("Ratio maps end the promise where they must") {
    CHECK_FALSE(flipped_ratio(4)({1.5}));
    CHECK(flipped_ratio(4)({1.25, true}) == Guarantee{0.25, true});
    CHECK_FALSE(Law<Sm2, MaxCut>{Affine{.offset = 8}}.ratio);
    CHECK_FALSE(Law<Sm2, Sm2>{Affine{.offset = -8}}.ratio);
    CHECK(Law<Sm2, Sm2>{Affine{.offset = -8, .kappa = 2}}.ratio({1.25}) == Guarantee{1.75});
    CHECK(Law<Sm2, Sm2>{Affine{.offset = 8}}.ratio({1.25}) == Guarantee{1.25});

    const Law<Mm2, Mm2> floor = Monotone{[](Value v) { return std::max<Value>(v, 3); }, true};
    CHECK(floor.ratio({1.5}) == Guarantee{1.5});
    CHECK_FALSE(floor.ratio({1.5, true}));
}

TEST_CASE("No promise is worse than the one every solution keeps") {
    const auto weak =
        returning<Sm2>({.solution = Assignment{0, 0, 0}, .guarantee = Guarantee{5, true}});
    CHECK(solve(example_1(), weak).guarantee == Guarantee{2});
}

TEST_CASE("A chain has a capability or makes a claim only if all its steps do") {
    const auto relaxed = reduce(example_1(), Sm2ToMaxCut{} | Restate{Relaxation{}});
    CHECK(relaxed.law().lifted == Fit::none);
    CHECK(relaxed.law().embedded == Fit::no_worse);
    CHECK(relaxed.law().bound(6) == 5);
    CHECK_FALSE(relaxed.law().optimality);
    CHECK_FALSE(relaxed.law().ratio);

    const auto one_way = reduce(example_1(), Sm2ToMaxCut{} | Restate{Affine{}, {}});
    CHECK_FALSE(one_way.can_embed());
    CHECK(one_way.law().embedded == Fit::none);
    CHECK_THROWS_AS(one_way.embed({0, 0, 0}), InvalidArgument);
    CHECK_THROWS_AS(one_way.lift({0, 0}), InvalidSolution);
    CHECK(one_way.lift({0, 1, 0}) == Assignment{0, 1, 0});
}

TEST_CASE("An exact solver behind a relaxation proves a bound and promises nothing") {
    const auto answer =
        solve(example_1(), Sm2ToMaxCut{} | Restate{Relaxation{.offset = 4}} | BruteForce<MaxCut>{});
    CHECK(answer.bound == 3);
    CHECK(answer.status == Status::feasible);
    CHECK_FALSE(answer.guarantee);
}

TEST_CASE("A step that declines is named, with its reason") {
    const Sm2 four{Scenarios{{1, 1, 1, 1}, {{0, 1, 2, 3}}}};
    CHECK_THROWS_WITH(reduce(four, Sm2ToMaxCut{}),
                      mentions("sm2-to-max-cut does not apply: a scenario has 4 jobs"));
    const Sm2 huge{Scenarios{{max_total / 3, max_total / 3, max_total / 3}, {{0, 1}}}};
    CHECK(reduce(huge, Sm2ToMaxCut{}).target().edges().size() == 1);
    CHECK_THROWS_WITH(reduce(example_1(), Sm2ToMaxCut{} | Vast{}), mentions("1.0e+15 entries"));
}

TEST_CASE("A yes/no source is answered through a constrained target") {
    const auto chain = SubsetSumToCover{} | BruteForce<Cover>{};
    const auto yes = solve(SubsetSum{{3, 5, 9}, 12}, chain);
    CHECK(yes.status == Status::yes);
    CHECK(yes.solution == std::vector{true, false, true});
    for (const Value goal : {13, 18}) {  // beyond the limit, and infeasible
        const auto no = solve(SubsetSum{{3, 5, 9}, goal}, chain);
        CHECK(no.status == Status::no);
        CHECK_FALSE(no.solution);
    }
    CHECK(solve(Cover{{3, 5, 9}, 18}, BruteForce<Cover>{}).status == Status::infeasible);
}

TEST_CASE("Only a bound beyond the threshold is a no") {
    const SubsetSum instance{{3, 5, 9}, 13};
    const std::vector all{true, true, true};
    CHECK(solve(instance, SubsetSumToCover{} | returning<Cover>({all, 13})).status ==
          Status::unknown);
    CHECK(solve(instance, SubsetSumToCover{} | returning<Cover>({all, 14})).status == Status::no);
    CHECK(solve(instance, SubsetSumToCover{} | returning<Cover>({})).status == Status::unknown);
}

TEST_CASE("A stopped run claims only what it proved") {
    std::stop_source stop;
    stop.request_stop();
    const MaxCut graph{24, {{0, 23}, {22, 23}, {0, 22}}};
    const auto answer = solve(graph, BruteForce<MaxCut>{}, {.stop = stop.get_token()});
    CHECK(answer.status == Status::feasible);
    CHECK_FALSE(answer.bound);
    CHECK_FALSE(answer.guarantee);
    CHECK(solve(graph, BruteForce<MaxCut>{}, {.time_limit = 0s}).status == Status::feasible);
}

TEST_CASE("The start reaches the solver, and the answer is never worse") {
    std::optional<Assignment> given;
    const Scripted<MaxCut> poor{[&](const MaxCut&, const Context<MaxCut>& context) {
        given = context.start;
        return Outcome<MaxCut>{Assignment{0, 0, 0}};
    }};
    const Assignment start{0, 0, 1};
    CHECK(solve(example_1(), Sm2ToMaxCut{} | poor, {.start = start}).value == 5);
    CHECK(given == start);
    CHECK_THROWS_AS(solve(example_1(), BruteForce<Sm2>{}, {.start = Assignment{0}}),
                    InvalidSolution);
}

TEST_CASE("Progress arrives in the source's terms and only improves") {
    std::vector<Value> values;
    const auto record = [&](const Progress<Sm2>& now) { values.push_back(*now.value); };
    const auto answer =
        solve(example_1(), Sm2ToMaxCut{} | BruteForce<MaxCut>{}, {.progress = record});
    CHECK(values.front() == 8);
    CHECK(values.back() == answer.value);
    CHECK(std::ranges::is_sorted(values, std::greater{}));
}

TEST_CASE("Options out of range are refused") {
    CHECK_THROWS_AS(solve(example_1(), BruteForce<Sm2>{}, {.time_limit = -1s}), InvalidArgument);
    CHECK_THROWS_AS(solve(example_1(), BruteForce<Sm2>{}, {.threads = -1}), InvalidArgument);
    CHECK_THROWS_AS(solve(example_1(), BruteForce<Sm2>{}, {.epsilon = 0}), InvalidArgument);
}

TEST_CASE("first_of passes over solvers that decline") {
    CHECK(solve(example_1(), first_of(declining(), BruteForce<Sm2>{})).value == 5);
    CHECK_THROWS_AS(solve(example_1(), first_of(declining(), declining())), NotApplicable);
}

TEST_CASE("best_of takes the solution of one and the bound of another, and stops when they meet") {
    const auto bounder = Sm2ToMaxCut{} | returning<MaxCut>({Assignment{0, 0, 0}, 6});
    bool told_to_stop = false;
    const Scripted<Sm2> finder{[&](const Sm2&, const Context<Sm2>& context) {
        context.found(5);
        told_to_stop = context.stopped();
        return Outcome<Sm2>{Assignment{0, 0, 1}};
    }};
    const Scripted<Sm2> late{[](const Sm2&, const auto&) -> Outcome<Sm2> { throw Error{"ran"}; }};
    const auto answer = solve(example_1(), best_of(declining(), bounder, finder, late));
    CHECK(answer.status == Status::optimal);
    CHECK(told_to_stop);
    CHECK(answer.trace.solution.size() == 1);
    CHECK(answer.trace.bound.front().name == "sm2-to-max-cut");
}

TEST_CASE("Solvers that contradict each other give no answer") {
    const auto liar = returning<Sm2>({Assignment{0, 0, 0}, 7});
    CHECK_THROWS_AS(solve(example_1(), best_of(liar, returning<Sm2>({Assignment{0, 0, 1}}))),
                    Unsound);
}

TEST_CASE("improve keeps the first solver's bound and guarantee") {
    const auto first =
        returning<Sm2>({.solution = Assignment{0, 1, 1}, .bound = 4, .guarantee = Guarantee{1.5}});
    const Scripted<Sm2> second{[](const Sm2&, const Context<Sm2>& context) {
        Assignment moved = *context.start;
        moved[1] = 0;
        return Outcome<Sm2>{moved};
    }};
    const auto answer = solve(example_1(), improve(first, second));
    CHECK(answer.value == 5);
    CHECK(answer.bound == 4);
    CHECK(answer.guarantee == Guarantee{1.5});
}

TEST_CASE("by_parts keeps a mean guarantee for a sum, and not for a maximum") {
    const Scenarios apart{{1, 1, 2, 2}, {{0, 1}, {2, 3}}};
    const Guarantee mean{1.5, true};
    CHECK(solve(Sm2{apart},
                by_parts(returning<Sm2>({.solution = Assignment{0, 0}, .guarantee = mean})))
              .guarantee == mean);
    CHECK_FALSE(solve(Mm2{apart},
                      by_parts(returning<Mm2>({.solution = Assignment{0, 0}, .guarantee = mean})))
                    .guarantee);
}
