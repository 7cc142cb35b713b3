#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/value.hpp"

namespace reductio {

namespace detail {
class Draws;
}

/// The source of every choice in a problem's `generate`. The verifier drives that one function in
/// three ways: through all small choices, with random ones that lean to the awkward, and with ever
/// simpler edits of the choices behind a failure. So a generator is its own shrinker, and shrunk
/// instances are always valid.
///
/// `generate` must use no other randomness, and must draw in a fixed order: one draw a statement,
/// or inside braces. It may throw `InvalidInstance` to discard what it drew. While `size()` is 0,
/// keep instances small enough to enumerate: a few hundred solutions. Take limits from `items`,
/// `scaled` or the ready-made draws, and the same function makes the large instances too.
class Generator {
public:
    explicit Generator(detail::Draws& draws) : draws_{&draws} {}

    /// How many items a large instance should have, or 0 while instances are small.
    [[nodiscard]] int size() const;

    /// A limit that follows the size: `small`, or `per_item` for each item if that is more.
    [[nodiscard]] int scaled(int small, int per_item = 1) const;

    /// The number of items: up to `most` in a small instance, and about `size()` in a large one.
    int items(int least, int most) { return count(least, scaled(most)); }

    /// How many there are of something that `index` and `subset` then pick from.
    int count(int least, int most);

    /// A time, weight or other amount: often 0, 1 or a repeat, and at times huge. Shrinks towards
    /// 0.
    Value number(Value least = 0, Value most = max_total);

    /// One of `0 .. size - 1`, for a positive `size`.
    int index(int size);

    bool flip();

    /// From `least` to `most` distinct members of `0 .. size - 1`, or all if there are too few.
    /// In many instances all subsets get the same size, or stay small.
    std::vector<int> subset(int size, int least, int most);

    /// From `least` to `most` results of `element()`.
    template <class Element>
    auto list(int least, int most, const Element& element) {
        std::vector<decltype(element())> elements;
        open_list(least, most);
        while (next_element()) elements.push_back(element());
        return elements;
    }

    /// A list of up to `longest` results of `number(least, most)`.
    std::vector<Value> numbers(int longest, Value least = 0, Value most = max_total) {
        return list(0, longest, [&] { return number(least, most); });
    }

    /// From 1 to `most` positive numbers that add up to `total`, if that is positive. Parts of
    /// several bins make a packing without any slack, whose optimum is known to be hard to find.
    std::vector<Value> parts(Value total, int most);

    /// Edges in either direction, with no loop and no pair twice, and with weights from `lightest`
    /// to `heaviest`. A small instance has up to `most`; large ones run from sparse to dense.
    std::vector<Edge> graph(int vertices, int most, Value lightest = 1, Value heaviest = 1);

    /// The same with loops and parallel edges.
    std::vector<Edge> multigraph(int vertices, int most, Value lightest = 1, Value heaviest = 1);

    /// Subsets of `0 .. elements - 1`, as by `subset`. A small instance has up to `most`.
    Rows sets(int elements, int most, int narrowest = 0,
              int widest = std::numeric_limits<int>::max());

    /// Clauses over the variables `1 .. variables`, in which `-v` negates `v`. At times a clause
    /// names a variable twice, and at times a large formula has a model planted. A small instance
    /// has up to `most`.
    Rows clauses(int variables, int most, int narrowest = 0,
                 int widest = std::numeric_limits<int>::max());

private:
    void open_list(int least, int most);
    bool next_element();

    detail::Draws* draws_;
};

}  // namespace reductio
