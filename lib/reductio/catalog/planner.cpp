#include "reductio/catalog/planner.hpp"

#include <algorithm>
#include <utility>

#include "reductio/catalog/internal/race.hpp"
#include "reductio/run/internal/options.hpp"

namespace reductio {
namespace {

using detail::Access;
using internal::Network;
using internal::Race;
using internal::Reach;

/// Below this size, finding all routes costs more than a direct proof may.
constexpr double small = 1e3;

/// Makes the guarantee at least what the bound proves.
void strengthen(const AnyInstance& instance, Outcome<AnyInstance>& outcome) {
    if (!outcome.solution) return;
    const Sense sense = instance.type().sense();
    const auto proven =
        internal::proven_ratio(sense, instance.evaluate(*outcome.solution), outcome.bound);
    if (proven && (!outcome.guarantee || internal::stronger(sense, *proven, *outcome.guarantee)))
        outcome.guarantee = proven;
}

/// The reason of the first route that declined as it ran, or else of the first that was refused.
std::string why_not(const internal::Runner& runner) {
    if (!runner.refusal().empty()) return "; " + runner.refusal();
    const internal::Routes& routes = runner.routes();
    for (const internal::Candidate& route : routes.open) {
        if (runner.blocked(route))
            return "; " + routes.chain(route).name() + " would not fit in memory";
    }
    if (routes.refused.empty()) return "; no step leads from it to a solver";
    return "; " + *routes.refused.front().step +
           " does not apply: " + routes.refused.front().reason;
}

Outcome<AnyInstance> solve_part(const Network& network, const AnyInstance& part,
                                const Context<AnyInstance>& context) {
    const Sense sense = part.type().sense();
    internal::Runner runner{network, part, context};
    if (internal::size_of(part.shape()) < small) {
        runner.find(Reach::direct);
        Race{runner, context, sense}.prove_directly();
    }
    if (!runner.finished()) {
        runner.find(Reach::all);
        Race{runner, context, sense}.run();
    }
    if (!runner.ran() && !context.deadline && !context.stopped()) {
        throw NotApplicable{"the planner", "no chain of the catalogue takes this instance of " +
                                               std::string{part.type().name()} + why_not(runner)};
    }
    Outcome<AnyInstance> outcome = runner.outcome();
    internal::settle("the planner", part, outcome);
    strengthen(part, outcome);
    return outcome;
}

/// The routes with what they are run for, before any has shown what it can do.
std::vector<Route> with_roles(internal::Runner& runner, Sense sense, const Control& control) {
    const internal::Routes& routes = runner.routes();
    std::vector<Route> shown;
    shown.reserve(routes.open.size());
    for (const internal::Candidate& route : routes.open) {
        shown.push_back({routes.chain(route),
                         routes.prefixes[route.prefix].estimate.target,
                         route.forecast,
                         {}});
    }
    const Race race{runner, control, sense};
    const internal::Standings& leaders = race.standings();
    const auto give = [&](internal::Place place, Role role) {
        if (place) shown[*place].roles.push_back(role);
    };
    if (const auto sure = leaders.sure_proof(race.linear_seconds())) {
        give(sure, Role::proof);
    } else {
        give(leaders.finder(), Role::solution);
        const bool last_resort = control.wants_proof || !leaders.finder();
        give(leaders.prover() ? leaders.prover() : leaders.sure_proof(last_resort ? HUGE_VAL : 1),
             Role::proof);
        give(leaders.bounder(), Role::bound);
        give(race.guarantor(), Role::guarantee);
        for (const std::size_t place : race.rivals())
            shown[place].rival = shown[place].roles.empty();
    }
    std::ranges::stable_sort(
        shown, {}, [](const Route& route) { return std::pair{route.roles.empty(), !route.rival}; });
    return shown;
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
        const auto run_part = [&](const AnyInstance& part, const Context<AnyInstance>& own) {
            return solve_part(network, part, own);
        };
        Outcome<AnyInstance> outcome = internal::run_after(
            internal::presolve(network, instance, context.share(0.6)), instance, context,
            [&](const AnyInstance& rest, const Context<AnyInstance>& inner) {
                return internal::solve_by_parts(rest, inner, run_part);
            });
        strengthen(instance, outcome);
        return outcome;
    };
    return Access::make_solver({{"planner", problem}, run});
}

Plan plan(const AnyInstance& instance, const Catalog& catalog,
          const Options<AnyInstance>& options) {
    const Network network{catalog};
    const Context<AnyInstance> context{internal::control_of(options)};
    Plan result;
    AnyInstance rest = instance;
    for (const internal::Applied& applied : internal::presolve(network, instance, context)) {
        result.presolve.push_back(applied.step->name);
        rest = applied.reduced.target();
    }
    if (const auto parts = internal::split_of(rest).parts; parts.size() > 1) {
        result.parts = parts.size();
        rest = *std::ranges::max_element(
            parts, {}, [](const AnyInstance& part) { return part.shape().entries; });
    }
    result.shape = rest.shape();

    internal::Runner runner{network, rest, context};
    runner.find(Reach::all);
    result.routes = with_roles(runner, rest.type().sense(), context);
    const internal::Routes& routes = runner.routes();
    for (const auto& [prefix, step, reason] : routes.refused) {
        const std::string front =
            prefix == 0 ? "" : internal::chain_to(routes.prefixes, prefix).name() + ",";
        result.refused.push_back({front + *step, reason});
    }
    return result;
}

}  // namespace reductio
