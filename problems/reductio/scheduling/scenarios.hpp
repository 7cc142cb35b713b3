#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "reductio/core/rows.hpp"
#include "reductio/core/value.hpp"

namespace reductio {

/// Jobs with their times, and the sets of them that occur together. Immutable; copies share it.
class Scenarios {
public:
    /// Jobs are numbered from 0. A job named twice in a scenario counts once. `weights` says how
    /// often each scenario occurs, and is all ones if left empty; it matters to sums only.
    ///
    /// Throws `InvalidInstance` for a negative time, a weight below 1 or an unknown job, and
    /// `Overflow` if a time or `weighted_total()` is above `max_total`.
    Scenarios(std::vector<Value> times, Rows scenarios, std::vector<Value> weights = {});

    [[nodiscard]] std::size_t job_count() const noexcept { return data_->times.size(); }
    /// The number of scenarios.
    [[nodiscard]] std::size_t size() const noexcept { return data_->rows.size(); }

    [[nodiscard]] const std::vector<Value>& times() const noexcept { return data_->times; }
    [[nodiscard]] const std::vector<Value>& weights() const noexcept { return data_->weights; }
    /// The jobs of each scenario, ascending.
    [[nodiscard]] const Rows& rows() const noexcept { return data_->rows; }
    [[nodiscard]] std::span<const int> operator[](std::size_t scenario) const {
        return data_->rows[scenario];
    }

    /// The time of all jobs of one scenario. Linear in its size.
    [[nodiscard]] Value total(std::size_t scenario) const;
    /// The sum of every scenario's total times its weight.
    [[nodiscard]] Value weighted_total() const noexcept { return data_->weighted_total; }

    [[nodiscard]] std::string to_cpp() const;

    friend bool operator==(const Scenarios& a, const Scenarios& b) { return *a.data_ == *b.data_; }

private:
    struct Data {
        std::vector<Value> times;
        Rows rows;
        std::vector<Value> weights;
        Value weighted_total = 0;

        bool operator==(const Data&) const = default;
    };

    std::shared_ptr<const Data> data_;
};

}  // namespace reductio
