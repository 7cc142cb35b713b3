#include "reductio/io/internal/cell_lists.hpp"

#include <algorithm>
#include <string>
#include <unordered_map>
#include <utility>

#include "reductio/io/internal/cell_names.hpp"
#include "reductio/io/internal/name_index.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool is_bracketed(std::string_view cell) {
    return (cell.starts_with('[') && cell.find(']') == cell.size() - 1) ||
           (cell.starts_with('{') && cell.find('}') == cell.size() - 1);
}

/// The share of the names that stand first in one cell and later in another. The items of a list
/// do, and the parts of a name such as "Bolt, zinc" do not.
double roaming_share(const std::vector<std::string>& cells, char separator) {
    constexpr int first = 1;
    constexpr int later = 2;
    std::unordered_map<std::string_view, int> places;
    std::vector<std::string_view> pieces;
    for (const std::string& cell : cells) {
        split_list(cell, separator, pieces);
        for (std::size_t i = 0; i < pieces.size(); ++i) places[pieces[i]] |= i == 0 ? first : later;
    }
    const auto roaming =
        std::ranges::count_if(places, [](const auto& one) { return one.second == first + later; });
    return roaming == 0 ? 0 : static_cast<double>(roaming) / places.size();
}

bool has_one_row_each(Records rows, std::size_t owner) {
    NameIndex owners;
    for (std::size_t count = 0; rows.next(); ++count) {
        if (std::cmp_not_equal(owners.insert(rows[owner]), count)) return false;
    }
    return true;
}

}  // namespace

void split_list(std::string_view cell, char separator, std::vector<std::string_view>& pieces) {
    pieces.clear();
    const bool bracketed = is_bracketed(cell);
    if (bracketed) cell = cell.substr(1, cell.size() - 2);
    for (cell = trimmed(cell); !cell.empty(); cell = trimmed(cell)) {
        const bool quoted = bracketed && (cell.front() == '\'' || cell.front() == '"');
        const std::size_t close = quoted ? cell.find(cell.front(), 1) : nowhere;
        const std::size_t end =
            std::min(cell.find(separator, close == nowhere ? 0 : close), cell.size());
        const std::string_view piece = trimmed(cell.substr(0, end));
        if (!piece.empty()) pieces.push_back(bracketed ? without_quotes(piece) : piece);
        cell.remove_prefix(std::min(end + 1, cell.size()));
    }
}

char list_separator(const Records& start, std::size_t column, std::size_t owner) {
    if (const std::string& chosen = start.input().options().list_separator; !chosen.empty()) {
        return chosen == "none" ? '\0' : separator_named(chosen, "--list-separator");
    }
    const std::vector<std::string> cells = sample_column(start, column);
    const auto occurs = [&](char c) {
        return std::ranges::any_of(cells,
                                   [&](const auto& cell) { return cell.find(c) != nowhere; });
    };
    if (!cells.empty() && std::ranges::all_of(cells, is_bracketed)) {
        // Coordinates such as [3, 4] are all as long, and an order has several.
        const char separator = occurs(',') ? ',' : ' ';
        const auto length = [&](const std::string& cell) {
            return std::ranges::count(cell, separator);
        };
        const bool ragged = std::ranges::any_of(
            cells, [&](const auto& cell) { return length(cell) != length(cells[0]); });
        const bool lists = (ragged && separator == ',') || has_one_row_each(start.ahead(), owner);
        return lists && (occurs(separator) || occurs('\'')) ? separator : '\0';
    }
    for (const char separator : {'\n', '|', ';', ',', ' '}) {
        const double share = occurs(separator) ? roaming_share(cells, separator) : 0;
        if (share == 0) continue;
        // Spaces are common within names, so they need both signs.
        const bool most_roam = share >= 0.5;
        if (separator == ' ' ? most_roam && has_one_row_each(start.ahead(), owner)
                             : most_roam || has_one_row_each(start.ahead(), owner)) {
            return separator;
        }
    }
    return 0;
}

}  // namespace reductio::internal
