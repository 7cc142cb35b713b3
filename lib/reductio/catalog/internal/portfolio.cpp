#include "reductio/catalog/internal/portfolio.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/catalog/internal/presolve.hpp"

namespace reductio::internal {
namespace {

/// A gap above this share of the value is more than a good forecast promises.
constexpr double wide_gap = 0.15;
/// A full run may make up for a trial that left this many times the best gap.
constexpr double near_gap = 2;
/// The share of a contested stage that goes to its first round.
constexpr double first_round = 0.25;
/// A search of this quality in both solution and bound often settles an instance alone.
constexpr double good_search = 0.8;
/// A spare stage needs this share of the time to be left.
constexpr double least_spare = 0.1;

}  // namespace

std::optional<Guarantee> proven_ratio(const AnyInstance& instance,
                                      const Outcome<AnyInstance>& outcome) {
    const Sense sense = instance.type().sense();
    if (sense == Sense::decide || !outcome.solution || !outcome.bound) return std::nullopt;
    const AnyValue value = instance.evaluate(*outcome.solution);
    if (value == *outcome.bound) return Guarantee{};
    if (value.real() <= 0 || outcome.bound->real() <= 0) return std::nullopt;
    // Five decimals, and the next ones out if the quotient has no more, which covers its rounding.
    constexpr long double unit = 1e5;
    constexpr long double margin = 1e-12L;
    const long double ratio = unit * value.real() / outcome.bound->real();
    const long double rounded = sense == Sense::minimize ? std::ceil(ratio * (1 + margin))
                                                         : std::floor(ratio * (1 - margin));
    if (rounded <= 0) return std::nullopt;
    return Guarantee{static_cast<double>(rounded / unit)};
}

Portfolio::Portfolio(const Network& network, const AnyInstance& instance,
                     const Context<AnyInstance>& context)
    : network_{&network},
      instance_{&instance},
      context_{&context},
      sense_{instance.type().sense()},
      incumbent_{instance, context} {}

void Portfolio::take(Routes routes) {
    routes_ = std::move(routes);
    seconds_ = context_->seconds_left();
    // The search builds at little effort.
    release_all_but({});
}

void Portfolio::prove_within(double seconds, Routes routes) {
    std::erase_if(routes.open,
                  [&](const Candidate& route) { return route.forecast.seconds > seconds; });
    take(std::move(routes));
    run_stage(Timetable{routes_, sense_, *context_}.quick_proof());
}

void Portfolio::search_first(Routes routes) {
    take(std::move(routes));
    const Timetable schedule{routes_, sense_, *context_};
    const Stage search = schedule.first_search();
    if (search.candidates.empty() || !schedule.quick_proof().candidates.empty()) return;
    const Forecast& forecast = routes_.open[search.candidates.front()].forecast;
    if (forecast.exact || std::min(forecast.solution_quality, forecast.bound_quality) < good_search)
        return;
    run_stage(search);
    searched_ = ran_;
}

void Portfolio::follow(Routes routes) {
    take(std::move(routes));
    const Timetable schedule{routes_, sense_, *context_};
    run_stage(schedule.quick_proof());
    if (finished()) return;
    if (!searched_) run_stage(schedule.first_search());
    for (const Stage& stage : schedule.opening()) run_stage(stage);
    if (finished()) return;
    const Findings findings = try_out(schedule.rivals(doubted()));
    // Where all that was planned declines, the next plan is made of what is left.
    for (bool again = true; again;) {
        const auto declined = std::ranges::count(routes_.open, true, &Candidate::declined);
        for (const Stage& stage : schedule.closing(findings)) run_stage(stage);
        again = !ran_ && std::ranges::count(routes_.open, true, &Candidate::declined) > declined;
    }
}

void Portfolio::run_stage(const Stage& stage) {
    if (stage.spare && context_->seconds_left() < least_spare * seconds_) return;
    Control control = context_->share(stage.share);
    control.effort = stage.effort;
    if (stage.challengers.empty()) {
        run_first(stage.role, stage.candidates, control);
    } else {
        contest(stage, control);
    }
}

void Portfolio::run_first(Role role, const Places& candidates, const Control& control) {
    for (const std::size_t place : candidates) {
        if (finished() || (ran_ && control.stopped())) return;
        if (routes_.open[place].declined) continue;
        if (!worth_running(role, place, control) || attempt(role, place, control)) return;
    }
}

/// A first round for the favourite and each challenger, and the rest for those that gain in it.
void Portfolio::contest(const Stage& stage, const Control& control) {
    Places field{stage.candidates.front()};
    field.insert(field.end(), stage.challengers.begin(), stage.challengers.end());
    const auto share_of = [&](const Control& whole, std::size_t left) {
        return whole.share(1 / static_cast<double>(left));
    };
    Control round = control.effort == Effort::unlimited ? control.share(first_round) : control;
    if (!control.fills_time()) round.effort = std::min(control.effort, Effort::standard);
    Places gainers;
    for (std::size_t i = 0; i < field.size() && !finished(); ++i) {
        if (!worth_running(stage.role, field[i], round)) continue;
        const auto gain = attempt(stage.role, field[i], share_of(round, field.size() - i));
        if (gain && gain->solution) gainers.push_back(field[i]);
    }
    if (control.effort != Effort::unlimited) return;

    if (stage.role == Role::proof) {
        // Half a proof is worth nothing, so one takes all.
        std::ranges::stable_sort(field, [&](auto a, auto b) { return proves_more(a, b); });
        field.insert(field.end(), stage.candidates.begin(), stage.candidates.end());
        run_first(stage.role, field, control);
        return;
    }
    if (gainers.empty()) gainers = field;
    for (std::size_t i = 0; i < gainers.size(); ++i)
        run_first(stage.role, {gainers[i]}, share_of(control, gainers.size() - i));
    // A search that has an end leaves its time to the others.
    for (const std::size_t place : field) {
        if (control.deadline && control.seconds_left() > least_spare * seconds_)
            run_first(stage.role, {place}, control);
    }
}

Findings Portfolio::try_out(const Places& rivals) {
    Findings findings;
    for (const std::size_t place : rivals) {
        if (finished()) return findings;
        Control brief = context_->share(Timetable::trial_share(rivals.size()));
        brief.effort = context_->fills_time() ? Effort::standard : Effort::quick;
        brief.grace = {};
        const auto gain = attempt(Role::solution, place, brief);
        if (gain && gain->solution) findings.finder = place;
        if (gain && gain->bound && !routes_.open[place].forecast.exact) findings.bounder = place;
    }
    // Among equal bounds the better forecast stands.
    for (std::size_t place = 0; place < routes_.open.size(); ++place) {
        const Candidate& route = routes_.open[place];
        if (!route.forecast.exact || !route.ran || route.blind) continue;
        const auto& best = findings.prover;
        if (!best || proves_more(place, *best) ||
            (!proves_more(*best, place) &&
             route.forecast.seconds < routes_.open[*best].forecast.seconds)) {
            findings.prover = place;
        }
    }
    if (!findings.prover) return findings;
    const auto& own = routes_.open[*findings.prover].bound;
    if (sense_ == Sense::decide) return {.finder = findings.finder};
    findings.prover_leads = own == incumbent_.bound() || !incumbent_.value();
    const auto gap = gap_to(own);
    findings.prover_near =
        findings.prover_leads || !gap || *gap <= near_gap * *gap_to(incumbent_.bound());
    return findings;
}

bool Portfolio::proves_more(std::size_t a, std::size_t b) const {
    const auto& one = routes_.open[a].bound;
    const auto& other = routes_.open[b].bound;
    return one && (!other || better(sense_, *other, *one));
}

std::optional<long double> Portfolio::gap_to(const std::optional<AnyValue>& bound) const {
    if (!bound || !incumbent_.value()) return std::nullopt;
    return std::abs(bound->real() - incumbent_.value()->real());
}

bool Portfolio::doubted() const {
    if (sense_ == Sense::decide) return false;
    const auto gap = gap_to(incumbent_.bound());
    return !gap || *gap > wide_gap * std::abs(incumbent_.value()->real());
}

bool Portfolio::worth_running(Role role, std::size_t place, const Control& control) const {
    const Candidate& route = routes_.open[place];
    const Prefix& prefix = routes_.prefix_of(place);
    if (!ran_) return true;
    if (prefix.tightness >= 1 && !prefix.reduced && prefix.seconds > control.seconds_left())
        return false;
    // An exact solver would only repeat itself.
    if (route.forecast.exact && control.effort != Effort::unlimited && route.ran >= control.effort)
        return false;
    if (role != Role::guarantee) return true;
    const auto known = proven_ratio(*instance_, incumbent_.outcome());
    return !known || stronger(sense_, *route.forecast.guarantee, *known);
}

std::optional<Portfolio::Gain> Portfolio::attempt(Role role, std::size_t place,
                                                  const Control& control) {
    Candidate& route = routes_.open[place];
    const auto links = routes_.links_to(route.prefix);
    route.declined = route.declined || std::ranges::any_of(links, [&](std::size_t link) {
                         return routes_.prefixes[link].declined;
                     });
    if (route.declined) return std::nullopt;
    // Targets outlive a route that declines, since the next one often begins alike.
    release_all_but(links);

    const RunOnInstance plain = [&](const auto& target, const auto& own) {
        return route.solver->run(target, own);
    };
    // A presolve of the last instance can spare a search most of its work.
    const RunOnInstance presolving = [&](const auto& target, const auto& own) {
        return presolve_and_run(*network_, target, own, plain);
    };
    const bool presolves = !links.empty() && (role == Role::proof || role == Role::solution);
    const auto value = incumbent_.value();
    const auto bound = incumbent_.bound();
    try {
        incumbent_.run(
            [&](const Context<AnyInstance>& context) {
                auto outcome =
                    run_links(links, *instance_, context, presolves ? presolving : plain);
                if (outcome.bound && (!route.bound || better(sense_, *route.bound, *outcome.bound)))
                    route.bound = outcome.bound;
                return outcome;
            },
            control);
    } catch (const NotApplicable& refusal) {
        if (refusal_.empty()) refusal_ = refusal.what();
        // A step that ran out of its share may do with a larger one.
        route.declined = !control.stopped() || context_->stopped();
        return std::nullopt;
    }
    release_all_but({});
    ran_ = true;
    // A deadline may have cut the run short of its effort.
    route.ran =
        std::max(route.ran, std::optional{control.stopped() ? Effort::quick : control.effort});
    return Gain{value != incumbent_.value(), bound != incumbent_.bound()};
}

Outcome<AnyInstance> Portfolio::run_links(std::span<const std::size_t> links,
                                          const AnyInstance& instance,
                                          const Context<AnyInstance>& context,
                                          const RunOnInstance& last) {
    if (links.empty()) return last(instance, context);
    Prefix& link = routes_.prefixes[links.front()];
    try {
        if (!link.reduced) build(link, instance, context);
    } catch (const NotApplicable&) {
        link.declined = !context.stopped();
        throw;
    }
    return solve_through(Access::first(link.arc->step), Clock::now() - link.took, instance,
                         *link.reduced, context, [&](const Context<AnyInstance>& inner) {
                             return run_links(links.subspan(1), link.reduced->target(), inner,
                                              last);
                         });
}

void Portfolio::release_all_but(std::span<const std::size_t> links) {
    for (std::size_t index = 0; index < routes_.prefixes.size(); ++index) {
        Prefix& prefix = routes_.prefixes[index];
        if (!prefix.lasting && std::ranges::find(links, index) == links.end())
            prefix.reduced.reset();
    }
}

}  // namespace reductio::internal
