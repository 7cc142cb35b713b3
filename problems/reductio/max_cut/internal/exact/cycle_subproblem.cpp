#include "reductio/max_cut/internal/exact/cycle_subproblem.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/kernels/graphs/parity_forest.hpp"
#include "reductio/max_cut/internal/exact/cycle_relaxation.hpp"
#include "reductio/max_cut/internal/exact/cycle_separation.hpp"
#include "reductio/max_cut/internal/exact/cycle_simplex.hpp"
#include "reductio/max_cut/internal/exact/progress.hpp"

namespace reductio::internal::exact {
namespace {

constexpr int sweeps = 50;
/// The toll on each edge of a cycle starts high at the root, so that short cycles come first.
constexpr double first_toll = 0.1;
constexpr double usual_toll = 0.01;
constexpr double least_toll = 0.002;
/// A subproblem is divided if, at the pace of the last `window` rounds, it would need more than
/// `horizon` of them.
constexpr std::size_t window = 3;
constexpr std::size_t root_window = 12;
constexpr double cycle_horizon = 5;
constexpr double root_cycle_horizon = 100;
/// A cycle without a multiplier is dropped once it has this much slack.
constexpr double idle_slack = 0.2;

struct Decision {
    int edge;
    bool cut;
};

/// The work on one subproblem.
class CycleBounding {
public:
    CycleBounding(const CycleGraph& graph, CyclePoint start, const Errand& errand,
                  std::uint64_t seed)
        : graph_{&graph},
          point_{std::move(start)},
          decided_{graph.rows->offsets.size() - 1},
          rng_{seed, errand.stream},
          incumbent_{errand.incumbent},
          bound_{graph.rows->positive_weight()},
          allowed_{errand.seconds} {
        point_.shares.resize(point_.ranges.size(), 0.5);
        for (int e = 0; e < graph.edge_count(); ++e) {
            if (!point_.ranges[e].free()) decide({e, point_.ranges[e].least == 1});
        }
    }

    [[nodiscard]] bool ruled_out() const { return bound_ <= incumbent_; }

    void decide(Decision decision) {
        const auto [u, v] = graph_->ends[decision.edge];
        if (!decided_.join(u, v, decision.cut)) bound_ = incumbent_;
    }

    /// Alternates between the linear program and new cycles, until the subproblem is ruled out or
    /// the bound falls too slowly to get there soon.
    void tighten(bool root, const Control& control) {
        toll_ = root ? first_toll : usual_toll;
        Progress progress{root ? root_window : window};
        bool open = propagate();
        while (open && !control.stopped()) {
            seconds_ += sweep_cycles(*graph_, point_, sweeps, control);
            open = next_round(progress, root ? root_cycle_horizon : cycle_horizon, control);
        }
        // Sweeps converge slowly at the very end, where an exact solution may spare the search.
        if (!root || !nearly_closed() || seconds_ >= allowed_) return;
        Progress pivoting{window};
        pivot_cycles(
            graph_->weights, point_, [&] { return control.stopped(); },
            [&] {
                seconds_ += 2e-8 * graph_->edge_count() * static_cast<double>(point_.cycles.size());
                return next_round(pivoting, cycle_horizon, control);
            });
    }

    /// The children come from `child(point, decision)`.
    template <class Child>
    Findings findings(const Child& child) && {
        Findings findings{bound_, std::move(cut_), {}, seconds_};
        if (ruled_out()) return findings;
        drop_idle_cycles();
        const int edge = most_open_edge();
        const auto point = std::make_shared<const CyclePoint>(std::move(point_));
        for (const bool cut : {false, true}) findings.children.push_back(child(point, {edge, cut}));
        return findings;
    }

private:
    /// Draws a cut and a bound from the point. If it is worth going on, renews the cycles.
    bool next_round(Progress& progress, double more_rounds, const Control& control) {
        const Assignment rounded = round();
        progress.record(prove());
        if (!propagate() || seconds_ >= allowed_) return false;
        const auto goal = static_cast<double>(incumbent_ + graph_->divisor);
        if (toll_ <= usual_toll && !progress.reaches(goal, more_rounds)) return false;

        drop_idle_cycles();
        const Separation found = add_violated_cycles(*graph_, rounded, toll_, point_, rng_,
                                                     allowed_ - seconds_, control);
        seconds_ += found.seconds;
        const bool few = found.added * 30 < rounded.size();
        if (few || progress.rounds() % 6 == 0) toll_ = std::max(toll_ / 2, least_toll);
        return true;
    }

    /// Whether a gap is left that is a small part of an average weight, and the graph is small
    /// enough for the simplex method.
    [[nodiscard]] bool nearly_closed() const {
        if (ruled_out() || graph_->edge_count() > 10'000) return false;
        Value total = 0;
        for (const Value weight : graph_->weights) total += std::abs(weight);
        return bound_ - incumbent_ < total / graph_->edge_count() / 20;
    }

    /// Narrows the ranges to what the decisions imply. Returns whether the subproblem is still
    /// open, and then some edge is free.
    bool propagate() {
        if (ruled_out()) return false;
        bool open = false;
        for (int e = 0; e < graph_->edge_count(); ++e) {
            const auto a = decided_.find(graph_->ends[e].u);
            const auto b = decided_.find(graph_->ends[e].v);
            if (a.root != b.root) {
                open = true;
                continue;
            }
            const auto share = static_cast<std::int8_t>(a.side ^ b.side);
            point_.ranges[e] = {share, share};
            point_.shares[e] = share;
        }
        if (!open) {
            try_cut(decided_.sides());
            bound_ = incumbent_;
        }
        return open;
    }

    /// Lowers the bound, and decides the edges whose other choice cannot beat the incumbent.
    /// Returns the relaxation's own bound.
    double prove() {
        const CycleProof proof{*graph_, point_};
        bound_ = std::min(bound_, proof.bound());
        for (int e = 0; e < graph_->edge_count() && !ruled_out(); ++e) {
            if (point_.ranges[e].free() && proof.bound_against(e) <= incumbent_) {
                decide({e, proof.cuts(e)});
            }
        }
        return proof.estimate();
    }

    /// The cut that follows the shares on a spanning forest of the most decided edges.
    Assignment round() {
        std::vector<std::pair<double, int>> order;
        for (int e = 0; e < graph_->edge_count(); ++e) {
            if (point_.ranges[e].free()) order.emplace_back(-std::abs(point_.shares[e] - 0.5), e);
        }
        std::ranges::sort(order);
        ParityForest forest = decided_;
        for (const auto& [doubt, e] : order) {
            forest.join(graph_->ends[e].u, graph_->ends[e].v, point_.shares[e] > 0.5);
        }
        Assignment sides = forest.sides();
        try_cut(sides);
        return sides;
    }

    void try_cut(Assignment sides) {
        Cut cut = descend(*graph_->rows, std::move(sides));
        if (cut.value <= incumbent_) return;
        incumbent_ = cut.value;
        cut_ = std::move(cut);
    }

    void drop_idle_cycles() {
        std::erase_if(point_.cycles, [&](const OddCycle& cycle) {
            if (cycle.multiplier > 0) return false;
            double sum = 0;
            for (const int term : cycle.terms) {
                sum += term % 2 != 0 ? 1 - point_.shares[term / 2] : point_.shares[term / 2];
            }
            return sum > 1 + idle_slack;
        });
    }

    /// A free edge that is far from decided, and whose cycles carry much weight.
    [[nodiscard]] int most_open_edge() const {
        std::vector<double> stakes(graph_->edge_count());
        for (const OddCycle& cycle : point_.cycles) {
            for (const int term : cycle.terms) stakes[term / 2] += cycle.multiplier;
        }
        int best = 0;
        double best_score = 0;
        for (int e = 0; e < graph_->edge_count(); ++e) {
            if (!point_.ranges[e].free()) continue;
            const double doubt = std::min(point_.shares[e], 1 - point_.shares[e]) + 0.01;
            const double score =
                doubt * (stakes[e] + std::abs(static_cast<double>(graph_->weights[e])));
            if (!(score <= best_score)) {
                best_score = score;
                best = e;
            }
        }
        return best;
    }

    const CycleGraph* graph_;
    CyclePoint point_;
    ParityForest decided_;
    Rng rng_;
    Value incumbent_;
    Value bound_;
    std::optional<Cut> cut_;
    double toll_ = 0;
    double allowed_;
    double seconds_ = 0;
};

class CycleSubproblem final : public Subproblem {
public:
    /// The root has no `decision`.
    CycleSubproblem(std::shared_ptr<const CycleGraph> graph,
                    std::shared_ptr<const CyclePoint> start, std::optional<Decision> decision)
        : graph_{std::move(graph)}, start_{std::move(start)}, decision_{decision} {}

    [[nodiscard]] Findings explore(const Errand& errand, const Control& control) const override {
        CycleBounding bounding{*graph_, *start_, errand, control.seed};
        if (decision_) bounding.decide(*decision_);
        bounding.tighten(!decision_, control);
        return std::move(bounding).findings([&](const auto& point, Decision decision) {
            return std::make_unique<CycleSubproblem>(graph_, point, decision);
        });
    }

    [[nodiscard]] std::size_t bytes() const override {
        std::size_t all =
            (start_->shares.size() * sizeof(double)) + (start_->ranges.size() * sizeof(Range));
        for (const OddCycle& cycle : start_->cycles) {
            all += (2 * sizeof(OddCycle)) + (cycle.terms.size() * sizeof(int));
        }
        return all / 2;  // Two children share the point.
    }

    void drop_warm_start() override {
        start_ = std::make_shared<const CyclePoint>(CyclePoint{start_->ranges});
    }

private:
    std::shared_ptr<const CycleGraph> graph_;
    std::shared_ptr<const CyclePoint> start_;
    std::optional<Decision> decision_;
};

}  // namespace

std::unique_ptr<Subproblem> cycle_root(const WeightedGraph& graph) {
    auto numbered = std::make_shared<const CycleGraph>(graph);
    auto start =
        std::make_shared<const CyclePoint>(CyclePoint{std::vector<Range>(numbered->ends.size())});
    return std::make_unique<CycleSubproblem>(std::move(numbered), std::move(start), std::nullopt);
}

}  // namespace reductio::internal::exact
