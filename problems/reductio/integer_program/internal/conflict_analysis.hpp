#pragma once

#include <cstdint>
#include <vector>

#include "reductio/integer_program/internal/bound_trail.hpp"

namespace reductio::internal {

/// Turns a conflict into a clause of bounds, by resolving back to the first unique implication
/// point and dropping the bounds that follow from the others. No two have the same view.
class ConflictAnalysis {
public:
    struct Lesson {
        /// As `BoundTrail::learn` takes it. Empty if the conflict needs no decision.
        std::vector<Bound> clause;
        /// Where all but its first bound are false.
        int level = 0;
        int glue = 0;
        /// The variables that took part, some more than once.
        std::vector<int> variables;
    };

    /// After `propagate` has failed above the root. The result lasts until the next call.
    const Lesson& analyse(BoundTrail& trail);

private:
    enum class Mark : char { none, needed, implied, independent };

    void require(const BoundTrail& trail, Bound bound);
    bool follows(BoundTrail& trail, int place, Value least, int depth);
    void write_clause(BoundTrail& trail, int pivot);

    Lesson lesson_;
    /// For each place on the trail, its mark and the least of its view that the conflict needs.
    std::vector<Mark> marks_;
    std::vector<Value> needed_;
    std::vector<int> marked_;
    /// The needed places below the conflict's level, and the number still open on it.
    std::vector<int> earlier_;
    int open_ = 0;
    int level_ = 0;
    /// Past this much of the trail's work, the analysis takes a shortcut.
    std::int64_t most_work_ = 0;
    std::vector<bool> has_level_;
    std::vector<Bound> reason_;
};

}  // namespace reductio::internal
