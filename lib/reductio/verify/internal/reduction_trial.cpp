#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/any/internal/steps.hpp"
#include "reductio/verify/internal/survey.hpp"
#include "reductio/verify/internal/trial.hpp"

namespace reductio::internal {
namespace {

/// Tests each claim of one reduced instance.
class LawTrial {
public:
    LawTrial(const AnyInstance& source, const AnyReduced& reduced, const VerifyOptions& options,
             Trial& trial)
        : source_{&source},
          reduced_{&reduced},
          law_{&reduced.law()},
          trial_{&trial},
          sense_{source.type().sense()},
          target_sense_{reduced.target().type().sense()} {
        Rng rng = rng_for(source, options);
        here_ = survey(source, options.max_solutions, rng);
        there_ = survey(reduced.target(), options.max_solutions, rng);
        trial.sampled = !here_.listed || !there_.listed;
        trial.solved_exactly = trial.sampled && here_.exact && there_.exact;
    }

    void run() {
        if (law_->lifted == Fit::none && law_->embedded == Fit::none && !law_->bound &&
            !law_->optimality && !law_->ratio) {
            trial_->skipped = "the law makes no claim";
        }
        if (reduced_->can_embed()) embed_all();
        if (reduced_->can_lift()) lift_all();
        if (law_->value) check_monotone();
        if (law_->bound && claims(Claim::bound, there_.exact)) check_bounds();
        const bool exact = here_.exact && there_.exact;
        if (law_->optimality && claims(Claim::optimality, exact)) check_optimality();
        if (law_->ratio && claims(Claim::ratio, exact && has_ratios())) check_ratios();
    }

    /// Whether a second run's target and maps agree with the first's.
    [[nodiscard]] bool same_as(const AnyReduced& again) const {
        if (again.target().shape() != reduced_->target().shape() ||
            describe(again.target()) != describe(reduced_->target())) {
            return false;
        }
        const std::size_t stride = 1 + there_.solutions.size() / 4;
        for (std::size_t i = 0; i < there_.solutions.size(); i += stride) {
            const auto& [solution, value] = there_.solutions[i];
            if (solution_value(again.target(), solution) != value) return false;
            const auto lifted = [&given = solution](const AnyReduced& reduced) {
                const auto image = reduced.try_lift(given);
                return image ? image->to_cpp() : "";
            };
            if (again.can_lift() && lifted(again) != lifted(*reduced_)) return false;
        }
        return true;
    }

private:
    bool claims(Claim claim, bool testable) {
        trial_->made.insert(claim);
        if (testable) trial_->tested.insert(claim);
        return testable;
    }

    void embed_all() {
        claims(Claim::feasibility, !here_.solutions.empty());
        if (law_->embedded != Fit::none) claims(Claim::embedded_value, !here_.solutions.empty());
        for (const Valued& solution : here_.solutions) {
            const Mapped embedded = check_embed(*source_, *reduced_, solution);
            trial_->note(embedded.fault);
            if (embedded.image && !there_.listed) there_.add(target_sense_, *embedded.image);
        }
    }

    void lift_all() {
        claims(Claim::feasibility, !there_.solutions.empty());
        if (law_->lifted != Fit::none) claims(Claim::lifted_value, !there_.solutions.empty());
        for (const Valued& solution : there_.solutions) {
            Mapped lifted = check_lift(*source_, *reduced_, solution);
            trial_->note(lifted.fault);
            if (lifted.image && !here_.listed) here_.add(sense_, *lifted.image);
            lifted_.push_back(std::move(lifted.image));
        }
    }

    /// Chains compose value maps, which is sound only if each is monotone.
    void check_monotone() {
        std::vector<AnyValue> values;
        values.reserve(there_.solutions.size());
        for (const Valued& solution : there_.solutions) values.push_back(solution.value);
        std::ranges::sort(
            values, [&](const auto& a, const auto& b) { return better(target_sense_, a, b); });
        values.erase(std::unique(values.begin(), values.end()), values.end());
        for (std::size_t i = 1; i < values.size(); ++i) {
            if (!better(sense_, law_->value(values[i]), law_->value(values[i - 1]))) continue;
            trial_->note(
                Fault{law_->lifted != Fit::none ? Claim::lifted_value : Claim::embedded_value,
                      "the value map is not monotone: it prefers the target value " +
                          values[i].to_cpp() + " to " + values[i - 1].to_cpp()});
            return;
        }
    }

    /// The target's optimum, and weaker bounds such as a solver might prove.
    [[nodiscard]] std::vector<AnyValue> true_bounds() const {
        if (target_sense_ == Sense::decide)
            return {AnyValue{there_.best.has_value()}, AnyValue{true}};
        if (!there_.best) return {};
        std::vector<AnyValue> bounds{there_.best->value};
        if (!bounds.front().is_integer()) return bounds;
        const auto optimum = bounds.front().as<Value>();
        if (optimum > max_total || optimum < -max_total) return bounds;
        for (const Value slack : {Value{1}, Value{2}, Value{7}, std::abs(optimum) / 2}) {
            const Value bound =
                target_sense_ == Sense::minimize ? optimum - slack : optimum + slack;
            // A value type may be unsigned, so a bound keeps the optimum's side of zero.
            if (bound >= 0 || optimum < 0) bounds.emplace_back(bound);
        }
        return bounds;
    }

    void check_bounds() {
        if (!here_.best) return;
        for (const AnyValue& bound : true_bounds()) {
            const AnyValue mapped = law_->bound(bound);
            if (!better(sense_, here_.best->value, mapped)) continue;
            trial_->note(Fault{Claim::bound, "the true bound " + value_text(target_sense_, bound) +
                                                 " on the target maps to " +
                                                 value_text(sense_, mapped) +
                                                 ", which cuts off the source solution " +
                                                 solution_text(sense_, *here_.best)});
        }
    }

    [[nodiscard]] std::string lift_story(std::size_t i) const {
        return "the target solution " + solution_text(target_sense_, there_.solutions[i]) +
               " lifts to " + (lifted_[i] ? solution_text(sense_, *lifted_[i]) : "no solution") +
               (here_.best ? ", while the source has " + solution_text(sense_, *here_.best) : "");
    }

    void check_optimality() {
        if (!there_.best && here_.best) {
            trial_->note(
                Fault{Claim::optimality, "the target has no solution, but the source has " +
                                             solution_text(sense_, *here_.best)});
        }
        if ((sense_ == Sense::decide || law_->partial) && !here_.best) return;
        for (std::size_t i = 0; i < lifted_.size(); ++i) {
            if (there_.solutions[i].value != there_.best->value) continue;
            if (lifted_[i] && lifted_[i]->value == here_.best->value) continue;
            trial_->note(Fault{Claim::optimality, "though it is optimal, " + lift_story(i)});
            return;
        }
    }

    [[nodiscard]] bool has_ratios() const {
        return here_.best && there_.best && !std::isnan(here_.best->value.real()) &&
               !std::isnan(there_.best->value.real());
    }

    /// Each target solution is what a solver with just its ratio might return.
    void check_ratios() {
        const long double optimum = there_.best->value.real();
        for (std::size_t i = 0; i < lifted_.size(); ++i) {
            const AnyValue& value = there_.solutions[i].value;
            const bool optimal = value == there_.best->value;
            if (!optimal && (optimum <= 0 || value.real() <= 0)) continue;
            // Rounded away from 1, since a ratio that doubles cannot tell from 1 is not exact.
            const double away = target_sense_ == Sense::minimize ? 1 + 1e-12 : 1 - 1e-12;
            const double ratio = optimal ? 1 : static_cast<double>(value.real() / optimum) * away;
            const auto promise = law_->ratio({ratio});
            if (!promise) continue;
            if (lifted_[i] && within_ratio(sense_, lifted_[i]->value.real(),
                                           here_.best->value.real(), promise->ratio)) {
                continue;
            }
            trial_->note(
                Fault{Claim::ratio, "a ratio of " + std::to_string(ratio) + " is said to give " +
                                        std::to_string(promise->ratio) + ", but " + lift_story(i)});
            return;
        }
    }

    const AnyInstance* source_;
    const AnyReduced* reduced_;
    const Law<AnyInstance, AnyInstance>* law_;
    Trial* trial_;
    Sense sense_;
    Sense target_sense_;
    Survey here_;
    Survey there_;
    /// What each of the target's solutions lifts to.
    std::vector<std::optional<Valued>> lifted_;
};

/// Treats `chain` as one step. Leaves its target in `target`, if it got that far.
Trial try_whole(const AnyReduction& chain, const AnyInstance& source, const VerifyOptions& options,
                std::optional<AnyInstance>& target) {
    Trial trial{
        .made = {Claim::no_exception}, .tested = {Claim::no_exception}, .step = chain.name()};
    trial.guard([&] {
        const Control control{.seed = options.seed, .epsilon = options.epsilon};
        const AnyReduced reduced = chain.apply(source, control);
        target = reduced.target();
        if (const auto estimate = chain.estimate(source)) {
            trial.tested.insert(Claim::size);
            trial.note(check_size(estimate->target, target->shape()));
        }
        LawTrial law{source, reduced, options, trial};
        trial.tested.insert(Claim::determinism);
        if (!law.same_as(chain.apply(source, control))) {
            trial.note(
                Fault{Claim::determinism, "a second run gives another target or another lift"});
        }
        law.run();
    });
    if (trial.broken() && target) trial.setting = "the target is " + describe(*target);
    return trial;
}

}  // namespace

Trial try_step(const AnyReduction& chain, const AnyInstance& source, const VerifyOptions& options) {
    // Each step is tried alone first: that names the faulty one, and catches faults that cancel.
    std::optional<AnyInstance> target;
    if (const auto steps = chain.steps(); steps.size() > 1) {
        AnyInstance given = source;
        for (std::size_t i = 0; i < steps.size(); ++i) {
            target.reset();
            Trial trial = try_whole(steps[i], given, options, target);
            if (trial.broken()) {
                trial.setting = "step " + std::to_string(i + 1) + " is given " + describe(given) +
                                (target ? "\n" + trial.setting : "");
            }
            if (trial.broken() || !trial.skipped.empty()) return trial;
            given = *target;
        }
    }
    return try_whole(chain, source, options, target);
}

}  // namespace reductio::internal
