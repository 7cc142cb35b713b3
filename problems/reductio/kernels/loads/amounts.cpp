#include "reductio/kernels/loads/amounts.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/loads/makespan_bound.hpp"

namespace reductio::internal {

Amounts::Amounts(std::size_t columns, Rows rows, std::vector<Value> values)
    : column_count_{columns}, rows_{std::move(rows)}, values_{std::move(values)} {}

void Amounts::push_back(std::span<const int> columns, std::span<const Value> values) {
    rows_.push_back(columns);
    values_.insert(values_.end(), values.begin(), values.end());
}

Value Amounts::total(std::size_t row) const {
    return std::reduce(values(row).begin(), values(row).end());
}

Amounts Amounts::transposed() const {
    Rows rows = rows_.transposed(column_count_);
    std::vector<std::size_t> next(column_count_);
    for (std::size_t row = 0; row < rows.size(); ++row) next[row] = rows.offset(row);
    std::vector<Value> values(values_.size());
    auto value = values_.begin();
    for (const int column : rows_.entries()) values[next[column]++] = *value++;
    return {size(), std::move(rows), std::move(values)};
}

Hardest hardest_dimension(const Amounts& by_dimension, int machines, const Control& control) {
    Hardest hardest;
    // List scheduling caps what a dimension can prove, so few need a closer look.
    std::vector<std::pair<Value, std::size_t>> caps;
    for (std::size_t dimension = 0; dimension < by_dimension.size(); ++dimension) {
        if (by_dimension.values(dimension).empty()) continue;
        const Value largest = std::ranges::max(by_dimension.values(dimension));
        const Value total = by_dimension.total(dimension);
        const Value bound = std::max(largest, ceil_div<Value>(total, machines));
        if (bound > hardest.bound) hardest = {bound, dimension};
        const Value cap = largest + (total - largest) / machines;
        if (cap > hardest.bound) caps.emplace_back(cap, dimension);
    }
    std::erase_if(caps, [&](const auto& cap) { return cap.first <= hardest.bound; });
    std::ranges::sort(caps, std::greater{});
    for (std::size_t rank = 0; rank < caps.size() && caps[rank].first > hardest.bound; ++rank) {
        if (rank % 256 == 0 && control.stopped()) break;
        const auto amounts = by_dimension.values(caps[rank].second);
        const double work =
            1e7 / static_cast<double>(rank + 1) + 50 * static_cast<double>(amounts.size());
        const Value bound = makespan_bound({amounts.begin(), amounts.end()}, machines, work);
        if (bound > hardest.bound) hardest = {bound, caps[rank].second};
    }
    return hardest;
}

Workload workload_of(Amounts by_dimension, int machines, const Control& control) {
    const Value bound = hardest_dimension(by_dimension, machines, control).bound;
    std::vector<std::size_t> kept;
    for (std::size_t dimension = 0; dimension < by_dimension.size(); ++dimension) {
        if (by_dimension.total(dimension) > bound) kept.push_back(dimension);
    }
    if (kept.size() < by_dimension.size()) {
        Amounts open{by_dimension.column_count()};
        for (const std::size_t dimension : kept) {
            open.push_back(by_dimension.columns(dimension), by_dimension.values(dimension));
        }
        by_dimension = std::move(open);
    }
    Amounts by_job = by_dimension.transposed();
    const auto useful = static_cast<int>(std::clamp<std::size_t>(by_job.size(), 1, machines));
    return {std::move(by_dimension), std::move(by_job), useful, bound};
}

std::vector<int> critical_order(const Amounts& by_dimension) {
    // A job ranks by the heaviest dimension that it is in, and then by its amount there.
    struct Rank {
        Value total = 0;
        std::size_t dimension = 0;
        Value amount = 0;
        auto operator<=>(const Rank&) const = default;
    };
    std::vector<Rank> ranks(by_dimension.column_count());
    for (std::size_t dimension = 0; dimension < by_dimension.size(); ++dimension) {
        const Value total = by_dimension.total(dimension);
        auto amount = by_dimension.values(dimension).begin();
        for (const int job : by_dimension.columns(dimension)) {
            ranks[job] = std::max(ranks[job], Rank{total, dimension, *amount++});
        }
    }
    std::vector<int> order;
    for (std::size_t job = 0; job < ranks.size(); ++job) {
        if (ranks[job].total > 0) order.push_back(static_cast<int>(job));
    }
    std::ranges::stable_sort(order, std::greater{}, [&](int job) { return ranks[job]; });
    return order;
}

}  // namespace reductio::internal
