#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

class Generator;

/// Each job is a vector of amounts. Put each on one machine so that the largest load, over all
/// machines and dimensions, is least. Only positive amounts are stored. Immutable; copies share
/// the vectors.
class VectorScheduling {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "vector-scheduling";
    static constexpr Sense sense = Sense::minimize;

    /// From sparse vectors: `supports` has each job's dimensions in ascending order, and `amounts`
    /// one number for each of `supports.entries()`.
    ///
    /// Throws `InvalidInstance` for a negative amount, a dimension that is unknown or out of order,
    /// or `machines` outside 1 to `max_machines`, and `Overflow` if a dimension's total is above
    /// `max_total`.
    VectorScheduling(std::size_t dimension_count, Rows supports, std::vector<Value> amounts,
                     int machines);

    /// From one row of amounts a job, all of the same length: `{{{3, 0}, {1, 2}}, 2}`.
    VectorScheduling(const std::vector<std::vector<Value>>& vectors, int machines);

    [[nodiscard]] std::size_t job_count() const noexcept { return data_->supports.size(); }
    [[nodiscard]] std::size_t dimension_count() const noexcept { return data_->totals.size(); }
    [[nodiscard]] int machines() const noexcept { return machines_; }
    [[nodiscard]] double worst_ratio() const noexcept { return machines_; }

    /// For each job, the dimensions in which it is positive, ascending.
    [[nodiscard]] const Rows& supports() const noexcept { return data_->supports; }
    /// The amount of each of `supports().entries()`.
    [[nodiscard]] const std::vector<Value>& amounts() const noexcept { return data_->amounts; }
    /// The amount of each of `supports()[job]`.
    [[nodiscard]] std::span<const Value> amounts(std::size_t job) const {
        return std::span{amounts()}.subspan(supports().offset(job), supports()[job].size());
    }
    /// For each dimension, the sum over all jobs.
    [[nodiscard]] const std::vector<Value>& totals() const noexcept { return data_->totals; }

    /// Linear in the jobs, machines, dimensions and positive amounts.
    [[nodiscard]] Value evaluate(const Assignment& assignment) const;
    [[nodiscard]] Space<Assignment> solutions() const {
        return assignments(job_count(), machines_);
    }
    /// A group is a dimension, and holds the jobs that are positive in it.
    [[nodiscard]] Shape shape() const;
    /// For the verifier. Throws `NotApplicable` if a short search does not settle it.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static VectorScheduling generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const VectorScheduling& a, const VectorScheduling& b) {
        return a.machines_ == b.machines_ && *a.data_ == *b.data_;
    }

private:
    struct Data {
        Rows supports;
        std::vector<Value> amounts;
        std::vector<Value> totals;
        int widest = 0;

        bool operator==(const Data&) const = default;
    };

    std::shared_ptr<const Data> data_;
    int machines_;
};

}  // namespace reductio
