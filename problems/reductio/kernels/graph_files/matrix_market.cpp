#include <string>

#include "reductio/kernels/graph_files/graph_file.hpp"

namespace reductio::internal {
namespace {

struct Banner {
    bool dense = false;
    bool pattern = false;
    bool symmetric = false;
};

/// Some collections write the banner with one `%`, or with a space after the marks.
bool take_banner_start(Tokens& tokens) {
    std::string word = lower_case(tokens.next());
    if (is_one_of(word, {"%", "%%"})) word += lower_case(tokens.next());
    return is_one_of(word, {"%%matrixmarket", "%matrixmarket"}) &&
           lower_case(tokens.next()) == "matrix";
}

Banner read_banner(const Input& input) {
    Tokens tokens{input, ""};
    tokens.next_line();
    if (!take_banner_start(tokens)) {
        tokens.fail("the first line must start with '%%MatrixMarket matrix'");
    }
    const auto expect = [&](std::initializer_list<std::string_view> words, const char* choices) {
        std::string word = lower_case(tokens.next());
        if (!is_one_of(word, words)) {
            tokens.fail("the matrix of a graph is " + std::string{choices} + ", not " +
                        quote(word));
        }
        return word;
    };
    Banner banner;
    banner.dense = expect({"coordinate", "array"}, "coordinate or array") == "array";
    banner.pattern = expect({"real", "double", "integer", "unsigned-integer", "pattern"},
                            "real, integer or pattern") == "pattern";
    banner.symmetric = expect({"general", "symmetric"}, "general or symmetric") == "symmetric";
    if (banner.dense && banner.pattern) tokens.fail("an array cannot be a pattern");
    return banner;
}

void read_coordinates(Tokens& tokens, const Banner& banner, std::size_t order, GraphFile& graph) {
    while (tokens.next_line()) {
        const int row = tokens.index("row", order);
        const int column = tokens.index("column", order);
        graph.add(row, column, banner.pattern ? Decimal{1} : tokens.number("weight"),
                  tokens.line());
        tokens.expect_end("the entry");
    }
}

/// Column by column, from the diagonal down if symmetric. Returns the number of entries.
std::size_t read_array(Tokens& tokens, const Banner& banner, std::size_t order, GraphFile& graph) {
    std::size_t found = 0;
    std::size_t row = 0;
    for (std::size_t column = 0; !tokens.rest().empty() || tokens.next_line(); ++found) {
        const Decimal weight = tokens.number("weight");
        if (column >= order) continue;
        if (!weight.is_zero()) {
            graph.add(static_cast<int>(row), static_cast<int>(column), weight, tokens.line());
        }
        if (++row < order) continue;
        ++column;
        row = banner.symmetric ? column : 0;
    }
    return found;
}

}  // namespace

bool is_matrix_market(const Input& input) {
    Tokens tokens{input, ""};
    return tokens.next_line() && take_banner_start(tokens);
}

GraphRead read_matrix_market(Input& input, GraphNeeds needs) {
    const Banner banner = read_banner(input);
    Tokens tokens{input, "%"};
    tokens.next_line();
    const std::size_t header = tokens.line();
    const std::size_t order = tokens.count("row", input.limits().items);
    if (const std::size_t columns = tokens.count("column", input.limits().items);
        columns != order) {
        tokens.fail("the matrix of a graph is square, and this one has " + counted(order, "row") +
                    " and " + counted(columns, "column"));
    }
    const std::size_t cells = banner.symmetric ? order * (order + 1) / 2 : order * order;
    const std::size_t declared =
        banner.dense ? cells : tokens.count("entry", input.limits().groups);
    tokens.expect_end("the sizes");

    GraphFile graph{input, needs};
    if (!banner.dense) read_coordinates(tokens, banner, order, graph);
    const std::size_t found =
        banner.dense ? read_array(tokens, banner, order, graph) : graph.size();
    expect_declared(input, header, "entry", declared, found);
    return graph.finish(order, banner.symmetric ? GraphFile::Form::half : GraphFile::Form::arcs);
}

}  // namespace reductio::internal
