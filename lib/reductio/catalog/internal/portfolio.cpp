#include "reductio/catalog/internal/portfolio.hpp"

#include <cmath>
#include <span>
#include <utility>

#include "reductio/catalog/internal/presolve.hpp"

namespace reductio::internal {
namespace {

using Steps = std::span<const std::shared_ptr<const detail::ReductionTable>>;

Outcome<AnyInstance> run_steps(Steps steps, const AnyInstance& instance,
                               const Context<AnyInstance>& context, const RunOnInstance& last) {
    if (steps.empty()) return last(instance, context);
    const auto start = Clock::now();
    const AnyReduced reduced = apply_step(*steps.front(), instance, context);
    return solve_through(*steps.front(), start, instance, reduced, context, [&](const auto& inner) {
        return run_steps(steps.subspan(1), reduced.target(), inner, last);
    });
}

}  // namespace

std::optional<Guarantee> proven_ratio(const AnyInstance& instance,
                                      const Outcome<AnyInstance>& outcome) {
    const Sense sense = instance.type().sense();
    if (sense == Sense::decide || !outcome.solution || !outcome.bound) return std::nullopt;
    const AnyValue value = instance.evaluate(*outcome.solution);
    if (value == *outcome.bound) return Guarantee{};
    if (value.real() <= 0 || outcome.bound->real() <= 0) return std::nullopt;
    // Five decimals, and the next ones out if the quotient has no more, which covers its rounding.
    constexpr long double unit = 1e5;
    constexpr long double margin = 1e-12L;
    const long double ratio = unit * value.real() / outcome.bound->real();
    const long double rounded = sense == Sense::minimize ? std::ceil(ratio * (1 + margin))
                                                         : std::floor(ratio * (1 - margin));
    if (rounded <= 0) return std::nullopt;
    return Guarantee{static_cast<double>(rounded / unit)};
}

Portfolio::Portfolio(const Network& network, const AnyInstance& instance,
                     const Context<AnyInstance>& context)
    : network_{&network}, instance_{&instance}, context_{&context}, incumbent_{instance, context} {}

bool Portfolio::follow(std::vector<Route> routes) {
    std::vector<Stage> stages = stages_for(routes);
    bool ran = open(routes, stages);
    std::vector<bool> declined(routes.size());
    for (const Stage& stage : stages) {
        first_.reset();
        const Control control = control_for(stage);
        for (const std::size_t place : stage.candidates) {
            if (ran && finished()) return true;
            if (declined[place]) continue;
            if (!worth_running(stage.role, routes[place])) break;
            if (attempt(stage.role, routes[place], control)) {
                ran = true;
                break;
            }
            declined[place] = true;
        }
    }
    return ran;
}

/// Runs the first stage if it is a proof. Many quick exact chains are for special cases, and tell
/// only as they run whether this is one, so the schedule is made anew without those that decline.
bool Portfolio::open(std::vector<Route>& routes, std::vector<Stage>& stages) {
    while (!stages.empty() && stages.front().role == Role::proof) {
        const std::size_t place = stages.front().candidates.front();
        if (attempt(Role::proof, routes[place], control_for(stages.front()))) {
            stages.erase(stages.begin());
            return true;
        }
        routes.erase(routes.begin() + static_cast<std::ptrdiff_t>(place));
        stages = stages_for(routes);
    }
    return false;
}

std::vector<Stage> Portfolio::stages_for(const std::vector<Route>& routes) const {
    return schedule(routes, instance_->type().sense(), instance_->shape(), *context_);
}

Control Portfolio::control_for(const Stage& stage) const {
    Control control = context_->share(stage.share);
    control.effort = stage.effort;
    return control;
}

bool Portfolio::worth_running(Role role, const Route& route) const {
    if (role != Role::guarantee) return true;
    const auto known = proven_ratio(*instance_, incumbent_.outcome());
    return !known || stronger(instance_->type().sense(), *route.forecast.guarantee, *known);
}

/// Returns whether the route ran.
bool Portfolio::attempt(Role role, const Route& route, const Control& control) {
    try {
        incumbent_.run([&](const auto& context) { return run(role, route.chain, context); },
                       control);
        return true;
    } catch (const NotApplicable&) {
        return false;
    }
}

Outcome<AnyInstance> Portfolio::run(Role role, const AnySolver& chain,
                                    const Context<AnyInstance>& context) {
    if (!Access::front(chain)) return chain.run(*instance_, context);
    const Steps steps = Access::steps(*Access::front(chain));
    if (!first_ || first_->step != steps.front().get()) {
        first_.reset();
        const auto start = Clock::now();
        AnyReduced reduced = apply_step(*steps.front(), *instance_, context);
        first_ = {steps.front().get(), std::move(reduced), Clock::now() - start};
    }
    const AnySolver solver = Access::make_solver(Access::last(chain));
    const RunOnInstance plain = [&](const auto& target, const auto& own) {
        return solver.run(target, own);
    };
    // A presolve of the last instance can spare an exact solver most of its work.
    const RunOnInstance presolving = [&](const auto& target, const auto& own) {
        return presolve_and_run(*network_, target, own, plain);
    };
    return solve_through(*first_->step, Clock::now() - first_->took, *instance_, first_->reduced,
                         context, [&](const Context<AnyInstance>& inner) {
                             return run_steps(steps.subspan(1), first_->reduced.target(), inner,
                                              role == Role::proof ? presolving : plain);
                         });
}

}  // namespace reductio::internal
