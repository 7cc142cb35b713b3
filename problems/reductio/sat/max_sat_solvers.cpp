#include "reductio/sat/max_sat_solvers.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "reductio/sat/internal/core_search.hpp"
#include "reductio/sat/internal/repairs.hpp"
#include "reductio/sat/internal/settle_early.hpp"
#include "reductio/sat/internal/weighting_walk.hpp"
#include "reductio/search/parallel.hpp"
#include "reductio/search/rounds.hpp"

namespace reductio {
namespace {

using internal::CostClauses;
using internal::WeightingWalk;

/// Work is counted in visits to a clause.
constexpr double seconds_per_visit = 5e-9;

/// Visits are slower in a formula that misses the cache.
double standard_work(const Shape& shape) {
    return std::min((3e8 / std::min(3.0, 1 + (shape.entries / 5e5))) + (20 * shape.entries),
                    10 * shape.entries * (10 + (shape.items * shape.items / 4)));
}

bool mostly_soft(const MaxSat& instance) {
    return instance.soft().entries().size() > instance.hard().entries().size();
}

Outcome<MaxSat> outcome_of(const WeightingWalk& walk, const CostClauses& clauses, Value bound) {
    Outcome<MaxSat> outcome{.complete = bound == walk.best_cost()};
    if (walk.has_best()) outcome.solution = walk.best();
    if (bound < clauses.beyond) outcome.bound = bound;
    return outcome;
}

/// Walks side by side in rounds. The first gives part of its time to `Repairs`.
class Searchers {
public:
    Searchers(const MaxSat& instance, const CostClauses& clauses, const Context<MaxSat>& context)
        : clauses_{&clauses},
          context_{&context},
          anneals_{mostly_soft(instance)},
          bound_{clauses.certain} {
        for (std::size_t stream = 0; stream < walk_count(context); ++stream) {
            if (stream > 0 && !internal::has_time_to_index(clauses.clauses, context.share(0.1)))
                break;
            walks_.emplace_back(clauses, stream == 0 ? context.start : std::nullopt,
                                Rng{context.seed, stream});
        }
    }

    Outcome<MaxSat> run(const Shape& shape) {
        // Annealing gains by long runs. A walk loses nothing by a pause.
        Rounds rounds{*context_,
                      {.standard = standard_work(shape),
                       .first = 100 + (20 * shape.entries),
                       .longest = anneals_ ? HUGE_VAL : 2e7 + (10 * shape.entries)}};
        for (std::optional<double> work; !announce() && (work = rounds.next());) {
            const int threads = *work * seconds_per_visit > 1e-3 ? context_->threads : 1;
            parallel_for(walks_.size(), threads, [&](std::size_t i) { advance(i, *work); });
        }
        return outcome_of(best(), *clauses_, bound_);
    }

private:
    [[nodiscard]] const WeightingWalk& best() const {
        return *std::ranges::min_element(walks_, {}, &WeightingWalk::best_cost);
    }

    /// Returns whether the search is over.
    [[nodiscard]] bool announce() const {
        if (best().has_best()) context_->found(best().best_cost());
        return best().best_cost() == bound_ || context_->stopped();
    }

    void advance(std::size_t index, double work) {
        WeightingWalk& walk = walks_[index];
        const Value before = walk.best_cost();
        const bool repairs = index == 0 && clauses_->hard > 0;
        const double flips = work * (repairs ? 1 - repair_share_ : 1);
        const double annealing = !anneals_ ? 0 : clauses_->hard == 0 ? 0.95 : 0.5;
        if (anneals_) walk.anneal(annealing * flips, *context_);
        walk.walk((1 - annealing) * flips, *context_);
        if (repairs && walk.best_cost() == before)
            repair(walk, repair_share_ * work * seconds_per_visit);
    }

    void repair(WeightingWalk& walk, double seconds) {
        if (!repairs_) repairs_.emplace(*clauses_, *context_);
        const Value before = walk.best_cost();
        if (!walk.has_best()) {
            internal::Verdict verdict = repairs_->find_first(seconds);
            if (verdict.refuted()) bound_ = clauses_->beyond;
            if (verdict.model) walk.reset(std::move(*verdict.model));
        } else if (auto better = repairs_->improve(walk.best(), seconds)) {
            walk.reset(std::move(*better));
        }
        const bool pays = walk.best_cost() < before || !walk.has_best();
        repair_share_ = std::clamp(repair_share_ * (pays ? 3 : 0.8), 0.05, 0.8);
    }

    const CostClauses* clauses_;
    const Context<MaxSat>* context_;
    bool anneals_;
    Value bound_;
    std::vector<WeightingWalk> walks_;
    std::optional<internal::Repairs> repairs_;
    double repair_share_ = 0.1;
};

}  // namespace

Outcome<MaxSat> CoreGuidedMaxSat::run(const MaxSat& instance,
                                      const Context<MaxSat>& context) const {
    if (auto early = internal::settle_early(*this, instance, context)) return std::move(*early);
    const CostClauses clauses{instance};
    if (clauses.refuted) return {.complete = true};
    // A good solution hardens soft clauses, and spares the last refutations.
    WeightingWalk walk{clauses, context.start, Rng{context.seed}};
    const auto improve = [&] {
        walk.walk(20 * instance.shape().entries, context.share(0.1));
        if (walk.has_best()) context.found(walk.best_cost());
        return walk.best_cost();
    };
    const auto offer = [&](Assignment model) {
        if (instance.evaluate(model) < walk.best_cost()) walk.reset(std::move(model));
        return improve();
    };
    const auto proved = [&](Value bound) {
        if (bound < clauses.beyond) context.proved(bound);
    };
    const Value bound = internal::search_cores(clauses, context, improve(), offer, proved);
    return outcome_of(walk, clauses, bound);
}

Outcome<MaxSat> LocalSearch<MaxSat>::run(const MaxSat& instance,
                                         const Context<MaxSat>& context) const {
    if (auto early = internal::settle_early(*this, instance, context)) return std::move(*early);
    const CostClauses clauses{instance};
    if (clauses.refuted) return {.complete = true};
    return Searchers{instance, clauses, context}.run(instance.shape());
}

}  // namespace reductio
