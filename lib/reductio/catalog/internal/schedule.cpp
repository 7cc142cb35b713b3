#include "reductio/catalog/internal/schedule.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "reductio/run/internal/incumbent.hpp"

namespace reductio::internal {
namespace {

using Places = std::vector<std::size_t>;

class Scheduler {
public:
    Scheduler(const std::vector<Route>& routes, Sense sense, const Shape& shape,
              const Control& control)
        : routes_{&routes},
          sense_{sense},
          size_{shape.entries + shape.items},
          timed_{control.fills_time()},
          proving_{control.effort == Effort::unlimited &&
                   (control.wants_proof || !control.deadline)},
          effort_{control.effort},
          fixed_{std::min(effort_, Effort::standard)},
          // Fixed work is a few seconds on everyday input, and grows linearly beyond it.
          budget_{timed_ ? control.seconds_left()
                         : std::min(control.seconds_left(), 4 + 2e-6 * size_)} {}

    std::vector<Stage> run() {
        // Polynomial exact chains count as quick at any size, if the limit leaves room for them.
        // A large yes/no instance goes to the search first: see `add_decision`.
        const double per_entry = sense_ == Sense::decide ? 0 : 2e-5;
        const double quick = std::min(0.3 + per_entry * size_, timed_ ? budget_ / 2 : HUGE_VAL);
        const Places quick_proofs = exact_within(quick);
        add(Role::proof, quick_proofs, fixed_, 0.6);

        const Places searches = best_searches();
        add(Role::solution, searches, Effort::quick, 0.1);
        const bool provable = !exact_within(HUGE_VAL).empty();
        if (provable && sense_ == Sense::decide) {
            add_decision(searches, quick_proofs.empty());
        } else if (provable && proving_) {
            add_proof(searches);
        } else {
            add_portfolio(searches, quick_proofs.empty());
        }
        // Whatever applies is better than no answer.
        if (stages_.empty())
            add(Role::solution, ranked(always, &Forecast::seconds, std::less{}), effort_, 1);
        return stages_;
    }

private:
    static bool always(const Forecast& /*forecast*/) { return true; }

    /// A search finds the witness of a large, loose instance long before an exact solver does.
    void add_decision(const Places& searches, bool proof_untried) {
        if (effort_ != Effort::quick) add(Role::solution, searches, fixed_, 0.15);
        if (proof_untried || effort_ == Effort::unlimited) {
            add(Role::proof, exact_within(HUGE_VAL), effort_, searches.empty() ? 1 : 0.7);
        }
        if (timed_) add(Role::solution, searches, Effort::unlimited, 1);
    }

    void add_proof(const Places& searches) {
        // Exact searches prune by the best solution, and a bound that meets it spares them.
        if (exact_within(1).empty()) {
            add(Role::bound, best_bounds(searches), Effort::standard, 0.15);
            add(Role::solution, searches, Effort::standard, 0.15);
        }
        const bool hopeless = timed_ && exact_within(1e4 * budget_).empty() && !searches.empty();
        add(Role::proof, exact_within(HUGE_VAL), Effort::unlimited, hopeless ? 0.5 : 1);
        add(Role::solution, searches, Effort::unlimited, 1);
    }

    void add_portfolio(const Places& searches, bool proof_untried) {
        const Places bounds = best_bounds(searches);
        add(Role::bound, bounds, effort_, 0.4);
        add(Role::guarantee, best_guarantees(bounds), fixed_, 0.1);
        if (timed_) {
            const Places proofs = exact_within(searches.empty() ? HUGE_VAL : 5 * budget_);
            if (!proofs.empty()) add(Role::solution, searches, Effort::standard, 0.15);
            add(Role::proof, proofs, Effort::unlimited, searches.empty() ? 1 : 0.6);
            add(Role::solution, searches, Effort::unlimited, 1);
            return;
        }
        if (effort_ != Effort::quick) add(Role::solution, searches, fixed_, 0.7);
        if (proof_untried)
            add(Role::proof, exact_within(searches.empty() ? HUGE_VAL : budget_ / 2), fixed_, 1);
    }

    void add(Role role, const Places& candidates, Effort effort, double share) {
        if (!candidates.empty()) stages_.push_back({role, candidates, effort, share});
    }

    [[nodiscard]] const Forecast& forecast(std::size_t place) const {
        return (*routes_)[place].forecast;
    }

    template <class Wanted, class Key, class Before>
    [[nodiscard]] Places ranked(const Wanted& wanted, const Key& key, const Before& before) const {
        Places places;
        for (std::size_t place = 0; place < routes_->size(); ++place) {
            if (wanted(forecast(place))) places.push_back(place);
        }
        std::ranges::stable_sort(
            places, before, [&](std::size_t place) { return std::invoke(key, forecast(place)); });
        return places;
    }

    [[nodiscard]] Places exact_within(double seconds) const {
        return ranked([&](const Forecast& f) { return f.exact && f.seconds <= seconds; },
                      &Forecast::seconds, std::less{});
    }

    /// A step under a deadline scales its work down, so a forecast above the budget still fits.
    [[nodiscard]] bool affordable(const Forecast& forecast) const {
        return forecast.seconds <= (timed_ ? 4 * budget_ : budget_);
    }

    [[nodiscard]] Places best_searches() const {
        constexpr double stops_at_any_time = 0.8;
        return ranked(
            [&](const Forecast& f) {
                return f.solution_quality >= stops_at_any_time ||
                       (f.solution_quality > 0 && affordable(f));
            },
            &Forecast::solution_quality, std::greater{});
    }

    /// Those that should beat the bound that the search proves by the way.
    [[nodiscard]] Places best_bounds(const Places& searches) const {
        const double known = searches.empty() ? 0 : forecast(searches.front()).bound_quality;
        const auto useful = [&](const Forecast& f) { return !f.exact && f.bound_quality > known; };
        Places places = ranked([&](const Forecast& f) { return useful(f) && affordable(f); },
                               &Forecast::bound_quality, std::greater{});
        // An answer with no bound at all is worth little, so then the cheapest one is run anyway.
        return places.empty() && known == 0 ? ranked(useful, &Forecast::seconds, std::less{})
                                            : places;
    }

    /// Those that are cheap and should promise more than the chain that is run for the bound.
    [[nodiscard]] Places best_guarantees(const Places& bounds) const {
        const auto known = bounds.empty() ? std::nullopt : forecast(bounds.front()).guarantee;
        return ranked(
            [&](const Forecast& f) {
                return !f.exact && f.guarantee && f.seconds <= budget_ / 10 &&
                       (!known || stronger(sense_, *f.guarantee, *known));
            },
            [](const Forecast& f) { return *f.guarantee; },
            [&](const Guarantee& a, const Guarantee& b) { return stronger(sense_, a, b); });
    }

    const std::vector<Route>* routes_;
    Sense sense_;
    double size_;
    bool timed_;
    bool proving_;
    Effort effort_;
    Effort fixed_;
    double budget_;
    std::vector<Stage> stages_;
};

}  // namespace

std::vector<Stage> schedule(const std::vector<Route>& routes, Sense sense, const Shape& shape,
                            const Control& control) {
    return Scheduler{routes, sense, shape, control}.run();
}

}  // namespace reductio::internal
