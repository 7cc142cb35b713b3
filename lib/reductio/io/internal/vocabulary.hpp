#pragma once

#include <string_view>

namespace reductio::internal {

/// How a solution's choice for one item is shown.
enum class Choice {
    numbered,  ///< a machine, side or colour, counted from 1
    truth,     ///< `true` or `false`
    integer    ///< as it is
};

/// The words for the parts of a problem, in the singular; each takes an "s" except "vertex".
struct Vocabulary {
    std::string_view item;    ///< "job", "vertex", "variable"
    std::string_view group;   ///< "scenario", "edge", "clause"
    std::string_view choice;  ///< "machine", "side", "value"
    Choice shown = Choice::numbered;
};

}  // namespace reductio::internal
