// A reduction that looks right and passes the obvious tests, and the verifier's answer to it.

#include <algorithm>
#include <cassert>
#include <iostream>
#include <reductio/reductio.hpp>
#include <string_view>
#include <vector>

using namespace reductio;

/// Two jobs that are apart save the shorter one's time, so join every pair of a scenario by an edge
/// of that weight. True for scenarios of two jobs; with three, savings are counted twice.
struct PairsToEdges {
    using Source = Sm2;
    using Target = MaxCut;
    static constexpr std::string_view name = "pairs-to-edges";

    [[nodiscard]] Reduced<Sm2, MaxCut> apply(const Sm2& source) const {
        const Scenarios& all = source.scenarios();
        std::vector<Edge> edges;
        for (std::size_t s = 0; s < all.size(); ++s) {
            for (const int a : all[s]) {
                for (const int b : all[s]) {
                    const Value saved = std::min(all.times()[a], all.times()[b]);
                    if (a < b) edges.push_back({a, b, saved * all.weights()[s]});
                }
            }
        }
        return {MaxCut{all.job_count(), edges}, Affine{.offset = all.weighted_total(), .kappa = 2},
                same_solution, same_solution};
    }
};

int main() try {
    const Sm2 pairs{Scenarios{{3, 5, 4}, {{0, 1}, {1, 2}, {0, 2}}}};
    assert(verify(PairsToEdges{}, pairs).passed());

    const Report report = verify(PairsToEdges{});
    std::cout << report << '\n';
    assert(report.counterexample && report.counterexample->instance.shape().items == 3);
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
