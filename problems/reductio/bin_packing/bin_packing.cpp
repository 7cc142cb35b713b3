#include "reductio/bin_packing/bin_packing.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "reductio/bin_packing/column_generation.hpp"
#include "reductio/bin_packing/internal/packings.hpp"
#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

BinPacking::BinPacking(std::vector<Value> sizes, Value capacity)
    : sizes_{std::make_shared<const std::vector<Value>>(std::move(sizes))}, capacity_{capacity} {
    internal::check_amounts(*sizes_, "the size of item");
    internal::check_capacity(capacity);
}

bool BinPacking::feasible(const Assignment& bins) const {
    check_assignment(bins, item_count(), static_cast<int>(item_count()));
    std::vector<Value> loads(item_count());
    for (std::size_t i = 0; i < bins.size(); ++i) loads[bins[i]] += sizes()[i];
    return std::ranges::all_of(loads, [&](Value load) { return load <= capacity_; });
}

Value BinPacking::evaluate(const Assignment& bins) const {
    check_assignment(bins, item_count(), static_cast<int>(item_count()));
    std::vector<char> used(item_count());
    for (const int bin : bins) used[bin] = 1;
    return std::ranges::count(used, 1);
}

Space<Assignment> BinPacking::solutions() const {
    Space<Assignment> space = assignments(item_count(), 1);
    std::iota(space.radices.begin(), space.radices.end(), 1);
    return space;
}

std::optional<Assignment> BinPacking::find_optimum() const {
    return quick_optimum(ColumnGeneration{}, *this);
}

Shape BinPacking::shape() const {
    const auto items = static_cast<double>(item_count());
    return {items, std::max(items, 1.0), 1, items, items};
}

BinPacking BinPacking::generate(Generator& generator) {
    if (generator.index(3) == 2) {
        // Full bins, cut into pieces.
        const Value full = 10 + generator.number(0, 1'000'000);
        std::vector<Value> pieces;
        for (const auto& bin : generator.list(2, std::max(2, generator.size() / 3),
                                              [&] { return generator.parts(full, 4); }))
            pieces.insert(pieces.end(), bin.begin(), bin.end());
        return {std::move(pieces), full};
    }
    std::vector<Value> sizes = generator.numbers(generator.scaled(6));
    // Mostly the largest item fits, with a little room or just enough for another.
    Value capacity = generator.number();
    if (!sizes.empty() && generator.index(8) < 7) {
        if (generator.flip()) capacity = sizes[generator.index(static_cast<int>(sizes.size()))];
        capacity = checked_add(capacity, std::ranges::max(sizes));
    }
    return {std::move(sizes), capacity};
}

Assignment internal::without_gaps(Assignment packing) {
    std::vector<int> numbers(packing.size(), -1);
    int used = 0;
    for (int& bin : packing) {
        if (numbers.at(bin) < 0) numbers[bin] = used++;
        bin = numbers[bin];
    }
    return packing;
}

}  // namespace reductio
