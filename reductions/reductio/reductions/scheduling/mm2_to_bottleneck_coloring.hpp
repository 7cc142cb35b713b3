#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/bottleneck/bottleneck_coloring.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

/// Theorem 3: MM2 with at most two jobs a scenario is a bottleneck two-colouring. Linear time.
///
/// Jobs become vertices and machines colours. Each pair becomes an edge that weighs its total time,
/// which is its makespan if it is one-coloured. Every other makespan is the time of one job.
///
/// Law: monotone, `MM2 = max(longest, bottleneck)`, where `longest` is the largest time of a job
/// that occurs in a scenario. An `odd-cycle` of the target is one of jobs: two neighbours on it
/// must share a machine. Where the longest job proves more, the certificate is that `longest-job`.
struct Mm2ToBottleneckColoring : Between<Mm2, BottleneckColoring, "mm2-to-bottleneck-coloring"> {
    Refusal refusal(const Shape& source) const {
        if (source.widest <= 2) return std::nullopt;
        return "a scenario has " + count_text(source.widest) +
               " jobs, and two is the most it takes";
    }

    Estimate estimate(const Shape& source) const {
        return {.target = {source.items, 2, source.groups, 2 * source.groups, 2},
                .ratio = detail::sure_ratio_only()};
    }

    Reduced<Source, Target> apply(const Mm2& source) const {
        const Scenarios& scenarios = source.scenarios();
        const auto& times = scenarios.times();
        std::vector<Edge> edges;
        edges.reserve(scenarios.size());
        Value longest = 0;
        int longest_job = 0;
        for (const auto jobs : scenarios.rows()) {
            if (jobs.size() == 2)
                edges.push_back({jobs[0], jobs[1], times[jobs[0]] + times[jobs[1]]});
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
        return {BottleneckColoring{scenarios.job_count(), std::move(edges)},
                Monotone{makespan, true}, same_solution, same_solution, std::move(explain)};
    }

    static Mm2 generate(Generator& generator) {
        std::vector<Value> times = generator.numbers(generator.scaled(8));
        const auto jobs = static_cast<int>(times.size());
        const int fewest = generator.flip() ? 0 : 2;
        Rows pairs = generator.sets(jobs, 14, fewest, 2);
        return Mm2{Scenarios{std::move(times), std::move(pairs)}};
    }
};

}  // namespace reductio
