#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "reductio/command/internal/arguments.hpp"
#include "reductio/command/internal/output.hpp"
#include "reductio/command/internal/result.hpp"

// What the commands that work on an instance have in common.

namespace reductio::cli {

[[nodiscard]] ProblemType problem_of(const Arguments& arguments);

/// Prints the reader's notes on standard error.
[[nodiscard]] AnyDocument read_instance(const Arguments& arguments);

/// The solution of `target` that the call names. The reader's notes are printed, and join `notes`.
[[nodiscard]] AnySolution read_given_solution(const Arguments& arguments, const AnyDocument& target,
                                              std::vector<std::string>& notes,
                                              std::optional<std::size_t>* placed = nullptr);

[[nodiscard]] Options<AnyInstance> options_of(const Arguments& arguments);

/// Everywhere that a result goes. Construct it before the work, so that a bad path costs none.
class Destinations {
public:
    explicit Destinations(const Arguments& arguments);

    /// Saves the files, then prints. One that fails does not keep the result from the others: its
    /// error is thrown last. `page` is called only if a report was asked for.
    void deliver(const AnyDocument& document, const Result& result,
                 const std::function<std::string()>& page = {}) const;

private:
    const Arguments* arguments_;
    std::optional<OutputFile> solution_;
    std::string format_;
    std::optional<OutputFile> report_;
    std::optional<OutputFile> proof_;
    /// The problem's own files, by their flags.
    std::map<std::string, OutputFile> savings_;
};

}  // namespace reductio::cli
