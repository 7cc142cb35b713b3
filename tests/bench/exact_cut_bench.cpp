// Times exact MAX-CUT beside serial BiqBin and beside LEMON's bare matching, as Markdown tables.
//
//     exact_cut_bench DATA [BIQBIN PARAMS]
//
// Every file in DATA/biqmac is solved, or in DATA itself if it has no such folder. BIQBIN is the
// peer's program and PARAMS its parameter file; it gets a minute for each graph. Times are wall
// clock, and leave out reading the file.

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <exception>
#include <filesystem>
#include <iomanip>
#include <iostream>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "bare_matching.hpp"
#include "peer.hpp"
#include "reductio/reductio.hpp"
#include "reductio/search/parallel.hpp"
#include "reductio/search/rng.hpp"

namespace {

using namespace reductio;
namespace fs = std::filesystem;

constexpr std::chrono::seconds limit{60};

struct Peer {
    fs::path program;
    fs::path parameters;
};

struct Proof {
    double seconds;
    Value value;
};

std::string figure(double number) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(number < 1 ? 3 : 2) << number;
    return text.str();
}

std::string time_of(const std::optional<Proof>& proof) {
    return proof ? figure(proof->seconds) + " s" : "no proof";
}

std::string output_of(const std::string& command) {
    std::string output;
    bench::read_until(command, [&](const std::string& line) {
        output += line;
        return false;
    });
    return output;
}

std::optional<double> number_after(const std::string& label, const std::string& output) {
    const std::size_t place = output.rfind(label);
    if (place == std::string::npos) return std::nullopt;
    return std::stod(output.substr(place + label.size()));
}

std::optional<Proof> prove_with(const Peer& peer, const fs::path& file) {
    // BiqBin writes a report beside its input, so it is given a copy.
    const fs::path scratch = fs::temp_directory_path() / ("biqbin-" + std::to_string(getpid()));
    fs::create_directory(scratch);
    fs::copy_file(file, scratch / "graph");
    const std::string output =
        output_of("env OPENBLAS_NUM_THREADS=1 timeout " + std::to_string(limit.count()) + " " +
                  bench::shell_word(peer.program) + " " + bench::shell_word(scratch / "graph") +
                  " " + bench::shell_word(peer.parameters));
    fs::remove_all(scratch);
    const auto value = number_after("Maximum value =", output);
    const auto seconds = number_after("Wall clock time =", output);
    if (!value || !seconds) return std::nullopt;
    return Proof{*seconds, static_cast<Value>(*value)};
}

std::optional<Proof> prove(const MaxCut& graph, int threads) {
    const auto answer = solve(graph, {.time_limit = limit, .threads = threads, .exact = true});
    if (answer.status != Status::optimal) return std::nullopt;
    return Proof{answer.seconds, answer.value};
}

void compare_proofs(const fs::path& data, const std::optional<Peer>& peer) {
    const fs::path folder = fs::is_directory(data / "biqmac") ? data / "biqmac" : data;
    std::vector<fs::path> files{fs::directory_iterator{folder}, fs::directory_iterator{}};
    std::ranges::sort(files);
    const int cores = available_cores();
    std::cout << "| Graph | Optimum | reductio, 1 thread | reductio, " << cores
              << " threads | BiqBin | BiqBin / reductio, 1 thread |\n|---|---|---|---|---|---|\n";
    for (const fs::path& file : files) {
        const MaxCut graph = read<MaxCut>(file.string()).instance;
        const auto alone = prove(graph, 1);
        const auto together = prove(graph, cores);
        const auto theirs = peer ? prove_with(*peer, file) : std::nullopt;
        const auto ours = alone ? alone : together;
        std::string optimum = ours ? std::to_string(ours->value) : "";
        if (ours && theirs && ours->value != theirs->value) {
            optimum += " (BiqBin: " + std::to_string(theirs->value) + ")";
        }
        std::cout << "| " << file.filename().string() << " | " << optimum << " | " << time_of(alone)
                  << " | " << time_of(together) << " | " << (peer ? time_of(theirs) : "") << " | "
                  << (alone && theirs ? figure(theirs->seconds / alone->seconds) : "") << " |\n"
                  << std::flush;
    }
}

MaxCut signed_grid(int side) {
    Rng rng{1};
    std::vector<Edge> edges;
    for (int v = 0; v < side * side; ++v) {
        if ((v + 1) % side != 0) edges.push_back({v, v + 1, rng.below(201) - 100});
        if (v + side < side * side) edges.push_back({v, v + side, rng.below(201) - 100});
    }
    return {static_cast<std::size_t>(side * side), std::move(edges)};
}

/// LEMON gets the matching problem ready-made; our times include finding it and lifting the cut.
void compare_matchings() {
    std::cout << "| Grid | LEMON's matching | planar-matching | Ratio | --exact | Ratio |\n"
                 "|---|---|---|---|---|---|\n";
    for (const int side : {100, 300}) {
        const MaxCut grid = signed_grid(side);
        const auto reduced = reduce(grid, MaxCutToMatching{});
        std::vector<bench::Link> links;
        for (const auto& [u, v, weight] : reduced.target().edges()) links.push_back({u, v, weight});
        const auto bare =
            bench::bare_matching(static_cast<int>(reduced.target().vertex_count()), links);

        std::cout << "| " << side << " x " << side << " | " << figure(bare.seconds) << " s |";
        for (const auto& answer :
             {solve(grid, MaxCutToMatching{} | BlossomMatching{}, {.threads = 1}),
              solve(grid, {.threads = 1, .exact = true})}) {
            if (answer.value != reduced.law().value(bare.weight)) {
                throw std::runtime_error{"the cut and the matching disagree"};
            }
            std::cout << ' ' << figure(answer.seconds) << " s | "
                      << figure(answer.seconds / bare.seconds) << " |";
        }
        std::cout << '\n' << std::flush;
    }
}

}  // namespace

int main(int argc, char** argv) try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (arguments.size() != 1 && arguments.size() != 3) {
        std::cerr << "usage: exact_cut_bench DATA [BIQBIN PARAMS]\n";
        return 2;
    }
    std::optional<Peer> peer;
    if (arguments.size() == 3) peer = {fs::canonical(arguments[1]), fs::canonical(arguments[2])};
    compare_proofs(arguments[0], peer);
    std::cout << '\n';
    compare_matchings();
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
