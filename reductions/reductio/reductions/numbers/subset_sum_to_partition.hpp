#pragma once

#include <cstdlib>
#include <utility>
#include <vector>

#include "reductio/numbers/numbers.hpp"
#include "reductio/reductions/numbers/gadgets.hpp"

namespace reductio {

/// One more number makes up the difference between the target and the rest of the total (after
/// Karp, 1972). It joins the smaller of the two. Linear time.
///
/// Law: equisatisfiable.
struct SubsetSumToPartition : Between<SubsetSum, Partition, "subset-sum-to-partition"> {
    Estimate estimate(const Shape& source) const {
        return {.target = {source.items + 1, 2, 1, source.items + 1, source.items + 1}};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        std::vector<Value> numbers = source.numbers();
        const Value excess = gadgets::total_of(numbers) - 2 * source.target();
        numbers.push_back(std::abs(excess));
        // Side 1 is that of the subset.
        const int extra = excess >= 0 ? 1 : 0;
        const auto lift = [extra](Assignment sides) {
            const int flip = sides.back() ^ extra;
            sides.pop_back();
            for (int& side : sides) side ^= flip;
            return sides;
        };
        const auto embed = [extra](Assignment taken) {
            taken.push_back(extra);
            return taken;
        };
        return {Partition{std::move(numbers)}, Equisatisfiable{}, lift, embed};
    }
};

}  // namespace reductio
