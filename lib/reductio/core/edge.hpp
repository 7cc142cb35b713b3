#pragma once

#include <string>

#include "reductio/core/value.hpp"

namespace reductio {

/// An undirected edge between vertices numbered from 0, in any problem on a graph.
struct Edge {
    int u = 0;
    int v = 0;
    Value weight = 1;

    [[nodiscard]] std::string to_cpp() const;
    bool operator==(const Edge&) const = default;
};

}  // namespace reductio
