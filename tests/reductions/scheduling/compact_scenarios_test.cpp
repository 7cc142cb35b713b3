#include "reductio/reductions/scheduling/compact_scenarios.hpp"

#include "reductio/run/solve.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

// Job 1 takes no time, job 3 is unused, and job 5 only occurs alone.
Scenarios untidy() {
    return {{4, 0, 3, 7, 2, 9}, {{0, 1, 2}, {5}, {2, 4}, {0, 2}, {}, {1, 4}}, {2, 3, 1, 5, 1, 1}};
}

}  // namespace

TEST_CASE("compacting a sum merges weights and keeps the constant") {
    const auto reduced = reduce(Sm2{untidy()}, CompactScenarios<Sm2>{});
    CHECK(reduced.target().scenarios() == Scenarios{{4, 3, 2}, {{0, 1}, {1, 2}}, {7, 1}});
    CHECK(reduced.law().value(0) == 3 * 9 + 2);
    CHECK(reduced.lift({1, 0, 1}) == Assignment{1, 0, 0, 0, 1, 0});
    CHECK(reduced.embed({0, 1, 1, 1, 0, 1}) == Assignment{0, 1, 0});
}

TEST_CASE("compacting a maximum forgets weights and keeps the largest constant") {
    const auto reduced = reduce(Mm{untidy(), 3}, CompactScenarios<Mm>{});
    CHECK(reduced.target() == Mm{Scenarios{{4, 3, 2}, {{0, 1}, {1, 2}}}, 3});
    CHECK(reduced.law().value(4) == 9);
    CHECK(reduced.law().value(11) == 11);
}

TEST_CASE("on one machine nothing is left") {
    const auto reduced = reduce(Sm{untidy(), 1}, CompactScenarios<Sm>{});
    CHECK(reduced.target().scenarios().job_count() == 0);
    CHECK(reduced.law().value(0) == untidy().weighted_total());
}
