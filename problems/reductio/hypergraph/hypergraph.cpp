#include "reductio/hypergraph/hypergraph.hpp"

#include <cstdlib>

#include "reductio/core/cpp_text.hpp"
#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

/// Whether `accepts(zeros, ones)` for the colour counts of every set.
template <class Accepts>
bool all_sets(const Hypergraph& hypergraph, const Assignment& colors, const Accepts& accepts) {
    check_assignment(colors, hypergraph.element_count(), 2);
    for (const auto set : hypergraph.sets()) {
        int ones = 0;
        for (const int element : set) ones += colors[element];
        if (!accepts(static_cast<int>(set.size()) - ones, ones)) return false;
    }
    return true;
}

/// Few elements and many small sets, since those are what makes a no.
Hypergraph generate_hypergraph(Generator& generator, int most_sets) {
    const int smallest = generator.flip() && generator.flip() ? 0 : 2;
    const int elements = generator.items(smallest, 7);
    const int largest = generator.size() > 0 ? generator.size() : 2 + generator.index(5);
    return {static_cast<std::size_t>(elements),
            generator.sets(elements, most_sets, smallest, largest)};
}

}  // namespace

Hypergraph::Hypergraph(std::size_t element_count, Rows sets)
    : element_count_{element_count},
      sets_{std::make_shared<const Rows>(internal::checked_sets(element_count, std::move(sets)))} {}

Shape Hypergraph::shape() const { return internal::shape_of(sets(), element_count_, 2); }

std::string Hypergraph::to_cpp() const { return cpp_text("Hypergraph", element_count_, sets()); }

bool SetSplitting::evaluate(const Assignment& colors) const {
    return all_sets(hypergraph_, colors, [](int zeros, int ones) { return zeros > 0 && ones > 0; });
}

Space<Assignment> SetSplitting::solutions() const {
    return assignments(hypergraph_.element_count(), 2);
}

std::optional<Assignment> SetSplitting::find_optimum() const {
    return internal::find_model(
        hypergraph_.element_count(),
        internal::with_negations(internal::positive_clauses(hypergraph_.sets())));
}

std::string SetSplitting::to_cpp() const { return cpp_text("SetSplitting", hypergraph_); }

SetSplitting SetSplitting::generate(Generator& generator) {
    return SetSplitting{generate_hypergraph(generator, 16)};
}

bool HypergraphBalancing::evaluate(const Assignment& colors) const {
    return all_sets(hypergraph_, colors,
                    [](int zeros, int ones) { return std::abs(zeros - ones) <= 1; });
}

Space<Assignment> HypergraphBalancing::solutions() const {
    return assignments(hypergraph_.element_count(), 2);
}

std::string HypergraphBalancing::to_cpp() const {
    return cpp_text("HypergraphBalancing", hypergraph_);
}

HypergraphBalancing HypergraphBalancing::generate(Generator& generator) {
    return HypergraphBalancing{generate_hypergraph(generator, 12)};
}

}  // namespace reductio
