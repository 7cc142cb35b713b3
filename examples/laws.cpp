// Reductions beyond the exact ones: with penalties and parameters, by chance, across a gap, over
// rounded values, and by a series of questions.

#include <algorithm>
#include <cassert>
#include <iostream>
#include <numeric>
#include <optional>
#include <random>
#include <reductio/coloring/coloring.hpp>
#include <reductio/core/gap.hpp>
#include <reductio/core/penalty.hpp>
#include <reductio/core/randomized.hpp>
#include <reductio/qubo/qubo.hpp>
#include <reductio/reductio.hpp>
#include <reductio/run/series.hpp>
#include <reductio/vertex_sets/vertex_sets.hpp>
#include <string>
#include <string_view>
#include <vector>

using namespace reductio;

/// A bit for each vertex, and a fine for each edge with both ends taken. Dropping the lighter end
/// saves the fine, so any `margin` above 0 makes every optimum an independent set.
struct Fines {
    using Source = IndependentSet;
    using Target = Qubo;
    static constexpr std::string_view name = "fines";

    Value margin = 1;
    [[nodiscard]] std::string to_cpp() const { return cpp_text("Fines", margin); }

    [[nodiscard]] Reduced<Source, Target> apply(const Source& graph) const {
        std::vector<Value> gains = graph.weights();
        std::vector<Edge> fines = graph.edges();
        for (Edge& edge : fines) edge.weight = std::min(gains[edge.u], gains[edge.v]) + margin;
        for (Value& gain : gains) gain = -gain;
        const auto lift = [graph](const Assignment& bits) -> std::optional<Assignment> {
            if (!graph.feasible(bits)) return std::nullopt;
            return bits;
        };
        return {Qubo{gains, fines}, Penalty{}, lift, same_solution};
    }
};

/// Moves each job by the toss of a coin, which costs at most 3/2 of the optimum on average.
struct Scatter {
    using Source = Sm2;
    using Target = Sm2;
    static constexpr std::string_view name = "scatter";

    [[nodiscard]] Reduced<Sm2, Sm2> apply(const Sm2& shop, const Control& control) const {
        const auto lift = [seed = control.seed](Assignment machines) {
            std::mt19937_64 coin{seed};
            for (int& machine : machines) machine ^= static_cast<int>(coin() % 2);
            return machines;
        };
        return {shop, Randomized{.ratio = 1.5}, lift};
    }
};

/// Three jobs of unit time take 2 if they are split, and 3 if not.
struct TriplesToMm2 {
    using Source = SetSplitting;
    using Target = Mm2;
    static constexpr std::string_view name = "triples-to-mm2";

    static SetSplitting generate(Generator& generator) {
        const int elements = generator.items(5, 6);
        return SetSplitting{Hypergraph(elements, generator.sets(elements, 40, 3, 3))};
    }

    [[nodiscard]] Reduced<Source, Target> apply(const Source& source) const {
        const Hypergraph& triples = source.hypergraph();
        for (const auto set : triples.sets()) {
            if (set.size() != 3) throw NotApplicable{std::string{name}, "a set is no triple"};
        }
        const Mm2 shop{Scenarios{std::vector<Value>(triples.element_count(), 1), triples.sets()}};
        return {shop, Gap{.yes = 2, .no = 3}, same_solution, same_solution};
    }
};

/// Take the items that are worth the most.
struct Prices {
    using Solution = Assignment;
    static constexpr std::string_view name = "prices";
    static constexpr Sense sense = Sense::maximize;

    std::vector<double> prices;

    [[nodiscard]] double evaluate(const Assignment& taken) const {
        return std::inner_product(taken.begin(), taken.end(), prices.begin(), 0.0);
    }
    [[nodiscard]] double tolerance() const { return 1e-6; }
    [[nodiscard]] auto solutions() const { return assignments(prices.size(), 2); }
    static Prices generate(Generator& g) {
        return {g.list(0, g.scaled(6), [&] { return static_cast<double>(g.number(0, 999)) / 10; })};
    }
};

/// The same items backwards, whose sums differ in their last bits.
struct Backwards {
    using Source = Prices;
    using Target = Prices;
    static constexpr std::string_view name = "backwards";

    [[nodiscard]] Reduced<Prices, Prices> apply(const Prices& source) const {
        const auto turn = [](const Assignment& x) { return Assignment(x.rbegin(), x.rend()); };
        return {Prices{{source.prices.rbegin(), source.prices.rend()}},
                Monotone{[](double sum) { return sum; }}, turn, turn};
    }
};

/// Whether so many colours will do: a variable for each vertex and colour.
struct ColorsToSat {
    using Source = Within<Coloring>;
    using Target = Sat;
    static constexpr std::string_view name = "colors-to-sat";

    [[nodiscard]] Reduced<Source, Target> apply(const Source& question) const {
        const auto vertices = static_cast<int>(question.instance.vertex_count());
        const auto colors = static_cast<int>(std::clamp<Value>(question.limit, 0, vertices));
        const auto has = [colors](int vertex, int color) { return vertex * colors + color + 1; };
        std::vector<std::vector<int>> clauses(question.limit < 0 ? vertices + 1 : vertices);
        for (int color = 0; color < colors; ++color) {
            for (int v = 0; v < vertices; ++v) clauses[v].push_back(has(v, color));
            for (const Edge& edge : question.instance.edges()) {
                if (edge.u != edge.v) clauses.push_back({-has(edge.u, color), -has(edge.v, color)});
            }
        }
        const auto lift = [=](const Assignment& truth) {
            Assignment color(vertices);
            for (int v = 0; v < vertices; ++v) {
                while (truth[has(v, color[v]) - 1] == 0) ++color[v];
            }
            return color;
        };
        return {Sat{Formula(static_cast<std::size_t>(vertices) * colors, clauses)},
                Equisatisfiable{}, lift};
    }
};

int main() try {
    const VerifyOptions quick{.instances = 100, .largest = 12, .effort = 0.1};

    const IndependentSet path{3, {{0, 1}, {1, 2}}, {2, 3, 2}};
    assert(solve(path, Fines{} | BruteForce<Qubo>{}).status == Status::optimal);
    assert(verify(Fines{}, quick).passed());
    const Report tied = verify(Fines{.margin = 0});
    std::cout << tied.counterexample->code << '\n';

    assert(verify(Scatter{}, quick).passed());

    const SetSplitting fano{Hypergraph{
        7, {{0, 1, 2}, {0, 3, 4}, {0, 5, 6}, {1, 3, 5}, {1, 4, 6}, {2, 3, 6}, {2, 4, 5}}}};
    const auto scheme = TriplesToMm2{} | Mm2ToMm{} | MmToVectorScheduling{} | VectorPtas{};
    assert(solve(fano, scheme, {.epsilon = 0.4}).status == Status::no);
    assert(verify(TriplesToMm2{}, quick).passed());

    const auto priced = solve(Prices{{0.1, 0.2, 0.3}}, Backwards{} | BruteForce<Prices>{});
    assert(priced.status == Status::feasible && *priced.bound - priced.value < 2e-6);
    assert(verify(Backwards{}, quick).passed());

    const Coloring pentagon{5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}}};
    const auto colored = solve(pentagon, bisection(ColorsToSat{} | Cadical{}));
    assert(colored.value == 3 && colored.status == Status::optimal);
    assert(verify(ColorsToSat{}, quick).passed());
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
