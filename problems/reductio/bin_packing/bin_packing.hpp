#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

class Generator;

/// Put the items into as few bins as possible, with sizes that add up to the capacity at most in
/// each. A solution gives each item a bin below `item_count()`; its value is the number of bins in
/// use. An item larger than the capacity leaves no solution. Immutable; copies share the sizes.
class BinPacking {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "bin-packing";
    static constexpr Sense sense = Sense::minimize;

    /// Throws `InvalidInstance` for a negative number, and `Overflow` if the capacity or the total
    /// size is above `max_total`.
    BinPacking(std::vector<Value> sizes, Value capacity);

    [[nodiscard]] std::size_t item_count() const noexcept { return sizes_->size(); }
    [[nodiscard]] const std::vector<Value>& sizes() const noexcept { return *sizes_; }
    [[nodiscard]] Value capacity() const noexcept { return capacity_; }

    [[nodiscard]] bool feasible(const Assignment& bins) const;
    [[nodiscard]] Value evaluate(const Assignment& bins) const;
    /// Item `i` goes to one of the bins `0 .. i`: every packing, once its bins are renumbered.
    [[nodiscard]] Space<Assignment> solutions() const;
    /// By `ColumnGeneration`, with little effort.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// One group holds all items, and each has as many choices as there are items.
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static BinPacking generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const BinPacking& a, const BinPacking& b) {
        return a.capacity_ == b.capacity_ && a.sizes() == b.sizes();
    }

private:
    std::shared_ptr<const std::vector<Value>> sizes_;
    Value capacity_;
};

}  // namespace reductio
