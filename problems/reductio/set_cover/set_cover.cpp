#include "reductio/set_cover/set_cover.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/set_cover/branch_and_bound.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

SetCover::SetCover(std::size_t element_count, Rows sets, std::vector<Value> costs) {
    if (element_count > std::numeric_limits<int>::max() / 2) {
        throw InvalidInstance{"a set cover takes fewer than 2^30 elements"};
    }
    if (costs.empty()) costs.assign(sets.size(), 1);
    if (costs.size() != sets.size()) {
        throw InvalidInstance{"there are " + std::to_string(sets.size()) + " sets, but " +
                              std::to_string(costs.size()) + " costs"};
    }
    internal::check_amounts(costs, "the cost of set");
    for (const int element : sets.entries()) {
        if (element < 0 || std::cmp_greater_equal(element, element_count)) {
            throw InvalidInstance{"a set holds element " + std::to_string(element) +
                                  ", but there are " + std::to_string(element_count)};
        }
    }
    sets.make_sets();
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
