#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "reductio/catalog/catalog.hpp"

namespace reductio {

/// What travels back from a reduction's target to its source.
struct CarriedBack {
    bool solutions = false;
    /// For a yes/no source, a proof of no.
    bool bounds = false;
    /// An optimal solution lifts to an optimal one, or the answer to a yes/no question is kept.
    bool optimality = false;
    bool ratios = false;

    bool operator==(const CarriedBack&) const = default;
};

/// The claims that the chain's laws make on every one of some small generated instances. For a step
/// that no generator reaches, they are those that its estimate suggests.
[[nodiscard]] CarriedBack carried_back(const AnyReduction& chain);

/// A target of about `factor * size^degree` items and entries, for a source of `size`.
struct SizeGrowth {
    double factor = 1;
    double degree = 1;
};

/// A chain between two problems.
struct ReductionPath {
    AnyReduction chain;
    CarriedBack carries{};
    /// From the estimates, which are upper limits, for sparse instances. Empty if a step has none.
    std::optional<SizeGrowth> growth{};
    /// The steps that take only special or small instances.
    std::vector<std::string> conditional{};
};

/// Up to `most` chains that return to no problem they have left, best first: those that keep the
/// optimum, then those with the fewest conditional steps, then the shortest and smallest.
/// Throws `InvalidArgument` if the catalogue lacks one of the problems.
[[nodiscard]] std::vector<ReductionPath> find_paths(const Catalog& catalog, ProblemType from,
                                                    ProblemType to, std::size_t most = 5);

}  // namespace reductio
