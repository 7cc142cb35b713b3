#pragma once

#include <cstddef>
#include <deque>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/kernels/graphs/weighted_graph.hpp"
#include "reductio/kernels/simd/aligned.hpp"
#include "reductio/max_cut/internal/exact/kernels.hpp"

namespace reductio::internal::exact {

/// A unit vector for each vertex, and the inequalities that they are held to.
struct SdpPoint {
    int rank = 16;
    AlignedVector<float> vectors{};
    /// Multipliers are in the unit of the graph's weights.
    std::vector<Hypermetric> inequalities{};

    [[nodiscard]] int vertices() const { return static_cast<int>(vectors.size()) / rank; }
    [[nodiscard]] const float* row(int v) const { return vectors.data() + (v * rank); }
};

/// The SDP relaxation with hypermetric inequalities, in low rank and single precision, by the
/// method of multipliers with L-BFGS inside. A step costs `rank` times the edges and literals,
/// and needs no eigendecomposition. It proves nothing:
/// dual_proof.hpp does.
class SdpRelaxation {
public:
    /// `graph` has an edge, and must outlive this object.
    SdpRelaxation(const WeightedGraph& graph, SdpPoint start);

    /// Takes up to `steps` steps and then updates the multipliers. Returns an estimate, from below,
    /// of the bound that they prove. A lower `stiffness` moves them less, and lets the vectors
    /// converge in fewer steps.
    double improve(int steps, float stiffness, const Control& control);

    /// Drops the inequalities whose multiplier is zero, and adds `fresh` ones.
    void exchange(const std::vector<Hypermetric>& fresh);

    [[nodiscard]] const SdpPoint& point() const { return point_; }
    /// The work so far, with its share of separation and proofs.
    [[nodiscard]] double seconds() const { return seconds_; }
    [[nodiscard]] SdpPoint release() && { return std::move(point_); }

private:
    using Floats = AlignedVector<float>;

    /// A step and the change of the gradient along it.
    struct Secant {
        Floats step;
        Floats change;
        float curvature = 0;
    };

    void set_penalties(float stiffness);
    Energy evaluate(Floats& vectors, Floats& gradient);
    void choose_direction();
    bool search_line(Energy& energy);
    void remember_step();

    const WeightedGraph* graph_;
    SdpPoint point_;
    std::vector<float> weights_;
    /// The length of each vertex's row of weights.
    std::vector<float> norms_;
    double total_weight_;
    /// Differences of energy below this are rounding.
    double noise_ = 0;
    double seconds_ = 0;
    double seconds_each_ = 0;
    std::vector<float> penalties_;
    std::vector<float> multipliers_;
    /// For each entry of the vectors, about the inverse of the curvature there.
    Floats softness_;
    float stride_ = 1;
    Floats gradient_;
    Floats direction_;
    Floats trial_;
    Floats trial_gradient_;
    /// The newest first.
    std::deque<Secant> history_;
};

}  // namespace reductio::internal::exact
