#pragma once

#include <functional>
#include <optional>

namespace reductio {

/// A promise that the value is within `ratio` times the optimum: at least 1 when minimising, at
/// most 1 when maximising, and 1 if exact.
struct Guarantee {
    double ratio = 1;
    /// The promise is about the mean over seeds, not about this run.
    bool in_expectation = false;

    bool operator==(const Guarantee&) const = default;
};

/// Turns a guarantee on a target into one on the source, or ends the promise.
using RatioMap = std::function<std::optional<Guarantee>(Guarantee)>;

/// The map of `source = C + target / s` with `C >= 0`: the ratio stays as it is.
[[nodiscard]] RatioMap same_ratio();

/// The map of `source = C - target / s` with `C <= kappa * OPT(source)`. A ratio `r` becomes
/// `r + (1 - r) * kappa`; the promise ends if that is not positive.
[[nodiscard]] RatioMap flipped_ratio(double kappa);

}  // namespace reductio
