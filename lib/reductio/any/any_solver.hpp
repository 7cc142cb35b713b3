#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "reductio/any/any_reduction.hpp"
#include "reductio/core/solver.hpp"

namespace reductio {

namespace detail {

struct SolverTable : StepTable<Forecast> {
    std::function<Outcome<AnyInstance>(const AnyInstance&, const Context<AnyInstance>&)> run;
};

template <class V>
using ListenerOf = std::function<void(std::optional<V>, std::optional<V>)>;

template <class To, class From>
ListenerOf<To> convert_listener(const ListenerOf<From>& listener) {
    if (!listener) return {};
    return [listener](const std::optional<To>& value, const std::optional<To>& bound) {
        listener(convert_optional<From>(value), convert_optional<From>(bound));
    };
}

template <class To, class From>
Context<To> convert_context(const Context<From>& from) {
    return {static_cast<const Control&>(from), convert_optional<typename To::Solution>(from.start),
            convert_listener<ValueOf<To>>(from.listener)};
}

template <class To, class From>
Outcome<To> convert_outcome(Outcome<From> from) {
    return {convert_optional<typename To::Solution>(from.solution),
            convert_optional<ValueOf<To>>(from.bound),
            from.complete,
            from.guarantee,
            std::move(from.certificate),
            std::move(from.trace),
            convert_optional<ValueOf<To>>(from.claimed_bound)};
}

template <class S>
SolverTable make_solver_table(const S& solver) {
    using P = typename S::Problem;
    const Shared step = share(solver);
    const auto run = [](const void* s, const AnyInstance& in, const Context<AnyInstance>& context) {
        return convert_outcome<AnyInstance, P>(
            self<S>(s).run(in.as<P>(), convert_context<P>(context)));
    };
    SolverTable table{make_step_table<Forecast, P, S>(step), method(step, +run)};
    if constexpr (requires { Gives{S::gives}; }) {
        table.predict_shape = +[](const Shape&) { return S::gives.forecast(); };
    }
    return table;
}

}  // namespace detail

/// A solver, with any reductions in front of it, chosen at run time. Cheap to copy.
class AnySolver {
public:
    template <detail::HasProblem S>
    explicit AnySolver(const S& solver) {
        if constexpr (requires { AnySolver{solver.erased()}; }) {
            *this = solver.erased();
        } else if constexpr (detail::require_solver<S>()) {
            end_with(detail::make_solver_table(solver));
        }
    }

    /// The names of the steps, joined by commas.
    [[nodiscard]] std::string name() const;
    [[nodiscard]] ProblemType problem() const { return front_ ? front_->source() : last_->input; }

    /// What `solve` calls. A solution in the outcome is feasible (for a yes/no problem, a witness),
    /// and the bound does not cut it off.
    [[nodiscard]] Outcome<AnyInstance> run(const AnyInstance& instance,
                                           const Context<AnyInstance>& context) const;

    /// Throws `InvalidArgument` if the steps do not fit.
    friend AnySolver operator|(const AnyReduction& reduction, AnySolver solver);

private:
    friend struct detail::Access;
    AnySolver() = default;
    void end_with(detail::SolverTable solver);

    std::optional<AnyReduction> front_;
    std::shared_ptr<const detail::SolverTable> last_;
};

}  // namespace reductio
