#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductio/any/internal/instances.hpp"
#include "reductio/core/claim.hpp"
#include "reductio/search/rng.hpp"

/// The claims of a law that one solution can refute. The verifier and checked mode share them.
namespace reductio::internal {

struct Fault {
    Claim claim;
    std::string evidence;
};

/// A solution with its value.
struct Valued {
    AnySolution solution;
    AnyValue value;
};

/// A solution mapped to the other side.
struct Mapped {
    /// Absent if the image is no solution there.
    std::optional<Valued> image;
    std::optional<Fault> fault;
};

/// Lifts a solution of the target, and tests feasibility and the lifted value.
Mapped check_lift(const AnyInstance& source, const AnyReduced& reduced, const Valued& solution);

/// Embeds a solution of the source, and tests feasibility and the embedded value.
Mapped check_embed(const AnyInstance& source, const AnyReduced& reduced, const Valued& solution);

/// Tests that no field of `estimated` is below that of `real`.
std::optional<Fault> check_size(const Shape& estimated, const Shape& real);

/// The solutions among `draws` random candidates. None if the problem has no `solutions()`.
std::vector<Valued> sample_solutions(const AnyInstance& instance, int draws, Rng& rng);

/// How far rounding may have moved a value near `value`: 0 unless values are floating-point, the
/// problem's `tolerance()` if it has one, and else a billionth of the values that it takes.
long double tolerance_of(const AnyInstance& instance, const AnyValue& value);

/// A bound that came through a law, weakened by the tolerance. A whole number stays as it is where
/// the problem states no tolerance and takes whole values only.
AnyValue loosened(const AnyInstance& instance, const AnyValue& bound);

/// Whether `a` is better than `b` by more than the tolerance.
bool beats(const AnyInstance& instance, const AnyValue& a, const AnyValue& b);

/// An initialiser, cut short if it is long.
std::string brief(const std::string& text);

/// A value for a message: a number, or yes or no.
std::string value_text(Sense sense, const AnyValue& value);

/// "{0, 1} of value 5", cut short if the solution is long.
std::string solution_text(Sense sense, const Valued& solution);

}  // namespace reductio::internal
