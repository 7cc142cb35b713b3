#pragma once

#include <cstddef>
#include <string>

#include "reductio/core/error.hpp"

namespace reductio::modelling {

inline void check_place(const char* what, std::size_t place, std::size_t count) {
    if (place < count) return;
    throw InvalidArgument{std::string{"there is no "} + what + " " +
                          std::to_string(static_cast<std::ptrdiff_t>(place)) + " among " +
                          std::to_string(count)};
}

}  // namespace reductio::modelling
