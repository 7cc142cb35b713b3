#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/name_index.hpp"
#include "reductio/io/internal/table.hpp"
#include "reductio/kernels/graph_files/graph_file.hpp"

namespace reductio::internal {
namespace {

constexpr Decimal unit_weight{1};

struct EdgeTable {
    Table table;
    std::size_t from = 0;
    std::size_t to = 1;
    std::optional<std::size_t> weight;
};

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
    if (const auto said = input.options().header) return *said;
    if (!input.options().weight_column.empty() || first[0].empty()) return true;
    const bool named_weight =
        !first[2].empty() && !is_number(first[2]) && !first[2].starts_with('{');
    if (named_weight) {
        // A first edge with a bad weight has vertices that come again.
        return labels_are_unique(first) || names_column(first[2], "weight");
    }
    if (first.size() == 2 && names_column(first[1], "weight") && labels_are_unique(first))
        return true;
    if (first.size() != 2 || is_number(first[0]) || is_number(first[1]) ||
        !labels_are_unique(first)) {
        return false;
    }
    const bool usual = std::ranges::any_of(headings, [&](const auto& pair) {
        return names_column(first[0], pair.first) && names_column(first[1], pair.second);
    });
    const bool header = (usual && first.ahead().next()) || has_numbered_vertices(first.ahead());
    input.note(first.line(),
               header ? "this row was taken for a header; --no-header reads it as an edge"
                      : "this row was read as an edge; if it is a header, give --header");
    return header;
}

std::optional<EdgeTable> find_headed_table(Input& input) {
    if (input.options().header == false) return std::nullopt;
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
    return EdgeTable{std::move(*table), from, to, {}};
}

/// Under headings of the user's own, the ends are the first two columns after one that numbers the
/// rows, as pandas and databases write it.
void find_ends(Input& input, EdgeTable& edges) {
    const std::vector<std::string>& header = edges.table.header();
    if (header.size() <= 2) return;
    const bool numbered =
        is_one_of(folded(header[0]), {"", "id", "index", "row", "no", "nr", "edge", "edgeid"});
    if (numbered && header.size() == 3 && !header[0].empty()) {
        input.fail(edges.table.header_line(),
                   "the column " + quote(header[0]) +
                       " may number the edges or hold vertices; call the two columns of vertices "
                       "'source' and 'target'");
    }
    edges.from = numbered ? 1 : 0;
    edges.to = edges.from + 1;
    if (header.size() > 3 || numbered) {
        input.note(edges.table.header_line(),
                   "the columns " + quote(header[edges.from]) + " and " + quote(header[edges.to]) +
                       " were read as the ends of an edge; to choose others, call them 'source' "
                       "and 'target'");
    }
}

void find_weight_column(Input& input, EdgeTable& edges) {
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
        return;
    }
    edges.weight = 2;
    input.note(table.header_line(), "the column " + quote(table.header()[2]) +
                                        " was read as weights; --weight-column none leaves it out");
}

EdgeTable open_table(Input& input, char separator) {
    auto edges = find_headed_table(input);
    if (!edges) {
        edges = EdgeTable{Table{Records{input, separator}}, 0, 1, {}};
        Records first = edges->table.row().ahead();
        if (!first.next()) input.fail(0, "there is no edge in the file");
        if (!starts_with_header(input, first)) {
            if (first.size() > 2) edges->weight = 2;
            return std::move(*edges);
        }
        edges->table.next();
        edges->table.take_header();
        find_ends(input, *edges);
    }
    find_weight_column(input, *edges);
    return std::move(*edges);
}

/// NetworkX ends a line with `{}` or `{'weight': 2.5}`.
Decimal attribute_weight(const Records& row) {
    if (row.size() == 3 && row[2] == "{}") return unit_weight;
    if (row.size() != 4 || row[2] != "{'weight':" || !row[3].ends_with('}')) {
        row.fail("an edge can have no attribute but its weight");
    }
    const std::string_view text = row[3].substr(0, row[3].size() - 1);
    return expect_number(row.input(), row.line(), "weight", text, parse_decimal(text, '.'));
}

/// The weight in a row without a header, which has one if the first row has.
Decimal bare_weight(Table& table, bool weighted) {
    const Records& row = table.row();
    if (row[2].starts_with('{')) return attribute_weight(row);
    if (row.size() != (weighted ? 3 : 2)) {
        row.fail(
            "the row has " + counted(row.size(), "cell") + ", and an edge of this file is two " +
            (weighted ? "vertices and a weight" : "vertices") +
            (row.line() == 1 ? "; for other columns, add a header 'source,target,weight'" : ""));
    }
    return weighted ? table.number(2, "weight") : unit_weight;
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

bool is_gset(Input& input, char separator) {
    Records first{input, separator};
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

GraphRead read_gset(Input& input, char separator, GraphNeeds needs) {
    Table table{Records{input, separator}};
    const Records& row = table.row();
    if (!table.next() || row.size() != 2) row.fail("the header must be 'VERTICES EDGES'");
    const std::size_t header = row.line();
    const std::size_t vertices =
        expect_count(input, header, "vertex", row[0], input.limits().items);
    const std::size_t edges = expect_count(input, header, "edge", row[1], input.limits().groups);
    GraphFile graph{input, needs};
    bool weighted = false;
    while (table.next()) {
        if (graph.size() == 0) weighted = row.size() > 2;
        const Decimal weight = bare_weight(table, weighted);
        const int u = expect_index(input, row.line(), "vertex", row[0], vertices);
        graph.add(u, expect_index(input, row.line(), "vertex", row[1], vertices), weight,
                  row.line());
    }
    expect_declared(input, header, "edge", edges, graph.size());
    GraphRead document = graph.finish(vertices, GraphFile::Directions::add_up);
    if (!needs.directed && needs.edge_weights) note_both_directions(input, document);
    return document;
}

GraphRead read_edge_list(Input& input, char separator, GraphNeeds needs) {
    auto [table, from, to, weight_column] = open_table(input, separator);
    const Records& row = table.row();
    NameIndex vertices;
    GraphFile graph{input, needs};
    while (table.next()) {
        if (row[to].empty() && is_total_label(row[from])) {
            input.note(row.line(), "skipped this row of totals");
            continue;
        }
        Decimal weight = unit_weight;
        if (table.header().empty()) {
            weight = bare_weight(table, weight_column.has_value());
        } else if (weight_column) {
            weight = table.number(*weight_column, "weight");
        }
        const int u = vertices.insert(table.name(from, "vertex"));
        graph.add(u, vertices.insert(table.name(to, "vertex")), weight, row.line());
        input.check_limit(row.line(), vertices.size(), input.limits().items, "vertex");
    }
    if (graph.size() == 0) input.fail(0, "there is no edge in the file");
    row.note_doubts(input);
    vertices.note_doubts(input, "vertex");
    GraphRead document = graph.finish(vertices.size(), GraphFile::Directions::add_up);
    document.names = vertices.names();
    if (!needs.directed && needs.edge_weights) note_both_directions(input, document);
    return document;
}

}  // namespace reductio::internal
