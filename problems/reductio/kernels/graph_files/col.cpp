#include <algorithm>

#include "reductio/kernels/graph_files/graph_file.hpp"

namespace reductio::internal {
namespace {

/// The word after `p`, in DIMACS and then in the PACE challenges.
bool names_a_graph(const std::string& word) {
    return is_one_of(
        word, {"edge", "edges", "col", "clq", "sp", "td", "tw", "tdp", "tww", "vc", "ds", "cep"});
}

/// The largest vertex if every line is `e U V`, as in copies that have lost their header; or 0.
std::size_t vertices_without_header(const Input& input) {
    Value largest = 0;
    for (Tokens tokens{input, "c#%"}; tokens.next_line();) {
        if (tokens.next() != "e") return 0;
        for (int end = 0; end < 2; ++end) {
            const Value vertex = parse_short_integer(tokens.next()).value_or(0);
            if (vertex < 1) return 0;
            largest = std::max(largest, vertex);
        }
    }
    return static_cast<std::size_t>(largest);
}

/// Returns whether a line is marked as an arc.
bool read_lines(Tokens& tokens, std::size_t vertices, bool has_arcs, GraphFile& graph) {
    bool arcs = false;
    while (tokens.next_line()) {
        const std::string_view kind = is_digit(tokens.rest().front()) ? "e" : tokens.next();
        if (kind == "e" || (kind == "a" && has_arcs)) {
            arcs |= kind == "a";
            const int u = tokens.index("vertex", vertices);
            const int v = tokens.index("vertex", vertices);
            graph.add(u, v, tokens.rest().empty() ? Decimal{1} : tokens.number("weight"),
                      tokens.line());
            tokens.expect_end("the edge");
        } else if (kind == "n" || kind == "v") {
            // With more numbers, `v` gives a place in a geometric graph.
            Tokens ahead = tokens;
            ahead.next();
            ahead.next();
            if (kind == "n" || ahead.rest().empty()) {
                const int vertex = tokens.index("vertex", vertices);
                graph.weigh_vertex(vertex, tokens.number("vertex weight"), tokens.line());
            }
        } else if (!is_one_of(kind, {"d", "x"})) {
            // Those two describe how a geometric graph was generated.
            tokens.fail("a line starts with " + quote(kind) + ", and an edge with 'e'");
        }
    }
    return arcs;
}

}  // namespace

bool is_dimacs_graph(const Input& input) {
    Tokens tokens{input, "c#%"};
    if (!tokens.next_line()) return false;
    if (lower_case(tokens.next()) != "p") return vertices_without_header(input) > 0;
    return names_a_graph(lower_case(tokens.next())) && all_digits(tokens.next()) &&
           all_digits(tokens.next());
}

GraphRead read_col(Input& input, GraphNeeds needs) {
    Tokens tokens{input, "c#%"};
    GraphFile graph{input, needs};
    if (const std::size_t vertices = vertices_without_header(input); vertices > 0) {
        input.check_limit(0, vertices, input.limits().items, "vertex");
        input.note(0, "the line 'p edge' is missing, so the vertices were taken to be 1 to " +
                          std::to_string(vertices));
        read_lines(tokens, vertices, false, graph);
        return graph.finish(vertices, GraphFile::Form::edges);
    }
    const bool has_header = tokens.next_line() && lower_case(tokens.next()) == "p";
    const std::string kind = lower_case(tokens.next());
    if (!has_header || !names_a_graph(kind)) {
        tokens.fail("the header must be 'p edge VERTICES EDGES'");
    }
    const std::size_t header = tokens.line();
    const std::size_t vertices = tokens.count("vertex", input.limits().items);
    const std::size_t declared = tokens.count("edge", input.limits().groups);
    tokens.expect_end("the header");

    const bool arcs = read_lines(tokens, vertices, needs.is_directed() || kind == "sp", graph);
    const std::size_t listed = graph.size();
    GraphRead read = graph.finish(
        vertices, arcs && needs.is_directed() ? GraphFile::Form::arcs : GraphFile::Form::edges);
    const auto is_loop = [](const Edge& edge) { return edge.u == edge.v; };
    const std::size_t edges =
        read.both_ways ? (read.edges.size() + std::ranges::count_if(read.edges, is_loop)) / 2
                       : read.edges.size();
    // Files that list both directions count either.
    if (declared != edges) expect_declared(input, header, "edge", declared, listed);
    return read;
}

}  // namespace reductio::internal
