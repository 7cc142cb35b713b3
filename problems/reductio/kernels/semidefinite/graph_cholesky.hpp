#pragma once

#include <optional>
#include <span>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/kernels/graphs/weighted_graph.hpp"

namespace reductio::internal {

/// Cholesky factorisations, in double precision, of a graph's weight matrix plus a diagonal. The
/// leading columns are eliminated as sparse ones and the rest as one dense block. The split is the
/// one of least estimated time, so a mesh is almost all sparse and a clique all dense.
class GraphCholesky {
public:
    /// Nothing if one factorisation would take more than about `seconds` on one core or more than
    /// 600 MB, or if stopped. The estimate counts operations and reads no clock. `graph` must
    /// outlive the result.
    static std::optional<GraphCholesky> plan(const WeightedGraph& graph, double seconds,
                                             const Control& control);

    /// Whether the factorisation runs to its end with positive pivots. False if stopped.
    [[nodiscard]] bool succeeds(std::span<const double> diagonal, const Control& control) const;

    [[nodiscard]] double seconds() const { return seconds_; }
    [[nodiscard]] int dense_size() const { return graph_->size() - sparse_size_; }
    /// No entry of the factor is computed from more products than this.
    [[nodiscard]] int longest_row() const { return longest_row_; }

private:
    explicit GraphCholesky(const WeightedGraph& graph);

    void reorder(std::vector<int> order);
    [[nodiscard]] std::vector<int> elimination_tree() const;
    template <class Visit>
    void walk_row(int row, int end, const std::vector<int>& parent, std::vector<int>& seen_in,
                  Visit visit) const;
    void choose_split(const std::vector<int>& counts);
    [[nodiscard]] bool analyze(double seconds, const Control& control);

    const WeightedGraph* graph_;
    /// Vertices by their place in the matrix, and the inverse.
    std::vector<int> order_;
    std::vector<int> place_;
    int sparse_size_ = 0;
    int longest_row_;
    double seconds_;
    /// The rows below the diagonal in each sparse column, ascending.
    std::vector<std::size_t> starts_{0};
    std::vector<int> rows_;
};

}  // namespace reductio::internal
