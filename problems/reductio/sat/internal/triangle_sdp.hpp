#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "reductio/core/control.hpp"
#include "reductio/sat/internal/open_clauses.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// The slope at which `round_vectors` keeps the most, 0.9089, of the worst three-literal clause.
inline constexpr double best_slope = 4.072;

/// Projects unit vectors on one Gaussian direction, and makes the variable of a projection `x` true
/// with probability `(1 + slope * x) / 2`, clamped. An infinite slope is a random hyperplane.
/// `rank` is a multiple of 8, up to 64.
Assignment round_vectors(std::span<const float> vectors, int rank, double slope, Rng& rng);

/// The SDP of MAX-NAE-SAT with at most three literals a clause, in low rank.
///
/// Each variable is a unit vector, and a negated literal is the opposite vector. With `p` for the
/// dot products of its literals, a clause is worth `(3 - p12 - p13 - p23) / 4`, or `(1 - p12) / 2`.
/// The variables of a clause obey the four triangle inequalities `1 +- p12 +- p13 +- p23 >= 0` that
/// have an even number of minus signs. They are enforced by an augmented Lagrangian.
class TriangleSdp {
public:
    /// Random vectors. `open` must outlive this object.
    TriangleSdp(const OpenClauses& open, std::uint64_t seed);

    /// Moves each vector once, then each multiplier. Returns about how far, as an angle, the
    /// vectors moved or an inequality is off. O(rank * clauses).
    double sweep();

    /// The relaxed weight at the present vectors. It proves nothing.
    [[nodiscard]] double value() const;

    /// A proven bound on the optimum, whatever the multipliers are. Adding each inequality times
    /// its multiplier lowers no assignment's worth, and leaves a MAX-CUT instance in integers.
    [[nodiscard]] Value prove_bound(const Control& control) const;

    [[nodiscard]] Assignment round(double slope, Rng& rng) const {
        return round_vectors(vectors_, rank_, slope, rng);
    }

private:
    /// Two variables that share a clause. Its cut weight counts where they differ.
    struct Pair {
        int u;
        int v;
        Value weight = 0;
        float product = 0;
        /// The slope of the augmented Lagrangian in `product`.
        float slope = 0;
    };

    /// Three variables that share a clause.
    struct Triangle {
        std::array<int, 3> pairs;
        float penalty = 0;
        std::array<float, 4> multipliers{};

        /// The multipliers after a step of dual ascent.
        [[nodiscard]] std::array<float, 4> stepped(const std::vector<Pair>& all) const;
    };

    [[nodiscard]] Value scaled(Value weight) const;
    [[nodiscard]] float dot(int u, int v) const;
    void add_clauses();
    float move(int variable);
    [[nodiscard]] const float* vector(int variable) const {
        return &vectors_[static_cast<std::size_t>(variable) * rank_];
    }

    const OpenClauses* open_;
    /// Weights are multiplied by `2^shift_` and rounded up, to a total of about 2^40.
    int shift_;
    /// Twice the scaled weight of the open clauses that are satisfied is this plus the cut.
    Value offset_ = 0;
    int rank_;
    std::vector<float> vectors_;
    std::vector<Pair> pairs_;
    std::vector<Triangle> triangles_;
    /// By variable.
    Rows pairs_at_;
    Rows triangles_at_;
};

}  // namespace reductio::internal
