#pragma once

#include <functional>
#include <string>

#include "reductio/verify/internal/trial.hpp"

namespace reductio::internal {

/// A reduction or a solver under verification.
struct Subject {
    /// Both throw `InvalidArgument` for an option out of range.
    Subject(const AnyReduction& chain, const VerifyOptions& how);
    Subject(const AnySolver& solver, const VerifyOptions& how);

    std::string name;
    ProblemType problem;
    VerifyOptions options;
    /// The first step's own generator, or else its problem's; null if neither has one.
    Generate generate;
    /// A C++ expression for it.
    std::string code;
    bool is_solver;
    /// Nothing for a solver.
    std::optional<AnyReduction> reductions;
    std::function<Trial(const AnyInstance&, const Attempt&)> test;

    /// For a trial that found a fault under `seed`.
    [[nodiscard]] Counterexample counterexample(const AnyInstance& instance, const Trial& trial,
                                                std::uint64_t seed) const;
};

}  // namespace reductio::internal
