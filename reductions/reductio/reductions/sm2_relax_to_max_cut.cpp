#include "reductio/reductions/sm2_relax_to_max_cut.hpp"

#include <utility>
#include <vector>

#include "reductio/kernels/graphs/components.hpp"
#include "reductio/scheduling/internal/tuned_relaxation.hpp"

namespace reductio {

Estimate Sm2RelaxToMaxCut::estimate(const Shape& source) const {
    return {.target = internal::largest_relaxation(source),
            .tightness = 0.97,
            .seconds = internal::tuning_seconds(source)};
}

Reduced<Sm2, MaxCut> Sm2RelaxToMaxCut::apply(const Sm2& source, const Control& control) const {
    auto tuned = internal::tuned_relaxation(source.scenarios(), 2, control);
    std::vector<Edge> edges;
    edges.reserve(tuned.relaxation.edges.size());
    for (const auto& [u, v, weight] : std::exchange(tuned.relaxation.edges, {})) {
        edges.push_back({u, v, weight});
    }

    // `Relaxation` has an integer offset, and rounding `C / scale` could cost a unit of the bound.
    Law<Sm2, MaxCut> law = Relaxation{};
    law.value = [relaxation = tuned.relaxation](Value cut) { return relaxation.bound(cut); };
    law.bound = law.value;

    const auto lift = [jobs = tuned.jobs,
                       count = source.scenarios().job_count()](const Assignment& sides) {
        Assignment machines(count);
        for (std::size_t job = 0; job < count; ++job) machines[job] = static_cast<int>(job % 2);
        for (std::size_t vertex = 0; vertex < jobs.size(); ++vertex)
            machines[jobs[vertex]] = sides[vertex];
        return machines;
    };
    const auto embed = [jobs = tuned.jobs](const Assignment& machines) {
        return internal::pick(machines, jobs);
    };
    return {MaxCut{tuned.jobs.size(), std::move(edges)}, std::move(law), lift, embed};
}

}  // namespace reductio
