#include <algorithm>
#include <utility>

#include "reductio/kernels/graph_files/graph_file.hpp"

namespace reductio::internal {

GraphRead read_metis(Input& input, GraphNeeds needs) {
    Tokens tokens{input, "%"};
    tokens.next_line();
    const std::size_t header = tokens.line();
    const std::size_t vertices = tokens.count("vertex", input.limits().items);
    const std::size_t edges = tokens.count("edge", input.limits().groups);
    // Its digits say whether there are vertex sizes, vertex weights and edge weights.
    const std::size_t mode = tokens.rest().empty() ? 0 : tokens.count("mode", 111);
    const std::size_t constraints =
        tokens.rest().empty() ? 1 : tokens.count("constraint", input.limits().items);
    if (mode % 100 > 11 || mode % 10 > 1 || !tokens.rest().empty())
        tokens.fail("the header of a METIS graph must be 'VERTICES EDGES [MODE]'");
    const std::size_t weights = mode % 100 >= 10 ? std::max<std::size_t>(constraints, 1) : 0;
    if (needs.weights == GraphNeeds::Weights::vertices && weights > 1)
        tokens.fail("each vertex has " + counted(weights, "weight") +
                    ", and this problem takes one");

    GraphFile graph{input, needs};
    std::vector<std::pair<int, int>> rising;
    std::vector<std::pair<int, int>> falling;
    std::vector<std::size_t> lines;
    // An empty line is a vertex without neighbours. Editors drop those at the end.
    for (int vertex = 0; std::cmp_less(vertex, vertices) && tokens.next_line(true); ++vertex) {
        lines.push_back(tokens.line());
        if (mode >= 100) tokens.amount("size");
        for (std::size_t i = 0; i < weights; ++i) {
            const Decimal weight = tokens.amount("vertex weight");
            if (i == 0) graph.weigh_vertex(vertex, weight, tokens.line());
        }
        while (!tokens.rest().empty()) {
            const int other = tokens.index("neighbour", vertices);
            if (other == vertex) tokens.fail("in a METIS graph no vertex is its own neighbour");
            graph.add(vertex, other, mode % 10 == 1 ? tokens.number("weight") : Decimal{1},
                      tokens.line());
            (vertex < other ? rising : falling).emplace_back(std::minmax(vertex, other));
        }
    }
    if (tokens.next_line()) {
        tokens.fail("a METIS graph has one line for each vertex, and its header declares " +
                    counted(vertices, "vertex"));
    }
    if (weights > 0) {
        expect_declared(input, header, "vertex", vertices, lines.size());
    }
    if (input.peek("directed") == "true") {
        expect_declared(input, header, "arc", edges, graph.size());
        return graph.finish(vertices, GraphFile::Form::arcs);
    }
    std::ranges::sort(rising);
    std::ranges::sort(falling);
    if (const auto [up, down] = std::ranges::mismatch(rising, falling); rising != falling) {
        const bool rises = down == falling.end() || (up != rising.end() && *up < *down);
        const auto [from, to] = rises ? *up : std::pair{down->second, down->first};
        input.fail(lines[from], "vertex " + std::to_string(from + 1) + " has the neighbour " +
                                    std::to_string(to + 1) +
                                    ", and a METIS graph lists each edge at both of its ends; give "
                                    "--directed if these are arcs");
    }
    expect_declared(input, header, "edge", edges, rising.size());
    return graph.finish(vertices, GraphFile::Form::edges);
}

GraphRead read_adjacency_list(Input& input, GraphNeeds needs) {
    Records row{input, separators(input).front()};
    NameIndex vertices;
    GraphFile graph{input, needs};
    while (row.next()) {
        // NetworkX starts with its command line, behind a bare `#`.
        if (row.line() == 1 && row[0].starts_with('#')) continue;
        std::string_view first = row[0];
        if (first.ends_with(':')) first.remove_suffix(1);
        if (first.empty()) row.fail("the row must start with a vertex");
        const int vertex = vertices.insert(first);
        for (std::size_t i = 1; i < row.size(); ++i) {
            if (row[i].starts_with('{') || row[i].starts_with('(') || row[i].starts_with('[')) {
                row.fail("an adjacency list has only the names of vertices, without brackets");
            }
            if (row[i].empty() || row[i] == ":") continue;
            graph.add(vertex, vertices.insert(row[i]), Decimal{1}, row.line());
        }
        input.check_limit(row.line(), vertices.size(), input.limits().items, "vertex");
    }
    if (vertices.size() == 0) input.fail(0, "there is no vertex in the file");
    input.log().separator = row.separator();
    expect_distinct(input, vertices, "vertex");
    GraphRead read = graph.finish(vertices.size(), GraphFile::Form::neighbours);
    read.names = vertices.names();
    return read;
}

}  // namespace reductio::internal
