#include "reductio/set_cover/set_cover.hpp"

#include <algorithm>
#include <utility>

#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/set_cover/branch_and_bound.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

SetCover::SetCover(std::size_t element_count, Rows sets, std::vector<Value> costs) {
    sets = internal::checked_sets(element_count, std::move(sets));
    costs = internal::weights_or_ones(std::move(costs), sets.size(), "set", "sets");
    Rows holders = sets.transposed(element_count);
    data_ =
        std::make_shared<const Data>(Data{std::move(sets), std::move(holders), std::move(costs)});
}

bool SetCover::feasible(const Assignment& taken) const {
    check_assignment(taken, sets().size(), 2);
    for (const auto holding : holders()) {
        if (std::ranges::none_of(holding, [&](int set) { return taken[set] == 1; })) return false;
    }
    return true;
}

Value SetCover::evaluate(const Assignment& taken) const {
    return internal::total_taken(costs(), taken);
}

std::optional<Assignment> SetCover::find_optimum() const {
    return quick_optimum(BranchAndBound<SetCover>{}, *this);
}

Shape SetCover::shape() const { return internal::shape_of(holders(), sets().size(), 2); }

SetCover SetCover::generate(Generator& generator) {
    std::vector<Value> costs = generator.numbers(generator.scaled(8));
    const auto sets = static_cast<int>(costs.size());
    // Drawn by element, so that most instances have a cover.
    const int fewest = generator.index(8) == 7 ? 0 : 1;
    const Rows holders = generator.sets(sets, 9, fewest);
    return {holders.size(), holders.transposed(costs.size()), std::move(costs)};
}

}  // namespace reductio
