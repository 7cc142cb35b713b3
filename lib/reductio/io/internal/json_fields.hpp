#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "reductio/io/document.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::internal {

using namespace reading;

/// The value of one field of a JSON object, flattened: eight bytes a number and no tree.
struct JsonField {
    enum class Kind { null, integer, text, list, object, other };

    Kind kind = Kind::null;
    /// Where in the text its key ends.
    std::size_t offset = 0;
    /// Its whole numbers in order, those of inner lists included. Booleans count as 0 and 1.
    std::vector<Value> numbers;
    std::size_t booleans = 0;
    struct Real {
        /// Its place in `numbers`, which has a 0 for it, and in the text.
        std::size_t place = 0;
        std::size_t offset = 0;
        double value = 0;
    };
    /// Its numbers that are not whole, or too large to be held as such.
    std::vector<Real> reals;
    /// Its strings, or the keys of an object.
    Names texts;
    /// The strings that an object's keys lead to.
    Names labels;
    /// For a list of lists, where each ends in `numbers`. For an object, each key's offset.
    std::vector<std::size_t> marks;
    /// How many elements it has at its top level.
    std::size_t size = 0;
    /// The first value that none of the above can hold, and its offset.
    std::string misfit;
    std::size_t misfit_offset = 0;
};

using JsonFields = std::map<std::string, JsonField, std::less<>>;

/// Parses a file that is one JSON object, within the limits on depth and entries.
JsonFields parse_json_fields(const Input& input);

}  // namespace reductio::internal
