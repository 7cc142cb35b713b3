#include "reductio/reductions/allocation/allocation_to_scheduling.hpp"

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/core/penalty.hpp"

namespace reductio {
namespace {

template <class P>
constexpr Combine combine_of = std::same_as<P, Sm> ? Combine::sum : Combine::worst;
template <class P>
constexpr bool needs_times = !std::same_as<P, VectorScheduling>;

template <class P>
P without_rules(const Allocation& source) {
    const Allocation::Data& data = source.data();
    if constexpr (needs_times<P>) {
        return {Scenarios{*internal::common_times(source), data.scenarios, data.weights},
                data.machines};
    } else {
        const internal::JobWork by_job{internal::work_of(source)};
        std::vector<Value> amounts;
        amounts.reserve(data.work.size());
        for (std::size_t job = 0; job < data.jobs; ++job) {
            for (std::size_t i = 0; i < by_job.scenarios()[job].size(); ++i)
                amounts.push_back(by_job.work(job)[i]);
        }
        return {data.scenarios.size(), by_job.scenarios(), std::move(amounts), data.machines};
    }
}

}  // namespace

template <class P>
Refusal AllocationTo<P>::refusal(const Allocation& source) const {
    const Allocation::Data& data = source.data();
    if (data.objective != combine_of<P> || data.tail || data.shift > 0)
        return "the objective is '" + internal::objective_name(source) + "'";
    if (!data.paces.empty()) return "the machines differ in speed";
    if (needs_times<P> && !internal::common_times(source)) {
        return "the work of a job differs between scenarios";
    }
    return std::nullopt;
}

template <class P>
Estimate AllocationTo<P>::estimate(const Shape& source) const {
    return {.target = source, .tightness = 0.97};
}

template <class P>
Estimate AllocationTo<P>::estimate(const Allocation& source) const {
    if (internal::rules_bind(source)) return estimate(source.shape());
    return {.target = source.shape(), .ratio = same_ratio()};
}

template <class P>
Reduced<Allocation, P> AllocationTo<P>::apply(const Allocation& source) const {
    if (const auto why = refusal(source)) throw NotApplicable{std::string{name}, *why};
    using Claims = Law<Allocation, P>;
    const Claims law =
        internal::rules_bind(source) ? Claims(Penalty{.sufficient = false}) : Claims(Affine{});
    return {without_rules<P>(source), law, same_solution, same_solution};
}

template <class P>
Allocation AllocationTo<P>::generate(Generator& generator) {
    Allocation::Data data = Allocation::generate(generator).data();
    data.objective = combine_of<P>;
    data.paces.clear();
    data.shift = 0;
    data.tail.reset();
    if (needs_times<P>) {
        const auto jobs = data.scenarios.entries();
        std::vector<Value> times(data.jobs);
        for (std::size_t entry = 0; entry < jobs.size(); ++entry)
            times[jobs[entry]] = data.work[entry];
        for (std::size_t entry = 0; entry < jobs.size(); ++entry)
            data.work[entry] = times[jobs[entry]];
    }
    return Allocation{std::move(data)};
}

template struct AllocationTo<Sm>;
template struct AllocationTo<Mm>;
template struct AllocationTo<VectorScheduling>;

}  // namespace reductio
