#include <cmath>

#include "reductio/reductions/scheduling/mm_to_vector_scheduling.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/vector_scheduling/internal/coarse_items.hpp"
#include "reductio/vector_scheduling/internal/list_scheduling.hpp"
#include "reductio/vector_scheduling/vector_potential.hpp"
#include "reductio/vector_scheduling/vector_ptas.hpp"
#include "support/catch.hpp"
#include "support/load_instances.hpp"

using namespace reductio;
using namespace reductio::testing;

namespace {

double ratio(Value value, Value optimum) {
    return static_cast<double>(value) / static_cast<double>(optimum);
}

/// Graham's instance, on which the longest-first rule gives `4m - 1` for an optimum of `3m`.
VectorScheduling graham(int machines, Value scale) {
    Vectors vectors{{machines * scale}};
    for (int time = machines; time < 2 * machines; ++time) {
        vectors.insert(vectors.end(), 2, {time * scale});
    }
    return {vectors, machines};
}

}  // namespace

TEST_CASE("Scenarios become sparse vectors") {
    Rng rng{1};
    const Mm shop{random_scenarios(rng, 100'000, 100'000, 3, 9), 4};
    const auto reduced = reduce(shop, MmToVectorScheduling{});
    CHECK(reduced.target().dimension_count() == 100'000);
    CHECK(reduced.target().amounts().size() == 300'000);
    const auto answer = solve(shop, MmToVectorScheduling{} | VectorPotential{});
    CHECK(answer.guarantee == Guarantee{4});
    CHECK(reduced.target().evaluate(answer.solution) == answer.value);
}

TEST_CASE("The scheme keeps its promise against brute force") {
    Rng rng{2};
    for (int round = 0; round < 150; ++round) {
        const VectorScheduling instance{random_vectors(rng, 8, 1 + round % 3, 1000), 2 + round % 2};
        const Value optimum = solve(instance, BruteForce<VectorScheduling>{}).value;
        for (const double epsilon : {0.3, 0.05, 0.001}) {
            const auto answer = solve(instance, VectorPtas{}, {.epsilon = epsilon});
            REQUIRE(answer.guarantee->ratio <= 1 + epsilon);
            REQUIRE(*answer.bound <= optimum);
            REQUIRE(ratio(answer.value, *answer.bound) <= 1 + epsilon);
        }
    }
}

TEST_CASE("The scheme's ratio is nearly tight on Graham's instance") {
    const VectorScheduling instance = graham(6, 1000);
    const Value optimum = 18'000;
    // The first schedule is 23 / 18 = 1.2778 of the optimum, so it passes at 0.28 and not at 0.27.
    CHECK(solve(instance, VectorPtas{}, {.epsilon = 0.28}).value == 23'000);
    for (const double epsilon : {0.27, 0.1, 0.01}) {
        const auto answer = solve(instance, VectorPtas{}, {.epsilon = epsilon});
        CHECK(ratio(answer.value, optimum) <= 1 + epsilon);
        CHECK(answer.bound == optimum);
    }
}

TEST_CASE("The scheme takes many machines and many small jobs") {
    // Equal volumes mislead list scheduling: it gives each machine jobs of one kind only.
    constexpr int machines = 40;
    Vectors vectors;
    for (int job = 0; job < machines * 500; ++job) {
        vectors.push_back(job % 2 == 0 ? std::vector<Value>{10, 1} : std::vector<Value>{1, 10});
    }
    const VectorScheduling instance{vectors, machines};
    const Value optimum = 250 * 11;
    REQUIRE(ratio(instance.evaluate(internal::list_schedule(instance)), optimum) > 1.8);
    const auto answer = solve(instance, VectorPtas{}, {.epsilon = 0.5});
    CHECK(answer.guarantee->ratio <= 1.5);
    CHECK(ratio(answer.value, optimum) <= 1.5);
}

TEST_CASE("Coarsening leaves a number of items that does not grow with the jobs") {
    Rng rng{3};
    for (const int jobs : {20'000, 200'000}) {
        const VectorScheduling instance{random_vectors(rng, jobs, 1, 100), 3};
        const Value ceiling = instance.totals().front() / 2;
        const auto items = internal::coarsen(instance, ceiling, ceiling / 10);
        CHECK(items.size() < 200);
        CHECK(items.capacity(ceiling) < 3000);
    }
}

TEST_CASE("The scheme takes a hundred jobs in two dimensions") {
    Rng rng{6};
    for (int round = 0; round < 10; ++round) {
        const VectorScheduling instance{random_vectors(rng, 100, 2, 30), 8 + 3 * round};
        const auto answer = solve(instance, VectorPtas{});
        REQUIRE(answer.guarantee->ratio <= 1.1);
        REQUIRE(ratio(answer.value, *answer.bound) <= 1.1);
    }
}

TEST_CASE("An epsilon too small to show in the ratio asks for the optimum") {
    // Longest first ends one above the optimum.
    const Value unit = Value{1} << 56;
    const Vectors jobs{{6 * unit + 3}, {6 * unit + 3}, {6 * unit + 2}, {6 * unit + 2}, {2}};
    const auto answer = solve(VectorScheduling{jobs, 2}, VectorPtas{}, {.epsilon = 1e-16});
    CHECK(answer.guarantee == Guarantee{});
    CHECK(answer.value == 12 * unit + 6);
}

TEST_CASE("The scheme uses the time that it is given, and promises nothing if that is too short") {
    Rng rng{4};
    const VectorScheduling hard = planted_vectors(rng, 30, 4, 8, 1'000'000);
    const auto answer =
        solve(hard, VectorPtas{}, {.time_limit = std::chrono::milliseconds{50}, .epsilon = 1e-4});
    CHECK(answer.guarantee.has_value() == (ratio(answer.value, *answer.bound) <= 1.0001));
}

TEST_CASE("The scheme refuses work that it cannot finish") {
    Rng rng{4};
    const VectorScheduling hard = planted_vectors(rng, 30, 4, 8, 1'000'000);
    const Control brief{.epsilon = 1e-4, .effort = Effort::quick};
    CHECK_THROWS_WITH(VectorPtas{}.run(hard, {brief}), mentions("states"));
    const Mm wide{random_scenarios(rng, 5000, 5000, 3, 9), 3};
    CHECK_THROWS_WITH(solve(wide, MmToVectorScheduling{} | VectorPtas{}), mentions("dimensions"));
}

TEST_CASE("The potential's ratio grows slower than the logarithm of the dimension") {
    CHECK(VectorPotential::ratio(10, 3) == 3);
    CHECK(VectorPotential::ratio(10, 200) <= 12);
    for (const double dimensions : {1e2, 1e4, 1e6, 1e9}) {
        const double log = std::log(dimensions);
        CHECK(VectorPotential::ratio(static_cast<std::size_t>(dimensions), 1'000'000) <=
              2 + 4 * log / std::log(log));
    }
}

TEST_CASE("The potential's ratio is tight against its bound where every set is a scenario") {
    // Any `m * (m - 1) + 1` jobs put `m` on some machine, and those are a scenario. Its bound is 1.
    for (const int machines : {2, 3, 4}) {
        const int jobs = machines * (machines - 1) + 1;
        Rows rows;
        for (unsigned set = 0; set < 1U << jobs; ++set) {
            std::vector<int> row;
            for (int job = 0; job < jobs; ++job) {
                if ((set >> job & 1) != 0) row.push_back(job);
            }
            if (std::cmp_equal(row.size(), machines)) rows.push_back(row);
        }
        const Mm shop{Scenarios{std::vector<Value>(jobs, 1), rows}, machines};
        const auto answer = solve(shop, MmToVectorScheduling{} | VectorPotential{});
        CHECK(answer.bound == 1);
        CHECK(answer.value == machines);
        CHECK(answer.guarantee->ratio == machines);
    }
}

TEST_CASE("The potential beats list scheduling where that loses a factor of the dimension") {
    constexpr int size = 40;
    Vectors vectors(size * size, std::vector<Value>(size));
    for (int job = 0; job < size * size; ++job) vectors[job][job % size] = 1;
    const VectorScheduling instance{vectors, size};
    REQUIRE(instance.evaluate(internal::list_schedule(instance)) == size);
    const auto answer = solve(instance, VectorPotential{});
    CHECK(answer.value == 1);
    CHECK(answer.guarantee->ratio < 13);
}

TEST_CASE("Emptying the overloaded machines adds their mean volume and one amount at most") {
    Rng rng{5};
    const VectorScheduling instance{random_vectors(rng, 400, 3, 10), 50};
    Assignment crowded(400);
    Value volume = 0;
    for (int job = 0; job < 400; ++job) {
        crowded[job] = job < 100 ? 0 : 1 + job % 49;
        const auto amounts = instance.amounts(job);
        if (job < 100) volume += std::reduce(amounts.begin(), amounts.end());
    }
    REQUIRE(instance.evaluate(crowded) > 400);
    CHECK(instance.evaluate(internal::spread_overloads(instance, crowded, 70)) <=
          70 + volume / 50 + 10);
}
