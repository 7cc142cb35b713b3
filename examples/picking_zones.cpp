// Which products go to which of two picking zones? Both zones pick an order at once, so an order
// takes as long as its slower zone. We want the least time over all orders: SM2.
//
// Usage: picking_zones [ORDERS]

#include <cassert>
#include <chrono>
#include <iostream>
#include <reductio/reductio.hpp>

using namespace reductio;

int main(int argc, char** argv) try {
    const Document<Sm2> orders = read<Sm2>(argc > 1 ? argv[1] : "examples/data/orders.csv");
    const Sm2& warehouse = orders.instance;

    const auto bound_first = Sm2RelaxToMaxCut{} | GoemansWilliamson{};
    const auto algorithm = improve(bound_first, LocalSearch<Sm2>{});
    const auto answer = solve(warehouse, algorithm, {.time_limit = std::chrono::seconds{1}});
    assert(answer.bound && *answer.bound <= answer.value);

    std::cout << "picking takes " << decimal_text(answer.value, orders.scale)
              << ", and no layout takes less than " << decimal_text(*answer.bound, orders.scale)
              << "\n\n";
    write_solution(std::cout, orders, answer.solution);
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
