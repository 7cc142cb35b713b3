#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "reductio/io/internal/cell_names.hpp"
#include "reductio/io/internal/name_index.hpp"
#include "reductio/kernels/graph_files/edge_columns.hpp"
#include "reductio/kernels/graph_files/graph_file.hpp"

namespace reductio::internal {
namespace {

constexpr Decimal unit_weight{1};

/// The weight in a dictionary such as `{'colour': 'red', 'weight': 2.5}`, with which NetworkX ends
/// a line. As there, an edge without one weighs 1.
Decimal attribute_weight(const Records& row, std::string_view attributes) {
    const Input& input = row.input();
    const std::string& chosen = input.options().weight_column;
    if (!attributes.ends_with('}'))
        row.fail("the attributes " + quote(attributes) + " lack their '}'");
    if (chosen == "none") return unit_weight;
    Decimal weight = unit_weight;
    bool found = false;
    for (std::string_view rest = trimmed(attributes.substr(1, attributes.size() - 2));
         !rest.empty();) {
        const std::size_t end = end_of_nested(rest, ',');
        const std::string_view entry = rest.substr(0, end);
        rest = trimmed(rest.substr(entry.size() + (end < rest.size() ? 1 : 0)));
        const std::size_t colon = end_of_nested(entry, ':');
        if (colon >= entry.size()) row.fail(quote(entry) + " is no attribute");
        const std::string_view key = without_quotes(trimmed(entry.substr(0, colon)));
        if (lower_case(key) != (chosen.empty() ? "weight" : lower_case(chosen))) {
            input.note(row.line(), "left out the attribute " + quote(key) +
                                       "; --weight-column reads one as the weight");
            continue;
        }
        const std::string_view text =
            without_quotes(without_numpy(trimmed(entry.substr(colon + 1))));
        weight = expect_number(input, row.line(), "weight", text, parse_decimal(text, '.'));
        found = true;
    }
    if (!found && !chosen.empty()) row.fail("the edge has no attribute " + quote(chosen));
    return weight;
}

/// Fails unless a row without a header has `width` cells.
void expect_width(const Records& row, std::size_t width) {
    if (width == 0 || row.size() == width) return;
    const char* const edge =
        width == 2 ? "two vertices"
                   : (width == 3 ? "two vertices and a weight" : "as long as the first");
    row.fail("the row has " + counted(row.size(), "cell") + ", and an edge of this file is " +
             edge +
             "; for other columns add a header 'source,target,weight', and for a vertex with its "
             "neighbours give --format adjlist");
}

Decimal weight_in_row(EdgeColumns& edges) {
    const Records& row = edges.table.row();
    if (edges.table.header().empty()) {
        if (row.size() == 3 && row[2].starts_with('{')) return attribute_weight(row, row[2]);
        const bool bare = !edges.weight && edges.width == 0 &&
                          row.input().options().weight_column.empty() &&
                          row.input().options().source_column.empty();
        expect_width(row, bare ? 2 : edges.width);
    }
    return edges.weight ? edges.table.number(*edges.weight, "weight") : unit_weight;
}

/// A file that lists every edge in both directions has twice the cuts that its author means. Its
/// first edge gives it away.
void note_both_directions(Input& input, const GraphRead& graph) {
    const std::vector<Edge>& edges = graph.edges;
    const auto first = std::ranges::find_if(edges, [](const Edge& e) { return e.u != e.v; });
    if (first == edges.end() ||
        std::ranges::count(edges, Edge{first->v, first->u, first->weight}) == 0) {
        return;
    }
    input.note(0, "the edge between " + quote(graph.names[first->u]) + " and " +
                      quote(graph.names[first->v]) + " is listed in both directions, which add up");
}

/// What the first row would have to cover as a header.
struct Body {
    std::size_t rows = 0;
    Value largest = 0;
    bool numbered = true;
};

Body survey_body(Records rows) {
    Body body;
    for (; body.numbered && rows.next(); ++body.rows) {
        const auto u = parse_short_integer(rows[0]);
        const auto v = parse_short_integer(rows[1]);
        body.numbered = u && v;
        if (body.numbered) body.largest = std::max({body.largest, *u, *v});
    }
    return body;
}

}  // namespace

bool is_gset(Input& input) {
    const ReadOptions& options = input.options();
    const bool has_columns = !options.source_column.empty() || !options.target_column.empty() ||
                             !is_one_of(options.weight_column, {"", "none"});
    if (has_columns || !konect_kind(input).empty()) return false;
    Records first = edge_rows(input);
    if (!first.next() || first.size() != 2 || !all_digits(first[0]) || !all_digits(first[1])) {
        return false;
    }
    if (const auto said = input.options().header) return *said;
    Records second = first.ahead();
    if (second.next() && second.size() > 2) return true;

    const Value vertices = parse_short_integer(first[0]).value_or(max_total);
    const Value edges = parse_short_integer(first[1]).value_or(max_total);
    const Body body = survey_body(first.ahead());
    if (!body.numbered || body.largest > vertices) return false;
    if (std::cmp_not_equal(edges, body.rows)) {
        if (body.rows == 0 && edges > 2) {
            first.fail(
                "this may be a header whose edges are missing; if it is an edge, give "
                "--format edges");
        }
        if (body.rows > 0) {
            input.note(first.line(), "this row was read as an edge, as a header would declare " +
                                         counted(body.rows, "edge"));
        }
        return false;
    }
    // Only a small list of edges starts with its own counts by chance.
    if (body.rows > 0 && body.rows < 10) {
        first.fail(
            "this row may be the numbers of vertices and edges, or an edge; say which with "
            "--format gset or --format edges");
    }
    return true;
}

GraphRead read_gset(Input& input, GraphNeeds needs) {
    Table table{edge_rows(input)};
    const Records& row = table.row();
    if (!table.next() || row.size() != 2) row.fail("the header must be 'VERTICES EDGES'");
    const std::size_t header = row.line();
    const std::size_t vertices =
        expect_count(input, header, "vertex", row[0], input.limits().items);
    const std::size_t edges = expect_count(input, header, "edge", row[1], input.limits().groups);
    GraphFile graph{input, needs};
    bool weighted = false;
    table.use(0, "vertex");
    table.use(1, "vertex");
    while (table.next()) {
        if (graph.size() == 0) weighted = row.size() > 2;
        expect_width(row, weighted ? 3 : 2);
        const Decimal weight = weighted ? table.number(2, "weight") : unit_weight;
        const int u = expect_index(input, row.line(), "vertex", row[0], vertices);
        graph.add(u, expect_index(input, row.line(), "vertex", row[1], vertices), weight,
                  row.line());
    }
    expect_declared(input, header, "edge", edges, graph.size());
    GraphRead document = graph.finish(vertices, GraphFile::Directions::add_up);
    if (!needs.directed && needs.edge_weights) note_both_directions(input, document);
    return document;
}

GraphRead read_edge_list(Input& input, GraphNeeds needs) {
    EdgeColumns edges = find_edge_columns(input);
    const Records& row = edges.table.row();
    edges.table.use(edges.from, "source");
    edges.table.use(edges.to, "target");
    CellNames names{row, {edges.from, edges.to}};
    const bool two_sided = konect_kind(input) == "bip";
    if (two_sided) {
        input.note(1,
                   "the graph is bipartite and numbers each side from 1, so its vertices were "
                   "named 'left 1', 'right 1' and so on");
    }
    NameIndex vertices;
    GraphFile graph{input, needs};
    // The ends of edges that wait to be looked up together.
    NameList ends;
    std::vector<std::pair<Decimal, std::size_t>> waiting;
    const auto look_up = [&] {
        const std::vector<int> numbers = vertices.insert_all(ends);
        for (std::size_t i = 0; i < waiting.size(); ++i) {
            const auto [weight, line] = waiting[i];
            input.check_limit(line, std::max(numbers[2 * i], numbers[(2 * i) + 1]) + 1,
                              input.limits().items, "vertex");
            graph.add(numbers[2 * i], numbers[(2 * i) + 1], weight, line);
        }
        ends.clear();
        waiting.clear();
    };
    while (edges.table.next()) {
        if (row[edges.to].empty() && is_total_label(row[edges.from])) {
            input.skip(row.line(), "a row of totals");
            continue;
        }
        const auto vertex = [&](std::size_t column) {
            const std::string_view cell =
                row.has_brackets() ? without_quotes(row[column]) : row[column];
            return names(cell, row.line());
        };
        const std::string_view from = vertex(edges.from);
        const std::string_view to = vertex(edges.to);
        if (from.empty() || to.empty()) {
            if (edges.table.header().empty() && row.size() < 2)
                expect_width(row, std::max<std::size_t>(edges.width, 2));
            // An empty cell may stand for the vertex above it, but a mark says that there is none.
            static_cast<void>(edges.table.name(edges.from, "vertex"));
            input.skip(row.line(), "a row in which an end of the edge is missing");
            look_up();
            if (!from.empty() || !to.empty()) vertices.insert(from.empty() ? to : from);
            continue;
        }
        waiting.emplace_back(weight_in_row(edges), row.line());
        if (two_sided) {
            ends.push_back("left " + std::string{from});
            ends.push_back("right " + std::string{to});
        } else {
            ends.push_back(from);
            ends.push_back(to);
        }
        if (ends.size() >= NameIndex::batch) look_up();
    }
    look_up();
    input.check_limit(0, vertices.size(), input.limits().items, "vertex");
    if (graph.size() == 0) input.fail(0, "there is no edge in the file");
    row.note_doubts(input);
    vertices.note_doubts(input, "vertex");
    GraphRead document = graph.finish(vertices.size(), GraphFile::Directions::add_up);
    document.names = vertices.names();
    if (!needs.directed && needs.edge_weights) note_both_directions(input, document);
    return document;
}

}  // namespace reductio::internal
