#include "reductio/run/series.hpp"

#include <exception>
#include <numeric>

#include "reductio/any/internal/local_laws.hpp"

namespace reductio::detail {
namespace {

using namespace internal;

/// The share of the fixed work below which a series ends, once it has a solution.
constexpr double least_work = 0.06;

/// One series. It works on costs, which are values with the sign that makes less better.
class Series {
public:
    Series(const AnyInstance& instance, const Context<AnyInstance>& context,
           Outcome<AnyInstance> known)
        : instance_{&instance},
          context_{&context},
          sign_{instance.type().sense() == Sense::minimize ? 1 : -1},
          outcome_{.guarantee = known.guarantee, .certificate = std::move(known.certificate)} {
        if (known.bound) prove(cost_of(*known.bound));
        if (known.solution) offer(*known.solution);
        if (context.start) offer(*context.start);
    }

    Outcome<AnyInstance> run(const Question& question, const AnySolver& solver) && {
        std::exception_ptr declined;
        bool ran = false;
        double work = 1;
        for (auto limit = next(); limit && !context_->stopped(); limit = next()) {
            const bool last = best_ && *limit == *best_ - 1;
            try {
                Control control = context_->part(work * (last ? 1 : 0.5));
                control.deadline = context_->share(last ? 1 : 0.5).deadline;
                const auto answer = solver.run(question(sign_ * *limit), {control});
                // A question that is left open has used all its work, and another seldom half.
                work = answer.solution || answer.complete
                           ? std::max(0.8 * work, std::min(work, 0.25))
                           : work / 2;
                take(*limit, answer);
                ran = true;
                if (work < least_work && best_ && context_->effort != Effort::unlimited) break;
            } catch (const NotApplicable&) {
                declined = std::current_exception();
                open_from_ = *limit + 1;
            }
        }
        if (declined && !ran) std::rethrow_exception(declined);
        outcome_.complete = best_ && best_ == floor_;
        return std::move(outcome_);
    }

private:
    /// Limits stay within `max_total`, and so does what is computed with.
    [[nodiscard]] Value cost_of(const AnyValue& value) const {
        if (value.as<Value>() > 2 * (max_total - 1) || value.as<Value>() < -2 * (max_total - 1)) {
            throw Overflow{"a value is too large to ask about"};
        }
        return sign_ * value.as<Value>();
    }

    /// The middle of what is open or, while one end is unknown, ever longer strides from the other.
    std::optional<Value> next() {
        const Value low = std::max(open_from_.value_or(-max_total), -max_total);
        const Value high = best_ ? std::min(*best_ - 1, max_total) : max_total;
        if (low > high) return std::nullopt;
        if (open_from_ && best_) return std::midpoint(low, high);
        if (!open_from_ && !best_) return 0;
        const Value stride = std::exchange(stride_, std::min(2 * stride_ + 1, max_total));
        return std::clamp(best_ ? high - stride : low + stride, low, high);
    }

    void take(Value limit, const Outcome<AnyInstance>& answer) {
        if (answer.solution) {
            offer(*answer.solution);
            return;
        }
        open_from_ = limit + 1;
        if (!answer.complete) return;
        outcome_.certificate.reset();
        prove(limit + 1);
    }

    void offer(const AnySolution& solution) {
        const auto value = solution_value(*instance_, solution);
        if (!value || (best_ && cost_of(*value) >= *best_)) return;
        best_ = cost_of(*value);
        outcome_.solution = solution;
        context_->found(*value);
    }

    void prove(Value cost) {
        open_from_ = floor_ = cost;
        outcome_.bound = AnyValue{sign_ * cost};
        context_->proved(*outcome_.bound);
    }

    const AnyInstance* instance_;
    const Context<AnyInstance>* context_;
    Value sign_;
    Outcome<AnyInstance> outcome_;
    std::optional<Value> best_;
    /// No solution costs less.
    std::optional<Value> floor_;
    /// Every lower limit is ruled out, or is harder than one that was left open.
    std::optional<Value> open_from_;
    Value stride_ = 0;
};

}  // namespace

Outcome<AnyInstance> bisect(const AnyInstance& instance, const Context<AnyInstance>& context,
                            const Question& question, const AnySolver& solver,
                            Outcome<AnyInstance> known) {
    return Series{instance, context, std::move(known)}.run(question, solver);
}

}  // namespace reductio::detail
