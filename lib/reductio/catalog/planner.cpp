#include "reductio/catalog/planner.hpp"

#include <algorithm>
#include <functional>
#include <span>
#include <utility>

#include "reductio/catalog/internal/routes.hpp"
#include "reductio/catalog/internal/schedule.hpp"
#include "reductio/internal/incumbent.hpp"
#include "reductio/internal/options.hpp"
#include "reductio/internal/parts.hpp"

namespace reductio {
namespace {

using detail::Access;
using internal::Incumbent;
using internal::Network;
using internal::Stage;

constexpr int longest_chain = 4;
/// A direct exact solver that is this fast is run without a search for routes, which costs more.
constexpr double instant = 3e-4;

/// The step's result, if it is a presolve, applies, and changes the shape.
std::optional<AnyReduced> presolved(const AnyReduction& reduction, const AnyInstance& instance,
                                    const Control& control) {
    const auto& step = Access::first(reduction);
    try {
        const auto estimate = internal::prediction_of(step, instance.shape(), &instance);
        if (!estimate || !estimate->presolve || control.stopped()) return std::nullopt;
        AnyReduced reduced = internal::apply_step(step, instance, control);
        if (reduced.target().shape() == instance.shape()) return std::nullopt;
        return reduced;
    } catch (const NotApplicable&) {
        return std::nullopt;
    }
}

/// Applies the presolve among `steps`, then runs `run` on each independent part.
Outcome<AnyInstance> presolve_and_run(std::span<const AnyReduction> steps,
                                      const AnyInstance& instance,
                                      const Context<AnyInstance>& context,
                                      const internal::RunOnInstance& run) {
    for (; !steps.empty(); steps = steps.subspan(1)) {
        const auto start = Clock::now();
        const auto reduced = presolved(steps.front(), instance, context);
        if (!reduced) continue;
        return internal::solve_through(Access::first(steps.front()), start, instance, *reduced,
                                       context, [&](const Context<AnyInstance>& inner) {
                                           return presolve_and_run(steps.subspan(1),
                                                                   reduced->target(), inner, run);
                                       });
    }
    return internal::solve_by_parts(instance, context, run);
}

void mark_if_exact(const AnyInstance& instance, Outcome<AnyInstance>& outcome) {
    if (outcome.solution && instance.evaluate(*outcome.solution) == outcome.bound) {
        outcome.complete = true;
    }
}

class Planner {
public:
    explicit Planner(const Catalog& catalog) : network_{catalog} {}

    Outcome<AnyInstance> operator()(const AnyInstance& instance,
                                    const Context<AnyInstance>& context) const {
        return simplify_and_run(instance, context, [&](const AnyInstance& part, const auto& own) {
            Outcome<AnyInstance> outcome = solve_part(part, own);
            mark_if_exact(part, outcome);
            internal::settle("the planner", part, outcome);
            return outcome;
        });
    }

private:
    [[nodiscard]] Outcome<AnyInstance> simplify_and_run(const AnyInstance& instance,
                                                        const Context<AnyInstance>& context,
                                                        const internal::RunOnInstance& run) const {
        Outcome<AnyInstance> outcome =
            presolve_and_run(network_.loops(instance.type()), instance, context, run);
        mark_if_exact(instance, outcome);
        return outcome;
    }

    /// `chain` with a presolve of its last instance, which can spare an exact solver most of its
    /// work.
    [[nodiscard]] AnySolver with_presolve(const AnySolver& chain) const {
        const auto& front = Access::front(chain);
        if (!front) return chain;
        const AnySolver solver = Access::make_solver(Access::last(chain));
        const auto run = [solver](const AnyInstance& part, const Context<AnyInstance>& context) {
            return solver.run(part, context);
        };
        return *front | Access::make_solver({{solver.name(), solver.problem()},
                                             [this, run](const auto& target, const auto& context) {
                                                 return simplify_and_run(target, context, run);
                                             }});
    }

    [[nodiscard]] Outcome<AnyInstance> solve_part(const AnyInstance& part,
                                                  const Context<AnyInstance>& context) const {
        Incumbent incumbent{part, context};
        // An instance may fall into a million parts, and past the deadline each needs an answer
        // fast.
        auto direct = network_.routes(part, context, 0).open;
        const auto instantly = [](const Route& route) {
            return route.forecast.exact && route.forecast.seconds <= instant;
        };
        if (!context.stopped()) std::erase_if(direct, std::not_fn(instantly));
        if (follow(std::move(direct), part, context, incumbent) &&
            (incumbent.settled() || context.stopped())) {
            return incumbent.outcome();
        }
        if (!follow(network_.routes(part, context, longest_chain).open, part, context, incumbent)) {
            throw NotApplicable{"the planner", "no chain of the catalogue takes this instance of " +
                                                   std::string{part.type().name()}};
        }
        return incumbent.outcome();
    }

    /// Returns whether any route ran.
    bool follow(std::vector<Route> routes, const AnyInstance& part, const Control& control,
                Incumbent& incumbent) const {
        const auto schedule = [&] {
            return internal::schedule(routes, part.type().sense(), part.shape(), control);
        };
        // Many quick exact chains are for special cases, and tell only as they run whether this is
        // one. The later stages must not count on those that decline.
        std::vector<Stage> stages = schedule();
        bool ran = false;
        while (!ran && !stages.empty() && stages.front().role == Role::proof) {
            const std::size_t place = stages.front().candidates.front();
            ran = attempt(stages.front(), routes[place], control, incumbent);
            if (ran) {
                stages.erase(stages.begin());
            } else {
                routes.erase(routes.begin() + static_cast<std::ptrdiff_t>(place));
                stages = schedule();
            }
        }
        std::vector<bool> declined(routes.size());
        for (const Stage& stage : stages) {
            for (const std::size_t place : stage.candidates) {
                if (ran && (incumbent.settled() || control.stopped())) return true;
                if (declined[place]) continue;
                declined[place] = !attempt(stage, routes[place], control, incumbent);
                if (declined[place]) continue;
                ran = true;
                break;
            }
        }
        return ran;
    }

    /// Returns whether the route ran.
    bool attempt(const Stage& stage, const Route& route, const Control& control,
                 Incumbent& incumbent) const {
        Control own = control.share(stage.share);
        own.effort = stage.effort;
        try {
            incumbent.run(stage.role == Role::proof ? with_presolve(route.chain) : route.chain,
                          own);
            return true;
        } catch (const NotApplicable&) {
            return false;
        }
    }

    Network network_;
};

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
    return Access::make_solver({{"planner", problem}, Planner{catalog}});
}

Plan plan(const AnyInstance& instance, const Catalog& catalog,
          const Options<AnyInstance>& options) {
    const Network network{catalog};
    const Control control = internal::control_of(options);
    Plan result;
    AnyInstance rest = instance;
    for (const AnyReduction& step : network.loops(instance.type())) {
        if (const auto reduced = presolved(step, rest, control)) {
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

    auto [routes, refused] = network.routes(rest, control, longest_chain);
    for (const Stage& stage :
         internal::schedule(routes, rest.type().sense(), result.shape, control)) {
        auto& roles = routes[stage.candidates.front()].roles;
        if (std::ranges::find(roles, stage.role) == roles.end()) roles.push_back(stage.role);
    }
    std::ranges::stable_partition(routes, [](const Route& route) { return !route.roles.empty(); });
    result.routes = std::move(routes);
    result.refused = std::move(refused);
    return result;
}

}  // namespace reductio
