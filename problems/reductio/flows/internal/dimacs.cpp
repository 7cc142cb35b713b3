#include "reductio/flows/internal/dimacs.hpp"

#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

namespace reductio::internal {
namespace {

constexpr std::string_view comment_marks = "c#%";

/// The lines of one file, with the checks that both forms need.
class FlowLines {
public:
    FlowLines(const Input& input, const std::string& kind)
        : input_{&input}, tokens_{input, comment_marks} {
        if (!tokens_.next_line() || lower_case(tokens_.next()) != "p" ||
            lower_case(tokens_.next()) != kind) {
            tokens_.fail("the header must be 'p " + kind + " VERTICES ARCS'");
        }
        header_ = tokens_.line();
        vertices_ = tokens_.count("vertex", input.limits().items);
        declared_ = tokens_.count("arc", input.limits().groups);
        tokens_.expect_end("the header");
    }

    [[nodiscard]] std::size_t vertices() const { return vertices_; }
    Tokens& tokens() { return tokens_; }

    /// Calls `node(vertex)` and `arc(from, to)`, which read the rest of their lines.
    template <class Node, class Arc>
    void read(const Node& node, const Arc& arc) {
        std::size_t arcs = 0;
        while (tokens_.next_line()) {
            const std::string_view kind = tokens_.next();
            if (kind != "n" && kind != "a") {
                tokens_.fail("a line starts with " + quote(kind) +
                             ", but a vertex starts with 'n' and an arc with 'a'");
            }
            const int from = tokens_.index("vertex", vertices_);
            if (kind == "n") {
                node(from);
            } else {
                input_->check_limit(tokens_.line(), ++arcs, input_->limits().groups, "arc");
                arc(from, tokens_.index("vertex", vertices_));
            }
            tokens_.expect_end(kind == "n" ? "the vertex" : "the arc");
        }
        expect_declared(*input_, header_, "arc", declared_, arcs);
    }

    Value whole(const std::string& noun) {
        const Decimal number = tokens_.number(noun);
        if (std::abs(number.digits) > max_total) tokens_.fail("the " + noun + " is beyond 2^61");
        if (number.places > 0 || number.rounded) {
            tokens_.fail("the " + noun + " must be a whole number; choose a smaller unit of flow");
        }
        return number.digits;
    }

private:
    const Input* input_;
    Tokens tokens_;
    std::size_t header_ = 0;
    std::size_t vertices_ = 0;
    std::size_t declared_ = 0;
};

}  // namespace

bool has_dimacs_header(const Input& input, std::string_view kind) {
    Tokens tokens{input, comment_marks};
    return tokens.next_line() && lower_case(tokens.next()) == "p" &&
           lower_case(tokens.next()) == kind;
}

FlowNetwork read_dimacs_max(Input& input) {
    FlowLines lines{input, "max"};
    Tokens& tokens = lines.tokens();
    int source = -1;
    int sink = -1;
    std::vector<Edge> arcs;
    lines.read(
        [&](int vertex) {
            const std::string role = lower_case(tokens.next());
            if (role != "s" && role != "t") {
                tokens.fail("a vertex must be marked 's' for the source or 't' for the sink");
            }
            if (std::exchange(role == "s" ? source : sink, vertex) >= 0) {
                tokens.fail(role == "s" ? "this is a second source" : "this is a second sink");
            }
            if (source == sink) tokens.fail("the source and the sink are one vertex");
        },
        [&](int from, int to) {
            arcs.push_back({from, to, lines.whole("capacity")});
            if (arcs.back().weight < 0) tokens.fail("the capacity is negative");
        });
    if (source < 0) input.fail(0, "no line 'n VERTEX s' names the source");
    if (sink < 0) input.fail(0, "no line 'n VERTEX t' names the sink");
    return {lines.vertices(), std::move(arcs), source, sink};
}

Document<MinCostFlow> read_dimacs_min(Input& input) {
    FlowLines lines{input, "min"};
    Tokens& tokens = lines.tokens();
    std::vector<Value> supplies(lines.vertices());
    std::vector<bool> listed(lines.vertices());
    std::vector<Edge> arcs;
    std::vector<Value> lower;
    std::vector<Value> upper;
    Numbers costs{"cost"};
    lines.read(
        [&](int vertex) {
            if (listed[vertex]) tokens.fail("this vertex already has a supply");
            listed[vertex] = true;
            supplies[vertex] = lines.whole("supply");
        },
        [&](int from, int to) {
            arcs.push_back({from, to});
            lower.push_back(lines.whole("lower limit"));
            upper.push_back(lines.whole("upper limit"));
            if (lower.back() > upper.back())
                tokens.fail("the lower limit is above the upper limit");
            costs.push_back(tokens.number("cost"), tokens.line());
        });
    const Value scale = costs.scale_exactly(input, costs.total());
    const std::vector<Value> whole_costs = costs.take();
    for (std::size_t a = 0; a < arcs.size(); ++a) arcs[a].weight = whole_costs[a];
    return {.instance = {std::move(supplies), std::move(arcs), std::move(upper), std::move(lower)},
            .scale = scale};
}

void write_dimacs_max(Output& out, const FlowNetwork& network) {
    out << "p max " << network.vertex_count() << ' ' << network.arcs().size() << '\n';
    out << "n " << network.source() + 1 << " s\nn " << network.sink() + 1 << " t\n";
    for (const auto& [u, v, capacity] : network.arcs()) {
        out << "a " << u + 1 << ' ' << v + 1 << ' ' << capacity << '\n';
    }
}

void write_dimacs_min(Output& out, const MinCostFlow& network) {
    out << "p min " << network.vertex_count() << ' ' << network.arcs().size() << '\n';
    for (std::size_t v = 0; v < network.vertex_count(); ++v) {
        if (network.supplies()[v] != 0)
            out << "n " << v + 1 << ' ' << network.supplies()[v] << '\n';
    }
    for (std::size_t a = 0; a < network.arcs().size(); ++a) {
        const auto [u, v, cost] = network.arcs()[a];
        out << "a " << u + 1 << ' ' << v + 1 << ' ' << network.lower()[a] << ' '
            << network.upper()[a] << ' ' << cost << '\n';
    }
}

}  // namespace reductio::internal
