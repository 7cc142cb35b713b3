#include "reductio/scheduling/internal/relaxed_bound.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "reductio/kernels/semidefinite/cut_bound.hpp"
#include "reductio/kernels/semidefinite/lanczos.hpp"

namespace reductio::internal {
namespace {

/// A number above the relaxation's value. `prove_cut_bound` promises only to bound cuts.
std::optional<Value> certify(const WeightedGraph& graph, const LowRankSdp& sdp,
                             const Control& control) {
    const Control proving = with_grace(control);
    const auto cholesky = GraphCholesky::plan(graph, 20, proving);
    if (!cholesky) return std::nullopt;
    std::vector<float> pulls;
    sdp.measure(pulls);
    const std::vector<double> dual(pulls.begin(), pulls.end());
    const double mean = std::reduce(dual.begin(), dual.end()) / graph.size();
    std::vector<double> scale(dual.size());
    for (int v = 0; v < graph.size(); ++v)
        scale[v] = dual[v] + (graph.degree(v) > 0 ? 0.1 * mean : 0) + 1e-3;

    const int steps =
        std::min(2 * graph.size(), 20 + static_cast<int>(2 * std::sqrt(graph.size())));
    double shift =
        1.3 * std::max(0.0, estimate_shift(graph, dual, scale, steps, control.share(0.25))) + 1e-6;
    std::vector<double> diagonal(dual.size());
    for (; shift < 10 && !proving.stopped(); shift *= 3) {
        // Near the deadline, a looser bound is better than none.
        if (control.seconds_left() < 3 * cholesky->seconds()) shift = std::max(3 * shift, 4e-3);
        for (int v = 0; v < graph.size(); ++v) diagonal[v] = dual[v] + shift * scale[v];
        if (const auto cut = certify_cut_bound(graph, *cholesky, diagonal, proving)) {
            return *cut < max_total ? std::optional{*cut + 1} : std::nullopt;
        }
    }
    return std::nullopt;
}

}  // namespace

Value prove_relaxed_bound(const CutRelaxation& relaxation, int vertices, int machines,
                          const LowRankSdp* start, int sweeps, const Control& control) {
    if (relaxation.edges.empty()) return relaxation.bound(0);
    const auto graph = WeightedGraph::from_edges(vertices, relaxation.edges);
    const auto edges = static_cast<double>(relaxation.edges.size());
    LowRankSdp sdp{graph, start != nullptr ? start->rank() : LowRankSdp::rank_for(vertices, edges),
                   control.seed};
    for (int v = 0; start != nullptr && v < vertices; ++v)
        std::ranges::copy(start->vector(v), sdp.vector(v).begin());
    const Control sweeping = control.share(0.3);
    for (int sweep = 0; sweep < sweeps && !sweeping.stopped(); ++sweep) {
        sdp.sweep(LowRankSdp::momentum_at(sweep), control.threads);
    }
    for (const float calming : {0.5F, 0.3F, 0.1F, 0.0F}) {
        if (!control.stopped()) sdp.sweep(calming, control.threads);
    }
    const auto value = certify(graph, sdp, control);
    if (!value) return relaxation.floor;
    return relaxation.bound(floor_div<Wide>(Wide{*value} * 2 * (machines - 1), machines));
}

}  // namespace reductio::internal
