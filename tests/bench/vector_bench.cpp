// Vector scheduling on public packing and makespan instances, and on generated ones whose optimum
// is known. Usage: vector_bench DATA_FOLDER [SECONDS [THREADS]], where the folder has `vbp` and
// `pcmax`. Each line gives the time until the target was first met, and the final value and bound.

#include <chrono>
#include <cstdio>
#include <exception>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "../support/load_instances.hpp"
#include "reductio/files.hpp"
#include "reductio/standard_catalog.hpp"

using namespace reductio;

namespace {

void measure(const std::string& name, const VectorScheduling& instance, Value target,
             Options<VectorScheduling> options) {
    std::optional<double> met;
    options.progress = [&](const Progress<VectorScheduling>& now) {
        if (!met && now.value && *now.value <= target) met = now.seconds;
    };
    const auto answer = solve(instance, options);
    if (!met && answer.value <= target) met = answer.seconds;
    std::printf("%-18s %5zu %3zu %4d %8lld %8s %8lld %8lld %7.3f\n", name.c_str(),
                instance.job_count(), instance.dimension_count(), instance.machines(),
                static_cast<long long>(target),
                met ? std::to_string(*met).substr(0, 5).c_str() : "missed",
                static_cast<long long>(answer.value),
                static_cast<long long>(answer.bound.value_or(0)), answer.seconds);
}

void run(const std::filesystem::path& data, const Options<VectorScheduling>& options) {
    struct Case {
        std::string name;
        int machines;
        Value target;
    };
    std::printf("%-18s %5s %3s %4s %8s %8s %8s %8s %7s\n", "instance", "jobs", "d", "m", "target",
                "met in", "value", "bound", "seconds");
    // The target of a packing instance is the capacity of its bins.
    for (const auto& [name, machines, capacity] :
         {Case{"class1_60_5_0", 17, 1000}, Case{"class1_120_10_0", 38, 1000},
          Case{"class7_60_5_0", 26, 150}, Case{"classF_60_3_0", 21, 100},
          Case{"classF_60_3_0", 20, 100}}) {
        const auto path = data / "vbp" / (name + ".vbp");
        measure(name, read<VectorScheduling>(path.string(), {.machines = machines}).instance,
                capacity, options);
    }
    for (const auto& [name, machines, optimum] :
         {Case{"p_cmax-n20-", 4, 705}, Case{"p_cmax-n661-", 10, 84'394},
          Case{"p_cmax-n2285-", 20, 54'644}}) {
        for (const auto& file : std::filesystem::directory_iterator{data / "pcmax"}) {
            if (!file.path().filename().string().starts_with(name)) continue;
            measure(name + "m" + std::to_string(machines),
                    read<VectorScheduling>(file.path().string()).instance, optimum, options);
        }
    }
    Rng rng{1};
    measure("planted", testing::planted_vectors(rng, 10, 12, 1, 100'000), 100'000, options);
    measure("planted", testing::planted_vectors(rng, 8, 5, 3, 1000), 1000, options);
    measure("planted", testing::planted_vectors(rng, 40, 3, 5, 1000), 1000, options);
}

}  // namespace

int main(int count, char** arguments) {
    if (count < 2) {
        std::fputs("usage: vector_bench DATA_FOLDER [SECONDS [THREADS]]\n", stderr);
        return 2;
    }
    try {
        run(arguments[1],
            {.time_limit = std::chrono::duration<double>{count > 2 ? std::stod(arguments[2]) : 5},
             .threads = count > 3 ? std::stoi(arguments[3]) : 0});
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
}
