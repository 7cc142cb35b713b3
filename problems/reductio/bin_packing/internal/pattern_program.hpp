#pragma once

#include <vector>

#include "reductio/core/value.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {

/// Gilmore and Gomory's linear program: use each way to fill a bin some fraction of times, so that
/// the demand for each size is met by the fewest bins. A revised simplex method with a dense
/// inverse, whose columns come from a knapsack.
class PatternProgram {
public:
    struct Share {
        int size;
        Value count;
    };
    /// How many items of some sizes one bin holds.
    using Pattern = std::vector<Share>;
    struct Use {
        Pattern pattern;
        double times;
    };

    /// The sizes are positive and within the capacity.
    PatternProgram(std::vector<Value> sizes, Value capacity, Allowance& allowance);

    /// Returns a proven bound on the bins that `demands` need, and ends early if it reaches
    /// `enough`. Patterns found by earlier calls are tried first.
    Value solve(const std::vector<Value>& demands, Value enough);

    /// The last solution. Each pattern fits into a bin; the amounts prove nothing.
    [[nodiscard]] const std::vector<Use>& uses() const { return basis_; }

private:
    [[nodiscard]] double price_of(const Pattern& pattern) const;
    [[nodiscard]] Pattern known_pattern();
    [[nodiscard]] Pattern dearest_pattern(Value& bound);
    bool enter(const Pattern& pattern, double cost);

    std::vector<Value> sizes_;
    Value capacity_;
    Allowance& allowance_;
    std::vector<Pattern> known_;
    std::vector<Value> demands_;
    /// A surplus in the basis has an empty pattern.
    std::vector<Use> basis_;
    std::vector<std::vector<double>> inverse_;
    std::vector<double> prices_;
};

}  // namespace reductio::internal
