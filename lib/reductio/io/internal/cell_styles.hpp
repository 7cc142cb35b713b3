#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/internal/package.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::internal {

using namespace reading;

/// A workbook stores a date, a duration and the code 007 as numbers. Their styles tell them apart.
class CellStyles {
public:
    CellStyles() = default;
    CellStyles(Package& package, const std::string& part, bool counts_from_1904);

    /// The text of a stored number under the style of this index.
    [[nodiscard]] std::string text(std::string_view stored, std::size_t style) const;

    struct Style {
        enum class Kind { number, date, time };
        Kind kind = Kind::number;
        /// A whole number is filled with zeros to this many digits.
        std::size_t digits = 0;
    };

private:
    std::vector<Style> styles_;
    bool counts_from_1904_ = false;
};

}  // namespace reductio::internal
