#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/files.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/output.hpp"
#include "reductio/io/reading/text.hpp"
#include "reductio/io/vocabulary.hpp"

namespace reductio::internal {

using namespace reading;

inline bool is_amount(Shown shown) {
    return shown == Shown::integer || shown == Shown::real || shown == Shown::start;
}

/// What a solution must fit.
struct SolutionForm {
    std::string_view problem;
    Vocabulary words;
    const Names* names = nullptr;
    std::size_t items = 0;
    /// The number of machines, sides or places, if choices are numbered or an order.
    Value choices = 2;
    /// What the machines are called, if they have names.
    const Names* choice_names = nullptr;
    /// How many of a start time make one in the file.
    Value scale = 1;
    /// The field of the JSON that holds the choices.
    std::string_view key = "assignment";
    /// Whether items that the file lacks get a choice, as the new jobs of a start solution do.
    bool may_lack_items = false;
    /// Whether such items get the choice 0 instead, for the problem to place.
    bool keeps_gaps = false;

    [[nodiscard]] bool of_program() const {
        return is_amount(words.shown) && words.item == "variable";
    }
};

inline bool is_yes_or_no(Shown shown) { return shown == Shown::truth || shown == Shown::subset; }

/// Each item's choice as files show it, from any kind of solution file.
std::vector<Value> read_choices(Input& input, const SolutionForm& form);

/// The items in the order of a file's rows: by place for an order or routes, and else by number.
std::vector<std::size_t> row_order(Shown shown, const std::vector<Value>& choices);

/// A table of names and choices. A spreadsheet takes no name in it for a formula.
void write_choices(std::ostream& out, const AnyDocument& document, const SolutionForm& form,
                   const std::vector<Value>& choices, std::string_view format);

}  // namespace reductio::internal
