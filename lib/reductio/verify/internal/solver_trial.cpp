#include <cmath>
#include <mutex>
#include <stop_token>
#include <utility>

#include "reductio/any/internal/steps.hpp"
#include "reductio/verify/internal/survey.hpp"
#include "reductio/verify/internal/trial.hpp"

namespace reductio::internal {
namespace {

/// Holds the runs of one solver on one instance against its optimum.
class SolverTrial {
public:
    SolverTrial(const AnySolver& solver, const AnyInstance& instance, const VerifyOptions& options,
                Trial& trial)
        : solver_{&solver},
          instance_{&instance},
          options_{&options},
          trial_{&trial},
          sense_{instance.type().sense()},
          rng_{rng_for(instance, options)} {}

    void run() {
        const Context<AnyInstance> plain{{.seed = rng_.next(), .epsilon = options_->epsilon}};
        // A solver that declines does so here, before the instance is enumerated.
        const Run first = run_once(plain);
        known_ = survey(*instance_, options_->max_solutions, rng_);
        trial_->sampled = !known_.listed;
        trial_->solved_exactly = trial_->sampled && known_.exact;
        check(first, "");
        if (first.outcome.guarantee && first.outcome.guarantee->in_expectation) {
            check_mean(plain, first.outcome.guarantee->ratio);
        }

        // The other kinds of run take turns, which costs a third and still meets hundreds each.
        switch (rng_.below(3)) {
            case 0: repeat_on_two_threads(plain, first); break;
            case 1: run_from_start(plain); break;
            default: run_stopped(plain);
        }
    }

private:
    struct Run {
        Outcome<AnyInstance> outcome;
        std::optional<Valued> found;
        std::optional<AnyValue> announced_value;
        std::optional<AnyValue> announced_bound;
    };

    Run run_once(Context<AnyInstance> context, const std::function<void()>& on_progress = {}) {
        Run run;
        std::mutex mutex;
        context.listener = [&](const std::optional<AnyValue>& value,
                               const std::optional<AnyValue>& bound) {
            const std::scoped_lock lock{mutex};
            if (value && (!run.announced_value || better(sense_, *value, *run.announced_value))) {
                run.announced_value = value;
            }
            if (bound && (!run.announced_bound || better(sense_, *run.announced_bound, *bound))) {
                run.announced_bound = bound;
            }
            if (on_progress) on_progress();
        };
        run.outcome = solver_->run(*instance_, context);
        if (const auto& solution = run.outcome.solution) {
            run.found = Valued{*solution, instance_->evaluate(*solution)};
        }
        return run;
    }

    bool claims(Claim claim, bool testable) {
        trial_->made.insert(claim);
        if (testable) trial_->tested.insert(claim);
        return testable && known_.best;
    }

    void check(const Run& run, const std::string& when) {
        const auto& outcome = run.outcome;
        const auto fail = [&](Claim claim, const std::string& said) {
            trial_->note(Fault{
                claim, when + "it returns " +
                           (run.found ? solution_text(sense_, *run.found) : "no solution") +
                           " and " + said +
                           (known_.best ? ", while there is " + solution_text(sense_, *known_.best)
                                        : "")});
        };
        if (run.found) claims(Claim::feasibility, true);
        if (const auto& said = run.announced_value;
            said && (run.found ? better(sense_, *said, run.found->value)
                               : sense_ != Sense::decide || said->as<bool>())) {
            fail(Claim::feasibility, "has announced the value " + value_text(sense_, *said));
        }
        if (outcome.complete && claims(Claim::optimality, known_.exact) &&
            (!run.found || better(sense_, known_.best->value, run.found->value))) {
            fail(Claim::optimality, "calls its search complete");
        }
        for (const auto& bound : {outcome.bound, run.announced_bound}) {
            if (bound && claims(Claim::bound, known_.exact) &&
                better(sense_, known_.best->value, *bound)) {
                fail(Claim::bound, "claims the bound " + value_text(sense_, *bound));
            }
        }
        if (outcome.guarantee && !outcome.guarantee->in_expectation &&
            claims(Claim::ratio, has_ratio()) &&
            !within_ratio(sense_, run.found->value.real(), known_.best->value.real(),
                          outcome.guarantee->ratio)) {
            fail(Claim::ratio, "promises " + std::to_string(outcome.guarantee->ratio));
        }
    }

    [[nodiscard]] bool has_ratio() const {
        return known_.exact && known_.best && !std::isnan(known_.best->value.real());
    }

    /// Draws more seeds while the mean looks too poor, and fails only beyond five standard errors:
    /// a promise that is exactly tight then passes on millions of instances.
    void check_mean(Context<AnyInstance> context, double ratio) {
        if (!claims(Claim::ratio, has_ratio())) return;
        constexpr int fewest_seeds = 16;
        constexpr int most_seeds = 1024;
        const long double optimum = known_.best->value.real();
        const long double towards_optimum = sense_ == Sense::minimize ? -1 : 1;
        long double mean = 0;
        long double squares = 0;
        for (int seeds = 1, next_look = fewest_seeds; seeds <= most_seeds; ++seeds) {
            context.seed = rng_.next();
            const auto solution = solver_->run(*instance_, context).solution;
            if (!solution) return;
            const long double value = instance_->evaluate(*solution).real();
            const long double step = value - mean;
            mean += step / seeds;
            squares += step * (value - mean);
            if (seeds < next_look) continue;
            const long double error = std::sqrt(squares / seeds / (seeds - 1));
            const long double doubt = seeds == most_seeds ? 5 : 0.5;
            if (within_ratio(sense_, mean + towards_optimum * doubt * error, optimum, ratio))
                return;
            next_look *= 4;
        }
        trial_->note(Fault{Claim::ratio, "it promises " + std::to_string(ratio) +
                                             " in expectation, but its mean over " +
                                             std::to_string(most_seeds) + " seeds is " +
                                             std::to_string(mean) + ", while there is " +
                                             solution_text(sense_, *known_.best)});
    }

    void repeat_on_two_threads(Context<AnyInstance> context, const Run& first) {
        context.threads = 2;
        const Run second = run_once(context);
        const auto text = [&](const Run& run) {
            return (run.found ? solution_text(sense_, *run.found) : "no solution") +
                   (run.outcome.bound ? " with the bound " + run.outcome.bound->to_cpp() : "");
        };
        claims(Claim::determinism, true);
        if (text(first) != text(second)) {
            trial_->note(Fault{Claim::determinism, "one seed gives " + text(first) +
                                                       ", and on two threads " + text(second)});
        }
    }

    void run_from_start(Context<AnyInstance> context) {
        if (known_.solutions.empty()) return;
        context.start = known_.solutions[rng_.below(known_.solutions.size())].solution;
        check(run_once(context), "from the start " + context.start->to_cpp() + " ");
    }

    /// Stops the solver before it begins, and then at its first announcement.
    void run_stopped(Context<AnyInstance> context) {
        for (const bool at_once : {true, false}) {
            std::stop_source stop;
            if (at_once) stop.request_stop();
            context.stop = stop.get_token();
            check(run_once(context, [&stop] { stop.request_stop(); }), "when stopped early ");
        }
    }

    const AnySolver* solver_;
    const AnyInstance* instance_;
    const VerifyOptions* options_;
    Trial* trial_;
    Sense sense_;
    Rng rng_;
    Survey known_;
};

}  // namespace

Trial try_step(const AnySolver& solver, const AnyInstance& instance, const VerifyOptions& options) {
    Trial trial{.tested = {Claim::no_exception}, .step = Access::last(solver).name};
    trial.guard([&] { SolverTrial{solver, instance, options, trial}.run(); });
    if (trial.broken() && Access::front(solver)) {
        // The solver is to blame only if the reductions before it are sound here.
        Trial front = try_step(*Access::front(solver), instance, options);
        if (front.broken()) return front;
    }
    return trial;
}

}  // namespace reductio::internal
