#pragma once

#include <optional>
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

namespace detail::scheduling {

/// The members of the four problems below. `P` is the problem itself.
template <class P, Combine Objective>
class OnMachines {
public:
    using Solution = Assignment;
    static constexpr Sense sense = Sense::minimize;
    static constexpr Combine objective = Objective;

    [[nodiscard]] const Scenarios& scenarios() const noexcept { return scenarios_; }
    [[nodiscard]] int machines() const noexcept { return machines_; }
    [[nodiscard]] double worst_ratio() const noexcept { return machines_; }

    [[nodiscard]] Value evaluate(const Assignment& assignment) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] Split<P> split() const;
    /// For the verifier. Throws `NotApplicable` if a short search does not settle it.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static P generate(Generator& generator);

    bool operator==(const OnMachines&) const = default;

protected:
    OnMachines(Scenarios scenarios, int machines);

private:
    Scenarios scenarios_;
    int machines_;
};

/// The same, with the number of machines known at compile time.
template <class P, Combine Objective>
class OnTwoMachines : public OnMachines<P, Objective> {
public:
    [[nodiscard]] static constexpr int machines() noexcept { return 2; }
    [[nodiscard]] static constexpr double worst_ratio() noexcept { return 2; }

protected:
    explicit OnTwoMachines(Scenarios scenarios)
        : OnMachines<P, Objective>{std::move(scenarios), 2} {}
};

}  // namespace detail::scheduling

/// Minimise the largest makespan over all scenarios, on two machines.
class Mm2 : public detail::scheduling::OnTwoMachines<Mm2, Combine::worst> {
public:
    static constexpr std::string_view name = "mm2";

    explicit Mm2(Scenarios scenarios) : OnTwoMachines{std::move(scenarios)} {}
    [[nodiscard]] static AnyDescription describe();
};

/// Minimise the weighted sum of the scenarios' makespans, on two machines.
class Sm2 : public detail::scheduling::OnTwoMachines<Sm2, Combine::sum> {
public:
    static constexpr std::string_view name = "sm2";

    explicit Sm2(Scenarios scenarios) : OnTwoMachines{std::move(scenarios)} {}
    [[nodiscard]] static AnyDescription describe();
};

/// Minimise the largest makespan over all scenarios, on any number of machines.
class Mm : public detail::scheduling::OnMachines<Mm, Combine::worst> {
public:
    static constexpr std::string_view name = "mm";

    /// Throws `InvalidInstance` unless `machines` is from 1 to `max_machines`.
    Mm(Scenarios scenarios, int machines) : OnMachines{std::move(scenarios), machines} {}
    [[nodiscard]] static AnyDescription describe();
};

/// Minimise the weighted sum of the scenarios' makespans, on any number of machines.
class Sm : public detail::scheduling::OnMachines<Sm, Combine::sum> {
public:
    static constexpr std::string_view name = "sm";

    /// Throws `InvalidInstance` unless `machines` is from 1 to `max_machines`.
    Sm(Scenarios scenarios, int machines) : OnMachines{std::move(scenarios), machines} {}
    [[nodiscard]] static AnyDescription describe();
};

}  // namespace reductio
