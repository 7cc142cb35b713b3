#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "reductio/io/reading.hpp"
#include "reductio/kernels/graph_files/read_graph.hpp"

namespace reductio::internal {

using namespace reading;

/// A graph as it is being read.
class GraphFile {
public:
    GraphFile(Input& input, GraphNeeds needs);

    void add(int u, int v, const Decimal& weight, std::size_t line);
    /// Fails if the vertex has a weight already.
    void weigh_vertex(int vertex, const Decimal& weight, std::size_t line);
    [[nodiscard]] std::size_t size() const noexcept { return edges_.size(); }

    /// What the format says of direction. `--directed` and `--undirected` overrule it.
    enum class Form {
        arcs,
        /// Undirected, and an edge that is listed both ways is one.
        edges,
        /// The same, in a triangle of a symmetric matrix, so no flag makes it one-way.
        half,
        /// Neighbours of each vertex, with or without direction.
        neighbours,
        /// Pairs of ends, with or without direction.
        pairs,
        /// The same, where a header counts each pair as an edge of its own.
        counted
    };

    /// Scales the weights. It takes O(m log m) where an edge may be listed both ways.
    GraphRead finish(std::size_t vertex_count, Form form);

private:
    struct Mirrors {
        /// The edges that repeat an earlier one in the other direction, or none at all.
        std::vector<bool> images{};
        /// Whether every edge has such an image of its weight.
        bool complete = false;
        std::size_t unequal_line = 0;
    };

    [[nodiscard]] Mirrors find_mirrors() const;
    void expect_no_mirror_image() const;
    void drop_mirror_images();
    /// Returns whether each edge has become two arcs.
    bool settle_directions(Form form);

    Input* input_;
    GraphNeeds needs_;
    bool drops_weights_ = false;
    /// Of the edges or of the vertices, whichever are needed.
    Numbers weights_{"weight"};
    /// Each vertex's place in `weights_`, from 1, or 0.
    std::vector<std::uint32_t> weight_of_vertex_;
    /// Until `finish`, an edge's weight is its place in the file.
    std::vector<Edge> edges_;
    /// A file within the limits has fewer than 2^32 lines.
    std::vector<std::uint32_t> lines_;
};

/// `VERTICES EDGES`, then `U V [WEIGHT]` from 1, as in Gset and the Biq Mac library.
GraphRead read_gset(Input& input, GraphNeeds needs);

/// `U V [WEIGHT]` with any labels, under an optional header.
GraphRead read_edge_list(Input& input, GraphNeeds needs);

/// Whether the first row is the header of Gset and not an edge.
bool is_gset(const Input& input);

/// Whether the first line declares as many edges as there are lines of three numbers below it.
bool has_weighted_gset_form(const Input& input);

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

/// A square table of weights, whose rows and columns have the same labels or none.
GraphRead read_adjacency_matrix(Input& input, GraphNeeds needs);
bool is_adjacency_matrix(const Input& input);

/// Hands over each cell of such a matrix that is not empty, and gives the vertices.
using MatrixEntry = std::function<void(Table& table, int from, int to, std::size_t column)>;
NameIndex walk_matrix(const Input& input, const MatrixEntry& take);
bool has_headed_matrix(const Input& input);

}  // namespace reductio::internal
