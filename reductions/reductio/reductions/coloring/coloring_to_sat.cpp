#include "reductio/reductions/coloring/coloring_to_sat.hpp"

#include <algorithm>

#include "reductio/coloring/internal/color_clauses.hpp"
#include "reductio/coloring/internal/colors.hpp"

namespace reductio {
namespace {

int colors_of(const Within<Coloring>& question) {
    return static_cast<int>(
        std::clamp<Value>(question.limit, 0, std::ssize(question.instance.neighbors())));
}

}  // namespace

Refusal ColoringToSat::refusal(const Source& source) const {
    const double literals = estimate(source).target.entries;
    if (literals <= 2e7) return std::nullopt;
    return "the formula would have " + count_text(literals) + " literals";
}

Estimate ColoringToSat::estimate(const Source& source) const {
    Shape target = internal::ColorClauses::size(source.shape(), colors_of(source));
    ++target.groups;
    return {.target = target};
}

Reduced<Within<Coloring>, Sat> ColoringToSat::apply(const Source& source,
                                                    const Control& control) const {
    const Rows& neighbors = source.instance.neighbors();
    const internal::ColorClauses formula{
        neighbors, colors_of(source),
        internal::large_clique(neighbors, control.share(0.2), 1e7).members};
    Rows clauses = formula.clauses(neighbors);
    // Not even the empty graph does with fewer than no colours.
    if (source.limit < 0) clauses.push_back({});
    return {Sat{Formula{formula.variables(), std::move(clauses)}}, Equisatisfiable{},
            [formula](const Assignment& model) { return formula.coloring(model); },
            [formula](const Assignment& colors) { return formula.model(colors); }};
}

}  // namespace reductio
