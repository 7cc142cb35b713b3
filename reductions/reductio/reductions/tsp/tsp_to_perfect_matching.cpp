#include "reductio/reductions/tsp/tsp_to_perfect_matching.hpp"

#include <algorithm>
#include <utility>

#include "reductio/reductions/gadgets.hpp"
#include "reductio/tsp/internal/shortcuts.hpp"

namespace reductio {

Refusal TspToPerfectMatching::refusal(const Shape& source) const {
    return internal::MetricTree::refusal(source);
}

Estimate TspToPerfectMatching::estimate(const Shape& source) const {
    const double n = source.items;
    return {.target = {n * n / 2, 2, n, n * n, n},
            .ratio = gadgets::stretched_ratio(Sense::minimize, 1, 0.5),
            .tightness = 0.8,
            .seconds = internal::MetricTree::seconds(source)};
}

Reduced<Tsp, PerfectMatching> TspToPerfectMatching::apply(const Tsp& source,
                                                          const Control& control) const {
    const auto n = static_cast<int>(source.city_count());
    const auto tree = internal::MetricTree::of(source, name, control);
    std::vector<int> degrees(n);
    for (const Edge& edge : tree.edges) {
        ++degrees[edge.u];
        ++degrees[edge.v];
    }
    std::vector<int> odd;
    std::vector<Edge> edges;
    for (int city = 0; city < n; ++city) {
        if (degrees[city] % 2 == 0) continue;
        const auto k = static_cast<int>(odd.size());
        for (int other = 0; other < k; ++other)
            edges.push_back({k, other, source.distance(city, odd[other])});
        odd.push_back(city);
    }
    const PerfectMatching target{odd.size(), std::move(edges)};

    const Value k = std::ssize(odd);
    Law<Tsp, PerfectMatching> law;
    law.value = [fixed = tree.weight + (tree.skip * std::max<Value>((k / 2) - 1, 0))](
                    Value matched) { return fixed + matched; };
    law.lifted = Fit::no_worse;
    law.bound = [weight = tree.weight, skipped = tree.skip * (n - k)](Value bound) {
        return std::max(weight, (2 * std::max<Value>(bound, 0)) - skipped);
    };
    law.ratio = gadgets::stretched_ratio(Sense::minimize, 1, (1 + tree.share_of(n)) / 2);
    return {target, law, [=](const Assignment& taken) {
                std::vector<Edge> even = tree.edges;
                for (std::size_t e = 0; e < taken.size(); ++e) {
                    if (taken[e] == 1)
                        even.push_back({odd[target.edges()[e].u], odd[target.edges()[e].v]});
                }
                return internal::shortcut_euler_tour(n, even);
            }};
}

Tsp TspToPerfectMatching::generate(Generator& generator) {
    return internal::generate_metric(generator);
}

}  // namespace reductio
