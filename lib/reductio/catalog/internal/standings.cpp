#include "reductio/catalog/internal/standings.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace reductio::internal {
namespace {

/// What a solver takes to read one item or entry before it can begin.
constexpr double setup_per_entry = 3e-7;
constexpr std::size_t most_challengers = 6;
/// A gap above this share of the value is wide, and a run that closes less of it is slow.
constexpr double wide = 0.15;

long double between(const AnyValue& a, const AnyValue& b) { return std::abs(a.real() - b.real()); }

}  // namespace

Standings::Standings(Runner& runner, const Control& control, Sense sense)
    : runner_{&runner}, control_{&control}, sense_{sense}, records_(runner.routes().open.size()) {}

bool Standings::attempt(Place place, const Control& control, bool fresh) {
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

void Standings::judge(std::size_t place) {
    if (!records_[place].gained) ++records_[place].strikes;
}

/// A chain that cannot be written in time is left out, since writing cannot be stopped.
bool Standings::open(std::size_t place) const {
    return !records_[place].over && !runner_->blocked(route(place)) &&
           runner_->build_seconds(route(place)) <= control_->seconds_left() + 0.15;
}

bool Standings::loose(std::size_t place) const {
    return runner_->routes().prefixes[route(place).prefix].loose;
}

/// It ends in the time that it states, and more would not help it.
bool Standings::one_pass(std::size_t place) const {
    const Candidate& own = route(place);

    return std::isfinite(own.forecast.seconds) && !own.proves() &&
           (loose(place) || !(own.searches() || own.bounds()));
}

double Standings::need(std::size_t place) const {
    const Candidate& own = route(place);
    const double size = size_of(runner_->routes().prefixes[own.prefix].estimate.target);
    return least_seconds + runner_->build_seconds(own) +
           (one_pass(place) ? own.forecast.seconds : setup_per_entry * size);
}

/// Whether it leaves at most twice the best gap, as far as that is known.
bool Standings::near(const AnyValue& bound) const {
    const Incumbent& best = runner_->best();
    return !best.value() ||
           between(*best.value(), bound) <= 2 * between(*best.value(), *best.bound());
}

template <class Wanted>
Place Standings::nearest(const Wanted& wanted) const {
    Place gamble;
    for (std::size_t place = 0; place < records_.size(); ++place) {
        if (route(place).blind || !wanted(place) || !open(place)) continue;
        if (!route(place).gambles || records_[place].runs > 0) return place;
        if (!gamble) gamble = place;
    }
    return gamble;
}

template <class Wanted>
Place Standings::best_bound(const Wanted& wanted) const {
    Place best = nearest(wanted);
    for (std::size_t place = 0; best && place < records_.size(); ++place) {
        const auto& own = records_[place].best.bound;
        const auto& lead = records_[*best].best.bound;
        if (own && (!lead || better(sense_, *lead, *own)) && wanted(place) && open(place))
            best = place;
    }
    return best;
}

Place Standings::another(Place place) const {
    return nearest([&](std::size_t other) { return other != place; });
}

Place Standings::sure_proof(double seconds, bool again) const {
    Place best;
    for (std::size_t place = 0; place < records_.size(); ++place) {
        const Candidate& own = route(place);
        const double total = own.forecast.seconds + runner_->build_seconds(own);
        if (own.proves() && (untried(place) ? !own.gambles : again) &&
            (best ? total < seconds : total <= seconds) && open(place)) {
            best = place;
            seconds = total;
        }
    }
    return best;
}

/// Short runs favour quick starters, so a search must be clearly ahead to displace a nearer one.
Place Standings::finder() const {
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

Place Standings::prover() const {
    return best_bound([&](std::size_t place) { return route(place).proves(); });
}

Place Standings::bounder() const {
    if (sense_ == Sense::decide) return std::nullopt;
    return best_bound([&](std::size_t place) {
        return route(place).bounds() && !route(place).proves() &&
               (!one_pass(place) ||
                route(place).forecast.seconds < std::min(10.0, control_->seconds_left()));
    });
}

Place Standings::guarantor(double seconds) const {
    auto known = proven_ratio(sense_, runner_->best().value(), runner_->best().bound());
    Place best;
    for (std::size_t place = 0; place < records_.size(); ++place) {
        const auto& promise = route(place).forecast.guarantee;
        if (!promise || route(place).proves() || route(place).gambles || !open(place) ||
            std::max(need(place), route(place).forecast.seconds) > seconds ||
            (known && !stronger(sense_, *promise, *known)))
            continue;
        best = place;
        known = promise;
    }
    return best;
}

/// The nearest that can start in their shares. Each strike counts as a problem that
/// a route passes by, and two put it out, unless it is the nearest of its kind.
Places Standings::challengers(double seconds, bool last) const {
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
    Places field;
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

Places Standings::bound_leaders() const {
    const auto leads = [&](Place place) {
        return place && !untried(place) && records_[*place].best.bound == runner_->best().bound();
    };
    const auto sure = [&](Place place) {
        return untried(place) && route(*place).gambles ? std::nullopt : place;
    };
    const Place proving = sure(prover());
    const Place bounding = sure(bounder());
    const bool served = finder() && route(*finder()).proves();
    const bool proves = untried(proving) ? !served && (route(*proving).distance == 0 || !bounding)
                                         : proving && (leads(proving) || records_[*proving].gained);
    bool bounds = false;
    if (untried(bounding)) {
        // Untried, a chain made for bounds does more, unless it is a distant relaxation.
        const int distance = route(*bounding).distance;
        bounds =
            !proving || distance == 0 || (untried(proving) && distance < 2 && !loose(*bounding));
    } else if (bounding && !leads(proving)) {
        bounds = records_[*bounding].gained || (leads(bounding) && !proves);
    }
    Places field;
    if (bounds) field.push_back(*bounding);
    if (proves) field.push_back(*proving);
    return field;
}

Places Standings::second_chances(double seconds) const {
    const Places leaders = bound_leaders();
    const Incumbent& best = runner_->best();
    const bool narrow =
        best.value() && best.bound() &&
        between(*best.value(), *best.bound()) <= wide * std::abs(best.value()->real());
    if (sense_ == Sense::decide || narrow || std::ranges::any_of(leaders, [&](std::size_t place) {
            return records_[place].fast || records_[place].runs == 0;
        }))
        return {};
    Places field;
    for (std::size_t place = 0; place < records_.size() && field.size() < 2; ++place) {
        const Candidate& own = route(place);
        const Record& record = records_[place];
        if ((own.proves() || own.bounds()) && !own.blind && own.distance < 2 && open(place) &&
            need(place) < seconds && (record.runs == 0 || record.best.bound != best.bound()) &&
            std::ranges::count(leaders, place) == 0 && place != finder())
            field.push_back(place);
    }
    return field;
}

}  // namespace reductio::internal
