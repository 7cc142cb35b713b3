// Saves instances for `regret_bench.py`: of each problem the one with most entries, and the one
// that is most lopsided. Usage: instances_bench FOLDER

#include <algorithm>
#include <cstdio>
#include <exception>
#include <filesystem>
#include <fstream>

#include "lopsided.hpp"

int main(int argc, char** argv) try {
    using namespace lopsided;
    if (argc != 2) throw InvalidArgument{"usage: instances_bench FOLDER"};
    const std::filesystem::path folder{argv[1]};
    std::filesystem::create_directories(folder);
    const std::vector<Case> cases = of_every_problem(standard_catalog());
    for (const ProblemType problem : standard_catalog().problems()) {
        std::set<const Case*> own = extremes(cases, problem);
        const auto save = [&](const std::string& kind, double (*key)(const Shape&)) {
            if (own.empty()) return;
            const Case* chosen =
                std::ranges::max(own, {}, [&](auto one) { return key(one->instance.shape()); });
            own.erase(chosen);
            std::ofstream file{folder / (std::string{problem.name()} + "." + kind + ".json")};
            write(file, AnyDocument{chosen->instance}, "json");
        };
        save("large", [](const Shape& shape) { return shape.entries; });
        save("lopsided", [](const Shape& shape) {
            return std::max(shape.widest, shape.groups / (shape.items + 1));
        });
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
