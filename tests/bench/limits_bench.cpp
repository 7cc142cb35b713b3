// Runs every step of the catalogue, and the planner, on large lopsided instances under a short time
// limit. Usage: limits_bench [SECONDS [NAME...]], where a name is that of a problem or a step.
// It lists each run that ends more than 0.2 s late or crashes, and then the worst of each problem.

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <exception>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "lopsided.hpp"

using namespace reductio;
using namespace lopsided;

namespace {

constexpr double allowed_overrun = 0.2;

/// The seconds that `run` takes in a process of its own; nothing if that fails or hangs.
std::optional<double> timed(const std::function<void()>& run, double limit) {
    int channel[2];
    if (pipe(channel) != 0) return std::nullopt;
    double seconds = 0;
    const pid_t child = fork();
    if (child == 0) {
        alarm(static_cast<unsigned>(std::ceil(limit)) + 2);
        const auto start = Clock::now();
        try {
            run();
        } catch (const NotApplicable&) {
            // A refusal must come in time as well.
            seconds = 0;
        } catch (const std::exception& error) {
            std::fprintf(stderr, "%s\n", error.what());
            _exit(1);
        }
        seconds = Seconds{Clock::now() - start}.count();
        _exit(write(channel[1], &seconds, sizeof seconds) < 0 ? 1 : 0);
    }
    close(channel[1]);
    const bool answered = read(channel[0], &seconds, sizeof seconds) == sizeof seconds;
    close(channel[0]);
    waitpid(child, nullptr, 0);
    return answered ? std::optional{seconds} : std::nullopt;
}

void measure(const Catalog& catalog, ProblemType problem, const std::vector<Case>& cases,
             double limit, const std::set<std::string>& names) {
    const std::string name{problem.name()};
    std::vector<AnySolver> solvers = catalog.solvers();
    solvers.push_back(planner(catalog, problem));
    int runs = 0;
    double worst = 0;
    for (const Case* one : extremes(cases, problem)) {
        const auto trial = [&](const std::string& step, const std::function<void()>& run) {
            if (!names.empty() && !names.contains(name) && !names.contains(step)) return;
            ++runs;
            const auto seconds = timed(run, limit);
            const double over = seconds ? *seconds - limit : HUGE_VAL;
            worst = std::max(worst, over);
            if (over <= allowed_overrun) return;
            const Shape shape = one->instance.shape();
            std::printf("  %s %s, %s (%.0f items, %.0f entries): %s\n", name.c_str(), step.c_str(),
                        one->label.c_str(), shape.items, shape.entries,
                        seconds ? (std::to_string(over) + " s over").c_str() : "failed or hung");
        };
        for (const AnyReduction& step : catalog.reductions()) {
            if (step.source() != problem) continue;
            trial(step.name(),
                  [&] { static_cast<void>(step.apply(one->instance, within(limit))); });
        }
        for (const AnySolver& solver : solvers) {
            if (solver.problem() != problem) continue;
            trial(solver.name(), [&] {
                static_cast<void>(solve(one->instance, solver, {.time_limit = Seconds{limit}}));
            });
        }
    }
    if (runs > 0 || names.empty()) {
        std::printf("%-28s %3d runs, at most %.2f s over\n", name.c_str(), runs, worst);
    }
}

}  // namespace

int main(int argc, char** argv) try {
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    const double limit = argc > 1 ? std::stod(argv[1]) : 0.1;
    const std::set<std::string> names(argv + std::min(argc, 2), argv + argc);
    const Catalog& catalog = standard_catalog();
    const std::vector<Case> cases = of_every_problem(catalog);
    for (const ProblemType problem : catalog.problems()) {
        measure(catalog, problem, cases, limit, names);
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
