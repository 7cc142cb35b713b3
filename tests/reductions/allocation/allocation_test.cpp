#include "reductio/allocation/allocation.hpp"

#include <algorithm>
#include <numeric>

#include "reductio/allocation/branch_and_bound.hpp"
#include "reductio/allocation/dealing.hpp"
#include "reductio/allocation/internal/floors.hpp"
#include "reductio/allocation/internal/moves.hpp"
#include "reductio/allocation/local_search.hpp"
#include "reductio/reductions/allocation/allocation_to_scheduling.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/solve.hpp"
#include "reductio/search/rng.hpp"
#include "reductio/solvers/allocation_bound.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

Allocation::Data orders(Rng& rng, int jobs, int machines, int scenarios, Combine objective) {
    Allocation::Data data{
        .jobs = static_cast<std::size_t>(jobs), .machines = machines, .objective = objective};
    for (int scenario = 0; scenario < scenarios; ++scenario) {
        std::vector<int> row(1 + rng.below(5));
        for (int& job : row) {
            job = rng.below(jobs);
            data.work.push_back(1 + rng.below(20));
        }
        data.scenarios.push_back(row);
    }
    return data;
}

/// Seven jobs under rules that often bind, and at times conflict.
Allocation with_rules(Rng& rng) {
    const int machines = 2 + rng.below(2);
    Allocation::Data data =
        orders(rng, 7, machines, 9, rng.chance(0.5) ? Combine::sum : Combine::worst);
    for (std::size_t job = 0; job < data.jobs; ++job) {
        data.sizes.push_back(1 + rng.below(3));
        data.start.push_back(rng.chance(0.15) ? -1 - rng.below(2) : rng.below(machines));
        std::vector<int> pins(rng.chance(0.2) ? 1 + rng.below(2) : 0);
        for (int& machine : pins) machine = rng.below(machines);
        data.pins.push_back(pins);
    }
    const Value share = std::reduce(data.sizes.begin(), data.sizes.end()) / machines;
    for (int machine = 0; machine < machines; ++machine)
        data.capacities.push_back(share + rng.below(4));
    if (rng.chance(0.3)) data.pins = {};
    if (rng.chance(0.5)) data.max_moves = rng.below(4);
    return Allocation{data};
}

/// The same with speeds, groups, a tail or overtime.
Allocation with_further_rules(Rng& rng) {
    Allocation::Data data = with_rules(rng).data();
    for (Value& capacity : data.capacities) capacity += 2;
    for (Value& weight : data.weights) weight = 1 + rng.below(3);
    if (rng.chance(0.6)) {
        for (int machine = 0; machine < data.machines; ++machine)
            data.paces.push_back(1 + rng.below(4));
    }
    for (Rows* groups : {&data.apart, &data.together}) {
        for (int left = rng.below(3); left > 0; --left)
            groups->push_back({rng.below(7), rng.below(7)});
    }
    if (rng.chance(0.5)) data.objective = Combine::sum;
    if (data.objective == Combine::sum && rng.chance(0.4)) data.tail = 1 + rng.below(12);
    if (data.objective == Combine::sum && !data.tail && rng.chance(0.6))
        data.shift = 10 + rng.below(40);
    return Allocation{data};
}

std::string certificate_of(const Allocation::Data& data) {
    const auto answer = solve(Allocation{data}, LocalSearch<Allocation>{});
    REQUIRE(answer.status == Status::infeasible);
    REQUIRE(answer.certificate);
    return answer.certificate->kind;
}

}  // namespace

TEST_CASE("An allocation adds up repeated lines, and knows its rules") {
    const Allocation shop{{.jobs = 3,
                           .scenarios = {{2, 0, 2}, {1, 0}},
                           .work = {1, 5, 3, 2, 2},
                           .weights = {1, 10},
                           .capacities = {3, 2},
                           .sizes = {1, 1, 2},
                           .pins = {{}, {0}, {}},
                           .start = {0, Allocation::new_job, 0},
                           .max_moves = 1}};
    CHECK(shop.data().work == std::vector<Value>{5, 4, 2, 2});
    CHECK(shop.evaluate({0, 0, 1}) == 5 + 10 * 4);
    CHECK(shop.feasible({0, 0, 1}));
    CHECK(shop.feasible({1, 0, 0}));
    CHECK_FALSE(shop.feasible({0, 0, 0}));
    CHECK_FALSE(shop.feasible({0, 1, 0}));
    CHECK(shop.moves({1, 1, 1}) == 2);
    CHECK_THROWS_AS(shop.evaluate({0, 0, 2}), InvalidSolution);

    CHECK_THROWS_AS((Allocation{{.jobs = 1, .scenarios = {{1}}}}), InvalidInstance);
    CHECK_THROWS_AS((Allocation{{.jobs = 1, .capacities = {1}}}), InvalidInstance);
    CHECK_THROWS_AS((Allocation{{.jobs = 1, .max_moves = 1}}), InvalidInstance);
    CHECK_THROWS_AS((Allocation{{.jobs = 2, .sizes = {max_total, 1}}}), Overflow);
    CHECK_THROWS_AS((Allocation{{.jobs = 1, .scenarios = {{0, 0}}, .work = {max_total, 1}}}),
                    Overflow);
}

TEST_CASE("Each kind of conflict is named") {
    CHECK(certificate_of({.jobs = 5, .capacities = {2, 2}}) == "total-size");
    CHECK(certificate_of({.jobs = 1, .capacities = {2, 2}, .sizes = {3}}) == "large-job");
    CHECK(certificate_of({.jobs = 2, .capacities = {1, 9}, .pins = {{0}, {0}}}) == "pinned-jobs");
    CHECK(certificate_of(
              {.jobs = 3, .machines = 3, .capacities = {1, 1, 9}, .pins = {{0, 1}, {0}, {0, 1}}}) ==
          "pinned-jobs");
    CHECK(
        certificate_of({.jobs = 4, .capacities = {2, 2}, .start = {0, 0, 0, 0}, .max_moves = 1}) ==
        "too-few-moves");
    CHECK(certificate_of({.jobs = 3, .apart = {{0, 1, 2}}}) == "groups");
    CHECK(certificate_of({.jobs = 3, .apart = {{0, 2}}, .together = {{0, 1}, {1, 2}}}) == "groups");
    CHECK(certificate_of({.jobs = 2, .pins = {{0}, {1}}, .together = {{0, 1}}}) == "groups");
}

TEST_CASE("The search and the bounds agree with brute force under rules") {
    Rng rng{1};
    int feasible = 0;
    int optimal = 0;
    int conflicts = 0;
    for (int round = 0; round < 300; ++round) {
        const Allocation instance = with_rules(rng);
        INFO(instance.to_cpp());
        const auto best = solve(instance, BruteForce<Allocation>{}).value;
        const auto answer = solve(instance, LocalSearch<Allocation>{}, {.threads = 1});
        conflicts += answer.status == Status::infeasible ? 1 : 0;
        if (!best) continue;
        REQUIRE(answer.value);
        REQUIRE(answer.bound <= best);
        ++feasible;
        optimal += answer.value == best ? 1 : 0;
        if (instance.data().objective == Combine::sum)
            REQUIRE(solve(instance, AllocationBound{}).bound <= best);
    }
    CHECK(conflicts > 20);
    CHECK(feasible > 150);
    CHECK(optimal >= feasible - 5);
}

TEST_CASE("Capacities with no room to spare do not stop the search") {
    // Each scenario has one job of each hidden machine, so the hidden plan meets the bound.
    Rng rng{2};
    Allocation::Data data{.jobs = 60, .machines = 3, .capacities = {20, 20, 20}};
    for (int scenario = 0; scenario < 300; ++scenario) {
        data.scenarios.push_back({rng.below(20), 20 + rng.below(20), 40 + rng.below(20)});
        data.work.insert(data.work.end(), 3, 1 + rng.below(9));
    }
    for (const Combine objective : {Combine::sum, Combine::worst}) {
        data.objective = objective;
        data.pins = {};
        CHECK(solve(Allocation{data}, LocalSearch<Allocation>{}).status == Status::optimal);
        // One pin says where a whole hidden machine belongs.
        for (int machine = 0; machine < 3; ++machine) {
            std::vector<std::vector<int>> pins(60);
            pins[0] = {machine};
            data.pins = pins;
            CHECK(solve(Allocation{data}, LocalSearch<Allocation>{}).status == Status::optimal);
        }
    }
}

TEST_CASE("Orders of very unequal quantities are split as evenly as a hidden plan splits them") {
    // Each order has 48 units on each hidden machine, in lots of different sizes.
    const std::vector<std::vector<Value>> lots{{48},       {24, 24},       {36, 12},
                                               {32, 8, 8}, {24, 12, 6, 6}, {45, 2, 1}};
    Rng rng{4};
    Allocation::Data data{.jobs = 2000, .machines = 4};
    for (int order = 0; order < 50; ++order) {
        std::vector<int> jobs;
        for (int machine = 0; machine < 4; ++machine) {
            for (const Value lot : lots[rng.below(lots.size())]) {
                jobs.push_back((4 * rng.below(500)) + machine);
                data.work.push_back(lot);
            }
        }
        data.scenarios.push_back(jobs);
    }
    CHECK(solve(Allocation{data}, LocalSearch<Allocation>{}).value == 50 * 48);
}

TEST_CASE("The search gives one answer on any number of threads") {
    Rng rng{3};
    Allocation::Data data = orders(rng, 25, 3, 80, Combine::sum);
    data.capacities = {12, 8, 5};
    const Allocation instance{data};
    CHECK(solve(instance, LocalSearch<Allocation>{}, {.threads = 1}).solution ==
          solve(instance, LocalSearch<Allocation>{}, {.threads = 3}).solution);
}

TEST_CASE("The pair bound sees quantities, and the bound on moves sees their limit") {
    // A triangle of pairs leaves one of them together: at best that of the quantities 2 and 3.
    Allocation::Data data{
        .jobs = 3, .scenarios = {{0, 1}, {1, 2}, {0, 2}}, .work = {5, 7, 2, 3, 6, 9}};
    CHECK(solve(Allocation{data}, LocalSearch<Allocation>{}).bound == 7 + 3 + 9);
    const auto paired = solve(Allocation{data}, AllocationBound{}).bound;
    CHECK(paired > 19);
    CHECK(paired <= 21);
    data.start = {0, 0, 0};
    data.max_moves = 1;
    CHECK(solve(Allocation{data}, LocalSearch<Allocation>{}).bound == 21);
}

TEST_CASE("The paper's problems are exact without rules, and relaxations with them") {
    Allocation::Data data{.jobs = 3, .scenarios = {{0, 1, 2}, {1, 2}}, .work = {2, 1, 1, 1, 1}};
    CHECK(reduce(Allocation{data}, AllocationToSm{}).law().optimality);
    CHECK(AllocationToMm{}.refusal(Allocation{data}));
    data.capacities = {1, 2};
    CHECK_FALSE(reduce(Allocation{data}, AllocationToSm{}).law().optimality);
    data.work.back() = 4;
    CHECK(AllocationToSm{}.refusal(Allocation{data}));
    data.objective = Combine::worst;
    CHECK(AllocationToMm{}.refusal(Allocation{data}));
    CHECK(reduce(Allocation{data}, AllocationToVectorScheduling{}).target().evaluate({0, 1, 1}) ==
          5);
}

TEST_CASE("A work list leads from today to the plan, and tidying loses nothing") {
    Rng rng{4};
    Value spared = 0;
    for (int round = 0; round < 500; ++round) {
        const Allocation instance = round % 2 == 0 ? with_rules(rng) : with_further_rules(rng);
        const auto found = solve(instance, BruteForce<Allocation>{}).solution;
        if (!found) continue;
        INFO(instance.to_cpp());
        const Assignment plan = with_fewer_moves(instance, *found);
        REQUIRE(instance.feasible(plan));
        REQUIRE(instance.evaluate(plan) == instance.evaluate(*found));
        REQUIRE(instance.moves(plan) <= instance.moves(*found));
        spared += instance.moves(*found) - instance.moves(plan);

        Assignment state = internal::todays_plan(instance, plan);
        for (const AllocationMove& move : work_list(instance, plan)) {
            const Value before = instance.evaluate(state);
            for (std::size_t job = 0; job < plan.size() && move.from >= 0; ++job) {
                Assignment rival = state;
                rival[job] = plan[job];
                if (rival == state || instance.data().objective == Combine::worst ||
                    instance.data().tail)
                    continue;
                REQUIRE(before - instance.evaluate(rival) <= move.saving);
            }
            state[move.job] = move.to;
            REQUIRE(move.from == instance.data().start[move.job]);
            REQUIRE(move.saving == before - instance.evaluate(state));
        }
        REQUIRE(state == plan);
    }
    CHECK(spared > 20);
}

TEST_CASE("Speeds, groups, a tail and overtime mean what they say") {
    Allocation::Data data{.jobs = 3,
                          .scenarios = {{0, 1}, {1, 2}, {2}},
                          .work = {4, 2, 1, 3, 2},
                          .weights = {1, 2, 5},
                          .paces = {1, 3}};
    const Assignment plan{0, 1, 1};
    CHECK(Allocation{data}.makespans(plan) == std::vector<Value>{6, 12, 6});
    data.tail = 3;
    CHECK(Allocation{data}.evaluate(plan) == 12 + 12 + 6);
    data.tail = 100;
    CHECK(Allocation{data}.evaluate(plan) == 2 * 12 + 6 * 6);
    data.shift = 7;
    CHECK_THROWS_AS(Allocation{data}, InvalidInstance);
    data.tail.reset();
    CHECK(Allocation{data}.evaluate(plan) == 2 * 5);
    data.paces = {3, 3};
    CHECK(Allocation{data}.makespans(plan) == std::vector<Value>{12, 12, 6});
    data.apart = {{0, 1}};
    data.together = {{1, 2}};
    CHECK(Allocation{data}.feasible(plan));
    CHECK_FALSE(Allocation{data}.feasible({0, 0, 0}));
    CHECK_FALSE(Allocation{data}.feasible({0, 1, 0}));
    data.paces = {1, max_total};
    CHECK_THROWS_AS(Allocation{data}, Overflow);
}

TEST_CASE("Every solver agrees with brute force under the further rules") {
    Rng rng{5};
    int feasible = 0;
    int optimal = 0;
    for (int round = 0; round < 300; ++round) {
        const Allocation instance = with_further_rules(rng);
        INFO(instance.to_cpp());
        const auto best = solve(instance, BruteForce<Allocation>{});
        const auto exact = solve(instance, BranchAndBound<Allocation>{}, {.threads = 1});
        REQUIRE(exact.status == best.status);
        REQUIRE(exact.value == best.value);
        if (!best.value) continue;
        const auto answer = solve(instance, LocalSearch<Allocation>{}, {.threads = 1});
        REQUIRE(answer.bound <= best.value);
        ++feasible;
        optimal += answer.value == best.value ? 1 : 0;
        if (instance.data().objective == Combine::sum)
            REQUIRE(solve(instance, AllocationBound{}).bound <= best.value);
    }
    CHECK(feasible > 120);
    CHECK(optimal >= feasible - 5);
}

TEST_CASE("The floor of one small scenario is its optimum at any speeds") {
    Rng rng{6};
    for (int round = 0; round < 200; ++round) {
        Allocation::Data data = orders(rng, 6, 3, 1, Combine::sum);
        data.paces = {1 + rng.below(5), 1 + rng.below(5), 1 + rng.below(5)};
        const Allocation instance{data};
        REQUIRE(internal::allocation_floors(instance, {}).at(0) ==
                solve(instance, BruteForce<Allocation>{}).value);
    }
}

TEST_CASE("Jobs are dealt out in turn by name, around those that have a place") {
    Names names;
    for (const char* name : {"pear", "10", "Apple", "9", "fig"}) names.push_back(name);
    Allocation::Data data{.jobs = 5, .machines = 3};
    CHECK(deal_out(Allocation{data}, {}, names) == Assignment{1, 1, 2, 0, 0});
    CHECK(deal_out(Allocation{data}, {0, 0, -1, 1, -1}, names) == Assignment{0, 0, 2, 1, 1});
    data.pins = {{}, {}, {}, {}, {2}};
    data.together = {{0, 4}};
    data.apart = {{1, 2, 4}};
    data.capacities = {1, 2, 2};
    CHECK(Allocation{data}.feasible(deal_out(Allocation{data}, {}, names)));
    CHECK_THROWS_AS(deal_out(Allocation{data}, {0, 3, 0, 0, 0}), InvalidSolution);
}
