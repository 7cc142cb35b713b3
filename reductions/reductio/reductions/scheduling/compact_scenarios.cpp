#include "reductio/reductions/scheduling/compact_scenarios.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <iterator>
#include <utility>
#include <vector>

#include "reductio/kernels/graphs/components.hpp"
#include "reductio/scheduling/internal/like.hpp"

namespace reductio {
namespace {

/// Numbers distinct rows in the order of their first appearance, by open addressing.
class DistinctRows {
public:
    explicit DistinctRows(std::size_t most) : table_(std::bit_ceil(2 * most + 1), vacant) {}

    std::size_t number_of(std::span<const int> row) {
        std::uint64_t hash = 0;
        for (const int job : row) {
            hash = (hash + job + 1) * 0x9e3779b97f4a7c15;
            hash ^= hash >> 32;
        }
        for (;; ++hash) {
            int& number = table_[hash & (table_.size() - 1)];
            if (number == vacant) {
                number = static_cast<int>(rows_.size());
                rows_.push_back(row);
            }
            if (std::ranges::equal(rows_[number], row)) return number;
        }
    }

    [[nodiscard]] const Rows& rows() const { return rows_; }

private:
    static constexpr int vacant = -1;

    std::vector<int> table_;
    Rows rows_;
};

struct Compacted {
    Scenarios scenarios;
    /// The source's number of each job that is left.
    std::vector<int> jobs;
    /// The sum or maximum over the scenarios that were dropped.
    Value constant;
};

Compacted without_unused_jobs(const std::vector<Value>& times, const Rows& rows,
                              std::vector<Value> weights, Value constant) {
    std::vector<int> number(times.size(), -1);
    for (const int job : rows.entries()) number[job] = 0;
    std::vector<int> jobs;
    for (int job = 0; job < std::ssize(number); ++job) {
        if (number[job] < 0) continue;
        number[job] = static_cast<int>(jobs.size());
        jobs.push_back(job);
    }
    Rows renumbered;
    renumbered.reserve(rows.size(), rows.entries().size());
    std::vector<int> members;
    for (const auto row : rows) {
        members.clear();
        for (const int job : row) members.push_back(number[job]);
        renumbered.push_back(members);
    }
    return {{internal::pick(times, jobs), std::move(renumbered), std::move(weights)},
            std::move(jobs),
            constant};
}

Compacted compact(const Scenarios& scenarios, int machines, Combine objective) {
    const bool sums = objective == Combine::sum;
    DistinctRows distinct{scenarios.size()};
    std::vector<Value> weights;
    Value constant = 0;
    std::vector<int> members;
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        const Value weight = scenarios.weights()[scenario];
        members.clear();
        std::ranges::copy_if(scenarios[scenario], std::back_inserter(members),
                             [&](int job) { return scenarios.times()[job] > 0; });
        if (members.size() < 2 || machines == 1) {
            const Value total = scenarios.total(scenario);
            constant = sums ? constant + weight * total : std::max(constant, total);
            continue;
        }
        const std::size_t number = distinct.number_of(members);
        weights.resize(distinct.rows().size());
        weights[number] = sums ? weights[number] + weight : 1;
    }
    return without_unused_jobs(scenarios.times(), distinct.rows(), std::move(weights), constant);
}

template <class P>
Law<P, P> law_beside(Value constant) {
    if constexpr (P::objective == Combine::sum) {
        return Affine{.offset = constant};
    } else {
        return Monotone{[constant](Value value) { return std::max(constant, value); }, true};
    }
}

}  // namespace

template <class P>
Estimate CompactScenarios<P>::estimate(const Shape& source) const {
    return {.target = source,
            .ratio = P::objective == Combine::sum ? same_ratio() : detail::sure_ratio_only(),
            .presolve = true};
}

template <class P>
Reduced<P, P> CompactScenarios<P>::apply(const P& source) const {
    Compacted compacted = compact(source.scenarios(), source.machines(), P::objective);
    const auto lift = [jobs = compacted.jobs,
                       count = source.scenarios().job_count()](const Assignment& kept) {
        Assignment all(count);
        for (std::size_t i = 0; i < jobs.size(); ++i) all[jobs[i]] = kept[i];
        return all;
    };
    const auto embed = [jobs = compacted.jobs](const Assignment& all) {
        return internal::pick(all, jobs);
    };
    return {internal::like(source, std::move(compacted.scenarios)),
            law_beside<P>(compacted.constant), lift, embed};
}

template struct CompactScenarios<Mm2>;
template struct CompactScenarios<Sm2>;
template struct CompactScenarios<Mm>;
template struct CompactScenarios<Sm>;

}  // namespace reductio
