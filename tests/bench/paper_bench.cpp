// Times the paper's algorithms on one thread, and prints a Markdown table.

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

#include "../support/paper_instances.hpp"
#include "reductio/bottleneck/spanning_forest.hpp"
#include "reductio/files.hpp"
#include "reductio/reductions/scheduling/mm2_to_bottleneck_coloring.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/sat/nae3_sdp.hpp"
#include "reductio/scheduling/derandomized.hpp"
#include "reductio/scheduling/job_types.hpp"

namespace {

using namespace reductio;
using namespace reductio::testing;
namespace fs = std::filesystem;

constexpr const char* usage = R"(usage: paper_bench DATA [RUNS]

DATA holds baskets/groceries.csv and baskets/groceries_times.csv.
Each time is the least of RUNS runs (default: 3).
)";

class Table {
public:
    explicit Table(int runs) : runs_{runs} {
        std::cout << "| Solver | Instance | Value | Bound | Guarantee | Seconds | CPU seconds |\n"
                  << "|---|---|---|---|---|---|---|\n";
    }

    /// `instance()` is timed too, so that a row can include reading.
    template <class Instance, class Chain>
    void row(const std::string& label, const Instance& instance, const Chain& chain) const {
        double wall = HUGE_VAL;
        double cpu = HUGE_VAL;
        for (int run = 1; run <= runs_; ++run) {
            const auto began = Clock::now();
            const std::clock_t ticks = std::clock();
            const auto answer = solve(instance(), chain, {.threads = 1});
            wall = std::min(wall, std::chrono::duration<double>{Clock::now() - began}.count());
            cpu = std::min(cpu, static_cast<double>(std::clock() - ticks) / CLOCKS_PER_SEC);
            if (run < runs_) continue;
            std::cout << "| " << answer.trace.solution.back().name << " | " << label << " | "
                      << answer.value << " | " << answer.bound.value_or(0) << " | "
                      << std::defaultfloat << std::setprecision(6)
                      << answer.guarantee.value_or(Guarantee{NAN}).ratio << " | " << std::fixed
                      << std::setprecision(3) << wall << " | " << cpu << " |\n"
                      << std::flush;
        }
    }

private:
    int runs_;
};

void theorem_3(const Table& table) {
    const fs::path file =
        fs::temp_directory_path() / ("paper_bench_" + std::to_string(getpid()) + ".hgr");
    for (const int scenarios : {10'000, 100'000, 1'000'000, 4'000'000}) {
        Rng rng{1};
        const int jobs = scenarios / 4;
        std::ofstream out{file};
        out << scenarios << ' ' << jobs << " 10\n";
        for (const auto pair : random_sets(jobs, scenarios, 2, 2, rng)) {
            out << pair[0] + 1 << ' ' << pair[1] + 1 << '\n';
        }
        for (const Value time : random_values(jobs, 1'000'000, rng)) out << time << '\n';
        out.close();
        table.row(
            std::to_string(scenarios) + " pairs, read from a file",
            [&] { return read<Mm2>(file.string()).instance; },
            Mm2ToBottleneckColoring{} | SpanningForest{});
    }
    fs::remove(file);
}

void theorem_4(const Table& table) {
    Rng rng{2};
    const std::vector<std::pair<std::string, Scenarios>> cases{
        {"3000 jobs in 3 random scenarios",
         {std::vector<Value>(3000, 1), random_sets(3000, 3, 1501, 1501, rng)}},
        {"3006 jobs, each in 2 of 3 scenarios", from_kinds(3, {{3, 1001}, {5, 1002}, {6, 1003}})},
        {"3003 jobs, each in 2 of 3 scenarios", from_kinds(3, {{3, 1001}, {5, 1001}, {6, 1001}})}};
    for (const auto& one : cases) {
        const Scenarios& jobs = one.second;
        table.row("mm2, " + one.first, [&] { return Mm2{jobs}; }, JobTypes<Mm2>{});
        table.row("sm2, " + one.first, [&] { return Sm2{jobs}; }, JobTypes<Sm2>{});
        table.row("sm on 4 machines, " + one.first, [&] { return Sm{jobs, 4}; }, JobTypes<Sm>{});
    }
}

void corollary_3(const Table& table) {
    for (const int variables : {200, 1000, 3000}) {
        Rng rng{3};
        const Formula formula = random_formula(variables, 10'000, 3, 3, rng);
        table.row(
            "10000 clauses, " + std::to_string(variables) + " variables",
            [&] { return MaxNaeSat{formula}; }, Nae3Sdp{});
    }
}

void groceries(const Table& table, const fs::path& data) {
    const auto instance = [&] {
        return read<Sm2>((data / "baskets/groceries.csv").string(),
                         {.times = (data / "baskets/groceries_times.csv").string()})
            .instance;
    };
    table.row("groceries with times, read from files", instance, Derandomized{});
}

}  // namespace

int main(int argc, char** argv) try {
    if (argc < 2 || argc > 3) {
        std::cerr << usage;
        return 2;
    }
    const Table table{argc == 3 ? std::max(1, std::stoi(argv[2])) : 3};
    theorem_3(table);
    theorem_4(table);
    corollary_3(table);
    groceries(table, argv[1]);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
