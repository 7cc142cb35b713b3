#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/any/internal/steps.hpp"
#include "reductio/any/notation.hpp"
#include "reductio/verify/internal/ratios.hpp"
#include "reductio/verify/internal/trial.hpp"

namespace reductio::internal {
namespace {

/// A large instance is given up if its target has more entries than this.
constexpr double most_entries = 2e5;

/// Tests each claim of one reduced instance.
class LawTrial {
public:
    LawTrial(const AnyReduction& chain, const AnyInstance& source, const AnyReduced& reduced,
             const Attempt& attempt, Trial& trial)
        : chain_{&chain},
          source_{&source},
          reduced_{&reduced},
          law_{&reduced.law()},
          attempt_{&attempt},
          trial_{&trial},
          sense_{source.type().sense()},
          target_sense_{reduced.target().type().sense()},
          rng_{attempt.seed, 2},
          here_{source, rng_, trial.work},
          there_{reduced.target(), rng_, trial.work} {}

    /// Finds solutions on both sides, and tests what each says by itself.
    void explore() {
        // Building the target twice costs about as much as a few dozen evaluations.
        trial_->work += 50 * (here_.cost() + there_.cost());
        if (attempt_->depth == Depth::large && there_.cost() > 4 * most_entries) {
            trial_->heavy = true;
        }
        attempt_->begin(here_);
        attempt_->go_on(here_);
        attempt_->finish(here_);
        attempt_->begin(there_);
        embed_new();
        attempt_->go_on(there_);
        if (attempt_->depth == Depth::doubt) {
            resolve_doubt();
        } else {
            attempt_->finish(there_);
        }
        lift_new();
        // What was lifted may be the source's first solutions, or its best.
        if (!here_.listed()) {
            const std::size_t few = std::min<std::size_t>(here_.solutions().size(), 8);
            embedded_ = std::max(embedded_, here_.solutions().size() - few);
            embed_new();
            lift_new();
        }
    }

    void conclude() {
        if (law_->lifted == Fit::none && law_->embedded == Fit::none && !law_->bound &&
            !law_->optimality && !law_->ratio) {
            trial_->skipped = "the law makes no claim";
        }
        if (reduced_->can_embed()) count_mapped(here_, law_->embedded, Claim::embedded_value);
        if (reduced_->can_lift()) count_mapped(there_, law_->lifted, Claim::lifted_value);
        if (law_->value) check_monotone();
        const bool exact = here_.exact() && there_.exact();
        const bool empty = here_.exact() && !here_.best();
        if (law_->bound) {
            trial_->claims(Claim::bound, there_.exact() || matched(), empty);
            if (there_.exact()) check_bounds();
        }
        if (law_->optimality) {
            trial_->claims(Claim::optimality, exact);
            if (there_.exact()) check_optimality();
        }
        if (law_->ratio) {
            trial_->claims(Claim::ratio, false, empty);
            if (there_.exact() && has_ratios()) check_ratios();
            if (!exact) check_kappa(*law_, here_, there_, *trial_);
        }
        if (here_.exact()) measure_strain();
        trial_->admit(here_);
        trial_->admit(there_);
        trial_->solved_exactly = trial_->sampled && exact;
        trial_->doubtful = in_doubt();
        if (sense_ == Sense::decide && here_.exact()) trial_->answer = here_.best().has_value();
    }

    /// Whether a second run's target and maps agree with the first's.
    [[nodiscard]] bool same_as(const AnyReduced& again) const {
        if (again.target().shape() != reduced_->target().shape() ||
            (!there_.text().empty() && describe(again.target()) != there_.text())) {
            return false;
        }
        const std::size_t stride = 1 + there_.solutions().size() / 4;
        for (std::size_t i = 0; i < there_.solutions().size(); i += stride) {
            const Valued& known = there_.solutions()[i];
            if (solution_value(again.target(), known.solution) != known.value) return false;
            const auto lifted = [&](const AnyReduced& reduced) {
                const auto image = reduced.try_lift(known.solution);
                return image ? image->to_cpp() : "";
            };
            if (again.can_lift() && lifted(again) != lifted(*reduced_)) return false;
        }
        return true;
    }

private:
    void measure_strain() {
        const double rarity = here_.rarity();
        if (law_->optimality) trial_->press(Claim::optimality, rarity);
        if (!here_.best() || !there_.best() || !there_.exact() || sense_ == Sense::decide) return;
        const auto nearness = [](long double a, long double b, long double unit) {
            return static_cast<double>(1 / (1 + (4 * std::abs(a - b) / (std::abs(unit) + 1e-9L))));
        };
        const long double optimum = here_.best()->value.real();
        if (law_->bound && !law_->optimality)
            trial_->press(Claim::bound, rarity * nearness(law_->bound(there_.best()->value).real(),
                                                          optimum, std::abs(optimum) + 1));
        if (!law_->partial || !law_->optimality) return;
        // A penalty is under strain if it leaves a broken solution little above the optimum,
        // compared with what the solutions themselves differ by.
        long double spread = 1;
        for (const Valued& own : here_.solutions())
            spread = std::max(spread, std::abs(own.value.real() - optimum));
        for (std::size_t i = 0; i < lifted_.size(); ++i) {
            if (!lifted_[i])
                trial_->press(
                    Claim::feasibility,
                    nearness(law_->value(there_.solutions()[i].value).real(), optimum, spread));
        }
    }

    void embed_new() {
        if (!reduced_->can_embed()) return;
        // A listed source may have far more solutions than a large target is worth.
        const auto all = static_cast<double>(here_.solutions().size() - embedded_);
        const bool thin = attempt_->depth == Depth::large;
        const auto stride = static_cast<std::size_t>(thin ? 1 + all * there_.cost() / 2e6 : 1);
        for (; embedded_ < here_.solutions().size(); embedded_ += stride) {
            embed(here_.solutions()[embedded_]);
        }
        if (stride > 1) embed(*here_.best());
        embedded_ = here_.solutions().size();
    }

    void embed(const Valued& solution) {
        const Mapped embedded = check_embed(*source_, *reduced_, solution);
        trial_->work += there_.cost();
        trial_->note(embedded.fault);
        if (embedded.image) there_.add(*embedded.image);
    }

    void lift_new() {
        while (reduced_->can_lift() && lifted_.size() < there_.solutions().size()) {
            Mapped lifted = check_lift(*source_, *reduced_, there_.solutions()[lifted_.size()]);
            trial_->work += here_.cost();
            trial_->note(lifted.fault);
            if (lifted.image) here_.add(*lifted.image);
            lifted_.push_back(std::move(lifted.image));
        }
    }

    void count_mapped(const Survey& from, Fit fit, Claim claim) {
        const bool some = from.best().has_value();
        trial_->claims(Claim::feasibility, some, from.exact());
        if (fit != Fit::none) trial_->claims(claim, some, from.exact());
        if (!some && !from.exact()) trial_->barren = from.instance().type();
    }

    /// Whether a known target solution is as good as the source's optimum. No true bound on the
    /// target can then cut that optimum off.
    [[nodiscard]] bool matched() const {
        const auto& map = law_->bound ? law_->bound : law_->value;
        return map && here_.exact() && here_.best() && there_.best() &&
               !beats(*source_, here_.best()->value, map(there_.best()->value));
    }

    [[nodiscard]] bool in_doubt() const {
        return (law_->bound || (law_->optimality && law_->value)) && here_.exact() &&
               here_.best() && !there_.exact() && !matched();
    }

    /// A long search mostly finds the match. If not, the fault is likely, and worth a long proof.
    void resolve_doubt() {
        const Survey::Goal goal = [this] { return matched(); };
        const double steps = std::min({there_.candidates() / 4, 2e5, 1e8 / there_.cost()});
        if (in_doubt()) there_.search(static_cast<std::size_t>(steps), goal);
        const bool blind = there_.constrained() && there_.candidates() * there_.cost() > 5e8;
        if (in_doubt() && !blind) attempt_->finish(there_, goal);
    }

    /// Chains compose value maps, which is sound only if each is monotone.
    void check_monotone() {
        std::vector<AnyValue> values;
        values.reserve(there_.solutions().size());
        for (const Valued& solution : there_.solutions()) values.push_back(solution.value);
        std::ranges::sort(
            values, [&](const auto& a, const auto& b) { return better(target_sense_, a, b); });
        values.erase(std::unique(values.begin(), values.end()), values.end());
        for (std::size_t i = 1; i < values.size(); ++i) {
            if (!beats(*source_, law_->value(values[i]), law_->value(values[i - 1]))) continue;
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
            return {AnyValue{there_.best().has_value()}, AnyValue{true}};
        if (!there_.best()) return {};
        std::vector<AnyValue> bounds{there_.best()->value};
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
        if (!here_.best()) return;
        for (const AnyValue& bound : true_bounds()) {
            const AnyValue mapped = law_->bound(bound);
            if (!beats(*source_, here_.best()->value, mapped)) continue;
            trial_->note(Fault{Claim::bound, "the true bound " + value_text(target_sense_, bound) +
                                                 " on the target maps to " +
                                                 value_text(sense_, mapped) +
                                                 ", which cuts off the source solution " +
                                                 solution_text(sense_, *here_.best())});
        }
    }

    [[nodiscard]] std::string lift_story(std::size_t i) const {
        return "the target solution " + solution_text(target_sense_, there_.solutions()[i]) +
               " lifts to " + (lifted_[i] ? solution_text(sense_, *lifted_[i]) : "no solution") +
               (here_.best() ? ", while the source has " + solution_text(sense_, *here_.best())
                             : "");
    }

    /// One good solution of the source refutes, so its optimum need not be known.
    void check_optimality() {
        if (!there_.best() && here_.best()) {
            trial_->note(
                Fault{Claim::optimality, "the target has no solution, but the source has " +
                                             solution_text(sense_, *here_.best())});
        }
        if ((sense_ == Sense::decide || law_->partial) && !here_.best()) return;
        for (std::size_t i = 0; i < lifted_.size(); ++i) {
            if (there_.solutions()[i].value != there_.best()->value) continue;
            if (lifted_[i] && !beats(*source_, here_.best()->value, lifted_[i]->value)) continue;
            trial_->note(Fault{Claim::optimality, "though it is optimal, " + lift_story(i)});
            return;
        }
    }

    [[nodiscard]] bool has_ratios() const {
        return here_.best() && there_.best() && !std::isnan(here_.best()->value.real()) &&
               !std::isnan(there_.best()->value.real());
    }

    /// Each target solution is what a solver with just its ratio might return.
    void check_ratios() {
        bool in_expectation = false;
        for (std::size_t i = 0; i < lifted_.size(); ++i) {
            const auto ratio =
                ratio_of(target_sense_, there_.solutions()[i].value, there_.best()->value);
            const auto promise = ratio ? law_->ratio({*ratio}) : std::nullopt;
            if (!promise) continue;
            in_expectation = in_expectation || promise->in_expectation;
            if (const auto own = lifted_[i] && here_.exact()
                                     ? ratio_of(sense_, lifted_[i]->value, here_.best()->value)
                                     : std::nullopt;
                own && !promise->in_expectation)
                trial_->press({*own, promise->ratio});
            if (promise->in_expectation ||
                (lifted_[i] && meets_ratio(*source_, lifted_[i]->value.real(), here_.best()->value,
                                           promise->ratio))) {
                continue;
            }
            trial_->note(
                Fault{Claim::ratio, "a ratio of " + std::to_string(*ratio) + " is said to give " +
                                        std::to_string(promise->ratio) + ", but " + lift_story(i)});
            return;
        }
        if (!here_.exact()) return;
        if (!in_expectation) {
            trial_->tested.insert(Claim::ratio);
        } else if (there_.listed()) {
            check_mean_ratio(*chain_, here_, there_, *attempt_, *trial_);
        }
    }

    const AnyReduction* chain_;
    const AnyInstance* source_;
    const AnyReduced* reduced_;
    const Law<AnyInstance, AnyInstance>* law_;
    const Attempt* attempt_;
    Trial* trial_;
    Sense sense_;
    Sense target_sense_;
    Rng rng_;
    Survey here_;
    Survey there_;
    /// How many of the source's solutions are dealt with, and what each of the target's lifts to.
    std::size_t embedded_ = 0;
    std::vector<std::optional<Valued>> lifted_;
};

/// Treats `chain` as one step. Leaves its target in `target`, if it got that far.
Trial try_whole(const AnyReduction& chain, const AnyInstance& source, const Attempt& attempt,
                std::optional<AnyInstance>& target) {
    Trial trial{
        .made = {Claim::no_exception}, .tested = {Claim::no_exception}, .step = chain.name()};
    const auto too_large = [&](const Shape& shape) {
        trial.heavy = attempt.depth == Depth::large && shape.items + shape.entries > most_entries;
        if (trial.heavy) trial.skipped = "the target is too large to test";
        return trial.heavy;
    };
    trial.guard(attempt.depth, [&] {
        std::optional<Estimate> estimate;
        try {
            estimate = chain.estimate(source);
        } catch (const Overflow& overflow) {
            throw NotApplicable{chain.name(), overflow.what()};
        }
        if (estimate && too_large(estimate->target)) return;
        const Control control{.seed = attempt.seed, .epsilon = attempt.options->epsilon};
        const AnyReduced reduced = chain.apply(source, control);
        target = reduced.target();
        if (too_large(target->shape())) return;
        if (estimate) {
            trial.tested.insert(Claim::size);
            trial.note(check_size(estimate->target, target->shape()));
        }
        LawTrial law{chain, source, reduced, attempt, trial};
        law.explore();
        trial.tested.insert(Claim::determinism);
        if (!law.same_as(chain.apply(source, control))) {
            trial.note(
                Fault{Claim::determinism, "a second run gives another target or another lift"});
        }
        law.conclude();
    });
    if (trial.broken() && target) trial.setting = "the target is " + brief(Notation::text(*target));
    return trial;
}

}  // namespace

Trial try_step(const AnyReduction& chain, const AnyInstance& source, const Attempt& attempt) {
    // Each step is tried alone first: that names the faulty one, and catches faults that cancel.
    std::optional<AnyInstance> target;
    double work = 0;
    if (const auto steps = chain.steps(); steps.size() > 1) {
        AnyInstance given = source;
        for (std::size_t i = 0; i < steps.size(); ++i) {
            target.reset();
            Trial trial = try_whole(steps[i], given, attempt, target);
            trial.work = work += trial.work;
            if (trial.broken()) {
                trial.setting = "step " + std::to_string(i + 1) + " is given " +
                                brief(Notation::text(given)) + (target ? "\n" + trial.setting : "");
            }
            if (trial.broken() || !trial.skipped.empty()) return trial;
            given = *target;
        }
    }
    Trial trial = try_whole(chain, source, attempt, target);
    trial.work += work;
    return trial;
}

}  // namespace reductio::internal
