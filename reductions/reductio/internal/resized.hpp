#pragma once

#include <cstddef>

#include "reductio/core/space.hpp"

namespace reductio::internal {

/// The solution map between two instances of which one has further items at the end: it drops those
/// beyond `items`, or adds them with choice 0.
inline auto resized_to(std::size_t items) {
    return [items](Assignment assignment) {
        assignment.resize(items);
        return assignment;
    };
}

}  // namespace reductio::internal
