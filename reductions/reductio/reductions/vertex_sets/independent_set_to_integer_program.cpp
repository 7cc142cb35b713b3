#include "reductio/reductions/vertex_sets/independent_set_to_integer_program.hpp"

#include <utility>
#include <vector>

#include "reductio/reductions/gadgets.hpp"
#include "reductio/vertex_sets/internal/edge_cover.hpp"

namespace reductio {

Refusal IndependentSetToIntegerProgram::refusal(const Shape& source) const {
    if (source.groups <= 2e6) return std::nullopt;
    return "it takes two million edges at most, as each may become a row";
}

Estimate IndependentSetToIntegerProgram::estimate(const Shape& source) const {
    return {.target = {source.items, 2, source.groups,
                       internal::most_entries_per_end * source.entries, source.items},
            .seconds = 2e-7 * source.entries};
}

Reduced<IndependentSet, IntegerProgram> IndependentSetToIntegerProgram::apply(
    const Source& source, const Control& control) const {
    std::vector<IntegerProgram::Variable> variables;
    variables.reserve(source.vertex_count());
    for (const Value weight : source.weights()) variables.push_back({.cost = -weight});
    for (const Edge& edge : source.edges()) {
        if (edge.u == edge.v) variables[edge.u].upper = 0;
    }
    const Rows cliques = internal::cover_edges_by_cliques(source.neighbors(), control.share(0.2));
    std::vector<IntegerProgram::Constraint> rows(cliques.size(), {.limit = 1});
    for (std::size_t c = 0; c < rows.size(); ++c) {
        rows[c].terms.reserve(cliques[c].size());
        for (const int v : cliques[c]) rows[c].terms.push_back({v});
    }
    return {IntegerProgram{std::move(variables), std::move(rows)}, Affine{}, gadgets::as_choices,
            gadgets::as_values};
}

}  // namespace reductio
