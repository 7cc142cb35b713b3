#include "reductio/reductions/scheduling/compact_scenarios.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <iterator>
#include <utility>
#include <vector>

#include "reductio/reductions/scheduling/internal/used_jobs.hpp"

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
    const Scenarios& scenarios = source.scenarios();
    const bool sums = P::objective == Combine::sum;
    DistinctRows distinct{scenarios.size()};
    std::vector<Value> weights;
    Value constant = 0;  // The sum or maximum over the scenarios that are dropped.
    std::vector<int> members;
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        const Value weight = scenarios.weights()[scenario];
        members.clear();
        std::ranges::copy_if(scenarios[scenario], std::back_inserter(members),
                             [&](int job) { return scenarios.times()[job] > 0; });
        if (members.size() < 2 || source.machines() == 1) {
            const Value total = scenarios.total(scenario);
            constant = sums ? constant + weight * total : std::max(constant, total);
            continue;
        }
        const std::size_t number = distinct.number_of(members);
        weights.resize(distinct.rows().size());
        weights[number] = sums ? weights[number] + weight : 1;
    }
    return internal::on_used_jobs(source, distinct.rows(), std::move(weights),
                                  law_beside<P>(constant));
}

template struct CompactScenarios<Mm2>;
template struct CompactScenarios<Sm2>;
template struct CompactScenarios<Mm>;
template struct CompactScenarios<Sm>;

}  // namespace reductio
