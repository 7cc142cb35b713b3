#include "reductio/reductions/max_cut/max_cut_shrink.hpp"

#include <memory>
#include <optional>
#include <utility>

#include "reductio/max_cut/internal/shrinking.hpp"
#include "reductio/max_cut/internal/simple_graph.hpp"

namespace reductio {

Estimate MaxCutShrink::estimate(const Shape& source) const {
    return {.target = source,
            .ratio = same_ratio(),
            .seconds = internal::traversal_seconds(source.groups),
            .presolve = true};
}

Reduced<MaxCut, MaxCut> MaxCutShrink::apply(const MaxCut& source, const Control& control) const {
    std::optional<internal::ShrunkGraph> shrunk;
    if (estimate(source.shape()).seconds < control.seconds_left() / 4) {
        shrunk = internal::shrink_graph(source, control.share(0.25));
    }
    if (!shrunk) return {source, Affine{}, same_solution, same_solution};
    const auto record = std::make_shared<const internal::ShrinkRecord>(std::move(shrunk->record));
    const Value offset = source.evaluate(record->extend(Assignment(record->kept.size())));
    return {std::move(shrunk->graph),
            Affine{.offset = offset, .scale = shrunk->scale, .embedded = Fit::no_worse},
            [record](const Assignment& sides) { return record->extend(sides); },
            [record](const Assignment& sides) { return record->restrict(sides); }};
}

}  // namespace reductio
