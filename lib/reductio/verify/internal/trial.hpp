#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "reductio/any/internal/local_laws.hpp"
#include "reductio/verify/verify.hpp"

namespace reductio::internal {

/// The tests of one step or chain on one instance.
struct Trial {
    /// Why nothing was tested; empty if something was.
    std::string skipped{};
    std::set<Claim> made{};
    std::set<Claim> tested{};
    bool sampled = false;
    bool solved_exactly = false;

    /// The evidence against each claim that failed.
    std::map<Claim, std::string> faults{};
    std::string step{};
    /// What the faulty step was given and what it made of it.
    std::string setting{};

    /// Keeps the first evidence for each claim.
    void note(const std::optional<Fault>& fault);

    /// The most basic claim that failed. A wrong value usually drags the bound and the optimum with
    /// it, and the value is what must be mended.
    [[nodiscard]] std::optional<Claim> broken() const;

    /// Runs `tests`, and turns what they throw into a skip or a fault.
    void guard(const std::function<void()>& tests);
};

/// Whether `a` is at least as basic a claim as `b`.
bool as_basic(Claim a, Claim b);

/// Random choices that depend on the seed and the instance alone, so that a failure repeats when
/// its instance is verified by itself.
Rng rng_for(const AnyInstance& instance, const VerifyOptions& options);

Trial try_step(const AnyReduction& chain, const AnyInstance& source, const VerifyOptions& options);
Trial try_step(const AnySolver& solver, const AnyInstance& instance, const VerifyOptions& options);

}  // namespace reductio::internal
