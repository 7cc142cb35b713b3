#include <algorithm>
#include <vector>

#include "reductio/kernels/set_files/set_file.hpp"

// The header is `HYPEREDGES VERTICES [MODE]`. Each hyperedge has a line, which starts with its
// weight in modes 1 and 11. In modes 10 and 11 a line for each vertex's weight follows.

namespace reductio::internal {
namespace {

constexpr std::string_view comment_marks = "%#";

struct Mode {
    bool edge_weights = false;
    bool vertex_weights = false;
};

std::optional<Mode> parse_mode(std::string_view word) {
    const auto mode = word.empty() ? 0 : parse_short_integer(word);
    if (!mode || (*mode != 0 && *mode != 1 && *mode != 10 && *mode != 11)) return std::nullopt;
    return Mode{*mode % 10 == 1, *mode >= 10};
}

/// Whether the problem has such numbers, and their flag does not say "none".
bool is_wanted(const Input& input, const std::optional<Role>& role) {
    return role &&
           input
               .choice(std::string{role->flag.empty() ? role->noun : role->flag} + "-column",
                       {"none"})
               .empty();
}

void read_edge_weight(Tokens& tokens, bool wanted, Numbers& weights) {
    const Decimal weight = tokens.amount("weight");
    if (!wanted) return;
    if (weight.is_zero()) tokens.fail("the weight is 0, and must be positive");
    weights.push_back(weight, tokens.line());
}

}  // namespace

SetFile read_hmetis(Input& input, const SetUse& use) {
    Tokens tokens{input, comment_marks};
    if (!tokens.next_line()) input.fail(0, "there is no hMETIS header, 'HYPEREDGES VERTICES'");
    const std::size_t header = tokens.line();
    const std::size_t edges = tokens.count("hyperedge", input.limits().groups);
    SetFile file;
    file.item_count = tokens.count("vertex", input.limits().items);
    const std::string_view mode_word = tokens.next();
    const auto mode = parse_mode(mode_word);
    if (!mode) tokens.fail("the hMETIS mode " + quote(mode_word) + " is not 1, 10 or 11");
    tokens.expect_end("the hMETIS header");

    const bool weighs = is_wanted(input, use.weights);
    const bool has_times = is_wanted(input, use.times);
    std::vector<int> set;
    while (file.sets.size() < edges && tokens.next_line()) {
        if (mode->edge_weights) read_edge_weight(tokens, weighs, file.weights);
        set.clear();
        while (!tokens.rest().empty()) set.push_back(tokens.index("vertex", file.item_count));
        file.sets.push_back(set);
        input.check_limit(tokens.line(), file.sets.entries().size(), input.limits().entries,
                          "entry");
    }
    std::size_t more_lines = 0;
    for (; tokens.next_line(); ++more_lines) {
        if (!mode->vertex_weights || more_lines >= file.item_count) continue;
        const Decimal time = tokens.amount("vertex weight");
        tokens.expect_end("a vertex weight, so there are more hyperedges than the header declares");
        if (has_times) file.times.push_back(time, tokens.line());
    }
    expect_declared(input, header, "hyperedge", edges,
                    file.sets.size() + (mode->vertex_weights ? 0 : more_lines));
    if (mode->vertex_weights) {
        expect_declared(input, header, "vertex weight", file.item_count, more_lines);
    }
    return file;
}

std::optional<std::size_t> fits_hmetis(const Input& input) {
    Tokens tokens{input, comment_marks};
    tokens.next_line();
    const auto edges = parse_short_integer(tokens.next());
    const auto vertices = parse_short_integer(tokens.next());
    const auto mode = parse_mode(tokens.next());
    if (!edges || !vertices || !mode || !tokens.rest().empty()) return std::nullopt;
    Value lines = 0;
    for (; tokens.next_line(); ++lines) {
        if (lines >= *edges && !mode->vertex_weights) return std::nullopt;
        if ((lines >= *edges || mode->edge_weights) && !is_number(tokens.next()))
            return std::nullopt;
        while (!tokens.rest().empty()) {
            const auto vertex = parse_short_integer(tokens.next());
            if (lines >= *edges || !vertex || *vertex < 1 || *vertex > *vertices)
                return std::nullopt;
        }
    }
    if (*edges < 1 || lines != *edges + (mode->vertex_weights ? *vertices : 0)) return std::nullopt;
    return static_cast<std::size_t>(lines);
}

void write_hmetis(Output& out, std::size_t item_count, const Rows& sets,
                  std::span<const Value> times, std::span<const Value> weights) {
    const auto is_one = [](Value number) { return number == 1; };
    const bool vertex_weights = !std::ranges::all_of(times, is_one);
    // An empty set needs a weight, or its line would be blank.
    bool edge_weights = !std::ranges::all_of(weights, is_one);
    for (const auto set : sets) edge_weights = edge_weights || set.empty();

    out << sets.size() << ' ' << item_count;
    if (vertex_weights || edge_weights)
        out << ' ' << (vertex_weights ? 10 : 0) + (edge_weights ? 1 : 0);
    out << '\n';
    for (std::size_t set = 0; set < sets.size(); ++set) {
        std::string_view before = edge_weights ? " " : "";
        if (edge_weights) out << (weights.empty() ? 1 : weights[set]);
        for (const int item : sets[set]) {
            out << before << item + 1;
            before = " ";
        }
        out << '\n';
    }
    if (!vertex_weights) return;
    for (const Value time : times) out << time << '\n';
}

}  // namespace reductio::internal
