#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "reductio/kernels/graph_files/graph_file.hpp"

namespace reductio::internal {
namespace {

constexpr const char* matrix_form =
    "; a matrix has the names of the vertices in its first row and column, in the same order, and "
    "--format edges reads a list of edges";

bool same_label(std::string_view a, std::string_view b) {
    return a == b || (!is_number(a) && !folded(a).empty() && folded(a) == folded(b));
}

/// Whether the first rows with a name repeat the row's second and third cells. Three numbered edges
/// could by chance, so those must also be all that there is.
bool heads_matrix(const Records& header) {
    if (header.size() < 3 || is_number(header[0])) return false;
    Records rows = header.ahead();
    const bool numbered = is_number(header[2]);
    for (std::size_t k = 1; k < (numbered ? header.size() : 3); ++k) {
        if (!rows.next() || (rows[0].empty() && !rows.next()) || !same_label(rows[0], header[k]))
            return false;
    }
    // Edges of names may have a text in their third cell, but a matrix has numbers or gaps.
    if (!header[0].empty() && header.size() == 3 && !rows[1].empty() && rows[1] != "-" &&
        !is_number(rows[1]))
        return false;
    return header.size() > 3 || !rows.next() || is_total_label(rows[0]);
}

/// Whether the rows have no names, but are numbers that mirror each other across a diagonal of
/// zeros. A first column without a heading only numbers them.
bool heads_mirror(const Records& header) {
    const std::size_t first = header[0].empty() ? 1 : 0;
    const std::size_t n = header.size() - first;
    if (n < 3 || std::ranges::any_of(header.cells(), is_heading) ||
        std::ranges::any_of(header.cells(), is_number))
        return false;
    std::vector<std::string_view> cells;
    Records rows = header.ahead();
    for (std::size_t i = 0; i < n; ++i) {
        if (!rows.next() || rows.size() != header.size() ||
            !is_one_of(rows[first + i], {"0", "0.0"}))
            return false;
        for (std::size_t k = 0; k < n; ++k) {
            const std::string_view cell = cells.emplace_back(rows[first + k]);
            if (!is_number(cell) || (k < i && cell != cells[(k * n) + i])) return false;
        }
    }
    return !rows.next();
}

/// The number of rows, if they are a square of numbers with zeros on its diagonal; or 0.
std::size_t bare_square(Records rows, bool any_diagonal) {
    std::size_t count = 0;
    std::size_t width = 0;
    for (; rows.next(); ++count) {
        if (count == 0) width = rows.size();
        const auto diagonal = parse_decimal(rows[count], '.');
        if (rows.size() != width || !diagonal || !(any_diagonal || diagonal->is_zero())) return 0;
    }
    return count == width ? count : 0;
}

/// The header of the matrix, below any titles.
std::optional<Columns> find_matrix(const Input& input) {
    constexpr std::size_t most_titles = 5;
    Records rows{input, separators(input).front()};
    for (std::size_t titles = 0; titles <= most_titles && rows.next(); ++titles) {
        if (heads_matrix(rows) || heads_mirror(rows)) {
            if (titles > 0) input.skip(rows.line(), counted(titles, "row") + " above this header");
            return headed_by(rows);
        }
        if (std::ranges::count(rows.cells(), "") + 1 < std::ssize(rows.cells())) break;
    }
    return std::nullopt;
}

/// The columns that have a row of their name. Those of totals or text after them are left out.
NameIndex named_vertices(const Table& table) {
    const Records& row = table.row();
    const std::vector<std::string>& header = table.columns().header;
    table.use(0, "vertex");
    NameIndex vertices;
    for (Records rows = row.ahead(); rows.next() && vertices.size() + 1 < header.size();) {
        if (rows[0].empty()) continue;
        const std::size_t column = vertices.size() + 1;
        if (is_total_label(rows[0]) && column + 1 == header.size()) break;
        if (!same_label(rows[0], header[column])) {
            rows.fail("this row is named " + quote(rows[0]) + ", but its column " +
                      quote(header[column]) + matrix_form);
        }
        if (std::cmp_not_equal(vertices.insert(rows[0]) + 1, column))
            rows.fail("vertex " + quote(rows[0]) + " has a second row");
    }
    for (std::size_t k = vertices.size() + 1; k < header.size(); ++k) {
        if (!is_total_label(header[k]) && std::ranges::any_of(sample_column(row, k), is_number))
            row.fail(table.columns().called(k) + " has no row" + matrix_form);
    }
    return vertices;
}

/// The vertices of a matrix whose rows have no names.
NameIndex headed_vertices(const Table& table) {
    NameIndex vertices;
    for (const std::string_view name : table.columns().header) {
        const std::size_t before = vertices.size();
        if (!name.empty() && std::cmp_not_equal(vertices.insert(name), before))
            table.row().fail("vertex " + quote(name) + " has a second column");
    }
    return vertices;
}

}  // namespace

bool is_adjacency_matrix(const Input& input) {
    const Records start{input, separators(input).front()};
    const std::size_t order = bare_square(start, false);
    if (order == 3) {
        input.fail(1,
                   "these three rows may be a matrix or edges; say which with --format matrix or "
                   "--format edges");
    }
    return order > 3 || find_matrix(input);
}

bool has_headed_matrix(const Input& input) { return find_matrix(input).has_value(); }

NameIndex walk_matrix(const Input& input, const MatrixEntry& take) {
    const Records start{input, separators(input).front()};
    const auto found = find_matrix(input);
    if (!found && bare_square(start, true) == 0)
        input.fail(0, std::string{"this is no matrix"} + matrix_form);
    if (found && input.peek("no-header").empty()) static_cast<void>(input.header());
    Table table{found.value_or(Columns{start})};
    const Records& row = table.row();
    Records header = start.ahead();
    while (found && header.line() < found->header_line) header.next();
    const bool named = found && heads_matrix(header);
    NameIndex vertices = !found ? NameIndex{{}, bare_square(start, true)}
                                : (named ? named_vertices(table) : headed_vertices(table));
    const std::size_t first = named ? 1 : header.size() - (found ? vertices.size() : 0);

    for (int vertex = 0; table.next_row();) {
        if (row[0].empty() && std::ranges::none_of(row.cells(), is_number)) {
            input.skip(row.line(), "a row without a vertex");
        } else if (std::cmp_equal(vertex, vertices.size()) || (named && row[0].empty())) {
            if (!is_total_label(row[0]))
                row.fail(std::string{"this row has no column"} + matrix_form);
            input.skip(row.line(), "a row of totals");
        } else {
            for (int other = 0; std::cmp_less(other, vertices.size()); ++other) {
                if (!table.lacks_number(first + other)) take(table, vertex, other, first + other);
            }
            ++vertex;
        }
    }
    return vertices;
}

GraphRead read_adjacency_matrix(Input& input, GraphNeeds needs) {
    GraphFile graph{input, needs};
    const NameIndex vertices =
        walk_matrix(input, [&](Table& table, int u, int v, std::size_t column) {
            const Decimal weight = table.number(column, "weight");
            if (!weight.is_zero()) graph.add(u, v, weight, table.row().line());
        });
    GraphRead read = graph.finish(
        vertices.size(), needs.is_directed() ? GraphFile::Form::arcs : GraphFile::Form::edges);
    if (input.log().header_line != 0) read.names = vertices.names();
    return read;
}

}  // namespace reductio::internal
