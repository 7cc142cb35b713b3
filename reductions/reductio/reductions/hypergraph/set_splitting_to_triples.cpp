#include "reductio/reductions/hypergraph/set_splitting_to_triples.hpp"

#include <utility>
#include <vector>

#include "reductio/reductions/gadgets.hpp"

namespace reductio {
namespace {

/// The new elements `f` and `g = f + 1` that stand for `a` and `b` in a set that goes on with
/// `next`.
struct Cut {
    int a;
    int b;
    int next;
};

/// The new elements that all sets share: `x`, `y`, `z` and two more for the no.
constexpr int shared = 5;

void force_apart(int a, int b, int x, Rows& triples) {
    for (const int third : {x, x + 1, x + 2}) triples.push_back({a, b, third});
}

void add_unsplittable(int first, Rows& triples) {
    for (int c = 0; c < shared; ++c) {
        for (int b = 0; b < c; ++b) {
            for (int a = 0; a < b; ++a) triples.push_back({first + a, first + b, first + c});
        }
    }
}

}  // namespace

Estimate SetSplittingToTriples::estimate(const Shape& source) const {
    // A set of s elements takes s - 3 cuts of four triples each, and up to three triples more.
    const double cuts =
        source.widest > 3 ? source.entries * (source.widest - 3) / source.widest : 0;
    const double triples = 11 + (3 * source.groups) + (4 * cuts);
    return {.target = {source.items + shared + (2 * cuts), 2, triples, 3 * triples, 3}};
}

Reduced<SetSplitting, SetSplitting> SetSplittingToTriples::apply(const SetSplitting& source) const {
    const std::size_t elements = source.hypergraph().element_count();
    const auto x = static_cast<int>(elements);
    Rows triples{{x, x + 1, x + 2}};
    std::vector<Cut> cuts;
    bool hopeless = false;
    for (auto set : source.hypergraph().sets()) {
        hopeless = hopeless || set.size() < 2;
        if (set.size() == 2) force_apart(set[0], set[1], x, triples);
        if (set.size() < 3) continue;
        int a = set[0];
        for (set = set.subspan(1); set.size() > 2; set = set.subspan(1)) {
            const int f = x + shared + (2 * static_cast<int>(cuts.size()));
            cuts.push_back({a, set[0], set[1]});
            triples.push_back({a, set[0], f});
            force_apart(f, f + 1, x, triples);
            a = f + 1;
        }
        triples.push_back({a, set[0], set[1]});
    }
    if (hopeless) add_unsplittable(x, triples);

    SetSplitting target{Hypergraph{elements + shared + (2 * cuts.size()), std::move(triples)}};
    auto embed = [x, cuts = std::move(cuts)](Assignment colors) {
        colors.resize(x + shared);
        colors[x] = 1;
        for (const auto& [a, b, next] : cuts) {
            // Once `a` and `b` differ, `g` is free to split what is left of the set.
            const int g = colors[a] == colors[b] ? colors[a] : 1 - colors[next];
            colors.insert(colors.end(), {1 - g, g});
        }
        return colors;
    };
    return {std::move(target), Equisatisfiable{}, gadgets::resized_to(elements), std::move(embed)};
}

}  // namespace reductio
