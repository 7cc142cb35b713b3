#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "reductio/catalog/catalog.hpp"

namespace reductio::internal {

/// A catalogue as a graph, with problems for vertices and reductions for arcs. Copies share it.
class Network {
public:
    struct Arc {
        AnyReduction step;
        std::size_t target;
    };

    /// The steps that take one problem, in order of name.
    struct Vertex {
        ProblemType problem;
        std::vector<Arc> arcs{};
        std::vector<AnySolver> solvers{};
    };

    explicit Network(const Catalog& catalog);

    /// Throws `InvalidArgument` if the catalogue lacks the problem.
    [[nodiscard]] std::size_t index_of(ProblemType problem) const;
    [[nodiscard]] const Vertex& operator[](std::size_t index) const { return (*vertices_)[index]; }
    [[nodiscard]] std::size_t size() const { return vertices_->size(); }

private:
    std::shared_ptr<std::vector<Vertex>> vertices_;
};

/// Whether `arc`, after the chain that ends in `links[last]`, would return to a problem that the
/// chain has left, or repeat a step. A link has its `vertex`, the `arc` that led there, and its
/// `parent`; link 0 is the start.
template <class Links>
bool closes_circle(const Links& links, std::size_t last, const Network::Arc& arc) {
    const bool loop = arc.target == links[last].vertex;
    for (std::size_t at = last;; at = links[at].parent) {
        if (loop ? links[at].arc == &arc : links[at].vertex == arc.target) return true;
        if (at == 0) return false;
    }
}

/// The chain that ends in `links[last]`, which is not the start.
template <class Links>
AnyReduction chain_to(const Links& links, std::size_t last) {
    std::vector<const AnyReduction*> steps;
    for (; last != 0; last = links[last].parent) steps.push_back(&links[last].arc->step);
    AnyReduction chain = *steps.back();
    for (steps.pop_back(); !steps.empty(); steps.pop_back())
        chain = std::move(chain) | *steps.back();
    return chain;
}

/// What it takes to write an instance down.
inline double size_of(const Shape& shape) { return shape.items + shape.entries; }

}  // namespace reductio::internal
