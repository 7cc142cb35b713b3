#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "reductio/catalog/internal/network.hpp"

namespace reductio::internal {

/// A chain of reductions from the instance, as the last link of a tree.
struct Prefix {
    std::size_t parent = 0;
    /// Null for the empty chain.
    const Network::Arc* arc = nullptr;
    std::size_t vertex = 0;
    /// Of the last step.
    Estimate estimate{};
    /// The problems that it passes by, though they have an exact solver of their own.
    int distance = 0;
    /// The sizes of all its targets together.
    double written = 0;
    /// Some step is a relaxation.
    bool loose = false;
    /// A step for special cases has not seen its source.
    bool gambles = false;
    /// The last step's result, while it is kept.
    std::optional<AnyReduced> reduced{};
};

/// A prefix with a solver at its end.
struct Candidate {
    std::size_t prefix;
    const AnySolver* solver;
    /// For the whole chain. The time is infinite unless the solver states one.
    Forecast forecast;
    int distance = 0;
    bool gambles = false;
    /// The solver says nothing of itself, so it may do anything and ignore its limits.
    bool silent = false;
    /// Brute force: a run that is cut short tells nothing.
    bool blind = false;

    [[nodiscard]] bool proves() const { return forecast.exact; }
    [[nodiscard]] bool searches() const { return forecast.solution_quality > 0; }
    [[nodiscard]] bool bounds() const { return forecast.bound_quality > 0; }
};

/// The chains from one instance to a solver, and those that a step declines.
struct Routes {
    struct Refused {
        std::size_t prefix;
        const std::string* step;
        std::string reason;
    };

    /// The empty chain comes first.
    std::deque<Prefix> prefixes;
    /// The nearest first, then those that lose nothing on the way, then the smallest.
    std::vector<Candidate> open;
    std::vector<Refused> refused;

    /// The links of a chain from first to last, without the empty one.
    [[nodiscard]] std::vector<std::size_t> links_to(std::size_t prefix) const;
    [[nodiscard]] AnySolver chain(const Candidate& route) const;
};

/// An exact solver that states a longer time than this is not expected to end.
inline constexpr double hopeless_seconds = 1e3;

enum class Reach { direct, all };

/// Follows every step from the instance, and beyond those the nearest and smallest chain to each
/// problem. A relaxation or a gamble on a special case does not displace a chain without one. The
/// work is linear in the catalogue, and only steps without an estimate are built. The result points
/// into `network`.
Routes find_routes(const Network& network, const AnyInstance& instance, const Control& control,
                   Reach reach);

/// Applies the last step of `prefix` and keeps the result there. Throws `NotApplicable`.
void build(Prefix& prefix, const AnyInstance& source, const Control& control);

}  // namespace reductio::internal
