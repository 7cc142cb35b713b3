#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductio/any/internal/instances.hpp"
#include "reductio/core/claim.hpp"
#include "reductio/internal/rng.hpp"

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

/// A value for a message: a number, or yes or no.
std::string value_text(Sense sense, const AnyValue& value);

/// "{0, 1} of value 5", cut short if the solution is long.
std::string solution_text(Sense sense, const Valued& solution);

}  // namespace reductio::internal
