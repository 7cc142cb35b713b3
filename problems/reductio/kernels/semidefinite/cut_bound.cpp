#include "reductio/kernels/semidefinite/cut_bound.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/semidefinite/clusters.hpp"
#include "reductio/kernels/semidefinite/cycle_packing.hpp"
#include "reductio/kernels/semidefinite/lanczos.hpp"
#include "reductio/search/parallel.hpp"

namespace reductio::internal {
namespace {

/// Estimated seconds on one core. They stand for operation counts, so no clock steers a result.
struct Budget {
    double sweeps;
    double factorization;
    /// The shift, a share of the dual, at which sweeping ends.
    double tolerance;
    /// Until this much is spent on sweeps, they go on below the tolerance.
    double spare;
};

Budget budget_of(const Control& control) {
    if (control.fills_time()) {
        const double seconds = control.seconds_left();
        return {seconds / 2, seconds * 0.6, 2e-4, std::min(0.1, seconds / 50)};
    }
    const double scale = control.scale();
    return {2 * scale, 4 * scale, control.effort == Effort::quick ? 1e-3 : 2e-4, 0.02 * scale};
}

double sweep_seconds(const WeightedGraph& graph, int rank) {
    return graph.size() * 1.5e-8 + static_cast<double>(graph.slots()) * rank * 5e-11 +
           graph.distant_slots(sizeof(float) * rank) * 1e-8;
}

double seconds_between(Clock::time_point start, Clock::time_point end) {
    return std::chrono::duration<double>(end - start).count();
}

/// A dual solution that is feasible once `shift * scale` is added to it.
struct Dual {
    std::vector<double> diagonal;
    /// Close to `diagonal`, so that light vertices are shifted less than heavy ones.
    std::vector<double> scale;
    double shift = 0;
    /// The relaxed cut, and the bound before the shift and for each unit of it.
    double primal = 0;
    double unshifted = 0;
    double slope = 0;

    Dual(const WeightedGraph& graph, const LowRankSdp& sdp) {
        std::vector<float> pulls;
        const double half = static_cast<double>(graph.total_weight()) / 2;
        primal = half - sdp.measure(pulls) / 2;
        diagonal.assign(pulls.begin(), pulls.end());
        for (int v = 0; v < graph.size(); ++v) {
            double squares = 0;
            for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
                squares += std::pow(static_cast<double>(graph.weights[s]), 2);
            }
            scale.push_back(diagonal[v] + 0.1 * std::sqrt(squares) + 1e-9);
        }
        unshifted = half + std::reduce(diagonal.begin(), diagonal.end()) / 4;
        slope = std::reduce(scale.begin(), scale.end()) / 4;
    }

    /// The shift that costs this share of the bound, or of its part above half the weight.
    [[nodiscard]] double shift_worth(double share) const {
        return std::max(1e-6, share * std::min(1.0, primal / slope));
    }

    /// The largest shift that still rounds down to the integer below the relaxed cut.
    [[nodiscard]] double free_shift() const {
        return (std::floor(primal + 1e-6 * slope) + 0.999 - unshifted) / slope;
    }
};

/// Over-relaxed sweeps, with their count kept for the momentum.
class Descent {
public:
    Descent(LowRankSdp& sdp, const Control& control) : sdp_{&sdp}, control_{&control} {}

    /// Ends on a falling momentum, which calms the overshoot that would spoil the dual.
    void advance_to(int sweeps) {
        constexpr int calming = 6;
        for (; done_ < sweeps && !control_->stopped(); ++done_) {
            const float calm = static_cast<float>(std::min(sweeps - 1 - done_, calming)) / calming;
            sdp_->sweep(LowRankSdp::momentum_at(done_) * calm, control_->threads);
        }
    }

private:
    LowRankSdp* sdp_;
    const Control* control_;
    int done_ = 0;
};

Dual converge(const WeightedGraph& graph, LowRankSdp& sdp, const Budget& budget,
              const Control& control) {
    const double each = sweep_seconds(graph, sdp.rank());
    const double most = std::clamp(budget.sweeps / each, 20.0, 200.0 + 40.0 * graph.size());
    const Control sweeping = control.share(0.4);
    const Control estimating = control.share(0.6);
    Descent descent{sdp, sweeping};
    for (double sweeps = std::min(graph.size() < 100 ? 24.0 : 64.0, most);;
         sweeps = std::min(2 * sweeps, most)) {
        descent.advance_to(static_cast<int>(sweeps));
        Dual dual{graph, sdp};
        const int steps = std::min(2 * graph.size(), 30 + static_cast<int>(8 * std::sqrt(sweeps)));
        dual.shift = estimate_shift(graph, dual.diagonal, dual.scale, steps, estimating);
        const double wanted =
            dual.shift_worth(sweeps * each < budget.spare ? 2e-6 : budget.tolerance);
        if (dual.shift <= std::max(wanted, dual.free_shift() / 1.5) || sweeps >= most ||
            sweeping.stopped()) {
            return dual;
        }
    }
}

/// Raises the shift until the dual is certified or no better than `known`.
Value certify(const WeightedGraph& graph, const GraphCholesky& cholesky, const Dual& dual,
              const Budget& budget, Value known, const Control& control) {
    // The estimate is low, and a costly factorisation should succeed at the first try.
    const bool costly = cholesky.seconds() > 0.005;
    double shift = costly ? 1.3 * dual.shift + dual.shift_worth(budget.tolerance / 4)
                          : 1.1 * dual.shift + 2e-7;
    shift = std::max(shift, dual.free_shift());
    std::vector<double> diagonal(graph.size());
    const Control proving = with_grace(control);
    while (dual.unshifted + shift * dual.slope < static_cast<double>(known) && !proving.stopped()) {
        // Near the deadline, a looser bound is better than none.
        if (control.seconds_left() < 3 * cholesky.seconds()) {
            shift = std::max({shift, 6 * dual.shift, dual.shift_worth(2e-3)});
        }
        for (int v = 0; v < graph.size(); ++v) {
            diagonal[v] = dual.diagonal[v] + shift * dual.scale[v];
        }
        if (const auto bound = certify_cut_bound(graph, cholesky, diagonal, proving)) {
            return std::min(known, *bound);
        }
        shift *= costly ? 2.5 : 1.6;
    }
    return known;
}

Value bound_by_clusters(const WeightedGraph& graph, const Budget& budget, const Control& control);

/// The bound of one cluster, on one thread.
Value bound_cluster(const WeightedGraph& graph, const Budget& budget, Control control) {
    control.threads = 1;
    const auto cholesky = GraphCholesky::plan(graph, budget.factorization, control);
    if (!cholesky) return bound_by_clusters(graph, budget, control);
    LowRankSdp sdp{graph, 16, control.seed};
    const Dual dual = converge(graph, sdp, budget, control);
    return certify(graph, *cholesky, dual, budget, graph.positive_weight(), control);
}

Value bound_by_clusters(const WeightedGraph& graph, const Budget& budget, const Control& control) {
    const Value positive = graph.positive_weight();
    if (graph.size() <= 32 || control.stopped()) return positive;
    const int largest = graph.size() > 50'000 ? 1024 : std::min(4096, (graph.size() + 1) / 2);
    const Clusters clusters{graph, largest, control};
    std::vector<Value> savings(clusters.size());
    parallel_for(clusters.size(), control.threads, [&](std::size_t index) {
        if (control.stopped()) return;
        const WeightedGraph part = clusters.subgraph(index);
        // With hardly more edges than a tree, the relaxation saves too little to pay for its shift.
        if (static_cast<double>(part.slots()) < 2.04 * part.size()) return;
        const double share =
            static_cast<double>(part.slots()) / static_cast<double>(clusters.inner_slots());
        const Budget own{budget.sweeps * share, budget.factorization * share,
                         std::max(budget.tolerance, 3e-3), 0};
        savings[index] = part.positive_weight() - bound_cluster(part, own, control);
    });
    return positive - std::reduce(savings.begin(), savings.end());
}

/// Cycles do well on meshes and random graphs. Where they are short the graph has dense spots, on
/// which the relaxation saves more.
Value bound_unfactored(const WeightedGraph& graph, const Budget& budget, const Control& control) {
    const CyclePacking packing =
        pack_frustrated_cycles(graph, budget.factorization / 2, control.share(0.5));
    const Value bound = graph.positive_weight() - packing.loss;
    if (2 * Wide{packing.weight} > 9 * Wide{packing.loss}) return bound;
    return std::min(bound, bound_by_clusters(graph, budget, control));
}

}  // namespace

Control with_grace(Control control) {
    if (control.deadline) *control.deadline += std::exchange(control.grace, {});
    return control;
}

std::optional<Value> certify_cut_bound(const WeightedGraph& graph, const GraphCholesky& cholesky,
                                       std::span<const double> diagonal, const Control& control) {
    const double trace = std::accumulate(diagonal.begin(), diagonal.end(), 0.0);
    if (!(trace < 0x1p100) || !cholesky.succeeds(diagonal, control)) return std::nullopt;
    // Twice the unit roundoff, so that each term of the margin is twice what it must be. That also
    // covers the rounding of these lines. The constant covers underflow.
    constexpr double unit = 0x1p-52;
    double magnitude = 0;
    for (const Value weight : graph.weights) magnitude += std::abs(static_cast<double>(weight));
    const double margin =
        unit * (trace * graph.size() * (cholesky.longest_row() + 4.0) + magnitude) + 0x1p-100;
    const Wide quadruple = 2 * Wide{graph.total_weight()} + static_cast<Wide>(trace + margin);
    return static_cast<Value>(std::min<Wide>(floor_div<Wide>(quadruple, 4), max_total));
}

ProposedDual propose_dual(const WeightedGraph& graph, const Control& control) {
    LowRankSdp sdp{graph,
                   LowRankSdp::rank_for(graph.size(), static_cast<double>(graph.slots()) / 2),
                   control.seed};
    Dual dual = converge(graph, sdp, budget_of(control), control);
    return {std::move(dual.diagonal), std::move(dual.scale), dual.shift};
}

Value prove_cut_bound(const WeightedGraph& graph, LowRankSdp& sdp, const Control& control,
                      BoundTimes* times) {
    const Value positive = graph.positive_weight();
    if (graph.slots() == 0 || control.stopped()) return positive;
    const Budget budget = budget_of(control);
    const auto start = Clock::now();
    const auto cholesky = GraphCholesky::plan(graph, budget.factorization, control);
    const auto planned = Clock::now();

    std::optional<Dual> dual;
    if (cholesky) {
        // The sweeps leave time for a second factorisation, in case the first fails.
        const double spare = 1 - 2 * cholesky->seconds() / std::max(control.seconds_left(), 1e-3);
        dual = converge(graph, sdp, budget, control.share(std::clamp(spare / 0.6, 0.35, 1.0)));
    } else {
        // These vectors serve only for rounding, which needs no accuracy.
        const double affordable = budget.sweeps / 2 / sweep_seconds(graph, sdp.rank());
        const Control sweeping = control.share(0.3);
        Descent{sdp, sweeping}.advance_to(static_cast<int>(std::clamp(affordable, 8.0, 100.0)));
    }
    const auto swept = Clock::now();
    const Value bound = dual ? certify(graph, *cholesky, *dual, budget, positive, control)
                             : bound_unfactored(graph, budget, control);
    if (times != nullptr) {
        *times = {seconds_between(planned, swept),
                  seconds_between(start, planned) + seconds_between(swept, Clock::now())};
    }
    return bound;
}

}  // namespace reductio::internal
