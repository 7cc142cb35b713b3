#include <algorithm>
#include <utility>

#include "reductio/kernels/graph_files/graph_output.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"
#include "reductio/steiner_tree/steiner_tree.hpp"

namespace reductio {
namespace {

using namespace internal;
using Drawing = std::vector<Facts::Point>;

/// SteinLib's format, which PACE uses without the first line.
class StpReader {
public:
    explicit StpReader(Input& input) : input_{input}, tokens_{input, "#"} {}

    static bool fits(const Input& input) {
        Tokens tokens{input, "#"};
        return tokens.next_line() && is_one_of(lower_case(tokens.next()), {"33d32945", "section"});
    }

    GraphRead read(std::vector<int>& terminals, Drawing& drawing) {
        while (tokens_.next_line()) {
            const std::string word = lower_case(tokens_.next());
            if (word == "eof") break;
            if (word == "33d32945") continue;
            if (word != "section") tokens_.fail("'SECTION' is expected here, not " + quote(word));
            const std::string section = lower_case(tokens_.rest());
            if (section == "graph") {
                read_edges();
            } else if (section == "terminals") {
                read_terminals(terminals);
            } else if (section == "coordinates") {
                read_coordinates(drawing);
            } else if (is_one_of(section, {"comment", "comments", "tree decomposition"})) {
                while (next_key()) {
                }
            } else {
                tokens_.fail("the section " + quote(tokens_.rest()) +
                             " belongs to another problem than the plain Steiner tree");
            }
        }
        if (!has_graph_ || !has_terminals_)
            input_.fail(0, "the sections Graph and Terminals are both needed");
        graph_.unit = Numbers::scale_all(input_, graph_.numbers.total(), {&graph_.numbers});
        const std::vector<Value> weights = graph_.numbers.take();
        for (std::size_t e = 0; e < weights.size(); ++e) graph_.edges[e].weight = weights[e];
        return std::move(graph_);
    }

private:
    /// Moves to the next line of the section, unless that is its end.
    bool next_key() {
        if (!tokens_.next_line()) tokens_.fail("the file ends within a section, before its 'END'");
        key_ = lower_case(tokens_.next());
        return key_ != "end";
    }

    [[noreturn]] void fail_key() const {
        tokens_.fail(quote(key_) + " has no place here in a plain, undirected Steiner tree");
    }

    std::size_t declared(std::string_view key, std::string_view noun, std::size_t limit) {
        if (!next_key() || key_ != lower_case(key))
            tokens_.fail("'" + std::string{key} + " COUNT' is expected here, not " + quote(key_));
        const std::size_t count = tokens_.count(noun, limit);
        tokens_.expect_end("the count");
        return count;
    }

    int vertex() { return tokens_.index("vertex", graph_.vertex_count); }

    void read_edges() {
        if (std::exchange(has_graph_, true)) tokens_.fail("there is a second section Graph");
        graph_.vertex_count = declared("Nodes", "vertex", input_.limits().items);
        const std::size_t count = declared("Edges", "edge", input_.limits().groups);
        const std::size_t header = tokens_.line();
        while (next_key()) {
            if (key_ != "e") fail_key();
            graph_.edges.push_back({vertex(), vertex()});
            graph_.numbers.push_back(tokens_.amount("weight"), tokens_.line());
            tokens_.expect_end("the weight");
        }
        expect_declared(input_, header, "edge", count, graph_.edges.size());
    }

    void read_terminals(std::vector<int>& terminals) {
        if (std::exchange(has_terminals_, true))
            tokens_.fail("there is a second section Terminals");
        std::size_t count = declared("Terminals", "terminal", input_.limits().items);
        const std::size_t header = tokens_.line();
        while (next_key()) {
            if (key_ != "t" && key_ != "root") fail_key();
            count += key_ == "root" ? 1 : 0;
            terminals.push_back(vertex());
            tokens_.expect_end("the terminal");
        }
        expect_declared(input_, header, "terminal", count, terminals.size());
    }

    void read_coordinates(Drawing& drawing) {
        const auto coordinate = [&] {
            const Decimal number = tokens_.number("coordinate");
            return static_cast<double>(number.digits) /
                   static_cast<double>(power_of_ten(number.places));
        };
        while (next_key()) {
            if (key_ != "dd") continue;
            drawing.resize(graph_.vertex_count);
            const int v = vertex();
            drawing[v] = {coordinate(), coordinate()};
        }
    }

    Input& input_;
    Tokens tokens_;
    std::string key_;
    GraphRead graph_;
    bool has_graph_ = false;
    bool has_terminals_ = false;
};

/// Those of `--terminals` and `--terminal-table`, by the names or numbers that the file uses.
std::vector<int> flagged_terminals(Reader& file, const GraphRead& graph) {
    const NameIndex vertices{graph.names, graph.vertex_count};
    std::vector<int> terminals;
    const auto add = [&](const Input& source, const NameList& names,
                         const std::vector<std::size_t>& lines) {
        for (std::size_t row = 0;
             const int vertex : match_names(source, vertices, names, lines, "vertex")) {
            if (vertex < 0)
                source.fail(lines[row], "the terminal " + quote(names[row]) +
                                            " is no vertex of the graph" +
                                            vertices.suggestion(names[row]));
            terminals.push_back(vertex);
            ++row;
        }
    };
    NameList names;
    for (const std::string_view name : split_list(file.input().flag("terminals"), ','))
        names.push_back(name);
    add(file.input(), names, std::vector<std::size_t>(names.size()));
    if (const auto path = file.flag("terminal-table")) {
        Reader table = file.open(*path);
        names.clear();
        std::vector<std::size_t> lines;
        for (TextRows rows = table.table({"terminal"}); rows.next(); lines.push_back(rows.line()))
            names.push_back(rows.text("terminal"));
        add(table.input(), names, lines);
    }
    return terminals;
}

Document<SteinerTree> read_steiner(Reader& file) {
    Input& input = file.input();
    std::vector<int> terminals;
    Drawing drawing;
    const bool stp = file.format() == "stp" ||
                     (is_one_of(file.format(), {"", "pace"}) && StpReader::fits(input));
    if (stp) input.log().format = "stp";
    GraphRead graph =
        stp ? StpReader{input}.read(terminals, drawing) : read_graph(input, file.format());
    if (file.flag("terminals") || file.flag("terminal-table")) {
        if (stp) file.note(0, "the terminals given replace those of the file");
        terminals = flagged_terminals(file, graph);
    } else if (!stp) {
        file.fail(0, "the terminals are needed: give --terminals or --terminal-table");
    }
    Names edges = edge_names(graph.edges, graph.names, "-");
    auto document =
        adding_up(std::move(graph.numbers), graph.unit, each_taken,
                  SteinerTree{graph.vertex_count, std::move(graph.edges), std::move(terminals)},
                  std::move(edges), std::move(graph.names));
    document.extra = std::move(drawing);
    return document;
}

void write_stp(Output& out, const Document<SteinerTree>& document, std::string_view /*format*/) {
    const SteinerTree& instance = document.instance;
    out << "33D32945 STP File, STP Format Version 1.0\n\nSECTION Graph\nNodes "
        << instance.vertex_count() << "\nEdges " << instance.edges().size() << '\n';
    for (const auto& [u, v, weight] : instance.edges())
        out << "E " << u + 1 << ' ' << v + 1 << ' ' << weight << '\n';
    out << "END\n\nSECTION Terminals\nTerminals " << instance.terminals().size() << '\n';
    for (const int terminal : instance.terminals()) out << "T " << terminal + 1 << '\n';
    out << "END\n\nEOF\n";
}

Facts steiner_facts(const Document<SteinerTree>& document, const Assignment& taken) {
    const SteinerTree& instance = document.instance;
    std::vector<int> degrees(instance.vertex_count());
    std::vector<Tally> tallies{{"Left out"}, {"In the tree"}};
    for (std::size_t e = 0; e < taken.size(); ++e) {
        tallies[taken[e]].add(instance.edges()[e].weight);
        degrees[instance.edges()[e].u] += taken[e];
        degrees[instance.edges()[e].v] += taken[e];
    }
    Facts facts = tally_facts(document, "edges", tallies);
    Facts::Table forks{"The branching points",
                       "Vertices that are no terminals, and where the tree forks.",
                       {"vertex", "edges"}};
    const auto* drawing = std::any_cast<Drawing>(&document.extra);
    const bool drawn = drawing != nullptr && drawing->size() == degrees.size();
    Facts::Picture picture{"The tree"};
    std::vector<std::size_t> places(degrees.size());
    for (int v = 0; v < std::ssize(degrees); ++v) {
        if (degrees[v] > 2 && !std::ranges::binary_search(instance.terminals(), v))
            forks.rows.push_back({{document.groups[v], std::to_string(degrees[v])}});
        places[v] = picture.points.size();
        if (drawn && degrees[v] > 0) picture.points.push_back((*drawing)[v]);
    }
    for (std::size_t e = 0; e < taken.size() && drawn; ++e) {
        if (taken[e] == 1)
            picture.lines.emplace_back(places[instance.edges()[e].u],
                                       places[instance.edges()[e].v]);
    }
    if (!forks.rows.empty()) facts.tables.push_back(std::move(forks));
    if (!picture.lines.empty()) facts.pictures.push_back(std::move(picture));
    return facts;
}

}  // namespace

AnyDescription SteinerTree::describe() {
    std::vector<std::string> formats = graph_formats();
    formats.insert(formats.begin(), "stp");
    return with_graph_flags<SteinerTree>()
        .words({"edge", "vertex", "chosen", Shown::subset, "Weight of the tree",
                "The aim is the lightest set of edges that connects all terminals."})
        .fields(field("vertices", &SteinerTree::vertex_count),
                field("edges", &SteinerTree::edges).indexes("vertices").at_least(0),
                field("terminals", &SteinerTree::terminals).indexes("vertices"))
        .flag({"terminals", "A,B,...", "The vertices to connect"})
        .flag({"terminal-table", "TABLE", "A table with a column terminal", true})
        .reads(std::move(formats), read_steiner)
        .writes({"stp"}, buffered(write_stp))
        .facts(steiner_facts);
}

}  // namespace reductio
