#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "reductio/io/document.hpp"
#include "reductio/io/internal/numbers.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio::internal {

/// A graph as it is being read.
class GraphFile {
public:
    explicit GraphFile(Input& input) : input_{&input} {}

    void add(int u, int v, const Decimal& weight, std::size_t line);
    [[nodiscard]] std::size_t size() const noexcept { return edges_.size(); }

    /// Whether the two directions of an edge are one edge, or add up.
    enum class Directions { add_up, one_edge };

    /// Scales the weights. With `Directions::one_edge` it fails if two directions differ in weight,
    /// and takes O(m log m) if there are edges both from and to the larger vertex.
    Document<MaxCut> finish(std::size_t vertex_count, Directions directions);

private:
    void drop_mirror_images();

    Input* input_;
    std::vector<Edge> edges_;
    Numbers weights_{"weight"};
    /// A file within the limits has fewer than 2^32 lines.
    std::vector<std::uint32_t> lines_;
};

/// `VERTICES EDGES`, then `U V [WEIGHT]` from 1, as in Gset and the Biq Mac library.
Document<MaxCut> read_gset(Input& input, char separator);

/// `U V [WEIGHT]` with any labels, under an optional header.
Document<MaxCut> read_edge_list(Input& input, char separator);

/// Whether the first row is the header of Gset and not an edge.
bool is_gset(Input& input, char separator);

/// DIMACS: `p edge VERTICES EDGES`, then `e U V [WEIGHT]`.
Document<MaxCut> read_col(Input& input);

/// A square Matrix Market matrix of edge weights.
Document<MaxCut> read_matrix_market(Input& input);

}  // namespace reductio::internal
