#pragma once

#include <any>
#include <functional>
#include <optional>
#include <string>
#include <variant>

#include "reductio/any/any_solver.hpp"
#include "reductio/core/gap.hpp"
#include "reductio/core/penalty.hpp"
#include "reductio/core/randomized.hpp"

// Problems and steps that are made while the program runs, as from a script or a plug-in. They are
// chained, planned, verified and shrunk like those that have a C++ type.

namespace reductio {

/// The members of a `Problem` as functions of an instance's data. Only `evaluate` is required.
struct ProblemDefinition {
    using Data = std::any;
    /// What `evaluate` returns: a `Value` or `bool`, a `double`, or any other ordered type.
    enum class Values { whole, real, other };

    std::string name;
    Sense sense = Sense::minimize;
    Values values = Values::whole;
    std::function<AnyValue(const Data&, const AnySolution&)> evaluate{};
    std::function<bool(const Data&, const AnySolution&)> feasible{};
    std::function<Space<AnySolution>(const Data&)> solutions{};
    std::function<Data(Generator&)> generate{};
    /// The code that makes the instance. It must differ where instances do.
    std::function<std::string(const Data&)> code{};
    std::function<std::optional<AnySolution>(const Data&)> find_optimum{};
    std::function<Shape(const Data&)> shape{};
    std::function<double(const Data&)> tolerance{};
    /// How many times as long as in C++ an evaluation takes, for the forecast of brute force.
    double slowness = 1;
};

/// A new problem, equal to no other. It lasts as long as the program. Throws `InvalidArgument`
/// without a name or `evaluate`.
[[nodiscard]] ProblemType define(ProblemDefinition definition);

/// Both throw `InvalidArgument` unless the problem was made by `define`.
[[nodiscard]] AnyInstance instance_of(ProblemType problem, std::any data);
[[nodiscard]] const std::any& data_of(const AnyInstance& instance);

/// What reductions and solvers have in common. A step declines by throwing `NotApplicable`.
struct StepDefinition {
    std::string name;
    ProblemType input;
    /// Instances for the verifier, in place of the problem's own.
    Generate generate{};
    /// The step runs in an interpreter, which guards its memory and must not be forked. So the
    /// verifier probes its maps in this process.
    bool interpreted = false;
};

/// Both throw `InvalidArgument` if the name is empty or has a comma.
[[nodiscard]] AnyReduction define_reduction(
    StepDefinition step, ProblemType target,
    std::function<AnyReduced(const AnyInstance&, const Control&)> apply);
[[nodiscard]] AnySolver define_solver(
    StepDefinition step, Gives gives,
    std::function<Outcome<AnyInstance>(const AnyInstance&, const Context<AnyInstance>&)> run);

using AnyLaw = Law<AnyInstance, AnyInstance>;
using WholeLaw =
    std::variant<Affine, Penalty, Relaxation, Threshold, Equisatisfiable, Gap, Randomized>;

/// The claims of one of the usual laws between these two problems. Throws `InvalidArgument` if it
/// does not suit their senses or values. A `Monotone` map of `AnyValue` is an `AnyLaw` as it is.
[[nodiscard]] AnyLaw law_between(ProblemType source, ProblemType target, const WholeLaw& law);

}  // namespace reductio
