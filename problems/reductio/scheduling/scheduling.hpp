#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/split.hpp"
#include "reductio/scheduling/scenarios.hpp"

// The four problems of scheduling over scenarios. A solution puts each job on one machine, the same
// in every scenario, and a scenario's makespan is the largest load that its jobs put on a machine.
// `evaluate` and `split` are linear in the instance. Every solution is within a ratio of the number
// of machines.

namespace reductio {

class Generator;

/// The makespan of each scenario. Throws `InvalidSolution` for a malformed assignment.
[[nodiscard]] std::vector<Value> makespans(const Scenarios& scenarios, int machines,
                                           const Assignment& assignment);

/// Minimise the largest makespan over all scenarios, on two machines.
class Mm2 {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "mm2";
    static constexpr Sense sense = Sense::minimize;
    static constexpr Combine objective = Combine::worst;

    explicit Mm2(Scenarios scenarios) : scenarios_{std::move(scenarios)} {}

    [[nodiscard]] const Scenarios& scenarios() const noexcept { return scenarios_; }
    [[nodiscard]] static constexpr int machines() noexcept { return 2; }
    [[nodiscard]] static constexpr double worst_ratio() noexcept { return 2; }

    [[nodiscard]] Value evaluate(const Assignment& assignment) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] Split<Mm2> split() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static Mm2 generate(Generator& generator);

    bool operator==(const Mm2&) const = default;

private:
    Scenarios scenarios_;
};

/// Minimise the weighted sum of the scenarios' makespans, on two machines.
class Sm2 {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "sm2";
    static constexpr Sense sense = Sense::minimize;
    static constexpr Combine objective = Combine::sum;

    explicit Sm2(Scenarios scenarios) : scenarios_{std::move(scenarios)} {}

    [[nodiscard]] const Scenarios& scenarios() const noexcept { return scenarios_; }
    [[nodiscard]] static constexpr int machines() noexcept { return 2; }
    [[nodiscard]] static constexpr double worst_ratio() noexcept { return 2; }

    [[nodiscard]] Value evaluate(const Assignment& assignment) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] Split<Sm2> split() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static Sm2 generate(Generator& generator);

    bool operator==(const Sm2&) const = default;

private:
    Scenarios scenarios_;
};

/// Minimise the largest makespan over all scenarios, on any number of machines.
class Mm {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "mm";
    static constexpr Sense sense = Sense::minimize;
    static constexpr Combine objective = Combine::worst;

    /// Throws `InvalidInstance` unless `machines` is from 1 to `max_machines`.
    Mm(Scenarios scenarios, int machines);

    [[nodiscard]] const Scenarios& scenarios() const noexcept { return scenarios_; }
    [[nodiscard]] int machines() const noexcept { return machines_; }
    [[nodiscard]] double worst_ratio() const noexcept { return machines_; }

    [[nodiscard]] Value evaluate(const Assignment& assignment) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] Split<Mm> split() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static Mm generate(Generator& generator);

    bool operator==(const Mm&) const = default;

private:
    Scenarios scenarios_;
    int machines_;
};

/// Minimise the weighted sum of the scenarios' makespans, on any number of machines.
class Sm {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "sm";
    static constexpr Sense sense = Sense::minimize;
    static constexpr Combine objective = Combine::sum;

    /// Throws `InvalidInstance` unless `machines` is from 1 to `max_machines`.
    Sm(Scenarios scenarios, int machines);

    [[nodiscard]] const Scenarios& scenarios() const noexcept { return scenarios_; }
    [[nodiscard]] int machines() const noexcept { return machines_; }
    [[nodiscard]] double worst_ratio() const noexcept { return machines_; }

    [[nodiscard]] Value evaluate(const Assignment& assignment) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] Split<Sm> split() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static Sm generate(Generator& generator);

    bool operator==(const Sm&) const = default;

private:
    Scenarios scenarios_;
    int machines_;
};

}  // namespace reductio
