#include "reductio/catalog/internal/routes.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range.hpp>
#include <cmath>
#include <utility>

#include "reductio/any/internal/steps.hpp"

namespace reductio {
namespace internal {
namespace {

/// What writing one entry of a target takes.
constexpr double seconds_per_entry = 3e-8;
/// A target in mid-chain is built for a step that gives no estimate only if it is this small.
constexpr double most_entries_built = 1e6;
/// A search works best on the problem itself, and worst on a relaxation.
constexpr double quality_kept_by_reduction = 0.95;
constexpr double quality_kept_by_relaxation = 0.3;
/// Forecasts are rough, so a longer chain must promise a clearly better bound.
constexpr double bound_kept_by_step = 0.99;
/// A step for special cases will most likely decline a target that it has not seen.
constexpr double bound_kept_by_gamble = 0.9;
/// A yes/no question lands on an optimiser's hardest instances, and its forecast is for usual ones.
constexpr double slowdown_on_decisions = 20;

/// For a solver that gives no forecast: worth running for a solution, if no tuned search is there.
constexpr Forecast modest_forecast{.solution_quality = 0.5};

/// The reductions of a chain so far, and what is expected of them.
struct Prefix {
    std::optional<AnyReduction> chain;
    Estimate estimate;
    /// The target, where it exists.
    std::optional<AnyInstance> instance;
    double quality = 1;
    int length = 0;
    bool gambles = false;

    [[nodiscard]] const AnyInstance* known() const { return instance ? &*instance : nullptr; }
};

Estimate estimate_from(const AnyReduced& reduced) {
    const auto& law = reduced.law();
    constexpr double unknown_tightness = 0.9;
    const double tightness = law.bound ? unknown_tightness : 0;
    return {reduced.target().shape(), law.ratio, law.optimality ? 1 : tightness};
}

/// A step that can tell nothing from a shape is for special cases.
template <class Step>
bool gambles(const Prefix& prefix, const Step& next) {
    return prefix.gambles || (next.refuse_instance && !next.refuse_shape && !prefix.instance);
}

Forecast carried_back(const Prefix& prefix, Forecast forecast, bool gambles) {
    const Estimate& estimate = prefix.estimate;
    forecast.seconds += estimate.seconds;
    if (forecast.exact && estimate.tightness < 1) {
        forecast.exact = false;
        forecast.bound_quality = 1;
    }
    forecast.bound_quality *= estimate.tightness * std::pow(bound_kept_by_step, prefix.length);
    if (gambles) forecast.bound_quality *= bound_kept_by_gamble;
    forecast.solution_quality *= prefix.quality;
    if (forecast.exact) {
        forecast.guarantee = Guarantee{};
    } else if (forecast.guarantee) {
        forecast.guarantee = estimate.ratio ? estimate.ratio(*forecast.guarantee) : std::nullopt;
    }
    return forecast;
}

}  // namespace

struct Network::Graph {
    /// Vertex `i` is `catalog.problems()[i]`, and an edge holds its place in
    /// `catalog.reductions()`.
    using Adjacency = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
                                            boost::no_property, std::size_t>;

    explicit Graph(Catalog from)
        : catalog{std::move(from)},
          adjacency{catalog.problems().size()},
          solvers(catalog.problems().size()) {
        for (std::size_t i = 0; i < catalog.reductions().size(); ++i) {
            const AnyReduction& step = catalog.reductions()[i];
            add_edge(vertex_of(step.source()), vertex_of(step.target()), i, adjacency);
        }
        for (const AnySolver& solver : catalog.solvers())
            solvers[vertex_of(solver.problem())].push_back(solver);
    }

    [[nodiscard]] std::size_t vertex_of(ProblemType problem) const {
        const auto found = std::ranges::find(catalog.problems(), problem);
        if (found == catalog.problems().end()) {
            throw InvalidArgument{"the catalogue lacks the problem " + std::string{problem.name()} +
                                  "; add it, or a reduction from it, to a copy"};
        }
        return found - catalog.problems().begin();
    }

    [[nodiscard]] auto leaving(std::size_t vertex) const {
        return boost::make_iterator_range(out_edges(vertex, adjacency));
    }

    Catalog catalog;
    Adjacency adjacency;
    std::vector<std::vector<AnySolver>> solvers;
};

/// A depth-first walk over simple paths, which carries the estimated shape along.
class Network::Search {
public:
    Search(const Graph& graph, const AnyInstance& source, const Control& control, int longest)
        : graph_{&graph},
          source_{&source},
          control_{&control},
          longest_{longest},
          left_(graph.solvers.size()) {}

    Routes run() {
        visit(graph_->vertex_of(source_->type()),
              {std::nullopt, {.target = source_->shape(), .ratio = same_ratio()}, *source_}, false);
        const auto key = [](const Route& route) {
            const auto& front = Access::front(route.chain);
            return std::pair{route.shape.entries + route.shape.items,
                             front ? Access::steps(*front).size() : 0};
        };
        std::ranges::sort(routes_.open, [&](const Route& a, const Route& b) {
            return key(a) != key(b) ? key(a) < key(b) : a.chain.name() < b.chain.name();
        });
        return std::move(routes_);
    }

private:
    void visit(std::size_t vertex, const Prefix& prefix, bool looped) {
        for (const AnySolver& solver : graph_->solvers[vertex]) finish(prefix, solver);
        if (prefix.length == longest_) return;
        for (const auto edge : graph_->leaving(vertex)) {
            const std::size_t next = target(edge, graph_->adjacency);
            const bool loop = next == vertex;
            if (left_[next] || (loop && looped)) continue;
            const auto longer =
                extend(prefix, graph_->catalog.reductions()[graph_->adjacency[edge]]);
            if (!longer) continue;
            left_[vertex] = !loop;
            visit(next, *longer, loop);
            left_[vertex] = false;
        }
    }

    void refuse(const Prefix& prefix, const std::string& step, const std::string& reason) {
        routes_.refused.push_back(
            {prefix.chain ? prefix.chain->name() + "," + step : step, reason});
    }

    void finish(const Prefix& prefix, const AnySolver& solver) {
        const auto& step = Access::last(solver);
        const Shape& shape = prefix.estimate.target;
        if (const auto why = refusal_of(step, shape, prefix.known())) {
            refuse(prefix, step.name, *why);
            return;
        }
        Forecast forecast = prediction_of(step, shape, prefix.known()).value_or(modest_forecast);
        if (forecast.exact && source_->type().sense() == Sense::decide &&
            solver.problem().sense() != Sense::decide) {
            forecast.seconds *= slowdown_on_decisions;
        }
        routes_.open.push_back({prefix.chain ? *prefix.chain | solver : solver,
                                shape,
                                carried_back(prefix, forecast, gambles(prefix, step)),
                                {}});
        if (gambles(prefix, step)) routes_.gambles.insert(routes_.open.back().chain.name());
    }

    std::optional<Prefix> extend(const Prefix& prefix, const AnyReduction& reduction) {
        const auto& step = Access::first(reduction);
        const Shape& shape = prefix.estimate.target;
        Prefix longer{prefix.chain ? *prefix.chain | reduction : reduction,
                      {},
                      std::nullopt,
                      prefix.quality,
                      prefix.length + 1,
                      gambles(prefix, step)};
        try {
            if (const auto why = refusal_of(step, shape, prefix.known()))
                throw NotApplicable{step.name, *why};
            auto estimate = prediction_of(step, shape, prefix.known());
            if (!estimate) {
                const AnyReduced reduced = build(prefix, step);
                estimate = estimate_from(reduced);
                longer.instance = reduced.target();
            }
            if (estimate->presolve) return std::nullopt;
            if (const auto why = size_refusal(shape, estimate->target))
                throw NotApplicable{step.name, *why};
            longer.estimate = chained(prefix.estimate, *estimate);
            longer.estimate.seconds +=
                seconds_per_entry * (estimate->target.entries + estimate->target.items);
            longer.quality *=
                estimate->tightness < 1 ? quality_kept_by_relaxation : quality_kept_by_reduction;
            return longer;
        } catch (const NotApplicable& refusal) {
            refuse(prefix, step.name, refusal.reason());
        } catch (const Overflow& overflow) {
            refuse(prefix, step.name, overflow.what());
        }
        return std::nullopt;
    }

    [[nodiscard]] AnyReduced build(const Prefix& prefix, const detail::ReductionTable& step) const {
        Control quick = *control_;
        quick.effort = Effort::quick;
        if (prefix.instance) return apply_step(step, *prefix.instance, quick);
        if (prefix.estimate.target.entries > most_entries_built) {
            throw NotApplicable{
                step.name, "it gives no estimate, and its source is too large to build on trial"};
        }
        return apply_step(step, prefix.chain->apply(*source_, quick).target(), quick);
    }

    const Graph* graph_;
    const AnyInstance* source_;
    const Control* control_;
    int longest_;
    /// The problems that the current chain has left behind.
    std::vector<bool> left_;
    Routes routes_;
};

Network::Network(const Catalog& catalog) : graph_{std::make_shared<const Graph>(catalog)} {}

Routes Network::routes(const AnyInstance& instance, const Control& control, int longest) const {
    return Search{*graph_, instance, control, longest}.run();
}

std::vector<AnyReduction> Network::loops(ProblemType problem) const {
    std::vector<AnyReduction> loops;
    const std::size_t vertex = graph_->vertex_of(problem);
    for (const auto edge : graph_->leaving(vertex)) {
        if (target(edge, graph_->adjacency) == vertex) {
            loops.push_back(graph_->catalog.reductions()[graph_->adjacency[edge]]);
        }
    }
    return loops;
}

}  // namespace internal
}  // namespace reductio
