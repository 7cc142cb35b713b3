#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/core/solver.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/search/beats.hpp"

namespace reductio {

/// The tree of a branch and bound for `P`: its open nodes, the best solution, and the bound that
/// follows from the two. It announces both to the context as they improve.
///
/// A `Node` stands for some of the solutions, and has a member `bound` that none of them beats.
/// Nodes come out best bound first, which tightens the proven bound fastest, and last in, first out
/// while they fill more than `memory` bytes. Two members of a node are optional:
///
///     std::size_t bytes() const;  // what it holds on the heap
///     void shed();                // frees what it can do without, at twice `memory`
template <class P, class Node>
class BestFirst {
public:
    using Solution = typename P::Solution;
    static_assert(P::sense != Sense::decide, "a bound needs a value to minimise or maximise");

    /// `instance` and `context` must outlive the tree.
    BestFirst(const P& instance, const Context<P>& context, std::size_t memory = 200'000'000)
        : instance_{&instance}, context_{&context}, memory_{memory} {}

    /// Keeps a solution if it is feasible and the best so far, and drops the nodes that it rules
    /// out.
    void offer(Solution solution) {
        const ValueOf<P> value = instance_->evaluate(solution);
        if (!promising(value)) return;
        if constexpr (Constrained<P>) {
            if (!instance_->feasible(solution)) return;
        }
        best_ = std::move(solution);
        value_ = value;
        drop_ruled_out();
        context_->found(value);
    }

    /// Of the best solution, if there is one.
    [[nodiscard]] const std::optional<ValueOf<P>>& value() const { return value_; }

    /// Whether a node with this bound may hold a better solution.
    [[nodiscard]] bool promising(const ValueOf<P>& bound) const {
        return !value_ || beats<P>(bound, *value_);
    }

    /// Opens a node if it is promising.
    void push(Node node) {
        if (!promising(node.bound)) return;
        const bool dives = bytes_ > memory_ || !stack_.empty();
        bytes_ += bytes_of(node);
        (dives ? stack_ : heap_).push_back({std::move(node), ++pushed_});
        if (!dives) std::ranges::push_heap(heap_, later);
        if constexpr (requires { node.shed(); }) {
            for (; bytes_ > 2 * memory_ && shed_ < stack_.size(); ++shed_) {
                bytes_ -= bytes_of(stack_[shed_].node);
                stack_[shed_].node.shed();
                bytes_ += bytes_of(stack_[shed_].node);
            }
        }
    }

    /// Leaves a node with this bound unsearched. There is no proof until a solution meets it.
    void give_up(const ValueOf<P>& bound) { given_up_ = best_of(given_up_, bound); }

    /// Calls `expand(Node)` on one open node after another, until none is left, the allowance is
    /// over or the run is stopped.
    ///
    /// The proof rests on `expand`: each better solution of its node must be offered, or lie in a
    /// node that it pushes or gives up. So if it is cut short, it pushes its own node again.
    template <class Expand>
    Outcome<P> search(Allowance& allowance, const Expand& expand) {
        while (goes_on() && allowance.spend(100)) expand(pop());
        return outcome();
    }

    /// The same for an `expand(std::vector<Node>)` that works on up to `size` nodes at once. It
    /// calls the tree from one thread only. The search also ends once `has_work()` is false.
    template <class Expand, class HasWork>
    Outcome<P> search_in_batches(std::size_t size, const Expand& expand, const HasWork& has_work) {
        while (goes_on() && has_work()) {
            // Each node may grow, so a batch of large ones is short.
            const std::size_t before = bytes_;
            std::vector<Node> batch;
            while (batch.size() < size && !empty() && before - bytes_ <= memory_ / 4) {
                batch.push_back(pop());
            }
            expand(std::move(batch));
        }
        return outcome();
    }

private:
    using Bound = std::optional<ValueOf<P>>;
    struct Entry {
        Node node;
        std::size_t number;
    };

    /// Among equal bounds the newest goes first, so the search dives.
    static bool later(const Entry& a, const Entry& b) {
        if (a.node.bound == b.node.bound) return a.number < b.number;
        return beats<P>(b.node.bound, a.node.bound);
    }

    static Bound best_of(const Bound& a, const Bound& b) {
        return !a || (b && beats<P>(*b, *a)) ? b : a;
    }

    static std::size_t bytes_of(const Node& node) {
        if constexpr (requires { node.bytes(); }) return sizeof(Entry) + node.bytes();
        return sizeof(Entry);
    }

    [[nodiscard]] bool empty() const { return heap_.empty() && stack_.empty(); }

    /// Valid only between expansions, when no node is out of the tree.
    [[nodiscard]] Bound bound() const {
        Bound best = best_of(value_, given_up_);
        if (!heap_.empty()) best = best_of(best, heap_.front().node.bound);
        for (const Entry& entry : stack_) best = best_of(best, entry.node.bound);
        return best;
    }

    bool goes_on() {
        if (const Bound now = bound(); now && now != announced_) {
            announced_ = now;
            context_->proved(*now);
        }
        return !empty() && !context_->stopped();
    }

    Node pop() {
        std::vector<Entry>& source = stack_.empty() ? heap_ : stack_;
        if (stack_.empty()) std::ranges::pop_heap(heap_, later);
        bytes_ -= bytes_of(source.back().node);
        Node node = std::move(source.back().node);
        source.pop_back();
        shed_ = std::min(shed_, stack_.size());
        return node;
    }

    void drop_ruled_out() {
        bytes_ = shed_ = 0;
        for (std::vector<Entry>* entries : {&heap_, &stack_}) {
            std::erase_if(*entries, [&](const Entry& e) { return !promising(e.node.bound); });
            for (const Entry& entry : *entries) bytes_ += bytes_of(entry.node);
        }
        std::ranges::make_heap(heap_, later);
    }

    [[nodiscard]] Outcome<P> outcome() const {
        const bool complete = empty() && !(given_up_ && promising(*given_up_));
        return {.solution = best_, .bound = bound(), .complete = complete};
    }

    const P* instance_;
    const Context<P>* context_;
    std::size_t memory_;
    std::optional<Solution> best_;
    Bound value_;
    Bound given_up_;
    Bound announced_;
    /// All open nodes are promising.
    std::vector<Entry> heap_;
    std::vector<Entry> stack_;
    std::size_t bytes_ = 0;
    std::size_t pushed_ = 0;
    /// So many nodes at the bottom of the stack have been shed.
    std::size_t shed_ = 0;
};

}  // namespace reductio
