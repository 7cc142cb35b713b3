#include "reductio/kernels/clauses/focused_walk.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <span>
#include <vector>

#include "reductio/kernels/clauses/renumbering.hpp"
#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/search/parallel.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/search/rounds.hpp"

namespace reductio::internal {
namespace {

/// Visits to a row, of about eight nanoseconds each.
double standard_work(const Shape& shape) {
    return std::min(2.5e8, 10 * shape.entries * (10 + (shape.items * shape.items / 4)));
}

class Walk {
public:
    Walk(const Rows& rows, const Rows& by_literal, AllowedCounts allowed, Assignment truth, Rng rng)
        : rows_{&rows}, by_literal_{&by_literal}, truth_{std::move(truth)}, rng_{rng} {
        for (const auto row : rows) {
            const auto [least, most] = allowed(static_cast<int>(row.size()));
            const auto count = static_cast<int>(
                std::ranges::count_if(row, [&](int literal) { return holds(literal); }));
            states_.push_back({{count - least, most - count}});
            file(static_cast<int>(states_.size()) - 1);
        }
        // The published settings: a power law for three literals, and steeper ones for more.
        const double length = static_cast<double>(rows.entries().size()) /
                              static_cast<double>(std::max<std::size_t>(rows.size(), 1));
        for (std::size_t harm = 0; harm < odds_.size(); ++harm) {
            const auto x = static_cast<double>(harm);
            odds_[harm] = length < 3.5 ? std::pow(0.9 + x, -2.06)
                                       : std::pow(std::min(5.4, (0.8 * length) - 0.3), -x);
        }
    }

    /// Walks on for this many visits to a row, or until none is broken.
    void advance(double work) {
        for (visits_ = 0; !solved() && static_cast<double>(visits_) < work;) {
            flip(choose(broken_[rng_.below(broken_.size())]));
        }
    }

    [[nodiscard]] bool solved() const { return broken_.empty(); }
    [[nodiscard]] const Assignment& truth() const { return truth_; }

private:
    struct RowState {
        /// How many literals may still turn false, and how many true. Negative if broken.
        std::array<int, 2> room;
        /// In `broken_`.
        int place = -1;
    };

    [[nodiscard]] bool holds(int literal) const {
        return (truth_[std::abs(literal) - 1] != 0) == (literal > 0);
    }

    /// The rows in which flipping `variable` turns a literal false (0) or true (1).
    [[nodiscard]] std::span<const int> turning(int variable, int to) const {
        return (*by_literal_)[literal_index(variable, truth_[variable] ^ to)];
    }

    int choose(int row) {
        constexpr int most_candidates = 12;
        const auto literals = (*rows_)[row];
        const bool too_many = states_[row].room[1] < 0;
        std::size_t i = literals.size() > most_candidates ? rng_.below(literals.size()) : 0;
        std::array<int, most_candidates> candidates{};
        std::array<double, most_candidates> sums{};
        int count = 0;
        double sum = 0;
        for (std::size_t seen = 0; seen < literals.size() && count < most_candidates; ++seen) {
            const int literal = literals[i];
            if (++i == literals.size()) i = 0;
            ++visits_;
            if (holds(literal) != too_many) continue;
            candidates[count] = std::abs(literal) - 1;
            sum += odds_[std::min(harm_of(candidates[count]), odds_.size() - 1)];
            sums[count++] = sum;
        }
        const double drawn = sum * rng_.uniform();
        return candidates[std::lower_bound(sums.begin(), sums.begin() + count - 1, drawn) -
                          sums.begin()];
    }

    std::size_t harm_of(int variable) {
        std::size_t harm = 0;
        for (const int to : {0, 1}) {
            const auto rows = turning(variable, to);
            for (const int row : rows) harm += states_[row].room[to] <= 0 ? 1 : 0;
            visits_ += rows.size();
        }
        return harm;
    }

    void flip(int variable) {
        for (const int to : {0, 1}) {
            for (const int row : turning(variable, to)) {
                auto& room = states_[row].room;
                const bool breaks = --room[to] == -1;
                const bool mends = ++room[1 - to] == 0;
                if (breaks || mends) file(row);
            }
        }
        truth_[variable] ^= 1;
    }

    /// Enters a row in `broken_`, or takes it out.
    void file(int row) {
        RowState& state = states_[row];
        const bool broken = std::min(state.room[0], state.room[1]) < 0;
        if (broken == (state.place >= 0)) return;
        if (broken) {
            state.place = static_cast<int>(broken_.size());
            broken_.push_back(row);
        } else {
            states_[broken_.back()].place = state.place;
            broken_[state.place] = broken_.back();
            broken_.pop_back();
            state.place = -1;
        }
    }

    const Rows* rows_;
    const Rows* by_literal_;
    Assignment truth_;
    Rng rng_;
    std::vector<RowState> states_;
    std::vector<int> broken_;
    std::array<double, 64> odds_{};
    std::size_t visits_ = 0;
};

/// Whether a row allows no count, or the pairs that need exactly one true literal close an odd
/// cycle.
bool plainly_impossible(std::size_t variables, const Rows& rows, AllowedCounts allowed) {
    ParityForest forest{variables};
    for (const auto row : rows) {
        const auto [least, most] = allowed(static_cast<int>(row.size()));
        if (least > most) return true;
        if (row.size() != 2 || least != 1 || most != 1) continue;
        const bool apart = (row[0] > 0) == (row[1] > 0);
        if (!forest.join(std::abs(row[0]) - 1, std::abs(row[1]) - 1, apart)) return true;
    }
    return false;
}

}  // namespace

bool has_time_to_index(const Rows& rows, const Control& control) {
    constexpr double tolerated = 0.05;
    return 4e-8 * static_cast<double>(rows.entries().size()) < control.seconds_left() + tolerated;
}

Rows rows_by_literal(std::size_t variables, const Rows& rows) {
    if (variables > std::size_t{1} << 30) throw Overflow{"an int cannot number so many literals"};
    Rows indices;
    indices.reserve(rows.size(), rows.entries().size());
    std::vector<int> own;
    for (const auto row : rows) {
        own.clear();
        for (const int literal : row) {
            own.push_back(static_cast<int>(literal_index(std::abs(literal) - 1, literal > 0)));
        }
        indices.push_back(own);
    }
    return indices.transposed(2 * variables);
}

Verdict focused_walk(std::size_t variables, const Rows& rows, AllowedCounts allowed,
                     const std::optional<Assignment>& start, const Control& control) {
    if (Renumbering::pays(variables, rows.entries().size())) {
        const Renumbering dense{variables, {&rows}};
        const auto own = start ? std::optional{dense.apply(*start)} : std::nullopt;
        Verdict verdict = focused_walk(dense.size(), dense.apply(rows), allowed, own, control);
        if (verdict.model) verdict.model = dense.undo(*verdict.model);
        return verdict;
    }
    if (plainly_impossible(variables, rows, allowed)) return {.decided = true};
    if (!has_time_to_index(rows, control)) return {};
    const Rows by_literal = rows_by_literal(variables, rows);
    std::vector<Walk> walks;
    for (std::size_t stream = 0; stream < walk_count(control); ++stream) {
        if (stream > 0 && !has_time_to_index(rows, control)) break;
        Rng rng{control.seed, stream};
        Assignment truth(variables);
        for (int& value : truth) value = rng.below(2);
        if (start && stream == 0) truth = *start;
        walks.emplace_back(rows, by_literal, allowed, std::move(truth), rng);
    }

    const double standard = standard_work({.items = static_cast<double>(variables),
                                           .entries = static_cast<double>(rows.entries().size())});
    Rounds rounds{control, {.standard = standard, .first = 1e6, .growth = 1}};
    while (const auto work = rounds.next()) {
        parallel_for(walks.size(), control.threads,
                     [&](std::size_t i) { walks[i].advance(*work); });
        const auto winner = std::ranges::find_if(walks, &Walk::solved);
        if (winner != walks.end()) return {winner->truth(), true};
    }
    return {};
}

}  // namespace reductio::internal
