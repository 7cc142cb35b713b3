#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "reductio/catalog/catalog.hpp"
#include "reductio/io/read_options.hpp"

namespace reductio::cli {

enum class Command { solve, evaluate, inspect, plan, path, reduce, lift, verify, list };

/// One call of the program. A text that is empty was not given.
struct Arguments {
    const Catalog* catalog = nullptr;
    Command command = Command::solve;
    /// The call as it was typed, after the name of the program.
    std::vector<std::string> words;

    std::string problem;
    /// Where `path` leads.
    std::string goal;
    std::string file;
    ReadOptions reading;
    /// The files that reading flags name.
    std::vector<std::string> tables;
    /// `--start`, or the solution that `evaluate` and `lift` are given.
    std::string solution;

    std::string via;
    std::optional<double> time_limit;
    int threads = 0;
    std::uint64_t seed = 1;
    std::optional<double> epsilon;
    bool exact = false;
    bool checked = false;

    std::vector<std::string> chains;
    std::optional<std::size_t> instances;
    std::optional<int> largest;
    std::optional<double> effort;
    bool strict = false;
    bool solvers = false;

    std::string output;
    std::string report;
    std::string proof;
    bool json = false;
    bool dot = false;
    bool all = false;

    /// The files that the call reads.
    [[nodiscard]] std::vector<std::string> inputs() const;
};

/// Nothing if the call asked for help or the version, which have then been printed.
/// Throws `InvalidArgument` for a wrong call.
[[nodiscard]] std::optional<Arguments> parse_arguments(const Catalog& catalog, int count,
                                                       const char* const* words);

}  // namespace reductio::cli
