#include "reductio/kernels/clauses/renumbering.hpp"

#include <bit>
#include <cstdlib>

#include "reductio/kernels/graphs/components.hpp"

namespace reductio::internal {
namespace {

std::uint64_t bit_of(int variable) { return std::uint64_t{1} << (variable % 64); }

}  // namespace

Renumbering::Renumbering(std::size_t variables, std::initializer_list<const Rows*> formulas)
    : variables_{variables}, occurs_((variables / 64) + 1), before_(occurs_.size()) {
    for (const Rows* formula : formulas) {
        for (const int literal : formula->entries()) {
            const int variable = std::abs(literal) - 1;
            occurs_[variable / 64] |= bit_of(variable);
        }
    }
    for (std::size_t word = 0; word < occurs_.size(); ++word) {
        before_[word] = static_cast<int>(old_.size());
        for (std::uint64_t left = occurs_[word]; left != 0; left &= left - 1) {
            old_.push_back(static_cast<int>(64 * word) + std::countr_zero(left));
        }
    }
}

Rows Renumbering::apply(const Rows& clauses) const {
    Rows renumbered;
    renumbered.reserve(clauses.size(), clauses.entries().size());
    std::vector<int> own;
    for (const auto clause : clauses) {
        own.clear();
        for (const int literal : clause) {
            const int variable = std::abs(literal) - 1;
            const int number = 1 + before_[variable / 64] +
                               std::popcount(occurs_[variable / 64] & (bit_of(variable) - 1));
            own.push_back(literal > 0 ? number : -number);
        }
        renumbered.push_back(own);
    }
    return renumbered;
}

Assignment Renumbering::apply(const Assignment& truth) const { return pick(truth, old_); }

Assignment Renumbering::undo(const Assignment& truth) const {
    Assignment whole(variables_);
    for (std::size_t i = 0; i < old_.size(); ++i) whole[old_[i]] = truth[i];
    return whole;
}

}  // namespace reductio::internal
