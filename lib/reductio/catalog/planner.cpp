#include "reductio/catalog/planner.hpp"

#include <algorithm>
#include <utility>

#include "reductio/catalog/internal/portfolio.hpp"
#include "reductio/catalog/internal/presolve.hpp"
#include "reductio/run/internal/options.hpp"

namespace reductio {
namespace {

using detail::Access;
using internal::Network;
using internal::Reach;
using internal::Stage;

/// A direct exact solver that is this fast is run without a search for routes, which costs more.
constexpr double instant = 3e-4;
/// Nothing is instant on a larger instance.
constexpr double largest_instant = 1e5;
/// Between these sizes, building targets to look at takes longer than a quick search, which settles
/// most real maxima.
constexpr double smallest_searched_first = 1e3;
constexpr double largest_searched_first = 1e6;
/// The share of an instance from which on a part counts as large.
constexpr double large_part = 0.3;

/// Makes the guarantee at least what the bound proves.
void strengthen(const AnyInstance& instance, Outcome<AnyInstance>& outcome) {
    const auto proven = internal::proven_ratio(instance, outcome);
    if (!proven) return;
    if (!outcome.guarantee ||
        internal::stronger(instance.type().sense(), *proven, *outcome.guarantee)) {
        outcome.guarantee = proven;
    }
}

Outcome<AnyInstance> solve_part(const Network& network, const AnyInstance& part,
                                const Context<AnyInstance>& context) {
    internal::Portfolio portfolio{network, part, context};
    const auto routes = [&](Reach reach) { return find_routes(network, part, context, reach); };
    const double size = internal::size_of(part.shape());
    // An instance may fall into a million parts, and past the deadline each needs an answer fast.
    if (context.stopped()) {
        portfolio.follow(routes(Reach::direct));
    } else if (size <= largest_instant) {
        portfolio.prove_within(instant, routes(Reach::direct));
    }
    if (!portfolio.finished() && size >= smallest_searched_first && size <= largest_searched_first)
        portfolio.search_first(routes(Reach::direct));
    if (!portfolio.finished()) portfolio.follow(routes(Reach::all));
    if (!portfolio.ran() && !context.stopped()) {
        throw NotApplicable{"the planner",
                            "no chain of the catalogue takes this instance of " +
                                std::string{part.type().name()} +
                                (portfolio.refusal().empty() ? "" : "; " + portfolio.refusal())};
    }
    Outcome<AnyInstance> outcome = portfolio.outcome();
    internal::settle("the planner", part, outcome);
    strengthen(part, outcome);
    return outcome;
}

/// The routes with what they are run for. A proof for a special case is tried if it is quick, but
/// will most likely decline, so the roles are those that hold without it.
std::vector<Route> with_roles(internal::Routes& routes, Sense sense, const Control& control) {
    std::vector<Route> shown;
    shown.reserve(routes.open.size());
    for (internal::Candidate& route : routes.open) {
        shown.push_back({route.prefix == 0
                             ? *route.solver
                             : internal::chain_to(routes.prefixes, route.prefix) | *route.solver,
                         routes.prefixes[route.prefix].shape,
                         route.forecast,
                         {}});
        route.declined = route.forecast.exact && route.gambles;
    }
    const internal::Timetable schedule{routes, sense, control};
    std::vector<Stage> stages = schedule.opening();
    stages.insert(stages.begin(), {schedule.quick_proof(), schedule.first_search()});
    for (Stage& stage : schedule.closing({})) stages.push_back(std::move(stage));
    internal::Places order;
    for (const Stage& stage : stages) {
        if (stage.spare || stage.candidates.empty()) continue;
        order.push_back(stage.candidates.front());
        auto& roles = shown[order.back()].roles;
        if (std::ranges::find(roles, stage.role) == roles.end()) roles.push_back(stage.role);
    }
    for (const std::size_t place : schedule.rivals(false)) {
        shown[place].rival = shown[place].roles.empty();
        order.push_back(place);
    }
    for (std::size_t place = 0; place < shown.size(); ++place) order.push_back(place);
    std::vector<Route> ordered;
    std::vector<bool> taken(shown.size());
    for (const std::size_t place : order) {
        if (!taken[place]) ordered.push_back(std::move(shown[place]));
        taken[place] = true;
    }
    return ordered;
}

}  // namespace

std::string_view to_string(Role role) {
    switch (role) {
        case Role::proof: return "proof";
        case Role::solution: return "solution";
        case Role::bound: return "bound";
        case Role::guarantee: break;
    }
    return "guarantee";
}

AnySolver planner(const Catalog& catalog, ProblemType problem) {
    const auto run = [network = Network{catalog}](const AnyInstance& instance,
                                                  const Context<AnyInstance>& context) {
        // Fixed work is for the whole: once a part has used it up, only large parts get as much.
        const double large = large_part * internal::size_of(instance.shape());
        bool used_up = false;
        const auto run_part = [&](const AnyInstance& part, Context<AnyInstance> own) {
            if (used_up && own.effort == Effort::standard &&
                internal::size_of(part.shape()) < large)
                own.effort = Effort::quick;
            Outcome<AnyInstance> found = solve_part(network, part, own);
            used_up =
                used_up || (!found.complete && !own.stopped() && found.guarantee != Guarantee{});
            return found;
        };
        Outcome<AnyInstance> outcome =
            internal::presolve_and_run(network, instance, context, run_part);
        strengthen(instance, outcome);
        return outcome;
    };
    return Access::make_solver({{"planner", problem}, run});
}

Plan plan(const AnyInstance& instance, const Catalog& catalog,
          const Options<AnyInstance>& options) {
    const Network network{catalog};
    const Control control = internal::control_of(options);
    Plan result;
    AnyInstance rest = instance;
    for (const AnyReduction& step : network.loops(instance.type())) {
        if (const auto reduced = internal::presolved(step, rest, control)) {
            result.presolve.push_back(step.name());
            rest = reduced->target();
        }
    }
    if (const auto parts = internal::split_of(rest).parts; parts.size() > 1) {
        result.parts = parts.size();
        rest = *std::ranges::max_element(
            parts, {}, [](const AnyInstance& part) { return part.shape().entries; });
    }
    result.shape = rest.shape();

    internal::Routes routes = find_routes(network, rest, control, Reach::all);
    result.routes = with_roles(routes, rest.type().sense(), control);
    for (auto& [prefix, step, reason] : routes.refused) {
        const std::string front =
            prefix == 0 ? "" : internal::chain_to(routes.prefixes, prefix).name() + ",";
        result.refused.push_back({front + *step, std::move(reason)});
    }
    return result;
}

}  // namespace reductio
