#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "reductio/io/document.hpp"
#include "reductio/io/internal/input.hpp"
#include "reductio/io/internal/output.hpp"
#include "reductio/io/internal/vocabulary.hpp"

namespace reductio::internal {

/// What a solution must fit.
struct SolutionForm {
    std::string_view problem;
    Vocabulary words;
    const Names* names = nullptr;
    std::size_t items = 0;
    /// The number of machines or sides, if choices are numbered.
    Value choices = 2;
};

/// Each item's choice as files show it, from any kind of solution file.
std::vector<Value> read_choices(Input& input, const SolutionForm& form);

/// A table of names and choices. A spreadsheet takes no name in it for a formula.
void write_choices(Output& out, const SolutionForm& form, const std::vector<Value>& choices);

}  // namespace reductio::internal
