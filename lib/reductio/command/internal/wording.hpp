#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/command/internal/figures.hpp"
#include "reductio/core/answer.hpp"
#include "reductio/files.hpp"
#include "reductio/io/reading/text.hpp"

// The words that the terminal and the report share.

namespace reductio::cli {

using reading::plural;
using reading::printable;

/// Such as "1 job" or "3 vertices".
[[nodiscard]] std::string counted(double count, std::string_view noun);

/// Such as "169 jobs, 9835 scenarios".
[[nodiscard]] std::string size_text(ProblemType problem, const Shape& shape);

/// The same, with the number of machines where the problem has them.
[[nodiscard]] std::string size_text(const AnyInstance& instance);

/// An objective value in the file's terms.
[[nodiscard]] std::string value_text(const AnyDocument& document, const AnyValue& value);

/// That of an answer with a value: exact for the numbers as written, where the document can tell.
[[nodiscard]] std::string value_text(const AnyDocument& document,
                                     const Answer<AnyInstance>& answer);

/// A bound that holds for the file's numbers as written.
[[nodiscard]] std::string bound_text(const AnyDocument& document, const AnyValue& bound);

/// The same value as a `double`, for drawing.
[[nodiscard]] double level_of(const AnyDocument& document, const AnyValue& value);

/// `|a - b|` in the file's units, and as a percentage of `b` if that can be given. Upwards, both
/// allow for the rounding of the file's numbers.
[[nodiscard]] std::string distance_text(const AnyDocument& document, const AnyValue& a,
                                        const AnyValue& b, Rounding rounding);
[[nodiscard]] std::optional<std::string> percent_text(const AnyDocument& document,
                                                      const AnyValue& a, const AnyValue& b,
                                                      Rounding rounding);

[[nodiscard]] std::vector<std::string> step_names(const std::vector<Step>& steps);

/// The items that a solution treats alike: one machine's jobs, the true variables, or a
/// whole order.
struct Share {
    Value choice = 0;
    std::string title;
    std::vector<std::size_t> items;
};

/// The items' names, each with its real value or its start if the solution is one of those.
[[nodiscard]] Names listed_names(const AnyDocument& document, const AnySolution& solution);

/// Only those with an item, in the order of their choice. Items are in the order in which a reader
/// looks for them: by name, whatever the letter case, and with "bay 9" before "bay 10".
[[nodiscard]] std::vector<Share> shares_of(const AnyDocument& document,
                                           const AnySolution& solution);

/// Columns padded to their widest cell, two spaces apart.
[[nodiscard]] std::string aligned(const std::vector<std::vector<std::string>>& rows,
                                  std::string_view indent = "");

}  // namespace reductio::cli
