#include "reductio/catalog/internal/presolve.hpp"

#include <utility>

#include "reductio/any/internal/steps.hpp"

namespace reductio::internal {

std::vector<Applied> presolve(const Network& network, const AnyInstance& instance,
                              const Control& control) {
    std::vector<Applied> steps;
    const std::size_t vertex = network.index_of(instance.type());
    for (const Network::Arc& arc : network[vertex].arcs) {
        if (arc.target != vertex || control.stopped()) continue;
        const auto& step = Access::first(arc.step);
        const AnyInstance& rest = steps.empty() ? instance : steps.back().reduced.target();
        const auto start = Clock::now();
        try {
            const auto estimate = prediction_of(step, rest.shape(), &rest);
            if (!estimate || !estimate->presolve) continue;
            AnyReduced reduced = apply_step(step, rest, control);
            if (reduced.target().shape() != rest.shape())
                steps.push_back({&step, std::move(reduced), Clock::now() - start});
        } catch (const NotApplicable&) {
            continue;
        }
    }
    return steps;
}

Outcome<AnyInstance> run_after(std::span<const Applied> steps, const AnyInstance& instance,
                               const Context<AnyInstance>& context, const RunOnInstance& run) {
    if (steps.empty()) {
        Outcome<AnyInstance> outcome = run(instance, context);
        if (outcome.solution && instance.evaluate(*outcome.solution) == outcome.bound)
            outcome.complete = true;
        return outcome;
    }
    const auto& [step, reduced, took] = steps.front();
    return solve_through(*step, Clock::now() - took, instance, reduced, context,
                         [&](const Context<AnyInstance>& inner) {
                             return run_after(steps.subspan(1), steps.front().reduced.target(),
                                              inner, run);
                         });
}

}  // namespace reductio::internal
