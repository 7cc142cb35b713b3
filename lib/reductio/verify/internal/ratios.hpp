#pragma once

#include <functional>
#include <optional>

#include "reductio/verify/internal/trial.hpp"

/// The tests of a ratio that need more than one solution and the optimum.
namespace reductio::internal {

inline constexpr int most_seeds = 1024;

/// `within_ratio`, allowing for the tolerance of the instance's values.
bool meets_ratio(const AnyInstance& instance, long double value, const AnyValue& optimum,
                 double ratio);

/// The mean of `next_value()`, if it is too poor for `meets`. Draws more values while the mean
/// looks too poor, and fails only beyond five standard errors of `most_seeds`: a promise that is
/// exactly tight then passes on millions of instances. `next_value` returns nothing to end the
/// test.
std::optional<long double> poor_mean(Sense sense,
                                     const std::function<std::optional<long double>()>& next_value,
                                     const std::function<bool(long double)>& meets);

/// The ratio of a solution's value to the optimum, if it has one.
std::optional<double> ratio_of(Sense sense, const AnyValue& value, const AnyValue& optimum);

/// Tests a ratio in expectation over many seeds, behind a solver that goes by the target alone.
/// `here` must be exact, and `there` the listed target of one seed.
void check_mean_ratio(const AnyReduction& chain, const Survey& here, const Survey& there,
                      const Attempt& attempt, Trial& trial);

/// Tests the kappa of an affine law that minimises, which one good solution of the source can
/// refute though neither optimum is known. Does nothing for any other law.
void check_kappa(const Law<AnyInstance, AnyInstance>& law, const Survey& here, const Survey& there,
                 Trial& trial);

}  // namespace reductio::internal
