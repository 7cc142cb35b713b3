#include "reductio/scheduling/internal/sum_branch.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <ranges>
#include <utility>

#include "reductio/scheduling/internal/pair_tuner.hpp"
#include "reductio/scheduling/internal/relaxed_bound.hpp"

namespace reductio::internal {

SumBranch::SumBranch(PairModel whole) : model{std::move(whole)}, bound{model.floor()} {}

SumBranch SumBranch::child(const Tie& tie) const {
    SumBranch part{model.tied(tie.leader, tie.follower, tie.opposed)};
    part.ties = ties;
    part.ties.push_back(tie);
    part.bound = std::max(part.bound, bound);
    part.vectors_ = vectors_;
    return part;
}

float SumBranch::dot(int u, int v) const {
    const std::size_t rank = vectors_.size() / model.vertices();
    const float* own = &vectors_[u * rank];
    return std::transform_reduce(own, own + rank, &vectors_[v * rank], 0.0F);
}

/// Positive just for the vertices that are in a group.
std::vector<float> SumBranch::vertex_weights() const {
    std::vector<float> weights(model.vertices());
    for (const auto& group : model.groups()) {
        for (const auto& member : model.members(group)) {
            const Value time = std::min(member.time, group.total - group.floor);
            weights[member.vertex] += static_cast<float>(group.weight * time) + 1e-3F;
        }
    }
    return weights;
}

/// Adds the triples whose vectors are furthest from any mixture of splits.
void SumBranch::add_triangles() {
    model.drop_idle_cutting_planes(0.06F);
    const std::vector<float> weights = vertex_weights();
    std::vector<int> active;
    for (int v = 0; v < model.vertices(); ++v) {
        if (weights[v] > 0) active.push_back(v);
    }
    const std::size_t size = active.size();
    std::vector<float> dots;
    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = 0; j < i; ++j) dots.push_back(dot(active[i], active[j]));
    }
    std::vector<std::pair<float, std::array<int, 3>>> violated;
    constexpr float least = 0.05F;
    for (std::size_t i = 2; i < size; ++i) {
        for (std::size_t j = 1; j < i; ++j) {
            const float both = dots[pair_number(i, j)];
            for (std::size_t k = 0; k < j; ++k) {
                const float one = dots[pair_count(i) + k];
                const float other = dots[pair_count(j) + k];
                const float excess =
                    std::max(std::abs(one + other) - both, std::abs(one - other) + both) - 1;
                if (excess > least) violated.push_back({excess, {active[i], active[j], active[k]}});
            }
        }
    }
    const auto kept = std::min(violated.size(), 3 * size / 2);
    std::ranges::partial_sort(violated, violated.begin() + static_cast<std::ptrdiff_t>(kept),
                              std::greater{});
    const float unit =
        0.012F * std::reduce(weights.begin(), weights.end()) / static_cast<float>(size);
    for (const auto& [excess, triple] : std::span{violated}.first(kept))
        model.add_cutting_plane(triple, unit);
}

double SumBranch::tighten(Value enough, const Control& control) {
    sides.assign(model.vertices(), 0);
    double work = 0;
    const int rounds = ties.empty() ? 4 : 1;
    for (int round = 0;
         round < rounds && !model.groups().empty() && bound < enough && !control.stopped();
         ++round) {
        const bool warm = !vectors_.empty();
        if (warm) add_triangles();
        const PairGraph pairs{model};
        PairTuner tuner{model, pairs, control.seed};
        LowRankSdp& sdp = tuner.sdp();
        const std::size_t rank = sdp.rank();
        for (int v = 0; warm && v < model.vertices(); ++v)
            std::copy_n(&vectors_[v * rank], rank, sdp.vector(v).begin());

        const int steps = std::min(ties.empty() ? 120 : 40, 4 * model.vertices());
        const Temperatures heats = PairTuner::heats(warm ? 0.35 : 1);
        // The estimate runs high, so it must pass the goal by a margin before a proof is tried.
        const double goal =
            static_cast<double>(enough - 1) + 0.01 * static_cast<double>(enough - model.floor());
        for (int step = 0; step < steps && !control.stopped(); ++step) {
            work += tuner.step_work();
            const double estimate = tuner.step(heats.at((step + 1.0) / steps), 1);
            if (estimate > goal && 3 * step > steps) break;
        }
        tuner.store();
        vectors_.clear();
        for (int v = 0; v < model.vertices(); ++v)
            vectors_.insert(vectors_.end(), sdp.vector(v).begin(), sdp.vector(v).end());
        bound = std::max(bound, prove_relaxed_bound(relax(model, pairs), model.vertices(), 2, &sdp,
                                                    2 * steps, control));
        work += 100 * tuner.step_work();
        Rng rng{control.seed, ties.size()};
        sides = sdp.round(rng);
    }
    for (const Tie& tie : std::views::reverse(ties))
        sides[tie.follower] = sides[tie.leader] ^ (tie.opposed ? 1 : 0);
    return work;
}

Tie SumBranch::open_pair() const {
    const std::vector<float> weights = vertex_weights();
    Tie best{};
    double highest = -1;
    for (int u = 0; u < model.vertices(); ++u) {
        for (int v = 0; v < u && weights[u] > 0; ++v) {
            if (weights[v] == 0) continue;
            const float product = dot(u, v);
            const double score = std::max(0.0, 1.0 - std::abs(product)) * weights[u] * weights[v];
            if (score <= highest) continue;
            highest = score;
            best = weights[u] > weights[v] ? Tie{u, v, product < 0} : Tie{v, u, product < 0};
        }
    }
    return best;
}

std::size_t SumBranch::bytes() const {
    std::size_t bytes = vectors_.size() * sizeof(float);
    for (const auto& group : model.groups()) {
        bytes += sizeof group + group.size * sizeof(PairModel::Member);
        if (model.listed(group)) bytes += pair_count(group.size) * sizeof(float);
    }
    return bytes;
}

}  // namespace reductio::internal
