#include "reductio/integer_program/internal/conflict_analysis.hpp"

#include <algorithm>
#include <functional>

namespace reductio::internal {

const ConflictAnalysis::Lesson& ConflictAnalysis::analyse(BoundTrail& trail) {
    const auto& changes = trail.changes();
    for (const int place : marked_) marks_[place] = Mark::none;
    marks_.resize(std::max(marks_.size(), changes.size()));
    needed_.resize(marks_.size());
    marked_.clear();
    earlier_.clear();
    reason_.clear();
    lesson_.clause.clear();
    lesson_.variables.clear();

    trail.explain_conflict(reason_);
    int place = -1;
    for (const Bound bound : reason_) place = std::max(place, trail.place_of(bound));
    if (place < 0) return lesson_;
    level_ = changes[place].level;
    open_ = 0;
    most_work_ = trail.work() + 3'000'000;
    for (;; --place) {
        for (const Bound bound : reason_) require(trail, bound);
        while (marks_[place] != Mark::needed) --place;
        if (--open_ == 0) break;
        reason_.clear();
        if (trail.work() > most_work_) {
            // Each change of a wide row has a reason as wide, but all follow from the decisions.
            trail.decisions(level_, reason_);
            for (const Bound bound : reason_) require(trail, bound);
            place = trail.place_of(reason_.back());
            break;
        }
        trail.explain(place, needed_[place], reason_);
    }
    write_clause(trail, place);
    return lesson_;
}

void ConflictAnalysis::require(const BoundTrail& trail, Bound bound) {
    const int place = trail.place_of(bound);
    if (place < 0) return;
    if (marks_[place] == Mark::needed) {
        needed_[place] = std::max(needed_[place], bound.least);
        return;
    }
    marks_[place] = Mark::needed;
    needed_[place] = bound.least;
    marked_.push_back(place);
    lesson_.variables.push_back(bound.view / 2);
    if (trail.changes()[place].level == level_) {
        ++open_;
    } else {
        earlier_.push_back(place);
    }
}

/// Whether needed bounds from before a change raise its view to `least`.
bool ConflictAnalysis::follows(BoundTrail& trail, int place, Value least, int depth) {
    constexpr int deepest = 16;
    const auto& change = trail.changes()[place];
    if (change.cause == BoundTrail::Change::Cause::decision || depth > deepest ||
        !has_level_[change.level] || trail.work() > most_work_) {
        return false;
    }
    const std::size_t first = reason_.size();
    trail.explain(place, least, reason_);
    bool all = true;
    for (std::size_t i = first; all && i < reason_.size(); ++i) {
        const Bound bound = reason_[i];
        const int cause = trail.place_of(bound);
        if (cause < 0) continue;
        if (marks_[cause] == Mark::none) {
            const bool implied =
                follows(trail, cause, trail.changes()[cause].bound.least, depth + 1);
            marks_[cause] = implied ? Mark::implied : Mark::independent;
            marked_.push_back(cause);
        }
        all = marks_[cause] == Mark::implied ||
              (marks_[cause] == Mark::needed && needed_[cause] >= bound.least);
    }
    reason_.resize(first);
    return all;
}

void ConflictAnalysis::write_clause(BoundTrail& trail, int pivot) {
    const auto& changes = trail.changes();
    has_level_.resize(std::max<std::size_t>(has_level_.size(), level_));
    for (const int place : earlier_) has_level_[changes[place].level] = true;
    std::vector<int> kept{pivot};
    for (const int place : earlier_) {
        if (!follows(trail, place, needed_[place], 0)) kept.push_back(place);
    }
    for (const int place : earlier_) has_level_[changes[place].level] = false;

    // Of two bounds on one view, the later implies the earlier.
    std::ranges::sort(kept, std::greater{});
    for (const int place : kept) marks_[place] = Mark::implied;
    for (const int place : kept) {
        for (int at = changes[place].previous; at >= 0; at = changes[at].previous) {
            marks_[at] = Mark::none;
        }
    }
    lesson_.level = 0;
    lesson_.glue = 0;
    int level = -1;
    for (const int place : kept) {
        if (marks_[place] == Mark::none) continue;
        lesson_.clause.push_back(~Bound{changes[place].bound.view, needed_[place]});
        if (lesson_.clause.size() == 2) lesson_.level = changes[place].level;
        if (changes[place].level != level) ++lesson_.glue;
        level = changes[place].level;
    }
}

}  // namespace reductio::internal
