#include "reductio/sat/conditional_expectations.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "reductio/sat/internal/open_clauses.hpp"
#include "reductio/sat/internal/settle_early.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio {
namespace {

/// From 54 literals on the ratio would round to 1, which means exact.
Guarantee guarantee_for(double shortest) {
    return {1 - std::exp2(1 - std::clamp(shortest, 2.0, 50.0))};
}

/// A sum of terms `weight / 2^exponent` whose sign is exact at any exponents.
class DyadicSum {
public:
    explicit DyadicSum(std::size_t largest_exponent) : weights_(largest_exponent + 1) {}

    void add(Value weight, int exponent) {
        if (weights_[exponent] == 0) exponents_.push_back(exponent);
        weights_[exponent] += weight;
    }

    /// Empties the sum. Horner's rule from the finest term: rounding down never changes the answer.
    bool take_is_negative() {
        std::ranges::sort(exponents_, std::greater{});
        Value sum = 0;
        int finer = static_cast<int>(weights_.size());
        for (const int exponent : exponents_) {
            sum = (sum >> std::min(finer - exponent, 63)) + std::exchange(weights_[exponent], 0);
            finer = exponent;
        }
        exponents_.clear();
        return sum < 0;
    }

private:
    std::vector<Value> weights_;
    std::vector<int> exponents_;
};

}  // namespace

Forecast ConditionalExpectations::forecast(const Shape& shape) const {
    // A shape shows the shortest clause only where all are equally long.
    const bool uniform = shape.entries == shape.groups * shape.widest;
    return {.seconds = 1e-6 + (3e-8 * (shape.entries + shape.items)),
            .guarantee = guarantee_for(uniform ? shape.widest : 2)};
}

Outcome<MaxNaeSat> ConditionalExpectations::run(const MaxNaeSat& instance,
                                                const Context<MaxNaeSat>& context) const {
    if (auto early = internal::settle_early(*this, instance, context)) return std::move(*early);
    const internal::OpenClauses open{instance};
    // For each clause, how many of its fixed literals are false and how many true.
    std::vector<std::array<int, 2>> fixed(open.clauses.size());
    Assignment truth(open.variables);
    DyadicSum advantage{open.clauses.widest()};  // of true over false
    Allowance allowance{context};
    for (int variable = 0; variable < open.variables; ++variable) {
        const std::size_t degree =
            open.made_true(variable, 0).size() + open.made_true(variable, 1).size();
        if (!allowance.spend(1 + static_cast<double>(degree)))
            return {.solution = std::move(truth)};
        for (const int value : {0, 1}) {
            for (const int clause : open.made_true(variable, value)) {
                // Only a clause whose fixed literals agree is at stake. If this one agrees too, it
                // is violated when all that are still free follow.
                const auto [falses, trues] = fixed[clause];
                if ((falses == 0) == (trues == 0)) continue;
                const int free = static_cast<int>(open.clauses[clause].size()) - falses - trues - 1;
                const bool wants_true = (trues == 0) == (value == 1);
                advantage.add(wants_true ? open.weights[clause] : -open.weights[clause], free);
            }
        }
        truth[variable] = advantage.take_is_negative() ? 0 : 1;
        for (const int value : {0, 1}) {
            for (const int clause : open.made_true(variable, value)) {
                ++fixed[clause][value == truth[variable] ? 1 : 0];
            }
        }
    }
    return {.solution = std::move(truth),
            .bound = open.possible,
            .complete = open.clauses.empty(),
            .guarantee = guarantee_for(static_cast<double>(open.shortest))};
}

}  // namespace reductio
