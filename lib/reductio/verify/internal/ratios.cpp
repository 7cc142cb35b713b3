#include "reductio/verify/internal/ratios.hpp"

#include <algorithm>
#include <cmath>
#include <exception>

namespace reductio::internal {
namespace {

using AnyLaw = Law<AnyInstance, AnyInstance>;

/// The offset of a value map that is affine from 0 to twice `best`, and passes through `other`.
std::optional<long double> offset_of(const AnyLaw& law, Value best, Value other) {
    try {
        const auto at = [&](Value target) { return law.value(AnyValue{target}).real(); };
        const long double offset = at(0);
        const long double slope = (at(best) - offset) / best;
        const auto in_line = [&](Value target) {
            return std::abs(at(target) - offset - slope * target) < 0.25L;
        };
        if (slope != 0 && in_line(other) && in_line(2 * best)) return offset;
    } catch (const std::exception&) {
        return std::nullopt;  // The map need not be defined beyond the values of solutions.
    }
    return std::nullopt;
}

/// The `k` of a ratio map that turns `r` into `r + (1 - r) * k`, surely.
std::optional<double> slope_of(const RatioMap& map, Sense sense) {
    const auto at = [&](double loss) {
        const double ratio = sense == Sense::minimize ? 1 + loss : 1 - loss;
        const auto promise = map({ratio});
        return promise && !promise->in_expectation ? (promise->ratio - ratio) / (1 - ratio) : NAN;
    };
    const double slope = at(0x1p-10);
    const bool linear = std::abs(slope - at(0x1p-2)) <= 1e-9 * (1 + std::abs(slope));
    return linear ? std::optional{slope} : std::nullopt;
}

/// The solution that a solver returns who knows nothing but the target: the first optimum from
/// `place` on in the list, or else the solution at `place`.
const Valued& choice(const Survey& target, double place, bool optimal) {
    const auto& all = target.solutions();
    auto index = static_cast<std::size_t>(place * static_cast<double>(all.size()));
    while (optimal && all[index].value != target.best()->value) index = (index + 1) % all.size();
    return all[index];
}

}  // namespace

bool meets_ratio(const AnyInstance& instance, long double value, const AnyValue& optimum,
                 double ratio) {
    const Sense sense = instance.type().sense();
    if (within_ratio(sense, value, optimum.real(), ratio)) return true;
    const long double slack = tolerance_of(instance, optimum) * (1 + ratio);
    return within_ratio(sense, sense == Sense::minimize ? value - slack : value + slack,
                        optimum.real(), ratio);
}

std::optional<long double> poor_mean(Sense sense,
                                     const std::function<std::optional<long double>()>& next_value,
                                     const std::function<bool(long double)>& meets) {
    constexpr int fewest_seeds = 16;
    const long double towards_optimum = sense == Sense::minimize ? -1 : 1;
    long double mean = 0;
    long double squares = 0;
    for (int seeds = 1, next_look = fewest_seeds; seeds <= most_seeds; ++seeds) {
        const auto value = next_value();
        if (!value) return std::nullopt;
        const long double step = *value - mean;
        mean += step / seeds;
        squares += step * (*value - mean);
        if (seeds < next_look) continue;
        const long double error = std::sqrt(squares / seeds / (seeds - 1));
        const long double doubt = seeds == most_seeds ? 5 : 0.5;
        if (meets(mean + towards_optimum * doubt * error)) return std::nullopt;
        next_look *= 4;
    }
    return mean;
}

std::optional<double> ratio_of(Sense sense, const AnyValue& value, const AnyValue& optimum) {
    if (value == optimum) return 1;
    if (optimum.real() <= 0 || value.real() <= 0) return std::nullopt;
    // Rounded away from 1, since a ratio that doubles cannot tell from 1 is not exact.
    const double away = sense == Sense::minimize ? 1 + 1e-12 : 1 - 1e-12;
    return static_cast<double>(value.real() / optimum.real()) * away;
}

void check_mean_ratio(const AnyReduction& chain, const Survey& here, const Survey& there,
                      const Attempt& attempt, Trial& trial) {
    const AnyInstance& source = here.instance();
    const Sense sense = source.type().sense();
    const Sense target_sense = there.instance().type().sense();
    const auto worse = [](Sense way, double a, double b) {
        return way == Sense::minimize ? std::max(a, b) : std::min(a, b);
    };
    Rng rng{attempt.seed, 1};
    const double place = rng.uniform();
    const bool optimal = rng.chance(0.5);
    // The solver's sure ratio is its worst on any seed, and the promise the weakest made for that.
    double given = 1;
    std::optional<double> promised;

    const auto next_value = [&]() -> std::optional<long double> {
        const AnyReduced reduced =
            chain.apply(source, {.seed = rng.next(), .epsilon = attempt.options->epsilon});
        Survey fresh{reduced.target(), rng, trial.work};
        const bool same = !fresh.text().empty() && fresh.text() == there.text();
        if (!same) {
            if (fresh.candidates() > static_cast<double>(attempt.options->max_solutions)) return {};
            fresh.list();
        }
        const Survey& target = same ? there : fresh;
        if (!target.best() || !reduced.law().ratio) return {};
        const Valued& found = choice(target, place, optimal);
        const auto ratio = ratio_of(target_sense, found.value, target.best()->value);
        if (!ratio) return {};
        given = worse(target_sense, given, *ratio);
        const auto promise = reduced.law().ratio({given});
        if (!promise) return {};
        promised = worse(sense, promised.value_or(promise->ratio), promise->ratio);

        const Mapped lifted = check_lift(source, reduced, found);
        trial.work += 10 * here.cost();
        if (lifted.image) return lifted.image->value.real();
        trial.note(Fault{Claim::ratio, "on another seed the target solution " +
                                           solution_text(target_sense, found) +
                                           " lifts to no solution"});
        return {};
    };
    const auto mean = poor_mean(sense, next_value, [&](long double value) {
        trial.tested.insert(Claim::ratio);
        if (const long double optimum = here.best()->value.real(); optimum > 0 && *promised != 1)
            trial.press(Claim::ratio,
                        static_cast<double>(((value / optimum) - 1) / (*promised - 1)));
        return meets_ratio(source, value, here.best()->value, *promised);
    });
    if (!mean) return;
    trial.note(
        Fault{Claim::ratio, "a ratio of " + std::to_string(given) + " is said to give " +
                                std::to_string(*promised) + " in expectation, but the mean over " +
                                std::to_string(most_seeds) + " seeds is " + std::to_string(*mean) +
                                ", while the source has " + solution_text(sense, *here.best())});
}

void check_kappa(const AnyLaw& law, const Survey& here, const Survey& there, Trial& trial) {
    if (here.instance().type().sense() != Sense::minimize || law.lifted != Fit::exact ||
        !here.best() || !there.best() || !here.best()->value.is_integer() ||
        !there.best()->value.is_integer()) {
        return;
    }
    const auto best = there.best()->value.as<Value>();
    const auto other = std::ranges::find_if(there.solutions(), [&](const Valued& solution) {
        return solution.value.real() > 0 && solution.value.real() != best;
    });
    const long double known = here.best()->value.real();
    if (best <= 0 || best > max_total || known <= 0 || other == there.solutions().end()) return;
    const Sense target_sense = there.instance().type().sense();
    const auto offset = offset_of(law, best, other->value.as<Value>());
    const auto slope = slope_of(law.ratio, target_sense);
    if (!offset || !slope) return;

    // A solution of ratio r lifts to a ratio of r + (1 - r) * offset / OPT, and OPT <= known.
    const long double sign = target_sense == Sense::minimize ? -1 : 1;
    trial.tested.insert(Claim::ratio);
    if (*slope != 0) trial.press(Claim::ratio, static_cast<double>(*offset / known / *slope));
    if (sign * *offset <= 0 || sign * *offset / known <= sign * *slope * (1 + 1e-6L) + 1e-6L)
        return;
    trial.note(Fault{Claim::ratio,
                     "the ratio takes the offset to be at most " +
                         std::to_string(std::abs(*slope)) + " times the optimum, but it is " +
                         std::to_string(std::llround(std::abs(*offset))) +
                         ", while the source has " + solution_text(Sense::minimize, *here.best())});
}

}  // namespace reductio::internal
