#include "reductio/kernels/graph_files/edge_columns.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace reductio::internal {
namespace {

/// In `a b 1,5` the comma is a decimal mark, though the file has no other separator to compete.
bool commas_are_decimal(const Input& input) {
    if (input.separator() != 0) return false;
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
    if (separator == '\t' && input.separator() == 0) {
        Records rows{input, '\t'};
        for (std::size_t seen = 0; seen < 1000 && rows.next(); ++seen) {
            if (rows.size() == 1 && is_digit(rows[0].front())) return ' ';
        }
    }
    return separator;
}

/// Whether neither label of the row is an end of a later edge.
bool labels_are_unique(const Records& first) {
    for (Records later = first.ahead(); later.next();) {
        for (const std::size_t end : {0, 1}) {
            if (later[end] == first[0] || later[end] == first[1]) return false;
        }
    }
    return true;
}

/// Whether the first row is a header of the user's own words. It is where it cannot be an edge: it
/// has text above numbers.
bool starts_with_header(const Records& start, const Records& first) {
    const Input& input = start.input();
    if (const auto said = input.header()) return *said;
    if (first[first.size() - 1].starts_with('{')) return false;
    const std::string_view chosen = input.peek("weight-column");
    if (first[0].empty() || (!is_one_of(chosen, {"", "none"}) && !all_digits(chosen))) return true;
    const auto is_above_numbers = [&](std::size_t k) {
        const std::vector<std::string> below = sample_column(first, k);
        return !first[k].empty() && !are_numbers({std::string{first[k]}}) && are_numbers(below) &&
               (k >= 2 || std::ranges::all_of(below, is_number));
    };
    bool text = first.size() > 1 && is_above_numbers(0) && is_above_numbers(1);
    for (std::size_t k = 2; k < std::min<std::size_t>(first.size(), 20); ++k)
        text = text || is_above_numbers(k);
    if (text) return heads(first[2], weight_role({})) || labels_are_unique(first);

    const std::vector<SampleRow> stray = stray_opening(start, 2);
    const bool letters = is_one_of(lower_case(first[0]) + lower_case(first[1]), {"uv", "ij"});
    if (stray.empty() &&
        !((letters || (first.size() > 1 && is_heading(first[1]))) && labels_are_unique(first)))
        return false;
    const std::size_t line = stray.empty() ? first.line() : stray.back().line;
    input.fail(line, "this row may be a header, a title or an edge; give --header, --skip-lines " +
                         std::to_string(line) + " or --no-header");
}

/// Under headings that we do not know, the ends are the two columns that are left beside an index
/// and the weights, or the only two of names.
void bind_ends(Columns& columns) {
    std::vector<std::size_t> left;
    for (std::size_t k = 0; k < columns.header.size(); ++k) {
        const std::string& heading = columns.header[k];
        const bool index =
            k == 0 &&
            (is_one_of(folded(heading), {"", "unnamed0"}) ||
             (columns.header.size() > 3 &&
              is_one_of(folded(heading), {"id", "index", "row", "no", "nr", "edge", "edgeid"})));
        const bool weight =
            heads(heading, weight_role({})) || heads(heading, {"capacity"}) ||
            (k >= 2 && columns.named(columns.start.input().peek("weight-column")) == k);
        if (!index && !weight) left.push_back(k);
    }
    if (left.size() > 2)
        std::erase_if(left,
                      [&](std::size_t k) { return are_numbers(sample_column(columns.start, k)); });
    if (left.size() == 2) columns.bound = {{"source", left[0]}, {"target", left[1]}};
}

/// Without a header, a weight comes third. KONECT may put a timestamp after it.
void bind_bare_columns(Columns& columns, const Records& first, GraphNeeds needs) {
    const Input& input = first.input();
    columns.bound = {{"source", 0}, {"target", 1}};
    if (first.size() < 3 || first[2].starts_with('{')) return;
    if (needs.weighs_edges() && !input.peek("weight-column").empty()) {
        bind_columns(columns, {weight_role(needs)});
        return;
    }
    const bool konect = !konect_kind(input).empty();
    if (first.size() > 3 && !konect && input.peek("weight-column") != "none") {
        first.fail(
            "an edge is two vertices and a weight, and this row has more; add a header such as "
            "'source,target,weight', give --weight-column NUMBER or none, or for a vertex and its "
            "neighbours --format adjlist or --format metis");
    }
    if (!needs.weighs_edges()) return;
    const std::vector<std::string> cells = sample_column(columns.start, 2);
    if (!konect && (look_like_moments(cells) || !are_numbers(cells)))
        first.fail(
            "column 3 may hold timestamps or remarks, and no weights; give --weight-column none or "
            "--weight-column 3");
    columns.bound.emplace_back(weight_role(needs).noun, 2);
}

}  // namespace

Role weight_role(GraphNeeds needs) {
    if (needs.weights == GraphNeeds::Weights::capacities)
        return {"capacity", Role::Need::counted, "cap, bandwidth, throughput; weight", "weight"};
    return {"weight", Role::Need::counted, "cost, length, distance"};
}

std::string_view konect_kind(const Input& input) {
    Tokens tokens{input, ""};
    if (!tokens.next_line() || tokens.next() != "%") return {};
    const std::string_view kind = tokens.next();
    tokens.next();
    return is_one_of(kind, {"sym", "asym", "bip"}) && tokens.rest().empty() ? kind : "";
}

Records edge_rows(const Input& input) {
    const bool chosen = input.separator() != 0;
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

Columns find_edge_columns(const Input& input, GraphNeeds needs) {
    std::vector<Role> roles{{"source"}, {"target"}};
    if (needs.weighs_edges()) roles.push_back(weight_role(needs));
    if (!input.peek("source-column").empty() || !input.peek("target-column").empty())
        return expect_columns(input, roles);
    if (auto found = find_columns(input, roles)) return std::move(*found);

    Columns columns{edge_rows(input)};
    Records first = columns.start.ahead();
    if (!first.next()) input.fail(0, "there is no edge in the file");
    if (starts_with_header(columns.start, first)) {
        columns = headed_by(first);
        bind_ends(columns);
        bind_columns(columns, roles);
    } else {
        bind_bare_columns(columns, first, needs);
    }
    return columns;
}

}  // namespace reductio::internal
