#pragma once

#include <string_view>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/space.hpp"

// Karp's problems on numbers. Constructors throw `InvalidInstance` for a negative number or lists
// of unequal length, and `Overflow` for a number or a list's total above `max_total`.

namespace reductio {

class Generator;

/// Do some of the numbers add up to the target? A solution has a 0 or 1 for each number.
class SubsetSum {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "subset-sum";
    static constexpr Sense sense = Sense::decide;

    SubsetSum(std::vector<Value> numbers, Value target);

    [[nodiscard]] const std::vector<Value>& numbers() const noexcept { return numbers_; }
    [[nodiscard]] Value target() const noexcept { return target_; }

    [[nodiscard]] bool evaluate(const Assignment& taken) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(numbers_.size(), 2); }
    /// One group holds all numbers.
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static SubsetSum generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    bool operator==(const SubsetSum&) const = default;

private:
    std::vector<Value> numbers_;
    Value target_;
};

/// Can the numbers be put on two sides with equal sums? A solution gives each side 0 or 1.
class Partition {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "partition";
    static constexpr Sense sense = Sense::decide;

    explicit Partition(std::vector<Value> numbers);

    [[nodiscard]] const std::vector<Value>& numbers() const noexcept { return numbers_; }

    [[nodiscard]] bool evaluate(const Assignment& sides) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(numbers_.size(), 2); }
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static Partition generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    bool operator==(const Partition&) const = default;

private:
    std::vector<Value> numbers_;
};

/// Order the jobs on one machine, from time 0, for the least total penalty of those that end after
/// their deadlines. A solution is an order of the jobs.
class JobSequencing {
public:
    using Solution = std::vector<int>;
    static constexpr std::string_view name = "job-sequencing";
    static constexpr Sense sense = Sense::minimize;

    JobSequencing(std::vector<Value> times, std::vector<Value> deadlines,
                  std::vector<Value> penalties);

    [[nodiscard]] const std::vector<Value>& times() const noexcept { return times_; }
    [[nodiscard]] const std::vector<Value>& deadlines() const noexcept { return deadlines_; }
    [[nodiscard]] const std::vector<Value>& penalties() const noexcept { return penalties_; }

    /// A 1 for each job that ends after its deadline, and otherwise a 0.
    [[nodiscard]] Assignment late(const Solution& order) const;

    [[nodiscard]] Value evaluate(const Solution& order) const;
    [[nodiscard]] Space<Solution> solutions() const { return permutations(times_.size()); }
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static JobSequencing generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    bool operator==(const JobSequencing&) const = default;

private:
    std::vector<Value> times_;
    std::vector<Value> deadlines_;
    std::vector<Value> penalties_;
};

}  // namespace reductio
