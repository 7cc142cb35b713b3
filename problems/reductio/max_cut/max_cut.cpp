#include "reductio/max_cut/max_cut.hpp"

#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/max_cut/branch_and_bound.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

MaxCut::MaxCut(std::size_t vertex_count, std::vector<Edge> edges)
    : Multigraph{vertex_count, std::move(edges)} {
    check_total_weight();
}

Value MaxCut::evaluate(const Assignment& sides) const {
    check_assignment(sides, vertex_count(), 2);
    Value cut = 0;
    for (const Edge& edge : edges()) cut += (sides[edge.u] ^ sides[edge.v]) * edge.weight;
    return cut;
}

Split<MaxCut> MaxCut::split() const {
    Rows ends;
    ends.reserve(edges().size(), 2 * edges().size());
    for (const Edge& edge : edges()) ends.push_back({edge.u, edge.v});

    std::vector<MaxCut> parts;
    std::vector<std::vector<int>> vertices;
    for (auto& component : internal::components(ends, vertex_count())) {
        std::vector<Edge> own = internal::pick(edges(), component.groups);
        for (std::size_t i = 0; i < own.size(); ++i) {
            own[i].u = component.rows[i][0];
            own[i].v = component.rows[i][1];
        }
        parts.emplace_back(component.items.size(), std::move(own));
        vertices.push_back(std::move(component.items));
    }
    return split_by_items(std::move(parts), std::move(vertices), vertex_count(), Combine::sum);
}

std::optional<Assignment> MaxCut::find_optimum() const {
    if (shape().items > 48) throw NotApplicable{"find_optimum", "there are too many items"};
    return quick_optimum(BranchAndBound<MaxCut>{}, *this);
}

std::string MaxCut::to_cpp() const { return cpp_text("MaxCut", vertex_count(), edges()); }

MaxCut MaxCut::generate(Generator& generator) {
    const int vertices = generator.items(0, 8);
    if (vertices == 0) return {0, {}};
    const Value lightest = generator.flip() ? -max_total : 0;
    return {static_cast<std::size_t>(vertices),
            generator.multigraph(vertices, 24, lightest, max_total)};
}

}  // namespace reductio
