// Hunts for the worst ratio of each of the paper's algorithms, and prints a Markdown table.
//
//     tightness_bench [EFFORT]

#include <iostream>
#include <string>

#include "reductio/any/internal/instances.hpp"
#include "reductio/reductio.hpp"
#include "reductio/scheduling/random_assignment.hpp"

using namespace reductio;

namespace {

/// Theorem 7 on a fixed number of machines.
template <int Machines>
struct RandomOn : RandomAssignment<Sm> {
    static Sm generate(Generator& generator) {
        const auto times = generator.list(1, 7, [&] { return generator.number(1, 1000); });
        return {Scenarios{times, generator.sets(static_cast<int>(times.size()), 3)}, Machines};
    }
};

void show(const std::string& name, const AnySolver& solver, double effort) {
    const Report report = verify(solver, {.largest = 16, .effort = effort});
    std::cout << "| " << name << " | ";
    if (!report.passed()) std::cout << report;
    if (const auto& worst = report.tightest) {
        std::cout << worst->promise << " | " << worst->ratio << " | "
                  << internal::describe(worst->instance) << " |\n";
    } else {
        std::cout << " | 1 | |\n";
    }
    std::cout << std::flush;
}

}  // namespace

int main(int argc, char** argv) try {
    const double effort = argc > 1 ? std::stod(argv[1]) : 10;
    std::cout << "| Chain | Promise | Worst found | On |\n|---|---|---|---|\n";
    show("random, 2 machines", AnySolver{RandomOn<2>{}}, effort);
    show("random, 3 machines", AnySolver{RandomOn<3>{}}, effort);
    show("random, 4 machines", AnySolver{RandomOn<4>{}}, effort);
    const Catalog& catalog = standard_catalog();
    for (const auto& [problem, chain] : {std::pair{"mm", "mm-to-vector-scheduling,vector-ptas"},
                                         {"mm", "mm-to-vector-scheduling,vector-potential"},
                                         {"sm2", "sm2-to-max-nae-sat,nae3-sdp"},
                                         {"sm2", "sm2-to-max-nae-sat,conditional-expectations"},
                                         {"sm2", "sm2-to-max-cut,goemans-williamson"},
                                         {"sm2", "derandomized"}}) {
        show(chain, catalog.solver(catalog.problem(problem), chain), effort);
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
