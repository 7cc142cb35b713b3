#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "reductio/kernels/graph_files/edge_columns.hpp"
#include "reductio/kernels/graph_files/graph_file.hpp"

namespace reductio::internal {
namespace {

constexpr Decimal unit_weight{1};

/// The weight in a dictionary such as `{'colour': 'red', 'weight': 2.5}`, with which NetworkX ends
/// a line. As there, an edge without one weighs 1.
Decimal attribute_weight(const Records& row, const Role& role) {
    const Input& input = row.input();
    const std::string_view attributes = row[2];
    if (!attributes.ends_with('}'))
        row.fail("the attributes " + quote(attributes) + " lack their '}'");
    const std::string_view chosen = input.flag("weight-column");
    if (chosen == "none") return unit_weight;
    std::string_view idle;
    for (std::string_view rest = trimmed(attributes.substr(1, attributes.size() - 2));
         !rest.empty();) {
        const std::size_t end = end_of_nested(rest, ',');
        const std::string_view entry = rest.substr(0, end);
        rest = trimmed(rest.substr(entry.size() + (end < rest.size() ? 1 : 0)));
        const std::size_t colon = end_of_nested(entry, ':');
        if (colon >= entry.size()) row.fail(quote(entry) + " is no attribute");
        const std::string_view key = without_quotes(trimmed(entry.substr(0, colon)));
        const std::string_view text =
            without_quotes(without_numpy(trimmed(entry.substr(colon + 1))));
        if (caseless(key) == caseless(chosen.empty() ? role.noun : chosen))
            return expect_number(input, row.line(), role.noun, text, parse_decimal(text, '.'));
        if (is_number(text)) idle = key;
    }
    if (idle.empty() && chosen.empty() && role.noun == "weight") return unit_weight;
    row.fail("the edge has no attribute " + quote(chosen.empty() ? role.noun : chosen) +
             "; give --weight-column " + (idle.empty() ? "NAME" : shell_word(idle)) +
             ", or --weight-column none if each is 1");
}

/// Fails unless a row without a header has as many cells as the first.
void expect_width(const Records& row, std::size_t width) {
    if (row.size() == width) return;
    const char* const edge =
        width == 2 ? "two vertices"
                   : (width == 3 ? "two vertices and a weight" : "as long as the first");
    row.fail("the row has " + counted(row.size(), "cell") + ", and an edge of this file is " +
             edge +
             "; for other columns add a header 'source,target,weight', and for a vertex with its "
             "neighbours give --format adjlist or --format metis");
}

/// What a list says of direction. Headings such as "from" and "to" give one, and "node1" does not.
GraphFile::Form form_of(const Columns& columns) {
    const Input& input = columns.start.input();
    if (is_one_of(konect_kind(input), {"sym", "bip"})) return GraphFile::Form::edges;
    if (columns.header.empty()) return GraphFile::Form::arcs;
    // As Gephi writes it, in a column "Type".
    const auto type = columns.named("type");
    const auto is_undirected = [](const std::string& cell) {
        return lower_case(cell) == "undirected";
    };
    if (type && std::ranges::any_of(sample_column(columns.start, *type), is_undirected))
        return GraphFile::Form::pairs;
    const bool leads =
        !input.peek("source-column").empty() ||
        heads(columns.header[*columns["source"]], {"source", {}, "from, src, origin, tail, start"});
    return leads ? GraphFile::Form::arcs : GraphFile::Form::pairs;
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

/// For a row that lacks an end. An empty cell may stand for the vertex above it, so the row is
/// refused unless it only names a vertex, or is a remark with no end and no number.
bool is_remark(Table& table, std::size_t sources, std::optional<std::size_t> weights,
               bool endless) {
    const Records& row = table.row();
    if (!row[sources].empty() && (!weights || table.lacks_number(*weights))) return false;
    if (!endless || std::ranges::any_of(row.cells(), is_number))
        row.fail("an end of the edge is missing; every row needs both");
    return true;
}

}  // namespace

bool has_weighted_gset_form(const Input& input) {
    Records rows = edge_rows(input);
    if (!rows.next() || rows.size() != 2) return false;
    Value left = parse_short_integer(rows[1]).value_or(-1);
    while (rows.next() && rows.size() == 3) --left;
    return left == 0 && rows.size() == 0;
}

bool is_gset(const Input& input) {
    if (input.names_columns() || !konect_kind(input).empty()) return false;
    Records first = edge_rows(input);
    if (!first.next() || first.size() != 2 || !all_digits(first[0]) || !all_digits(first[1])) {
        return false;
    }
    if (const auto said = input.header()) return *said;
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
        // A header that is merely wrong still covers the vertices, and they are many.
        if (body.rows >= 10 && body.largest == vertices && edges > vertices) {
            first.fail("this row may be an edge, or a header that declares " +
                       counted(edges, "edge") + " where there are " + std::to_string(body.rows) +
                       "; give --format edges if it is an edge");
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
    Table table{Columns{edge_rows(input)}};
    const Records& row = table.row();
    if (!table.next_row() || row.size() != 2) row.fail("the header must be 'VERTICES EDGES'");
    const std::size_t header = row.line();
    const std::size_t vertices =
        expect_count(input, header, "vertex", row[0], input.limits().items);
    const std::size_t edges = expect_count(input, header, "edge", row[1], input.limits().groups);
    GraphFile graph{input, needs};
    bool weighted = false;
    table.use(0, "vertex");
    table.use(1, "vertex");
    while (table.next_row()) {
        if (graph.size() == 0) weighted = row.size() > 2;
        expect_width(row, weighted ? 3 : 2);
        const Decimal weight = weighted ? table.number(2, "weight") : unit_weight;
        const int u = expect_index(input, row.line(), "vertex", row[0], vertices);
        graph.add(u, expect_index(input, row.line(), "vertex", row[1], vertices), weight,
                  row.line());
    }
    expect_declared(input, header, "edge", edges, graph.size());
    return graph.finish(vertices, GraphFile::Form::counted);
}

namespace {

bool has_two_sides(Input& input) {
    if (konect_kind(input) != "bip") return false;
    input.note(1,
               "the graph is bipartite and numbers each side from 1, so its vertices were named "
               "'left 1', 'right 1' and so on");
    return true;
}

}  // namespace

GraphRead read_edge_list(Input& input, GraphNeeds needs) {
    Table table{find_edge_columns(input, needs)};
    const Records& row = table.row();
    const Role role = weight_role(needs);
    const std::size_t sources = *table.columns()["source"];
    const std::size_t targets = *table.columns()["target"];
    const auto weights = table.columns()[role.noun];
    const bool bare = table.columns().header.empty() && input.peek("source-column").empty();
    std::size_t width = 0;
    CellNames names{input};
    const bool two_sided = has_two_sides(input);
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
    const auto vertex = [&](std::size_t column) {
        return names(row.has_brackets() ? without_quotes(row[column]) : row[column], row.line());
    };
    const auto push_end = [&](const char* side, std::string_view name) {
        two_sided ? ends.push_back(side + std::string{name}) : ends.push_back(name);
    };
    while (table.next({sources, targets})) {
        const bool attributes = bare && row.size() == 3 && row[2].starts_with('{');
        if (width == 0) width = std::max<std::size_t>(attributes ? 2 : row.size(), 2);
        if (bare && !attributes) expect_width(row, width);
        const std::string_view from = vertex(sources);
        const std::string_view to = vertex(targets);
        if (from.empty() || to.empty()) {
            if (is_remark(table, sources, weights, from.empty() && to.empty())) continue;
            input.skip(row.line(), "a row in which an end of the edge is missing");
            look_up();
            if (const auto lone = std::max(from, to); !lone.empty()) vertices.insert(lone);
            continue;
        }
        Decimal weight = weights ? table.number(*weights, role.noun) : unit_weight;
        if (attributes && needs.weighs_edges()) weight = attribute_weight(row, role);
        waiting.emplace_back(weight, row.line());
        push_end("left ", from);
        push_end("right ", to);
        if (ends.size() >= NameIndex::batch) look_up();
    }
    look_up();
    input.check_limit(0, vertices.size(), input.limits().items, "vertex");
    if (graph.size() == 0) input.fail(0, "there is no edge in the file");
    expect_distinct(input, vertices, "vertex");
    GraphRead document = graph.finish(vertices.size(), form_of(table.columns()));
    document.names = vertices.names();
    return document;
}

}  // namespace reductio::internal
