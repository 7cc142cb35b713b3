#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "reductio/integer_program/internal/presolve.hpp"
#include "reductio/integer_program/internal/search_tree.hpp"

namespace reductio::internal::integer {

/// A `SearchTree` on the presolved program with its cliques merged, which starts afresh on a
/// smaller one whenever enough variables are fixed.
class BranchAndCut {
public:
    /// Whether single steps of the simplex method are short enough to honour a stop.
    [[nodiscard]] static bool takes(const IntegerProgram& program) {
        return size_of(program) + 7 * program.shape().items + 3 * program.shape().groups <= 2e6;
    }

    /// Searches within `ranges`, so only there does the bound that it proves hold.
    BranchAndCut(IntegerProgram program, std::vector<Variable> ranges, int cut_rounds,
                 const Control& control);

    void advance(Standing& standing, Allowance& allowance);
    /// The latest relaxation at a root, in the variables of the program.
    [[nodiscard]] std::optional<Guide> guide() const;

private:
    bool restart(Allowance& allowance);
    [[nodiscard]] Standing reduced(const Standing& standing) const;

    IntegerProgram program_;
    /// The latest presolved program, and the bounds for the next if that is due.
    IntegerProgram current_;
    std::optional<std::vector<Variable>> ranges_;
    std::optional<Substitution> substitution_;
    std::unique_ptr<SearchTree> tree_;
    std::optional<Guide> earlier_guide_;
    int cut_rounds_;
    const Control* control_;
};

}  // namespace reductio::internal::integer
