#include "reductio/scheduling/branch_and_bound.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/scheduling/internal/pair_selection.hpp"
#include "reductio/scheduling/internal/sum_branch.hpp"
#include "reductio/scheduling/local_search.hpp"
#include "reductio/search/best_first.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio {
namespace {

using namespace internal;

constexpr double most_jobs = 400;
constexpr double most_entries = 1e6;
constexpr double most_pairs = 3e7;

class SumTree {
public:
    SumTree(const Sm2& instance, const Context<Sm2>& context)
        : instance_{&instance}, context_{&context}, open_{instance, context, 150'000'000} {}

    Outcome<Sm2> run(Assignment start, Value known) {
        open_.offer(std::move(start));
        const Shape shape = instance_->shape();
        const PairLimits all{.widest = instance_->scenarios().rows().widest(),
                             .pairs = most_pairs,
                             .edges = HUGE_VAL,
                             .factorization = HUGE_VAL,
                             .step_work = 40 * shape.entries + 10 * shape.items * shape.items};
        PairSelection selection = select_pairs(instance_->scenarios(), 2, all, *context_);
        jobs_ = std::move(selection.jobs);
        SumBranch root{std::move(selection.model)};
        root.bound = std::max(root.bound, known);
        work_ = root.tighten(*open_.value(), *context_);
        settle(std::move(root));
        // Without a deadline the size of a batch must not depend on the threads.
        return open_.search_in_batches(
            context_->deadline ? 2 * context_->threads : 8,
            [&](const std::vector<SumBranch>& parents) { expand(parents); },
            [&] { return work_ < proof_work(*context_, 3e9); });
    }

private:
    /// Takes a branch's solution, and keeps the branch if it may hold a better one.
    void settle(SumBranch branch) {
        Assignment machines(instance_->scenarios().job_count());
        for (std::size_t v = 0; v < jobs_.size(); ++v) machines[jobs_[v]] = branch.sides[v];
        open_.offer(std::move(machines));
        // A model that has left out scenarios may have nothing to branch on.
        if (branch.model.groups().empty() || context_->stopped()) {
            open_.give_up(branch.bound);
        } else {
            open_.push(std::move(branch));
        }
    }

    void expand(const std::vector<SumBranch>& parents) {
        std::vector<std::optional<SumBranch>> children(2 * parents.size());
        std::vector<double> works(children.size());
        parallel_for(children.size(), jobs_.size() > 12 ? context_->threads : 1,
                     [&](std::size_t i) {
                         Tie tie = parents[i / 2].open_pair();
                         if (i % 2 == 0) tie.opposed = !tie.opposed;
                         children[i] = parents[i / 2].child(tie);
                         works[i] = children[i]->tighten(*open_.value(), *context_);
                     });
        for (std::size_t i = 0; i < children.size(); ++i) {
            work_ += works[i];
            settle(std::move(*children[i]));
        }
    }

    const Sm2* instance_;
    const Context<Sm2>* context_;
    BestFirst<Sm2, SumBranch> open_;
    /// The job of each vertex.
    std::vector<int> jobs_;
    /// In steps of about a nanosecond.
    double work_ = 0;
};

}  // namespace

Refusal BranchAndBound<Sm2>::refusal(const Shape& shape) const {
    if (shape.items <= most_jobs && shape.entries <= most_entries) return std::nullopt;
    return "it takes up to " + count_text(most_jobs) + " jobs and " + count_text(most_entries) +
           " job entries, and there are " + count_text(shape.items) + " and " +
           count_text(shape.entries);
}

Outcome<Sm2> BranchAndBound<Sm2>::run(const Sm2& instance, const Context<Sm2>& context) const {
    Context<Sm2> searching{context.share(0.2), context.start, context.listener};
    searching.effort = context.start ? Effort::quick : std::min(context.effort, Effort::standard);
    Outcome<Sm2> first = LocalSearch<Sm2>{}.run(instance, searching);
    if (instance.evaluate(*first.solution) == first.bound) {
        first.complete = true;
        return first;
    }
    return SumTree{instance, context}.run(std::move(*first.solution), *first.bound);
}

}  // namespace reductio
