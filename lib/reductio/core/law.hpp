#pragma once

#include <functional>
#include <optional>
#include <type_traits>
#include <utility>

#include "reductio/core/guarantee.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/value.hpp"

namespace reductio {

/// How the value of a mapped solution compares with what the law's value map predicts.
enum class Fit { none, no_worse, exact };

/// All five claims, for `source = offset + target / scale`. Where one side minimises and the other
/// maximises, the plus is a minus.
struct Affine {
    Value offset = 0;
    Value scale = 1;
    /// A number with `|offset| <= kappa * OPT(source)`. Without it there is a ratio claim only
    /// where the senses agree and the offset is not negative.
    std::optional<double> kappa{};
    Fit lifted = Fit::exact;
    Fit embedded = Fit::exact;
};

/// Every claim but the ratio, for `source = map(target)`, where a better target value never maps to
/// a worse source value.
template <class Map>
struct Monotone {
    Map map;
    /// Also claims that a sure ratio stays as it is, as for `max(C, target)`. A ratio in
    /// expectation ends here, because a mean does not pass through a curved map.
    bool keeps_ratio = false;
    Fit lifted = Fit::exact;
    Fit embedded = Fit::exact;
};
template <class Map, class... Rest>
Monotone(Map, Rest...) -> Monotone<Map>;

/// For a yes/no source: a target solution at least as good as `limit` lifts to a witness, and a
/// bound beyond `limit` is a no.
struct Threshold {
    Value limit = 0;
};

/// For a yes/no source: every witness or feasible solution of the target lifts to a witness, and if
/// the target has none, the answer is no.
struct Equisatisfiable {};

/// Embedded value and bound only: every source solution embeds to a target solution that, mapped as
/// by `Affine`, is no worse. The target's optimum bounds the source's, and need not equal it.
struct Relaxation {
    Value offset = 0;
    Value scale = 1;
};

/// A value map as numbers: `source = (constant + sign * target) / scale`.
struct Line {
    Value constant = 0;
    int sign = 1;
    Value scale = 1;

    /// This map of what `inner` gives. Nothing if the numbers would overflow.
    [[nodiscard]] std::optional<Line> of(const Line& inner) const;
};

namespace detail {
/// The senses of a reduction's two ends.
struct Senses {
    Sense source;
    Sense target;
};
std::function<Value(Value)> affine_map(Value offset, Value scale, Senses senses);
std::optional<Line> affine_line(Value offset, Value scale, Senses senses);
RatioMap affine_ratio(const Affine& affine, Senses senses);
RatioMap sure_ratio_only();

template <class V>
std::function<bool(const V&)> reaches(Value limit, Sense sense) {
    return
        [=](const V& value) { return sense == Sense::minimize ? value <= limit : value >= limit; };
}

/// Any feasible solution of a problem that optimises is a yes.
template <class V, Sense sense>
bool is_yes([[maybe_unused]] const V& value) {
    if constexpr (sense == Sense::decide) return value;
    return true;
}
}  // namespace detail

/// The claims that a reduction makes about one instance, over feasible solutions. They are
/// independent, and an empty member makes none. They depend only on the two types of values, so
/// most reductions share their code.
template <class SourceValue, class TargetValue>
struct LawClaims {
    using Map = std::function<SourceValue(const TargetValue&)>;

    /// The monotone map `f` from target values to source values.
    Map value{};
    /// `source(lift(t))` is `f(target(t))`, or no worse.
    Fit lifted = Fit::none;
    /// `f(target(embed(s)))` is `source(s)`, or no worse.
    Fit embedded = Fit::none;
    /// Turns a proven bound on the target's optimum into one on the source's.
    Map bound{};
    /// An optimal `t` lifts to an optimal solution, and no solution there means none here.
    bool optimality = false;
    RatioMap ratio{};
    /// A target solution may lift to nothing, or to an infeasible solution, and `lifted` speaks of
    /// the others. By `optimality`, an optimal one fails to lift only if the source is infeasible.
    bool partial = false;
    /// `value`, if it is a straight line. A program that is written for another solver gets it.
    std::optional<Line> line{};
};

/// The `LawClaims` between two problems. Start from one of the sets above, which convert, or from
/// those of penalty.hpp, gap.hpp and randomized.hpp.
template <class Source, class Target>
struct Law : LawClaims<ValueOf<Source>, ValueOf<Target>> {
    using Claims = LawClaims<ValueOf<Source>, ValueOf<Target>>;
    using typename Claims::Map;

    Law() = default;
    explicit Law(Claims claims) : Claims{std::move(claims)} {}

    Law(const Affine& set)
        : Law{Monotone<Map>{affine(set.offset, set.scale), false, set.lifted, set.embedded}} {
        this->ratio = detail::affine_ratio(set, {Source::sense, Target::sense});
        this->line = detail::affine_line(set.offset, set.scale, {Source::sense, Target::sense});
    }

    template <class F>
    Law(Monotone<F> set)
        : Claims{.value = std::move(set.map),
                 .lifted = set.lifted,
                 .embedded = set.embedded,
                 .optimality = true,
                 .ratio = set.keeps_ratio ? detail::sure_ratio_only() : RatioMap{}} {
        this->bound = this->value;
    }

    Law(Threshold set) : Law{deciding(detail::reaches<ValueOf<Target>>(set.limit, Target::sense))} {
        static_assert(Target::sense != Sense::decide,
                      "between two yes/no problems use Equisatisfiable, not Threshold");
    }

    Law(Equisatisfiable /*set*/) : Law{deciding(detail::is_yes<ValueOf<Target>, Target::sense>)} {}

    Law(const Relaxation& set)
        : Claims{.value = affine(set.offset, set.scale), .embedded = Fit::no_worse} {
        this->bound = this->value;
        this->line = detail::affine_line(set.offset, set.scale, {Source::sense, Target::sense});
    }

private:
    static Map affine(Value offset, Value scale) {
        static_assert(Source::sense != Sense::decide && Target::sense != Sense::decide,
                      "a yes/no problem needs a Threshold or Equisatisfiable law");
        static_assert(std::is_integral_v<ValueOf<Source>> && std::is_integral_v<ValueOf<Target>>,
                      "Affine and Relaxation are for integer values; use Monotone for others");
        return detail::affine_map(offset, scale, {Source::sense, Target::sense});
    }

    static Monotone<Map> deciding(Map is_yes) {
        static_assert(Source::sense == Sense::decide,
                      "Threshold and Equisatisfiable are for a yes/no source");
        return {std::move(is_yes), false, Fit::no_worse, Fit::no_worse};
    }
};

}  // namespace reductio
