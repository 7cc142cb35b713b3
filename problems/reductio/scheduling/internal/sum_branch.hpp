#pragma once

#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/core/space.hpp"
#include "reductio/scheduling/internal/pair_model.hpp"

namespace reductio::internal {

/// `follower` takes the machine of `leader` or, if `opposed`, the other.
struct Tie {
    int leader;
    int follower;
    bool opposed;
};

/// The assignments to two machines that respect some ties, with what bounding them has learned.
struct SumBranch {
    /// The whole of `model`, not yet bounded.
    explicit SumBranch(PairModel whole);

    /// The part that also respects `tie`, not yet bounded.
    [[nodiscard]] SumBranch child(const Tie& tie) const;

    /// Raises `bound`, no further than it takes to reach `enough`, and rounds the relaxation to
    /// `sides`. Returns the steps of about a nanosecond that it took.
    double tighten(Value enough, const Control& control);

    /// After `tighten`: two heavy vertices whose relation the relaxation leaves open, tied the way
    /// it leans. The model must have a group.
    [[nodiscard]] Tie open_pair() const;

    [[nodiscard]] std::size_t bytes() const;

    PairModel model;
    std::vector<Tie> ties;
    /// Proven for these assignments.
    Value bound;
    /// One of them.
    Assignment sides;

private:
    [[nodiscard]] float dot(int u, int v) const;
    [[nodiscard]] std::vector<float> vertex_weights() const;
    void add_triangles();

    /// The relaxation's vector for each vertex, one after the other.
    std::vector<float> vectors_;
};

}  // namespace reductio::internal
