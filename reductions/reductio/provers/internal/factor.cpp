#include "reductio/provers/internal/factor.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "reductio/kernels/semidefinite/clusters.hpp"
#include "reductio/kernels/semidefinite/cut_bound.hpp"
#include "reductio/kernels/semidefinite/dense_cholesky.hpp"

namespace reductio::internal {
namespace {

using Triangle = std::vector<std::vector<double>>;

/// Of the weights plus a diagonal that makes them definite. Empty if stopped.
Triangle dual_factor(const WeightedGraph& graph, const Control& control) {
    const ProposedDual dual = propose_dual(graph, control.share(0.8));
    const Control factoring = with_grace(control);
    for (double shift = (1.1 * std::max(dual.shift, 0.0)) + 2e-7; shift < 100; shift *= 2) {
        DenseCholesky matrix{static_cast<std::size_t>(graph.size())};
        for (int v = 0; v < graph.size(); ++v) {
            matrix.at(v, v) = dual.diagonal[v] + (shift * dual.scale[v]);
            for (std::size_t s = graph.offsets[v];
                 s < graph.offsets[v + 1] && graph.neighbors[s] < v; ++s)
                matrix.at(v, graph.neighbors[s]) = static_cast<double>(graph.weights[s]);
        }
        if (!matrix.factor(factoring)) {
            if (factoring.stopped()) break;
            continue;
        }
        Triangle rows(graph.size());
        for (int v = 0; v < graph.size(); ++v) {
            for (int u = 0; u <= v; ++u) rows[v].push_back(matrix.at(v, u));
        }
        return rows;
    }
    return {};
}

/// Exact for rows of whole numbers whose squares add up to less than 2^53.
double row_product(const std::vector<double>& shorter, const std::vector<double>& longer) {
    return std::transform_reduce(shorter.begin(), shorter.end(), longer.begin(), 0.0);
}

/// Rounds the rows, and returns what they take off twice the sum of the absolute weights.
Wide round_factor(const WeightedGraph& graph, int exponent, Triangle& rows) {
    const Wide up = Wide{1} << std::max(exponent, 0);
    const Wide down = Wide{1} << std::max(-exponent, 0);
    const auto size = [](Wide number) { return number < 0 ? -number : number; };
    const double stretch = std::exp2(-exponent / 2.0);
    Wide saving = 0;
    for (int v = 0; v < std::ssize(rows); ++v) {
        for (double& entry : rows[v]) entry = std::round(entry * stretch);
        saving -= up * static_cast<Value>(row_product(rows[v], rows[v]));
        for (std::size_t s = graph.offsets[v], u = 0; std::cmp_less(u, v); ++u) {
            const bool linked = s < graph.offsets[v + 1] && std::cmp_equal(graph.neighbors[s], u);
            const Wide weight = linked ? down * graph.weights[s++] : 0;
            saving += 2 * (size(weight) -
                           size(weight - (up * static_cast<Value>(row_product(rows[u], rows[v])))));
        }
    }
    return floor_div(saving, down);
}

}  // namespace

Wide add_factor(const WeightedGraph& graph, int sides, std::span<const Value> names,
                const Control& control, Evidence& evidence) {
    const int largest = std::clamp(10'000'000 / std::max(graph.size(), 1), 8, largest_block);
    const Clusters clusters{graph, largest, control};
    std::vector<Triangle> factors(clusters.size());
    double longest = 1;
    auto slots_left = static_cast<double>(clusters.inner_slots());
    for (std::size_t at = 0; at < factors.size() && !control.stopped(); ++at) {
        const WeightedGraph block = clusters.subgraph(at);
        if (block.size() < 3) continue;
        const auto slots = static_cast<double>(block.slots());
        Control own = control.share(0.7 * slots / std::exchange(slots_left, slots_left - slots));
        own.work *= slots / static_cast<double>(clusters.inner_slots());
        factors[at] = dual_factor(block, own);
        for (const auto& row : factors[at]) longest = std::max(longest, row_product(row, row));
    }
    const int exponent = std::ilogb(longest) - 48;
    Wide twice_loss = 0;
    for (const Value weight : graph.weights) twice_loss += std::abs(weight);
    Evidence::Table table;
    for (std::size_t at = 0; at < factors.size(); ++at) {
        const Wide saving =
            factors[at].empty() ? 0 : round_factor(clusters.subgraph(at), exponent, factors[at]);
        if (saving <= 0) continue;
        twice_loss -= saving;
        for (std::size_t v = 0; v < factors[at].size(); ++v) {
            std::vector<Value>& row = table.emplace_back(1, names[clusters.members(at)[v]]);
            for (const double entry : factors[at][v]) row.push_back(static_cast<Value>(entry));
        }
    }
    evidence.fields.emplace_back("exponent", exponent);
    evidence.fields.emplace_back("factor", std::move(table));
    return floor_div((Wide{2} * graph.total_weight() + twice_loss) * (sides - 1), Wide{2} * sides);
}

}  // namespace reductio::internal
