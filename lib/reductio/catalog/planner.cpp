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
using internal::Stage;

constexpr int longest_chain = 4;
/// A direct exact solver that is this fast is run without a search for routes, which costs more.
constexpr double instant = 3e-4;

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
    // An instance may fall into a million parts, and past the deadline each needs an answer fast.
    auto direct = network.routes(part, context, 0).open;
    if (!context.stopped()) {
        std::erase_if(direct, [](const Route& route) {
            return !route.forecast.exact || route.forecast.seconds > instant;
        });
    }
    const bool ran = portfolio.follow(std::move(direct));
    if (!(ran && portfolio.finished()) &&
        !portfolio.follow(network.routes(part, context, longest_chain).open) && !ran) {
        throw NotApplicable{"the planner", "no chain of the catalogue takes this instance of " +
                                               std::string{part.type().name()}};
    }
    Outcome<AnyInstance> outcome = portfolio.outcome();
    internal::settle("the planner", part, outcome);
    strengthen(part, outcome);
    return outcome;
}

/// Puts the routes with a role first. A proof for a special case is tried if it is quick, but will
/// most likely decline, so the roles are those that hold without it.
std::vector<Route> with_roles(internal::Routes routes, const AnyInstance& instance,
                              const Control& control) {
    std::vector<Route> sure;
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < routes.open.size(); ++place) {
        const Route& route = routes.open[place];
        if (route.forecast.exact && routes.gambles.contains(route.chain.name())) continue;
        sure.push_back(route);
        places.push_back(place);
    }
    for (const Stage& stage :
         internal::schedule(sure, instance.type().sense(), instance.shape(), control)) {
        auto& roles = routes.open[places[stage.candidates.front()]].roles;
        if (std::ranges::find(roles, stage.role) == roles.end()) roles.push_back(stage.role);
    }
    std::ranges::stable_partition(routes.open,
                                  [](const Route& route) { return !route.roles.empty(); });
    return std::move(routes.open);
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
        Outcome<AnyInstance> outcome = internal::presolve_and_run(
            network, instance, context, [&](const AnyInstance& part, const auto& own) {
                return solve_part(network, part, own);
            });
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

    internal::Routes routes = network.routes(rest, control, longest_chain);
    result.refused = std::move(routes.refused);
    result.routes = with_roles(std::move(routes), rest, control);
    return result;
}

}  // namespace reductio
