// Problems made from problems: a balanced cut, a tour with precedences, and a knapsack and a
// spanning tree that must do well in several scenarios.

#include <cassert>
#include <iostream>
#include <reductio/models/constrained.hpp>
#include <reductio/models/over_scenarios.hpp>
#include <reductio/reductio.hpp>

using namespace reductio;

namespace {

/// Solves and verifies it like any other problem.
template <class P>
void show(const P& instance) {
    const auto answer = solve(instance);
    assert(answer.status == Status::optimal);
    assert(answer.value == solve(instance, BruteForce<P>{}).value);
    assert(verify(ToProgram<P>{}, instance).passed());
    const std::optional<Value> value = answer.value;
    std::cout << P::name << ": " << *value << '\n';
}

}  // namespace

int main() try {
    const MaxCut star{6, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}}};
    const auto halves = constrained(star, [](Model& model, const Model::Variables& side) {
        model.exactly(side.size() / 2, side, "balance");
    });
    show(halves);

    const Tsp ring{{{0, 0}, {30, 0}, {60, 0}, {60, 40}, {0, 40}}, Tsp::Metric::euclidean};
    const auto ordered = constrained(ring, [](Model& model, const Model::Variables& next) {
        const auto place = model.circuit(next);
        model.require(place[1] < place[2], "collect first");
        model.require(place[4] < place[3], "collect first");
    });
    show(ordered);

    const Knapsack dry{{9, 1, 5, 4}, {2, 2, 2, 2}, 4};
    const Knapsack wet{{1, 9, 4, 5}, {2, 2, 2, 2}, 4};
    show(over_scenarios(std::vector{dry, wet}, Combine::worst));

    const SpanningTree summer{3, {{0, 1, 1}, {1, 2, 9}, {0, 2, 4}}};
    const SpanningTree winter{3, {{0, 1, 9}, {1, 2, 1}, {0, 2, 4}}};
    show(over_scenarios(std::vector{summer, winter}, Combine::worst));
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
