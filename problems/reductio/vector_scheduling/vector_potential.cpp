#include "reductio/vector_scheduling/vector_potential.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "reductio/kernels/loads/load_table.hpp"
#include "reductio/vector_scheduling/internal/list_scheduling.hpp"
#include "reductio/vector_scheduling/internal/vector_amounts.hpp"

namespace reductio {
namespace {

/// The `ln a` and `T` of the header.
struct Constants {
    double log_base = 0;
    double limit = std::numeric_limits<double>::infinity();
};

Constants best_constants(double dimensions) {
    Constants best;
    for (int quarters = 6; quarters <= 48; ++quarters) {
        const double base = quarters / 4.0;
        const double log_base = std::log(base);
        const double needed = 2 * std::log(std::max(dimensions, 1.0)) + base - 1;
        // From above, the iteration falls towards the least `T` and stays valid on the way.
        double limit = 1000;
        for (int i = 0; i < 8; ++i) limit = std::max(needed + std::log(limit), 1.0) / log_base;
        limit = std::ceil(limit * 100) / 100;
        if (limit < best.limit) best = {log_base, limit};
    }
    return best;
}

/// The method of conditional expectations, with `a^load` written as `exp(rate * load)`.
/// Nothing if stopped.
std::optional<Assignment> place(const VectorScheduling& instance, double rate,
                                const Control& control) {
    const auto growth = [rate](Value amount) {
        return std::expm1(rate * static_cast<double>(amount));
    };
    const double machines = instance.machines();
    // In each dimension, the factor by which the unplaced jobs are expected to raise `a^load`.
    std::vector<double> expected(instance.dimension_count(), 1);
    auto amounts = instance.amounts().begin();
    for (const int dimension : instance.supports().entries()) {
        expected[dimension] *= 1 + growth(*amounts++) / machines;
    }

    internal::LoadTable table{internal::by_dimension(instance), instance.machines()};
    // Each cell's `a^load - 1`, so that a machine without a cell costs nothing.
    std::vector<double> powers(table.cells().size());
    std::vector<double> prices(std::min<std::size_t>(instance.machines(), instance.job_count()));
    Assignment assignment(instance.job_count());
    std::size_t unchecked = 0;
    for (const int job : internal::by_falling_volume(instance)) {
        const auto dimensions = instance.supports()[job];
        const auto vector = instance.amounts(job);
        std::ranges::fill(prices, 0);
        for (std::size_t i = 0; i < dimensions.size(); ++i) {
            const double rise = growth(vector[i]);
            expected[dimensions[i]] /= 1 + rise / machines;
            const double factor = expected[dimensions[i]] * rise;
            for (const auto& cell : table.row(dimensions[i])) {
                if (cell.load > 0) prices[cell.machine] += factor * powers[table.index(cell)];
            }
        }
        assignment[job] = static_cast<int>(std::ranges::min_element(prices) - prices.begin());
        for (std::size_t i = 0; i < dimensions.size(); ++i) {
            auto& cell = table.claim(dimensions[i], assignment[job]);
            powers[table.index(cell)] = growth(cell.load += vector[i]);
        }
        unchecked += (dimensions.size() + 1) * prices.size();
        if (unchecked > 500'000) {
            if (control.stopped()) return std::nullopt;
            unchecked = 0;
        }
    }
    return assignment;
}

}  // namespace

double VectorPotential::ratio(std::size_t dimensions, int machines) {
    return std::min<double>(best_constants(static_cast<double>(dimensions)).limit + 2, machines);
}

Forecast VectorPotential::forecast(const Shape& shape) const {
    const double priced = std::min(shape.choices, shape.items) * shape.items +
                          std::min(shape.choices, 2 * shape.widest) * shape.entries;
    return {
        .seconds = 2e-9 * priced + 2e-7 * (shape.entries + shape.items),
        .guarantee = Guarantee{std::min(best_constants(shape.groups).limit + 2, shape.choices)}};
}

Outcome<VectorScheduling> VectorPotential::run(const Problem& instance,
                                               const Context<Problem>& context) const {
    const Value bound = internal::volume_bound(instance);
    const auto unit = static_cast<double>(std::max<Value>(bound, 1));
    const auto [log_base, limit] = best_constants(static_cast<double>(instance.dimension_count()));
    auto placed = place(instance, log_base / unit, context);
    if (!placed) {
        return {.solution = internal::list_schedule(instance), .bound = bound};
    }
    auto value = static_cast<double>(instance.evaluate(*placed));
    if (value > limit * unit) {
        Assignment spread = internal::spread_overloads(instance, *placed, limit * unit);
        if (const auto lower = static_cast<double>(instance.evaluate(spread)); lower < value) {
            placed = std::move(spread);
            value = lower;
        }
    }
    // The proof is in real numbers and the run in doubles, so the bound has the last word.
    const double proven = value / unit * (1 + 1e-12);
    const double promise = std::min<double>(std::max(limit + 2, proven), instance.machines());
    return {.solution = std::move(placed), .bound = bound, .guarantee = Guarantee{promise}};
}

}  // namespace reductio
