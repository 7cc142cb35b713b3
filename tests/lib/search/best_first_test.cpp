#include "reductio/search/best_first.hpp"

#include <numeric>
#include <stop_token>

#include "subsets.hpp"
#include "support/catch.hpp"

using namespace reductio;
using subsets_test::Closest;

namespace {

/// The subsets that begin with these choices.
struct Prefix {
    Assignment taken;
    Value bound;
};

/// Bounds a node by leaving out or taking all that is open, whichever suits the sense.
template <class P>
struct Tree {
    Tree(const P& problem, const Context<P>& context, std::size_t memory)
        : instance{problem}, open{problem, context, memory} {
        push({});
    }

    void push(const Assignment& taken) {
        Assignment all = taken;
        all.resize(instance.numbers.size(), P::sense == Sense::maximize ? 1 : 0);
        open.push({taken, instance.evaluate(all)});
    }

    void expand(Prefix node) {
        if (node.taken.size() == instance.numbers.size()) return open.offer(node.taken);
        node.taken.push_back(0);
        push(node.taken);
        node.taken.back() = 1;
        push(node.taken);
    }

    Outcome<P> in_batches(std::size_t size, int batches) {
        const auto expand_all = [&](const std::vector<Prefix>& nodes) {
            for (const Prefix& node : nodes) expand(node);
        };
        return open.search_in_batches(size, expand_all, [&] { return batches-- > 0; });
    }

    const P& instance;
    BestFirst<P, Prefix> open;
};

using Least = Closest<Sense::minimize>;
using Most = Closest<Sense::maximize>;

}  // namespace

TEMPLATE_TEST_CASE("a tree ends at the optimum of brute force, with any memory", "", Least, Most) {
    Rng rng{1};
    int infeasible = 0;
    for (int trial = 0; trial < 200; ++trial) {
        const auto instance = TestType::random(rng, trial % 9);
        const std::optional<Value> optimum = instance.optimum();
        infeasible += optimum ? 0 : 1;
        const Context<TestType> context;
        Tree<TestType> tree{instance, context, std::size_t{trial % 2 == 0 ? 1U << 20 : 200U}};
        Allowance allowance{context};
        const auto outcome =
            trial % 4 < 2
                ? tree.open.search(allowance, [&](Prefix n) { tree.expand(std::move(n)); })
                : tree.in_batches(3, 1000);
        REQUIRE(outcome.complete);
        REQUIRE(outcome.bound == optimum);
        REQUIRE(outcome.solution.has_value() == optimum.has_value());
        if (!optimum) continue;
        REQUIRE(instance.feasible(*outcome.solution));
        REQUIRE(instance.evaluate(*outcome.solution) == *optimum);
    }
    CHECK(infeasible > 0);
}

TEMPLATE_TEST_CASE("a tree that is cut short claims and announces only true bounds", "", Least,
                   Most) {
    Rng rng{2};
    int unfinished = 0;
    for (int trial = 0; trial < 300; ++trial) {
        const auto instance = TestType::random(rng, 7);
        const std::optional<Value> optimum = instance.optimum();
        if (!optimum) continue;
        Context<TestType> context;
        context.listener = [&](std::optional<Value> value, std::optional<Value> bound) {
            if (value) REQUIRE(!beats<TestType>(*value, *optimum));
            if (bound) REQUIRE(!beats<TestType>(*optimum, *bound));
        };
        Tree<TestType> tree{instance, context, std::size_t{trial % 2 == 0 ? 1U << 20 : 200U}};
        const auto outcome = tree.in_batches(1 + trial % 3, rng.below(60));
        REQUIRE(!beats<TestType>(*optimum, outcome.bound.value()));
        if (outcome.complete) REQUIRE(instance.evaluate(outcome.solution.value()) == *optimum);
        unfinished += outcome.complete ? 0 : 1;
    }
    CHECK(unfinished > 50);
}

TEST_CASE("a node that is given up bars the proof until a solution meets its bound") {
    const Least instance{{3, 5}, 1};
    const Context<Least> context;
    BestFirst<Least, Prefix> tree{instance, context};
    Allowance allowance{context};
    tree.offer({0, 1});
    tree.push({{}, 3});
    const auto give_up = [&](const Prefix& node) { tree.give_up(node.bound); };
    const auto open = tree.search(allowance, give_up);
    CHECK(!open.complete);
    CHECK(open.bound == 3);
    tree.offer({1, 0});
    CHECK(tree.search(allowance, give_up).complete);
}

TEST_CASE("a stopped tree expands nothing") {
    const Least instance{{3, 5}, 1};
    std::stop_source source;
    Context<Least> context;
    context.stop = source.get_token();
    source.request_stop();
    Tree<Least> tree{instance, context, 1000};
    const auto outcome = tree.in_batches(1, 1000);
    CHECK(!outcome.complete);
    CHECK(!outcome.solution);
    CHECK(outcome.bound == 0);
}

TEST_CASE("past its memory a tree dives, and past twice that its oldest nodes shed") {
    struct Heavy {
        Value bound;
        std::size_t held = 1000;

        [[nodiscard]] std::size_t bytes() const { return held; }
        void shed() { held = 0; }
    };
    const Least instance{{}, 0};
    const Context<Least> context;
    BestFirst<Least, Heavy> tree{instance, context, 2000};
    for (const Value bound : {2, 1, 3, 4, 5}) tree.push({bound});
    std::vector<std::pair<Value, std::size_t>> seen;
    Allowance allowance{context};
    tree.search(allowance, [&](Heavy node) { seen.emplace_back(node.bound, node.held); });
    CHECK(seen == decltype(seen){{5, 1000}, {4, 0}, {3, 0}, {1, 1000}, {2, 1000}});
}
