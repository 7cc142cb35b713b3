#pragma once

// Optimising by a series of yes/no questions, each of which an ordinary reduction can put to
// another problem.

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "reductio/run/compose.hpp"

namespace reductio {

namespace detail {

/// A limit near the optimum of `instance`, where the answer is in doubt.
Value draw_limit(const AnyInstance& instance, Generator& generator);

/// Whether a problem's instances can be written as C++, and the text of a question about one.
bool has_text(ProblemType problem);
std::string question_text(const AnyInstance& instance, Value limit);

using Question = std::function<AnyInstance(Value limit)>;

Outcome<AnyInstance> bisect(const AnyInstance& instance, const Context<AnyInstance>& context,
                            const Question& question, const AnySolver& solver,
                            Outcome<AnyInstance> known);

}  // namespace detail

/// The question whether `instance` has a solution at least as good as `limit`, which may be any
/// number within `max_total` of 0. Its other members are those of `P`, so `verify` works as it is.
template <class P>
struct Within {
    static_assert(std::is_integral_v<ValueOf<P>> && P::sense != Sense::decide,
                  "a series of questions is for a problem with integer values");

    using Solution = typename P::Solution;
    static constexpr std::string_view name = detail::suffixed<P, "-within">;
    static constexpr Sense sense = Sense::decide;

    P instance;
    Value limit = 0;

    [[nodiscard]] bool evaluate(const Solution& solution) const {
        if constexpr (Constrained<P>) {
            if (!instance.feasible(solution)) return false;
        }
        const auto value = static_cast<Value>(instance.evaluate(solution));
        return P::sense == Sense::minimize ? value <= limit : value >= limit;
    }

    [[nodiscard]] Shape shape() const { return detail::borrow(instance).shape(); }

    [[nodiscard]] auto solutions() const
        requires detail::HasSolutions<P>
    {
        return instance.solutions();
    }

    [[nodiscard]] std::optional<Solution> find_optimum() const
        requires requires(const P& p) { p.find_optimum(); }
    {
        std::optional<Solution> best = instance.find_optimum();
        return best && evaluate(*best) ? best : std::nullopt;
    }

    [[nodiscard]] std::string to_cpp() const {
        return detail::question_text(detail::borrow(instance), limit);
    }
    [[nodiscard]] static bool has_text() { return detail::has_text(ProblemType::of<P>()); }

    [[nodiscard]] static Within generate(Generator& generator)
        requires detail::HasGenerate<P>
    {
        P drawn = P::generate(generator);
        const Value near = detail::draw_limit(detail::borrow(drawn), generator);
        return {std::move(drawn), near};
    }
};
template <class P>
Within(P, Value) -> Within<P>;

/// For a solver's `run`: closes the gap between `known.solution` and `known.bound`, either of which
/// may be absent, by asking `solver` about `Within<P>`. A yes is a better solution and a no is a
/// bound. A question that is declined or left open proves nothing, and easier ones follow. Each
/// gets half of the time and work that is left, and the last one all. Throws `NotApplicable` if
/// every question is declined.
template <class P, detail::HasProblem S>
[[nodiscard]] Outcome<P> bisect(const P& instance, const Context<P>& context, const S& solver,
                                std::type_identity_t<Outcome<P>> known = {}) {
    static_assert(detail::StepsMustFit<Within<P>, typename S::Problem>::value);
    return detail::convert_outcome<P>(detail::bisect(
        detail::borrow(instance), detail::convert_context<AnyInstance>(context),
        [&instance](Value limit) { return AnyInstance{Within<P>{instance, limit}}; },
        AnySolver{solver}, detail::convert_outcome<AnyInstance>(std::move(known))));
}

namespace detail {
template <class P>
struct Bisection {
    using Problem = P;
    static constexpr std::string_view name = "bisection";
    Algorithm<Within<P>> solver;

    [[nodiscard]] Outcome<P> run(const P& instance, const Context<P>& context) const {
        return reductio::bisect(instance, context, solver);
    }
};
}  // namespace detail

/// The solver of `P` that runs `bisect` with a solver of `Within<P>`, and nothing known.
template <detail::HasProblem S>
[[nodiscard]] auto bisection(const S& solver) {
    using P = decltype(S::Problem::instance);
    return Algorithm<P>{detail::Bisection<P>{solver}};
}

}  // namespace reductio
