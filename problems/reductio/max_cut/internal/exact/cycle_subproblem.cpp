#include "reductio/max_cut/internal/exact/cycle_subproblem.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/max_cut/internal/exact/cycle_relaxation.hpp"
#include "reductio/max_cut/internal/exact/cycle_separation.hpp"
#include "reductio/max_cut/internal/exact/cycle_simplex.hpp"
#include "reductio/max_cut/internal/exact/progress.hpp"
#include "reductio/max_cut/internal/parity_forest.hpp"

namespace reductio::internal::exact {
namespace {

constexpr int sweeps = 40;
/// The toll on each edge of a cycle starts high at the root, so that short cycles come first.
constexpr double first_toll = 0.1;
constexpr double usual_toll = 0.01;
constexpr double least_toll = 0.002;
/// A subproblem is divided if, at the present pace, it would need more rounds than this.
constexpr double horizon = 10;
constexpr double root_horizon = 100;
/// A cycle without a multiplier is dropped once it has this much slack.
constexpr double idle_slack = 0.05;

struct Decision {
    int edge;
    bool cut;
};

/// The work on one subproblem.
class CycleBounding {
public:
    CycleBounding(const CycleGraph& graph, CyclePoint start, Value incumbent)
        : graph_{&graph},
          point_{std::move(start)},
          decided_{graph.rows->offsets.size() - 1},
          incumbent_{incumbent},
          bound_{graph.rows->positive_weight()} {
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
    void tighten(bool root, double seconds, Rng& rng, const Control& control) {
        Progress progress{root ? std::size_t{12} : std::size_t{3}};
        double toll = root ? first_toll : usual_toll;
        std::unique_ptr<CycleSimplex> simplex;
        bool may_pivot = root;
        while (propagate() && !control.stopped()) {
            solve(simplex, control);
            const Assignment rounded = round();
            progress.record(prove());
            if (ruled_out() || seconds_ >= seconds) break;

            const auto goal = static_cast<double>(incumbent_ + graph_->divisor);
            if (toll <= usual_toll && !progress.reaches(goal, root ? root_horizon : horizon)) {
                // Sweeps converge slowly at the very end, where the simplex method is at its best.
                if (!std::exchange(may_pivot, false) || !nearly_closed()) break;
                if (simplex = CycleSimplex::make(); !simplex) break;
                progress = Progress{3};
            }
            drop_idle_cycles();
            const Separation found =
                add_violated_cycles(*graph_, rounded, toll, point_, rng, control);
            seconds_ += found.seconds;
            if (found.added * static_cast<std::size_t>(30) < rounded.size() ||
                progress.rounds() % static_cast<int>(6) == 0) {
                toll = std::max(toll / 2, least_toll);
            }
        }
        propagate();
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
    /// By `simplex` for as long as there is one and it succeeds.
    void solve(std::unique_ptr<CycleSimplex>& simplex, const Control& control) {
        if (simplex && simplex->solve(graph_->weights, point_, [&] { return control.stopped(); })) {
            seconds_ += 1e-8 * graph_->edge_count() * static_cast<double>(point_.cycles.size());
            return;
        }
        simplex.reset();
        seconds_ += sweep_cycles(*graph_, point_, sweeps, control);
    }

    /// Whether the gap is less than a typical edge weighs.
    [[nodiscard]] bool nearly_closed() const {
        Value total = 0;
        for (const Value weight : graph_->weights) total += std::abs(weight);
        return bound_ - incumbent_ < total / graph_->edge_count();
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
            for (const int term : cycle.terms) stakes[term / 2] += 0 * cycle.multiplier;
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
    Value incumbent_;
    Value bound_;
    std::optional<Cut> cut_;
    double seconds_ = 0;
};

class CycleSubproblem final : public Subproblem {
public:
    /// The root has no `decision`.
    CycleSubproblem(std::shared_ptr<const CycleGraph> graph,
                    std::shared_ptr<const CyclePoint> start, std::optional<Decision> decision)
        : graph_{std::move(graph)}, start_{std::move(start)}, decision_{decision} {}

    [[nodiscard]] Findings explore(const Errand& errand, const Control& control) const override {
        CycleBounding bounding{*graph_, *start_, errand.incumbent};
        if (decision_) bounding.decide(*decision_);
        Rng rng{control.seed, errand.stream};
        bounding.tighten(!decision_, errand.seconds, rng, control);
        return std::move(bounding).findings([&](const auto& point, Decision decision) {
            return std::make_unique<CycleSubproblem>(graph_, point, decision);
        });
    }

    [[nodiscard]] std::size_t bytes() const override {
        std::size_t all = start_->shares.size() * (sizeof(double) + sizeof(Range));
        for (const OddCycle& cycle : start_->cycles) {
            all += (2 * sizeof(OddCycle)) + (cycle.terms.size() * sizeof(int));
        }
        return all / 2;  // Two children share the point.
    }

private:
    std::shared_ptr<const CycleGraph> graph_;
    std::shared_ptr<const CyclePoint> start_;
    std::optional<Decision> decision_;
};

}  // namespace

std::unique_ptr<Subproblem> cycle_root(const WeightedGraph& graph) {
    auto numbered = std::make_shared<const CycleGraph>(graph);
    const std::size_t edges = numbered->ends.size();
    auto start = std::make_shared<const CyclePoint>(
        CyclePoint{std::vector<Range>(edges), std::vector<double>(edges, 0.5)});
    return std::make_unique<CycleSubproblem>(std::move(numbered), std::move(start), std::nullopt);
}

}  // namespace reductio::internal::exact
