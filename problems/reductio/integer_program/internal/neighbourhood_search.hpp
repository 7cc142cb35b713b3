#pragma once

#include <array>
#include <optional>
#include <vector>

#include "reductio/core/rows.hpp"
#include "reductio/integer_program/internal/branch_and_cut.hpp"

namespace reductio::internal::integer {

/// Fixes most variables at the best solution, or at the rounded relaxation while there is none, and
/// gives the rest to a short `BranchAndCut`. Each kind of neighbourhood grows while its programs
/// are solved and shrinks while they are not. It proves nothing.
class NeighbourhoodSearch {
public:
    NeighbourhoodSearch(const IntegerProgram& program, const Control& control);

    /// Returns at once while it has neither a solution nor a guide.
    void advance(Standing& standing, const std::optional<Guide>& guide, Allowance& allowance);

private:
    enum Kind { guided, connected, connected_support, random_support, kinds };

    [[nodiscard]] std::vector<Variable> ranges_around(const Solution& centre,
                                                      const std::optional<Guide>& guide);
    [[nodiscard]] std::vector<int> guided_order(const Solution& centre, const Guide& guide);
    [[nodiscard]] std::vector<int> connected_order();
    void finish(bool solved);

    IntegerProgram program_;
    const Control* control_;
    /// The constraints of each variable.
    Rows holders_;
    bool mostly_binary_ = false;
    Rng rng_;

    int kind_ = guided;
    std::array<double, kinds> shares_{0.1, 0.2, 0.3, 0.3};
    std::array<double, kinds> turns_{};
    /// The work for one neighbourhood, which grows while none improves.
    double effort_ = 3e6;

    std::optional<BranchAndCut> search_;
    std::optional<Standing> inner_;
    double work_left_ = 0;
};

}  // namespace reductio::internal::integer
