#include "reductio/max_cut/internal/lane_annealer.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

#include "reductio/kernels/simd/aligned.hpp"

namespace reductio::internal {
namespace {

/// The absolute weights of a graph, in units of their greatest common divisor.
struct Magnitudes {
    Value unit = 0;
    double total = 0;
    /// The largest sum at one vertex, and the number of vertices whose sum outgrows a byte.
    double heaviest = 0;
    int beyond_byte = 0;

    explicit Magnitudes(const WeightedGraph& graph) {
        for (std::size_t s = 0; s < graph.slots() && unit != 1; ++s) {
            unit = std::gcd(unit, graph.weights[s]);
        }
        unit = std::max<Value>(unit, 1);
        for (int v = 0; v < graph.size(); ++v) {
            Value sum = 0;
            for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
                sum += std::abs(graph.weights[s]);
            }
            const double units = static_cast<double>(sum) / static_cast<double>(unit);
            total += units;
            heaviest = std::max(heaviest, units);
            beyond_byte += units > 127 ? 1 : 0;
        }
    }
};

std::array<int, replica_count> rank_by(const std::array<double, replica_count>& scores) {
    std::array<int, replica_count> ranking{};
    std::iota(ranking.begin(), ranking.end(), 0);
    std::ranges::stable_sort(ranking, [&](int a, int b) { return scores[a] > scores[b]; });
    return ranking;
}

/// Replaces the worst replicas by copies of the best, at even steps of an anneal.
class Selection {
public:
    /// Spaces the scores at least sixteen sweeps apart.
    bool wants_scores(int sweeps) {
        unscored_ += sweeps;
        if (unscored_ < 16) return false;
        unscored_ = 0;
        return true;
    }

    /// A running mean, since one score is mostly thermal noise.
    void record(const std::array<double, replica_count>& scores) {
        for (std::size_t r = 0; r < replica_count; ++r) means_[r] = 0.85 * means_[r] + scores[r];
        fresh_ = true;
    }

    template <class Lane>
    void cull(double progress, AlignedVector<Lane>& sides) {
        if (progress < next_ || !std::exchange(fresh_, false)) return;
        next_ += interval;
        const auto ranking = rank_by(means_);
        for (std::size_t k = 0; k < replaced; ++k) {
            const int from = ranking[k];
            const int to = ranking[replica_count - 1 - k];
            means_[to] = means_[from];
            for (std::size_t first = 0; first < sides.size(); first += replica_count) {
                sides[first + to] = sides[first + from];
            }
        }
    }

private:
    /// This many replicas are replaced after each such share of the anneal.
    static constexpr std::size_t replaced = 2;
    static constexpr double interval = 0.015;

    std::array<double, replica_count> means_{};
    double next_ = 0.15;
    int unscored_ = 0;
    bool fresh_ = false;
};

}  // namespace

Assignment LaneCuts::sides(int replica) const {
    Assignment own(bits.size());
    for (std::size_t v = 0; v < bits.size(); ++v) own[v] = static_cast<int>(bits[v] >> replica) & 1;
    return own;
}

LaneAnnealer::LaneAnnealer(const WeightedGraph& graph) {
    const Magnitudes sizes{graph};
    const auto slots = static_cast<double>(graph.slots());
    constexpr double short_limit = 32'000;
    scale_ = 1 / static_cast<double>(sizes.unit);
    // Bytes saturate, which seldom changes the sign of a gain. So a few hubs may outgrow them.
    if (sizes.total <= 2.5 * slots && sizes.heaviest <= 1024 &&
        sizes.beyond_byte <= graph.size() / 100) {
        fill(graph, weights_.emplace<0>());
    } else if (sizes.heaviest <= short_limit) {
        fill(graph, weights_.emplace<1>());
    } else if (sizes.total / slots * short_limit / sizes.heaviest >= 500) {
        scale_ *= short_limit / sizes.heaviest;
        fill(graph, weights_.emplace<1>());
    } else {
        fill(graph, weights_.emplace<2>());
    }
    constexpr std::array<double, 3> per_entry{4e-10, 9e-10, 1.6e-9};
    const double entries = 7.0 * graph.size() + static_cast<double>(neighbors_.size());
    sweep_seconds_ = 2e-8 + per_entry[weights_.index()] * entries +
                     1.5e-8 * graph.distant_slots(replica_count << weights_.index());
}

template <class Lane>
void LaneAnnealer::fill(const WeightedGraph& graph, std::vector<Lane>& weights) {
    const auto entries_of = [&](std::size_t s) {
        const double magnitude = std::abs(static_cast<double>(graph.weights[s]));
        return sizeof(Lane) == 1 ? static_cast<std::uint32_t>(std::lround(magnitude * scale_)) : 1U;
    };
    // Runs of like rows let the processor predict their loops. Sorting within windows keeps
    // whatever locality the numbering has.
    constexpr int window_bits = 12;
    std::vector<std::uint64_t> keys(graph.size());
    std::size_t entries = 0;
    for (int v = 0; v < graph.size(); ++v) {
        std::uint64_t all = 0;
        std::uint64_t negative = 0;
        for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
            all += entries_of(s);
            negative += sizeof(Lane) == 1 && graph.weights[s] < 0 ? entries_of(s) : 0;
        }
        entries += all;
        keys[v] = (std::min<std::uint64_t>(all, 0xffff) << 48) | (negative << 32) | v;
    }
    for (auto first = keys.begin(); first != keys.end();) {
        const auto last = first + std::min<std::ptrdiff_t>(keys.end() - first, 1 << window_bits);
        std::sort(std::exchange(first, last), last);
    }
    std::vector<std::uint32_t> place(graph.size());
    for (const std::uint64_t key : keys) {
        place[key & 0xffffffff] = static_cast<std::uint32_t>(order_.size());
        order_.push_back(static_cast<int>(key & 0xffffffff));
    }

    neighbors_.reserve(entries);
    for (const int v : order_) {
        for (const bool positive : {true, false}) {
            for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
                if ((graph.weights[s] > 0) != positive) continue;
                for (auto left = entries_of(s); left > 0; --left) {
                    neighbors_.push_back(place[graph.neighbors[s]]);
                }
                const double weight = static_cast<double>(graph.weights[s]) * scale_;
                // Toward zero, so that rounding cannot make a row overflow.
                if constexpr (sizeof(Lane) > 1)
                    weights.push_back(static_cast<Lane>(weight * (1 + 1e-9)));
            }
            ends_.push_back(static_cast<std::uint32_t>(neighbors_.size()));
        }
    }
}

std::size_t LaneAnnealer::bytes_per_run() const {
    return order_.size() * (replica_count << weights_.index());
}

LaneCuts LaneAnnealer::anneal(const HeatSchedule& schedule, const Assignment& start, Rng& rng,
                              const Control& control) const {
    return std::visit(
        [&](const auto& weights) { return anneal_in(weights, schedule, start, rng, control); },
        weights_);
}

template <class Lane>
LaneCuts LaneAnnealer::anneal_in(const std::vector<Lane>& weights, const HeatSchedule& schedule,
                                 const Assignment& start, Rng& rng, const Control& control) const {
    AlignedVector<Lane> sides(order_.size() * replica_count);
    for (std::size_t v = 0; v < order_.size(); ++v) {
        const auto bits =
            static_cast<std::uint32_t>(start.empty() ? rng.next() : -start[order_[v]]);
        for (std::size_t r = 0; r < replica_count; ++r) {
            sides[v * replica_count + r] =
                static_cast<Lane>(1 - 2 * static_cast<int>(bits >> r & 1));
        }
    }
    const AnyLanes lanes{
        Lanes<Lane>{order_.size(), ends_.data(), neighbors_.data(), weights.data(), sides.data()}};
    const auto run = [&](double temperature, int count) {
        // Scaling the table must cost less than the sweeps that use it.
        const std::size_t size =
            std::clamp(std::bit_floor(order_.size() * count), 4 * replica_count, max_draws);
        const auto draws = exponential_draws().subspan(rng.below(max_draws / size) * size, size);
        sweep_lanes(lanes, {draws, static_cast<float>(temperature * scale_), count, rng.next()});
    };

    Selection selection;
    cool_in_stages(schedule, sweep_seconds(), control, [&](const HeatStage& stage) {
        if (!schedule.selective) {
            run(stage.temperature, stage.sweeps);
            return;
        }
        // A score costs about three sweeps.
        const int samples = std::clamp(stage.sweeps / 24, 1, 8);
        for (int sample = 0; sample < samples; ++sample) {
            run(stage.temperature, (stage.sweeps + sample) / samples);
            if (selection.wants_scores(stage.sweeps)) selection.record(score_lanes(lanes));
        }
        selection.cull(stage.progress, sides);
    });
    run(0, control.stopped() && sweep_seconds() > 1e-3 ? 1 : 3);

    LaneCuts replicas{std::vector<std::uint32_t>(order_.size()), rank_by(score_lanes(lanes))};
    for (std::size_t v = 0; v < order_.size(); ++v) {
        std::uint32_t bits = 0;
        for (std::size_t r = 0; r < replica_count; ++r) {
            bits |= static_cast<std::uint32_t>(sides[v * replica_count + r] < 0) << r;
        }
        replicas.bits[order_[v]] = bits;
    }
    return replicas;
}

}  // namespace reductio::internal
