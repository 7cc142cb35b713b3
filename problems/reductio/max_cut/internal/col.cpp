#include "reductio/io/internal/tokens.hpp"
#include "reductio/max_cut/internal/graph_file.hpp"

namespace reductio::internal {

Document<MaxCut> read_col(Input& input) {
    Tokens tokens{input, "c#%"};
    if (!tokens.next_line() || lower_case(tokens.next()) != "p" ||
        !is_one_of(lower_case(tokens.next()), {"edge", "edges", "col"})) {
        tokens.fail("the header must be 'p edge VERTICES EDGES'");
    }
    const std::size_t header = tokens.line();
    const std::size_t vertices = tokens.count("vertex", input.limits().items);
    const std::size_t declared = tokens.count("edge", input.limits().groups);
    tokens.expect_end("the header");

    GraphFile graph{input};
    bool has_vertex_weights = false;
    while (tokens.next_line()) {
        const std::string_view kind = tokens.next();
        if (kind == "e") {
            const int u = tokens.index("vertex", vertices);
            const int v = tokens.index("vertex", vertices);
            graph.add(u, v, tokens.rest().empty() ? Decimal{1} : tokens.number("weight"),
                      tokens.line());
            tokens.expect_end("the edge");
        } else if (kind == "n") {
            has_vertex_weights = true;
        } else if (!is_one_of(kind, {"d", "v", "x"})) {
            // Those three describe how a geometric graph was generated.
            tokens.fail("a line starts with " + quote(kind) + ", and an edge with 'e'");
        }
    }
    if (has_vertex_weights)
        input.note(0, "a cut has no use for vertex weights, so they were left out");
    const std::size_t listed = graph.size();
    Document<MaxCut> document = graph.finish(vertices, GraphFile::Directions::one_edge);
    // Files that list both directions count either.
    if (declared != document.instance.edges().size()) {
        expect_declared(input, header, "edge", declared, listed);
    }
    return document;
}

}  // namespace reductio::internal
