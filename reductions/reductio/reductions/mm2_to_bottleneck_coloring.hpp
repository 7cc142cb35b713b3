#pragma once

#include <string_view>

#include "reductio/bottleneck/bottleneck_coloring.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Theorem 3: MM2 with at most two jobs a scenario is a bottleneck two-colouring. Linear time.
///
/// Jobs become vertices and machines colours. Each pair becomes an edge that weighs its total time,
/// which is its makespan if it is one-coloured. Every other makespan is the time of one job.
///
/// Law: monotone, `MM2 = max(longest, bottleneck)`, where `longest` is the largest time of a job
/// that occurs in a scenario. An `odd-cycle` of the target is one of jobs: two neighbours on it
/// must share a machine. Where the longest job proves more, the certificate is that `longest-job`.
struct Mm2ToBottleneckColoring {
    using Source = Mm2;
    using Target = BottleneckColoring;
    static constexpr std::string_view name = "mm2-to-bottleneck-coloring";

    [[nodiscard]] Refusal refusal(const Shape& source) const;
    [[nodiscard]] Estimate estimate(const Shape& source) const;
    [[nodiscard]] Reduced<Mm2, BottleneckColoring> apply(const Mm2& source) const;
    [[nodiscard]] static Mm2 generate(Generator& generator);
};

}  // namespace reductio
