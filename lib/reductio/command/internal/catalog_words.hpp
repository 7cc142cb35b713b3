#pragma once

#include <string>
#include <vector>

#include "reductio/internal/words.hpp"
#include "reductio/paths/paths.hpp"

// The words that `list`, `path` and the catalogue's page share.

namespace reductio::cli {

inline std::string goal_text(Sense sense) {
    if (sense == Sense::decide) return "yes or no";
    return sense == Sense::minimize ? "minimise" : "maximise";
}

/// Such as "solutions, bounds, optimality", for a source of this sense.
inline std::string carried_text(const CarriedBack& carries, Sense sense) {
    const bool decides = sense == Sense::decide;
    std::vector<std::string> words;
    if (carries.solutions) words.emplace_back(decides ? "witnesses" : "solutions");
    if (carries.bounds) words.emplace_back(decides ? "proofs of no" : "bounds");
    if (carries.optimality && !decides) words.emplace_back("optimality");
    if (carries.ratios && !decides) words.emplace_back("ratios");
    return words.empty() ? "nothing" : internal::join(words, ", ");
}

}  // namespace reductio::cli
