#pragma once

#include <functional>
#include <vector>

#include "reductio/search/rng.hpp"
#include "reductio/tsp/internal/city_index.hpp"

namespace reductio::internal {

/// Improves a tour of places until the allowance runs out, and returns the best one seen. `found`
/// hears of shorter lengths.
std::vector<int> chained_lin_kernighan(const CityIndex& index, const Rows& neighbors,
                                       std::vector<int> tour, Rng rng, Allowance& allowance,
                                       const std::function<void(Value)>& found);

}  // namespace reductio::internal
