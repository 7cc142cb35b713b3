#include "reductio/reductions/tsp/tsp_to_spanning_tree.hpp"

#include <algorithm>
#include <utility>

#include "reductio/reductions/gadgets.hpp"
#include "reductio/tsp/internal/shortcuts.hpp"

namespace reductio {
namespace {
constexpr int most_cities_complete = 1000;
}

Refusal TspToSpanningTree::refusal(const Shape& source) const {
    return internal::MetricTree::refusal(source);
}

Estimate TspToSpanningTree::estimate(const Shape& source) const {
    const double n = source.items;
    const double edges = n > most_cities_complete ? n : n * n / 2;
    return {.target = {edges, 2, n, 2 * edges, n},
            .ratio = gadgets::stretched_ratio(Sense::minimize, 0, 2),
            .tightness = 0.8,
            .seconds = internal::MetricTree::seconds(source)};
}

Reduced<Tsp, SpanningTree> TspToSpanningTree::apply(const Tsp& source,
                                                    const Control& control) const {
    const auto n = static_cast<int>(source.city_count());
    auto least = internal::MetricTree::of(source, name, control);
    std::vector<Edge> edges;
    if (n > most_cities_complete) edges = std::move(least.edges);
    for (int a = 0; a < n && n <= most_cities_complete; ++a) {
        for (int b = 0; b < a; ++b) edges.push_back({a, b, source.distance(a, b)});
    }
    const SpanningTree target{source.city_count(), std::move(edges)};

    const Value skips = std::max(n - 2, 0);
    Law<Tsp, SpanningTree> law;
    law.value = [extra = least.skip * skips](Value weight) { return (2 * weight) + extra; };
    law.lifted = Fit::no_worse;
    law.bound = std::identity{};
    law.ratio = gadgets::stretched_ratio(Sense::minimize, least.share_of(skips), 2);
    return {target, law, [target](const Assignment& taken) {
                std::vector<Edge> twice;
                for (std::size_t e = 0; e < taken.size(); ++e)
                    twice.insert(twice.end(), 2 * taken[e], target.edges()[e]);
                return internal::shortcut_euler_tour(target.vertex_count(), twice);
            }};
}

Tsp TspToSpanningTree::generate(Generator& generator) {
    return internal::generate_metric(generator);
}

}  // namespace reductio
