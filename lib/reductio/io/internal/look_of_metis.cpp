#include "reductio/io/internal/look_of_metis.hpp"

#include <cstdint>
#include <vector>

#include "reductio/io/internal/tokens.hpp"

namespace reductio::internal {
namespace {

std::uint64_t arc_hash(std::uint64_t from, std::uint64_t to) {
    const std::uint64_t mixed = ((from << 32) + to) * 0x9e3779b97f4a7c15;
    return (mixed ^ (mixed >> 31)) * 0xbf58476d1ce4e5b9;
}

}  // namespace

std::optional<MetisHeader> metis_header(const Input& input) {
    Tokens tokens{input, "%"};
    std::vector<std::size_t> fields;
    for (tokens.next_line(); !tokens.rest().empty();) {
        const auto field = parse_short_integer(tokens.next());
        if (!field || *field < 0 || fields.size() == 4) return std::nullopt;
        fields.push_back(static_cast<std::size_t>(*field));
    }
    if (fields.size() < 2) return std::nullopt;
    fields.resize(4);
    const std::size_t mode = fields[2];
    if (mode > 111 || mode % 100 > 11 || mode % 10 > 1) return std::nullopt;
    const std::size_t constraints = fields[3] == 0 ? 1 : fields[3];
    return MetisHeader{.line = tokens.line(),
                       .vertices = fields[0],
                       .edges = fields[1],
                       .vertex_sizes = mode >= 100,
                       .vertex_weights = mode % 100 >= 10 ? constraints : 0,
                       .edge_weights = mode % 10 == 1};
}

bool looks_like_metis(const Input& input) {
    const auto header = metis_header(input);
    if (!header || header->edges == 0) return false;
    Tokens tokens{input, "%"};
    tokens.next_line();
    std::size_t arcs = 0;
    std::uint64_t imbalance = 0;
    for (std::size_t vertex = 1; vertex <= header->vertices && tokens.next_line(true); ++vertex) {
        for (std::size_t i = 0; i < header->vertex_weights + (header->vertex_sizes ? 1 : 0); ++i) {
            if (tokens.next().empty()) return false;
        }
        for (; !tokens.rest().empty(); ++arcs) {
            const auto other =
                static_cast<std::size_t>(parse_short_integer(tokens.next()).value_or(0));
            if (other == 0 || other == vertex || other > header->vertices) return false;
            if (header->edge_weights && tokens.next().empty()) return false;
            imbalance += arc_hash(vertex, other) - arc_hash(other, vertex);
        }
    }
    return arcs == 2 * header->edges && imbalance == 0 && !tokens.next_line();
}

}  // namespace reductio::internal
