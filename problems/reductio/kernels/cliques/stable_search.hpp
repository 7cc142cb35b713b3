#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "reductio/core/value.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {

/// Branch and bound for the heaviest set of vertices without a conflict, on a matrix of bits.
///
/// At each node the candidates are covered by cliques of conflicts, each with a price, until the
/// prices would allow a better set. A set meets each clique once at most. A vertex that is left
/// over is spared as well if unit propagation shows that it and some cliques cannot all be met (Li
/// and Quan, 2010). Only the rest are branched on. One object serves many searches.
class StableSearch {
public:
    using Improved = std::function<void(const std::vector<int>& members, Value weight)>;

    /// Starts on vertices of these weights, every two of which conflict or none.
    void reset(std::span<const Value> weights, bool all_conflict);
    /// Turns a conflict between two different vertices on or off.
    void toggle(int u, int v) {
        given_[(u * words_) + (v / 64)] ^= Word{1} << (v % 64);
        given_[(v * words_) + (u / 64)] ^= Word{1} << (u % 64);
    }

    /// Reports ever heavier sets above `floor`, which hold no vertex of weight 0. Returns whether
    /// the search was complete.
    bool run(Value floor, Allowance& allowance, const Improved& improved);

private:
    using Word = std::uint64_t;
    using Bits = std::vector<Word>;

    /// A clique that has only this vertex left.
    struct Unit {
        int clique;
        int vertex;
    };

    [[nodiscard]] Word* row(Bits& matrix, std::size_t index) const {
        return matrix.data() + (index * words_);
    }
    bool reorder(Allowance& allowance);
    void choose_branches(const Word* candidates, Value room, Word* branches, Allowance& allowance);
    void cover(Value room, Word* uncovered);
    bool absorb(int vertex, const Word* candidates, Allowance& allowance);
    int propagate(int vertex, const Word* candidates);
    void trace(int vertex, int failed);

    std::size_t words_ = 0;
    /// The words that the candidates of the current node reach.
    std::size_t span_ = 0;
    Bits given_;
    std::vector<Value> given_weights_;

    // From here on, vertices are numbered by their place in `order_`.
    std::vector<int> order_;
    Bits conflicts_;
    std::vector<Value> weights_;
    /// For each depth, the candidates and those of them that are still to be branched on.
    Bits stack_;

    /// The weight of each vertex that no price pays for.
    std::vector<Value> unpaid_;
    Bits cliques_;
    std::vector<Value> prices_;
    std::vector<int> open_;
    std::vector<Unit> units_;
    std::vector<int> involved_;
    Bits scratch_;
    double work_ = 0;
};

}  // namespace reductio::internal
