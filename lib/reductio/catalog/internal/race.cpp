#include "reductio/catalog/internal/race.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace reductio::internal {
namespace {

/// The last heat's share of the budget. With the earlier ones, that leaves over a third each for
/// the value and the bound.
constexpr double last_heat = 0.25;
constexpr double growth = 8;
/// Of a heat. The leading prover has most, so that a proof comes a few times later at worst.
constexpr double prover_share = 0.43;
constexpr double finder_share = 0.14;
constexpr double challengers_share = 1 - prover_share - finder_share;

Clock::time_point after(double seconds) {
    return Clock::now() +
           std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>{seconds});
}

}  // namespace

Race::Race(Runner& runner, const Control& control, Sense sense)
    : runner_{&runner},
      control_{&control},
      standings_{runner, control, sense},
      size_{size_of(runner.routes().prefixes.front().estimate.target)},
      standard_{1.5 + (5e-7 * size_)},
      budget_{std::min(3 * standard_ * control.scale(), control.seconds_left())} {
    if (!control.fills_time()) return;
    budget_ = control.wants_proof ? std::min(budget_, control.seconds_left() / 2)
                                  : control.seconds_left();
    end_ = std::min(*control.deadline, after(budget_));
}

bool Race::wants_proof() const {
    return control_->effort == Effort::unlimited && (control_->wants_proof || !control_->deadline);
}

double Race::seconds_left() const {
    if (!end_) return budget_;
    return std::max(0.0, std::chrono::duration<double>{*end_ - Clock::now()}.count());
}

Control Race::slice(double seconds) const {
    Control control = *control_;
    if (end_) {
        control.deadline = std::min(*end_, after(seconds));
        return control;
    }
    control.effort = std::min(control.effort, Effort::standard);
    return control.part(std::min(1.0, seconds / standard_ / control.scale()));
}

Places Race::rivals() const {
    return standings_.challengers(challengers_share * last_heat * budget_, true);
}

/// Other routes keep some time, in case the stated one was wrong.
void Race::prove_surely(double seconds) {
    while (const Place place = runner_->finished() ? Place{} : standings_.sure_proof(seconds)) {
        const bool alone = !standings_.another(place);
        if (end_ && !alone && standings_.route(*place).forecast.seconds > seconds_left()) return;
        if (standings_.attempt(place, alone ? *control_ : slice(0.6 * seconds_left()))) return;
        standings_.retire(*place);
    }
}

/// A special case seldom outlives a long way or a large growth, and each try costs the building.
void Race::try_special_cases(double seconds) {
    const Routes& routes = runner_->routes();
    for (std::size_t place = 0; place < routes.open.size(); ++place) {
        const Candidate& own = routes.open[place];
        if (own.gambles && own.proves() && own.distance < 2 && standings_.untried(place) &&
            own.forecast.seconds < 10 * linear_seconds() &&
            routes.prefixes[own.prefix].written < 1e4 + (15 * size_) &&
            runner_->build_seconds(own) < seconds && standings_.open(place))
            standings_.attempt(place, slice(seconds_left() / 2));
    }
}

void Race::trial(std::size_t place, double seconds, bool fresh) {
    const bool fair = seconds >= 5 * standings_.need(place);
    Control control = slice(seconds);
    control.grace = {};
    if (standings_.attempt(place, control, fresh) && fair) standings_.judge(place);
}

void Race::heat(double seconds, bool last) {
    const auto lead = [&](Place place, double share) {
        if (place && 2 * standings_.need(*place) <= share * seconds &&
            (last || !standings_.route(*place).silent))
            trial(*place, share * seconds, false);
    };
    const auto due = end_ ? after(seconds) : Clock::time_point::max();
    try_special_cases(finder_share * seconds);
    // Exact searches prune by a first solution, and a quick search settles many an instance.
    const bool opening = standings_.untried(standings_.finder());
    if (opening && standings_.finder() != standings_.prover())
        lead(standings_.finder(), finder_share);
    prove_surely(prover_share * seconds);
    const Place prover = standings_.prover();
    lead(prover, prover_share);
    if (!opening && standings_.finder() != prover) lead(standings_.finder(), finder_share);

    const Places field = standings_.challengers(challengers_share * seconds, last);
    for (const std::size_t place : field) {
        if (end_ && Clock::now() > due) return;
        if (!standings_.open(place)) continue;
        const double share =
            std::min(challengers_share * seconds / static_cast<double>(field.size()),
                     std::max(standings_.need(place), finder_share * seconds));
        // A search starts afresh, so that its value is its own.
        const Candidate& own = standings_.route(place);
        trial(place, share, own.searches() && !own.proves() && !own.silent);
    }
}

/// A route that declines, or ends well before its time, leaves later searches to the next.
void Race::search(double seconds) {
    while (const Place place = runner_->finished() ? Place{} : standings_.finder()) {
        const bool proves = place == standings_.prover();
        // It will run without a limit anyway.
        if (proves && control_->effort == Effort::unlimited && !end_) return;
        const Control control = slice(seconds);
        const bool ran = standings_.attempt(place, control);
        if (!ran || (end_ && !proves && control.seconds_left() > seconds / 2))
            standings_.retire(*place);
        if (ran) return;
    }
}

/// Leaves `kept` seconds of a time limit. With fixed work, each leader has a standard run.
void Race::bound(double kept) {
    const auto left = [&] { return end_ ? seconds_left() - kept : standard_ * control_->scale(); };
    const double least = left() / 5;
    double shares = 3;
    for (const std::size_t place : standings_.second_chances(left() / 4))
        standings_.attempt(place, slice(left() / (end_ ? shares-- : shares)));
    for (const std::size_t place : standings_.bound_leaders()) {
        if (place != standings_.finder() && (place != standings_.prover() || !wants_proof()) &&
            (left() > std::max(standings_.need(place), least) || !runner_->best().bound()))
            standings_.attempt(place, slice(left()));
    }
}

void Race::finals() {
    prove_surely(seconds_left() / 2);
    const double half = seconds_left() / 2;
    // On an instance too large for the heats, the solution comes first.
    const Place finder = standings_.finder();
    const bool early = standings_.untried(finder) && finder != standings_.prover();
    if (early) {
        const Places others = standings_.bound_leaders();
        search(std::ranges::count(others, finder) == std::ssize(others) ? 2 * half : half);
    }
    standings_.attempt(guarantor(), slice(budget_ / 10));
    bound(early || !finder ? 0 : half);
    const auto spare = [&] { return end_ && seconds_left() > budget_ / 10; };
    // Before a proof, a better solution is worth only a little time.
    if (!early || spare()) search(wants_proof() && standings_.prover() ? half / 2 : seconds_left());
    if (spare() && !control_->wants_proof)
        standings_.attempt(standings_.prover(), slice(seconds_left()));
}

/// Where a proof is wanted, or there is no answer yet: whatever applies, until it ends.
void Race::prove_at_length() {
    while (!runner_->finished() &&
           (wants_proof() || !runner_->ran() || (end_ && !runner_->best().value()))) {
        Place place = standings_.sure_proof(10 * linear_seconds(), true);
        if (!place) place = standings_.sure_proof(hopeless_seconds);
        if (!place || standings_.route(*place).blind) place = standings_.prover();
        if (!place) place = standings_.sure_proof(HUGE_VAL, true);
        if (!place && !runner_->ran()) place = standings_.another();
        if (!place || standings_.attempt(place, *control_)) return;
        standings_.retire(*place);
    }
}

void Race::run() {
    prove_directly();
    int earlier = 0;
    while (finder_share * last_heat * budget_ / std::pow(growth, earlier + 1) > least_seconds)
        ++earlier;
    const bool contested = std::ranges::count(runner_->routes().open, false, &Candidate::blind) > 1;
    for (; contested && earlier >= 0 && !runner_->finished(); --earlier)
        heat(last_heat * budget_ / std::pow(growth, earlier), earlier == 0);
    finals();
    prove_at_length();
}

}  // namespace reductio::internal
