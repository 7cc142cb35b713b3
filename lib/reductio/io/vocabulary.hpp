#pragma once

#include <string_view>

namespace reductio {

/// What the numbers of a solution mean, and so how files and the report show them.
enum class Shown {
    numbered,  ///< a machine, side or colour for each item; files count them from 1
    truth,     ///< `true` or `false` for each item
    integer,   ///< an amount for each item, such as the flow on an arc
    subset,    ///< 1 for each item that is chosen, and 0 for the others
    order,     ///< every item once, in sequence; files give each item's place from 1
    real,      ///< a `double` for each item
    start,     ///< a time for each item; files give it in the units of their times
    routes     ///< lists that hold every item once; files give its route and its stop from 1
};

/// The words for a problem and its parts. Nouns are singular, and all texts must be literals.
struct Vocabulary {
    /// What a solution has a number for: "job", "vertex", or "edge" if it is a set of edges.
    std::string_view item = "item";
    /// What `Shape::groups` counts: "scenario", "clause". Empty if there is no such thing.
    std::string_view group{};
    /// The heading of the solution's column: "machine", "chosen", "position".
    std::string_view choice = "choice";
    Shown shown = Shown::numbered;
    /// What the objective is called: "Total makespan".
    std::string_view value = "Value";
    /// The problem in a sentence or two.
    std::string_view question{};
    /// Whether the number of choices is part of an instance's size, as that of machines is.
    bool counts_choices = false;
};

}  // namespace reductio
