// Runs every step of the catalogue, and the planner, on large lopsided instances under a short time
// limit. Usage: limits_bench [SECONDS [NAME...]], where a name is that of a problem or a step.
// It lists each run that ends more than 0.2 s late or crashes, and then the worst of each problem.
//
// A problem that `lopsided.hpp` does not make gets its instances through the catalogue's own
// reductions, so a new step is covered as soon as it is registered.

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
using lopsided::Case;
using Seconds = std::chrono::duration<double>;

namespace {

constexpr double allowed_overrun = 0.2;
constexpr double largest_derived = 1e6;

Control within(double seconds) {
    return {
        .deadline = Clock::now() + std::chrono::duration_cast<Clock::duration>(Seconds{seconds}),
        .effort = Effort::unlimited};
}

/// Carries each case to every problem that has none of its own, by the shortest chain.
void derive(std::vector<Case>& cases, const Catalog& catalog) {
    std::set<std::string_view> made;
    for (const Case& own : cases) made.insert(own.instance.type().name());
    std::set<std::pair<std::string, std::string_view>> reached;
    for (std::size_t next = 0; next < cases.size(); ++next) {
        const Case source = cases[next];
        for (const AnyReduction& step : catalog.reductions()) {
            const std::pair key{source.label, step.target().name()};
            if (step.source() != source.instance.type() || made.contains(key.second) ||
                reached.contains(key)) {
                continue;
            }
            try {
                const auto estimate = step.estimate(source.instance);
                if (!estimate ||
                    estimate->target.entries + estimate->target.items > largest_derived)
                    continue;
                cases.push_back({source.label, step.apply(source.instance, within(0.2)).target()});
                reached.insert(key);
            } catch (const NotApplicable&) {
                continue;
            }
        }
    }
}

/// The cases of a problem that are largest in some respect.
std::set<const Case*> extremes(const std::vector<Case>& cases, ProblemType problem) {
    std::vector<const Case*> own;
    for (const Case& any : cases) {
        if (any.instance.type() == problem) own.push_back(&any);
    }
    if (own.size() <= 5) return {own.begin(), own.end()};
    std::set<const Case*> chosen;
    for (const auto field : {&Shape::items, &Shape::groups, &Shape::entries, &Shape::widest}) {
        chosen.insert(std::ranges::max(
            own, {}, [&](const Case* one) { return one->instance.shape().*field; }));
    }
    return chosen;
}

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
    std::vector<Case> cases = lopsided::Maker{}.all();
    derive(cases, catalog);
    for (const ProblemType problem : catalog.problems()) {
        measure(catalog, problem, cases, limit, names);
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
