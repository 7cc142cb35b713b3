#pragma once

#include "reductio/numbers/numbers.hpp"
#include "reductio/reductions/numbers/gadgets.hpp"

namespace reductio {

/// The target is half of the total, or out of reach if that is odd. Linear time.
///
/// Law: equisatisfiable.
struct PartitionToSubsetSum : Between<Partition, SubsetSum, "partition-to-subset-sum"> {
    Estimate estimate(const Shape& source) const { return {.target = source}; }

    Reduced<Source, Target> apply(const Source& source) const {
        const Value total = gadgets::total_of(source.numbers());
        return {SubsetSum{source.numbers(), total % 2 == 0 ? total / 2 : total + 1},
                Equisatisfiable{}, same_solution, same_solution};
    }
};

}  // namespace reductio
