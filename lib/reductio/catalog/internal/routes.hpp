#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "reductio/catalog/internal/network.hpp"
#include "reductio/catalog/planner.hpp"

namespace reductio::internal {

/// A chain of reductions from the instance, as the last link of a tree, and what is expected of it.
struct Prefix {
    std::size_t parent = 0;
    /// Null for the empty chain.
    const Network::Arc* arc = nullptr;
    std::size_t vertex = 0;
    Shape shape{};
    /// Of the last step alone.
    RatioMap ratio{};
    bool keeps_ratio = true;
    double tightness = 1;
    /// The share of a search's quality that is left after these steps.
    double quality = 1;
    /// The time to build all targets, and their sizes together.
    double seconds = 0;
    double written = 0;
    int length = 0;
    /// The problems on the way that have a general solver of their own.
    int detours = 0;
    /// A step for special cases has not seen its source yet.
    bool gambles = false;
    /// Some step is for special cases.
    bool special = false;
    /// The target is small and the same at any effort, so it is worth keeping once built.
    bool lasting = true;

    /// The last step's result and the time it took, while it is kept.
    std::optional<AnyReduced> reduced{};
    Clock::duration took{};
    /// The last step refused its source.
    bool declined = false;
};

/// A prefix with a solver at its end.
struct Candidate {
    std::size_t prefix;
    const AnySolver* solver;
    /// For the whole chain.
    Forecast forecast;
    bool gambles = false;
    /// The solver gives no forecast, so `forecast` is a guess.
    bool unforecast = false;
    /// Brute force: a run that is cut short tells nothing.
    bool blind = false;

    bool declined = false;
    /// The greatest effort at which it has run, and the best bound of those runs.
    std::optional<Effort> ran{};
    std::optional<AnyValue> bound{};
};

/// The chains from one instance to a solver, and those that a step declines.
struct Routes {
    struct Refused {
        std::size_t prefix;
        const std::string* step;
        std::string reason;
    };

    /// The empty chain, then the others by the time they take to build.
    std::deque<Prefix> prefixes;
    /// By the size of the final instance, then by the number of steps.
    std::vector<Candidate> open;
    std::vector<Refused> refused;

    [[nodiscard]] const Prefix& prefix_of(std::size_t place) const {
        return prefixes[open[place].prefix];
    }

    /// The links of a chain from first to last, without the empty one.
    [[nodiscard]] std::vector<std::size_t> links_to(std::size_t prefix) const;
};

enum class Reach { direct, all };

/// Searches the network, cheapest chain first and to any depth. No chain returns to a problem that
/// it has left, or has a presolve step. Of the chains to one problem it follows the first few, and
/// those that are in some way better than all before, so the work is linear in the catalogue.
/// Small targets are built where a step can tell more from them than from their shapes.
/// The result points into `network`.
Routes find_routes(const Network& network, const AnyInstance& instance, const Control& control,
                   Reach reach);

/// Applies the last step of `prefix` and keeps the result there. Throws `NotApplicable`.
void build(Prefix& prefix, const AnyInstance& source, const Control& control);

}  // namespace reductio::internal
