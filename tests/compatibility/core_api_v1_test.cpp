// A program written against release 1.0: the core, as used by a problem, a reduction and a solver
// of the user's own. Later work adds files beside this one, and never edits it.

#include <chrono>
#include <reductio/reductio.hpp>
#include <reductio/verify/catch2.hpp>
#include <sstream>
#include <stop_token>

using namespace reductio;

namespace {

/// Take numbers that add up to the most, but never a number of `banned`.
struct Pick {
    using Solution = Assignment;
    static constexpr std::string_view name = "pick";
    static constexpr Sense sense = Sense::maximize;

    std::vector<Value> numbers;
    Value banned = 7;

    [[nodiscard]] Value evaluate(const Assignment& taken) const {
        check_assignment(taken, numbers.size(), 2);
        Value sum = 0;
        for (std::size_t i = 0; i < taken.size(); ++i) {
            sum = checked_add(sum, checked_multiply(taken[i], numbers[i]));
        }
        return sum;
    }
    [[nodiscard]] bool feasible(const Assignment& taken) const {
        for (std::size_t i = 0; i < taken.size(); ++i) {
            if (taken[i] == 1 && numbers.at(i) == banned) return false;
        }
        return true;
    }
    [[nodiscard]] std::optional<Assignment> find_optimum() const {
        Assignment taken;
        for (const Value number : numbers) taken.push_back(number == banned ? 0 : 1);
        return taken;
    }
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(numbers.size(), 2); }
    [[nodiscard]] Shape shape() const {
        const auto size = static_cast<double>(numbers.size());
        return {.items = size, .choices = 2, .groups = size, .entries = size, .widest = 1};
    }
    [[nodiscard]] Split<Pick> split() const {
        std::vector<Pick> parts;
        std::vector<std::vector<int>> items;
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            parts.push_back({{numbers[i]}, banned});
            items.push_back({static_cast<int>(i)});
        }
        return split_by_items(parts, items, numbers.size(), Combine::sum);
    }
    [[nodiscard]] std::string to_cpp() const { return cpp_text("Pick", numbers, banned); }
    static Pick generate(Generator& g) {
        const int size = g.count(1, 3);
        const auto more = [&] { return g.flip() ? g.number(0, 9) : Value{g.index(size)}; };
        Pick pick{g.list(0, 2, more)};
        for (const Value number : g.numbers(2, 0, 9)) pick.numbers.push_back(number);
        pick.banned = static_cast<Value>(g.subset(size, 0, 2).size());
        return pick;
    }
};

struct Double {
    using Source = Pick;
    using Target = Pick;
    static constexpr std::string_view name = "double";

    [[nodiscard]] Refusal refusal(const Shape& source) const {
        return source.items > 9 ? Refusal{"it is too long"} : std::nullopt;
    }
    [[nodiscard]] Estimate estimate(const Pick& source) const {
        return {.target = source.shape(),
                .ratio = same_ratio(),
                .tightness = 1,
                .seconds = 0,
                .presolve = false};
    }
    [[nodiscard]] Reduced<Pick, Pick> apply(Pick source, const Control& /*control*/) const {
        for (Value& number : source.numbers) number *= 2;
        source.banned *= 2;
        const Affine law{
            .offset = 0, .scale = 2, .kappa = {}, .lifted = Fit::exact, .embedded = Fit::no_worse};
        return {source, law, same_solution, same_solution,
                [](const Certificate& certificate) { return certificate; }};
    }
};

struct TakeAll {
    using Problem = Pick;
    static constexpr std::string_view name = "take-all";

    [[nodiscard]] Forecast forecast(const Shape& /*shape*/) const {
        return {.seconds = 0,
                .exact = true,
                .guarantee = Guarantee{},
                .bound_quality = 1,
                .solution_quality = 1};
    }
    [[nodiscard]] Outcome<Pick> run(const Pick& pick, const Context<Pick>& context) const {
        const auto best = pick.find_optimum();
        context.found(pick.evaluate(*best));
        context.proved(pick.evaluate(*best));
        return {.solution = best,
                .bound = pick.evaluate(*best),
                .complete = true,
                .guarantee = Guarantee{.ratio = 1, .in_expectation = false},
                .certificate = Certificate{.kind = "all", .items = {0}},
                .trace = {}};
    }
};

static_assert(Problem<Pick> && Constrained<Pick> && Reduction<Double> && Solver<TakeAll>);
static_assert(std::same_as<ValueOf<Pick>, Value> && std::same_as<Value, std::int64_t>);
static_assert(max_total >= Value{1} << 61 && max_target_size >= 1e8);

template <class... Errors>
constexpr bool all_errors = (std::derived_from<Errors, Error> && ...);
static_assert(all_errors<InvalidInstance, Overflow, InvalidSolution, InvalidArgument, InputError,
                         NotApplicable, Unsound>);

const Pick pick{{3, 7, 4}};

}  // namespace

TEST_CASE("1.0: solving, with every option") {
    int calls = 0;
    const std::stop_source stop;
    const Options<Pick> options{.time_limit = std::chrono::seconds{60},
                                .stop = stop.get_token(),
                                .threads = 1,
                                .seed = 2,
                                .epsilon = 0.5,
                                .exact = true,
                                .checked = true,
                                .start = Assignment{1, 0, 0},
                                .progress = [&](const Progress<Pick>& now) {
                                    calls += now.seconds >= 0 && (now.value || now.bound) ? 1 : 0;
                                }};
    const Chain<Pick, Pick> chain = Double{} | Double{};
    const Algorithm<Pick> algorithm = chain | TakeAll{};
    const Answer<Pick> answer = solve(pick, algorithm, options);
    CHECK(answer.solution == Assignment{1, 0, 1});
    CHECK((answer.value == 7 && answer.bound == 7 && answer.guarantee == Guarantee{}));
    CHECK((to_string(answer.status) == "optimal" && answer.certificate->kind == "all"));
    const Step& last = answer.trace.solution.back();
    CHECK((last.name == "take-all" && last.problem == "pick" && last.shape == pick.shape()));
    CHECK((answer.trace.bound.empty() && answer.seconds >= last.seconds && calls > 0));

    const BruteForce<Pick> all;
    CHECK(solve(pick, by_parts(improve(first_of(all, algorithm), best_of(all, algorithm)))).value ==
          7);
    CHECK_THROWS_AS(solve(Pick{std::vector<Value>(10)}, algorithm), NotApplicable);
}

TEST_CASE("1.0: laws") {
    const Reduced<Pick, Pick> reduced = reduce(pick, Double{});
    CHECK((reduced.can_lift() && reduced.can_embed() && reduced.target().banned == 14));
    CHECK(reduced.lift(reduced.embed({1, 0, 0})) == Assignment{1, 0, 0});
    CHECK(reduced.explain({"all"})->kind == "all");
    const Law<Pick, Pick>& law = reduced.law();
    CHECK((law.value(6) == 3 && law.bound(7) == 3 && law.optimality &&
           law.ratio({0.5})->ratio == 0.5));
    CHECK((law.lifted == Fit::exact && law.embedded == Fit::no_worse));

    CHECK(Law<Pick, Pick>{Relaxation{.offset = 1, .scale = 2}}.lifted == Fit::none);
    CHECK(Law<Pick, Pick>{Monotone{[](Value v) { return v + 1; }, true}}.value(1) == 2);
    CHECK(Law<Sat, Pick>{Threshold{.limit = 2}}.value(2));
    CHECK(Law<Sat, Sat>{Equisatisfiable{}}.optimality);
    CHECK(flipped_ratio(2)({0.75})->ratio == 1.25);
}

TEST_CASE("1.0: what a step is told") {
    const Control control{.deadline = Clock::now() + std::chrono::hours{1},
                          .stop = {},
                          .threads = 2,
                          .seed = 3,
                          .epsilon = 0.1,
                          .effort = Effort::unlimited,
                          .wants_proof = true,
                          .checked = false};
    CHECK((!control.stopped() && control.fills_time()));
    CHECK(control.share(0.25).seconds_left() < control.seconds_left());
    CHECK(Effort::quick < Effort::standard);
    CHECK((subsets(2).radices.size() == 2 &&
           permutations(1).decode(std::vector<Value>{0}).size() == 1));
}

TEST_CASE("1.0: verifying") {
    const VerifyOptions options{.seed = 5, .instances = 50, .max_solutions = 64, .epsilon = 0.5};
    const Report report = verify(Double{}, options);
    CHECK_THAT(report, Passes());
    CHECK((report.name == "double" && report.seed == 5 && report.instances >= 50));
    CHECK((report.exhaustive_size >= 0 && report.yes_instances + report.no_instances == 0));
    CHECK((report.sampled + report.solved_exactly == 0 && report.skipped.empty()));
    CHECK((report.inconclusive.empty() && !report.counterexample));
    for (const Claim claim :
         {Claim::lifted_value, Claim::embedded_value, Claim::bound, Claim::optimality, Claim::ratio,
          Claim::feasibility, Claim::size, Claim::determinism, Claim::no_exception}) {
        INFO(to_string(claim));
        CHECK(report.tested.at(claim) > 0);
    }
    std::ostringstream text;
    text << report;
    CHECK(text.str() == to_string(report));
    CHECK(verify(TakeAll{}, pick).passed());

    const Counterexample failure{.claim = Claim::bound,
                                 .step = "s",
                                 .instance = AnyInstance{pick},
                                 .evidence = "",
                                 .code = ""};
    const Unsound unsound{failure.step, failure.claim, failure.evidence};
    CHECK((unsound.step() == "s" && unsound.claim() == Claim::bound));
}

TEST_CASE("1.0: catalogues, plans and steps chosen at run time") {
    Catalog catalog;
    catalog.add<Pick>().add(Double{}).add(TakeAll{});
    const ProblemType type = catalog.problem("pick");
    CHECK((type == ProblemType::of<Pick>() && type.name() == "pick" && type.constrained()));
    CHECK((catalog.problems().front().sense() == Sense::maximize &&
           catalog.reductions().size() == 1));
    CHECK(catalog.solvers().size() == 2);

    const AnyInstance instance{pick};
    const AnyReduction reduction = catalog.reduction(type, "double") | AnyReduction{Double{}};
    CHECK((reduction.name() == "double,double" && reduction.steps().size() == 2));
    CHECK((reduction.source() == reduction.target() && !reduction.refusal(instance)));
    CHECK(reduction.steps().front().estimate(instance)->target == instance.shape());
    const AnyReduced reduced = reduce(instance, reduction);
    CHECK(reduced.target().as<Pick>().banned == 28);

    const AnySolver solver = reduction | catalog.solver(type, "take-all");
    const Answer<AnyInstance> answer = solve(instance, solver);
    CHECK((solver.problem() == instance.type() && answer.value->as<Value>() == 7));
    CHECK((answer.solution->is<Assignment>() && instance.feasible(*answer.solution)));
    CHECK(instance.evaluate(AnySolution{answer.solution->as<Assignment>()}) == AnyValue{7});
    CHECK(solve(pick, Chain<Pick, Pick>{reduction} | Algorithm<Pick>{solver}).value == 7);
    CHECK((solve(pick, catalog).value == 7 && solve(pick, planner<Pick>(catalog)).value == 7));

    const Plan made = plan(instance, catalog);
    CHECK((made.presolve.empty() && made.parts == 3 && made.shape.items == 1 &&
           made.refused.empty()));
    const Route& route = made.routes.front();
    CHECK((route.chain.name() == "take-all" && route.forecast.exact && route.shape == made.shape));
    CHECK(to_string(route.roles.front()) == to_string(Role::proof));
    CHECK(to_dot(catalog).find("take-all") != std::string::npos);
}
