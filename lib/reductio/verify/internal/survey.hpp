#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "reductio/any/internal/local_laws.hpp"

namespace reductio::internal {

/// What the verifier knows of an instance's solutions.
struct Survey {
    std::vector<Valued> solutions;
    /// The best of them.
    std::optional<Valued> best;
    /// `solutions` holds all there are.
    bool listed = false;
    /// `best` is optimal or, if it is absent, there is no solution.
    bool exact = false;

    void add(Sense sense, const Valued& solution);
};

/// Lists the solutions if there are at most `most` candidates. Otherwise samples them, and asks the
/// problem's `find_optimum`.
Survey survey(const AnyInstance& instance, std::size_t most, Rng& rng);

}  // namespace reductio::internal
