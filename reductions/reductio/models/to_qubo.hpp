#pragma once

#include "reductio/core/penalty.hpp"
#include "reductio/models/to_program.hpp"
#include "reductio/reductions/integer_program_to_qubo.hpp"

namespace reductio {

/// The reduction of a problem with a model to QUBO. Products in the objective become couplings,
/// with no further variable, and constraints become penalties as in `IntegerProgramToQubo`.
///
/// Law: affine for a model without constraints, and otherwise a penalty.
template <class P>
struct ToQubo {
    using Source = P;
    using Target = Qubo;
    static constexpr std::string_view name = detail::suffixed<P, "-to-qubo">;

    [[nodiscard]] Reduced<P, Qubo> apply(const P& source) const {
        Model model;
        const auto decisions = formulate(model, source);
        model.expect_sense(P::sense);
        const std::vector<Edge> products = model.take_products();
        const IntegerProgram program = model.program();
        const auto [bits, energy_offset] = quadratic_to_qubo(program, products);
        const Value offset = checked_add(
            model.law().offset, P::sense == Sense::minimize ? energy_offset : -energy_offset);
        const auto lift = [program, inner = bits, own = decisions.lift](const Assignment& sample) {
            const Model::Values values = inner.lift(sample);
            return program.feasible(values) ? std::optional{own(values)} : std::nullopt;
        };
        const auto embed =
            [inner = bits, own = model.embedding(decisions)](const typename P::Solution& solution) {
                return inner.embed(own(solution));
            };
        if (program.constraints().empty())
            return {bits.target(), Affine{.offset = offset, .lifted = Fit::no_worse}, lift, embed};
        return {bits.target(), Penalty{offset}, lift, embed};
    }
};

}  // namespace reductio
