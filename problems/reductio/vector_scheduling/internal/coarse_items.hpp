#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio::internal {

/// An instance with its small jobs glued and all amounts rounded down to a grid. For every load `T`
/// up to the ceiling that it was made for:
///
/// - if the jobs fit within `T`, the items fit within `capacity(T)`;
/// - if the items fit within `capacity(T)`, their jobs fit within `T` plus the allowed error.
struct CoarseItems {
    std::size_t dimensions = 0;
    /// One dense row an item, in grid steps, by falling volume.
    std::vector<Value> amounts{};
    std::vector<int> item_of_job{};
    /// How much gluing may have raised the optimum.
    Value glue_error = 0;
    Value grid = 1;

    [[nodiscard]] std::size_t size() const { return amounts.size() / dimensions; }
    [[nodiscard]] std::span<const Value> operator[](std::size_t item) const {
        return std::span{amounts}.subspan(item * dimensions, dimensions);
    }
    [[nodiscard]] Value capacity(Value load) const { return (load + glue_error) / grid; }
};

/// The instance must have a dimension. The number of grid steps in `ceiling` is bounded by a
/// function of the dimension and of `ceiling / error` alone.
[[nodiscard]] CoarseItems coarsen(const VectorScheduling& instance, Value ceiling, Value error);

}  // namespace reductio::internal
