#pragma once

// Also compiled as C++17.

#include <functional>
#include <utility>
#include <vector>

namespace reductio::internal {

struct Faces {
    enum class Verdict { planar, not_planar, stopped };

    Verdict verdict = Verdict::planar;
    /// Edge `e` has the sides `2e` and `2e + 1`. For each side, the next one around its face.
    std::vector<int> next{};
};

/// The faces of a drawing of a simple graph, each component drawn by itself. Linear time.
Faces trace_faces(int vertices, const std::vector<std::pair<int, int>>& ends,
                  const std::function<bool()>& stopped);

}  // namespace reductio::internal
