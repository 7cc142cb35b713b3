#include "reductio/integer_program/internal/joint_search.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <utility>

#include "reductio/integer_program/internal/learning_search.hpp"
#include "reductio/integer_program/internal/neighbourhood_search.hpp"
#include "reductio/integer_program/internal/subgradient_bound.hpp"
#include "reductio/integer_program/internal/weighting_search.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio::internal::integer {
namespace {

/// The three searches beside the tree. They take short turns, and one that has lately improved the
/// standing gets more of them. Each is built at its first turn.
class Finders {
public:
    Finders(const IntegerProgram& program, const Control& control)
        : program_{program}, control_{&control} {
        // On a large program the local search has a solution before the others are built.
        accounts_[1].charged = accounts_[2].charged = 30 * size_of(program);
    }

    /// Returns the work done.
    double take_turn(Standing& standing, const std::optional<Guide>& guide, double work) {
        const auto turn = std::ranges::min_element(accounts_, {}, &Account::charged);
        const std::pair before{standing.cost, standing.bound};
        Allowance allowance{*control_, work};
        advance(turn - accounts_.begin(), standing, guide, allowance);
        const double used = std::max(allowance.used(), work);
        const bool improved = before != std::pair{standing.cost, standing.bound};
        turn->charged += used / (1 + turn->credit);
        // A success counts for as long as about a fifth of all the work so far.
        total_ += used;
        turn->credit = improved ? 3 : turn->credit * std::max(0.0, 1 - 5 * used / total_);
        return used;
    }

private:
    struct Account {
        double charged = 0;
        double credit = 0;
    };

    void advance(std::ptrdiff_t which, Standing& standing, const std::optional<Guide>& guide,
                 Allowance& allowance) {
        if (which == 0) {
            if (!weighting_) weighting_.emplace(program_, *control_);
            weighting_->advance(standing, allowance);
        } else if (which == 1) {
            if (!learning_) learning_.emplace(program_, standing, *control_);
            while (!standing.settled() && !allowance.over())
                learning_->advance(standing, allowance);
        } else {
            if (!neighbourhoods_) neighbourhoods_.emplace(program_, *control_);
            neighbourhoods_->advance(standing, guide, allowance);
        }
    }

    IntegerProgram program_;
    const Control* control_;
    std::optional<WeightingSearch> weighting_;
    std::optional<LearningSearch> learning_;
    std::optional<NeighbourhoodSearch> neighbourhoods_;
    std::array<Account, 3> accounts_{};
    double total_ = 0;
};

/// The tree, after a first bound from subgradient steps where the program is large.
class Provers {
public:
    Provers(const IntegerProgram& program, const Control& control)
        : program_{program},
          control_{&control},
          tree_{program, program.variables(), cut_rounds, control},
          large_{size_of(program) > 3e5} {}

    void advance(Standing& standing, Allowance& allowance) {
        if (!large_) {
            // Far beyond what the tree takes, no presolve will make it fit.
            if (size_of(program_) < 5e6) tree_.advance(standing, allowance);
            return;
        }
        if (!steps_) steps_.emplace(program_, *control_);
        steps_->advance(standing, allowance);
        large_ = !steps_->converged() && (steps_->steps() < 200 || !BranchAndCut::takes(program_));
        if (!large_) steps_.reset();
    }

    [[nodiscard]] std::optional<Guide> guide() const { return tree_.guide(); }

private:
    static constexpr int cut_rounds = 40;

    IntegerProgram program_;
    const Control* control_;
    BranchAndCut tree_;
    std::optional<SubgradientBound> steps_;
    bool large_;
};

struct RaiseOnExit {
    std::atomic<bool>* flag;

    ~RaiseOnExit() { *flag = true; }
};

/// Runs the tree and the finders side by side, in rounds after which they share what they know.
/// Without a deadline a round is a fixed amount of work, so threads do not change the result.
void run_lanes(const IntegerProgram& program, Standing& standing, Value offset,
               const Context<IntegerProgram>& context, double work) {
    constexpr double longest_round = 1e7;
    Provers tree{program, context};
    Finders finders{program, context};
    double found_work = 0;
    double tree_work = 0;
    // The finders begin alone: they settle most small programs, and are the first to a solution.
    double planned = 5e4 + std::min(30 * size_of(program), 5e6);
    for (bool first = true; !standing.settled() && (first || !context.stopped()); first = false) {
        const double round = std::min(planned / 3, longest_round + size_of(program));
        const int threads = first || round < 5e5 ? 1 : std::min(context.threads, 2);
        const bool timed = threads > 1 && context.deadline;
        const Standing before = standing;
        Standing proven = standing;
        const std::optional<Guide> guide = tree.guide();
        std::atomic<bool> tree_done = false;
        const auto find = [&] {
            for (bool go_on = timed || found_work < planned; go_on && !standing.settled();) {
                found_work += finders.take_turn(standing, guide, std::min(round, 1e6));
                go_on = (timed ? !tree_done : found_work < planned) && !context.stopped();
            }
        };
        const auto prove = [&] {
            const RaiseOnExit flag{&tree_done};
            if (first) return;
            Allowance allowance{context, round};
            tree.advance(proven, allowance);
            tree_work += std::max(allowance.used(), round);
        };
        parallel_for(2, threads, [&](std::size_t lane) { lane == 0 ? prove() : find(); });
        standing.merge(proven);
        standing.announce(before, offset, context);
        if (tree_work >= work) break;
        planned = std::max(planned + round, std::min(tree_work, work));
    }
}

/// Covers, packings and many models with a slack variable have a solution at one of these corners.
void try_corners(const IntegerProgram& program, Standing& standing) {
    for (const Value aim : {Value{0}, max_total}) {
        Solution values;
        values.reserve(program.variables().size());
        for (const auto& [lower, upper, cost] : program.variables()) {
            values.push_back(std::clamp(aim, lower, upper));
        }
        standing.offer(program, std::move(values));
    }
}

}  // namespace

Outcome<IntegerProgram> joint_search(const IntegerProgram& program,
                                     const Context<IntegerProgram>& context, double work) {
    Standing whole{program};
    const Standing untouched = whole;
    if (context.start) whole.offer(program, *context.start);
    if (!whole.solution) try_corners(program, whole);
    const Control part = context.share(0.2);
    Allowance allowance{part};
    const auto presolved = presolve(program, program.variables(), allowance);
    if (!presolved) {
        whole.announce(untouched, 0, context);
        run_lanes(program, whole, 0, context, work);
        return std::move(whole).outcome();
    }

    const auto& [core, substitution] = *presolved;
    Standing standing{core};
    const Standing bare = standing;
    if (whole.solution) standing.offer(core, substitution.project(*whole.solution, core));
    if (core.variables().empty()) {
        standing.offer(core, {});
        standing.settle();
    }
    standing.announce(bare, substitution.offset, context);
    run_lanes(core, standing, substitution.offset, context, work);
    if (standing.solution) standing.solution = substitution.lift(*standing.solution);
    standing.cost += substitution.offset;
    standing.bound += substitution.offset;
    return std::move(standing).outcome();
}

}  // namespace reductio::internal::integer
