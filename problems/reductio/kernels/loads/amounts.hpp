#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/value.hpp"

namespace reductio::internal {

/// A sparse matrix of positive amounts: what each job adds to each dimension. A scenario is a
/// dimension in which its jobs weigh their times.
class Amounts {
public:
    explicit Amounts(std::size_t columns) : column_count_{columns} {}
    /// `values` has one number for each of `rows.entries()`.
    Amounts(std::size_t columns, Rows rows, std::vector<Value> values);

    void push_back(std::span<const int> columns, std::span<const Value> values);

    [[nodiscard]] std::size_t size() const noexcept { return rows_.size(); }
    [[nodiscard]] std::size_t column_count() const noexcept { return column_count_; }
    [[nodiscard]] std::size_t entry_count() const noexcept { return values_.size(); }
    [[nodiscard]] std::span<const int> columns(std::size_t row) const { return rows_[row]; }
    [[nodiscard]] std::span<const Value> values(std::size_t row) const {
        return std::span{values_}.subspan(rows_.offset(row), rows_[row].size());
    }
    [[nodiscard]] Value total(std::size_t row) const;

    /// Linear time.
    [[nodiscard]] Amounts transposed() const;

private:
    std::size_t column_count_;
    Rows rows_;
    std::vector<Value> values_;
};

/// A bound on the largest load, and a dimension that reaches it under every assignment.
struct Hardest {
    Value bound = 0;
    /// Meaningless if the bound is 0.
    std::size_t dimension = 0;
};

/// The largest `makespan_bound` of any row, in near-linear time. Once `control` is stopped, the
/// rest are judged by their largest amount and their mean load.
[[nodiscard]] Hardest hardest_dimension(const Amounts& by_dimension, int machines,
                                        const Control& control);

/// What is left to decide when the largest load is known to be at least `bound`.
struct Workload {
    /// Only the dimensions whose total is above the bound.
    Amounts by_dimension;
    Amounts by_job;
    /// No more than can be of use.
    int machines;
    /// At least every amount.
    Value bound;
};

/// The value of an assignment is the larger of `bound` and its largest load in the workload.
[[nodiscard]] Workload workload_of(Amounts by_dimension, int machines, const Control& control);

/// The jobs of the workload's heaviest dimension, longest first, and then the other jobs that add
/// to any: the order in which breaking the symmetry of the machines prunes most.
[[nodiscard]] std::vector<int> critical_order(const Amounts& by_dimension);

}  // namespace reductio::internal
