#include "reductio/run/internal/parts.hpp"

#include <algorithm>
#include <cmath>
#include <stop_token>
#include <utility>
#include <vector>

#include "reductio/run/internal/incumbent.hpp"

namespace reductio::internal {
namespace {

/// The combination of the values or bounds of the parts solved so far.
class Total {
public:
    Total(Sense sense, Combine combine) : sense_{sense}, combine_{combine} {}

    void add(const std::optional<AnyValue>& part) {
        if (!part) {
            missing_ = true;
        } else if (total_ && combine_ == Combine::sum) {
            total_ = AnyValue{checked_add(total_->as<Value>(), part->as<Value>())};
        } else if (!total_ || better(sense_, *total_, *part)) {
            total_ = part;
        }
    }

    /// A sum needs every part; the worst part is bounded by any.
    [[nodiscard]] std::optional<AnyValue> bound() const {
        return missing_ && combine_ == Combine::sum ? std::nullopt : total_;
    }

    [[nodiscard]] std::optional<AnyValue> value() const { return missing_ ? std::nullopt : total_; }

private:
    Sense sense_;
    Combine combine_;
    std::optional<AnyValue> total_;
    bool missing_ = false;
};

/// Solves the parts one by one, and gathers what they prove.
class Gatherer {
public:
    Gatherer(const AnyInstance& whole, Combine combine)
        : sense_{whole.type().sense()},
          combine_{combine},
          values_{sense_, combine},
          bounds_{sense_, combine} {}

    /// Only the last part can report progress, since the whole has no value before it.
    std::optional<AnySolution> solve(const AnyInstance& part, Context<AnyInstance> context,
                                     const RunOnInstance& run, bool last) {
        std::stop_source enough;
        const std::stop_callback relay{context.stop, [&enough] { enough.request_stop(); }};
        context.stop = enough.get_token();
        context.listener = [&, outer = context.listener](const std::optional<AnyValue>& value,
                                                         const std::optional<AnyValue>& bound) {
            if (value && hidden(*value)) enough.request_stop();
            if (!last || !outer) return;
            Total values = values_;
            Total bounds = bounds_;
            values.add(value);
            bounds.add(bound);
            outer(values.value(), bounds.bound());
        };
        Outcome<AnyInstance> outcome = run(part, context);
        std::optional<AnyValue> value;
        if (outcome.solution) value = part.evaluate(*outcome.solution);
        infeasible_ = infeasible_ || (outcome.complete && !value);
        weaken_guarantee(outcome, value);
        values_.add(value);
        bounds_.add(outcome.bound);
        for (const Spent& spent : outcome.trace.spent) add_spent(trace_.spent, spent);
        trace_.solution = std::move(outcome.trace.solution);
        trace_.bound = std::move(outcome.trace.bound);
        if (!outcome.complete && !(value && (value == outcome.bound || hidden(*value)))) ++open_;
        return std::move(outcome.solution);
    }

    [[nodiscard]] bool infeasible() const { return infeasible_; }
    /// The parts that were left with a gap, and so have used up their work.
    [[nodiscard]] double open() const { return open_; }

    /// The outcome of the whole, but for its solution. The trace is that of the largest part.
    [[nodiscard]] Outcome<AnyInstance> outcome() const {
        if (infeasible_) return {.complete = true, .trace = trace_};
        const bool exact = guarantee_ == Guarantee{};
        return {.bound = bounds_.bound(),
                .guarantee = values_.value() && (exact || !negative_) ? guarantee_ : std::nullopt,
                .trace = trace_};
    }

private:
    /// Whether a part of this value cannot be the worst, given the bounds of the others.
    [[nodiscard]] bool hidden(const AnyValue& value) const {
        const auto bound = bounds_.bound();
        return combine_ == Combine::worst && bound && !better(sense_, *bound, value);
    }

    void weaken_guarantee(const Outcome<AnyInstance>& part, const std::optional<AnyValue>& value) {
        if (!guarantee_ || (value && hidden(*value))) return;
        negative_ = negative_ || (value && value->as<Value>() < 0);
        // The mean of a maximum is not bounded by the means of its parts.
        if (!part.guarantee || (part.guarantee->in_expectation && combine_ == Combine::worst)) {
            guarantee_.reset();
            return;
        }
        guarantee_->in_expectation = guarantee_->in_expectation || part.guarantee->in_expectation;
        guarantee_->ratio = sense_ == Sense::minimize
                                ? std::max(guarantee_->ratio, part.guarantee->ratio)
                                : std::min(guarantee_->ratio, part.guarantee->ratio);
    }

    Sense sense_;
    Combine combine_;
    Total values_;
    Total bounds_;
    std::optional<Guarantee> guarantee_ = Guarantee{};
    Trace trace_;
    int open_ = 0;
    bool infeasible_ = false;
    /// Ratios do not add up over parts of both signs.
    bool negative_ = false;
};

/// For when the parts are too many for the time: a run on the whole, in which the parts that are
/// solved keep their solutions if those are better.
Outcome<AnyInstance> finish_whole(const AnyInstance& instance, const Split<AnyInstance>& split,
                                  std::vector<std::optional<AnySolution>> found,
                                  const Context<AnyInstance>& context, const RunOnInstance& run) {
    Outcome<AnyInstance> outcome = run(instance, context);
    if (!outcome.solution || !split.divide || outcome.complete) return outcome;
    std::vector<AnySolution> solutions = split.divide(*outcome.solution);
    for (std::size_t part = 0; part < found.size(); ++part) {
        const AnyInstance& own = split.parts[part];
        if (found[part] &&
            better(own.type().sense(), own.evaluate(*found[part]), own.evaluate(solutions[part])))
            solutions[part] = std::move(*found[part]);
    }
    outcome.solution = split.join(solutions);
    return outcome;
}

}  // namespace

Split<AnyInstance> split_of(const AnyInstance& instance) {
    const auto split = Access::table(instance).split;
    return split == nullptr ? Split<AnyInstance>{} : split(Access::data(instance));
}

Outcome<AnyInstance> solve_by_parts(const AnyInstance& instance,
                                    const Context<AnyInstance>& context, const RunOnInstance& run) {
    // Splitting cannot be stopped, so it needs time to spare.
    const Shape shape = instance.shape();
    if (context.stopped() || 1e-6 * (shape.items + shape.entries) > 0.01 + context.seconds_left())
        return run(instance, context);
    const Split<AnyInstance> split = split_of(instance);
    if (split.parts.size() < 2) return run(instance, context);

    std::vector<std::pair<double, std::size_t>> order;
    double total = 0;
    for (std::size_t part = 0; part < split.parts.size(); ++part) {
        order.emplace_back(split.parts[part].shape().entries + 1, part);
        total += order.back().first;
    }
    std::ranges::sort(order);

    std::vector<AnySolution> starts;
    if (context.start && split.divide) starts = split.divide(*context.start);
    std::vector<std::optional<AnySolution>> found(split.parts.size());
    Gatherer gatherer{instance, split.combine};
    // Deadlines follow one timetable, so time that a part leaves goes to the next. The head start
    // is for tiny parts, whose own share would be shorter than any run.
    constexpr double head_start = 0.05;
    constexpr std::size_t few = 100;
    const auto begin = Clock::now();
    const auto due = [&](double fraction) {
        return begin + std::chrono::duration_cast<Clock::duration>((*context.deadline - begin) *
                                                                   std::min(fraction, 1.0));
    };
    double reached = 0;
    std::size_t left = order.size();
    for (const auto& [size, part] : order) {
        reached += size;
        const double fraction = head_start + ((1 - head_start) * reached / total);
        if (left-- > few &&
            (context.stopped() || (context.deadline && Clock::now() > due(fraction + head_start))))
            return finish_whole(instance, split, std::move(found), context, run);
        // Fixed work goes by size too, once parts begin to use theirs up. It is linear in the
        // whole.
        Context<AnyInstance> own{
            context.part(std::max(size / std::min(total, 1e6), std::pow(1 + gatherer.open(), -2))),
            std::nullopt, context.listener};
        if (context.deadline) {
            own.deadline =
                std::min(*context.deadline,
                         std::max(due(fraction), Clock::now() + std::chrono::milliseconds{1}));
            own.grace = context.grace;
        }
        if (!starts.empty()) own.start = starts[part];
        found[part] = gatherer.solve(split.parts[part], own, run, part == order.back().second);
        if (gatherer.infeasible()) return gatherer.outcome();
    }

    Outcome<AnyInstance> outcome = gatherer.outcome();
    std::vector<AnySolution> solutions;
    for (auto& solution : found) {
        if (solution) solutions.push_back(std::move(*solution));
    }
    if (solutions.size() == found.size()) outcome.solution = split.join(solutions);
    return outcome;
}

}  // namespace reductio::internal
