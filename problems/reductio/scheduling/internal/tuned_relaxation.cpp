#include "reductio/scheduling/internal/tuned_relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/scheduling/internal/pair_selection.hpp"
#include "reductio/scheduling/internal/pair_tuner.hpp"
#include "reductio/scheduling/internal/relaxed_bound.hpp"
#include "reductio/search/cooling.hpp"

namespace reductio::internal {
namespace {

/// A clique on more jobs adds next to nothing to their own optimum.
constexpr std::size_t widest_clique = 64;
constexpr double most_edges = 1.5e6;
constexpr double most_pairs = 3e7;
/// Beyond these steps, work is better spent on listing larger scenarios.
constexpr double enough_steps = 200;

double most_steps(double vertices) { return std::min(10 + vertices * vertices / 2, 3000.0); }

/// In steps of about a nanosecond.
double standard_work(const Shape& shape) {
    return std::max(std::min(4e4 * shape.entries + 1e6, 9e8), 300 * shape.entries);
}

void tune(PairSelection& selection, double work, const Control& control) {
    if (selection.graph.edges().empty() || control.stopped()) return;
    PairTuner tuner{selection.model, selection.graph, control.seed};
    const double each = std::max(tuner.step_work(), work / most_steps(selection.model.vertices()));
    // A short run has no time to recover from large steps.
    const double hottest = std::min(1.0, work / each / 40);
    for (int sweep = 0; sweep < 6 && !control.stopped(); ++sweep)
        tuner.sdp().sweep(0.5F, control.threads);
    for (Cooling cooling{PairTuner::heats(hottest), work, control}; !cooling.done();
         cooling.spend(each)) {
        tuner.step(cooling.temperature(), control.threads);
    }
    tuner.store();
}

}  // namespace

PairSelection tuned_selection(const WorkView& scenarios, int machines, const Control& control,
                              std::size_t vertices, std::span<const Value> floors) {
    const Shape shape = scenarios.shape(machines);
    const Control tuning = control.share(0.55);
    const double fixed = standard_work(shape) * control.scale();
    const double by_clock = 1e9 * tuning.seconds_left();
    const double work = control.fills_time() ? by_clock : std::min(fixed, by_clock);
    // Only the tables are shared among threads, and only the clock may turn that into more work.
    const double speedup = control.fills_time() ? std::sqrt(std::min(control.threads, 16)) : 1;

    const PairLimits limits{.widest = widest_clique,
                            .pairs = std::min(work / 150, most_pairs),
                            .edges = std::min(work / 4000, most_edges),
                            .factorization = std::min(0.1 * control.seconds_left(), 1e-9 * work),
                            .step_work = speedup * work / enough_steps,
                            .vertices = vertices,
                            .floors = floors};
    PairSelection selection = select_pairs(scenarios, machines, limits, tuning);
    tune(selection, speedup * work, tuning);
    return selection;
}

TunedRelaxation tuned_relaxation(const WorkView& scenarios, int machines, const Control& control) {
    PairSelection selection = tuned_selection(scenarios, machines, control, SIZE_MAX, {});
    return {relax(selection.model, selection.graph), std::move(selection.jobs)};
}

Value tuned_bound(const WorkView& scenarios, int machines, const Control& control) {
    const auto tuned = tuned_relaxation(scenarios, machines, control);
    const auto vertices = static_cast<int>(tuned.jobs.size());
    const double affordable =
        2e7 * control.scale() / static_cast<double>(tuned.relaxation.edges.size() + 1);
    const int sweeps =
        std::min(20 + 4 * vertices, static_cast<int>(std::clamp(affordable, 60.0, 1000.0)));
    return prove_relaxed_bound(tuned.relaxation, vertices, machines, nullptr, sweeps, control);
}

Shape largest_relaxation(const Shape& shape) {
    const double vertices = std::min(shape.items, PairLimits::most_vertices);
    const double edges =
        std::min({vertices * vertices / 2,
                  shape.entries * std::min<double>(shape.widest, widest_clique) / 2, most_edges});
    return {vertices, 2, edges, 2 * edges, 2};
}

double tuning_seconds(const Shape& shape) {
    const double step = 2000 + 200 * shape.entries;
    return 1e-9 * std::min(standard_work(shape), most_steps(shape.items) * step);
}

}  // namespace reductio::internal
