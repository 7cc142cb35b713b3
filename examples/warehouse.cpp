// Which two products should change zones, if the third zone is a freezer that holds two?

#include <cassert>
#include <iostream>
#include <reductio/allocation/allocation.hpp>
#include <reductio/allocation/work_list.hpp>
#include <reductio/reductio.hpp>

using namespace reductio;

int main() try {
    const Allocation warehouse{{
        .jobs = 5,
        .machines = 3,
        .scenarios = {{0, 1, 2}, {0, 1}, {2, 3, 4}},  // the products of each order
        .work = {4, 3, 1, 2, 2, 5, 4, 1},             // and their quantities
        .capacities = {3, 3, 2},
        .pins = {{}, {}, {}, {}, {2}},  // product 4 is frozen
        .start = {0, 0, 1, 1, 2},
        .max_moves = 2,
    }};
    const auto answer = solve(warehouse);
    assert(answer.status == Status::optimal && answer.value == 11);

    const Assignment plan = with_fewer_moves(warehouse, *answer.solution);
    for (const AllocationMove& move : work_list(warehouse, plan)) {
        std::cout << "product " << move.job << " to zone " << move.to << " saves " << move.saving
                  << '\n';
    }
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
