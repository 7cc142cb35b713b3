#pragma once

#include <optional>

#include "reductio/any/any_instance.hpp"
#include "reductio/integer_program/model.hpp"
#include "reductio/integer_program/repair.hpp"

namespace reductio {

/// A problem has a model if it has the member
///
///     Decisions<Solution> formulate(Model&) const;
///
/// or if there is a function `formulate(Model&, const P&)`. It declares whole variables, adds the
/// constraints and sets the objective. Every solution must have its own values in the model: one
/// that leaves out symmetric or poor solutions would lose those that rules or other scenarios need.
template <class P>
    requires requires(Model& model, const P& instance) { instance.formulate(model); }
[[nodiscard]] Decisions<typename P::Solution> formulate(Model& model, const P& instance) {
    return instance.formulate(model);
}

namespace detail {
/// The base of a problem that has the `solutions()` of its `plain()` one, if that has any.
template <class Made, class P>
struct SameSolutions {};
template <class Made, HasSolutions P>
struct SameSolutions<Made, P> {
    [[nodiscard]] Space<typename P::Solution> solutions() const {
        return static_cast<const Made&>(*this).plain().solutions();
    }
};

/// True for a problem without constraints.
template <class P>
bool is_feasible([[maybe_unused]] const P& instance,
                 [[maybe_unused]] const typename P::Solution& solution) {
    if constexpr (Constrained<P>) return instance.feasible(solution);
    return true;
}

/// For classes whose own `formulate` hides the others.
template <class P>
Decisions<typename P::Solution> formulated(Model& model, const P& instance) {
    return formulate(model, instance);
}
}  // namespace detail

/// The reduction of a problem to the program of its model.
template <class P>
struct ToProgram {
    using Source = P;
    using Target = IntegerProgram;
    static constexpr std::string_view name = detail::suffixed<P, "-to-integer-program">;

    [[nodiscard]] Reduced<P, IntegerProgram> apply(const P& source) const {
        Model model;
        return model.reduced(formulate(model, source));
    }
};

/// For a problem with a model: a solution near one that breaks constraints, or nothing. Give it to
/// `Description::repairs`, and the command takes such a start.
template <class P>
[[nodiscard]] std::optional<typename P::Solution> repair_by_model(const P& instance,
                                                                  const typename P::Solution& hint,
                                                                  const Control& control = {}) {
    const auto reduced = ToProgram<P>{}.apply(instance);
    const auto near = repair(reduced.target(), reduced.embed(hint), control);
    return near ? reduced.try_lift(*near) : std::nullopt;
}

}  // namespace reductio
