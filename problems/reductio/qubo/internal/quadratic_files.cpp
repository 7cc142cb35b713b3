#include "reductio/qubo/internal/quadratic_files.hpp"

#include <algorithm>
#include <limits>
#include <string>
#include <utility>

#include "reductio/kernels/graph_files/read_graph.hpp"
#include "reductio/kernels/packing/item_files.hpp"

namespace reductio::internal {
namespace {

constexpr std::string_view comment_marks = "c#%";

/// Lines of two variables and a coefficient.
class Entries {
public:
    explicit Entries(Input& input) : input_{&input} {}

    /// Variables are numbered from `first` and there are `count` of them. A format that stores
    /// half of a symmetric matrix is `mirrored`.
    void read(Tokens& tokens, int first, std::size_t count, bool mirrored) {
        const auto variable = [&] {
            if (first == 1) return tokens.index("variable", count);
            const std::string_view word = tokens.next();
            const auto number = parse_short_integer(word);
            if (number && *number >= 0 && std::cmp_less(*number, count))
                return static_cast<int>(*number);
            tokens.fail("the variable " + quote(word) + " is not one of the " +
                        std::to_string(count) + " that are numbered from 0");
        };
        const Edge entry{variable(), variable()};
        const Decimal number = tokens.number("coefficient");
        tokens.expect_end("the entry");
        whole_ = whole_ && number.places == 0 && !number.rounded;
        for (int copies = mirrored && entry.u != entry.v ? 2 : 1; copies > 0; --copies) {
            entries_.push_back(entry);
            numbers_.push_back(number, tokens.line());
        }
        below_ = below_ || entry.u > entry.v;
        above_ = above_ || entry.u < entry.v;
        input_->check_limit(tokens.line(), ++lines_, tokens.limits().groups, "entry");
    }

    [[nodiscard]] std::size_t lines() const { return lines_; }
    [[nodiscard]] bool on_both_sides() const { return below_ && above_; }

    QuadraticFile finish(std::size_t variables) {
        // Decimals leave room for the reductions, which multiply by up to 8.
        const Unit unit =
            Numbers::scale_all(*input_, numbers_.total() * (whole_ ? 1 : 8), {&numbers_});
        const std::vector<Value> weights = numbers_.take();
        for (std::size_t i = 0; i < weights.size(); ++i) entries_[i].weight = weights[i];
        return {variables, std::move(entries_), {}, unit, std::move(numbers_)};
    }

private:
    Input* input_;
    std::vector<Edge> entries_;
    Numbers numbers_{"coefficient"};
    std::size_t lines_ = 0;
    bool whole_ = true;
    bool below_ = false;
    bool above_ = false;
};

QuadraticFile read_qbsolv(Input& input) {
    Tokens tokens{input, comment_marks};
    if (!tokens.next_line() || lower_case(tokens.next()) != "p" ||
        lower_case(tokens.next()) != "qubo") {
        tokens.fail("the header 'p qubo 0 VARIABLES DIAGONALS COUPLERS' is missing");
    }
    tokens.next();  // The topology, which only ever means "unconstrained".
    const std::size_t header = tokens.line();
    const std::size_t variables = tokens.count("variable", tokens.limits().items);
    const std::size_t diagonals = tokens.count("diagonal entry", tokens.limits().groups);
    const std::size_t couplers = tokens.count("coupler", tokens.limits().groups);
    tokens.expect_end("the header");
    Entries entries{input};
    while (tokens.next_line()) entries.read(tokens, 0, variables, false);
    expect_declared(input, header, "entry", diagonals + couplers, entries.lines());
    QuadraticFile read = entries.finish(variables);
    for (std::size_t i = 0; i < variables; ++i) read.names.push_back(std::to_string(i));
    return read;
}

/// From the line `VARIABLES ENTRIES` on. Leaves `tokens` on the last entry, or at the end.
QuadraticFile read_symmetric(Input& input, Tokens& tokens, bool to_the_end) {
    if (!tokens.next_line()) tokens.fail("the line 'VARIABLES ENTRIES' is missing");
    const std::size_t header = tokens.line();
    const std::size_t variables = tokens.count("variable", tokens.limits().items);
    const std::size_t declared = tokens.count("entry", tokens.limits().groups);
    tokens.expect_end("the line 'VARIABLES ENTRIES'");
    Entries entries{input};
    while ((to_the_end || entries.lines() < declared) && tokens.next_line()) {
        entries.read(tokens, 1, variables, true);
    }
    expect_declared(input, header, "entry", declared, entries.lines());
    if (entries.on_both_sides()) {
        input.fail(header,
                   "entries lie on both sides of the diagonal, and this format lists a pair of "
                   "variables once; use mtx or coo");
    }
    return entries.finish(variables);
}

QuadraticFile read_orlib(Reader& file) {
    Tokens tokens{file.input(), comment_marks};
    tokens.next_line();
    const std::size_t count = tokens.count("instance", tokens.limits().groups);
    tokens.expect_end("the number of instances");
    QuadraticFile read;
    for (std::size_t index = 0, chosen = chosen_instance(file, count); index <= chosen; ++index) {
        read = read_symmetric(file.input(), tokens, index + 1 == count);
    }
    read.maximizes = true;
    return read;
}

/// dimod's comment `# vartype=SPIN`.
void check_variable_type(const Input& input, bool spins) {
    for (Tokens tokens{input, ""}; tokens.next_line() && tokens.rest().starts_with('#');) {
        const std::string line = lower_case(tokens.rest());
        if (line.find("vartype") == std::string::npos) continue;
        if (line.find(spins ? "binary" : "spin") == std::string::npos) continue;
        tokens.fail(spins ? "these variables are 0 or 1; read the file as qubo"
                          : "these variables are spins; read the file as ising");
    }
}

/// The variables are the numbers that occur, in their order.
QuadraticFile read_coo(Input& input, bool spins) {
    check_variable_type(input, spins);
    Entries entries{input};
    for (Tokens tokens{input, comment_marks}; tokens.next_line();) {
        entries.read(tokens, 0, std::numeric_limits<int>::max(), false);
    }
    QuadraticFile read = entries.finish(0);
    std::vector<int> labels;
    for (const Edge& entry : read.entries) {
        if (labels.empty() || labels.back() != entry.u) labels.push_back(entry.u);
        labels.insert(labels.end() - 1, entry.v);
    }
    std::ranges::sort(labels);
    labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
    input.check_limit(0, labels.size(), input.limits().items, "variable");
    for (Edge& entry : read.entries) {
        for (int* end : {&entry.u, &entry.v}) {
            *end = static_cast<int>(std::ranges::lower_bound(labels, *end) - labels.begin());
        }
    }
    for (const int label : labels) read.names.push_back(std::to_string(label));
    read.variables = labels.size();
    return read;
}

QuadraticFile read_matrix(Input& input) {
    GraphRead graph = read_graph(input, "mtx", {.arcs = GraphNeeds::Arcs::listed});
    return {graph.vertex_count, std::move(graph.edges), {}, graph.unit, std::move(graph.numbers)};
}

/// By the number of words on the first line.
std::string_view detected_format(Input& input) {
    Tokens tokens{input, comment_marks};
    if (!tokens.next_line()) return "coo";
    if (lower_case(tokens.next()) == "p") return "qubo";
    if (tokens.rest().empty()) {
        input.note(
            0,
            "it was read as OR-Library's: maximised, with entries off the diagonal counted twice");
        return "orlib";
    }
    tokens.next();
    if (!tokens.rest().empty()) return "coo";
    if (extension_of(input.name()) == "sparse") return "biqmac";
    tokens.fail(
        "programs differ on what entries off the diagonal count in such a file; give --format "
        "biqmac if each counts twice");
}

}  // namespace

QuadraticFile read_quadratic(Reader& file, bool spins) {
    Input& input = file.input();
    const std::string_view format = spins                   ? "coo"
                                    : file.format().empty() ? detected_format(input)
                                                            : file.format();
    if (format == "orlib") return read_orlib(file);
    chosen_instance(file, 1);
    if (format == "qubo") return read_qbsolv(input);
    if (format == "mtx") return read_matrix(input);
    if (format == "coo") return read_coo(input, spins);
    Tokens tokens{input, comment_marks};
    return read_symmetric(input, tokens, true);
}

}  // namespace reductio::internal
