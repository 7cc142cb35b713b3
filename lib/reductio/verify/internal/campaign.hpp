#pragma once

#include "reductio/verify/internal/subject.hpp"

namespace reductio::internal {

// The work of each stage at an effort of 1, in steps of about a nanosecond.
inline constexpr double small_oracle_work = 4e8;
inline constexpr double rung_work = 2.5e7;
inline constexpr double hunt_work = 3e8;
inline constexpr double doubt_work = 2e8;
inline constexpr double scan_work = 3e8;
/// Spent once at most, on a target in which a long search finds no match for the optimum.
inline constexpr double proof_work = 4e10;
/// For a mean that is reported.
inline constexpr int precise_seeds = 8192;
inline constexpr double shrinking_work = 4e9;
/// A large trial that takes longer has met something exponential.
inline constexpr double most_trial_seconds = 1;

inline std::size_t items_of(const AnyInstance& instance) {
    return static_cast<std::size_t>(instance.shape().items);
}

/// Tests on the smallest instances, on random ones, on ever larger ones, on edits of the nearest
/// misses, and then again at length where an optimum stayed unknown. Shrinks the first failure.
Report verify_generated(const Subject& subject);

/// Tests on one instance in each of the ways that `verify_generated` has.
Report verify_instance(const Subject& subject, const AnyInstance& instance);

}  // namespace reductio::internal
