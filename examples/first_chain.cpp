// Example 1 of the paper, solved through a chain that is composed in code.

#include <cassert>
#include <iostream>
#include <reductio/reductio.hpp>

using namespace reductio;

int main() try {
    // Three jobs that take 2, 1 and 1, and the three sets of them that may turn up.
    const Sm2 shop{Scenarios{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}}};

    // A reduction and a solver make a solver. Its bound and ratio are about `shop`.
    const auto answer = solve(shop, Sm2ToMaxCut{} | GoemansWilliamson{});
    assert(answer.value == 5 && answer.bound == 5);

    // Two reductions make a reduction, which maps solutions both ways and can be verified.
    const auto there_and_back = Sm2ToMaxCut{} | MaxCutToSm2{};
    const auto reduced = reduce(shop, there_and_back);
    assert(shop.evaluate(reduced.lift(reduced.embed(answer.solution))) == 5);
    assert(verify(there_and_back).passed());

    // Given no solver, the planner picks the chains.
    assert(solve(shop).value == 5);

    std::cout << "total makespan " << answer.value << ", promised within "
              << answer.guarantee->ratio << " of the optimum\n"
              << "worst makespan " << solve(Mm2{shop.scenarios()}).value << '\n';
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
