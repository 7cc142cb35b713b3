// Times `plan` over a generated catalogue of 200 problems and 800 reductions, from each problem.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>

#include "../support/generated_catalog.hpp"
#include "reductio/catalog/planner.hpp"

int main() {
    using namespace reductio;
    const auto problems = generated::instances<200>();
    const Catalog catalog = generated::web(problems, 800, 1);
    std::vector<double> times;
    std::size_t routes = 0;
    for (const AnyInstance& instance : problems) {
        const auto start = Clock::now();
        routes += plan(instance, catalog).routes.size();
        times.push_back(std::chrono::duration<double, std::milli>(Clock::now() - start).count());
    }
    std::ranges::sort(times);
    std::printf("plan: median %.1f ms, slowest %.1f ms, %zu routes on average\n",
                times[times.size() / 2], times.back(), routes / times.size());
}
