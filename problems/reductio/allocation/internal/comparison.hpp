#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductio/allocation/internal/files.hpp"

namespace reductio::internal {

/// A plan's value on some scenarios beside that of a plan that takes no search.
struct PlanComparison {
    enum class Kind {
        today,
        in_turn,  ///< the jobs dealt out by name
        random,   ///< the mean of plans that obey the pins and no other rule, from a fixed seed
    };

    Kind kind;
    Value value = 0;
    /// The other's value in the file's units, as a JSON number.
    std::string baseline{};
    /// The gain as a share of the baseline, and half the width of its 95% interval over scenarios
    /// like these. The worst case, a tail, and fewer than ten scenarios have no interval.
    double gain = 0;
    std::optional<double> margin{};
};

/// In the order of the kinds. `scenarios` is the instance of `orders`, or what it holds out.
std::vector<PlanComparison> comparisons(const Document<Allocation>& orders,
                                        const Allocation& scenarios, const Assignment& plan);

/// Such as "12.5%".
std::string percent(double share);

}  // namespace reductio::internal
