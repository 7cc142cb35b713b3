#include "reductio/tsp/held_karp.hpp"

#include <algorithm>

#include "reductio/tsp/internal/one_trees.hpp"

namespace reductio {

Outcome<Tsp> HeldKarp::run(const Tsp& instance, const Context<Tsp>& context) const {
    Allowance setup{context};
    const internal::CityIndex index{instance, setup};
    const Rows neighbors = index.neighbors(4, 1, setup);
    const std::vector<int> tour = context.start ? index.places_of(*context.start)
                                                : internal::greedy_tour(index, neighbors, setup);
    Outcome<Tsp> outcome{
        .solution = index.cities_at(tour), .bound = 0, .complete = index.size() < 4};
    if (!outcome.complete && !setup.over()) {
        outcome.bound = internal::held_karp_bound(instance, index, neighbors, tour, context).bound;
    }
    return outcome;
}

}  // namespace reductio
