#include "reductio/reductions/hypergraph/hypergraph_balancing_to_sat.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <span>
#include <utility>
#include <vector>

#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/reductions/gadgets.hpp"

namespace reductio {
namespace {

constexpr std::size_t largest_listed = 5;

/// Two literals. Their OR and their AND are the next two variables.
using Comparator = std::pair<int, int>;

/// At most 10 clauses of at most 4 literals.
void forbid_majorities(std::span<const int> literals, Rows& clauses) {
    const auto too_many = static_cast<int>((literals.size() + 1) / 2) + 1;
    std::vector<int> chosen;
    for (unsigned subset = 0; subset < 1U << literals.size(); ++subset) {
        if (std::popcount(subset) != too_many) continue;
        for (const int sign : {1, -1}) {
            chosen.clear();
            for (std::size_t i = 0; i < literals.size(); ++i) {
                if ((subset >> i & 1) != 0) chosen.push_back(sign * literals[i]);
            }
            clauses.push_back(chosen);
        }
    }
}

/// Calls `compare(i, j)`, with `i < j`, for each comparator of the odd-even merge sort.
template <class Compare>
void merge_sort(std::size_t size, const Compare& compare) {
    for (std::size_t run = 1; run < size; run *= 2) {
        for (std::size_t gap = run; gap > 0; gap /= 2) {
            for (std::size_t block = gap % run; block + gap < size; block += 2 * gap) {
                for (std::size_t i = block; i < std::min(block + gap, size - gap); ++i) {
                    if (i / (2 * run) == (i + gap) / (2 * run)) compare(i, i + gap);
                }
            }
        }
    }
}

/// Adds what the encoding of `sets` sets of `size` elements takes at most.
void add_size(double size, double sets, Shape& target) {
    const double levels = std::ceil(std::log2(std::max(size, 1.0)));
    const double comparators = size > largest_listed ? size * levels * (levels + 1) / 4 : 0;
    target.items += sets * 2 * comparators;
    target.groups += sets * (10 + (6 * comparators));
    target.entries += sets * (40 + (14 * comparators));
}

}  // namespace

Estimate HypergraphBalancingToSat::estimate(const Shape& source) const {
    // Comparators per element grow with the size, so full-sized sets are the worst case.
    Shape target{.items = source.items, .widest = 4};
    add_size(source.widest, source.entries / std::max(source.widest, 1.0), target);
    add_size(0, source.groups, target);
    return {.target = target};
}

Estimate HypergraphBalancingToSat::estimate(const HypergraphBalancing& source) const {
    Shape target{.items = source.shape().items, .widest = 4};
    for (const auto set : source.hypergraph().sets()) {
        add_size(static_cast<double>(set.size()), 1, target);
    }
    return {.target = target};
}

Reduced<HypergraphBalancing, Sat> HypergraphBalancingToSat::apply(
    const HypergraphBalancing& source) const {
    const std::size_t elements = source.hypergraph().element_count();
    const Rows sets = internal::positive_clauses(source.hypergraph().sets());
    Rows clauses;
    std::vector<Comparator> comparators;
    for (const auto set : sets) {
        if (set.size() <= largest_listed) {
            forbid_majorities(set, clauses);
            continue;
        }
        std::vector<int> wires(set.begin(), set.end());
        merge_sort(wires.size(), [&](std::size_t i, std::size_t j) {
            const int either = static_cast<int>(elements + (2 * comparators.size())) + 1;
            const int both = either + 1;
            const int a = std::exchange(wires[i], either);
            const int b = std::exchange(wires[j], both);
            comparators.emplace_back(a, b);
            clauses.push_back({-either, a, b});
            clauses.push_back({both, -a, -b});
            for (const int input : {a, b}) {
                clauses.push_back({either, -input});
                clauses.push_back({-both, input});
            }
        });
        clauses.push_back({wires[(set.size() / 2) - 1]});
        clauses.push_back({-wires[(set.size() + 1) / 2]});
    }

    Sat target{Formula{elements + (2 * comparators.size()), std::move(clauses)}};
    auto embed = [comparators = std::move(comparators)](Assignment truth) {
        for (const auto& [a, b] : comparators) {
            const int one = truth[variable_of(a)];
            const int other = truth[variable_of(b)];
            truth.insert(truth.end(), {one | other, one & other});
        }
        return truth;
    };
    return {std::move(target), Equisatisfiable{}, gadgets::resized_to(elements), std::move(embed)};
}

}  // namespace reductio
