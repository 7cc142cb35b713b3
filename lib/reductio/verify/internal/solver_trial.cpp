#include <cmath>
#include <condition_variable>
#include <mutex>
#include <stop_token>
#include <thread>
#include <utility>

#include "reductio/any/internal/steps.hpp"
#include "reductio/any/notation.hpp"
#include "reductio/verify/internal/ratios.hpp"
#include "reductio/verify/internal/trial.hpp"

namespace reductio::internal {
namespace {

/// Stops a solver that a large instance is too much for.
class Watchdog {
public:
    explicit Watchdog(std::chrono::seconds patience)
        : thread_{[source = source_, patience](const std::stop_token& dismissed) mutable {
              std::mutex mutex;
              std::unique_lock lock{mutex};
              std::condition_variable_any{}.wait_for(lock, dismissed, patience,
                                                     [] { return false; });
              if (!dismissed.stop_requested()) source.request_stop();
          }} {}

    [[nodiscard]] std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread thread_;
};

/// Holds the runs of one solver on one instance against its optimum.
class SolverTrial {
public:
    SolverTrial(const AnySolver& solver, const AnyInstance& instance, const Attempt& attempt,
                Trial& trial)
        : solver_{&solver},
          instance_{&instance},
          attempt_{&attempt},
          trial_{&trial},
          sense_{instance.type().sense()},
          rng_{attempt.seed, 2},
          known_{instance, rng_, trial.work} {}

    void run() {
        const bool large = attempt_->depth == Depth::large;
        Context<AnyInstance> plain{{.seed = attempt_->seed,
                                    .epsilon = attempt_->options->epsilon,
                                    .effort = large ? Effort::quick : Effort::standard}};
        std::optional<Watchdog> watchdog;
        if (large) plain.stop = watchdog.emplace(std::chrono::seconds{2}).token();
        // A solver that declines does so here, before the instance is enumerated.
        const Run first = run_once(plain);
        attempt_->begin(known_);
        // The search goes on from the solver's answer too, where a better one is easiest to find.
        if (first.found && !known_.exact()) known_.add(*first.found);
        attempt_->go_on(known_);
        attempt_->finish(known_);
        trial_->admit(known_);
        trial_->solved_exactly = trial_->sampled && known_.exact();
        if (sense_ == Sense::decide && (known_.exact() || first.found)) {
            trial_->answer = known_.best() || first.found;
        }
        check(first, "");
        if (known_.exact()) measure_strain(first);
        if (const auto& promise = first.outcome.guarantee; promise && promise->in_expectation) {
            if (trial_->claims(Claim::ratio, has_ratio() && !large)) {
                check_mean(plain, promise->ratio);
            }
        }

        // The other kinds of run take turns, which costs a third and still meets hundreds each.
        switch (rng_.below(3)) {
            case 0: repeat_on_two_threads(plain, first); break;
            case 1: run_from_start(plain); break;
            default: run_stopped(plain);
        }
        trial_->heavy = plain.stop.stop_requested();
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
        // A solver's work cannot be seen, so this is a guess that grows as most solvers' does.
        trial_->work += 2e3 * known_.cost() * static_cast<double>(known_.digits());
        if (const auto& solution = run.outcome.solution) {
            run.found = Valued{*solution, instance_->evaluate(*solution)};
        }
        return run;
    }

    /// Whether a known solution can refute a claim that takes the optimum to test.
    bool claims(Claim claim) {
        trial_->claims(claim, known_.exact());
        return known_.best().has_value();
    }

    void check(const Run& run, const std::string& when) {
        const auto& outcome = run.outcome;
        const auto fail = [&](Claim claim, const std::string& said) {
            trial_->note(Fault{
                claim,
                when + "it returns " +
                    (run.found ? solution_text(sense_, *run.found) : "no solution") + " and " +
                    said +
                    (known_.best() ? ", while there is " + solution_text(sense_, *known_.best())
                                   : "")});
        };
        if (run.found) trial_->claims(Claim::feasibility, true);
        if (const auto& said = run.announced_value;
            said && (run.found ? beats(*instance_, *said, run.found->value)
                               : sense_ != Sense::decide || said->as<bool>())) {
            fail(Claim::feasibility, "has announced the value " + value_text(sense_, *said));
        }
        if (outcome.complete && claims(Claim::optimality) &&
            (!run.found || beats(*instance_, known_.best()->value, run.found->value))) {
            fail(Claim::optimality, "calls its search complete");
        }
        for (const auto& bound : {outcome.bound, run.announced_bound}) {
            if (bound && claims(Claim::bound) && beats(*instance_, known_.best()->value, *bound)) {
                fail(Claim::bound, "claims the bound " + value_text(sense_, *bound));
            }
        }
        if (outcome.guarantee && !outcome.guarantee->in_expectation &&
            trial_->claims(Claim::ratio, has_ratio()) &&
            !meets_ratio(*instance_, run.found->value.real(), known_.best()->value,
                         outcome.guarantee->ratio)) {
            fail(Claim::ratio, "promises " + std::to_string(outcome.guarantee->ratio));
        }
    }

    /// A bound is under strain where the solver misses the optimum, and the bound lies near it.
    void measure_strain(const Run& run) {
        const auto& [solution, bound, complete, guarantee, certificate, trace, claimed] =
            run.outcome;
        if (complete || guarantee) trial_->press(Claim::optimality, known_.rarity());
        if (!has_ratio() || !run.found || sense_ == Sense::decide) return;
        const AnyValue& optimum = known_.best()->value;
        const auto ratio = ratio_of(sense_, run.found->value, optimum);
        if (ratio && guarantee && !guarantee->in_expectation)
            trial_->press({*ratio, guarantee->ratio});
        if (!bound || complete) return;
        const auto slack = static_cast<double>(std::abs(bound->real() - optimum.real()) /
                                               (1 + std::abs(optimum.real())));
        trial_->press(Claim::bound, (known_.rarity() + (run.found->value == optimum ? 0 : 1)) /
                                        (2 + (8 * slack)));
    }

    [[nodiscard]] bool has_ratio() const {
        return known_.exact() && known_.best() && !std::isnan(known_.best()->value.real());
    }

    void check_mean(Context<AnyInstance> context, double ratio) {
        long double sum = 0;
        int runs = 0;
        const auto next_value = [&]() -> std::optional<long double> {
            context.seed = rng_.next();
            const auto solution = solver_->run(*instance_, context).solution;
            if (!solution) return std::nullopt;
            const long double value = instance_->evaluate(*solution).real();
            trial_->work += 20 * known_.cost();
            sum += value;
            ++runs;
            return value;
        };
        const auto mean = poor_mean(sense_, next_value, [&](long double value) {
            return meets_ratio(*instance_, value, known_.best()->value, ratio);
        });
        while (runs < attempt_->seeds && next_value()) {
        }
        if (const long double optimum = known_.best()->value.real(); runs > 0 && optimum > 0)
            trial_->press({static_cast<double>(sum / runs / optimum), ratio, true});
        if (!mean) return;
        trial_->note(Fault{Claim::ratio, "it promises " + std::to_string(ratio) +
                                             " in expectation, but its mean over " +
                                             std::to_string(most_seeds) + " seeds is " +
                                             std::to_string(*mean) + ", while there is " +
                                             solution_text(sense_, *known_.best())});
    }

    void repeat_on_two_threads(Context<AnyInstance> context, const Run& first) {
        context.threads = 2;
        const Run second = run_once(context);
        const auto text = [&](const Run& run) {
            return (run.found ? solution_text(sense_, *run.found) : "no solution") +
                   (run.outcome.bound ? " with the bound " + run.outcome.bound->to_cpp() : "");
        };
        if (context.stop.stop_requested()) return;
        trial_->claims(Claim::determinism, true);
        if (text(first) != text(second)) {
            trial_->note(Fault{Claim::determinism, "one seed gives " + text(first) +
                                                       ", and on two threads " + text(second)});
        }
    }

    void run_from_start(Context<AnyInstance> context) {
        if (known_.solutions().empty()) return;
        context.start = known_.solutions()[rng_.below(known_.solutions().size())].solution;
        check(run_once(context), "from the start " + Notation::text(*context.start) + " ");
    }

    /// Stops the solver before it begins, and then at its first announcement.
    void run_stopped(Context<AnyInstance> context) {
        const std::stop_token outer = context.stop;
        for (const bool at_once : {true, false}) {
            std::stop_source stop;
            const std::stop_callback relay{outer, [&stop] { stop.request_stop(); }};
            if (at_once) stop.request_stop();
            context.stop = stop.get_token();
            check(run_once(context, [&stop] { stop.request_stop(); }), "when stopped early ");
        }
    }

    const AnySolver* solver_;
    const AnyInstance* instance_;
    const Attempt* attempt_;
    Trial* trial_;
    Sense sense_;
    Rng rng_;
    Survey known_;
};

}  // namespace

Trial try_step(const AnySolver& solver, const AnyInstance& instance, const Attempt& attempt) {
    Trial trial{.tested = {Claim::no_exception}, .step = Access::last(solver).name};
    trial.guard(attempt.depth, [&] { SolverTrial{solver, instance, attempt, trial}.run(); });
    if (trial.broken() && Access::front(solver)) {
        // The solver is to blame only if the reductions before it are sound here.
        Trial front = try_step(*Access::front(solver), instance, attempt);
        if (front.broken()) return front;
    }
    return trial;
}

}  // namespace reductio::internal
