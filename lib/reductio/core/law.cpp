#include "reductio/core/law.hpp"

#include <cmath>
#include <limits>

#include "reductio/core/arithmetic.hpp"

namespace reductio {
namespace {

/// `r` becomes `r + (1 - r) * slope`.
RatioMap linear_ratio(double slope) {
    if (!std::isfinite(slope)) return {};
    return [slope](Guarantee guarantee) -> std::optional<Guarantee> {
        guarantee.ratio += (1 - guarantee.ratio) * slope;
        if (guarantee.ratio > 0 && std::isfinite(guarantee.ratio)) return guarantee;
        return std::nullopt;
    };
}

}  // namespace

RatioMap same_ratio() { return linear_ratio(0); }

RatioMap flipped_ratio(double kappa) { return linear_ratio(kappa); }

std::optional<Line> Line::of(const Line& inner) const {
    const Wide top = (Wide{constant} * inner.scale) + (Wide{sign} * inner.constant);
    const Wide bottom = Wide{scale} * inner.scale;
    if (top > max_total || top < -max_total || bottom > max_total) return std::nullopt;
    return Line{static_cast<Value>(top), sign * inner.sign, static_cast<Value>(bottom)};
}

namespace detail {

std::optional<Line> affine_line(Value offset, Value scale, Senses senses) {
    return Line{offset, senses.source == senses.target ? 1 : -1}.of({.scale = scale});
}

std::function<Value(Value)> affine_map(Value offset, Value scale, Senses senses) {
    if (scale < 1) throw InvalidArgument{"the scale of a law must be positive"};
    return [=](Value target) {
        const Wide signed_target = senses.source == senses.target ? Wide{target} : -Wide{target};
        // Source values are integers, so a fractional bound may be rounded towards the optimum.
        const Wide source =
            offset + (senses.source == Sense::minimize ? ceil_div<Wide>(signed_target, scale)
                                                       : floor_div<Wide>(signed_target, scale));
        if (source < std::numeric_limits<Value>::min()) return std::numeric_limits<Value>::min();
        if (source > std::numeric_limits<Value>::max()) return std::numeric_limits<Value>::max();
        return static_cast<Value>(source);
    };
}

RatioMap affine_ratio(const Affine& affine, Senses senses) {
    const bool flips = senses.source != senses.target;
    if (!flips && affine.offset >= 0) return same_ratio();
    if (!affine.kappa) return {};
    // With equal senses and a negative offset, the error of the target grows by the same argument.
    return linear_ratio(flips ? *affine.kappa : -*affine.kappa);
}

RatioMap sure_ratio_only() {
    return [](Guarantee guarantee) {
        return guarantee.in_expectation ? std::nullopt : std::optional{guarantee};
    };
}

}  // namespace detail
}  // namespace reductio
