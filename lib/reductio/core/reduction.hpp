#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <utility>

#include "reductio/core/control.hpp"
#include "reductio/core/law.hpp"
#include "reductio/core/name.hpp"
#include "reductio/core/shared.hpp"
#include "reductio/core/step.hpp"

namespace reductio {

/// The `lift` or `embed` of a reduction whose two ends have the same solutions.
inline constexpr auto same_solution = [](const auto& solution) { return solution; };

namespace detail {
struct Erasure;

/// All of a `Reduced` that depends only on the two types of solutions.
template <class SourceSolution, class TargetSolution>
struct SolutionMaps {
    std::function<std::optional<SourceSolution>(const TargetSolution&)> lift;
    std::function<TargetSolution(const SourceSolution&)> embed;
    std::function<std::optional<Certificate>(const Certificate&)> explain;
};
}  // namespace detail

/// One instance, reduced: the target, the law and the maps between solutions. The maps must own
/// what they use, since the source may be gone when they run. Copies share all of it.
template <class Source, class Target>
class Reduced {
    using Maps = detail::SolutionMaps<typename Source::Solution, typename Target::Solution>;

public:
    /// Returns a solution, or a `std::optional` of one if it must be able to say "no solution".
    using Lift = decltype(Maps::lift);
    using Embed = decltype(Maps::embed);
    /// Restates a certificate of the target in the source's items.
    using Explain = decltype(Maps::explain);

    /// A map may be left empty; the claims that speak of it are then dropped from `law`.
    Reduced(Target target, Law<Source, Target> law, Lift lift = {}, Embed embed = {},
            Explain explain = {})
        : target_{detail::share(std::move(target))},
          law_{std::move(law)},
          maps_{detail::share(Maps{std::move(lift), std::move(embed), std::move(explain)})} {
        if (!can_lift() || !law_.value) law_.lifted = Fit::none;
        if (!can_embed() || !law_.value) law_.embedded = Fit::none;
        if (!can_lift()) {
            law_.optimality = false;
            law_.ratio = {};
        }
    }

    [[nodiscard]] const Target& target() const noexcept {
        return detail::self<Target>(target_.get());
    }
    [[nodiscard]] const Law<Source, Target>& law() const noexcept { return law_; }
    [[nodiscard]] bool can_lift() const noexcept { return maps().lift != nullptr; }
    [[nodiscard]] bool can_embed() const noexcept { return maps().embed != nullptr; }

    /// Maps a solution of the target back. Throws `InvalidArgument` unless `can_lift()`, and
    /// `InvalidSolution` where `try_lift` gives nothing.
    [[nodiscard]] typename Source::Solution lift(const typename Target::Solution& solution) const {
        auto lifted = try_lift(solution);
        if (!lifted) throw InvalidSolution{"the solution stands for no solution of the source"};
        return std::move(*lifted);
    }

    /// The same, or nothing if the reduction says that `solution` stands for no solution.
    [[nodiscard]] std::optional<typename Source::Solution> try_lift(
        const typename Target::Solution& solution) const {
        if (!can_lift()) throw InvalidArgument{"this reduction cannot lift solutions"};
        return maps().lift(solution);
    }

    /// Maps a solution of the source forward. Throws `InvalidArgument` unless `can_embed()`.
    [[nodiscard]] typename Target::Solution embed(const typename Source::Solution& solution) const {
        if (!can_embed()) throw InvalidArgument{"this reduction cannot embed solutions"};
        return maps().embed(solution);
    }

    /// Maps a certificate of the target back, if the reduction can.
    [[nodiscard]] std::optional<Certificate> explain(const Certificate& certificate) const {
        return maps().explain ? maps().explain(certificate) : std::nullopt;
    }

private:
    friend struct detail::Erasure;

    [[nodiscard]] const Maps& maps() const noexcept { return detail::self<Maps>(maps_.get()); }

    detail::Shared target_;
    Law<Source, Target> law_;
    detail::Shared maps_;
};

/// A step refuses an instance whose target is estimated at more items or entries than this.
inline constexpr double max_target_size = 1e8;

/// What a reduction expects before it builds anything. The verifier holds it to `target`. The rest
/// only steers the planner: an answer's claims always come from the real law.
struct Estimate {
    /// No field may be below the real target's.
    Shape target{};
    /// The law's ratio map.
    RatioMap ratio{};
    /// 1 if the target's optimum gives the source's. For a relaxation, the share of a perfect bound
    /// that it usually keeps.
    double tightness = 1;
    /// Time on one core at standard effort, beyond what writing the target takes.
    double seconds = 0;
    /// The step is a presolve: it maps a problem to itself, exactly, cheaply and never for the
    /// worse. The planner applies all of these first.
    bool presolve = false;
};

/// A base that states the first three members of a `Reduction`:
///
///     struct Sm2ToMaxCut : Between<Sm2, MaxCut, "sm2-to-max-cut"> { ... };
template <class S, class T, detail::Name Name>
struct Between {
    using Source = S;
    using Target = T;
    static constexpr std::string_view name = Name.text;
};

namespace detail {
template <class R>
concept HasEnds = requires {
    typename R::Source;
    typename R::Target;
};
template <class R>
using ReducedBy = Reduced<typename R::Source, typename R::Target>;
template <class R>
concept AppliesPlainly = requires(const R& reduction, const typename R::Source& source) {
    { reduction.apply(source) } -> std::convertible_to<ReducedBy<R>>;
};
template <class R>
concept AppliesWithControl =
    requires(const R& reduction, const typename R::Source& source, const Control& control) {
        { reduction.apply(source, control) } -> std::convertible_to<ReducedBy<R>>;
    };
}  // namespace detail

/// A small copyable object with
///
///     using Source = ...;
///     using Target = ...;
///     static constexpr std::string_view name = "...";
///     Reduced<Source, Target> apply(const Source&) const;
///
/// A slow `apply` takes a `const Control&` as well, and leaves part of the time to the steps after
/// it. `apply` may throw `NotApplicable` or `Overflow` to decline. Optional members:
///
///     Refusal refusal(const Shape&) const;    // also, or instead, of a const Source&
///     Estimate estimate(const Shape&) const;  // also, or instead, of a const Source&
///     static Source generate(Generator&);     // instances for the verifier, if few others apply
///     std::string to_cpp() const;             // its parameters, in code that repeats a failure
///
/// The forms on `Shape` let the planner judge the step in mid-chain without building its source.
/// Run a reduction with `reduce`, which asks `refusal` and `estimate` before `apply`.
template <class R>
concept Reduction = std::copy_constructible<R> && detail::HasName<R> && detail::HasEnds<R> &&
                    Problem<typename R::Source> && Problem<typename R::Target> &&
                    (detail::AppliesPlainly<R> || detail::AppliesWithControl<R>);

namespace detail {
/// Says in plain words what `R` lacks.
template <class R>
consteval bool require_reduction() {
    static_assert(HasEnds<R>, "a reduction needs: using Source = ...; using Target = ...;");
    static_assert(HasName<R>, "a reduction needs: static constexpr std::string_view name");
    static_assert(std::copy_constructible<R>, "a reduction must be copyable");
    if constexpr (HasEnds<R>) {
        if constexpr (require_problem<typename R::Source>() &&
                      require_problem<typename R::Target>()) {
            static_assert(AppliesPlainly<R> || AppliesWithControl<R>,
                          "a reduction needs: Reduced<Source, Target> apply(const Source&) const");
        }
    }
    return Reduction<R>;
}
}  // namespace detail

}  // namespace reductio
