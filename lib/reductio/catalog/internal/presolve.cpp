#include "reductio/catalog/internal/presolve.hpp"

#include <span>

#include "reductio/any/internal/steps.hpp"

namespace reductio::internal {
namespace {

Outcome<AnyInstance> run_after(std::span<const AnyReduction> steps, const AnyInstance& instance,
                               const Context<AnyInstance>& context, const RunOnInstance& run) {
    for (; !steps.empty(); steps = steps.subspan(1)) {
        const auto start = Clock::now();
        const auto reduced = presolved(steps.front(), instance, context);
        if (!reduced) continue;
        return solve_through(Access::first(steps.front()), start, instance, *reduced, context,
                             [&](const Context<AnyInstance>& inner) {
                                 return run_after(steps.subspan(1), reduced->target(), inner, run);
                             });
    }
    return solve_by_parts(instance, context, run);
}

}  // namespace

std::optional<AnyReduced> presolved(const AnyReduction& reduction, const AnyInstance& instance,
                                    const Control& control) {
    const auto& step = Access::first(reduction);
    try {
        const auto estimate = prediction_of(step, instance.shape(), &instance);
        if (!estimate || !estimate->presolve || control.stopped()) return std::nullopt;
        AnyReduced reduced = apply_step(step, instance, control);
        if (reduced.target().shape() == instance.shape()) return std::nullopt;
        return reduced;
    } catch (const NotApplicable&) {
        return std::nullopt;
    }
}

Outcome<AnyInstance> presolve_and_run(const Network& network, const AnyInstance& instance,
                                      const Context<AnyInstance>& context,
                                      const RunOnInstance& run) {
    Outcome<AnyInstance> outcome =
        run_after(network.loops(instance.type()), instance, context, run);
    if (outcome.solution && instance.evaluate(*outcome.solution) == outcome.bound)
        outcome.complete = true;
    return outcome;
}

}  // namespace reductio::internal
