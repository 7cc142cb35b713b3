#pragma once

#include <optional>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/semidefinite/graph_cholesky.hpp"
#include "reductio/max_cut/internal/exact/relaxation.hpp"

namespace reductio::internal::exact {

/// Turns the multipliers of a point, however inaccurate, into a proven bound.
///
/// An inequality with signs `b` says that every cut takes at most `(sum(b)^2 - 1) / 4` from the
/// clique with weights `b(i) * b(j)`. So for any multipliers that are not negative, a cut of the
/// graph weighs at most a constant more than it does in the graph less those cliques. The
/// multipliers are rounded to integers at a fine scale, which makes that graph and that constant
/// exact, and `certify_cut_bound` does the rest. The vectors only suggest its diagonal.
class DualProof {
public:
    DualProof(const WeightedGraph& graph, const SdpPoint& point, const Control& control);
    DualProof(const DualProof&) = delete;
    DualProof& operator=(const DualProof&) = delete;
    ~DualProof() = default;

    /// Whether it proves that no cut is heavier than `limit`. One factorisation.
    [[nodiscard]] bool proves(Value limit, const Control& control) const;

    /// Nearly the least bound that it proves, or `known` if that is less. A dozen factorisations.
    [[nodiscard]] Value least_bound(Value known, const Control& control) const;

    /// How firmly each vertex is held in place, in no particular unit.
    [[nodiscard]] const std::vector<double>& diagonal() const { return diagonal_; }

private:
    /// The bound from a diagonal that is raised so as to cost `slack`, if that factors.
    [[nodiscard]] std::optional<Value> bound_with(double slack, const Control& control) const;

    /// `tilted_` and `constant_` count in units of 2 to the power of minus this.
    int exponent_ = 0;
    WeightedGraph tilted_;
    Wide constant_ = 0;
    std::optional<GraphCholesky> cholesky_;
    std::vector<double> diagonal_;
    /// Each vertex's share of a raise.
    std::vector<double> shares_;
    /// The bound if the diagonal needed no raise.
    double estimate_ = 0;
};

}  // namespace reductio::internal::exact
