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

template <class To, class From>
Context<To> convert_context(const Context<From>& from) {
    Context<To> to{static_cast<const Control&>(from),
                   convert_optional<typename To::Solution>(from.start)};
    if (from.listener) {
        to.listener = [listener = from.listener](const std::optional<ValueOf<To>>& value,
                                                 const std::optional<ValueOf<To>>& bound) {
            listener(convert_optional<ValueOf<From>>(value),
                     convert_optional<ValueOf<From>>(bound));
        };
    }
    return to;
}

template <class To, class From>
Outcome<To> convert_outcome(Outcome<From> from) {
    return {convert_optional<typename To::Solution>(from.solution),
            convert_optional<ValueOf<To>>(from.bound),
            from.complete,
            from.guarantee,
            std::move(from.certificate),
            std::move(from.trace)};
}

template <class S>
SolverTable make_solver_table(const S& solver) {
    using P = typename S::Problem;
    const auto step = std::make_shared<const S>(solver);
    const auto predict = [](const auto& s, const auto& in) -> decltype(s.forecast(in)) {
        return s.forecast(in);
    };
    return {make_step_table<Forecast, P>(step, predict),
            [step](const AnyInstance& instance, const Context<AnyInstance>& context) {
                return convert_outcome<AnyInstance, P>(
                    step->run(instance.as<P>(), convert_context<P>(context)));
            }};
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
            last_ = std::make_shared<const detail::SolverTable>(detail::make_solver_table(solver));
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

    std::optional<AnyReduction> front_;
    std::shared_ptr<const detail::SolverTable> last_;
};

}  // namespace reductio
