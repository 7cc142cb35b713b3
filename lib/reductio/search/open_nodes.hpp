#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "reductio/core/value.hpp"

namespace reductio {

/// The unexplored nodes of a minimising branch and bound. They come out least bound first, which
/// raises the proven bound fastest, and last in, first out once they fill 200 MB. A `Node` has a
/// `bound` and tells its `bytes()`.
template <class Node>
class OpenNodes {
public:
    [[nodiscard]] bool empty() const { return heap_.empty() && stack_.empty(); }

    /// The least bound among them, or `max_total` if there are none.
    [[nodiscard]] Value bound() const {
        Value least = heap_.empty() ? max_total : heap_.front().node.bound;
        for (const Node& node : stack_) least = std::min(least, node.bound);
        return least;
    }

    void push(Node node) {
        constexpr std::size_t most_bytes = 200'000'000;
        if (bytes_ > most_bytes || !stack_.empty()) {
            stack_.push_back(std::move(node));
            return;
        }
        bytes_ += sizeof(Entry) + node.bytes();
        heap_.push_back({std::move(node), ++pushed_});
        std::ranges::push_heap(heap_, later);
    }

    Node pop() {
        if (stack_.empty()) {
            std::ranges::pop_heap(heap_, later);
            bytes_ -= sizeof(Entry) + heap_.back().node.bytes();
            stack_.push_back(std::move(heap_.back().node));
            heap_.pop_back();
        }
        Node node = std::move(stack_.back());
        stack_.pop_back();
        return node;
    }

private:
    struct Entry {
        Node node;
        std::size_t number;
    };

    /// Among equal bounds the newest goes first, so the search dives.
    static bool later(const Entry& a, const Entry& b) {
        return std::pair{a.node.bound, b.number} > std::pair{b.node.bound, a.number};
    }

    std::vector<Entry> heap_;
    std::vector<Node> stack_;
    std::size_t bytes_ = 0;
    std::size_t pushed_ = 0;
};

}  // namespace reductio
