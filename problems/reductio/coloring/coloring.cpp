#include "reductio/coloring/coloring.hpp"

#include <algorithm>
#include <utility>

#include "reductio/coloring/internal/color_clauses.hpp"
#include "reductio/coloring/internal/colors.hpp"
#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/kernels/graphs/edge_lists.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

bool Coloring::feasible(const Assignment& colors) const {
    check_assignment(colors, vertex_count(), static_cast<int>(shape().choices));
    return std::ranges::none_of(
        edges(), [&](const Edge& e) { return e.u != e.v && colors[e.u] == colors[e.v]; });
}

Value Coloring::evaluate(const Assignment& colors) const {
    check_assignment(colors, vertex_count(), static_cast<int>(shape().choices));
    Assignment renamed = colors;
    return internal::compact_colors(renamed);
}

Space<Assignment> Coloring::solutions() const {
    std::vector<Value> radices(vertex_count());
    for (int v = 0; v < std::ssize(radices); ++v) radices[v] = v + 1;
    return {std::move(radices),
            [](std::span<const Value> digits) { return Assignment{digits.begin(), digits.end()}; }};
}

std::optional<Assignment> Coloring::find_optimum() const {
    const Control control;
    const internal::FoundClique clique = internal::large_clique(neighbors(), control, 1e6);
    Assignment best = internal::saturation_coloring(neighbors(), control);
    for (int count = internal::compact_colors(best); count > clique.weight;) {
        internal::Verdict verdict;
        if (shape().entries * count < 2e5) {
            const internal::ColorClauses formula{neighbors(), count - 1, clique.members};
            verdict = internal::run_cdcl(formula.variables(), formula.clauses(neighbors()), control,
                                         0.02);
            if (verdict.model) best = formula.coloring(*verdict.model);
        }
        if (!verdict.decided) throw NotApplicable{"find_optimum", "the proof takes too long"};
        if (verdict.refuted()) break;
        count = internal::compact_colors(best);
    }
    return best;
}

Split<Coloring> Coloring::split() const {
    std::vector<Coloring> parts;
    std::vector<std::vector<int>> vertices;
    for (auto& part : internal::graph_parts(*this)) {
        parts.emplace_back(part.vertices.size(), std::move(part.edges));
        vertices.push_back(std::move(part.vertices));
    }
    Split<Coloring> split =
        split_by_items(std::move(parts), std::move(vertices), vertex_count(), Combine::worst);
    // The parts share their colours only once each counts them from 0.
    const auto compacted = [](std::vector<Assignment> colorings) {
        for (Assignment& colors : colorings) internal::compact_colors(colors);
        return colorings;
    };
    split.join = [=, join = std::move(split.join)](const std::vector<Assignment>& colorings) {
        return join(compacted(colorings));
    };
    split.divide = [=, divide = std::move(split.divide)](const Assignment& colors) {
        return compacted(divide(colors));
    };
    return split;
}

std::string Coloring::to_cpp() const { return cpp_text("Coloring", vertex_count(), edges()); }

Coloring Coloring::generate(Generator& generator) {
    const int vertices = generator.items(0, 6);
    return {static_cast<std::size_t>(vertices),
            generator.flip() ? generator.multigraph(vertices, 12) : generator.graph(vertices, 15)};
}

}  // namespace reductio
