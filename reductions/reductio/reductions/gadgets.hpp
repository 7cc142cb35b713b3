#pragma once

#include <cstddef>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/reduction.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

/// Small parts that reductions have in common, and that yours may use.
namespace reductio::gadgets {

/// The solution map between two instances of which one has further items at the end: it drops those
/// beyond `items`, or adds them with choice 0.
inline auto resized_to(std::size_t items) {
    return [items](Assignment assignment) {
        assignment.resize(items);
        return assignment;
    };
}

/// The solution maps of a program whose variables are just the choices of the source.
inline Assignment as_choices(const std::vector<Value>& values) {
    return {values.begin(), values.end()};
}
inline std::vector<Value> as_values(const Assignment& choices) {
    return {choices.begin(), choices.end()};
}

/// The items that a subset leaves out.
inline Assignment the_others(Assignment chosen) {
    for (int& flag : chosen) flag = 1 - flag;
    return chosen;
}

/// The place of each item in `order`. Throws `InvalidSolution` unless each of `items` is there
/// once.
std::vector<int> places_in(const std::vector<int>& order, std::size_t items);

/// For each of `0 .. keys - 1`, the places in `rows.entries()` of the entries with that key.
template <class Key>
Rows occurrences(const Rows& rows, std::size_t keys, const Key& key_of) {
    Rows singles;
    for (const int entry : rows.entries()) singles.push_back({key_of(entry)});
    return singles.transposed(keys);
}

/// The row of each entry.
std::vector<int> owners(const Rows& rows);

/// The two ends of each edge, once for all its repeats. A loop has one.
Rows distinct_ends(const std::vector<Edge>& edges);

/// The edges of the complement. Quadratic time.
std::vector<Edge> missing_edges(const Rows& neighbors);

/// The shape of a graph in which each vertex has one of `choices`.
Shape graph_shape(double vertices, double edges, double choices = 2);

/// For a target with the same values, and a group for each edge and each vertex that may have a
/// loop.
Estimate edges_as_groups(const Shape& graph);

/// For the complement of a graph that has at least `edges`, with the same values. In mid-chain a
/// shape may overstate the edges, so none is sure.
Estimate complement_estimate(const Shape& graph, double edges = 0);

/// Declines a complement of more than ten million edges.
Refusal complement_refusal(const Shape& graph);

/// The map from `r` to `base + slope * r`, rounded away from the optimum. The two numbers may be
/// off by a few units in their last place. A result that is a whole number of halves stays as it
/// is.
RatioMap stretched_ratio(Sense sense, long double base, long double slope);

}  // namespace reductio::gadgets
