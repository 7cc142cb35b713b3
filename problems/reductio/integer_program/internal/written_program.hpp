#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/integer_program/mixed_program.hpp"
#include "reductio/io/reading.hpp"

namespace reductio::internal {

using namespace reading;

/// A program as an MPS, LP or OPB file states it: in decimals, and with bounds that may be missing.
struct WrittenProgram {
    /// A bound or a limit. One of 1e20 or more in size is infinite, as it is for other solvers.
    struct Amount {
        Decimal number{};
        /// The sign of an infinity, or 0.
        int infinite = 0;
    };
    struct Column {
        Amount lower{};
        Amount upper{.infinite = 1};
        bool integer = false;
        std::size_t line = 0;
    };
    struct Term {
        /// -1 for a constant.
        int column = -1;
        Decimal coefficient{};
    };
    struct Row {
        std::string name{};
        std::vector<Term> terms{};
        IntegerProgram::Relation relation = IntegerProgram::Relation::at_most;
        Amount limit{};
        std::size_t line = 0;
    };

    NameIndex names;
    std::vector<Column> columns;
    std::vector<Row> rows;
    Row objective;
    bool maximize = false;

    /// The number of a column, which is added if it is new.
    int column(const Input& input, std::size_t line, std::string_view name);
    /// Takes away a column that only stands in for what a format cannot state: a constant, or that
    /// there are no variables.
    void drop_stand_in();
    [[nodiscard]] Names column_names() const;
};

[[nodiscard]] Decimal negated(Decimal number);
/// Nothing if the text is neither a number nor a word for infinity. Fails for a finite number that
/// does not fit.
[[nodiscard]] std::optional<WrittenProgram::Amount> parse_amount(const Input& input,
                                                                 std::size_t line,
                                                                 std::string_view text);

/// Fixed or free.
[[nodiscard]] WrittenProgram parse_mps(Input& input);
/// The LP format of CPLEX, with the extensions of Gurobi, HiGHS and GLPK.
[[nodiscard]] WrittenProgram parse_lp(Input& input);

/// The linear formulas of the pseudo-Boolean competition.
[[nodiscard]] WrittenProgram parse_opb(Input& input);

/// Scales each row to integers exactly, and derives missing bounds. Fails, naming the variable, if
/// one is continuous or stays unbounded.
[[nodiscard]] Document<IntegerProgram> to_document(Input& input, WrittenProgram program);
/// Each number becomes the nearest `double`.
[[nodiscard]] Document<MixedProgram> to_mixed_document(const Input& input,
                                                       const WrittenProgram& file);

}  // namespace reductio::internal
