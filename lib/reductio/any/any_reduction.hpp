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

/// `call` on `object`, with its argument and its result erased or restored.
template <class Result, class Argument, class From, class FromArgument>
std::function<Result(const Argument&)> convert_method(Shared object,
                                                      From (*call)(const void*,
                                                                   const FromArgument&)) {
    return [object = std::move(object), call](const Argument& argument) -> Result {
        return convert<Result>(call(object.get(), convert<FromArgument>(argument)));
    };
}

template <class Result, class Argument, class From, class FromArgument>
std::function<std::optional<Result>(const Argument&)> convert_lift(
    Shared object, std::optional<From> (*call)(const void*, const FromArgument&)) {
    return [object = std::move(object), call](const Argument& argument) -> std::optional<Result> {
        auto lifted = call(object.get(), convert<FromArgument>(argument));
        if constexpr (std::same_as<Result, AnySolution>) {
            if (!lifted) return std::nullopt;
            return AnySolution{std::move(*lifted)};
        } else {
            return convert_optional<Result>(lifted);
        }
    };
}

template <class Result, class Argument, class From, class FromArgument>
std::function<Result(const Argument&)> convert_map(
    const std::function<From(const FromArgument&)>& map) {
    if (!map) return {};
    return [map](const Argument& value) -> Result {
        return convert<Result>(map(convert<FromArgument>(value)));
    };
}

/// Restates the `Reduced<FromS, FromT>` in `held`, erased or typed, the other way round.
template <class S, class T, class FromS, class FromT>
Reduced<S, T> convert_reduced(const Shared& held, T target) {
    using From = Reduced<FromS, FromT>;
    const From& from = self<From>(held.get());
    Law<S, T> law;
    law.value = convert_map<ValueOf<S>, ValueOf<T>>(from.law().value);
    law.lifted = from.law().lifted;
    law.embedded = from.law().embedded;
    law.bound = convert_map<ValueOf<S>, ValueOf<T>>(from.law().bound);
    law.optimality = from.law().optimality;
    law.ratio = from.law().ratio;
    law.partial = from.law().partial;

    typename Reduced<S, T>::TryLift lift;
    if (from.can_lift()) {
        lift = convert_lift<typename S::Solution, typename T::Solution>(
            held, +[](const void* r, const typename FromT::Solution& t) {
                return self<From>(r).try_lift(t);
            });
    }
    typename Reduced<S, T>::Embed embed;
    if (from.can_embed()) {
        embed = convert_method<typename T::Solution, typename S::Solution>(
            held, +[](const void* r, const typename FromS::Solution& s) {
                return self<From>(r).embed(s);
            });
    }
    return {
        std::move(target), std::move(law), std::move(lift), std::move(embed),
        method(
            held, +[](const void* r, const Certificate& c) { return self<From>(r).explain(c); })};
}

template <class S, class T>
AnyReduced erase_reduced(Reduced<S, T> reduced) {
    const Shared held = share(std::move(reduced));
    const T& target = self<Reduced<S, T>>(held.get()).target();
    return convert_reduced<AnyInstance, AnyInstance, S, T>(held,
                                                           instance_at<T>(view(&target, held)));
}

template <class S, class T>
Reduced<S, T> restore_reduced(AnyReduced reduced) {
    T target = reduced.target().as<T>();
    return convert_reduced<S, T, AnyInstance, AnyInstance>(share(std::move(reduced)),
                                                           std::move(target));
}

template <class R>
ReductionTable make_reduction_table(const R& reduction) {
    using Source = typename R::Source;
    using Target = typename R::Target;
    const Shared step = share(reduction);
    const auto apply = [](const void* r, const AnyInstance& in,
                          [[maybe_unused]] const Control& control) {
        if constexpr (AppliesWithControl<R>) {
            return erase_reduced<Source, Target>(self<R>(r).apply(in.as<Source>(), control));
        } else {
            return erase_reduced<Source, Target>(self<R>(r).apply(in.as<Source>()));
        }
    };
    return {make_step_table<Estimate, Source, R>(step), ProblemType::of<Target>(),
            method(step, +apply)};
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
            append(detail::make_reduction_table(reduction));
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
    void append(detail::ReductionTable step);

    std::vector<std::shared_ptr<const detail::ReductionTable>> steps_;
};

/// Runs a reduction chosen at run time.
[[nodiscard]] AnyReduced reduce(const AnyInstance& source, const AnyReduction& reduction);

}  // namespace reductio
