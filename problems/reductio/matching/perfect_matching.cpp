#include "reductio/matching/perfect_matching.hpp"

#include <algorithm>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/matching/blossom_matching.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

PerfectMatching::PerfectMatching(std::size_t vertex_count, std::vector<Edge> edges)
    : Multigraph{vertex_count, std::move(edges)} {
    check_total_weight();
}

bool PerfectMatching::feasible(const Assignment& taken) const {
    check_assignment(taken, edges().size(), 2);
    std::vector<int> covers(vertex_count());
    for (std::size_t e = 0; e < taken.size(); ++e) {
        covers[edges()[e].u] += taken[e];
        covers[edges()[e].v] += taken[e];
    }
    return std::ranges::all_of(covers, [](int count) { return count == 1; });
}

Space<Assignment> PerfectMatching::solutions() const {
    struct Choice {
        std::size_t edge;
        int partner;
    };
    std::vector<std::vector<Choice>> onward(vertex_count());
    for (std::size_t e = 0; e < edges().size(); ++e) {
        const auto [low, high] = std::minmax(edges()[e].u, edges()[e].v);
        if (low != high) onward[low].push_back({e, high});
    }
    std::vector<Value> radices;
    radices.reserve(vertex_count());
    for (const auto& choices : onward) radices.push_back(std::max<Value>(std::ssize(choices), 1));

    return {std::move(radices),
            [onward = std::move(onward), count = edges().size()](std::span<const Value> digits) {
                Assignment taken(count);
                std::vector<bool> covered(onward.size());
                for (std::size_t v = 0; v < onward.size(); ++v) {
                    // A digit that names a covered partner moves on to the next free one.
                    for (std::size_t i = 0; i < onward[v].size() && !covered[v]; ++i) {
                        const Choice& choice = onward[v][(digits[v] + i) % onward[v].size()];
                        if (covered[choice.partner]) continue;
                        taken[choice.edge] = 1;
                        covered[v] = covered[choice.partner] = true;
                    }
                }
                return taken;
            }};
}

std::optional<Assignment> PerfectMatching::find_optimum() const {
    return BlossomMatching{}.run(*this, {}).solution;
}

std::string PerfectMatching::to_cpp() const {
    return cpp_text("PerfectMatching", vertex_count(), edges());
}

PerfectMatching PerfectMatching::generate(Generator& generator) {
    // Few random graphs have a perfect matching, so many start from one.
    const int pairs = generator.size() > 0 ? generator.items(0, 0) / 2 : generator.count(0, 4);
    const int vertices = (2 * pairs) + (generator.index(8) == 7 ? 1 : 0);
    if (vertices == 0) return {0, {}};
    const auto weight = [&] { return generator.number(-max_total); };
    std::vector<Edge> edges = generator.multigraph(vertices, 14, -max_total, max_total);
    if (generator.flip()) {
        for (int v = 0; v < pairs; ++v) edges.push_back({v, v + pairs, weight()});
    }
    return {static_cast<std::size_t>(vertices), std::move(edges)};
}

}  // namespace reductio
