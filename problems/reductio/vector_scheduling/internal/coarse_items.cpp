#include "reductio/vector_scheduling/internal/coarse_items.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal {
namespace {

/// The largest amount of a job.
Value norm(const VectorScheduling& instance, std::size_t job) {
    return instance.amounts(job).empty() ? 0 : std::ranges::max(instance.amounts(job));
}

/// Glues jobs, which raises an optimum of at most `ceiling` by at most `2 * error`.
///
/// A class holds the jobs whose amounts, over their norm, agree to within `1 / K`, and a bundle has
/// a total norm of at most `error / classes`. Give each machine of an optimum bundles of each class
/// until they cover the norm that it had of it. The last bundles add at most `error`. The machine's
/// norms sum to at most `d * ceiling`, so the changed directions add at most `d * ceiling / K`.
CoarseItems glue(const VectorScheduling& instance, Value ceiling, Value error) {
    const std::size_t dimensions = instance.dimension_count();
    const Wide resolution = ceil_div<Wide>(Wide{ceiling} * dimensions, std::max<Value>(error, 1));
    using Direction = std::vector<std::pair<int, Wide>>;
    std::map<Direction, int> classes;
    std::vector<int> class_of(instance.job_count(), -1);
    Direction direction;
    for (std::size_t job = 0; job < instance.job_count(); ++job) {
        const Value size = norm(instance, job);
        if (2 * size > error) continue;
        direction.clear();
        auto amount = instance.amounts(job).begin();
        for (const int dimension : instance.supports()[job]) {
            const Wide step = *amount++ * resolution / size;
            if (step > 0) direction.emplace_back(dimension, step);
        }
        class_of[job] = classes.try_emplace(direction, classes.size()).first->second;
    }

    const Value bundle_norm = error / std::max<Value>(1, static_cast<Value>(classes.size()));
    struct Bundle {
        int item = -1;
        Value norm = 0;
    };
    std::vector<Bundle> open(classes.size());
    CoarseItems items{dimensions};
    for (std::size_t job = 0; job < instance.job_count(); ++job) {
        const Value size = norm(instance, job);
        Bundle alone;
        Bundle& bundle = 2 * size <= bundle_norm ? open[class_of[job]] : alone;
        if (bundle.item < 0 || bundle.norm + size > bundle_norm) {
            bundle = {static_cast<int>(items.size()), 0};
            items.amounts.resize(items.amounts.size() + dimensions);
        } else if (size > 0) {
            items.glue_error = 2 * error;
        }
        bundle.norm += size;
        items.item_of_job.push_back(bundle.item);
        auto amount = instance.amounts(job).begin();
        for (const int dimension : instance.supports()[job]) {
            items.amounts[bundle.item * dimensions + dimension] += *amount++;
        }
    }
    return items;
}

std::vector<Wide> volumes(const CoarseItems& items, Value grid) {
    std::vector<Wide> sums(items.size());
    for (std::size_t item = 0; item < sums.size(); ++item) {
        for (const Value amount : items[item]) sums[item] += amount / grid;
    }
    return sums;
}

/// How many items, rounded down to `grid`, could share a machine of load `ceiling`.
Value most_on_a_machine(const CoarseItems& items, Value ceiling, Value grid) {
    std::vector<Wide> sums = volumes(items, grid);
    std::sort(sums.begin(), sums.end());
    Wide room = Wide{(ceiling + items.glue_error) / grid} * items.dimensions;
    Value count = 0;
    for (const Wide sum : sums) count += (room -= sum) >= 0 ? 1 : 0;
    return count;
}

}  // namespace

CoarseItems coarsen(const VectorScheduling& instance, Value ceiling, Value error) {
    const CoarseItems glued = glue(instance, ceiling, error / 3);

    // Each item on a machine loses less than one grid step.
    const Value rounding_error = error - glued.glue_error;
    Value grid = 1 + rounding_error / ceil_div<Value>(glued.size() + 1, instance.machines());
    while (Wide{grid - 1} * most_on_a_machine(glued, ceiling, grid) > rounding_error) grid /= 2;

    const std::vector<Wide> sums = volumes(glued, grid);
    std::vector<int> order(glued.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](int a, int b) { return sums[a] > sums[b]; });
    CoarseItems items{.dimensions = glued.dimensions, .glue_error = glued.glue_error, .grid = grid};
    std::vector<int> place(order.size());
    for (const int item : order) {
        place[item] = static_cast<int>(items.size());
        for (const Value amount : glued[item]) items.amounts.push_back(amount / grid);
    }
    for (const int item : glued.item_of_job) items.item_of_job.push_back(place[item]);
    return items;
}

}  // namespace reductio::internal
