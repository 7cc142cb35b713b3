#include "reductio/io/description.hpp"

#include <algorithm>

namespace reductio::detail {

std::vector<Value> numbers_of_routes(const std::vector<std::vector<int>>& routes) {
    std::size_t items = 0;
    for (const auto& route : routes) items += route.size();
    std::vector<Value> numbers(items, -1);
    for (Value route = 0; route < std::ssize(routes); ++route) {
        for (Value stop = 0; const int item : routes[route]) {
            if (item < 0 || item >= std::ssize(numbers) || numbers[item] >= 0)
                throw InvalidSolution{"the routes must hold every item once"};
            numbers[item] = route + (stop++ * route_span);
        }
    }
    return numbers;
}

std::vector<std::vector<int>> routes_of_numbers(const std::vector<Value>& numbers) {
    std::vector<std::vector<int>> routes(numbers.back());
    for (int item = 0; item + 1 < std::ssize(numbers); ++item)
        routes.at(numbers[item] % route_span).push_back(item);
    const auto number = [&](int item) { return numbers[item]; };
    for (auto& route : routes) {
        std::ranges::sort(route, {}, number);
        if (std::ranges::adjacent_find(route, {}, number) != route.end())
            throw InvalidSolution{"two items have the same stop of one route"};
    }
    return routes;
}

}  // namespace reductio::detail
