#include <algorithm>

#include "reductio/io/internal/tokens.hpp"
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

void read_lines(Tokens& tokens, std::size_t vertices, bool has_arcs, GraphFile& graph) {
    while (tokens.next_line()) {
        const std::string_view kind = is_digit(tokens.rest().front()) ? "e" : tokens.next();
        if (kind == "e" || (kind == "a" && has_arcs)) {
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
        return graph.finish(vertices, GraphFile::Directions::one_edge);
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

    read_lines(tokens, vertices, needs.directed || kind == "sp", graph);
    const std::size_t listed = graph.size();
    // PACE lists an edge once, so a repeat is a parallel edge.
    const bool dimacs = is_one_of(kind, {"edge", "edges", "col", "clq", "sp"});
    GraphRead read = graph.finish(
        vertices, dimacs ? GraphFile::Directions::one_edge : GraphFile::Directions::add_up);
    // Files that list both directions count either.
    if (declared != read.edges.size()) expect_declared(input, header, "edge", declared, listed);
    return read;
}

}  // namespace reductio::internal
