#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <map>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "reductio/any/any_solver.hpp"
#include "reductio/core/claim.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

struct VerifyOptions {
    std::uint64_t seed = 1;
    /// How many distinct random instances to test, after all the smallest ones.
    std::size_t instances = 1000;
    /// A space with more candidates than this is sampled instead of listed.
    std::size_t max_solutions = 4096;
    /// The accuracy asked of approximation schemes.
    double epsilon = 0.25;
    /// After the small instances, sizes grow to this many items. With 0 they do not grow.
    int largest = 300;
    /// Scales the work spent on large instances, on the hunt and on targets too large to list. It
    /// is counted in steps, not seconds, so a report is the same on every machine.
    double effort = 1;
    /// A report with a warning does not pass.
    bool strict = false;
    /// A stop request makes `verify` throw `Abandoned`.
    std::stop_token stop{};
};

/// A broken claim, on an instance from which no simpler one that breaks it was found.
struct Counterexample {
    Claim claim;
    /// The step at fault. In a chain, the first that fails by itself on what it is given.
    std::string step;
    AnyInstance instance;
    /// The target, and the solutions and values on both sides.
    std::string evidence;
    /// Statements that repeat the failure, to paste into a test.
    std::string code;
    /// The seed under which `verify` finds the fault on this one instance.
    std::uint64_t seed = 1;
};

/// How near an instance came to a promised ratio.
struct Tightness {
    /// Of the value to the optimum. For a promise in expectation, the mean over 8,192 seeds.
    double ratio = 1;
    double promise = 1;
    bool in_expectation = false;
    AnyInstance instance;
};

/// What a run of `verify` did and found.
struct Report {
    std::string name{};
    std::uint64_t seed = 0;
    /// Distinct instances tested.
    std::size_t instances = 0;
    /// Every instance whose counts and list lengths are within this was tried; -1 if there was
    /// none.
    int exhaustive_size = -1;
    /// For a yes/no problem, how the instances divide.
    std::size_t yes_instances = 0;
    std::size_t no_instances = 0;
    /// Instances with a space too large to list, whose solutions were sampled.
    std::size_t sampled = 0;
    /// Those of them on which an exact solver supplied the optimum.
    std::size_t solved_exactly = 0;
    /// For each claim made, the number of instances on which it was tested.
    std::map<Claim, std::size_t> tested{};
    /// For each reason, the number of instances that were skipped.
    std::map<std::string, std::size_t> skipped{};
    std::optional<Counterexample> counterexample{};
    /// Why the run shows too little to pass, though it found no fault; otherwise empty.
    std::string inconclusive{};
    /// For each claim that was tested, the items of the largest instance on which it was.
    std::map<Claim, std::size_t> largest{};
    /// What was tested on trivial instances only, or not at all, and which member would help.
    std::vector<std::string> warnings{};
    /// The instance that used most of the room that a ratio allows, if any used some.
    std::optional<Tightness> tightest{};
    /// Claims that no instance put under strain: each was easy, or far from the promise.
    std::vector<Claim> unstrained{};

    [[nodiscard]] bool passed() const { return !counterexample && inconclusive.empty(); }
};

/// All of the report, for people.
[[nodiscard]] std::string to_string(const Report& report);
std::ostream& operator<<(std::ostream& out, const Report& report);

/// Tests each claim of a reduction or chain on all the smallest instances, on seeded random ones,
/// on ever larger ones and on edits of those that came nearest to failing, and shrinks the first
/// failure. The source needs `generate`, and both ends need `solutions`. Takes a second or two for
/// a typical step.
[[nodiscard]] Report verify(const AnyReduction& reduction, const VerifyOptions& options = {});

/// Tests a solver's solutions, bounds, proofs and guarantees in the same way, in full runs, in runs
/// from a start solution and in runs that are stopped at once.
[[nodiscard]] Report verify(const AnySolver& solver, const VerifyOptions& options = {});

/// Tests the claims on this one instance, and shrinks nothing. The report does not pass if a
/// claim could not be tested.
[[nodiscard]] Report verify(const AnyReduction& reduction, const AnyInstance& instance,
                            const VerifyOptions& options = {});
[[nodiscard]] Report verify(const AnySolver& solver, const AnyInstance& instance,
                            const VerifyOptions& options = {});

namespace detail {
template <class T>
concept TypedStep = HasEnds<T> || HasProblem<T>;
template <class T>
using Erased = std::conditional_t<HasEnds<T>, AnyReduction, AnySolver>;
}  // namespace detail

template <detail::TypedStep T>
[[nodiscard]] Report verify(const T& step, const VerifyOptions& options = {}) {
    return verify(detail::Erased<T>{step}, options);
}

template <detail::TypedStep T, Problem P>
[[nodiscard]] Report verify(const T& step, const P& instance, const VerifyOptions& options = {}) {
    return verify(detail::Erased<T>{step}, AnyInstance{instance}, options);
}

}  // namespace reductio
