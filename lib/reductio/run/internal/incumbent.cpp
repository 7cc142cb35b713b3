#include "reductio/run/internal/incumbent.hpp"

#include <algorithm>
#include <mutex>
#include <stop_token>
#include <utility>

namespace reductio::internal {
namespace {

void tighten(Sense sense, std::optional<AnyValue>& bound, const std::optional<AnyValue>& other) {
    if (other && (!bound || better(sense, *bound, *other))) bound = other;
}

}  // namespace

bool stronger(Sense sense, const Guarantee& a, const Guarantee& b) {
    if (a.in_expectation != b.in_expectation) return b.in_expectation;
    return sense == Sense::minimize ? a.ratio < b.ratio : a.ratio > b.ratio;
}

void add_spent(std::vector<Spent>& all, const Spent& more) {
    auto known = std::ranges::find(all, more.chain, &Spent::chain);
    if (known == all.end()) known = all.insert(all.end(), {more.chain});
    known->runs += more.runs;
    known->seconds += more.seconds;
}

Incumbent::Incumbent(const AnyInstance& instance, const Context<AnyInstance>& context)
    : instance_{&instance}, context_{&context}, sense_{instance.type().sense()} {
    if (context.start) value_ = solution_value(instance, *context.start);
    if (value_) {
        best_.solution = context.start;
        best_.trace.solution = {{"start", std::string{instance.type().name()}, instance.shape()}};
    }
}

void Incumbent::run(const AnySolver& solver, const Control& control) {
    run([&](const Context<AnyInstance>& context) { return solver.run(*instance_, context); },
        control);
}

void Incumbent::run(const Run& run, const Control& control) {
    std::stop_source met;
    const std::stop_callback relay{control.stop, [&met] { met.request_stop(); }};
    std::mutex mutex;
    auto value = value_;
    auto bound = best_.bound;

    Context<AnyInstance> context{control, best_.solution};
    context.stop = met.get_token();
    context.listener = [&](const std::optional<AnyValue>& found,
                           const std::optional<AnyValue>& proved) {
        const std::scoped_lock lock{mutex};
        if (found && (!value || better(sense_, *found, *value))) value = found;
        if (proved && (!bound || better(sense_, *bound, *proved))) bound = proved;
        // A solver that closes the gap all by itself is left to finish, and to state its guarantee.
        if (best_.bound && value == best_.bound) met.request_stop();
        if (solution_run_ > 0 && value_ && bound == value_) met.request_stop();
        if (context_->listener) context_->listener(found, proved);
    };
    merge(run(context));
    if (context_->listener) context_->listener(value_, best_.bound);
}

void Incumbent::merge(Outcome<AnyInstance> outcome) {
    ++runs_;
    for (const Spent& spent : outcome.trace.spent) add_spent(best_.trace.spent, spent);
    const bool own_bound = outcome.trace.bound.empty();
    if (outcome.bound && (!best_.bound || better(sense_, *best_.bound, *outcome.bound))) {
        best_.bound = outcome.bound;
        best_.certificate = std::move(outcome.certificate);
        best_.trace.bound = own_bound ? outcome.trace.solution : outcome.trace.bound;
        bound_run_ = own_bound ? runs_ : -runs_;
    }
    tighten(sense_, best_.claimed_bound, outcome.claimed_bound);
    if (outcome.solution) {
        const AnyValue value = instance_->evaluate(*outcome.solution);
        // On a tie the start solution gives way, so that the answer names a chain that ran.
        if (!value_ || better(sense_, value, *value_) || (solution_run_ == 0 && value == *value_)) {
            value_ = value;
            best_.solution = std::move(outcome.solution);
            best_.trace.solution = std::move(outcome.trace.solution);
            solution_run_ = runs_;
        }
    } else if (!best_.solution) {
        best_.trace.solution = std::move(outcome.trace.solution);
        solution_run_ = runs_;
    }
    if (value_ && instance_->type().optimal_within() > 0) {
        // Proofs are about the exact constraints, and this solution may use their tolerance.
        if (outcome.complete && !outcome.bound) best_.bound = outcome.bound = value_;
        if (best_.bound && better(sense_, *value_, *best_.bound)) best_.bound = value_;
    }
    if (outcome.complete && !outcome.bound && value_) {
        throw Unsound{"a solver", Claim::optimality, "it rules out a solution that another found"};
    }
    if (outcome.complete && !outcome.bound) best_.certificate = std::move(outcome.certificate);
    best_.complete = best_.complete || outcome.complete;
    if (outcome.guarantee &&
        (!best_.guarantee || stronger(sense_, *outcome.guarantee, *best_.guarantee))) {
        best_.guarantee = outcome.guarantee;
    }
    if (value_ && best_.bound && better(sense_, *value_, *best_.bound)) {
        const auto& steps = best_.trace.bound;
        throw Unsound{steps.empty() ? "a solver" : steps.back().name, Claim::bound,
                      "a solution of value " + value_->to_cpp() + " beats the bound " +
                          best_.bound->to_cpp()};
    }
}

bool Incumbent::settled() const {
    return best_.complete ||
           (value_ && (sense_ == Sense::decide || meets(instance_->type(), *value_, best_.bound)));
}

Outcome<AnyInstance> Incumbent::outcome() const {
    Outcome<AnyInstance> outcome = best_;
    if (bound_run_ == solution_run_) outcome.trace.bound.clear();
    if (value_ && outcome.claimed_bound && better(sense_, *value_, *outcome.claimed_bound))
        outcome.claimed_bound.reset();
    return outcome;
}

}  // namespace reductio::internal
