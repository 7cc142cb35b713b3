#include <algorithm>
#include <memory>
#include <numeric>
#include <thread>

#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/knapsack/knapsack.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/run/series.hpp"
#include "reductio/search/child_process.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

/// Two machines and the longest load, with a generator that knows nothing of hard instances.
struct TwoLoads {
    using Solution = Assignment;
    static constexpr std::string_view name = "two-loads";
    static constexpr Sense sense = Sense::minimize;

    std::vector<Value> times;

    [[nodiscard]] Value evaluate(const Solution& on) const {
        std::array<Value, 2> loads{};
        for (std::size_t i = 0; i < times.size(); ++i) loads.at(on[i]) += times[i];
        return std::max(loads[0], loads[1]);
    }
    [[nodiscard]] auto solutions() const { return assignments(times.size(), 2); }
    [[nodiscard]] std::string to_cpp() const { return cpp_text("TwoLoads", times); }
    static TwoLoads generate(Generator& generator) { return {generator.numbers(7, 1, 1000)}; }
};

/// Graham's rule, which is within 7/6.
Algorithm<TwoLoads> longest_first(double promise) {
    return make_solver<TwoLoads>(
        "longest-first",
        [promise](const TwoLoads& jobs, const Context<TwoLoads>&) -> Outcome<TwoLoads> {
            std::vector<int> order(jobs.times.size());
            std::iota(order.begin(), order.end(), 0);
            std::ranges::stable_sort(order, std::greater{},
                                     [&](int job) { return jobs.times[job]; });
            Assignment on(order.size());
            std::array<Value, 2> loads{};
            for (const int job : order)
                loads.at(on[job] = loads[1] < loads[0] ? 1 : 0) += jobs.times[job];
            return {.solution = on, .guarantee = Guarantee{promise}};
        });
}

/// The identity, with a `lift` that looks at the jobs through whatever `view` makes of the source.
template <class View>
Report verify_view(const View& view) {
    return verify(make_reduction<TwoLoads, TwoLoads>(
                      "view",
                      [view](const TwoLoads& jobs) -> Reduced<TwoLoads, TwoLoads> {
                          const auto lift = [times = view(jobs)](Assignment on) {
                              const std::vector<Value>& own = times();
                              const bool mirrored =
                                  std::accumulate(own.begin(), own.end(), Value{0}) % 2 == 1;
                              for (int& machine : on) machine ^= mirrored ? 1 : 0;
                              return on;
                          };
                          return {jobs, Affine{}, lift};
                      }),
                  {.instances = 50});
}

void expect_dependent(const Report& report, const std::string& when) {
    INFO(report);
    REQUIRE(report.counterexample);
    CHECK(report.counterexample->claim == Claim::independence);
    CHECK(report.counterexample->evidence.find(when) != std::string::npos);
}

struct Stalling : TwoLoads {
    [[nodiscard]] std::optional<Solution> find_optimum() const {
        for (volatile bool spins = times.size() > 12; spins;) {
        }
        throw NotApplicable{"find_optimum", "it does not know"};
    }
};

}  // namespace

TEST_CASE(
    "The hunt finds the worst case of a guarantee, and refutes one that is a little too good") {
    const Report fair = verify(longest_first(7.0 / 6));
    CHECK_THAT(fair, Passes());
    REQUIRE(fair.tightest);
    CHECK(fair.tightest->ratio > 1.166);
    CHECK(fair.unstrained.empty());
    const TwoLoads& worst = fair.tightest->instance.as<TwoLoads>();
    CHECK(verify(longest_first(1.165), worst).counterexample);
    for (const std::uint64_t seed : {2, 3, 4})
        CHECK(verify(longest_first(1.16), {.seed = seed}).counterexample);
}

TEST_CASE("A promise that nothing comes near is said to be so") {
    const Report loose = verify(longest_first(3), {.instances = 200});
    CHECK(loose.unstrained == std::vector{Claim::ratio});
    CHECK(to_string(loose).find("never under strain: ratio") != std::string::npos);
}

TEST_CASE("First fit decreasing is not exact") {
    const auto first_fit = make_solver<BinPacking>(
        "first-fit",
        [](const BinPacking& items, const Context<BinPacking>&) -> Outcome<BinPacking> {
            std::vector<int> order(items.sizes().size());
            std::iota(order.begin(), order.end(), 0);
            std::ranges::stable_sort(order, std::greater{},
                                     [&](int i) { return items.sizes()[i]; });
            Assignment bins(order.size());
            std::vector<Value> rooms(order.size(), items.capacity());
            for (const int i : order) {
                const auto bin = std::ranges::find_if(
                    rooms, [&](Value room) { return room >= items.sizes()[i]; });
                if (items.sizes()[i] > items.capacity()) return {.complete = true};
                *bin -= items.sizes()[i];
                bins[i] = static_cast<int>(bin - rooms.begin());
            }
            return {.solution = bins, .complete = true};
        });
    for (const std::uint64_t seed : {1, 2, 3})
        CHECK(verify(first_fit, {.seed = seed}).counterexample);
}

TEST_CASE("Maps must own what they use") {
    using Times = const std::vector<Value>&;
    CHECK_THAT(
        verify_view([](const TwoLoads& jobs) { return [jobs]() -> Times { return jobs.times; }; }),
        Passes());
    expect_dependent(
        verify_view([](const TwoLoads& jobs) { return [&jobs]() -> Times { return jobs.times; }; }),
        "once the source is gone");
    expect_dependent(verify_view([last = std::make_shared<TwoLoads>()](const TwoLoads& jobs) {
                         *last = jobs;
                         return [last]() -> Times { return last->times; };
                     }),
                     "another instance");
    expect_dependent(verify_view([](const TwoLoads& jobs) {
                         return [jobs, owner = std::this_thread::get_id()]() -> Times {
                             if (owner != std::this_thread::get_id()) std::abort();
                             return jobs.times;
                         };
                     }),
                     "crash when two threads");
}

TEST_CASE("An oracle that never ends is left alone") {
    const auto same = make_reduction<Stalling, Stalling>(
        "same", [](const Stalling& jobs) -> Reduced<Stalling, Stalling> {
            return {jobs, Affine{}, same_solution};
        });
    const Report report = verify(same, Stalling{{std::vector<Value>(200, 1)}});
    CHECK_FALSE(report.counterexample);
    CHECK(report.solved_exactly == 0);
}

TEST_CASE("A question about a knapsack can be pasted") {
    const auto never = make_solver<Within<Knapsack>>("never", [](const auto&, const auto&) {
        return Outcome<Within<Knapsack>>{.complete = true};
    });
    const Report report = verify(never);
    REQUIRE(report.counterexample);
    CHECK(report.counterexample->code.starts_with("const auto instance = Within{Knapsack{"));
}

TEST_CASE("A child process sends bytes, and its fate is known") {
    const auto fate_of = [](const std::function<void(const ChildProcess::Send&)>& work,
                            const std::string& sent) {
        ChildProcess child{work, 60};
        std::string bytes;
        while (child.fate() == ChildProcess::Fate::running) child.receive(bytes, 100);
        CHECK(bytes == sent);
        return child.fate();
    };
    const std::string long_text(300'000, 'x');
    CHECK(fate_of([&](const auto& send) { send(long_text); }, long_text) ==
          ChildProcess::Fate::finished);
    CHECK(fate_of([](const auto&) { std::abort(); }, "") == ChildProcess::Fate::crashed);
}
