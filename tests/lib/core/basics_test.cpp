#include <atomic>
#include <chrono>
#include <set>

#include "reductio/any/internal/instances.hpp"
#include "reductio/core/control.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/search/parallel.hpp"
#include "support/catch.hpp"

using namespace reductio;

TEST_CASE("Rows become sets, and transpose") {
    Rows rows{{2, 0, 2}, {}, {1, 2}};
    rows.make_sets();
    CHECK(rows == Rows{{0, 2}, {}, {1, 2}});
    CHECK(rows.widest() == 2);
    CHECK(rows.transposed(4) == Rows{{0}, {2}, {0, 2}, {}});
}

TEST_CASE("Checked arithmetic stops at the largest total") {
    CHECK(checked_add(max_total - 1, 1) == max_total);
    CHECK_THROWS_AS(checked_add(-max_total, -1), Overflow);
    CHECK_THROWS_AS(checked_multiply(Value{1} << 32, Value{1} << 32), Overflow);
}

TEST_CASE("The space of permutations holds each once") {
    const auto space = permutations(4);
    std::set<std::vector<int>> orders;
    std::vector<Value> digits(4);
    int candidates = 0;
    do {
        orders.insert(space.decode(digits));
        ++candidates;
    } while (internal::advance(digits, space.radices));
    CHECK(candidates == 24);
    CHECK(orders.size() == 24);
}

TEST_CASE("Parallel tasks each run once, and an exception reaches the caller") {
    std::atomic<std::size_t> sum = 0;
    parallel_for(100, 3, [&](std::size_t task) { sum += task; });
    CHECK(sum == 4950);
    CHECK_THROWS_AS(parallel_for(9, 3, [](std::size_t) { throw Overflow{"task"}; }), Overflow);
}

TEST_CASE("The grace of nested shares ends before the whole deadline") {
    const auto end = Clock::now() + std::chrono::hours{1};
    Control control{.deadline = end};
    for (const double fraction : {0.9, 1.0, 0.4, 0.0, 0.5}) {
        control = control.share(fraction);
        CHECK(control.grace > Clock::duration{});
        CHECK(control.deadline.value() + control.grace < end);
    }
}
