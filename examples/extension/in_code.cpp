// A problem and a reduction of the user's own: verified, solved and added to the catalogue.

#include <iostream>
#include <reductio/reductio.hpp>

#include "number_partitioning.hpp"
#include "partitioning_to_mm2.hpp"

using namespace reductio;

int main() try {
    const Report report = verify(PartitioningToMm2{});
    std::cout << report << '\n';

    // Forty numbers have too many partitions for brute force. Their total is odd.
    NumberPartitioning instance;
    for (Value i = 1; i <= 40; ++i) instance.numbers.push_back(i * i * i + (i == 1 ? 1 : 0));

    const auto by_hand = solve(instance, PartitioningToMm2{} | LocalSearch<Mm2>{});

    Catalog catalog = standard_catalog();
    catalog.add(PartitioningToMm2{});
    const auto planned = solve(instance, catalog);

    std::cout << "the sums differ by " << planned.value << " (" << to_string(planned.status)
              << "), by way of";
    for (const Step& step : planned.trace.solution) std::cout << ' ' << step.name;
    std::cout << '\n';
    const bool proven = planned.status == Status::optimal && by_hand.status == Status::optimal;
    return report.passed() && proven && planned.value == 1 && by_hand.value == 1 ? 0 : 1;
} catch (const Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
