#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

class Generator;

/// Choose sets of least total cost that together hold every element. A solution has a 0 or 1 for
/// each set. An element in no set leaves no solution. Immutable; copies share the sets.
class SetCover {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "set-cover";
    static constexpr Sense sense = Sense::minimize;

    /// Elements are numbered from 0. Each set is sorted and loses its repeats. Without `costs`,
    /// each set costs 1.
    ///
    /// Throws `InvalidInstance` for an unknown element, a negative cost or a wrong number of costs,
    /// and `Overflow` if the costs add up to more than `max_total`.
    SetCover(std::size_t element_count, Rows sets, std::vector<Value> costs = {});

    [[nodiscard]] std::size_t element_count() const noexcept { return data_->holders.size(); }
    [[nodiscard]] const Rows& sets() const noexcept { return data_->sets; }
    [[nodiscard]] const std::vector<Value>& costs() const noexcept { return data_->costs; }
    /// For each element, the sets that hold it, ascending.
    [[nodiscard]] const Rows& holders() const noexcept { return data_->holders; }

    [[nodiscard]] bool feasible(const Assignment& taken) const;
    [[nodiscard]] Value evaluate(const Assignment& taken) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(sets().size(), 2); }
    /// By `BranchAndBound<SetCover>`, with little effort.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// The items are the sets, and the holders of an element are a group.
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static SetCover generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const SetCover& a, const SetCover& b) { return *a.data_ == *b.data_; }

private:
    struct Data {
        Rows sets;
        Rows holders;
        std::vector<Value> costs;

        bool operator==(const Data&) const = default;
    };

    std::shared_ptr<const Data> data_;
};

}  // namespace reductio
