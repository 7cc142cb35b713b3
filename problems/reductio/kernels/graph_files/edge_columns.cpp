#include "reductio/kernels/graph_files/edge_columns.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "reductio/io/internal/cell_names.hpp"
#include "reductio/io/internal/clocks.hpp"
#include "reductio/io/internal/tokens.hpp"

namespace reductio::internal {
namespace {

/// In `a b 1,5` the comma is a decimal mark, though the file has no other separator to compete.
bool commas_are_decimal(const Input& input) {
    if (!input.options().separator.empty()) return false;
    std::size_t weights_with_comma = 0;
    Records rows{input, ' '};
    for (std::size_t seen = 0; seen < 1000 && rows.next(); ++seen) {
        const bool in_label = rows[0].find(',') != std::string_view::npos ||
                              rows[1].find(',') != std::string_view::npos;
        if (in_label || rows.size() > 3 || (seen > 0 && !is_number(rows[2]))) return false;
        weights_with_comma += rows[2].find(',') != std::string_view::npos ? 1 : 0;
    }
    return weights_with_comma > 0;
}

char edge_separator(const Input& input) {
    const char separator = separators(input).front();
    if (separator == ',' && commas_are_decimal(input)) return ' ';
    // A header typed with a space may stand over rows with tabs, and the other way round.
    if (separator == '\t' && input.options().separator.empty()) {
        Records rows{input, '\t'};
        for (std::size_t seen = 0; seen < 1000 && rows.next(); ++seen) {
            if (rows.size() == 1 && is_digit(rows[0].front())) return ' ';
        }
    }
    return separator;
}

/// The usual headings of an edge's two ends. The first few are never the labels of an edge.
constexpr std::size_t plain_headings = 9;
constexpr std::pair<std::string_view, std::string_view> headings[]{{"source", "target"},
                                                                   {"from", "to"},
                                                                   {"src", "dst"},
                                                                   {"source", "destination"},
                                                                   {"node1", "node2"},
                                                                   {"vertex1", "vertex2"},
                                                                   {"id1", "id2"},
                                                                   {"tail", "head"},
                                                                   {"origin", "destination"},
                                                                   {"u", "v"},
                                                                   {"i", "j"}};

/// Whether a label of the row, which must be the first, is in no later row.
bool labels_are_unique(const Records& first) {
    for (Records later = first.ahead(); later.next();) {
        for (const std::size_t end : {0, 1}) {
            if (later[end] == first[0] || later[end] == first[1]) return false;
        }
    }
    return true;
}

bool has_numbered_vertices(Records rows) {
    std::size_t seen = 0;
    for (; seen < 100 && rows.next(); ++seen) {
        if (!all_digits(rows[0]) || !all_digits(rows[1])) return false;
    }
    return seen > 0;
}

bool starts_with_header(Input& input, const Records& first) {
    const ReadOptions& options = input.options();
    if (options.header) return *options.header;
    const std::string& chosen = options.weight_column;
    const bool has_attributes = first[first.size() - 1].starts_with('{');
    if (has_attributes) return false;
    if ((!chosen.empty() && chosen != "none" && !all_digits(chosen)) || first[0].empty())
        return true;
    const bool has_text =
        !first[2].empty() && !is_number(without_numpy(first[2])) && !is_date(first[2]);
    const std::vector<std::string> below = sample_column(first, 2);
    const bool text_below = has_text && first.size() == 3 && !below.empty() &&
                            !is_number(without_numpy(below[0])) && !is_date(below[0]);
    // A first edge with a bad weight has vertices that come again.
    if (has_text && (names_column(first[2], "weight") || !text_below)) {
        return labels_are_unique(first) || names_column(first[2], "weight");
    }
    if (first.size() == 2 && names_column(first[1], "weight") && labels_are_unique(first))
        return true;
    if ((first.size() != 2 && !text_below) || is_number(without_numpy(first[0])) ||
        is_number(first[1]) || !labels_are_unique(first)) {
        return false;
    }
    const bool usual = std::ranges::any_of(headings, [&](const auto& pair) {
        return names_column(first[0], pair.first) && names_column(first[1], pair.second);
    });
    const bool header = (text_below && is_one_of(folded(first[2]),
                                                 {"type", "kind", "label", "name", "relation"})) ||
                        (usual && first.ahead().next()) || has_numbered_vertices(first.ahead());
    input.note(first.line(),
               header ? "this row was taken for a header; --no-header reads it as an edge"
                      : "this row was read as an edge; if it is a header, give --header");
    return header;
}

EdgeColumns chosen_table(Input& input) {
    const ReadOptions& options = input.options();
    const std::string source = options.source_column.empty() ? "source" : options.source_column;
    const std::string target = options.target_column.empty() ? "target" : options.target_column;
    auto table = Table::by_numbers(input, {source, target});
    if (!table) {
        table = Table::find(input, [&](const Records& row) {
            return has_column(row, source) && has_column(row, target);
        });
    }
    if (!table) {
        table.emplace(edge_rows(input));
        table->next();
        table->take_header();
    }
    const auto from = table->column(source, source, "--source-column");
    const auto to = table->column(target, target, "--target-column");
    if (!from || !to || from == to) {
        input.fail(table->header_line(),
                   "--source-column and --target-column must name two columns");
    }
    return {std::move(*table), *from, *to};
}

std::optional<EdgeColumns> find_headed_table(Input& input) {
    const ReadOptions& options = input.options();
    if (!options.source_column.empty() || !options.target_column.empty())
        return chosen_table(input);
    if (options.header == false) return std::nullopt;
    const std::pair<std::string_view, std::string_view>* found = nullptr;
    auto table = Table::find(input, [&](const Records& row) {
        const auto* const end = std::begin(headings) + plain_headings;
        found = std::find_if(std::begin(headings), end, [&](const auto& pair) {
            return has_column(row, pair.first) && has_column(row, pair.second);
        });
        // Vertices may be called "node1" or "source", but then they come again.
        return found != end && std::ranges::none_of(row.cells(), is_number) &&
               labels_are_unique(row);
    });
    if (!table) return std::nullopt;
    const std::size_t from = *table->find_column(found->first);
    const std::size_t to = *table->find_column(found->second);
    return EdgeColumns{std::move(*table), from, to, {}};
}

/// Under headings of the user's own, the ends are the first two columns after one that numbers the
/// rows, as pandas and databases write it.
void find_ends(Input& input, EdgeColumns& edges) {
    const std::vector<std::string>& header = edges.table.header();
    if (header.size() <= 2) return;
    const bool numbered = is_one_of(
        folded(header[0]), {"", "unnamed0", "id", "index", "row", "no", "nr", "edge", "edgeid"});
    if (numbered && header.size() == 3 && !header[0].empty() && folded(header[0]) != "unnamed0") {
        input.fail(edges.table.header_line(),
                   "the column " + quote(header[0]) +
                       " may number the edges or hold vertices; choose the two columns of vertices "
                       "with --source-column and --target-column");
    }
    edges.from = numbered ? 1 : 0;
    edges.to = edges.from + 1;
    if (header.size() > 3 || numbered) {
        input.note(edges.table.header_line(),
                   "the columns " + quote(header[edges.from]) + " and " + quote(header[edges.to]) +
                       " were read as the ends of an edge; --source-column and --target-column "
                       "choose others");
    }
}

/// Whether a column that nothing calls weights holds some. If not, it is left out with a note.
bool holds_weights(Input& input, const Table& table, std::size_t column) {
    const std::vector<std::string> cells = sample_column(table.row(), column);
    const std::string heading = table.header().empty() ? "" : table.header()[column];
    const Stamps stamps = are_stamps(cells);
    const auto is_weight = [](const std::string& cell) { return is_number(without_numpy(cell)); };
    std::string objection;
    if (stamps == Stamps::yes ||
        is_one_of(folded(heading), {"timestamp", "date", "datetime", "year"})) {
        objection = "it holds timestamps or dates";
    } else if (!heading.empty() && heads_ids(heading)) {
        objection = "it holds ids";
    } else if (!heading.empty() && std::ranges::none_of(cells, is_weight)) {
        objection = "it holds no numbers";
    } else if (stamps == Stamps::perhaps) {
        input.note(0,
                   table.called(column) +
                       " was read as weights; if it holds timestamps, give --weight-column none");
    } else if (!heading.empty()) {
        input.note(
            table.header_line(),
            table.called(column) + " was read as weights; --weight-column none leaves it out");
    }
    if (objection.empty()) return true;
    table.leave_out(
        column, objection,
        "every edge weighs 1, unless --weight-column " + std::to_string(column + 1) + " is given");
    return false;
}

void find_weight_column(Input& input, EdgeColumns& edges) {
    const std::string& chosen = input.options().weight_column;
    const Table& table = edges.table;
    edges.weight = table.column("weight", chosen, "--weight-column");
    if (edges.weight == edges.from || edges.weight == edges.to) {
        input.fail(table.header_line(),
                   "the column of weights cannot also hold an end of the edge; call the two "
                   "columns of vertices 'source' and 'target'");
    }
    if (edges.weight || !chosen.empty() || table.header().size() <= 2) return;
    if (table.header().size() > 3 || edges.from + edges.to != 1) {
        input.note(table.header_line(), "every edge weighs 1, as no column of " +
                                            list_cells(table.header()) +
                                            " is 'weight'; --weight-column chooses one");
    } else if (holds_weights(input, table, 2)) {
        edges.weight = 2;
    }
}

/// Without a header, a weight comes third, and only a timestamp may follow it.
void find_bare_columns(Input& input, const Records& first, EdgeColumns& edges) {
    if (first[first.size() - 1].starts_with('{')) return;
    if (!input.options().weight_column.empty()) {
        find_weight_column(input, edges);
        edges.width = edges.weight ? first.size() : 0;
        return;
    }
    const bool konect = !konect_kind(input).empty();
    const bool stamped = first.size() == 4 &&
                         (konect || are_stamps(sample_column(edges.table.row(), 3)) != Stamps::no);
    edges.width = stamped ? 4 : std::clamp<std::size_t>(first.size(), 2, 3);
    if (stamped) edges.table.leave_out(3, "it holds timestamps or dates", "");
    if (first.size() > 2 && (konect || holds_weights(input, edges.table, 2))) edges.weight = 2;
}

}  // namespace

std::string_view konect_kind(const Input& input) {
    Tokens tokens{input, ""};
    if (!tokens.next_line() || tokens.next() != "%") return {};
    const std::string_view kind = tokens.next();
    tokens.next();
    return is_one_of(kind, {"sym", "asym", "bip"}) && tokens.rest().empty() ? kind : "";
}

Records edge_rows(const Input& input) {
    const bool chosen = !input.options().separator.empty();
    if (!chosen && !konect_kind(input).empty()) return {input, ' '};
    Tokens lines{input, "#%"};
    lines.next_line();
    const std::string_view first = lines.rest();
    if ((first.starts_with('(') && first.find(')') != std::string_view::npos) ||
        first.ends_with('}')) {
        std::vector<char> candidates = separators(input);
        if (!chosen) candidates.push_back(' ');
        for (const char separator : candidates) {
            Records rows{input, separator};
            rows.keep_brackets();
            if (Records row = rows.ahead(); row.next() && row.size() > 1) return rows;
        }
    }
    return {input, edge_separator(input)};
}

EdgeColumns find_edge_columns(Input& input) {
    auto edges = find_headed_table(input);
    if (!edges) {
        edges = EdgeColumns{Table{edge_rows(input)}};
        Records first = edges->table.row().ahead();
        if (!first.next()) input.fail(0, "there is no edge in the file");
        if (!starts_with_header(input, first)) {
            find_bare_columns(input, first, *edges);
            return std::move(*edges);
        }
        edges->table.next();
        edges->table.take_header();
        find_ends(input, *edges);
    }
    find_weight_column(input, *edges);
    return std::move(*edges);
}

}  // namespace reductio::internal
