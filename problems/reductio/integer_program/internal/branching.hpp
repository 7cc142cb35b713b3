#pragma once

#include <array>
#include <span>
#include <vector>

#include "reductio/integer_program/internal/subproblem.hpp"

namespace reductio::internal::integer {

/// One half of a subproblem.
struct Branch {
    Bound bound{};
    /// How far it moves the variable from the relaxation's point; 0 if that tells nothing.
    double distance = 0;
    /// No wanted solution in this half costs less.
    Value proven = -max_total;
};

/// Reliability branching (Achterberg, Koch and Martin, 2005): variables are ranked by what their
/// branches have gained so far, and those with too short a record are tried first.
class Branching {
public:
    /// Gains are counted in `unit`s of cost.
    Branching(int variables, double unit) : records_(2 * variables), unit_{unit} {}

    /// The two halves, the more promising one first. `open` has the fractional variables at
    /// `point`, where the relaxation has `value` and `basis`. Trials take about `work`.
    std::array<Branch, 2> choose(Subproblem& subproblem, std::span<const int> open,
                                 std::span<const double> point, double value,
                                 const Simplex::Basis& basis, Value cap, Allowance& work);
    void record(const Branch& branch, double gain);

private:
    struct Record {
        double gains = 0;
        double count = 0;
    };

    [[nodiscard]] double expected_gain(const Branch& branch) const;

    /// By view, and of all.
    std::vector<Record> records_;
    Record overall_{1e-6, 1e-6};
    double unit_;
};

/// Halves the range of one whole variable, for when the relaxation suggests none. One must be open.
[[nodiscard]] std::array<Branch, 2> halve(const Subproblem& subproblem,
                                          std::span<const double> point);

}  // namespace reductio::internal::integer
