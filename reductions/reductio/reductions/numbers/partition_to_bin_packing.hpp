#pragma once

#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/numbers/numbers.hpp"
#include "reductio/reductions/numbers/gadgets.hpp"

namespace reductio {

/// A bin holds half of the total, rounded down (Garey and Johnson, 1979). Linear time.
///
/// Law: yes if two bins suffice.
struct PartitionToBinPacking : Between<Partition, BinPacking, "partition-to-bin-packing"> {
    Estimate estimate(const Shape& source) const { return gadgets::with_many_choices(source); }

    Reduced<Source, Target> apply(const Source& source) const {
        const auto apart_from_first = [](const Assignment& choices) {
            Assignment sides(choices.size());
            for (std::size_t i = 0; i < sides.size(); ++i)
                sides[i] = choices[i] == choices[0] ? 0 : 1;
            return sides;
        };
        return {BinPacking{source.numbers(), gadgets::total_of(source.numbers()) / 2}, Threshold{2},
                apart_from_first, apart_from_first};
    }
};

}  // namespace reductio
