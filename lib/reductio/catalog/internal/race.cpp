#include "reductio/catalog/internal/race.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <utility>

namespace reductio::internal {
namespace {

/// The last heat's share of the budget. With the earlier ones, that leaves over a third each for
/// the value and the bound.
constexpr double last_heat = 0.25;
constexpr double growth = 8;
/// The leading prover's and the finder's shares of a heat. The challengers split the rest.
constexpr double prover_share = 0.43;
constexpr double finder_share = 0.14;
/// What a run takes before it can show anything: by itself, and for each item and entry.
constexpr double least_seconds = 2e-4;
constexpr double setup_per_entry = 3e-7;
constexpr std::size_t most_challengers = 6;
/// A gap above this share of the value is wide, and a run that closes less of it is slow.
constexpr double wide = 0.15;

Clock::time_point after(double seconds) {
    return Clock::now() +
           std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>{seconds});
}

long double between(const AnyValue& a, const AnyValue& b) { return std::abs(a.real() - b.real()); }

}  // namespace

Race::Race(Runner& runner, const Control& control, Sense sense)
    : runner_{&runner},
      control_{&control},
      sense_{sense},
      size_{size_of(runner.routes().prefixes.front().estimate.target)},
      standard_{1.5 + (5e-7 * size_)},
      budget_{std::min(3 * standard_ * control.scale(), control.seconds_left())},
      records_(runner.routes().open.size()) {
    if (!control.fills_time()) return;
    budget_ = control.wants_proof ? std::min(budget_, control.seconds_left() / 2)
                                  : control.seconds_left();
    end_ = std::min(*control.deadline, after(budget_));
}

const Candidate& Race::route(std::size_t place) const { return runner_->routes().open[place]; }

double Race::seconds_left() const {
    if (!end_) return budget_;
    return std::max(0.0, std::chrono::duration<double>{*end_ - Clock::now()}.count());
}

double Race::linear_seconds() const { return 3e-4 + (1e-5 * size_); }

Control Race::slice(double seconds) const {
    Control control = *control_;
    if (end_) {
        control.deadline = std::min(*end_, after(seconds));
        return control;
    }
    control.effort = std::min(control.effort, Effort::standard);
    return control.part(std::min(1.0, seconds / standard_ / control.scale()));
}

/// A chain that cannot be written in time is left out, since writing cannot be stopped.
bool Race::open(std::size_t place) const {
    return !records_[place].over && !runner_->blocked(route(place)) &&
           runner_->build_seconds(route(place)) <= control_->seconds_left() + 0.15;
}

/// It ends in the time that it states, and more would not help it.
bool Race::one_pass(std::size_t place) const {
    const Candidate& own = route(place);
    const bool relaxes = runner_->routes().prefixes[own.prefix].loose;
    return std::isfinite(own.forecast.seconds) && !own.proves() &&
           (relaxes || !(own.searches() || own.bounds()));
}

double Race::need(std::size_t place) const {
    const Candidate& own = route(place);
    const double size = size_of(runner_->routes().prefixes[own.prefix].estimate.target);
    return least_seconds + runner_->build_seconds(own) +
           (one_pass(place) ? own.forecast.seconds : setup_per_entry * size);
}

/// Whether it leaves at most twice the best gap, as far as that is known.
bool Race::near(const AnyValue& bound) const {
    const Incumbent& best = runner_->best();
    return !best.value() ||
           between(*best.value(), bound) <= 2 * between(*best.value(), *best.bound());
}

template <class Wanted>
Race::Place Race::nearest(const Wanted& wanted) const {
    Place gamble;
    for (std::size_t place = 0; place < records_.size(); ++place) {
        if (route(place).blind || !wanted(place) || !open(place)) continue;
        if (!route(place).gambles || records_[place].runs > 0) return place;
        if (!gamble) gamble = place;
    }
    return gamble;
}

template <class Wanted>
Race::Place Race::best_bound(const Wanted& wanted) const {
    Place best = nearest(wanted);
    for (std::size_t place = 0; best && place < records_.size(); ++place) {
        const auto& own = records_[place].best.bound;
        const auto& lead = records_[*best].best.bound;
        if (own && (!lead || better(sense_, *lead, *own)) && wanted(place) && open(place))
            best = place;
    }
    return best;
}

Race::Place Race::sure_proof(double seconds) const {
    Place best;
    for (std::size_t place = 0; place < records_.size(); ++place) {
        const Candidate& own = route(place);
        const double total = own.forecast.seconds + runner_->build_seconds(own);
        if (!own.proves() || own.gambles || records_[place].runs > 0 || !(total < seconds) ||
            !open(place))
            continue;
        best = place;
        seconds = total;
    }
    return best;
}

/// Short runs favour quick starters, so a search must be clearly ahead to displace a nearer one.
Race::Place Race::finder() const {
    const auto searches = [&](std::size_t place) { return route(place).searches(); };
    const Place first = nearest(searches);
    std::optional<AnyValue> lead;
    const auto value_of = [&](std::size_t place) {
        // An exact solver only adds to the solution that it is given.
        const bool counts = place == first || (searches(place) && !route(place).proves());
        return counts && open(place) ? records_[place].best.value : std::nullopt;
    };
    for (std::size_t place = 0; place < records_.size(); ++place) {
        if (const auto own = value_of(place); own && (!lead || better(sense_, *own, *lead)))
            lead = own;
    }
    if (!lead || sense_ == Sense::decide || records_[*first].runs == 0) return first;
    long double margin = std::abs(lead->real()) / 100;
    if (const auto& bound = runner_->best().bound())
        margin = std::min(margin, between(*lead, *bound) / 10);
    return nearest([&](std::size_t place) {
        const auto own = value_of(place);
        return own && between(*own, *lead) <= margin;
    });
}

Race::Place Race::prover() const {
    return best_bound([&](std::size_t place) { return route(place).proves(); });
}

Race::Place Race::bounder() const {
    if (sense_ == Sense::decide) return std::nullopt;
    return best_bound([&](std::size_t place) {
        return route(place).bounds() && !route(place).proves() &&
               (!one_pass(place) || need(place) < budget_);
    });
}

/// The cheap route that promises most, if that is more than the bound proves.
Race::Place Race::guarantor() const {
    auto known = proven_ratio(sense_, runner_->best().value(), runner_->best().bound());
    Place best;
    for (std::size_t place = 0; place < records_.size(); ++place) {
        const auto& promise = route(place).forecast.guarantee;
        if (!promise || route(place).proves() || route(place).gambles || !open(place) ||
            need(place) + route(place).forecast.seconds > budget_ / 10 ||
            (known && !stronger(sense_, *promise, *known)))
            continue;
        best = place;
        known = promise;
    }
    return best;
}

/// The nearest that can start in an equal share of `seconds`. Each strike counts as a problem that
/// a route passes by, and two put it out, unless it is the nearest of its kind.
std::vector<std::size_t> Race::challengers(double seconds, bool last) const {
    const std::array leaders{finder(), prover()};
    const std::array seeds{nearest([&](std::size_t place) { return route(place).searches(); }),
                           nearest([&](std::size_t place) { return route(place).proves(); }),
                           bounder()};
    std::vector<std::pair<int, std::size_t>> queue;
    for (std::size_t place = 0; place < records_.size(); ++place) {
        const Candidate& own = route(place);
        const bool first = own.silent || std::ranges::count(seeds, place) > 0;
        const int behind = first ? -1 : own.distance + records_[place].strikes;
        const bool for_bound = own.proves() || own.bounds();
        if (behind < 2 && (for_bound || own.searches()) && !own.blind && (last || !own.silent) &&
            std::ranges::count(leaders, place) == 0 && open(place))
            queue.emplace_back((2 * behind) + (for_bound ? 0 : 1), place);
    }
    std::ranges::sort(queue);
    std::vector<std::size_t> field;
    double greatest = 0;
    for (const auto& [behind, place] : queue) {
        const double most = std::max(greatest, need(place));
        if (field.size() == most_challengers ||
            most * static_cast<double>(field.size() + 1) > seconds)
            continue;
        greatest = most;
        field.push_back(place);
    }
    return field;
}

std::vector<std::size_t> Race::rivals() const {
    return challengers((1 - prover_share - finder_share) * last_heat * budget_, true);
}

/// Returns whether the route has run.
bool Race::attempt(Place place, const Control& control, bool fresh) {
    if (!place || runner_->finished()) return false;
    Record& record = records_[*place];
    const Incumbent& best = runner_->best();
    const auto before = best.value();
    const auto result = runner_->run(route(*place), control, fresh);
    // A route that declines under a short deadline may do with a longer one.
    record.over = result ? one_pass(*place) && !control.stopped()
                         : route(*place).gambles || control.deadline == control_->deadline ||
                               ++record.strikes > 1;
    if (!result) return false;
    ++record.runs;
    auto& [value, bound] = record.best;
    if (result->value && (!value || better(sense_, *result->value, *value))) value = result->value;
    const bool proved = result->bound && (!bound || better(sense_, *bound, *result->bound));
    record.fast = proved && bound && best.value() &&
                  between(*bound, *result->bound) > wide * between(*bound, *best.value());
    if (proved) bound = result->bound;
    const Candidate& own = route(*place);
    record.gained = own.proves() || own.bounds() ? proved && near(*bound) : before != best.value();
    return true;
}

/// Other routes keep some time, in case the stated one was wrong.
void Race::prove_surely(double seconds) {
    while (const Place place = runner_->finished() ? std::nullopt : sure_proof(seconds)) {
        const bool alone = !nearest([&](std::size_t other) { return other != *place; });
        if (end_ && !alone && route(*place).forecast.seconds > seconds_left()) return;
        if (attempt(place, alone ? *control_ : slice(0.6 * seconds_left()))) return;
        records_[*place].over = true;
    }
}

void Race::prove_directly() { prove_surely(linear_seconds()); }

/// A special case seldom outlives a long way or a large growth, and each try costs the building.
void Race::try_special_cases(double seconds) {
    for (std::size_t place = 0; place < records_.size(); ++place) {
        const Candidate& own = route(place);
        if (own.gambles && own.proves() && own.distance < 2 && open(place) &&
            own.forecast.seconds < 10 * linear_seconds() &&
            runner_->routes().prefixes[own.prefix].written < 1e4 + (15 * size_) &&
            runner_->build_seconds(own) < seconds) {
            attempt(place, slice(seconds_left() / 2));
            records_[place].over = true;
        }
    }
}

void Race::trial(std::size_t place, double seconds, bool fresh) {
    const bool fair = seconds >= 5 * need(place);
    Control control = slice(seconds);
    control.grace = {};
    if (attempt(place, control, fresh) && fair && !records_[place].gained)
        ++records_[place].strikes;
}

void Race::heat(double seconds, bool last) {
    const auto lead = [&](Place place, double share) {
        if (place && 2 * need(*place) <= share * seconds && (last || !route(*place).silent))
            trial(*place, share * seconds, false);
    };
    const auto due = end_ ? after(seconds) : Clock::time_point::max();
    try_special_cases(finder_share * seconds);
    // Exact searches prune by a first solution, and a quick search settles many an instance.
    const bool searched = finder() && records_[*finder()].runs > 0;
    if (!searched && finder() != prover()) lead(finder(), finder_share);
    prove_surely(prover_share * seconds);
    const Place proving = prover();
    lead(proving, prover_share);
    if (searched && finder() != proving) lead(finder(), finder_share);

    const double pool = (1 - prover_share - finder_share) * seconds;
    const auto field = challengers(pool, last);
    for (const std::size_t place : field) {
        if (end_ && Clock::now() > due) return;
        // A search starts afresh, so that its value is its own.
        const Candidate& own = route(place);
        if (open(place))
            trial(place,
                  std::clamp(pool / static_cast<double>(field.size()), 0.0,
                             std::max(need(place), finder_share * seconds)),
                  own.searches() && !own.proves() && !own.silent);
    }
}

/// The routes that get the finals' half for the bound.
std::vector<std::size_t> Race::for_the_bound() const {
    const Incumbent& best = runner_->best();
    const auto leads = [&](Place place) {
        return place && records_[*place].runs > 0 && records_[*place].best.bound == best.bound();
    };
    const auto untried = [&](Place place) { return place && records_[*place].runs == 0; };
    const auto sure = [&](Place place) {
        return untried(place) && route(*place).gambles ? std::nullopt : place;
    };
    const Place proving = sure(prover());
    const Place bounding = sure(bounder());
    const bool proves = untried(proving) ? route(*proving).distance == 0 || !bounding
                                         : proving && (leads(proving) || records_[*proving].gained);
    // Of two that are untried, a chain made for bounds does more, unless it is a distant
    // relaxation.
    const auto promising = [&](const Candidate& own) {
        const bool loose = runner_->routes().prefixes[own.prefix].loose;
        return !proving || own.distance == 0 || (untried(proving) && !loose && own.distance < 2);
    };
    const bool bounds = untried(bounding)
                            ? promising(route(*bounding))
                            : bounding && !leads(proving) &&
                                  (records_[*bounding].gained || (leads(bounding) && !proves));
    std::vector<std::size_t> field;
    if (bounds) field.push_back(*bounding);
    if (proves) field.push_back(*proving);
    return field;
}

/// Where a wide gap closes slowly, two more routes have a share, since many a bound shows nothing
/// until it is nearly done.
std::vector<std::size_t> Race::second_chances(const std::vector<std::size_t>& leaders) const {
    const Incumbent& best = runner_->best();
    const bool narrow =
        best.value() && best.bound() &&
        between(*best.value(), *best.bound()) <= wide * std::abs(best.value()->real());
    if (sense_ == Sense::decide || narrow || std::ranges::any_of(leaders, [&](std::size_t place) {
            return records_[place].fast || records_[place].runs == 0;
        }))
        return {};
    std::vector<std::size_t> field;
    for (std::size_t place = 0; place < records_.size() && field.size() < 2; ++place) {
        const Candidate& own = route(place);
        const Record& record = records_[place];
        if ((own.proves() || own.bounds()) && !own.blind && own.distance < 2 && open(place) &&
            need(place) < budget_ / 20 && (record.runs == 0 || record.best.bound != best.bound()) &&
            std::ranges::count(leaders, place) == 0)
            field.push_back(place);
    }
    return field;
}

/// Routes may decline, and then the next is asked.
void Race::search(double seconds) {
    while (const Place place = runner_->finished() ? std::nullopt : finder()) {
        // It will run without a limit anyway.
        if (place == prover() && control_->effort == Effort::unlimited && !end_) return;
        if (attempt(place, slice(seconds))) return;
        records_[*place].over = true;
    }
}

/// Leaves `kept` seconds of a time limit. With fixed work, each leader has a standard run.
void Race::bound(double kept) {
    const auto left = [&] { return end_ ? seconds_left() - kept : standard_ * control_->scale(); };
    const double least = left() / 5;
    const auto leaders = for_the_bound();
    const auto others = second_chances(leaders);
    for (std::size_t turn = 0; turn < others.size(); ++turn)
        attempt(others[turn], slice(left() / static_cast<double>(end_ ? 3 - turn : 3)));
    for (const std::size_t place : others.empty() ? leaders : for_the_bound()) {
        const double seconds = left();
        if (place != finder() &&
            (seconds > std::max(need(place), least) || !runner_->best().bound()))
            attempt(place, slice(seconds));
    }
}

void Race::finals() {
    prove_surely(seconds_left() / 2);
    const double half = seconds_left() / 2;
    // On an instance too large for the heats, the solution comes first.
    const bool early = finder() && finder() != prover() && records_[*finder()].runs == 0;
    if (early) search(for_the_bound().empty() ? 2 * half : half);
    attempt(guarantor(), slice(budget_ / 10));
    bound(early || !finder() ? 0 : half);
    const auto spare = [&] { return end_ && seconds_left() > budget_ / 10; };
    if (!early || spare()) search(seconds_left());
    if (spare() && !control_->wants_proof) attempt(prover(), slice(seconds_left()));
}

/// Where a proof is wanted, or nothing has run: whatever applies, until it ends.
void Race::prove_at_length() {
    const bool wanted =
        control_->effort == Effort::unlimited && (control_->wants_proof || !control_->deadline);
    while (!runner_->finished() && (wanted || !runner_->ran())) {
        Place place = sure_proof(hopeless_seconds);
        if (!place || (route(*place).blind && prover())) place = prover();
        if (!place) place = sure_proof(HUGE_VAL);
        if (!place && !runner_->ran()) place = nearest([](std::size_t) { return true; });
        if (!place || attempt(place, *control_)) return;
        records_[*place].over = true;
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
