#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductio/core/answer.hpp"
#include "reductio/files.hpp"
#include "reductio/io/facts.hpp"
#include "reductio/proofs/proof.hpp"

namespace reductio::cli {

/// What `solve`, `evaluate` and `lift` have to tell.
struct Result {
    /// Its `seconds` count from the start of the command.
    Answer<AnyInstance> answer;
    /// The value of `--start`.
    std::optional<AnyValue> start{};
    std::string start_text{};
    bool interrupted = false;
    /// How many items the solution of `evaluate` lacked, for a problem that places them.
    std::optional<std::size_t> placed{};
    std::optional<Proof> proof{};
};

/// The distance between value and bound, such as "12 (0.4%)". The percentage is of the bound.
[[nodiscard]] std::string gap_text(const AnyDocument& document, const AnyValue& value,
                                   const AnyValue& bound);

/// What the problem itself has to say about the solution.
[[nodiscard]] std::vector<SolutionFigure> own_figures(const AnyDocument& document,
                                                      const Result& result);

/// The figures of the answer, for people.
[[nodiscard]] std::string summary_text(const AnyDocument& document, const Result& result);

/// Each machine's jobs by name. On a terminal, long lists are cut short.
[[nodiscard]] std::string solution_text(const AnyDocument& document, const Result& result);

[[nodiscard]] std::string to_json(const AnyDocument& document, const Result& result);

/// What `-o` holds, in JSON or the format of a table. Nothing for a table if there is no solution.
[[nodiscard]] std::optional<std::string> solution_file(const AnyDocument& document,
                                                       const Result& result,
                                                       const std::string& format);

}  // namespace reductio::cli
