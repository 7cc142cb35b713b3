#include <algorithm>
#include <chrono>
#include <new>
#include <set>

#include "reductio/catalog/planner.hpp"
#include "support/catch.hpp"
#include "support/generated_catalog.hpp"

using namespace generated;
using namespace std::chrono_literals;

namespace {

using Script = std::function<Outcome<AnyInstance>(const Context<AnyInstance>&)>;

AnySolver scripted(const std::string& name, const AnyInstance& of,
                   const std::optional<Forecast>& forecast, const Script& script) {
    detail::SolverTable table{{name, of.type()}, {}};
    if (forecast) table.predict_shape = [forecast](const Shape&) { return *forecast; };
    table.run = [script](const AnyInstance&, const Context<AnyInstance>& context) {
        return script(context);
    };
    return detail::Access::make_solver(std::move(table));
}

/// Whether a run has the work or the time of a final.
bool full(const Control& control) {
    return control.fills_time() ? control.seconds_left() > 10 : control.scale() > 0.5;
}

/// Finds a solution of one value in a trial, and of another in a final.
Script finding(int briefly, int fully) {
    return [=](const Context<AnyInstance>& context) {
        return Outcome<AnyInstance>{AnySolution{full(context) ? fully : briefly}};
    };
}

Script proving(int briefly, int fully) {
    return [=](const Context<AnyInstance>& context) {
        return Outcome<AnyInstance>{.bound = AnyValue{full(context) ? fully : briefly}};
    };
}

const Forecast search = Gives{.solutions = true}.forecast();
const Forecast proof = Gives{.proofs = true}.forecast();

/// Problem 0 with a reduction to each of the others.
Catalog star(const std::vector<AnyInstance>& problems) {
    Catalog catalog;
    for (std::size_t i = 1; i < problems.size(); ++i)
        catalog.add(step("to-" + std::to_string(i), problems[0], problems[i]));
    return catalog;
}

Answer<AnyInstance> planned(const AnyInstance& instance, const Catalog& catalog,
                            const Options<AnyInstance>& options = {}) {
    return solve(instance, planner(catalog, instance.type()), options);
}

const std::vector<AnyInstance> few = instances<4>();

}  // namespace

TEST_CASE("The planner finds a solver twenty reductions away") {
    const auto problems = instances<21>();
    Catalog catalog;
    for (std::size_t i = 0; i + 1 < problems.size(); ++i) {
        catalog.add(step("on", problems[i], problems[i + 1]));
        catalog.add(step("back", problems[i + 1], problems[i]));
    }
    catalog.add(solver("proof", problems.back(), {.seconds = 0.01, .exact = true}));
    const auto answer = planned(problems.front(), catalog);
    CHECK(answer.status == Status::optimal);
    CHECK(answer.trace.solution.size() == 21);
}

TEST_CASE("In a dense web every solver is reached, by few routes and without a circle") {
    const auto problems = instances<21>();
    const Catalog catalog = web(problems, 200, GENERATE(1, 2, 3));
    const Plan made = plan(problems.front(), catalog);
    std::set<std::pair<std::string_view, std::string>> reached;
    for (const Route& route : made.routes) {
        std::vector<std::string_view> visited{problems.front().type().name()};
        for (const AnyReduction& link : detail::Access::front(route.chain)->steps())
            visited.push_back(link.target().name());
        reached.emplace(visited.back(), detail::Access::last(route.chain).name);
        visited.erase(std::unique(visited.begin(), visited.end()), visited.end());
        CHECK(std::set(visited.begin(), visited.end()).size() == visited.size());
    }
    CHECK(reached.size() == catalog.solvers().size());
    CHECK(made.routes.size() <= 12 * catalog.solvers().size());
}

TEST_CASE("A search that promises more and finds less does not displace a better one") {
    Catalog catalog = star(few);
    catalog.add(scripted("good", few[1], Forecast{.solution_quality = 0.85}, finding(50, 10)));
    CHECK(planned(few[0], catalog).value == AnyValue{10});
    catalog.add(scripted("boastful", few[2], Forecast{.solution_quality = 1}, finding(90, 80)));
    CHECK(planned(few[0], catalog).value == AnyValue{10});
    CHECK(planned(few[0], catalog, {.time_limit = 60s}).value == AnyValue{10});
}

TEST_CASE("A bound that promises more and proves less does not displace a better one") {
    const Forecast modest =
        GENERATE(Forecast{.bound_quality = 0.7}, Forecast{.seconds = 1e9, .exact = true});
    Catalog catalog = star(few);
    catalog.add(scripted("search", few[0], Forecast{.solution_quality = 1}, finding(100, 100)));
    catalog.add(scripted("good", few[1], modest, proving(70, 95)));
    CHECK(planned(few[0], catalog).bound == AnyValue{95});
    catalog.add(scripted("boastful", few[2], Forecast{.bound_quality = 0.99}, proving(40, 50)));
    CHECK(planned(few[0], catalog).bound == AnyValue{95});
}

TEST_CASE("A solver that says nothing of itself is tried once, from the best solution") {
    std::vector<int> starts;
    Catalog catalog = star(few);
    catalog.add(scripted("tuned", few[0], search, finding(60, 55)));
    catalog.add(scripted("plain", few[1], std::nullopt, [&](const Context<AnyInstance>& context) {
        starts.push_back(context.start->as<int>());
        return Outcome<AnyInstance>{AnySolution{starts.back() - 10}};
    }));
    CHECK(planned(few[0], catalog).value == AnyValue{40});
    CHECK(starts == std::vector{60, 50});
    const Plan made = plan(few[0], catalog);
    CHECK(made.routes[1].chain.name() == "to-1,plain");
}

TEST_CASE("A search that is behind in the heats gets no final") {
    Catalog catalog = star(few);
    catalog.add(scripted("first", few[1], search, finding(20, 10)));
    catalog.add(scripted("idle", few[2], search, [&](const auto& context) {
        CHECK(!full(context));
        return Outcome<AnyInstance>{AnySolution{30}};
    }));
    const auto answer = planned(few[0], catalog, {.time_limit = 60s});
    CHECK(answer.value == AnyValue{10});
    const auto idle = std::ranges::find(answer.trace.spent, "to-2,idle", &Spent::chain);
    REQUIRE(idle != answer.trace.spent.end());
    CHECK(idle->runs > 0);
}

TEST_CASE("However many routes there are, all together do under four standard runs") {
    const auto problems = instances<21>();
    Catalog catalog = star(problems);
    double work = 0;
    for (const AnyInstance& problem : problems) {
        const Script counting = [&](const Context<AnyInstance>& context) {
            work += context.scale();
            return Outcome<AnyInstance>{AnySolution{100}, AnyValue{10}};
        };
        catalog.add(scripted("search", problem, search, counting));
        catalog.add(scripted("proof", problem, proof, counting));
    }
    CHECK(planned(problems.front(), catalog).value == AnyValue{100});
    CHECK(work > 2);
    CHECK(work < 4);
}

TEST_CASE("A route that runs out of memory costs no answer") {
    Catalog catalog = star(few);
    catalog.add(scripted("hungry", few[0], Gives{.solutions = true, .proofs = true}.forecast(),
                         [](const auto&) -> Outcome<AnyInstance> { throw std::bad_alloc{}; }));
    CHECK_THROWS_WITH(planned(few[0], catalog), mentions("hungry ran out of memory"));
    catalog.add(scripted("modest", few[1], search, finding(7, 5)));
    CHECK(planned(few[0], catalog).value == AnyValue{5});
}

TEST_CASE("Where no route leads to a solver, the planner says so") {
    CHECK_THROWS_WITH(planned(few[0], star(few)), mentions("no step leads from it to a solver"));
}

TEST_CASE("An exact answer comes from the solver whose bound moves, whatever was forecast") {
    Catalog catalog = star(few);
    catalog.add(
        scripted("stuck", few[1], Forecast{.seconds = 5, .exact = true}, [](const auto& context) {
            REQUIRE(context.effort != Effort::unlimited);
            return Outcome<AnyInstance>{AnySolution{100}, AnyValue{10}};
        }));
    catalog.add(scripted("moving", few[2], Forecast{.seconds = 1e6, .exact = true},
                         [](const auto& context) {
                             return Outcome<AnyInstance>{AnySolution{90}, AnyValue{60},
                                                         context.effort == Effort::unlimited};
                         }));
    const auto answer = planned(few[0], catalog, {.exact = true});
    CHECK(answer.status == Status::optimal);
    CHECK(answer.value == AnyValue{90});
}

TEST_CASE("A relaxation that turns out to be exact settles the instance, and is built once") {
    int built = 0;
    detail::ReductionTable first = detail::Access::first(step("first", few[0], few[1]));
    first.apply = [&built, apply = first.apply](const AnyInstance& source, const Control& control) {
        ++built;
        return apply(source, control);
    };
    detail::ReductionTable relax = detail::Access::first(step("relax", few[1], few[2]));
    relax.predict_shape = [](const Shape& shape) { return Estimate{shape, {}, 0.5}; };
    relax.predict_instance = [](const AnyInstance& source) { return Estimate{source.shape()}; };
    Catalog catalog;
    catalog.add(detail::Access::make_reduction(first)).add(detail::Access::make_reduction(relax));
    catalog.add(solver("flow", few[2], {.seconds = 1e-3, .exact = true}));
    catalog.add(scripted("search", few[0], Forecast{.solution_quality = 1}, finding(9, 9)));

    CHECK(planned(few[0], catalog).status == Status::optimal);
    CHECK(built == 1);
}
