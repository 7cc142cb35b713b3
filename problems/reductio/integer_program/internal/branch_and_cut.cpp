#include "reductio/integer_program/internal/branch_and_cut.hpp"

#include <algorithm>
#include <utility>

#include "reductio/core/claim.hpp"

namespace reductio::internal::integer {

BranchAndCut::BranchAndCut(IntegerProgram program, std::vector<Variable> ranges, int cut_rounds,
                           const Control& control)
    : program_{std::move(program)},
      current_{program_},
      ranges_{std::move(ranges)},
      cut_rounds_{cut_rounds},
      control_{&control} {}

void BranchAndCut::advance(Standing& standing, Allowance& allowance) {
    while (!standing.settled() && !allowance.over() && !control_->stopped()) {
        if (ranges_ && !restart(allowance)) return;
        Standing inner = reduced(standing);
        if (!tree_ && !inner.settled()) {
            if (!takes(current_)) return;
            tree_ =
                std::make_unique<SearchTree>(current_, inner, cut_rounds_, *control_, allowance);
            allowance.spend(3e4 + 20 * size_of(current_));
        }
        const Value known = inner.cost;
        if (tree_) tree_->advance(inner, allowance);
        if (inner.cost < known && !standing.offer(program_, substitution_->lift(*inner.solution))) {
            throw Unsound{"mip", Claim::feasibility,
                          "a solution of the presolved program does not lift"};
        }
        standing.raise(inner.settled() ? standing.cost : inner.bound + substitution_->offset);
        if (tree_) ranges_ = tree_->narrowed();
    }
}

/// The presolved program may lack the best solution, so only its cost is passed on.
Standing BranchAndCut::reduced(const Standing& standing) const {
    Standing inner{current_};
    inner.cost = std::min(inner.cost, standing.cost - substitution_->offset);
    inner.raise(standing.bound - substitution_->offset);
    return inner;
}

bool BranchAndCut::restart(Allowance& allowance) {
    Allowance for_presolve{*control_};
    auto presolved = presolve(current_, *ranges_, for_presolve);
    if (for_presolve.over()) return false;
    earlier_guide_ = guide();
    tree_.reset();
    ranges_.reset();
    substitution_ = substitution_ ? substitution_->then(presolved->substitution)
                                  : std::move(presolved->substitution);
    Allowance for_cliques{*control_, ConflictGraph::merging_work(presolved->program.shape())};
    current_ = ConflictGraph{presolved->program, for_cliques}.merged(for_cliques);
    allowance.spend(for_presolve.used() + for_cliques.used());
    return !control_->stopped();
}

std::optional<Guide> BranchAndCut::guide() const {
    if (!tree_ || !tree_->guide()) return earlier_guide_;
    const Guide& inner = *tree_->guide();
    Guide guide;
    for (const auto& [variable, factor, shift] : substitution_->images) {
        const double moved = factor == 0 ? 0 : static_cast<double>(factor) * inner.values[variable];
        guide.values.push_back(static_cast<double>(shift) + moved);
        guide.penalties.push_back(factor == 0 ? HUGE_VAL : inner.penalties[variable]);
    }
    return guide;
}

}  // namespace reductio::internal::integer
