#include "reductio/max_cut/branch_and_bound.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>

#include "reductio/max_cut/goemans_williamson.hpp"
#include "reductio/max_cut/internal/exact/cycle_subproblem.hpp"
#include "reductio/max_cut/internal/exact/enumeration.hpp"
#include "reductio/max_cut/internal/exact/kernels.hpp"
#include "reductio/max_cut/internal/exact/sdp_subproblem.hpp"
#include "reductio/max_cut/local_search.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio {
namespace {

using namespace internal;
using namespace internal::exact;

/// Beyond this size a graph is unlikely to be proven, so the plain SDP first secures a bound.
constexpr int large = 300;

/// One run: the best cut and bound so far, and the work that is left.
class Search {
public:
    Search(const MaxCut& instance, const WeightedGraph& graph, const Context<MaxCut>& context)
        : instance_{&instance},
          graph_{&graph},
          context_{&context},
          best_{descend(graph, context.start.value_or(Assignment(graph.size())))},
          bound_{graph.positive_weight()},
          seconds_{proof_work(context, 3)} {}

    Outcome<MaxCut> run() && {
        // On such a graph, odd cycles may bound better than the SDP does.
        const bool sparse = static_cast<double>(graph_->slots()) <= 7.2 * graph_->size();
        // Rounding finds the best cuts of small graphs by itself.
        if (!context_->start && graph_->size() > 40)
            consult(LocalSearch<MaxCut>{}, Effort::quick, 0.2);
        if (graph_->size() > (sparse ? 4 * large : large)) {
            consult(GoemansWilliamson{}, std::min(context_->effort, Effort::standard), 0.6);
        }

        Findings root;
        if (sparse || graph_->size() > max_sdp_vertices) root = explore(cycle_root);
        if (graph_->size() <= max_sdp_vertices && !leaves_little(root.bound)) {
            Findings other = explore(sdp_root);
            if (other.bound < root.bound || root.children.empty()) root = std::move(other);
        }
        root.bound = bound_;
        return search_tree(*instance_, std::move(root), std::move(best_.sides), seconds_,
                           *context_);
    }

private:
    [[nodiscard]] bool ended() const { return best_.value >= bound_ || context_->stopped(); }

    /// On a large graph the SDP is slow, and seldom gets within a hundredth as the cycles have.
    [[nodiscard]] bool leaves_little(Value bound) const {
        return graph_->size() > 200 && bound - best_.value < graph_->positive_weight() / 100;
    }

    void improve(std::optional<Cut> cut, Value bound) {
        if (cut && cut->value > best_.value) best_ = std::move(*cut);
        bound_ = std::max(best_.value, std::min(bound_, bound));
        context_->found(best_.value);
        context_->proved(bound_);
    }

    template <class Solver>
    void consult(const Solver& solver, Effort effort, double share) {
        if (ended()) return;
        Context<MaxCut> own{context_->share(share)};
        own.effort = effort;
        Outcome<MaxCut> outcome = solver.run(*instance_, own);
        improve(descend(*graph_, std::move(outcome.solution).value_or(best_.sides)),
                outcome.bound.value_or(max_total));
    }

    Findings explore(std::unique_ptr<Subproblem> (*root_of)(const WeightedGraph&)) {
        if (ended()) return {};
        Findings findings = root_of(*graph_)->explore({best_.value, seconds_}, *context_);
        seconds_ -= findings.seconds;
        improve(std::exchange(findings.cut, std::nullopt), findings.bound);
        return findings;
    }

    const MaxCut* instance_;
    const WeightedGraph* graph_;
    const Context<MaxCut>* context_;
    Cut best_;
    Value bound_;
    double seconds_;
};

}  // namespace

Outcome<MaxCut> BranchAndBound<MaxCut>::run(const MaxCut& graph,
                                            const Context<MaxCut>& context) const {
    const auto rows = WeightedGraph::from_edges(graph.vertex_count(), graph.edges());
    if (rows.size() > max_enumerated_vertices) return Search{graph, rows, context}.run();
    return {.solution = heaviest_cut(rows).sides, .complete = true};
}

}  // namespace reductio
