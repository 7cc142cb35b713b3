#include "reductio/sat/nae3_sdp.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/sat/conditional_expectations.hpp"
#include "reductio/sat/internal/clauses.hpp"
#include "reductio/sat/internal/settle_early.hpp"
#include "reductio/sat/internal/triangle_sdp.hpp"

namespace reductio {
namespace {

/// Ratios are in these parts, rounded down, so that integers decide whether one was reached.
constexpr int parts = 100'000;
constexpr int ratio_of_triples = 90'871;
constexpr int ratio_of_pairs = 87'856;

double sdp_sweep_seconds(const Shape& shape) {
    return (1e-7 * shape.items) + (4e-8 * shape.entries) + 1e-8;
}

/// Of the relaxation, and again of its proof. Neither can be interrupted.
double setup_seconds(const Shape& shape) { return (1e-6 * shape.items) + (5e-7 * shape.entries); }

double standard_sdp_sweeps(const Shape& shape) {
    return std::clamp(1 / sdp_sweep_seconds(shape), 20.0,
                      std::min(1000.0, 20 + (10 * shape.items)));
}

/// The state of one run.
class Rounder {
public:
    Rounder(const MaxNaeSat& instance, const Context<MaxNaeSat>& context)
        : context_{&context},
          open_{instance},
          sdp_{open_, context.seed},
          rng_{context.seed, 1},
          aim_{open_.shortest == 2 ? ratio_of_pairs : ratio_of_triples},
          bound_{open_.possible} {}

    void relax(double sweeps, double tolerance) {
        const Control control = context_->share(0.4);
        for (int sweep = 0; sweep < sweeps && !control.stopped(); ++sweep) {
            if (sdp_.sweep() < tolerance) return;
        }
    }

    void prove() {
        // A relaxation that satisfies every clause has nothing to add to their total weight.
        const auto known = static_cast<double>(bound_);
        if (value_ == bound_ || sdp_.value() >= known) return;
        bound_ = std::min(bound_, sdp_.prove_bound(context_->share(0.9)));
        context_->proved(bound_);
    }

    void round() {
        const bool hyperplane = aim_ == ratio_of_pairs && ++roundings_ % 2 == 0;
        internal::FlipGains rounded{open_,
                                    sdp_.round(hyperplane ? HUGE_VAL : internal::best_slope, rng_)};
        rounded.descend(*context_);
        if (rounded.value() <= value_) return;
        value_ = rounded.value();
        truth_ = rounded.truth();
        context_->found(value_);
    }

    [[nodiscard]] bool optimal() const { return value_ == bound_; }
    [[nodiscard]] bool on_target() const { return ratio() == aim_; }

    [[nodiscard]] Outcome<MaxNaeSat> outcome() const {
        Outcome<MaxNaeSat> outcome{.solution = truth_, .bound = bound_};
        if (ratio() > 0) outcome.guarantee = Guarantee{static_cast<double>(ratio()) / parts};
        return outcome;
    }

private:
    [[nodiscard]] int ratio() const {
        if (optimal()) return aim_;
        return std::min(aim_, static_cast<int>(Wide{value_} * parts / bound_));
    }

    const Context<MaxNaeSat>* context_;
    internal::OpenClauses open_;
    internal::TriangleSdp sdp_;
    Rng rng_;
    int aim_;
    int roundings_ = 0;
    Assignment truth_;
    Value value_ = -1;
    Value bound_;
};

}  // namespace

Refusal Nae3Sdp::refusal(const Shape& shape) const {
    if (shape.widest <= 3) return std::nullopt;
    return "a clause has " + count_text(shape.widest) + " literals, and three is the most it takes";
}

Forecast Nae3Sdp::forecast(const Shape& shape) const {
    const int ratio = shape.entries == 3 * shape.groups ? ratio_of_triples : ratio_of_pairs;
    return Gives{.bounds = true}.forecast(Guarantee{static_cast<double>(ratio) / parts});
}

Outcome<MaxNaeSat> Nae3Sdp::run(const MaxNaeSat& instance,
                                const Context<MaxNaeSat>& context) const {
    const Shape shape = instance.shape();
    if (const auto why = refusal(shape)) throw NotApplicable{std::string{name}, *why};
    if (auto early = internal::settle_early(*this, instance, context)) return std::move(*early);
    if (2 * setup_seconds(shape) > context.seconds_left() + 0.1) {
        return ConditionalExpectations{}.run(instance, context);
    }
    const bool quick = context.effort == Effort::quick;
    const double sweeps =
        std::max(1.0, standard_sdp_sweeps(shape) * context.scale() * (quick ? 2 : 1));
    const double batch = std::min({32.0, shape.items + 1, sweeps / 10});
    const double affordable = 2 * context.work / sdp_sweep_seconds(shape);
    // The value's error is about the square of this. Below 2e-4 there is only rounding noise.
    const double tolerance = sdp_sweep_seconds(shape) < 1e-4 ? 2e-4 : 2e-3;

    Rounder rounder{instance, context};
    // A later attempt is for the rare run in which the relaxation had not settled.
    for (int effort = 1; effort <= 64; effort *= 4) {
        rounder.relax(effort * sweeps, tolerance / effort);
        rounder.round();
        for (int i = 1; i < batch && !rounder.optimal() && !context.stopped(); ++i) rounder.round();
        if (setup_seconds(shape) < context.seconds_left() + 0.05) rounder.prove();
        for (int i = 0; i < effort * sweeps && !rounder.on_target() && !context.stopped(); ++i) {
            rounder.round();
        }
        if (rounder.on_target() || quick || context.stopped() || 4 * effort * sweeps > affordable)
            break;
    }
    return rounder.outcome();
}

MaxNaeSat Nae3Sdp::generate(Generator& generator) {
    return internal::generate_max_nae_sat(generator, 3);
}

}  // namespace reductio
