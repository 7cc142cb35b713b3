#include "reductio/scheduling/scheduling.hpp"

#include "reductio/run/brute_force.hpp"
#include "reductio/run/combinators.hpp"
#include "support/catch.hpp"

using namespace reductio;

TEST_CASE("Example 1: the two objectives have different optima") {
    const Scenarios shop{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}};
    const auto worst = solve(Mm2{shop}, BruteForce<Mm2>{});
    const auto sum = solve(Sm2{shop}, BruteForce<Sm2>{});
    CHECK(worst.value == 2);
    CHECK(sum.value == 5);
    CHECK(sum.status == Status::optimal);
    CHECK(Sm2{shop}.evaluate(worst.solution) == 6);
    CHECK(Mm2{shop}.evaluate(sum.solution) == 3);
}

TEST_CASE("Weights count in sums only, and a repeated job counts once") {
    const Scenarios shop{{5, 3, 1}, {{0, 1, 0}, {1, 2}}, {2, 10}};
    CHECK(makespans(shop, 3, {0, 0, 2}) == std::vector<Value>{8, 3});
    CHECK(Sm{shop, 3}.evaluate({0, 0, 2}) == 46);
    CHECK(Mm{shop, 3}.evaluate({0, 0, 2}) == 8);
}

TEST_CASE("An invalid schedule cannot be built or evaluated") {
    CHECK_THROWS_AS((Scenarios{{-1}, {}}), InvalidInstance);
    CHECK_THROWS_AS((Scenarios{{1}, {{1}}}), InvalidInstance);
    CHECK_THROWS_AS((Scenarios{{1}, {{0}}, {0}}), InvalidInstance);
    CHECK_THROWS_AS((Scenarios{{1}, {{0}}, {1, 1}}), InvalidInstance);
    CHECK_THROWS_AS((Scenarios{{max_total, 1}, {{0, 1}}}), Overflow);
    CHECK_THROWS_AS((Scenarios{{max_total}, {{0}}, {2}}), Overflow);
    const Scenarios shop{{1, 1}, {{0, 1}}};
    CHECK_THROWS_AS((Mm{shop, 0}), InvalidInstance);
    CHECK_THROWS_AS(Sm2{shop}.evaluate({0}), InvalidSolution);
    CHECK_THROWS_AS(Sm2{shop}.evaluate({0, 2}), InvalidSolution);
}

TEST_CASE("Scenarios that share no job are solved apart") {
    const Scenarios shop{{4, 9, 2, 7, 1}, {{0, 2}, {}, {1, 3}}};
    CHECK(Sm2{shop}.split().parts.size() == 2);
    CHECK(solve(Sm2{shop}, by_parts(BruteForce<Sm2>{})).bound == 13);
    CHECK(solve(Mm2{shop}, by_parts(BruteForce<Mm2>{})).bound == 9);
}
