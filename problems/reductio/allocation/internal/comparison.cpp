#include <algorithm>
#include <cmath>

#include "reductio/allocation/internal/files.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {
namespace {

/// `others` has the baseline's makespan in each scenario. Both plans meet the same scenarios, so
/// the interval is that of a ratio of paired sums.
PlanComparison compare(const Allocation& scenarios, const Assignment& plan,
                       const std::vector<double>& others, double baseline) {
    PlanComparison result{scenarios.evaluate(plan), baseline};
    if (baseline <= 0) return result;
    result.gain = 1 - static_cast<double>(result.value) / baseline;
    const auto count = static_cast<double>(others.size());
    if (scenarios.data().objective == Combine::worst || count < 10) return result;
    const std::vector<Value> own = scenarios.makespans(plan);
    double squares = 0;
    for (std::size_t scenario = 0; scenario < own.size(); ++scenario) {
        const double residue =
            (1 - result.gain) * others[scenario] - static_cast<double>(own[scenario]);
        squares += std::pow(static_cast<double>(scenarios.data().weights[scenario]) * residue, 2);
    }
    // Student's quantile, to two decimals from ten scenarios on.
    const double quantile = 1.96 + 2.4 / (count - 2);
    result.margin = quantile * std::sqrt(squares * count / (count - 1)) / baseline;
    return result;
}

}  // namespace

PlanComparison against_plan(const Allocation& scenarios, const Assignment& plan,
                            const Assignment& other) {
    const std::vector<Value> others = scenarios.makespans(other);
    return compare(scenarios, plan, {others.begin(), others.end()},
                   static_cast<double>(scenarios.evaluate(other)));
}

PlanComparison against_random(const Allocation& scenarios, const Assignment& plan) {
    const Shape shape = scenarios.shape();
    const int plans = static_cast<int>(
        std::clamp(5e6 / (shape.entries + shape.items + shape.choices), 8.0, 4000.0));
    const Allocation::Data& data = scenarios.data();
    Rng rng{1};
    std::vector<double> means(data.scenarios.size());
    double baseline = 0;
    Assignment random(data.jobs);
    for (int round = 0; round < plans; ++round) {
        for (std::size_t job = 0; job < random.size(); ++job) {
            random[job] = pinned(scenarios, job) ? data.pins[job][rng.below(data.pins[job].size())]
                                                 : rng.below(data.machines);
        }
        const std::vector<Value> makespans = scenarios.makespans(random);
        Value value = 0;
        for (std::size_t scenario = 0; scenario < means.size(); ++scenario) {
            means[scenario] += static_cast<double>(makespans[scenario]) / plans;
            value = data.objective == Combine::sum
                        ? value + data.weights[scenario] * makespans[scenario]
                        : std::max(value, makespans[scenario]);
        }
        baseline += static_cast<double>(value);
    }
    return compare(scenarios, plan, means, baseline / plans);
}

}  // namespace reductio::internal
