#include "reductio/reductions/bin_packing/bin_packing_to_integer_program.hpp"

#include <algorithm>

#include "reductio/bin_packing/internal/packings.hpp"
#include "reductio/integer_program/model.hpp"

namespace reductio {

Estimate BinPackingToIntegerProgram::estimate(const Shape& source) const {
    const double n = source.items;
    return {.target = {n * (n + 1), 2, 3 * n, 2 * n * (n + 2), n + 1}, .ratio = same_ratio()};
}

Reduced<BinPacking, IntegerProgram> BinPackingToIntegerProgram::apply(
    const BinPacking& source) const {
    const auto first = internal::first_packing(source, {}).solution;
    const Value bins = first ? source.evaluate(*first) : 0;
    Model model;
    const auto put = model.binaries("put", source.item_count(), bins);
    const auto open = model.binaries("open", bins);
    for (std::size_t item = 0; item < source.item_count(); ++item) model.exactly(1, put.row(item));
    for (Value bin = 0; bin < bins; ++bin) {
        // An item of no size would fit into a closed bin, so the lift sends it to the first.
        model.require(put.column(bin).dot(source.sizes()) <= source.capacity() * open[bin]);
        model.require(bin == 0 ? open[bin] >= 1 : open[bin] <= open[bin - 1]);
    }
    model.minimize(open.sum());

    const auto lift = [source, put](const Model::Values& values) {
        Assignment packing = put.choices(values);
        for (std::size_t item = 0; item < packing.size(); ++item) {
            if (source.sizes()[item] == 0) packing[item] = 0;
        }
        return packing;
    };
    const auto embed = [=, lowest = model.lowest()](const Assignment& packing) {
        const Value used = std::min(source.evaluate(packing), bins);
        Model::Values values = lowest;
        put.write_choices(values, used == bins ? *first : internal::without_gaps(packing));
        for (Value bin = 0; bin < used; ++bin) values[open[bin].index] = 1;
        return values;
    };
    return {model.program(), Affine{.lifted = Fit::no_worse, .embedded = Fit::no_worse}, lift,
            embed};
}

}  // namespace reductio
