#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "reductio/max_cut/goemans_williamson.hpp"
#include "reductio/reductions/sat/max_nae_sat_to_max_cut.hpp"
#include "reductio/reductions/sm2_to_max_cut.hpp"
#include "reductio/reductions/sm2_to_max_nae_sat.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/sat/conditional_expectations.hpp"
#include "reductio/sat/internal/triangle_sdp.hpp"
#include "reductio/sat/nae3_sdp.hpp"
#include "reductio/scheduling/derandomized.hpp"
#include "reductio/scheduling/internal/derandomize.hpp"
#include "reductio/scheduling/random_assignment.hpp"
#include "support/catch.hpp"
#include "support/paper_instances.hpp"

using namespace reductio;
using namespace reductio::testing;

namespace {

double quotient(Value a, Value b) { return static_cast<double>(a) / static_cast<double>(b); }

template <class P>
Value optimum_of(const P& instance) {
    return solve(instance, BruteForce<P>{}).value;
}

/// The mean value over all assignments.
template <class P>
double mean_of(const P& instance) {
    Assignment machines(instance.scenarios().job_count());
    Value sum = 0;
    for (Value count = 1;; ++count) {
        sum += instance.evaluate(machines);
        auto digit = machines.begin();
        while (digit != machines.end() && ++*digit == instance.machines()) *digit++ = 0;
        if (digit == machines.end()) return quotient(sum, count);
    }
}

/// Each even job is paired with each odd one but its own neighbour. The optimum splits every pair.
/// Fixing the jobs in turn meets a tie between each two neighbours, and splits about half.
Sm2 crown(int couples) {
    Rows pairs;
    for (int i = 0; i < couples; ++i) {
        for (int j = 0; j < couples; ++j) {
            if (i != j) pairs.push_back({2 * i, (2 * j) + 1});
        }
    }
    return Sm2{Scenarios{std::vector<Value>(2 * couples, 1), pairs}};
}

Sm2 random_sm2(int jobs, int scenarios, int largest, Value longest, Rng& rng) {
    return Sm2{Scenarios{random_values(jobs, longest, rng),
                         random_sets(jobs, scenarios, 1, largest, rng),
                         random_values(scenarios, 3, rng)}};
}

}  // namespace

TEST_CASE("Corollary 2 is tight on one pair") {
    const Sm2 pair{Scenarios{{1, 1}, {{0, 1}}}};
    CHECK(solve(pair, RandomAssignment<Sm2>{}).guarantee == Guarantee{1.5, true});
    Value sum = 0;
    for (std::uint64_t seed = 0; seed < 4000; ++seed) {
        sum += solve(pair, RandomAssignment<Sm2>{}, {.threads = 1, .seed = seed}).value;
    }
    CHECK(quotient(sum, 4000) == Approx(1.5).margin(0.025));
}

TEST_CASE("Theorem 7 holds for the exact mean") {
    Rng rng{1};
    for (const int machines : {1, 2, 3, 4}) {
        const double promise =
            machines - ((machines - 1) * std::tgamma(machines + 1) / std::pow(machines, machines));
        for (int jobs = 1; jobs <= 6; ++jobs) {
            for (const Value longest : {1, 9}) {
                const Sm one{
                    {random_values(jobs, longest, rng), random_sets(jobs, 1, jobs, jobs, rng)},
                    machines};
                CHECK(solve(one, RandomAssignment<Sm>{}).guarantee.value().ratio ==
                      Approx(promise));
                CHECK(mean_of(one) <= promise * static_cast<double>(optimum_of(one)));
            }
        }
    }
}

TEST_CASE("Theorem 8: a loss of g becomes 2^(r - 2) g, and its kappa is nearly tight") {
    for (int r = 3; r <= 9; ++r) {
        // Two long jobs among idle ones: half of all splits are as bad as can be.
        std::vector<Value> times{1, 1};
        times.resize(r);
        Rng rng{2};
        const Sm2 instance{Scenarios{times, random_sets(r, 1, r, r, rng)}};
        const auto reduced = reduce(instance, Sm2ToMaxNaeSat{});
        CHECK(reduced.law().ratio({0.999})->ratio == Approx(1 + (std::exp2(r - 2) * 0.001)));

        const Assignment together(r);
        const double reached = quotient(reduced.target().evaluate(reduced.embed(together)),
                                        optimum_of(reduced.target()));
        CHECK(reduced.law().ratio({reached})->ratio ==
              Approx(quotient(instance.evaluate(together), optimum_of(instance))));
    }
}

TEST_CASE("Theorem 8 keeps the optimum up to nine jobs a scenario, and refuses sixty") {
    Rng rng{3};
    for (int r = 1; r <= 9; ++r) {
        const Sm2 instance = random_sm2(9, 4, r, 50, rng);
        const auto reduced = reduce(instance, Sm2ToMaxNaeSat{});
        for (int round = 0; round < 20; ++round) {
            Assignment truth(reduced.target().formula().variable_count());
            for (int& value : truth) value = rng.below(2);
            CHECK(instance.evaluate(reduced.lift(truth)) ==
                  reduced.law().value(reduced.target().evaluate(truth)));
        }
    }
    for (const int r : {60, 2000}) {
        const Sm2 wide{Scenarios{std::vector<Value>(r, 1), random_sets(r, 1, r, r, rng)}};
        CHECK_THROWS_WITH(reduce(wide, Sm2ToMaxNaeSat{}), mentions(r == 60 ? "60 jobs" : "2^1"));
    }
}

TEST_CASE("conditional expectations are tight at every clause length") {
    for (int r = 2; r <= 7; ++r) {
        // While variables 1 and 2 agree, every sign pattern of the others has its clause.
        Rows clauses;
        for (int signs = 0; signs < 1 << (r - 1); ++signs) {
            std::vector<int> clause{signs % 2 == 0 ? 1 : 2};
            for (int i = 0; i < r - 1; ++i)
                clause.push_back((signs >> i & 1) == 0 ? i + 3 : -i - 3);
            clauses.push_back(clause);
        }
        const MaxNaeSat instance{Formula{static_cast<std::size_t>(r + 1), clauses}};
        const auto answer = solve(instance, ConditionalExpectations{});
        CHECK(answer.guarantee == Guarantee{1 - std::exp2(1 - r)});
        CHECK(quotient(answer.value, optimum_of(instance)) == answer.guarantee.value().ratio);
    }
}

TEST_CASE("conditional expectations see a clause that is violated once in 2^99") {
    Rng rng{4};
    const MaxNaeSat one{
        Formula{100, internal::positive_clauses(random_sets(100, 1, 100, 100, rng))}};
    const auto answer = solve(one, ConditionalExpectations{});
    CHECK(answer.solution[0] != answer.solution[1]);
    CHECK(answer.guarantee.value().ratio < 1);
}

TEST_CASE("Corollary 3, r = 4: a deterministic 3/2, nearly tight on a crown") {
    const auto chain = Sm2ToMaxNaeSat{} | ConditionalExpectations{};
    const Sm2 instance = crown(40);
    const auto answer = solve(instance, chain);
    CHECK(answer.guarantee == Guarantee{1.5});
    CHECK(quotient(answer.value, 40 * 39) == Approx(1.49).margin(0.01));
    Rng rng{5};
    for (int r = 4; r <= 8; ++r) {
        CHECK(solve(random_sm2(30, 40, r, 50, rng), chain).guarantee == Guarantee{1.5});
    }
}

TEST_CASE("the rounding keeps 0.9089 of a clause, and little more of the worst") {
    const MaxNaeSat clause{Formula{3, {{1, 2, 3}}}};
    Rng rng{6};
    // Three unit vectors of which the first has product `a` with the others, and those two have
    // `b`.
    const auto kept = [&](float a, float b) {
        std::vector<float> vectors(24);
        const float apart = std::sqrt((1 - b) / 2);
        vectors[0] = 1;
        vectors[8] = vectors[16] = a;
        vectors[9] = vectors[17] = std::sqrt(1 - (a * a) - (apart * apart));
        vectors[10] = apart;
        vectors[18] = -apart;
        constexpr int rounds = 200'000;
        Value satisfied = 0;
        for (int round = 0; round < rounds; ++round) {
            satisfied +=
                clause.evaluate(internal::round_vectors(vectors, 8, internal::best_slope, rng));
        }
        return quotient(satisfied, rounds) / ((3 - a - a - b) / 4);
    };
    // The sampling error is 0.0007. Hyperplanes would keep 0.879 in the second case.
    CHECK(kept(-1.0F / 3, -1.0F / 3) == Approx(0.9089).margin(0.003));
    CHECK(kept(-0.74F, 1) == Approx(0.9089).margin(0.003));
    CHECK(kept(-0.5F, 0) > 0.9089);
    CHECK(kept(0.3F, 0.3F) > 0.9089);
}

TEST_CASE("nae3-sdp proves the value of the SDP with triangle inequalities") {
    // The ten triples of five variables are worth 15/16 each, at products of -1/4. A clause by
    // itself is worth 1 with the inequalities, and 9/8 without.
    Rows clauses{{6, 7, 8}};
    for (int c = 3; c <= 5; ++c) {
        for (int b = 2; b < c; ++b) {
            for (int a = 1; a < b; ++a) clauses.push_back({a, b, c});
        }
    }
    const MaxNaeSat instance{Formula{8, clauses}, std::vector<Value>(11, 1000)};
    const auto answer = solve(instance, Nae3Sdp{});
    CHECK(answer.value == 10'000);
    CHECK(answer.bound >= 10'375);
    CHECK(answer.bound <= 10'390);
    CHECK(answer.guarantee == Guarantee{0.90871});
    CHECK(solve(instance, MaxNaeSatToMaxCut{} | GoemansWilliamson{}).bound >= 10'500);
}

TEST_CASE("nae3-sdp bounds and approaches the optimum of larger formulas") {
    Rng rng{7};
    for (const int shortest : {2, 3, 3}) {
        const MaxNaeSat instance{random_formula(14, 120, shortest, 3, rng),
                                 random_values(120, 99, rng)};
        const auto answer = solve(instance, Nae3Sdp{});
        CHECK(answer.bound >= optimum_of(instance));
        CHECK(answer.guarantee == Guarantee{shortest == 2 ? 0.87856 : 0.90871});
    }
    const MaxNaeSat large{random_formula(300, 3000, 3, 3, rng)};
    const auto answer = solve(large, Nae3Sdp{});
    CHECK(answer.guarantee == Guarantee{0.90871});
    CHECK(answer.bound < 2850);
    CHECK(answer.solution == solve(large, Nae3Sdp{}, {.threads = 3}).solution);
}

TEST_CASE("Corollaries 3 and 4: 1.18258 and 1.12144 come out of the laws") {
    Rng rng{8};
    const Sm2 instance = random_sm2(60, 400, 3, 100, rng);
    const auto by_clauses = solve(instance, Sm2ToMaxNaeSat{} | Nae3Sdp{});
    const auto by_cuts = solve(instance, Sm2ToMaxCut{} | GoemansWilliamson{});
    CHECK(by_clauses.guarantee.value().ratio == Approx(1.18258).epsilon(1e-9));
    CHECK(by_cuts.guarantee.value().ratio == Approx(1.12144).epsilon(1e-9));
    CHECK(by_clauses.bound <= by_cuts.value);
    CHECK(by_cuts.bound <= by_clauses.value);
}

TEST_CASE("Theorem 9's kappa is tight on pairs that can all be split") {
    const Sm2 instance = crown(6);
    const auto reduced = reduce(instance, Sm2ToMaxCut{});
    Assignment sides{0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1};
    const double reached = quotient(reduced.target().evaluate(sides), optimum_of(reduced.target()));
    CHECK(reduced.law().ratio({reached})->ratio ==
          Approx(quotient(instance.evaluate(sides), optimum_of(instance))));
}

TEST_CASE("derandomized is within 3/2 by opposite pairs, and below the mean by subset sums") {
    Rng rng{9};
    for (int round = 0; round < 200; ++round) {
        const Sm2 instance = random_sm2(8, 1 + rng.below(6), 8, round % 2 == 0 ? 3 : 300, rng);
        const auto answer = solve(instance, Derandomized{});
        const Value paired =
            instance.evaluate(internal::follow_opposite_pairs(instance.scenarios()));
        CHECK(2 * paired <= 3 * answer.bound.value());
        CHECK(answer.value <= paired);
        CHECK(static_cast<double>(answer.value) <= mean_of(instance));
    }
}

TEST_CASE("derandomized is nearly tight on a crown, and takes any size and time") {
    const auto answer = solve(crown(40), Derandomized{});
    CHECK(answer.guarantee == Guarantee{1.5});
    CHECK(quotient(answer.value, 40 * 39) == Approx(1.49).margin(0.01));

    Rng rng{10};
    const auto wide = solve(random_sm2(400, 30, 300, Value{1} << 45, rng), Derandomized{});
    CHECK(wide.guarantee == Guarantee{1.5});
    CHECK(quotient(wide.value, wide.bound.value()) < 1.03);
}
