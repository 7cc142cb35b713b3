#include "reductio/max_cut/internal/exact/cycle_relaxation.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace reductio::internal::exact {
namespace {

/// The proof counts in this fraction of the weights' unit.
constexpr Value grid = Value{1} << 24;
/// How far a share moves in one step under a reduced weight of average size.
constexpr double mobility = 3;
constexpr std::array<double, 2> signs{1, -1};

/// The shares that maximise the Lagrangian less a penalty for leaving those of the last sweep.
class Proximal {
public:
    Proximal(const CycleGraph& graph, CyclePoint& point)
        : point_{&point}, edges_(graph.edge_count()) {
        double total = 0;
        double count = 0;
        for (int e = 0; e < graph.edge_count(); ++e) {
            if (!point.ranges[e].free()) continue;
            total += std::abs(static_cast<double>(graph.weights[e]));
            ++count;
        }
        give_ = mobility * count / std::max(total, 1.0);
        for (int e = 0; e < graph.edge_count(); ++e) {
            const Range range = point.ranges[e];
            edges_[e] = {give_ * static_cast<double>(graph.weights[e]),
                         static_cast<double>(range.least), static_cast<double>(range.most)};
        }
        for (const OddCycle& cycle : point.cycles) {
            int free = 0;
            for (const int term : cycle.terms) {
                free += point.ranges[term / 2].free() ? 1 : 0;
                edges_[term / 2].aim += signs[term & 1] * give_ * cycle.multiplier;
            }
            steps_.push_back(1.0 / std::max(free, 1));
        }
        for (int e = 0; e < graph.edge_count(); ++e) edges_[e].aim += point.shares[e];
    }

    void sweep() {
        const double stiffness = 1 / give_;
        auto step = steps_.begin();
        for (OddCycle& cycle : point_->cycles) {
            double sum = 0;
            for (const int term : cycle.terms) {
                sum += (term & 1) + (signs[term & 1] * edges_[term >> 1].share());
            }
            const double change = std::max(-cycle.multiplier, (1 - sum) * *step++ * stiffness);
            if (change == 0) continue;
            cycle.multiplier += change;
            for (const int term : cycle.terms)
                edges_[term >> 1].aim += signs[term & 1] * change * give_;
        }
    }

    void recenter() {
        for (std::size_t e = 0; e < edges_.size(); ++e) {
            const double share = edges_[e].share();
            edges_[e].aim += share - point_->shares[e];
            point_->shares[e] = share;
        }
    }

private:
    struct Pull {
        /// The last share plus `give_` times the reduced weight.
        double aim;
        double least;
        double most;

        [[nodiscard]] double share() const { return std::min(std::max(aim, least), most); }
    };

    CyclePoint* point_;
    std::vector<Pull> edges_;
    std::vector<double> steps_;
    double give_;
};

}  // namespace

double sweep_cycles(const CycleGraph& graph, CyclePoint& point, int sweeps,
                    const Control& control) {
    Proximal proximal{graph, point};
    for (int sweep = 0; sweep < sweeps && !control.stopped(); ++sweep) {
        proximal.sweep();
        proximal.recenter();
    }
    std::size_t terms = point.shares.size();
    for (const OddCycle& cycle : point.cycles) terms += cycle.terms.size();
    return (1e-7 * graph.edge_count()) + (3e-9 * sweeps * static_cast<double>(terms));
}

CycleProof::CycleProof(const CycleGraph& graph, const CyclePoint& point) : divisor_{graph.divisor} {
    reduced_.reserve(graph.weights.size());
    for (const Value weight : graph.weights) reduced_.push_back(Wide{weight} * grid);
    for (const OddCycle& cycle : point.cycles) {
        const bool usable = cycle.multiplier > 0 && cycle.multiplier < 0x1p64;  // not NaN either
        if (!usable) continue;
        const auto times = static_cast<Wide>(cycle.multiplier * grid);
        total_ -= times;
        for (const int term : cycle.terms) {
            if (term % 2 != 0) total_ += times;
            reduced_[term / 2] += term % 2 != 0 ? -times : times;
        }
    }
    for (int e = 0; e < graph.edge_count(); ++e) {
        total_ += reduced_[e] * (cuts(e) ? point.ranges[e].most : point.ranges[e].least);
    }
}

double CycleProof::estimate() const { return static_cast<double>(total_) / grid; }

Value CycleProof::bound_against(int edge) const {
    return to_bound(cuts(edge) ? total_ - reduced_[edge] : total_ + reduced_[edge]);
}

Value CycleProof::to_bound(Wide total) const {
    const Wide bound = floor_div(total, Wide{grid} * divisor_) * divisor_;
    return static_cast<Value>(std::clamp<Wide>(bound, -max_total, max_total));
}

}  // namespace reductio::internal::exact
