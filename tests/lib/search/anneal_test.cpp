#include "reductio/search/anneal.hpp"

#include <atomic>
#include <chrono>
#include <numeric>
#include <set>
#include <stop_token>

#include "reductio/search/index_set.hpp"
#include "subsets.hpp"
#include "support/catch.hpp"

using namespace reductio;
using subsets_test::Closest;

namespace {

using Least = Closest<Sense::minimize>;
using Most = Closest<Sense::maximize>;

/// Flips numbers among the feasible subsets, and remembers the best.
template <class P>
struct Flips {
    const P& instance;
    Rng rng;
    Assignment now = Assignment(instance.numbers.size(), P::sense == Sense::minimize ? 1 : 0);
    Assignment best = now;

    double sweep(double temperature) {
        const std::size_t i = rng.below(now.size());
        const bool loses = (now[i] == 0) == (P::sense == Sense::minimize);
        now[i] ^= 1;
        if (!instance.feasible(now) ||
            (loses && instance.numbers[i] > tolerated_loss(temperature, rng))) {
            now[i] ^= 1;
        }
        if (beats<P>(instance.evaluate(now), value())) best = now;
        return 1;
    }
    [[nodiscard]] Value value() const { return instance.evaluate(best); }
    [[nodiscard]] Assignment solution() const { return best; }
};

/// Calls a function in each sweep, and never gains.
struct Idle {
    std::function<void(double)> on_sweep;

    [[nodiscard]] double sweep(double temperature) const {
        on_sweep(temperature);
        return 1;
    }
    [[nodiscard]] static Value value() { return 7; }
    [[nodiscard]] static Assignment solution() { return {}; }
};

std::vector<double> rounds_of(const Control& control, const RoundPlan& plan) {
    std::vector<double> works;
    Rounds rounds{control, plan};
    while (const auto work = rounds.next()) works.push_back(*work);
    return works;
}

}  // namespace

TEMPLATE_TEST_CASE("annealing meets brute force, in the same way on any threads", "", Least, Most) {
    Rng rng{3};
    for (int trial = 0; trial < 30; ++trial) {
        const auto instance = TestType::random(rng, 6);
        const std::optional<Value> optimum = instance.optimum();
        if (!optimum) continue;
        const auto run = [&](int threads) {
            Context<TestType> context;
            context.threads = threads;
            return anneal(context, {100, 10}, {.standard = 5000},
                          [&](Rng own) { return Flips<TestType>{instance, own}; });
        };
        const auto outcome = run(1);
        REQUIRE(instance.feasible(outcome.solution.value()));
        REQUIRE(instance.evaluate(*outcome.solution) == *optimum);
        REQUIRE(!outcome.bound);
        REQUIRE(!outcome.complete);
        REQUIRE(run(4).solution == outcome.solution);
    }
}

TEST_CASE("each round of annealing falls from hot to cold, and a bound that is met ends all") {
    std::vector<double> seen;
    const auto make_walk = [&](Rng) { return Idle{[&](double t) { seen.push_back(t); }}; };
    anneal(Context<Least>{}, {8, 2}, {.standard = 300, .first = 100}, make_walk);
    REQUIRE(seen.size() == 300);
    CHECK(std::is_sorted(seen.rbegin(), seen.rend() - 100));
    CHECK(seen[0] == 8);
    CHECK(seen[50] == Approx(4));
    CHECK(seen[100] == 8);
    CHECK(seen[299] == Approx(2).epsilon(0.02));

    seen.clear();
    CHECK(anneal(Context<Least>{}, {8, 2}, {.standard = 300}, make_walk, 7).bound == 7);
    CHECK(seen.empty());
}

TEST_CASE("with a deadline to fill, each thread has a walk until the run is stopped") {
    std::stop_source source;
    Context<Least> context;
    context.deadline = Clock::now() + std::chrono::hours{1};
    context.effort = Effort::unlimited;
    context.threads = 3;
    context.stop = source.get_token();
    std::atomic<int> walks = 0;
    std::atomic<int> sweeps = 0;
    const auto outcome = anneal(context, {8, 2}, {.standard = 100}, [&](Rng) {
        ++walks;
        return Idle{[&](double) {
            if (++sweeps == 10'000) source.request_stop();
        }};
    });
    CHECK(walks == 3);
    CHECK(sweeps >= 10'000);
    CHECK(outcome.solution);
}

TEST_CASE("rounds grow, and add up to the work of the effort") {
    using Works = std::vector<double>;
    CHECK(rounds_of({}, {.standard = 100, .first = 10}) == Works{10, 20, 70});
    CHECK(rounds_of({}, {.standard = 80, .first = 10, .longest = 20}) == Works{10, 20, 20, 30});
    CHECK(rounds_of({.effort = Effort::quick}, {.standard = 100, .first = 10}) == Works{5});
    CHECK(rounds_of({}, {.standard = 0}) == Works{0});
}

TEST_CASE("an index set follows std::set") {
    Rng rng{4};
    IndexSet own{10};
    std::set<int> expected;
    for (int step = 0; step < 500; ++step) {
        const int member = rng.below(10);
        const bool present = rng.chance(0.5);
        own.set(member, present);
        if (present) expected.insert(member);
        if (!present) expected.erase(member);
        REQUIRE(own.size() == expected.size());
        REQUIRE(std::set<int>(own.members().begin(), own.members().end()) == expected);
    }
}
