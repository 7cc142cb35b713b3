// Time and peak memory of reading generated files, each at two sizes.
//
//     files_bench FOLDER [KIND]
//
// FOLDER takes a file of up to 250 MB, which is removed again. KIND is pairs, baskets, table, json
// or gset; without it, all are run.

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <exception>
#include <filesystem>
#include <fstream>
#include <string>

#include "reductio/files.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/search/rng.hpp"

using namespace reductio;

namespace {

struct Kind {
    const char* name;
    ProblemType problem;
    void (*write)(std::ostream& out, int entries, Rng& rng);
    /// The larger of the two sizes.
    int entries;
};

void write_pairs(std::ostream& out, int entries, Rng& rng) {
    for (int i = 0; i < entries; ++i) out << 'j' << rng.below(entries / 4) << ",\n"[i % 2];
}

void write_baskets(std::ostream& out, int entries, Rng& rng) {
    for (int i = 0; i < entries; ++i) {
        out << "product " << rng.below(100'000) << (i % 10 == 9 ? '\n' : ',');
    }
}

void write_table(std::ostream& out, int entries, Rng& rng) {
    out << "scenario,job,time\n";
    for (int i = 0; i < entries; ++i) {
        const int job = rng.below(100'000);
        out << "order " << i / 10 << ",p" << job << ',' << job % 97 << ".5\n";
    }
}

void write_json(std::ostream& out, int entries, Rng& rng) {
    out << R"({"version": 1, "problem": "set-splitting", "elements": 100000, "sets": [[1)";
    for (int i = 1; i < entries; ++i) out << (i % 10 == 0 ? "],[" : ",") << 1 + rng.below(100'000);
    out << "]]}";
}

void write_gset(std::ostream& out, int entries, Rng& rng) {
    const int vertices = entries / 10;
    out << vertices << ' ' << entries / 2 << '\n';
    for (int i = 0; i < entries; ++i) out << 1 + rng.below(vertices) << (i % 2 == 0 ? " " : " 1\n");
}

/// In a process of its own, whose peak memory is then that of the reading.
void measure(const Kind& kind, int entries, const std::string& path) {
    std::fflush(stdout);
    if (fork() == 0) {
        try {
            static_cast<void>(read(kind.problem, path));
        } catch (const std::exception& error) {
            std::fprintf(stderr, "%s\n", error.what());
        }
        _exit(0);
    }
    rusage usage{};
    wait3(nullptr, 0, &usage);
    const auto seconds = [](timeval time) { return time.tv_sec + (time.tv_usec / 1e6); };
    std::printf("%-8s %9d entries %4ju MB file %6.2f s CPU %5ld MB peak\n", kind.name, entries,
                std::filesystem::file_size(path) / 1'000'000,
                seconds(usage.ru_utime) + seconds(usage.ru_stime), usage.ru_maxrss / 1000);
}

}  // namespace

int main(int count, char** arguments) {
    if (count != 2 && count != 3) {
        std::fputs("usage: files_bench FOLDER [KIND]\n", stderr);
        return 2;
    }
    const std::string path = std::string{arguments[1]} + "/files_bench.txt";
    for (const Kind& kind : {Kind{"pairs", ProblemType::of<Mm2>(), write_pairs, 20'000'000},
                             Kind{"baskets", ProblemType::of<Sm2>(), write_baskets, 10'000'000},
                             Kind{"table", ProblemType::of<Sm2>(), write_table, 10'000'000},
                             Kind{"json", ProblemType::of<SetSplitting>(), write_json, 10'000'000},
                             Kind{"gset", ProblemType::of<MaxCut>(), write_gset, 10'000'000}}) {
        if (count == 3 && std::string{arguments[2]} != kind.name) continue;
        for (const int entries : {kind.entries / 10, kind.entries}) {
            Rng rng{1};
            std::ofstream file{path};
            kind.write(file, entries, rng);
            file.close();
            measure(kind, entries, path);
        }
    }
    std::remove(path.c_str());
}
