#pragma once

#include <cstddef>
#include <vector>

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
/// or inside braces. It may throw `InvalidInstance` to discard what it drew. Keep instances small
/// enough to enumerate: a few hundred solutions.
class Generator {
public:
    explicit Generator(detail::Draws& draws) : draws_{&draws} {}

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

private:
    void open_list(int least, int most);
    bool next_element();

    detail::Draws* draws_;
};

}  // namespace reductio
