#include "reductio/run/solve.hpp"

#include <cmath>
#include <mutex>

#include "reductio/run/internal/incumbent.hpp"
#include "reductio/run/internal/options.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio {
namespace {

/// Passes on only what improves, one call at a time.
class ProgressFilter {
public:
    ProgressFilter(Sense sense, const Options<AnyInstance>& options, Clock::time_point start)
        : sense_{sense}, options_{&options}, start_{start} {}

    void operator()(const std::optional<AnyValue>& value, const std::optional<AnyValue>& bound) {
        const std::scoped_lock lock{mutex_};
        const bool found =
            value && (!best_.value || internal::better(sense_, *value, *best_.value));
        const bool proved =
            bound && (!best_.bound || internal::better(sense_, *best_.bound, *bound));
        if (found) best_.value = value;
        if (proved) best_.bound = bound;
        best_.seconds = internal::seconds_since(start_);
        if (found || proved) options_->progress(best_);
    }

private:
    Sense sense_;
    const Options<AnyInstance>* options_;
    Clock::time_point start_;
    std::mutex mutex_;
    Progress<AnyInstance> best_;
};

Status status_of(ProblemType problem, const Answer<AnyInstance>& answer, bool complete) {
    const Sense sense = problem.sense();
    if (!answer.value) {
        if (!complete) return Status::unknown;
        return sense == Sense::decide ? Status::no : Status::infeasible;
    }
    if (sense == Sense::decide) return Status::yes;
    if (problem.optimal_within() > 0 && std::isinf(answer.value->real())) return Status::unbounded;
    return internal::meets(problem, *answer.value, answer.bound) ? Status::optimal
                                                                 : Status::feasible;
}

}  // namespace

Control internal::control_of(const Options<AnyInstance>& options) {
    if (options.threads < 0) throw InvalidArgument{"the number of threads must not be negative"};
    if (!std::isfinite(options.epsilon) || options.epsilon <= 0) {
        throw InvalidArgument{"epsilon must be a positive number"};
    }
    Control control{
        .stop = options.stop,
        .threads = options.threads == 0 ? available_cores() : options.threads,
        .seed = options.seed,
        .epsilon = options.epsilon,
        .effort = options.exact || options.time_limit ? Effort::unlimited : Effort::standard,
        .checked = options.checked};
    if (options.time_limit) {
        const double seconds = options.time_limit->count();
        if (std::isnan(seconds) || seconds < 0) {
            throw InvalidArgument{"the time limit must not be negative"};
        }
        // Thirty years: a longer limit would overflow the clock.
        const std::chrono::duration<double> limit{std::min(seconds, 1e9)};
        control.deadline = Clock::now() + std::chrono::duration_cast<Clock::duration>(limit);
    }
    control.wants_proof = options.exact;
    return control;
}

std::string_view to_string(Status status) {
    switch (status) {
        case Status::optimal: return "optimal";
        case Status::feasible: return "feasible";
        case Status::infeasible: return "infeasible";
        case Status::yes: return "yes";
        case Status::no: return "no";
        case Status::unbounded: return "unbounded";
        case Status::unknown: break;
    }
    return "unknown";
}

Answer<AnyInstance> solve(const AnyInstance& instance, const AnySolver& solver,
                          const Options<AnyInstance>& options) {
    const auto start = Clock::now();
    const Sense sense = instance.type().sense();
    if (options.start && !instance.feasible(*options.start)) {
        throw InvalidSolution{"the start solution is infeasible"};
    }
    Context<AnyInstance> context{internal::control_of(options), options.start};
    ProgressFilter filter{sense, options, start};
    if (options.progress) context.listener = std::ref(filter);

    internal::Incumbent incumbent{instance, context};
    incumbent.run(solver, context);
    Outcome<AnyInstance> outcome = incumbent.outcome();

    Answer<AnyInstance> answer{.solution = std::move(outcome.solution),
                               .value = std::nullopt,
                               .bound = sense == Sense::decide ? std::nullopt : outcome.bound,
                               .guarantee = outcome.guarantee,
                               .certificate = std::move(outcome.certificate),
                               .trace = std::move(outcome.trace),
                               .claimed_bound = outcome.claimed_bound};
    if (answer.solution) answer.value = instance.evaluate(*answer.solution);
    answer.status = status_of(instance.type(), answer, outcome.complete);
    answer.seconds = internal::seconds_since(start);
    return answer;
}

}  // namespace reductio
