#include "reductio/max_cut/internal/exact/sdp_subproblem.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/max_cut/internal/exact/dual_proof.hpp"
#include "reductio/max_cut/internal/exact/enumeration.hpp"
#include "reductio/max_cut/internal/exact/progress.hpp"
#include "reductio/max_cut/internal/exact/separation.hpp"
#include "reductio/max_cut/internal/simple_graph.hpp"

namespace reductio::internal::exact {
namespace {

/// Steps between two updates of the multipliers, and how hard they pull.
constexpr int steps = 12;
constexpr float stiffness = 0.4F;
/// New inequalities in a round, for each vertex.
constexpr double fresh_share = 2;
/// A subproblem is divided if, at the present pace, it would need more rounds than this.
constexpr double horizon = 4;
constexpr double root_horizon = 12;
/// A proof is tried once the estimate has passed the goal by this many rounds' progress.
constexpr double head_start = 3;
/// Each attempt lowers the stiffness, down to `softest`.
constexpr int proof_attempts = 8;
constexpr float softest = 0.01F;

/// The graph that is left when each vertex is replaced by a literal of a smaller one.
struct Quotient {
    WeightedGraph graph;
    /// A cut of the whole weighs this much more than that of the quotient.
    Value offset = 0;
    /// Divides every cut of the quotient.
    Value divisor = 1;

    Quotient(const WeightedGraph& whole, const std::vector<Literal>& literals) {
        const std::size_t size = (*std::ranges::max_element(literals) / 2) + 1;
        std::vector<Edge> edges;
        edges.reserve(whole.slots() / 2);
        for (int v = 0; v < whole.size(); ++v) {
            for (std::size_t s = whole.offsets[v]; s < whole.offsets[v + 1]; ++s) {
                if (whole.neighbors[s] > v) break;
                const Literal a = literals[v];
                const Literal b = literals[whole.neighbors[s]];
                const bool switched = ((a ^ b) & 1) != 0;
                if (switched) offset += whole.weights[s];
                edges.push_back({a / 2, b / 2, switched ? -whole.weights[s] : whole.weights[s]});
            }
        }
        graph = WeightedGraph::from_edges(size, edges);
        divisor = cut_divisor(graph);
    }

    /// The most that a cut of the quotient can weigh if it weighs at most `bound`.
    [[nodiscard]] Value round_down(Value bound) const {
        return floor_div(bound, divisor) * divisor;
    }
};

/// Vertex `gone` joins `kept`, which is the lower, and those above it move down.
struct Merge {
    int kept = 0;
    int gone = 0;
    int apart = 0;

    Literal operator()(Literal literal) const {
        if (literal / 2 == gone) return static_cast<Literal>((2 * kept) + ((literal & 1) ^ apart));
        return static_cast<Literal>(literal / 2 > gone ? literal - 2 : literal);
    }
};

/// With too low a rank the vectors converge to a point whose multipliers prove little.
int rank_for(int vertices) {
    if (vertices <= 30) return 16;
    if (vertices <= 64) return 32;
    return vertices <= 120 ? 48 : 64;
}

SdpPoint random_point(int vertices, Rng& rng) {
    SdpPoint point{rank_for(vertices)};
    point.vectors.resize(static_cast<std::size_t>(vertices) * point.rank);
    for (float& entry : point.vectors) entry = static_cast<float>(rng.uniform() - 0.5);
    return point;
}

SdpPoint merged_point(const SdpPoint& parent, const Merge& merge, Rng& rng) {
    SdpPoint point{parent.rank, parent.vectors};
    const auto row = [&](int v) { return point.vectors.begin() + (v * point.rank); };
    for (int i = 0; i < point.rank; ++i) {
        row(merge.kept)[i] += merge.apart != 0 ? -row(merge.gone)[i] : row(merge.gone)[i];
    }
    point.vectors.erase(row(merge.gone), row(merge.gone + 1));
    // Descent never leaves the span of the vectors, so noise gives them back their full rank.
    for (float& entry : point.vectors) entry += static_cast<float>(0.03 * (rng.uniform() - 0.5));

    for (Hypermetric inequality : parent.inequalities) {
        for (int i = 0; i < inequality.size; ++i)
            inequality.literals[i] = merge(inequality.literals[i]);
        if (inequality.normalize()) point.inequalities.push_back(inequality);
    }
    merge_equal(point.inequalities);
    return point;
}

/// The pair whose merging should lower the bound most on both branches: two vertices that are held
/// firmly and move with many others, but whose vectors are far from parallel.
Merge most_open_pair(const SdpPoint& point, const std::vector<double>& firmness) {
    const Gram gram{point};
    std::vector<double> stakes(gram.size());
    for (int u = 0; u < gram.size(); ++u) {
        stakes[u] =
            std::max(firmness[u], 1.0) * inner_product(gram.row(u), gram.row(u), gram.stride());
    }
    Merge best{0, 1};
    double best_score = 0;
    for (int u = 0; u < gram.size(); ++u) {
        for (int v = 0; v < u; ++v) {
            const double freedom = std::max(1e-3, 1.0 - std::abs(gram.row(u)[v]));
            const double score = freedom * freedom * std::sqrt(stakes[u] * stakes[v]);
            if (score > best_score) {
                best_score = score;
                best = {v, u};
            }
        }
    }
    return best;
}

/// The ends of the heaviest edge, if it dwarfs the `gap` that is left to close. Single precision
/// cannot see light edges beside it, and one of its branches is ruled out at once.
std::optional<Merge> overwhelming_edge(const WeightedGraph& graph, Value gap) {
    const auto heaviest =
        std::ranges::max_element(graph.weights, {}, [](Value w) { return std::abs(w); });
    if (std::abs(*heaviest) / 64 <= gap) return std::nullopt;
    const std::size_t slot = heaviest - graph.weights.begin();
    const auto u =
        static_cast<int>(std::ranges::upper_bound(graph.offsets, slot) - graph.offsets.begin()) - 1;
    return Merge{std::min(u, graph.neighbors[slot]), std::max(u, graph.neighbors[slot])};
}

/// The work on one subproblem.
class Bounding {
public:
    Bounding(const WeightedGraph& whole, const std::vector<Literal>& literals, Value incumbent)
        : whole_{&whole},
          literals_{&literals},
          quotient_{whole, literals},
          incumbent_{incumbent},
          bound_{quotient_.graph.positive_weight()} {
        if (graph().size() > max_enumerated_vertices) {
            try_cut(Assignment(graph().size()));
        } else {
            const Cut best = heaviest_cut(graph());
            try_cut(best.sides);
            bound_ = best.value;
        }
    }

    [[nodiscard]] const WeightedGraph& graph() const { return quotient_.graph; }
    [[nodiscard]] bool ruled_out() const { return bound_ <= limit(); }
    [[nodiscard]] Value gap() const { return bound_ - limit(); }

    /// Alternates between the relaxation and new inequalities, until the subproblem is ruled out or
    /// the estimate falls too slowly to get there soon.
    void tighten(SdpRelaxation& relaxation, bool root, double seconds, Rng& rng,
                 const Control& control) {
        const auto fresh = static_cast<std::size_t>(fresh_share * graph().size());
        if (root) relaxation.improve(3 * steps, 1, control);
        Progress progress{3};
        for (int failures = 0; failures < 3 && !control.stopped();) {
            relaxation.improve(steps, stiffness, control);
            const double estimate = relaxation.improve(steps, stiffness, control);
            if (progress.rounds() % 4 == 0) round(relaxation.point(), rng);
            if (ruled_out()) return;
            progress.record(estimate);
            const bool goes_on = progress.reaches(goal(), root ? root_horizon : horizon) &&
                                 relaxation.seconds() < seconds;
            const double margin = std::min(head_start * progress.pace(), ample_margin());
            if (estimate < goal() - (goes_on ? margin : 0)) {
                if (close(relaxation, control)) return;
                ++failures;
            }
            if (!goes_on) return;
            relaxation.exchange(violated_inequalities(relaxation.point(), fresh, rng));
        }
    }

    void round(const SdpPoint& point, Rng& rng) {
        AlignedVector<float> normal(point.rank);
        Assignment sides(graph().size());
        for (int attempt = 0; attempt < 1 + (graph().size() / 32); ++attempt) {
            for (float& entry : normal) entry = static_cast<float>(rng.normal());
            for (int v = 0; v < graph().size(); ++v) {
                sides[v] = inner_product(point.row(v), normal.data(), normal.size()) > 0 ? 1 : 0;
            }
            try_cut(sides);
        }
    }

    void lower_bound(const DualProof& proof, const Control& control) {
        bound_ = quotient_.round_down(proof.least_bound(bound_, control));
    }

    [[nodiscard]] Findings findings(double seconds) && {
        return {quotient_.offset + bound_, std::move(cut_), {}, seconds + 2e-4};
    }

private:
    /// The highest bound on the quotient that rules the subproblem out.
    [[nodiscard]] Value limit() const {
        return quotient_.round_down(incumbent_ - quotient_.offset) + quotient_.divisor - 1;
    }

    /// An estimate below this promises to rule the subproblem out.
    [[nodiscard]] double goal() const { return static_cast<double>(limit()) + 1; }

    /// An estimate this far below the goal is soon proven: a hundredth of a typical weight for each
    /// vertex.
    [[nodiscard]] double ample_margin() const {
        double squares = 0;
        for (const Value weight : graph().weights)
            squares += std::pow(static_cast<double>(weight), 2);
        return 0.01 * graph().size() * std::sqrt(squares / static_cast<double>(graph().slots()));
    }

    /// The estimate promises a proof once the vectors have converged. They do that faster the less
    /// the multipliers move.
    bool close(SdpRelaxation& relaxation, const Control& control) {
        float softened = stiffness;
        for (int attempt = 0; attempt < proof_attempts && !control.stopped(); ++attempt) {
            softened = std::max(0.3F * softened, softest);
            if (relaxation.improve(2 * steps, softened, control) > goal()) break;
            if (DualProof{graph(), relaxation.point(), control}.proves(limit(), control)) {
                bound_ = quotient_.round_down(limit());
                return true;
            }
        }
        return false;
    }

    void try_cut(const Assignment& sides) {
        const Cut small = descend(graph(), sides);
        if (small.value + quotient_.offset <= incumbent_) return;
        Assignment all;
        for (const Literal literal : *literals_)
            all.push_back(small.sides[literal / 2] ^ (literal & 1));
        cut_ = descend(*whole_, std::move(all));
        incumbent_ = cut_->value;
    }

    const WeightedGraph* whole_;
    const std::vector<Literal>* literals_;
    Quotient quotient_;
    Value incumbent_;
    /// On the quotient.
    Value bound_;
    std::optional<Cut> cut_;
};

class SdpSubproblem final : public Subproblem {
public:
    /// Without a `parent` it starts afresh. Otherwise `merge` leads from its vertices to those of
    /// `literals`.
    SdpSubproblem(const WeightedGraph& graph, std::vector<Literal> literals,
                  std::shared_ptr<const SdpPoint> parent, Merge merge)
        : graph_{&graph},
          literals_{std::move(literals)},
          parent_{std::move(parent)},
          merge_{merge} {}

    [[nodiscard]] Findings explore(const Errand& errand, const Control& control) const override {
        Bounding bounding{*graph_, literals_, errand.incumbent};
        if (bounding.ruled_out()) return std::move(bounding).findings(0);

        const WeightedGraph& graph = bounding.graph();
        Rng rng{control.seed, errand.stream};
        SdpRelaxation relaxation{
            graph, parent_ ? merged_point(*parent_, merge_, rng) : random_point(graph.size(), rng)};
        // Work that a deadline interrupts proves nothing, so part of the time is kept for the
        // proof.
        bounding.tighten(relaxation, !parent_, errand.seconds, rng, control.share(0.6));
        if (!bounding.ruled_out()) bounding.round(relaxation.point(), rng);
        if (bounding.ruled_out() || control.stopped())
            return std::move(bounding).findings(relaxation.seconds());

        // Settled vectors prove a far lower bound, which orders the search and is what a stop
        // reports.
        const Control settling = control.share(0.6);
        for (const float share : {0.3F, 0.1F})
            relaxation.improve((parent_ ? 1 : 5) * steps, share * stiffness, settling);
        relaxation.exchange({});
        const double seconds = relaxation.seconds();
        const auto point = std::make_shared<const SdpPoint>(std::move(relaxation).release());
        const DualProof proof{graph, *point, control};
        bounding.lower_bound(proof, control);
        const auto forced = overwhelming_edge(graph, bounding.gap());
        Merge merge = forced ? *forced : most_open_pair(*point, proof.diagonal());
        Findings findings = std::move(bounding).findings(seconds);
        for (merge.apart = 0; merge.apart < 2; ++merge.apart) {
            std::vector<Literal> literals = literals_;
            for (Literal& literal : literals) literal = merge(literal);
            findings.children.push_back(
                std::make_unique<SdpSubproblem>(*graph_, std::move(literals), point, merge));
        }
        return findings;
    }

    [[nodiscard]] std::size_t bytes() const override {
        const std::size_t own = 200 + (literals_.size() * sizeof(Literal));
        if (!parent_) return own;
        // Two children share the point.
        return own + (parent_->vectors.size() * sizeof(float) / 2) +
               (parent_->inequalities.capacity() * sizeof(Hypermetric) / 2);
    }

    void drop_warm_start() override { parent_.reset(); }

private:
    const WeightedGraph* graph_;
    /// For each vertex of the graph, its literal in the quotient.
    std::vector<Literal> literals_;
    std::shared_ptr<const SdpPoint> parent_;
    Merge merge_;
};

}  // namespace

std::unique_ptr<Subproblem> sdp_root(const WeightedGraph& graph) {
    std::vector<Literal> literals(graph.size());
    for (int v = 0; v < graph.size(); ++v) literals[v] = static_cast<Literal>(2 * v);
    return std::make_unique<SdpSubproblem>(graph, std::move(literals), nullptr, Merge{});
}

}  // namespace reductio::internal::exact
