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

template <class Result, class Argument, class From, class FromArgument>
std::function<Result(const Argument&)> convert_map(
    const std::function<From(const FromArgument&)>& map) {
    if (!map) return {};
    return [map](const Argument& value) -> Result {
        return convert<Result>(map(convert<FromArgument>(value)));
    };
}

template <class V, class W, class FromV, class FromW>
LawClaims<V, W> convert_claims(const LawClaims<FromV, FromW>& from) {
    return {convert_map<V, W>(from.value),
            from.lifted,
            from.embedded,
            convert_map<V, W>(from.bound),
            from.optimality,
            from.ratio,
            from.partial,
            from.line};
}

/// `from` with other types of solutions. The result keeps `owner`, which holds `from`.
template <class S, class T, class FromS, class FromT>
SolutionMaps<S, T> convert_maps(const SolutionMaps<FromS, FromT>& from, const Shared& owner) {
    SolutionMaps<S, T> maps;
    if (from.lift) {
        maps.lift = [&from, owner](const T& solution) -> std::optional<S> {
            auto lifted = from.lift(convert<FromT>(solution));
            if (!lifted) return std::nullopt;
            return std::optional<S>{std::in_place, convert<S>(std::move(*lifted))};
        };
    }
    if (from.embed) {
        maps.embed = [&from, owner](const S& solution) -> T {
            return convert<T>(from.embed(convert<FromS>(solution)));
        };
    }
    if (from.explain) {
        maps.explain = [&from, owner](const Certificate& inner) { return from.explain(inner); };
    }
    return maps;
}

/// Restates a `Reduced`, erased or typed, the other way round.
struct Erasure {
    template <class S, class T, class FromV, class FromW, class FromS, class FromT>
    static Reduced<S, T> restate(T target, const LawClaims<FromV, FromW>& law,
                                 const SolutionMaps<FromS, FromT>& from, const Shared& owner) {
        auto maps = convert_maps<typename S::Solution, typename T::Solution>(from, owner);
        return {std::move(target), Law<S, T>{convert_claims<ValueOf<S>, ValueOf<T>>(law)},
                std::move(maps.lift), std::move(maps.embed), std::move(maps.explain)};
    }

    template <class S, class T>
    static AnyReduced erase(const Reduced<S, T>& from) {
        return restate<AnyInstance>(instance_at<T>(from.target_), from.law_, from.maps(),
                                    from.maps_);
    }

    template <class S, class T>
    static Reduced<S, T> restore(const AnyReduced& from) {
        return restate<S>(from.target().as<T>(), from.law_, from.maps(), from.maps_);
    }
};

template <class R>
ReductionTable make_reduction_table(const R& reduction) {
    using Source = typename R::Source;
    using Target = typename R::Target;
    const Shared step = share(reduction);
    const auto apply = [](const void* r, const AnyInstance& in,
                          [[maybe_unused]] const Control& control) {
        if constexpr (AppliesWithControl<R>) {
            return Erasure::erase<Source, Target>(self<R>(r).apply(in.as<Source>(), control));
        } else {
            return Erasure::erase<Source, Target>(self<R>(r).apply(in.as<Source>()));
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
