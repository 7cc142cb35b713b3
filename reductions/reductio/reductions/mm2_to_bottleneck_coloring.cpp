#include "reductio/reductions/mm2_to_bottleneck_coloring.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "reductio/internal/words.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

Refusal Mm2ToBottleneckColoring::refusal(const Shape& source) const {
    if (source.widest <= 2) return std::nullopt;
    return "a scenario has " + internal::count_text(source.widest) +
           " jobs, and two is the most it takes";
}

Estimate Mm2ToBottleneckColoring::estimate(const Shape& source) const {
    return {.target = {source.items, 2, source.groups, 2 * source.groups, 2},
            .ratio = detail::sure_ratio_only()};
}

Reduced<Mm2, BottleneckColoring> Mm2ToBottleneckColoring::apply(const Mm2& source) const {
    const Scenarios& scenarios = source.scenarios();
    const auto& times = scenarios.times();
    std::vector<Edge> edges;
    edges.reserve(scenarios.size());
    Value longest = 0;
    int longest_job = 0;
    for (const auto jobs : scenarios.rows()) {
        if (jobs.size() == 2) edges.push_back({jobs[0], jobs[1], times[jobs[0]] + times[jobs[1]]});
        for (const int job : jobs) {
            if (times[job] <= longest) continue;
            longest = times[job];
            longest_job = job;
        }
    }

    const auto makespan = [longest](Value bottleneck) { return std::max(longest, bottleneck); };
    auto explain = [=](const Certificate& cycle) -> std::optional<Certificate> {
        if (cycle.kind != "odd-cycle" || cycle.items.empty()) return std::nullopt;
        int previous = cycle.items.back();
        for (const int job : cycle.items) {
            if (scenarios.times()[previous] + scenarios.times()[job] < longest) {
                return Certificate{"longest-job", {longest_job}};
            }
            previous = job;
        }
        return cycle;
    };
    return {BottleneckColoring{scenarios.job_count(), std::move(edges)}, Monotone{makespan, true},
            same_solution, same_solution, std::move(explain)};
}

Mm2 Mm2ToBottleneckColoring::generate(Generator& generator) {
    std::vector<Value> times = generator.numbers(generator.scaled(8));
    const auto jobs = static_cast<int>(times.size());
    const int fewest = generator.flip() ? 0 : 2;
    Rows pairs = generator.sets(jobs, 14, fewest, 2);
    return Mm2{Scenarios{std::move(times), std::move(pairs)}};
}

}  // namespace reductio
