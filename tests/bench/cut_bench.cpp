// Measures MAX-CUT search and bounds beside MQLib and Mixing, and prints Markdown tables.

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "peer.hpp"
#include "reductio/files.hpp"
#include "reductio/kernels/semidefinite/cut_bound.hpp"
#include "reductio/max_cut/local_search.hpp"
#include "reductio/standard_catalog.hpp"

namespace {

using namespace reductio;
using bench::shell_word;
using internal::LowRankSdp;
using internal::WeightedGraph;
using Seconds = std::chrono::duration<double>;
namespace fs = std::filesystem;

constexpr const char* usage = R"(usage: cut_bench DATA [OPTION VALUE]...

DATA holds gset/*.txt and best_cuts.tsv (a file below DATA, then its best known cut).
  --mqlib PATH      MQLib's binary, for the section "good"
  --mixing PATH     Mixing's binary, for the section "sdp"
  --sections LIST   some of memory,good,best,sdp (default: all)
  --graphs LIST     such as G1,G22 (default: all)
  --seconds T       the long limit; the short one is a hundredth of it (default: 10)
  --vertices N      of the random graph of "memory", with five edges each (default: 1000000)
)";

struct Settings {
    fs::path data;
    std::map<std::string, std::string> options{{"--mqlib", ""},     {"--mixing", ""},
                                               {"--sections", ""},  {"--graphs", ""},
                                               {"--seconds", "10"}, {"--vertices", "1000000"}};

    [[nodiscard]] double seconds() const { return std::stod(options.at("--seconds")); }

    [[nodiscard]] bool lists(const std::string& option, const std::string& name) const {
        const std::string& list = options.at(option);
        return list.empty() || ("," + list + ",").find("," + name + ",") != std::string::npos;
    }
};

struct Graph {
    std::string name;
    fs::path path;
    MaxCut instance;
    /// 0 if there is no record.
    Value best_known;
};

std::vector<Graph> read_graphs(const Settings& settings) {
    std::map<std::string, Value> records;
    std::ifstream table{settings.data / "best_cuts.tsv"};
    for (std::string line, file; std::getline(table, line);) {
        std::istringstream fields{line};
        if (fields >> file) fields >> records[file];
    }
    std::vector<Graph> graphs;
    for (const auto& entry : fs::directory_iterator{settings.data / "gset"}) {
        const fs::path& path = entry.path();
        if (!settings.lists("--graphs", path.stem())) continue;
        graphs.push_back({path.stem(), path, read<MaxCut>(path).instance,
                          records["gset/" + path.filename().string()]});
    }
    std::ranges::sort(graphs, {}, [](const Graph& g) { return std::pair{g.name.size(), g.name}; });
    return graphs;
}

template <class Done>
void read_result(const std::string& command, Done done) {
    if (!bench::read_until(command, done)) throw Error{"no result from " + command};
}

double seconds_since(Clock::time_point start) { return Seconds{Clock::now() - start}.count(); }

std::string fixed(double number, int digits) {
    std::ostringstream out;
    out.precision(digits);
    out << std::fixed << number;
    return out.str();
}

template <class... Cells>
void row(const Cells&... cells) {
    ((std::cout << "| " << cells << ' '), ...) << "|\n" << std::flush;
}

template <class... Names>
void heading(const std::string& title, const Names&... names) {
    std::cout << "\n### " << title << "\n\n";
    row(names...);
    for (std::size_t column = 0; column < sizeof...(names); ++column) std::cout << "|---";
    std::cout << "|\n";
}

const char* verdict(bool met) { return met ? "met" : "missed"; }

/// First of the sections, since the peak belongs to the whole process.
void memory(const Settings& settings) {
    const int vertices = std::stoi(settings.options.at("--vertices"));
    Rng rng{1};
    std::vector<Edge> edges(std::size_t{5} * vertices);
    for (Edge& edge : edges) edge = {rng.below(vertices), rng.below(vertices), 1};
    const MaxCut instance{static_cast<std::size_t>(vertices), std::move(edges)};
    const auto answer = solve(instance, {.threads = 2});
    rusage used{};
    getrusage(RUSAGE_SELF, &used);
    const long megabytes = used.ru_maxrss * 1024 / 1'000'000;
    heading("Memory: the default solve of a random graph on two threads", "Vertices", "Edges",
            "Cut", "Bound", "Seconds", "Peak MB", "A bound in under 1 GB");
    row(vertices, instance.edges().size(), answer.value, answer.bound.value_or(-1),
        fixed(answer.seconds, 1), megabytes, verdict(answer.bound && megabytes < 1000));
}

Value mqlib_cut(const Settings& settings, const Graph& graph) {
    Value cut = 0;
    read_result(shell_word(settings.options.at("--mqlib")) + " -h BURER2002 -s 1 -r " +
                    settings.options.at("--seconds") + " -fM " + shell_word(graph.path),
                [&](const std::string& line) {
                    const auto after_name = line.rfind("\",");
                    if (after_name == std::string::npos) return false;
                    cut = std::llround(std::stod(line.substr(after_name + 2)));
                    return true;
                });
    return cut;
}

void good_cuts(const Settings& settings, const std::vector<Graph>& graphs) {
    const Seconds limit{settings.seconds() / 100};
    heading("Good cuts: BURER2002 in " + fixed(settings.seconds(), 1) + " s, ours in " +
                fixed(limit.count(), 3) + " s (median of five seeds), one thread",
            "Graph", "BURER2002", "local-search", "Ratio", "Seconds to match", "Default solve",
            "At least equal");
    for (const Graph& graph : graphs) {
        const Value peer = mqlib_cut(settings, graph);
        std::array<Value, 5> searched{};
        std::array<Value, 5> planned{};
        std::array<double, 5> matched{};
        for (std::size_t run = 0; run < searched.size(); ++run) {
            Options<MaxCut> options{.time_limit = limit, .threads = 1, .seed = run + 1};
            planned[run] = solve(graph.instance, options).value;
            matched[run] = HUGE_VAL;
            options.progress = [&](const Progress<MaxCut>& now) {
                if (now.value >= peer) matched[run] = std::min(matched[run], now.seconds);
            };
            searched[run] = solve(graph.instance, LocalSearch<MaxCut>{}, options).value;
        }
        const auto median = [](auto five) {
            std::ranges::sort(five);
            return five[2];
        };
        row(graph.name, peer, median(searched),
            fixed(static_cast<double>(median(searched)) / static_cast<double>(peer), 4),
            fixed(median(matched), 3), median(planned),
            verdict(std::min(median(searched), median(planned)) >= peer));
    }
}

void best_cuts(const Settings& settings, const std::vector<Graph>& graphs) {
    const std::map<std::string, double> slacks{
        {"G1", 0}, {"G43", 0}, {"G11", 0.003}, {"G81", 0.003}};
    heading("Best cuts: the default solve in " + fixed(settings.seconds(), 1) + " s on two threads",
            "Graph", "Best known", "Cut", "Bound", "Short by", "Allowed", "Target");
    for (const Graph& graph : graphs) {
        if (graph.best_known == 0) continue;
        const auto answer =
            solve(graph.instance, {.time_limit = Seconds{settings.seconds()}, .threads = 2});
        const double gap =
            1 - static_cast<double>(answer.value) / static_cast<double>(graph.best_known);
        const double slack = slacks.contains(graph.name) ? slacks.at(graph.name) : 0.001;
        row(graph.name, graph.best_known, answer.value, answer.bound.value_or(-1),
            fixed(100 * gap, 3) + "%", fixed(100 * slack, 1) + "%", verdict(gap <= slack));
    }
}

double relaxed_cut(const WeightedGraph& graph, const LowRankSdp& sdp) {
    return (static_cast<double>(graph.total_weight()) - sdp.energy()) / 2;
}

/// A long run at the highest rank. It can only fall short of the relaxation's value.
double reference_value(const WeightedGraph& graph) {
    LowRankSdp sdp{graph, 64, 2};
    for (int sweep = 0; sweep < 1500; ++sweep) sdp.sweep(LowRankSdp::momentum_at(sweep));
    return relaxed_cut(graph, sdp);
}

/// Like Mixing's own clock, this one runs during sweeps only.
double our_seconds_to(double target, const WeightedGraph& graph) {
    LowRankSdp sdp{graph, 32, 1};
    double seconds = 0;
    for (int sweep = 0; relaxed_cut(graph, sdp) < target; ++sweep) {
        if (sweep == 100'000) return HUGE_VAL;
        const auto start = Clock::now();
        sdp.sweep(LowRankSdp::momentum_at(sweep));
        seconds += seconds_since(start);
    }
    return seconds;
}

double mixing_seconds_to(double target, const Settings& settings, const fs::path& file) {
    double seconds = 0;
    read_result(shell_word(settings.options.at("--mixing")) + " -s maxcut -k 32 -e 0 -t 100000 " +
                    shell_word(file),
                [&](const std::string& line) {
                    std::istringstream words{line};
                    std::string word;
                    double negated = 0;
                    words >> word >> word >> word >> seconds >> word >> negated;
                    return line.starts_with("iter") && -negated >= target;
                });
    return seconds;
}

void relaxations(const Settings& settings, const std::vector<Graph>& graphs) {
    heading(
        "SDP: seconds to 1e-4 at rank 32 (least of three runs), then a proven bound, one thread",
        "Graph", "SDP value", "Mixing", "Ours", "Speed-up", "Twice as fast", "Bound", "Above by",
        "Sweeps, s", "Proof, s", "Within 0.1%");
    // Mixing writes its results beside its input.
    const fs::path folder = fs::temp_directory_path() / ("cut_bench." + std::to_string(getpid()));
    fs::create_directory(folder);
    for (const Graph& graph : graphs) {
        const auto rows =
            WeightedGraph::from_edges(graph.instance.vertex_count(), graph.instance.edges());
        const double value = reference_value(rows);
        fs::copy_file(graph.path, folder / graph.name);
        double peer = HUGE_VAL;
        double ours = HUGE_VAL;
        for (int run = 0; run < 3; ++run) {
            peer = std::min(peer, mixing_seconds_to(value * 0.9999, settings, folder / graph.name));
            ours = std::min(ours, our_seconds_to(value * 0.9999, rows));
        }
        const auto edges = static_cast<double>(graph.instance.edges().size());
        LowRankSdp sdp{rows, LowRankSdp::rank_for(rows.size(), edges), 1};
        internal::BoundTimes times;
        const Value bound = internal::prove_cut_bound(rows, sdp, {}, &times);
        const double excess = std::max(0.0, static_cast<double>(bound) / value - 1);
        row(graph.name, fixed(value, 2), fixed(peer, 4), fixed(ours, 4), fixed(peer / ours, 1),
            verdict(peer >= 2 * ours), bound, fixed(100 * excess, 3) + "%", fixed(times.sweeps, 3),
            fixed(times.proof, 3), verdict(excess <= 0.001));
    }
    fs::remove_all(folder);
}

void run(const Settings& settings) {
    const auto wanted = [&](const std::string& section, const std::string& peer = "") {
        if (!settings.lists("--sections", section)) return false;
        if (peer.empty() || !settings.options.at(peer).empty()) return true;
        std::cerr << "skipping " << section << ", which needs " << peer << '\n';
        return false;
    };
    if (wanted("memory")) memory(settings);
    const std::vector<Graph> graphs = read_graphs(settings);
    if (wanted("good", "--mqlib")) good_cuts(settings, graphs);
    if (wanted("best")) best_cuts(settings, graphs);
    if (wanted("sdp", "--mixing")) relaxations(settings, graphs);
}

}  // namespace

int main(int argc, char** argv) try {
    Settings settings{argc > 1 ? argv[1] : ""};
    bool valid = argc % 2 == 0 && fs::is_directory(settings.data);
    for (int i = 2; valid && i < argc; i += 2) {
        valid = settings.options.contains(argv[i]);
        settings.options[argv[i]] = argv[i + 1];
    }
    if (!valid) {
        std::cerr << usage;
        return 2;
    }
    run(settings);
} catch (const std::exception& error) {
    std::cerr << "cut_bench: " << error.what() << '\n';
    return 1;
}
