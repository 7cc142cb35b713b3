#include "reductio/vertex_sets/clique_prices.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/search/cooling.hpp"
#include "reductio/vertex_sets/internal/edge_cover.hpp"
#include "reductio/vertex_sets/internal/sets.hpp"

namespace reductio {
namespace {

class Prices {
public:
    Prices(Rows cliques, const std::vector<Value>& profits)
        : cliques_{std::move(cliques)}, prices_(cliques_.size()), vertices_(profits.size()) {
        for (std::size_t v = 0; v < profits.size(); ++v)
            vertices_[v].unpaid = static_cast<double>(profits[v]);
    }

    [[nodiscard]] double entries() const { return static_cast<double>(cliques_.entries().size()); }

    /// With `exp(unpaid / temperature)` of each vertex in the set, each price in turn moves until
    /// its clique holds 1 in all. This is Sinkhorn's scaling.
    void smooth_sweep(double temperature, Allowance& allowance) {
        constexpr double reach = 200;
        for (std::size_t v = 0; v < vertices_.size() && allowance.spend(4); ++v) {
            vertices_[v].share =
                std::exp(std::clamp(vertices_[v].unpaid / temperature, -reach, reach));
        }
        for (std::size_t c = 0; c < prices_.size(); ++c) {
            if (!begin(c, allowance)) return;
            double held = 1e-100;
            for (const int v : cliques_[c]) held += vertices_[v].share;
            if (held <= 1 && prices_[c] == 0) continue;
            const double wanted = temperature * std::log(held);
            const double rise = std::max(wanted, -prices_[c]);
            const double factor = rise == wanted ? 1 / held : std::exp(-rise / temperature);
            for (const int v : cliques_[c]) vertices_[v].share *= factor;
            raise(c, rise);
        }
    }

    /// The same at temperature 0, where any price between the two largest claims is best.
    void sharp_sweep(Allowance& allowance) {
        for (std::size_t c = 0; c < prices_.size(); ++c) {
            if (!begin(c, allowance)) return;
            double first = -prices_[c];
            double second = first;
            for (const int v : cliques_[c]) {
                second = std::max(second, std::min(first, vertices_[v].unpaid));
                first = std::max(first, vertices_[v].unpaid);
            }
            raise(c, (first + second) / 2);
        }
    }

    [[nodiscard]] Value bound(const std::vector<Value>& profits) const {
        constexpr int fraction_bits = 30;
        std::vector<Wide> unpaid(profits.begin(), profits.end());
        for (Wide& weight : unpaid) weight <<= fraction_bits;
        Wide total = 0;
        for (std::size_t c = 0; c < prices_.size(); ++c) {
            if (!(prices_[c] > 0)) continue;
            const auto price = static_cast<Wide>(std::min(prices_[c], 0x1p61) * 0x1p30);
            total += price;
            for (const int v : cliques_[c]) unpaid[v] -= price;
        }
        for (const Wide weight : unpaid) total += std::max<Wide>(weight, 0);
        return static_cast<Value>(
            std::min<Wide>(total >> fraction_bits, std::reduce(profits.begin(), profits.end())));
    }

private:
    struct Vertex {
        double unpaid = 0;
        double share = 0;
    };

    /// Pays for the clique's turn, and fetches the vertices of one that comes soon.
    bool begin(std::size_t clique, Allowance& allowance) const {
        for (const int v : cliques_[std::min(clique + 16, cliques_.size() - 1)]) {
            __builtin_prefetch(&vertices_[v]);
        }
        return allowance.spend(10.0 + cliques_[clique].size());
    }

    void raise(std::size_t clique, double rise) {
        prices_[clique] += rise;
        for (const int v : cliques_[clique]) vertices_[v].unpaid -= rise;
    }

    Rows cliques_;
    std::vector<double> prices_;
    std::vector<Vertex> vertices_;
};

double sweeps_for(double vertices, double entries) {
    return std::clamp(4e7 / (1 + entries), 12.0, 12 + std::min(20 * vertices, 3000.0));
}

}  // namespace

Outcome<IndependentSet> CliquePrices::run(const Problem& graph,
                                          const Context<Problem>& context) const {
    const std::vector<Value> profits = internal::profits_of(graph);
    // With less time than the cover and a few sweeps take, the bound would be worthless. Many
    // vertices miss the cache.
    const double least_per_entry = 5e-8 + (3e-13 * std::min(graph.shape().items, 1e6));
    if (context.seconds_left() < (least_per_entry * graph.shape().entries) - 0.02) {
        return {.bound = graph.total_weight()};
    }
    Prices prices{internal::cover_edges_by_cliques(graph.neighbors(), context.share(0.6)), profits};

    const double mean = (1 + static_cast<double>(graph.total_weight())) / (1 + graph.shape().items);
    const double sweeps =
        sweeps_for(graph.shape().items, prices.entries()) * std::pow(context.scale(), 0.6);
    const Control tuning = context.share(0.85);
    Allowance allowance{tuning};
    // Colder than this, the prices would not settle in so few sweeps.
    const Temperatures range{0.5 * mean, 0.5 * mean * std::pow(sweeps, -1.2)};
    const double sweep_work = 100 + (10 * prices.entries());
    for (Cooling cooling{range, sweeps * sweep_work, tuning}; !cooling.done();
         cooling.spend(sweep_work)) {
        if (cooling.progress() < 0.85) {
            prices.smooth_sweep(cooling.temperature(), allowance);
        } else {
            prices.sharp_sweep(allowance);
        }
    }
    return {.bound = prices.bound(profits)};
}

}  // namespace reductio
