#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace reductio::internal {

/// How a file was understood, for `inspect` to show.
struct ReadLog {
    struct Column {
        std::string heading;
        /// What it was read as. Empty if it was left out.
        std::string role{};
        /// Why it was left out, if there is more to say than that nothing asked for it.
        std::string reason{};
    };

    /// Rows that were skipped for one reason.
    struct Skip {
        std::string what;
        std::size_t first_line = 0;
        std::size_t last_line = 0;
        std::size_t count = 0;
    };

    static constexpr std::size_t most_rows = 5;

    std::string format;
    std::string sheet;
    char separator = 0;
    std::size_t header_line = 0;
    std::vector<Column> columns;
    std::vector<Skip> skips;
    /// The first scenarios or edges in the file's own terms, if the reader shows any.
    std::vector<std::string> first_rows;
};

}  // namespace reductio::internal
