#include "reductio/any/any_reduction.hpp"

#include <algorithm>

#include "reductio/any/internal/steps.hpp"
#include "reductio/internal/words.hpp"

namespace reductio {
namespace {

template <class Function>
Function compose_maps(const Function& front, const Function& back) {
    if (!front || !back) return {};
    return [front, back](const AnyValue& value) { return front(back(value)); };
}

RatioMap compose_ratios(const RatioMap& front, const RatioMap& back) {
    if (!front || !back) return {};
    return [front, back](Guarantee guarantee) {
        const auto middle = back(guarantee);
        return middle ? front(*middle) : std::nullopt;
    };
}

/// The reduction that goes through `front`, then `back`.
AnyReduced compose(const AnyReduced& front, const AnyReduced& back) {
    const auto& first = front.law();
    const auto& second = back.law();
    Law<AnyInstance, AnyInstance> law;
    law.value = compose_maps(first.value, second.value);
    law.lifted = std::min(first.lifted, second.lifted);
    law.embedded = std::min(first.embedded, second.embedded);
    law.bound = compose_maps(first.bound, second.bound);
    law.optimality = first.optimality && second.optimality;
    law.ratio = compose_ratios(first.ratio, second.ratio);
    law.partial = first.partial || second.partial;
    if (first.line && second.line) law.line = first.line->of(*second.line);

    const auto both = std::make_shared<const std::pair<AnyReduced, AnyReduced>>(front, back);
    AnyReduced::Lift lift;
    if (front.can_lift() && back.can_lift()) {
        lift = [both](const AnySolution& t) -> std::optional<AnySolution> {
            const auto middle = both->second.try_lift(t);
            if (!middle) return std::nullopt;
            if (both->second.law().partial && !both->first.target().feasible(*middle)) {
                return std::nullopt;
            }
            return both->first.try_lift(*middle);
        };
    }
    AnyReduced::Embed embed;
    if (front.can_embed() && back.can_embed()) {
        embed = [both](const AnySolution& s) { return both->second.embed(both->first.embed(s)); };
    }
    return {back.target(), std::move(law), std::move(lift), std::move(embed),
            [both](const Certificate& certificate) {
                const auto middle = both->second.explain(certificate);
                return middle ? both->first.explain(*middle) : std::nullopt;
            }};
}

/// What the estimates of a chain's steps say, as far as they reach.
struct Outlook {
    Refusal refusal;
    std::optional<Estimate> estimate;
};

Outlook look_ahead(const AnyReduction& chain, const AnyInstance& source) {
    Estimate total{.target = source.shape(), .ratio = same_ratio(), .presolve = true};
    const AnyInstance* instance = &source;
    for (const auto& step : detail::Access::steps(chain)) {
        const auto refused = [&](const std::string& reason) {
            return Outlook{instance != nullptr ? reason : step->name + ": " + reason, std::nullopt};
        };
        if (const auto why = internal::refusal_of(*step, total.target, instance))
            return refused(*why);
        const auto next = internal::prediction_of(*step, total.target, instance);
        if (!next) return {};
        if (const auto why = internal::size_refusal(total.target, next->target))
            return refused(*why);
        total = internal::chained(total, *next);
        instance = nullptr;
    }
    return {std::nullopt, total};
}

/// A step that writes its target in one go cannot be stopped, and neither can the first pass of the
/// step after it. So a target must not outgrow its source by more than the time left allows for.
Refusal time_refusal(const Shape& source, const Shape& target, const Control& control) {
    constexpr double entries_a_second = 1e7;
    constexpr double leeway = 0.15;
    const double growth = target.entries + target.items - 4 * (source.entries + source.items);
    const double seconds =
        control.seconds_left() + std::chrono::duration<double>{control.grace}.count() + leeway;
    // A share of the fixed work is held to the same.
    const bool shared = control.effort != Effort::unlimited && control.work != 1;
    const bool late = growth > entries_a_second * seconds;
    const bool dear = shared && growth > entries_a_second * (control.scale() / 2 + 0.02);
    if (!late && !dear) return std::nullopt;
    return std::string{late ? "the time limit is too short"
                            : "its share of the work is too small"} +
           " for a target of up to " + internal::count_text(target.entries) + " entries";
}

}  // namespace

namespace internal {

Refusal size_refusal(const Shape& source, const Shape& target) {
    // Written so that an estimate that is not a number is refused too.
    if (target.items <= max_target_size && target.entries <= max_target_size) return std::nullopt;
    return "with up to " + count_text(source.widest) + " items in a group, the target would have " +
           count_text(target.items) + " items in " + count_text(target.groups) + " groups, " +
           count_text(target.entries) + " entries in all; the limit is " +
           count_text(max_target_size);
}

Estimate chained(const Estimate& front, const Estimate& back) {
    return {back.target, compose_ratios(front.ratio, back.ratio), front.tightness * back.tightness,
            front.seconds + back.seconds, front.presolve && back.presolve};
}

AnyReduced apply_step(const detail::ReductionTable& step, const AnyInstance& source,
                      const Control& control) {
    detail::expect_problem(step.input, source.type(), step.name);
    try {
        const Shape shape = source.shape();
        Refusal refusal = refusal_of(step, shape, &source);
        if (!refusal) {
            const auto estimate = prediction_of(step, shape, &source);
            if (estimate) refusal = size_refusal(shape, estimate->target);
            // A step that states its seconds is a slow one, which minds the clock itself.
            if (estimate && !refusal && estimate->seconds == 0) {
                refusal = time_refusal(shape, estimate->target, control);
            }
        }
        if (refusal) throw NotApplicable{step.name, *refusal};
        return step.apply(source, control);
    } catch (const Overflow& overflow) {
        throw NotApplicable{step.name, overflow.what()};
    }
}

}  // namespace internal

AnyReduced reduce(const AnyInstance& source, const AnyReduction& reduction) {
    const AnyReduced reduced = reduction.apply(source, {});
    const auto held = std::make_shared<const AnyReduced>(reduced);
    const auto check = [](const AnyInstance& instance, const AnySolution& solution) {
        if (!instance.feasible(solution)) throw InvalidSolution{"the solution is infeasible"};
        static_cast<void>(instance.evaluate(solution));
    };
    AnyReduced::Lift lift;
    if (reduced.can_lift()) {
        lift = [held, check](const AnySolution& solution) {
            check(held->target(), solution);
            return held->try_lift(solution);
        };
    }
    AnyReduced::Embed embed;
    if (reduced.can_embed()) {
        embed = [held, check, source](const AnySolution& solution) {
            check(source, solution);
            return held->embed(solution);
        };
    }
    return {reduced.target(), reduced.law(), std::move(lift), std::move(embed),
            [held](const Certificate& certificate) { return held->explain(certificate); }};
}

void AnyReduction::append(detail::ReductionTable step) {
    steps_.push_back(std::make_shared<const detail::ReductionTable>(std::move(step)));
}

std::string AnyReduction::name() const {
    std::string name;
    for (const auto& step : steps_) name += (name.empty() ? "" : ",") + step->name;
    return name;
}

std::vector<AnyReduction> AnyReduction::steps() const {
    std::vector<AnyReduction> steps(steps_.size(), AnyReduction{});
    for (std::size_t i = 0; i < steps.size(); ++i) steps[i].steps_ = {steps_[i]};
    return steps;
}

Refusal AnyReduction::refusal(const AnyInstance& source) const {
    return look_ahead(*this, source).refusal;
}

std::optional<Estimate> AnyReduction::estimate(const AnyInstance& source) const {
    return look_ahead(*this, source).estimate;
}

AnyReduced AnyReduction::apply(const AnyInstance& source, const Control& control) const {
    AnyReduced reduced = internal::apply_step(*steps_.front(), source, control);
    for (std::size_t i = 1; i < steps_.size(); ++i) {
        reduced = compose(reduced, internal::apply_step(*steps_[i], reduced.target(), control));
    }
    return reduced;
}

AnyReduction operator|(AnyReduction first, const AnyReduction& second) {
    detail::expect_problem(second.source(), first.target(), second.steps_.front()->name);
    first.steps_.insert(first.steps_.end(), second.steps_.begin(), second.steps_.end());
    return first;
}

}  // namespace reductio
