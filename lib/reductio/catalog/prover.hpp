#pragma once

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "reductio/any/any_instance.hpp"
#include "reductio/core/control.hpp"

namespace reductio {

/// What a prover found, about the very instance that it was given.
struct Evidence {
    using Table = std::vector<std::vector<Value>>;

    /// The bound that it shows, or that there is no solution, or neither.
    std::optional<Value> bound{};
    bool refutes = false;
    /// For "json": the fields of the proof's `evidence`. For another format: the whole file.
    std::vector<std::pair<std::string, std::variant<Value, std::vector<Value>, Table>>> fields{};
    std::string text{};
};

/// What the search has found, as far as it is known for the prover's instance.
struct ProofGoal {
    std::optional<AnySolution> solution{};
    /// A proof need show no more than this.
    std::optional<Value> bound{};
};

/// Writes proofs for one problem in one format, which is the ending of their files. It works apart
/// from the search, with no presolve.
struct Prover {
    ProblemType problem;
    std::string format;
    std::function<Evidence(const AnyInstance&, const ProofGoal&, const Control&)> run;
    /// Called before the search. It throws `NotApplicable` or `Overflow` to decline an instance.
    std::function<void(const AnyInstance&)> admit{};
};

/// From `run(instance, goal, control)` on a `P`.
template <Problem P, class Run>
[[nodiscard]] Prover make_prover(std::string format, Run run) {
    return {ProblemType::of<P>(), std::move(format),
            [run](const AnyInstance& instance, const ProofGoal& goal, const Control& control) {
                return run(instance.as<P>(), goal, control);
            }};
}

}  // namespace reductio
