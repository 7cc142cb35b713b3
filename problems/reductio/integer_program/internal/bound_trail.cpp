#include "reductio/integer_program/internal/bound_trail.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <ranges>
#include <utility>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal {
namespace {

constexpr Value silent = std::numeric_limits<Value>::min();

}  // namespace

BoundTrail::BoundTrail(std::vector<Value> least)
    : least_{std::move(least)},
      root_{least_},
      latest_(least_.size(), -1),
      uses_(least_.size()),
      watches_(least_.size()) {}

void BoundTrail::add_row(std::span<const Term> terms, Value limit) {
    Row row{.limit = limit};
    row.entries.reserve(terms.size());
    Value slack = limit;
    Wide spans = 0;
    for (const Term& term : terms) {
        const Value least = term.coefficient * least_[term.view];
        const Value span = -term.coefficient * least_[term.view ^ 1] - least;
        slack -= least;
        spans += span;
        if (span > 0) {
            row.entries.push_back({term, span});
        } else {
            row.limit -= least;
        }
    }
    work_ += 10 * static_cast<std::int64_t>(terms.size());
    refuted_ = refuted_ || slack < 0;
    if (refuted_ || spans <= slack) return;

    // If the last unit of any one term is enough, the row says just that not all are at their top.
    if (row.entries.size() > 1 && std::ranges::all_of(row.entries, [&](const Entry& entry) {
            return spans - entry.term.coefficient <= slack;
        })) {
        std::vector<Bound> clause;
        clause.reserve(row.entries.size());
        for (const auto& [term, span] : row.entries) {
            clause.push_back({term.view ^ 1, least_[term.view ^ 1] + 1});
        }
        add_clause(clause, 0);
        return;
    }
    std::sort(row.entries.begin(), row.entries.end(), [](const Entry& a, const Entry& b) {
        return a.span != b.span ? a.span > b.span : a.term.view < b.term.view;
    });
    const auto index = static_cast<int>(rows_.size());
    for (const auto& [term, span] : row.entries) {
        uses_[term.view].push_back({index, term.coefficient});
    }
    slacks_.push_back({slack, row.entries.front().span});
    rows_.push_back(std::move(row));
    if (slack < slacks_.back().alarm) enqueue(index);
}

void BoundTrail::assume(Bound bound) {
    if (holds(~bound)) {
        refuted_ = true;
    } else if (!holds(bound)) {
        raise(bound, Cause::decision, 0);
    }
}

void BoundTrail::learn(std::span<const Bound> clause, int glue) {
    if (clause.size() == 1) {
        assume(clause.front());
        return;
    }
    add_clause(clause, glue);
    raise(clause.front(), Cause::clause, static_cast<int>(clauses_.size()) - 1);
}

void BoundTrail::add_clause(std::span<const Bound> clause, int glue) {
    const auto index = static_cast<int>(clauses_.size());
    clauses_.push_back({clause_bounds_.size(), static_cast<int>(clause.size()), glue});
    clause_bounds_.insert(clause_bounds_.end(), clause.begin(), clause.end());
    watch(index, clause[0], clause[1]);
    watch(index, clause[1], clause[0]);
}

void BoundTrail::watch(int clause, Bound bound, Bound other) {
    watches_[bound.view ^ 1].push_back({1 - bound.least, other.least, other.view, clause});
}

void BoundTrail::simplify() {
    constexpr int glue_always_kept = 2;
    constexpr int glue_kept_if_used = 6;
    commit_root();
    std::vector<Clause> clauses = std::exchange(clauses_, {});
    const std::vector<Bound> bounds = std::exchange(clause_bounds_, {});
    const auto doubtful = std::ranges::stable_partition(clauses, [](const Clause& clause) {
        return clause.glue <= (clause.used ? glue_kept_if_used : glue_always_kept);
    });
    std::ranges::stable_sort(
        doubtful, {}, [](const Clause& clause) { return std::pair{!clause.used, clause.glue}; });
    clauses.resize(clauses.size() - doubtful.size() / 2);
    for (auto& watches : watches_) watches.clear();
    std::vector<Bound> open;
    for (const Clause& clause : clauses) {
        const auto all = std::span{bounds}.subspan(clause.first, clause.size);
        if (std::ranges::any_of(all, [&](Bound bound) { return holds(bound); })) continue;
        // Propagation has left two of them open.
        open.clear();
        std::ranges::copy_if(all, std::back_inserter(open), [&](Bound b) { return !holds(~b); });
        add_clause(open, clause.glue);
        clauses_.back().used = false;
    }
    work_ += static_cast<std::int64_t>(bounds.size() + least_.size());

    slacks_.clear();
    for (auto& uses : uses_) uses.clear();
    std::vector<Term> terms;
    for (Row& row : std::exchange(rows_, {})) {
        terms.clear();
        for (const Entry& entry : std::exchange(row.entries, {})) terms.push_back(entry.term);
        add_row(terms, row.limit);
    }
}

/// What holds at the root needs no explanation, so its changes are forgotten.
void BoundTrail::commit_root() {
    for (const Change& change : changes_) {
        root_[change.bound.view] = least_[change.bound.view];
        latest_[change.bound.view] = -1;
    }
    changes_.clear();
    watched_ = 0;
}

void BoundTrail::open_level() {
    if (level() == 0) commit_root();
    level_starts_.push_back(changes_.size());
}

void BoundTrail::decide(Bound bound) {
    open_level();
    raise(bound, Cause::decision, 0);
}

void BoundTrail::decisions(int last, std::vector<Bound>& reason) const {
    for (int i = 0; i < last; ++i) reason.push_back(changes_[level_starts_[i]].bound);
}

void BoundTrail::raise(Bound bound, Cause cause, int source) {
    const Value before = std::exchange(least_[bound.view], bound.least);
    const int previous = std::exchange(latest_[bound.view], static_cast<int>(changes_.size()));
    changes_.push_back({bound, before, previous, level(), cause, source});
    for (const auto [row, coefficient] : uses_[bound.view]) {
        Slack& slack = slacks_[row];
        slack.left -= coefficient * (bound.least - before);
        if (slack.left < slack.alarm) enqueue(row);
    }
    work_ += 8 + static_cast<std::int64_t>(uses_[bound.view].size());
}

void BoundTrail::enqueue(int row) {
    slacks_[row].alarm = silent;
    queue_.push_back(row);
}

int BoundTrail::dequeue() {
    const int row = queue_[dequeued_++];
    slacks_[row].alarm = rows_[row].entries.front().span;
    if (dequeued_ == queue_.size()) {
        queue_.clear();
        dequeued_ = 0;
    }
    return row;
}

void BoundTrail::backtrack(int level) {
    if (level >= this->level()) return;
    while (!queue_.empty()) dequeue();
    for (; changes_.size() > level_starts_[level]; changes_.pop_back()) {
        const Change& change = changes_.back();
        least_[change.bound.view] = change.before;
        latest_[change.bound.view] = change.previous;
        for (const auto [row, coefficient] : uses_[change.bound.view]) {
            slacks_[row].left += coefficient * (change.bound.least - change.before);
        }
    }
    level_starts_.resize(level);
    watched_ = changes_.size();
}

bool BoundTrail::propagate() {
    // Two rows can wear down a wide range one unit at a time, and a wide row can be read once for
    // each change. Past this much, rows only check their limits, which is enough once all variables
    // are fixed.
    const std::int64_t most_work = work_ + 20'000'000;
    const std::size_t most_changes = changes_.size() + 4 * least_.size() + 100;
    while (!refuted_) {
        if (watched_ < changes_.size()) {
            if (!visit_watches(changes_[watched_++].bound.view)) return false;
            continue;
        }
        if (queue_.empty()) return true;
        const int row = dequeue();
        if (slacks_[row].left < 0) {
            conflict_cause_ = Cause::row;
            conflict_ = row;
            return false;
        }
        if (changes_.size() < most_changes && work_ < most_work) tighten(row);
    }
    return false;
}

bool BoundTrail::visit_watches(int view) {
    std::vector<Watch>& watches = watches_[view];
    work_ += static_cast<std::int64_t>(watches.size());
    std::size_t kept = 0;
    bool consistent = true;
    for (const Watch seen : watches) {
        if (!consistent || least_[view] < seen.trigger ||
            holds({seen.other_view, seen.other_least})) {
            watches[kept++] = seen;
            continue;
        }
        const auto bounds = bounds_of(clauses_[seen.clause]);
        if (bounds[0].view == (view ^ 1)) std::swap(bounds[0], bounds[1]);
        if (!holds(bounds[0])) {
            const auto open = std::find_if(bounds.begin() + 2, bounds.end(),
                                           [&](Bound bound) { return !holds(~bound); });
            work_ += 4 + (open - bounds.begin());
            if (open != bounds.end()) {
                std::swap(bounds[1], *open);
                watch(seen.clause, bounds[1], bounds[0]);
                continue;
            }
            if (holds(~bounds[0])) {
                consistent = false;
                conflict_cause_ = Cause::clause;
                conflict_ = seen.clause;
            } else {
                raise(bounds[0], Cause::clause, seen.clause);
            }
        }
        watches[kept++] = {seen.trigger, bounds[0].least, bounds[0].view, seen.clause};
    }
    watches.resize(kept);
    return consistent;
}

void BoundTrail::tighten(int row) {
    const Value slack = slacks_[row].left;
    for (const auto& [term, span] : rows_[row].entries) {
        ++work_;
        if (span <= slack) break;
        const Value least = least_[term.view];
        if (term.coefficient * (-least_[term.view ^ 1] - least) <= slack) continue;
        const Value room = term.coefficient > slack ? 0 : slack / term.coefficient;
        raise({term.view ^ 1, -(least + room)}, Cause::row, row);
    }
}

void BoundTrail::explain_conflict(std::vector<Bound>& reason) {
    if (conflict_cause_ == Cause::row) {
        explain_row(rows_[conflict_], {-1, 0}, static_cast<int>(changes_.size()), reason);
        return;
    }
    clauses_[conflict_].used = true;
    for (const Bound bound : bounds_of(clauses_[conflict_])) reason.push_back(~bound);
}

void BoundTrail::explain(int place, Value least, std::vector<Bound>& reason) {
    const Change& change = changes_[place];
    if (change.cause == Cause::row) {
        explain_row(rows_[change.source], ~Bound{change.bound.view, least}, place, reason);
        return;
    }
    Clause& clause = clauses_[change.source];
    clause.used = true;
    for (const Bound bound : bounds_of(clause)) {
        if (bound.view != change.bound.view) reason.push_back(~bound);
    }
    work_ += clause.size;
}

/// Bounds from before `place` that, with `refuted`, put the row above its limit. What they exceed
/// it by is spent on dropping or weakening them, the smallest first.
void BoundTrail::explain_row(const Row& row, Bound refuted, int place, std::vector<Bound>& reason) {
    const std::size_t first = reason.size();
    coefficients_.clear();
    Value surplus = -row.limit - 1;
    for (const auto& entry : std::views::reverse(row.entries)) {
        const auto [view, coefficient] = entry.term;
        if (view == refuted.view) {
            surplus += coefficient * refuted.least;
            continue;
        }
        Value least = least_[view];
        for (int at = latest_[view]; at >= place; at = changes_[at].previous) {
            least = changes_[at].before;
            ++work_;
        }
        surplus += coefficient * least;
        if (least == root_[view]) continue;
        reason.push_back({view, least});
        coefficients_.push_back(coefficient);
    }
    std::size_t kept = first;
    for (std::size_t i = 0; i < coefficients_.size(); ++i) {
        Bound bound = reason[first + i];
        if (coefficients_[i] <= surplus) {
            const Value units =
                std::min(bound.least - root_[bound.view], surplus / coefficients_[i]);
            surplus -= units * coefficients_[i];
            bound.least -= units;
        }
        if (bound.least > root_[bound.view]) reason[kept++] = bound;
    }
    reason.resize(kept);
    work_ += 3 * static_cast<std::int64_t>(row.entries.size());
}

}  // namespace reductio::internal
