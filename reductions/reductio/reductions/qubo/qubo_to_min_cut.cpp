#include "reductio/reductions/qubo/qubo_to_min_cut.hpp"

#include <optional>
#include <utility>

#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/reductions/gadgets.hpp"
#include "reductio/reductions/qubo/internal/energy_network.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

/// A flag for each variable, so that just the positive couplings have one flagged end.
std::optional<Assignment> negations(const Qubo& qubo) {
    internal::ParityForest forest{qubo.variable_count()};
    for (const auto& [u, v, weight] : qubo.couplings()) {
        if (!forest.join(u, v, weight > 0)) return std::nullopt;
    }
    return forest.sides();
}

}  // namespace

Refusal QuboToMinCut::refusal(const Source& source) const {
    if (negations(source)) return std::nullopt;
    return "a cycle has an odd number of positive couplings; qubo-relax-to-min-cut takes any QUBO";
}

Estimate QuboToMinCut::estimate(const Shape& source) const {
    return {.target = gadgets::graph_shape(source.items + 2, source.items + source.groups)};
}

Reduced<Qubo, MinCut> QuboToMinCut::apply(const Source& source) const {
    const auto negated = negations(source);
    if (!negated) throw NotApplicable{std::string{name}, *refusal(source)};
    const auto literal = [&](int v) { return internal::EnergyNetwork::Literal{v, (*negated)[v]}; };
    internal::EnergyNetwork network{source.variable_count()};
    for (int v = 0; v < std::ssize(*negated); ++v) network.add(source.linear()[v], literal(v));
    for (const auto& [u, v, weight] : source.couplings())
        network.add(weight, literal(u), literal(v));
    auto [cut, offset] = std::move(network).finish(1);

    const auto flip = [negated = *negated](Assignment values) {
        values.resize(negated.size());
        for (std::size_t v = 0; v < values.size(); ++v) values[v] ^= negated[v];
        return values;
    };
    return {std::move(cut), Affine{.offset = offset}, flip, [flip](const Assignment& values) {
                return internal::EnergyNetwork::sides(flip(values));
            }};
}

Qubo QuboToMinCut::generate(Generator& generator) {
    const Qubo any = Qubo::generate(generator);
    std::vector<Edge> couplings = any.couplings();
    const int period = generator.flip() ? 2 : 1;
    for (auto& [u, v, weight] : couplings) {
        if ((weight > 0) == (u % period == v % period)) weight = -weight;
    }
    return {any.linear(), std::move(couplings)};
}

}  // namespace reductio
