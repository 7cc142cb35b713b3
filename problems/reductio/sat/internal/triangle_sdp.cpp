#include "reductio/sat/internal/triangle_sdp.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <unordered_map>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/semidefinite/cut_bound.hpp"

namespace reductio::internal {
namespace {

/// Ranks are multiples of this, so that the compiler can vectorise without reordering a sum.
constexpr int lanes = 8;
constexpr int largest_rank = 64;

constexpr float penalty_share = 0.5F;
constexpr float damping = 0.5F;
constexpr float momentum = 0.5F;

/// For each of a triangle's inequalities, the signs of its three products.
constexpr std::array<std::array<int, 3>, 4> signs{
    {{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}};

float dot_of(const float* a, const float* b, int rank) {
    std::array<float, lanes> sums{};
    for (int k = 0; k < rank; k += lanes) {
        for (int lane = 0; lane < lanes; ++lane) sums[lane] += a[k + lane] * b[k + lane];
    }
    return ((sums[0] + sums[4]) + (sums[1] + sums[5])) +
           ((sums[2] + sums[6]) + (sums[3] + sums[7]));
}

/// Scales a vector to unit length. False, and no change, if it has no direction.
bool normalize(float* vector, int rank) {
    const float squared = dot_of(vector, vector, rank);
    if (!std::isnormal(squared)) return false;
    const float scale = 1 / std::sqrt(squared);
    for (int k = 0; k < rank; ++k) vector[k] *= scale;
    return true;
}

/// Numbers pairs of numbers in the order in which they first occur.
class Numbering {
public:
    int operator()(int a, int b) {
        const auto key = static_cast<std::uint64_t>(a) << 32 | static_cast<std::uint64_t>(b);
        return numbers_.try_emplace(key, static_cast<int>(numbers_.size())).first->second;
    }

private:
    std::unordered_map<std::uint64_t, int> numbers_;
};

}  // namespace

TriangleSdp::TriangleSdp(const OpenClauses& open, std::uint64_t seed)
    : open_{&open},
      shift_{40 - static_cast<int>(
                      std::bit_width(static_cast<std::uint64_t>(open.possible - open.certain)))},
      rank_{LowRankSdp::rank_for(open.variables, static_cast<double>(open.clauses.size()))},
      vectors_(static_cast<std::size_t>(open.variables) * rank_) {
    Rng rng{seed};
    for (float& coordinate : vectors_) coordinate = static_cast<float>(rng.uniform() - 0.5);
    for (std::size_t first = 0; first < vectors_.size(); first += rank_) {
        normalize(&vectors_[first], rank_);
    }
    add_clauses();
    for (Pair& pair : pairs_) pair.product = dot(pair.u, pair.v);
}

Value TriangleSdp::scaled(Value weight) const {
    return shift_ >= 0 ? weight << shift_ : ceil_div(weight, Value{1} << -shift_);
}

void TriangleSdp::add_clauses() {
    Numbering pair_number;
    Numbering triangle_number;
    Rows ends;
    Rows corners;
    std::vector<int> clause;
    for (std::size_t index = 0; index < open_->clauses.size(); ++index) {
        clause.assign(open_->clauses[index].begin(), open_->clauses[index].end());
        std::ranges::sort(clause, {}, variable_of);
        const Value weight = scaled(open_->weights[index]) * (clause.size() == 2 ? 2 : 1);
        const auto add_pair = [&](int a, int b) {
            const int pair = pair_number(variable_of(a), variable_of(b));
            if (std::cmp_equal(pair, pairs_.size())) {
                pairs_.push_back({variable_of(a), variable_of(b)});
                ends.push_back({variable_of(a), variable_of(b)});
            }
            const bool same_sign = (a > 0) == (b > 0);
            pairs_[pair].weight += same_sign ? weight : -weight;
            offset_ += same_sign ? 0 : weight;
            return pair;
        };
        const int first = add_pair(clause[0], clause[1]);
        if (clause.size() == 2) continue;
        const std::array own{first, add_pair(clause[0], clause[2]), add_pair(clause[1], clause[2])};
        const int triangle = triangle_number(own[0], own[1]);
        if (std::cmp_equal(triangle, triangles_.size())) {
            triangles_.push_back({own});
            corners.push_back({pairs_[first].u, pairs_[first].v, variable_of(clause[2])});
        }
        triangles_[triangle].penalty += penalty_share * static_cast<float>(weight);
    }
    pairs_at_ = ends.transposed(open_->variables);
    triangles_at_ = corners.transposed(open_->variables);
}

float TriangleSdp::dot(int u, int v) const { return dot_of(vector(u), vector(v), rank_); }

std::array<float, 4> TriangleSdp::Triangle::stepped(const std::vector<Pair>& all) const {
    std::array<float, 4> next{};
    for (std::size_t q = 0; q < 4; ++q) {
        float slack = 1;
        for (std::size_t side = 0; side < 3; ++side) {
            slack += static_cast<float>(signs[q][side]) * all[pairs[side]].product;
        }
        next[q] = std::max(0.0F, multipliers[q] - (penalty * slack));
    }
    return next;
}

float TriangleSdp::move(int variable) {
    const auto own_pairs = pairs_at_[variable];
    for (const int pair : own_pairs) pairs_[pair].slope = static_cast<float>(pairs_[pair].weight);
    // The penalties curve the Lagrangian, so the old direction must weigh in against the gradient.
    float inertia = 0;
    for (const int index : triangles_at_[variable]) {
        const Triangle& triangle = triangles_[index];
        const auto pressures = triangle.stepped(pairs_);
        // This also changes the pair opposite the variable, whose slope is reset before its use.
        for (std::size_t side = 0; side < 3; ++side) {
            float push = 0;
            for (std::size_t q = 0; q < 4; ++q)
                push += static_cast<float>(signs[q][side]) * pressures[q];
            pairs_[triangle.pairs[side]].slope -= push;
        }
        inertia += damping * triangle.penalty;
    }

    float* own = &vectors_[static_cast<std::size_t>(variable) * rank_];
    std::array<float, largest_rank> next{};
    for (int k = 0; k < rank_; ++k) next[k] = inertia * own[k];
    for (const int index : own_pairs) {
        const Pair& pair = pairs_[index];
        const float* other = vector(pair.u ^ pair.v ^ variable);
        for (int k = 0; k < rank_; ++k) next[k] -= pair.slope * other[k];
    }
    if (!normalize(next.data(), rank_)) return 0;
    const float distance = 2 - (2 * dot_of(own, next.data(), rank_));
    for (int k = 0; k < rank_; ++k) own[k] = next[k] + (momentum * (next[k] - own[k]));
    normalize(own, rank_);
    for (const int index : own_pairs) pairs_[index].product = dot(pairs_[index].u, pairs_[index].v);
    return distance;
}

double TriangleSdp::sweep() {
    double moved = 0;
    for (int variable = 0; variable < open_->variables; ++variable) moved += move(variable);
    double off = 0;
    for (Triangle& triangle : triangles_) {
        const auto next = triangle.stepped(pairs_);
        for (std::size_t q = 0; q < 4; ++q) {
            const float step = next[q] - triangle.multipliers[q];
            off += step * step / (triangle.penalty * triangle.penalty);
            triangle.multipliers[q] += step;
        }
    }
    return std::sqrt((std::abs(moved) / std::max(open_->variables, 1)) +
                     (off / static_cast<double>(triangles_.size() + 1)));
}

double TriangleSdp::value() const {
    auto doubled = static_cast<double>(offset_);
    for (const Pair& pair : pairs_)
        doubled += static_cast<double>(pair.weight) * (1 - pair.product) / 2;
    return static_cast<double>(open_->certain) + std::ldexp(doubled, -shift_ - 1);
}

Value TriangleSdp::prove_bound(const Control& control) const {
    std::vector<Edge> edges;
    edges.reserve(pairs_.size());
    for (const Pair& pair : pairs_) edges.push_back({pair.u, pair.v, pair.weight});
    // With y = (1 - product) / 2 for a cut pair, half of an inequality reads 2 - y1 - y2 - y3 >= 0
    // or y2 + y3 - y1 >= 0.
    Value constant = offset_;
    for (const Triangle& triangle : triangles_) {
        for (std::size_t q = 0; q < 4; ++q) {
            // The cap keeps the graph's total weight below 2^61.
            const auto multiplier = static_cast<Value>(
                std::fmin(std::fmax(triangle.multipliers[q], 0.0F), 4096 * triangle.penalty));
            if (q == 0) constant += 2 * multiplier;
            for (std::size_t side = 0; side < 3; ++side) {
                edges[triangle.pairs[side]].weight -= signs[q][side] * multiplier;
            }
        }
    }
    const auto graph = WeightedGraph::from_edges(open_->variables, edges);
    LowRankSdp relaxation{graph, rank_, control.seed};
    const Wide scaled_bound = (constant + prove_cut_bound(graph, relaxation, control)) / 2;
    const Wide bound = shift_ >= 0 ? scaled_bound >> shift_ : scaled_bound << -shift_;
    return static_cast<Value>(std::min<Wide>(open_->certain + bound, open_->possible));
}

Assignment round_vectors(std::span<const float> vectors, int rank, double slope, Rng& rng) {
    std::array<float, largest_rank> direction{};
    for (int k = 0; k < rank; ++k) direction[k] = static_cast<float>(rng.normal());
    Assignment truth;
    for (std::size_t first = 0; first < vectors.size(); first += rank) {
        const double x = dot_of(direction.data(), &vectors[first], rank);
        truth.push_back(x > ((2 * rng.uniform()) - 1) / slope ? 1 : 0);
    }
    return truth;
}

}  // namespace reductio::internal
