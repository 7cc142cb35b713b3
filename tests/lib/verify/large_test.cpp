// Faults that need size, a target too large to list, or more than one seed.

#include <algorithm>
#include <functional>
#include <random>
#include <set>

#include "reductio/core/randomized.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "support/catch.hpp"
#include "support/scripted.hpp"
#include "support/toy_problems.hpp"

using namespace toy;

namespace {

template <class S, class T = S>
struct Made {
    using Source = S;
    using Target = T;
    static constexpr std::string_view name = "made";

    std::function<Reduced<S, T>(const S&, std::uint64_t seed)> build;

    [[nodiscard]] Reduced<S, T> apply(const S& source, const Control& control) const {
        return build(source, control.seed);
    }
};

template <class Step>
Counterexample caught(const Step& step, const VerifyOptions& options = {.instances = 100}) {
    const Report report = verify(step, options);
    INFO(report);
    REQUIRE(report.counterexample);
    return *report.counterexample;
}

/// A user's target with no `find_optimum`: `Cover`'s numbers, and idle bits that hide its optimum.
struct Haystack {
    using Solution = std::vector<bool>;
    static constexpr std::string_view name = "haystack";
    static constexpr Sense sense = Sense::minimize;

    std::vector<Value> numbers;
    std::size_t idle;
    /// What the solution with every idle bit set gains, and what any with the first bit set pays.
    Value needle = 0;
    Value toll = 0;

    [[nodiscard]] Value evaluate(const Solution& x) const {
        const bool all = std::all_of(x.begin() + std::ssize(numbers), x.end(), std::identity{});
        return -chosen_sum(numbers, x) - (all && !x[0] && x[1] ? needle : 0) + (x[0] ? toll : 0);
    }
    [[nodiscard]] auto solutions() const { return subsets(numbers.size() + idle); }
};

/// Take every number.
struct Harvest {
    using Solution = std::vector<bool>;
    static constexpr std::string_view name = "harvest";
    static constexpr Sense sense = Sense::maximize;

    std::vector<Value> numbers;

    [[nodiscard]] Value evaluate(const Solution& x) const { return chosen_sum(numbers, x); }
    [[nodiscard]] auto solutions() const { return subsets(numbers.size()); }
    [[nodiscard]] std::string to_cpp() const { return cpp_text("Harvest", numbers); }
    static Harvest generate(Generator& g) {
        return {g.list(2, 5, [&] { return g.number(1, 99); })};
    }
};

struct Bury {
    using Source = Harvest;
    using Target = Haystack;
    static constexpr std::string_view name = "bury";

    std::size_t idle = 11;
    Value needle = 0;
    Value toll = 0;

    [[nodiscard]] std::string to_cpp() const { return cpp_text("Bury", idle, needle, toll); }

    [[nodiscard]] Reduced<Harvest, Haystack> apply(const Harvest& source) const {
        const auto lift = [count = std::ssize(source.numbers)](const std::vector<bool>& x) {
            return std::vector<bool>(x.begin(), x.begin() + count);
        };
        return {{source.numbers, idle, needle, toll}, Affine{.lifted = Fit::no_worse}, lift};
    }
};

Made<Sm2> scatter(double ratio) {
    return {[ratio](const Sm2& shop, std::uint64_t seed) {
        return Reduced<Sm2, Sm2>{shop, Randomized{ratio}, [seed](Assignment machines) {
                                     std::minstd_rand coin(seed % 1'000'000'007);
                                     for (int& machine : machines) machine ^= coin() > 1U << 30;
                                     return machines;
                                 }};
    }};
}

}  // namespace

TEST_CASE("A fault past a boundary is caught, and shrunk to that boundary") {
    for (const std::size_t most : {8, 64, 256}) {
        const Made<MaxCut> forgetful{[most](const MaxCut& graph, std::uint64_t) {
            return Reduced<MaxCut, MaxCut>{graph, Affine{}, [most](Assignment sides) {
                                               if (sides.size() > most) sides[most] = 0;
                                               return sides;
                                           }};
        }};
        const Counterexample failure = caught(forgetful, {.instances = 20, .effort = 0.1});
        CHECK(failure.instance.shape().items == most + 1);
        CHECK(failure.instance.shape().groups == 1);
    }
}

TEST_CASE("Sizes stop at the largest that was asked for, and the report names it") {
    const Made<MaxCut> copy{[](const MaxCut& graph, std::uint64_t) {
        return Reduced<MaxCut, MaxCut>{graph, Affine{}, same_solution, same_solution};
    }};
    const VerifyOptions options{.instances = 20, .largest = 70, .effort = 0.05, .strict = true};
    const Report report = verify(copy, options);
    CHECK_THAT(report, Passes());
    CHECK(report.largest.at(Claim::lifted_value) == 70);
    CHECK(report.largest.at(Claim::optimality) > 12);
    CHECK(to_string(report) == to_string(verify(copy, options)));
    CHECK_THROWS_AS(verify(copy, {.largest = -1}), InvalidArgument);
}

TEST_CASE("A sound reduction that is exponential in the width still passes") {
    const Made<Sm2> copies{[](const Sm2& shop, std::uint64_t) {
        const Scenarios& all = shop.scenarios();
        REQUIRE(all.rows().widest() < 24);
        Rows rows = all.rows();
        std::vector<Value> weights = all.weights();
        for (int copy = 1 << all.rows().widest(); copy > 0; --copy) {
            rows.push_back({static_cast<int>(all.job_count())});
            weights.push_back(1);
        }
        std::vector<Value> times = all.times();
        times.push_back(0);
        return Reduced<Sm2, Sm2>{
            Sm2{Scenarios{times, rows, weights}}, Affine{},
            [](const Assignment& x) { return Assignment(x.begin(), x.end() - 1); }};
    }};
    const Report report = verify(copies, {.instances = 20, .largest = 65, .effort = 0.05});
    CHECK_THAT(report, Passes());
    CHECK(report.largest.at(Claim::lifted_value) == 65);
}

TEST_CASE("One good solution refutes a kappa where no optimum is known") {
    const auto shifted = [](double kappa) {
        return Made<Sm2>{[kappa](const Sm2& shop, std::uint64_t) {
            // One more scenario adds the time of one more job to every value.
            const Scenarios& all = shop.scenarios();
            std::vector<Value> times = all.times();
            times.push_back(all.weighted_total());
            Rows rows = all.rows();
            rows.push_back({static_cast<int>(all.job_count())});
            return Reduced<Sm2, Sm2>{
                Sm2{Scenarios{times, rows}}, Affine{.offset = -times.back(), .kappa = kappa},
                [](const Assignment& x) { return Assignment(x.begin(), x.end() - 1); }};
        }};
    };
    Rows pairs;
    for (int job = 0; job < 100; job += 2) pairs.push_back({job, job + 1});
    const Sm2 shop{Scenarios{std::vector<Value>(100, 1), pairs}};
    CHECK_FALSE(verify(shifted(2), shop).counterexample);
    const Report report = verify(shifted(1.7), shop);
    REQUIRE(report.counterexample);
    CHECK(report.counterexample->claim == Claim::ratio);
}

TEST_CASE("The optimum of a user's target is found though the target is too large to list") {
    CHECK_THAT(verify(Bury{}, {.instances = 50, .effort = 0.2}), Passes());
    CHECK(caught(Bury{.toll = 1000}).claim == Claim::optimality);
    const Counterexample needle = caught(Bury{.needle = 1});
    CHECK(needle.claim == Claim::lifted_value);
    CHECK_THAT(needle.code, mentions("verify(Bury{11, 1, 0}, instance"));
    CHECK(verify(Bury{.needle = 1}, needle.instance.as<Harvest>()).counterexample);
}

TEST_CASE("A claim that could not be tested is no pass, and the report says what would help") {
    const Report report = verify(Bury{.idle = 60}, Harvest{{1, 2}});
    CHECK_FALSE(report.passed());
    CHECK_FALSE(report.counterexample);
    CHECK(report.inconclusive ==
          "the claim of optimality could not be tested; give haystack a find_optimum()");
    CHECK_THAT(verify(Bury{}, Harvest{{1, 2}}), Passes());
    CHECK_THAT(verify(SubsetSumToCover{}, SubsetSum{{2, 4}, 7}), Passes());
}

TEST_CASE("Claims that were tested on trivial instances only draw warnings, which can be strict") {
    const Made<Harvest, Haystack> steep{[](const Harvest& source, std::uint64_t) {
        return Bury{.idle = source.numbers.size() > 2 ? 60U : 1U}.apply(source);
    }};
    const Report report = verify(steep, {.instances = 50});
    CHECK_THAT(report, Passes());
    CHECK(report.largest.at(Claim::optimality) == 2);
    CHECK_THAT(to_string(report),
               mentions("warning: the claim of optimality was tested on no more than 2 items; "
                        "give haystack a find_optimum()") &&
                   mentions("warning: no instance had more than 5 items; let generate()"));
    CHECK_FALSE(verify(steep, {.instances = 50, .strict = true}).passed());
}

TEST_CASE("Each instance gets a seed of its own, and the code to repeat a failure has it") {
    const Made<MaxCut> moody{[](const MaxCut& graph, std::uint64_t seed) {
        return Reduced<MaxCut, MaxCut>{graph, Affine{.offset = seed % 100 == 77 ? 1 : 0},
                                       same_solution};
    }};
    CHECK_THAT(caught(moody, {}).code, mentions("77U}"));
}

TEST_CASE("A reduction's ratio in expectation is judged over seeds") {
    CHECK_THAT(verify(scatter(1.5), {.instances = 100, .largest = 0}), Passes());
    const Counterexample failure = caught(scatter(1.35), {.effort = 0.05});
    CHECK(failure.claim == Claim::ratio);
    CHECK_THAT(failure.evidence, mentions("in expectation"));
}

TEST_CASE("A solver's bound is tested on large instances too") {
    const Scripted<MaxCut> tiring{[](const MaxCut& graph, const auto&) {
        return Outcome<MaxCut>{Assignment(graph.vertex_count()),
                               graph.vertex_count() > 40 ? 0 : max_total};
    }};
    CHECK(caught(tiring).instance.shape().items == 41);
}

namespace {

/// Holds the ready-made draws, and throws if one breaks its promise.
struct Drawn : Harvest {
    static Drawn generate(Generator& g) {
        const int items = g.items(0, 4);
        std::set<std::pair<int, int>> pairs;
        for (const Edge& edge : g.graph(items, 3, -5, 5)) {
            REQUIRE((edge.u != edge.v && std::max(edge.u, edge.v) < items));
            REQUIRE((pairs.insert(std::minmax(edge.u, edge.v)).second && edge.weight >= -5));
        }
        for (const Rows sets = g.sets(items, 2, 1, 3); const auto set : sets) {
            REQUIRE(std::set(set.begin(), set.end()).size() == set.size());
            REQUIRE((set.size() <= 3 && set.empty() == (items == 0)));
        }
        const Rows clauses = g.clauses(items, 2);
        REQUIRE(std::ranges::all_of(clauses.entries(), [&](int literal) {
            return literal != 0 && std::abs(literal) <= items;
        }));
        widest = std::max(widest, clauses.widest());
        most_edges = std::max(most_edges, pairs.size());
        return {{std::vector<Value>(items, 1)}};
    }

    static inline std::size_t widest = 0;
    static inline std::size_t most_edges = 0;
};

}  // namespace

TEST_CASE("The ready-made draws keep their limits, and grow wide and dense") {
    const Made<Drawn> copy{[](const Drawn& source, std::uint64_t) {
        return Reduced<Drawn, Drawn>{source, Affine{}, same_solution};
    }};
    CHECK_THAT(verify(copy, {.instances = 1, .largest = 33, .effort = 0}), Passes());
    CHECK(Drawn::widest >= 32);
    CHECK(Drawn::most_edges >= 100);
}
