#include "reductio/sat/strong_components.hpp"

#include <boost/graph/strong_components.hpp>
#include <string>
#include <utility>
#include <vector>

#include "reductio/kernels/boost_graph/compressed_graph.hpp"
#include "reductio/kernels/clauses/focused_walk.hpp"
#include "reductio/kernels/clauses/renumbering.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

/// Of each literal, in reverse topological order. Boost's search keeps its own stack.
std::vector<unsigned> components_of(std::size_t variables, const Rows& clauses) {
    const auto vertex = [](int literal) {
        return static_cast<unsigned>(
            internal::literal_index(variable_of(literal), literal > 0 ? 1 : 0));
    };
    internal::CompressedArcs arcs;
    arcs.reserve(2 * clauses.size());
    for (const auto clause : clauses) {
        arcs.emplace_back(vertex(-clause.front()), vertex(clause.back()));
        arcs.emplace_back(vertex(-clause.back()), vertex(clause.front()));
    }
    const internal::CompressedGraph graph = internal::compress(2 * variables, arcs);
    std::vector<unsigned> components(2 * variables);
    const auto map =
        boost::make_iterator_property_map(components.begin(), get(boost::vertex_index, graph));
    if (variables > 0) boost::strong_components(graph, map);
    return components;
}

}  // namespace

Refusal StrongComponents::refusal(const Shape& shape) const {
    if (shape.widest <= 2) return std::nullopt;
    return "a clause has " + count_text(shape.widest) + " literals, and two is the most it takes";
}

Forecast StrongComponents::forecast(const Shape& shape) const {
    return {.seconds = 1e-5 + (1.5e-7 * shape.entries), .exact = true};
}

Outcome<Sat> StrongComponents::run(const Sat& instance, const Context<Sat>& context) const {
    if (const auto why = refusal(instance.shape())) throw NotApplicable{std::string{name}, *why};
    const Rows& clauses = instance.formula().clauses();
    for (const auto clause : clauses) {
        if (clause.empty()) return {.complete = true};
    }
    // The search cannot be interrupted.
    if (forecast(instance.shape()).seconds > context.seconds_left() + 0.1) return {};

    const internal::Renumbering dense{instance.formula().variable_count(), {&clauses}};
    const std::vector<unsigned> components = components_of(dense.size(), dense.apply(clauses));
    Assignment truth(dense.size());
    for (std::size_t variable = 0; variable < truth.size(); ++variable) {
        const unsigned if_false = components[2 * variable];
        const unsigned if_true = components[(2 * variable) + 1];
        if (if_false == if_true) {
            return {.complete = true,
                    .certificate = Certificate{"contradiction", {dense.old_number(variable)}}};
        }
        truth[variable] = if_true < if_false ? 1 : 0;
    }
    return {.solution = dense.undo(truth), .complete = true};
}

Sat StrongComponents::generate(Generator& generator) {
    const int variables = generator.items(0, 6);
    return Sat{
        Formula{static_cast<std::size_t>(variables), generator.clauses(variables, 14, 1, 2)}};
}

}  // namespace reductio
