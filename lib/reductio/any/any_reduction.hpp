#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "reductio/any/step_table.hpp"
#include "reductio/core/reduction.hpp"

namespace reductio {

using AnyReduced = Reduced<AnyInstance, AnyInstance>;

namespace detail {

struct ReductionTable : StepTable<Estimate> {
    ProblemType target;
    std::function<AnyReduced(const AnyInstance&, const Control&)> apply;
};

/// Restates `from`, erased or typed, between the problems `S` and `T`, the other way round.
template <class S, class T, class FromS, class FromT>
Reduced<S, T> convert_reduced(const std::shared_ptr<const Reduced<FromS, FromT>>& from, T target) {
    const auto convert_map = [](const typename Law<FromS, FromT>::Map& map) {
        typename Law<S, T>::Map converted;
        if (map) {
            converted = [map](const ValueOf<T>& value) -> ValueOf<S> {
                return convert<ValueOf<S>>(map(convert<ValueOf<FromT>>(value)));
            };
        }
        return converted;
    };
    Law<S, T> law;
    law.value = convert_map(from->law().value);
    law.lifted = from->law().lifted;
    law.embedded = from->law().embedded;
    law.bound = convert_map(from->law().bound);
    law.optimality = from->law().optimality;
    law.ratio = from->law().ratio;

    typename Reduced<S, T>::Lift lift;
    if (from->can_lift()) {
        lift = [from](const typename T::Solution& t) -> typename S::Solution {
            return convert<typename S::Solution>(from->lift(convert<typename FromT::Solution>(t)));
        };
    }
    typename Reduced<S, T>::Embed embed;
    if (from->can_embed()) {
        embed = [from](const typename S::Solution& s) -> typename T::Solution {
            return convert<typename T::Solution>(from->embed(convert<typename FromS::Solution>(s)));
        };
    }
    return {std::move(target), std::move(law), std::move(lift), std::move(embed),
            [from](const Certificate& certificate) { return from->explain(certificate); }};
}

template <class S, class T>
AnyReduced erase_reduced(Reduced<S, T> reduced) {
    const auto held = std::make_shared<const Reduced<S, T>>(std::move(reduced));
    return convert_reduced<AnyInstance>(
        held, AnyInstance{std::shared_ptr<const T>{held, &held->target()}});
}

template <class S, class T>
Reduced<S, T> restore_reduced(AnyReduced reduced) {
    const auto held = std::make_shared<const AnyReduced>(std::move(reduced));
    return convert_reduced<S>(held, held->target().as<T>());
}

template <class R>
ReductionTable make_reduction_table(const R& reduction) {
    using Source = typename R::Source;
    using Target = typename R::Target;
    const auto step = std::make_shared<const R>(reduction);
    const auto predict = [](const auto& r, const auto& in) -> decltype(r.estimate(in)) {
        return r.estimate(in);
    };
    return {make_step_table<Estimate, Source>(step, predict), ProblemType::of<Target>(),
            [step](const AnyInstance& source, [[maybe_unused]] const Control& control) {
                if constexpr (AppliesWithControl<R>) {
                    return erase_reduced<Source, Target>(step->apply(source.as<Source>(), control));
                } else {
                    return erase_reduced<Source, Target>(step->apply(source.as<Source>()));
                }
            }};
}

}  // namespace detail

/// A reduction, or a chain of them, chosen at run time. Cheap to copy.
class AnyReduction {
public:
    template <detail::HasEnds R>
    explicit AnyReduction(const R& reduction) {
        if constexpr (requires { AnyReduction{reduction.erased()}; }) {
            steps_ = reduction.erased().steps_;
        } else if constexpr (detail::require_reduction<R>()) {
            steps_.push_back(std::make_shared<const detail::ReductionTable>(
                detail::make_reduction_table(reduction)));
        }
    }

    /// The names of the steps, joined by commas.
    [[nodiscard]] std::string name() const;
    [[nodiscard]] ProblemType source() const { return steps_.front()->input; }
    [[nodiscard]] ProblemType target() const { return steps_.back()->target; }
    [[nodiscard]] std::vector<AnyReduction> steps() const;

    /// Why the chain declines `source`, as far as is known without building a target.
    [[nodiscard]] Refusal refusal(const AnyInstance& source) const;

    /// The estimate of the whole chain, if every step gives one.
    [[nodiscard]] std::optional<Estimate> estimate(const AnyInstance& source) const;

    /// What `reduce` calls. The maps of the result trust their arguments.
    [[nodiscard]] AnyReduced apply(const AnyInstance& source, const Control& control) const;

    /// Throws `InvalidArgument` if the steps do not fit.
    friend AnyReduction operator|(AnyReduction first, const AnyReduction& second);

private:
    friend struct detail::Access;
    AnyReduction() = default;

    std::vector<std::shared_ptr<const detail::ReductionTable>> steps_;
};

}  // namespace reductio
