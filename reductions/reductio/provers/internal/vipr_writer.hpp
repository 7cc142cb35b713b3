#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "reductio/integer_program/integer_program.hpp"
#include "reductio/integer_program/internal/row_sum.hpp"

namespace reductio::internal {

/// A certificate in the format VIPR 1.0, one derivation after the other. It keeps the bounds that
/// hold at the current node of a tree, and derives everything in exact arithmetic.
class ViprWriter {
public:
    /// The cost under the assumptions so far is at least `bound`, as line `line` shows.
    struct Fact {
        static constexpr Value impossible = INT64_MAX;

        Value bound = 0;
        std::size_t line = 0;
    };
    /// One bound of a variable, and the line that states it.
    struct Limit {
        int column = 0;
        bool upper = false;
        Value value = 0;
        std::size_t line = 0;
    };

    explicit ViprWriter(const IntegerProgram& program);

    [[nodiscard]] const std::vector<IntegerRow>& rows() const { return rows_; }
    [[nodiscard]] const std::vector<IntegerColumn>& columns() const { return columns_; }
    [[nodiscard]] std::size_t bytes() const { return text_.size(); }

    /// Writes an assumption, which is not yet in force.
    Limit assume(int column, bool upper, Value value);
    /// Puts it in force, and returns the one that it replaces.
    Limit exchange(Limit limit);

    /// From multipliers of the rows, as `DualProof` takes them. They get as few digits as reach
    /// `goal`. Nothing is written, and nothing returned, if they do not and `insist` is set.
    std::optional<Fact> bound(std::span<const double> multipliers, Value goal, bool insist);
    /// If these multipliers, or else a single row, leave no point within the bounds.
    std::optional<Fact> refute(std::span<const double> multipliers);
    /// Of two facts under opposite assumptions, the weaker holds without them.
    Fact join(Fact one, Limit its, Fact other, Limit others);

    [[nodiscard]] std::string finish(Fact root,
                                     const std::optional<IntegerProgram::Solution>& best) const;

private:
    /// Sums the rows, times the multipliers and `scale`, and the cost if `priced`. Returns the
    /// least that the sum exceeds its limit by within the bounds.
    std::optional<Wide> combine(std::span<const double> multipliers, double scale, bool priced);
    /// Writes the last sum.
    Fact derive(Value bound, Wide denominator);
    Fact conclude(Value bound, const std::string& reason);

    IntegerProgram program_;
    IntegerRow cost_;
    std::vector<IntegerRow> rows_;
    std::vector<IntegerColumn> columns_;
    /// The lines of each column's lower and upper bound.
    std::vector<std::size_t> bound_lines_;
    RowSum sum_;
    std::vector<std::pair<std::size_t, Wide>> factors_;
    std::size_t lines_;
    std::string text_;
};

}  // namespace reductio::internal
