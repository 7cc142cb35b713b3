#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/core/value.hpp"

namespace reductio {

/// Why a step declines an instance, or nothing if it applies. The reason completes the sentence
/// "<step> does not apply: ...".
using Refusal = std::optional<std::string>;

/// A count for a refusal or another message: in full up to a trillion, and as `5.8e+17` above.
[[nodiscard]] std::string count_text(double count);

/// One reduction or solver as it ran.
struct Step {
    std::string name{};
    /// The problem and shape of the instance that the step was given.
    std::string problem{};
    Shape shape{};
    double seconds = 0;
};

/// The time that the planner gave to one chain, in all its runs.
struct Spent {
    std::string chain{};
    int runs = 0;
    double seconds = 0;
};

/// The steps behind an answer.
struct Trace {
    /// The chain that found the solution.
    std::vector<Step> solution{};
    /// The chain that proved the bound, if that was another.
    std::vector<Step> bound{};
    /// Every chain that the planner ran, in the order of their first runs.
    std::vector<Spent> spent{};
};

/// Items of an instance that show why its bound holds, such as the vertices of an `odd-cycle`.
struct Certificate {
    std::string kind{};
    std::vector<int> items{};
    /// Numbers that belong to the proof, such as a potential for each vertex.
    std::vector<Value> values{};
};

}  // namespace reductio
