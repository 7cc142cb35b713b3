#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "reductio/core/space.hpp"

namespace reductio::internal {

/// Union-find over vertices that also knows which of a class lie on the same side. Operations take
/// nearly constant time.
class ParityForest {
public:
    struct Place {
        int root;
        /// 1 if the vertex lies opposite its root.
        int side;
    };

    explicit ParityForest(std::size_t vertices) : places_(vertices), sizes_(vertices, 1) {
        for (std::size_t v = 0; v < vertices; ++v) places_[v] = {static_cast<int>(v), 0};
    }

    Place find(int vertex) {
        int side = 0;
        while (places_[vertex].root != vertex) {
            Place& own = places_[vertex];
            const Place above = places_[own.root];
            own = {above.root, own.side ^ above.side};
            side ^= own.side;
            vertex = own.root;
        }
        return {vertex, side};
    }

    /// Puts two vertices on opposite sides or on the same. Changes nothing, and returns false, if
    /// earlier joins demand the reverse.
    bool join(int u, int v, bool apart) {
        Place a = find(u);
        Place b = find(v);
        const int side = a.side ^ b.side ^ static_cast<int>(apart);
        if (a.root == b.root) return side == 0;
        if (sizes_[a.root] < sizes_[b.root]) std::swap(a, b);
        places_[b.root] = {a.root, side};
        sizes_[a.root] += sizes_[b.root];
        return true;
    }

    /// For callers that need no sides. Returns whether the two were in different classes.
    bool unite(int u, int v) {
        const int a = find(u).root;
        const int b = find(v).root;
        return a != b && join(a, b, false);
    }

    /// A cut that honours every join that succeeded.
    Assignment sides() {
        Assignment all(places_.size());
        for (std::size_t v = 0; v < all.size(); ++v) all[v] = find(static_cast<int>(v)).side;
        return all;
    }

private:
    std::vector<Place> places_;
    std::vector<int> sizes_;
};

}  // namespace reductio::internal
