#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "reductio/io/internal/numbers.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"

namespace reductio::internal {

/// A graph as it is being read.
class GraphFile {
public:
    GraphFile(Input& input, GraphNeeds needs);

    void add(int u, int v, const Decimal& weight, std::size_t line);
    /// Fails if the vertex has a weight already.
    void weigh_vertex(int vertex, const Decimal& weight, std::size_t line);
    [[nodiscard]] std::size_t size() const noexcept { return edges_.size(); }

    /// Whether the two directions of an edge are one edge, or add up.
    enum class Directions { add_up, one_edge };

    /// Scales the weights. With `Directions::one_edge` it fails if two directions differ in weight,
    /// and takes O(m log m) if there are edges both from and to the larger vertex.
    GraphRead finish(std::size_t vertex_count, Directions directions);

private:
    void drop_mirror_images();
    void finish_vertex_weights(GraphRead& graph);

    Input* input_;
    GraphNeeds needs_;
    bool dropped_edge_weights_ = false;
    bool dropped_vertex_weights_ = false;
    /// Each vertex's place in `vertex_weights_`, from 1, or 0.
    std::vector<std::uint32_t> weight_of_vertex_;
    Numbers vertex_weights_{"vertex weight"};
    std::vector<Edge> edges_;
    Numbers weights_{"weight"};
    /// A file within the limits has fewer than 2^32 lines.
    std::vector<std::uint32_t> lines_;
};

/// `VERTICES EDGES`, then `U V [WEIGHT]` from 1, as in Gset and the Biq Mac library.
GraphRead read_gset(Input& input, GraphNeeds needs);

/// `U V [WEIGHT]` with any labels, under an optional header.
GraphRead read_edge_list(Input& input, GraphNeeds needs);

/// Whether the first row is the header of Gset and not an edge.
bool is_gset(Input& input);

/// DIMACS: `p edge VERTICES EDGES`, then `e U V [WEIGHT]` and `n VERTEX WEIGHT`. PACE has other
/// words than `edge`, and leaves out the `e`.
GraphRead read_col(Input& input, GraphNeeds needs);
bool is_dimacs_graph(const Input& input);

/// A square Matrix Market matrix of edge weights.
GraphRead read_matrix_market(Input& input, GraphNeeds needs);
bool is_matrix_market(const Input& input);

/// A header, then the neighbours of each vertex on a line.
GraphRead read_metis(Input& input, GraphNeeds needs);

/// Each row has a vertex and then some of its neighbours, with any labels.
GraphRead read_adjacency_list(Input& input, GraphNeeds needs);

/// A square table of weights whose rows and columns have the same labels.
GraphRead read_adjacency_matrix(Input& input, GraphNeeds needs);
bool is_adjacency_matrix(const Input& input);

}  // namespace reductio::internal
