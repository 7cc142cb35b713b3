#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductio/any/internal/access.hpp"

/// What the library's own code asks of an erased instance.
namespace reductio::internal {

using detail::Access;

/// Whether `a` is strictly better than `b`. A yes is better than a no.
inline bool better(Sense sense, const AnyValue& a, const AnyValue& b) {
    return sense == Sense::minimize ? a < b : a > b;
}

/// By how much a bound may miss `value`, if that is to count as optimal.
long double allowed_gap(ProblemType problem, const AnyValue& value);

/// Whether `bound` shows that `value` is optimal, or `value` that there is no optimum.
bool meets(ProblemType problem, const AnyValue& value, const std::optional<AnyValue>& bound);

/// Whether `value` is within the ratio of `optimum`, allowing for the rounding of the ratio.
bool within_ratio(Sense sense, long double value, long double optimum, double ratio);

/// The value of a candidate that counts as a solution: feasible and, for a yes/no problem, a
/// witness. Nothing for any other.
std::optional<AnyValue> solution_value(const AnyInstance& instance, const AnySolution& candidate);

/// Nothing if the problem has no `solutions()`.
std::optional<Space<AnySolution>> space_of(const AnyInstance& instance);

/// The number of candidates; infinite if that is beyond a `double`.
double size_of(const Space<AnySolution>& space);

/// Counts `digits` up by one. Returns false when they wrap round to all zeros.
bool advance(std::vector<Value>& digits, const std::vector<Value>& radices);

/// Whether the problem has a `to_cpp()`, or fields that stand in for one.
bool printable(ProblemType problem);

/// The instance as C++ if it is printable, or else its name and shape.
std::string describe(const AnyInstance& instance);

}  // namespace reductio::internal
