// A job shop as a problem of the user's own: its model, its file and its chart. With arguments it
// is the whole command: example_job_shop solve job-shop FILE --exact --report shop.html

#include <algorithm>
#include <cassert>
#include <iostream>
#include <numeric>
#include <reductio/command/command.hpp>
#include <reductio/integer_program/model.hpp>
#include <reductio/io/description.hpp>
#include <reductio/reductio.hpp>

using namespace reductio;

namespace {

struct JobShop {
    /// When each operation starts.
    using Solution = std::vector<Value>;
    static constexpr std::string_view name = "job-shop";
    static constexpr Sense sense = Sense::minimize;

    std::vector<Value> times;
    /// The operations of each job, in their order, and those of each machine.
    Rows jobs;
    Rows machines;

    [[nodiscard]] Value horizon() const { return std::reduce(times.begin(), times.end()); }

    [[nodiscard]] Value evaluate(const Solution& start) const {
        Value end = 0;
        for (std::size_t i = 0; i < times.size(); ++i) end = std::max(end, start.at(i) + times[i]);
        return end;
    }

    [[nodiscard]] bool feasible(const Solution& start) const {
        const auto before = [&](int a, int b) { return start.at(a) + times[a] <= start.at(b); };
        bool fine =
            std::ranges::all_of(start, [&](Value time) { return time >= 0 && time <= horizon(); });
        for (const auto job : jobs)
            fine = fine && std::ranges::adjacent_find(job, std::not_fn(before)) == job.end();
        for (const auto on : machines) {
            for (const int a : on)
                fine = fine && std::ranges::all_of(on, [&](int b) {
                           return a == b || before(a, b) || before(b, a);
                       });
        }
        return fine;
    }

    [[nodiscard]] Space<Solution> solutions() const {
        return {std::vector<Value>(times.size(), horizon() + 1), [](std::span<const Value> digits) {
                    return Solution(digits.begin(), digits.end());
                }};
    }

    static AnyDescription describe();
};

const auto to_program = make_reduction<JobShop, IntegerProgram>(
    "job-shop-to-program", [](const JobShop& shop) -> Reduced<JobShop, IntegerProgram> {
        Model model;
        const Model::List time = shop.times;
        const auto start = model.integers("start", time.size(), 0, shop.horizon());
        for (const auto job : shop.jobs) {
            for (std::size_t k = 1; k < job.size(); ++k)
                model.require(start[job[k - 1]] + time[job[k - 1]] <= start[job[k]], "route");
        }
        for (const auto on : shop.machines) model.no_overlap(start.pick(on), time.pick(on));
        model.minimize(model.maximum(start + time));
        return model.reduced(start);
    });

/// The OR-Library's form: the numbers of jobs and machines, then a line for each job with the
/// machine and the time of each operation.
Document<JobShop> read_shop(Reader& file) {
    TextRows rows = file.rows(' ');
    do {
        if (!rows.next()) file.fail(0, "there is no job");
    } while (rows.text(0).starts_with('#'));
    std::vector<std::vector<int>> on(rows.whole(1, 1, 10'000));
    JobShop shop;
    Names names;
    while (rows.next()) {
        std::vector<int> job;
        for (std::size_t cell = 0; cell < rows.size(); cell += 2) {
            job.push_back(static_cast<int>(shop.times.size()));
            on[rows.whole(cell, 0, std::ssize(on) - 1)].push_back(job.back());
            shop.times.push_back(rows.whole(cell + 1, 0, 1'000'000'000));
            names.push_back('J' + std::to_string(shop.jobs.size() + 1) + '.' +
                            std::to_string(job.size()));
        }
        shop.jobs.push_back(job);
    }
    for (const auto& operations : on) shop.machines.push_back(operations);
    return {std::move(shop), std::move(names)};
}

Facts chart(const Document<JobShop>& document, const JobShop::Solution& start) {
    const JobShop& shop = document.instance;
    const Rows job_of = shop.jobs.transposed(start.size());
    Facts::Gantt gantt{"The schedule", "Each job has its colour."};
    for (const auto on : shop.machines) {
        for (const int i : on)
            gantt.blocks.push_back({gantt.lanes.size(), start[i], start[i] + shop.times[i],
                                    document.items[i], job_of[i][0]});
        gantt.lanes.push_back("Machine " + std::to_string(gantt.lanes.size()));
    }
    return {.gantts = {gantt}};
}

AnyDescription JobShop::describe() {
    return Description<JobShop>{}
        .words({.item = "operation", .choice = "start", .shown = Shown::start, .value = "Makespan"})
        .reads({"shop"}, read_shop)
        .facts(chart);
}

}  // namespace

int main(int argc, char** argv) try {
    Catalog catalog = standard_catalog();
    catalog.add(to_program);
    if (argc > 1) return run_command(catalog, argc, argv);

    const JobShop shop{{1, 2, 2, 1}, {{0, 1}, {2, 3}}, {{0, 3}, {1, 2}}};
    assert(verify(to_program, shop).passed());
    const auto answer = solve(shop, catalog);
    assert(answer.status == Status::optimal && answer.value == 4);
    std::cout << "a makespan of " << *answer.value << '\n';
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
