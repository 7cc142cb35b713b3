#include "reductio/tsp/local_search.hpp"

#include <algorithm>
#include <utility>

#include "reductio/tsp/internal/lin_kernighan.hpp"

namespace reductio {
namespace {

/// Some ten kicks a city up to a few thousand cities, and one descent on any number.
double standard_work(double cities) {
    return std::min(1e9, 4e3 * cities * std::min(cities, 100.0)) + (2e4 * cities);
}

}  // namespace

Outcome<Tsp> LocalSearch<Tsp>::run(const Tsp& instance, const Context<Tsp>& context) const {
    Allowance setup{context};
    const internal::CityIndex index{instance, setup};
    const Rows neighbors = index.neighbors(5, 3, setup);
    std::vector<int> tour = context.start ? index.places_of(*context.start)
                                          : internal::greedy_tour(index, neighbors, setup);
    if (!setup.over()) {
        const double dearer = instance.metric() == Tsp::Metric::geographic ? 2 : 1;
        auto allowance = Allowance::of_search(context, standard_work(index.size()) / dearer);
        tour = internal::chained_lin_kernighan(
            index, neighbors, std::move(tour), Rng{context.seed, context.start ? 1U : 0U},
            allowance, [&](Value length) { context.found(length); });
    }
    return {.solution = index.cities_at(std::move(tour)), .complete = index.size() < 4};
}

}  // namespace reductio
