#include "reductio/scheduling/branch_and_bound.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/internal/words.hpp"
#include "reductio/scheduling/internal/pair_selection.hpp"
#include "reductio/scheduling/internal/sum_branch.hpp"
#include "reductio/scheduling/local_search.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio {
namespace {

using namespace internal;

constexpr double most_jobs = 400;
constexpr double most_entries = 1e6;
constexpr double most_pairs = 3e7;

/// In steps of about a nanosecond.
double work_for(Effort effort) {
    if (effort == Effort::unlimited) return HUGE_VAL;
    return effort == Effort::quick ? 1.5e8 : 3e9;
}

class SumTree {
public:
    SumTree(const Sm2& instance, const Context<Sm2>& context, Assignment start)
        : instance_{&instance},
          context_{&context},
          best_{std::move(start)},
          value_{instance.evaluate(best_)} {}

    Outcome<Sm2> run(Value known) {
        const Shape shape = instance_->shape();
        const PairLimits all{.widest = instance_->scenarios().rows().widest(),
                             .pairs = most_pairs,
                             .edges = HUGE_VAL,
                             .factorization = HUGE_VAL,
                             .step_work = 40 * shape.entries + 10 * shape.items * shape.items};
        PairSelection selection = select_pairs(instance_->scenarios(), 2, all, *context_);
        jobs_ = std::move(selection.jobs);
        auto root = std::make_unique<SumBranch>(std::move(selection.model));
        root->bound = std::max(root->bound, known);
        work_ = root->tighten(value_, *context_);
        most_waiting_ = static_cast<std::size_t>(1.5e8 / (root->bytes() + 1));
        settle(std::move(root));

        const double budget = work_for(context_->effort);
        while (bound() < value_ && (!waiting_.empty() || !diving_.empty()) && work_ < budget &&
               !context_->stopped()) {
            expand();
            context_->proved(bound());
        }
        return {.solution = best_, .bound = bound(), .complete = bound() == value_};
    }

private:
    using Branch = std::unique_ptr<SumBranch>;

    [[nodiscard]] Value bound() const {
        Value least = std::min(value_, unresolved_);
        if (!waiting_.empty()) least = std::min(least, waiting_.begin()->first);
        for (const Branch& branch : diving_) least = std::min(least, branch->bound);
        return least;
    }

    /// Takes a branch's solution, and keeps the branch if it may hold a better one.
    void settle(Branch branch) {
        Assignment machines(best_.size());
        for (std::size_t v = 0; v < jobs_.size(); ++v) machines[jobs_[v]] = branch->sides[v];
        if (const Value value = instance_->evaluate(machines); value < value_) {
            value_ = value;
            best_ = std::move(machines);
            context_->found(value_);
        }
        if (branch->bound >= value_) return;
        if (branch->model.groups().empty() || context_->stopped()) {
            unresolved_ = std::min(unresolved_, branch->bound);
        } else if (waiting_.size() < most_waiting_) {
            waiting_.emplace(branch->bound, std::move(branch));
        } else {
            diving_.push_back(std::move(branch));
        }
    }

    void expand() {
        // Without a deadline the size of a round must not depend on the threads.
        const std::size_t round = context_->deadline ? 2 * context_->threads : 8;
        std::vector<Branch> parents;
        const bool dives = !diving_.empty();
        while (parents.size() < round && !(dives ? diving_.empty() : waiting_.empty())) {
            Branch next = dives ? std::move(diving_.back())
                                : std::move(waiting_.extract(waiting_.begin()).mapped());
            if (dives) diving_.pop_back();
            if (next->bound < value_) parents.push_back(std::move(next));
        }
        std::vector<Branch> children(2 * parents.size());
        std::vector<double> works(children.size());
        parallel_for(children.size(), jobs_.size() > 12 ? context_->threads : 1,
                     [&](std::size_t i) {
                         const SumBranch& parent = *parents[i / 2];
                         Tie tie = parent.open_pair();
                         if (i % 2 == 0) tie.opposed = !tie.opposed;
                         children[i] = std::make_unique<SumBranch>(parent.child(tie));
                         works[i] = children[i]->tighten(value_, *context_);
                     });
        for (std::size_t i = 0; i < children.size(); ++i) {
            work_ += works[i];
            settle(std::move(children[i]));
        }
    }

    const Sm2* instance_;
    const Context<Sm2>* context_;
    Assignment best_;
    Value value_;
    /// The job of each vertex.
    std::vector<int> jobs_;
    double work_ = 0;
    /// Open branches, by bound. Once they fill their memory, new ones are searched depth first.
    std::multimap<Value, Branch> waiting_;
    std::size_t most_waiting_ = 0;
    std::vector<Branch> diving_;
    /// The least bound of a branch that was given up: the run was stopped, or its model had left
    /// out scenarios.
    Value unresolved_ = max_total;
};

}  // namespace

Refusal BranchAndBound<Sm2>::refusal(const Shape& shape) const {
    if (shape.items <= most_jobs && shape.entries <= most_entries) return std::nullopt;
    return "it takes up to " + count_text(most_jobs) + " jobs and " + count_text(most_entries) +
           " job entries, and there are " + count_text(shape.items) + " and " +
           count_text(shape.entries);
}

Forecast BranchAndBound<Sm2>::forecast(const Shape& shape) const {
    // The relaxation is the weaker, and the tree the deeper, the larger the scenarios are.
    const double mean_size = shape.entries / std::max(shape.groups, 1.0);
    const double depth = shape.items * std::clamp(0.05 * (mean_size - 1), 0.0, 1.0);
    const double each = 5e-4 + 2e-6 * shape.entries + 6e-7 * shape.items * shape.items;
    return {.seconds = (10 + std::exp2(depth)) * each, .exact = true};
}

Outcome<Sm2> BranchAndBound<Sm2>::run(const Sm2& instance, const Context<Sm2>& context) const {
    Context<Sm2> searching{context.share(0.2), context.start, context.listener};
    searching.effort = context.start ? Effort::quick : std::min(context.effort, Effort::standard);
    Outcome<Sm2> first = LocalSearch<Sm2>{}.run(instance, searching);
    if (instance.evaluate(*first.solution) == first.bound) {
        first.complete = true;
        return first;
    }
    return SumTree{instance, context, std::move(*first.solution)}.run(*first.bound);
}

}  // namespace reductio
