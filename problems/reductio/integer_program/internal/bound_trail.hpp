#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "reductio/core/value.hpp"

namespace reductio::internal {

/// The statement `view >= least`. View `2 * i` is variable `i`, and view `2 * i + 1` its negative.
struct Bound {
    int view = 0;
    Value least = 0;

    /// The opposite statement.
    Bound operator~() const { return {view ^ 1, 1 - least}; }
};

/// The bounds of integer variables, with the decision, linear row or clause behind each change.
/// Rows explain a change only when asked, so propagating them writes no clause.
class BoundTrail {
public:
    /// A positive multiple of a view.
    struct Term {
        int view = 0;
        Value coefficient = 1;
    };

    struct Change {
        enum class Cause { decision, row, clause };

        Bound bound;
        Value before;
        /// The place of the view's last change, or -1.
        int previous;
        int level;
        Cause cause;
        int source;
    };

    /// `least` has the lower bound of each view.
    explicit BoundTrail(std::vector<Value> least);

    /// At the root: the terms, of distinct variables, add up to `limit` at most. The limit and all
    /// that the terms can add up to must lie within 2^62 of each other and of 0.
    void add_row(std::span<const Term> terms, Value limit);
    /// At the root, or above it if the bound is not false and no conflict will be analysed.
    void assume(Bound bound);
    /// At the root: makes every later `propagate` fail.
    void refute() { refuted_ = true; }
    /// Adds a clause whose first bound is open and whose others are false, the second one latest.
    /// No two may have the same view. `glue` is the number of levels among them.
    void learn(std::span<const Bound> clause, int glue);
    /// At the root, after `propagate`: forgets the less useful half of the learnt clauses and the
    /// rows that always hold, and turns into clauses the rows that are no more than that.
    void simplify();

    /// Opens a level with a bound that is neither true nor false, after `propagate`.
    void decide(Bound bound);
    /// Opens an empty level, after `propagate`.
    void open_level();
    /// Returns whether it ended without a conflict.
    [[nodiscard]] bool propagate();
    void backtrack(int level);

    /// Appends true bounds that cannot hold together, after `propagate` has failed above the root.
    void explain_conflict(std::vector<Bound>& reason);
    /// Appends earlier bounds that raise the view of a change to `least`. Not for a decision.
    void explain(int place, Value least, std::vector<Bound>& reason);
    /// The place of the change that made a true bound true, or -1 if it holds at the root.
    [[nodiscard]] int place_of(Bound bound) const {
        int place = latest_[bound.view];
        while (place >= 0 && changes_[place].before >= bound.least) {
            place = changes_[place].previous;
            ++work_;
        }
        return place;
    }

    [[nodiscard]] bool holds(Bound bound) const { return least_[bound.view] >= bound.least; }
    [[nodiscard]] Value lower(int variable) const { return least_[2 * variable]; }
    [[nodiscard]] Value upper(int variable) const { return -least_[2 * variable + 1]; }
    [[nodiscard]] int level() const { return static_cast<int>(level_starts_.size()); }
    [[nodiscard]] const std::vector<Change>& changes() const { return changes_; }
    /// Appends the bounds that opened the levels up to `last`.
    void decisions(int last, std::vector<Bound>& reason) const;
    /// The terms and bounds read so far.
    [[nodiscard]] std::int64_t work() const { return work_; }

private:
    using Cause = Change::Cause;

    struct Entry {
        Term term;
        /// How much the term can vary at the root.
        Value span;
    };
    struct Row {
        /// By falling span, so that a scan can end at the first that fits in the slack.
        std::vector<Entry> entries{};
        Value limit = 0;
    };
    struct Slack {
        /// The limit less the least sum that the present bounds allow.
        Value left;
        /// The row has nothing to say until its slack is below this. Least of all while queued.
        Value alarm;
    };
    struct Use {
        int row;
        Value coefficient;
    };
    struct Clause {
        std::size_t first;
        int size;
        /// 0 for a clause of the program itself.
        int glue;
        bool used = true;
    };
    struct Watch {
        /// The watched bound is false once the view of the list reaches this.
        Value trigger;
        /// Another bound of the clause: while it holds, the clause is not read.
        Value other_least;
        int other_view;
        int clause;
    };

    [[nodiscard]] std::span<Bound> bounds_of(const Clause& clause) {
        return std::span{clause_bounds_}.subspan(clause.first, clause.size);
    }

    void raise(Bound bound, Cause cause, int source);
    void enqueue(int row);
    int dequeue();
    void commit_root();
    void add_clause(std::span<const Bound> clause, int glue);
    void watch(int clause, Bound bound, Bound other);
    [[nodiscard]] bool visit_watches(int view);
    void tighten(int row);
    void explain_row(const Row& row, Bound refuted, int place, std::vector<Bound>& reason);

    std::vector<Value> least_;
    std::vector<Value> root_;
    std::vector<int> latest_;
    std::vector<Change> changes_;
    std::vector<std::size_t> level_starts_;
    std::size_t watched_ = 0;

    std::vector<Row> rows_;
    std::vector<Slack> slacks_;
    std::vector<std::vector<Use>> uses_;
    std::vector<int> queue_;
    std::size_t dequeued_ = 0;

    std::vector<Clause> clauses_;
    std::vector<Bound> clause_bounds_;
    std::vector<std::vector<Watch>> watches_;

    bool refuted_ = false;
    Cause conflict_cause_ = Cause::row;
    int conflict_ = 0;
    mutable std::int64_t work_ = 0;
    std::vector<Value> coefficients_;
};

}  // namespace reductio::internal
