#include "reductio/bin_packing/column_generation.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "reductio/bin_packing/internal/packings.hpp"
#include "reductio/bin_packing/internal/pattern_program.hpp"

namespace reductio {
namespace {

using internal::PatternProgram;

constexpr std::size_t most_sizes = 1000;

/// A packing in the making. Items of size 0 stay in the first bin.
struct Dive {
    std::vector<Value> sizes;
    /// For each size, its items; the first `demands[size]` have no bin yet.
    std::vector<std::vector<int>> items;
    std::vector<Value> demands;
    Assignment packing;
    int bins = 0;

    explicit Dive(const BinPacking& instance) : packing(instance.item_count()) {
        std::map<Value, std::vector<int>> by_size;
        for (int item = 0; item < std::ssize(packing); ++item) {
            if (instance.sizes()[item] > 0) by_size[instance.sizes()[item]].push_back(item);
            if (by_size.size() > most_sizes) {
                throw NotApplicable{std::string{ColumnGeneration::name},
                                    "there are more than 1,000 distinct sizes"};
            }
        }
        for (auto& [size, alike] : by_size) {
            sizes.push_back(size);
            demands.push_back(std::ssize(alike));
            items.push_back(std::move(alike));
        }
    }

    [[nodiscard]] bool done() const { return std::ranges::max(demands) == 0; }

    void fill_bin(const PatternProgram::Pattern& pattern) {
        bool used = false;
        for (const auto& [size, count] : pattern) {
            for (Value left = std::min(count, demands[size]); left > 0; --left) {
                packing[items[size][--demands[size]]] = bins;
                used = true;
            }
        }
        bins += used ? 1 : 0;
    }

    /// Takes the whole part of each amount or, if that is nothing, the most used pattern once.
    /// Returns whether it filled a bin.
    bool round(const std::vector<PatternProgram::Use>& uses) {
        const int before = bins;
        const PatternProgram::Use* most = nullptr;
        for (const auto& use : uses) {
            if (use.pattern.empty()) continue;
            const double times = std::min(use.times + 1e-4, static_cast<double>(packing.size()));
            for (int whole = 1; whole <= times; ++whole) fill_bin(use.pattern);
            if (most == nullptr || use.times > most->times) most = &use;
        }
        if (bins == before && most != nullptr) fill_bin(most->pattern);
        return bins > before;
    }
};

}  // namespace

Outcome<BinPacking> ColumnGeneration::run(const BinPacking& instance,
                                          const Context<BinPacking>& context) const {
    Outcome<BinPacking> outcome = internal::first_packing(instance, context);
    if (outcome.complete || context.stopped()) return outcome;
    Dive dive{instance};
    auto allowance = Allowance::of_search(context, 4e8);
    PatternProgram program{dive.sizes, instance.capacity(), allowance};
    const Value known = instance.evaluate(*outcome.solution);
    outcome.bound = std::max(*outcome.bound, program.solve(dive.demands, known));
    context.proved(*outcome.bound);
    for (Value needed = *outcome.bound;
         needed < known && !allowance.over() && dive.round(program.uses());) {
        if (dive.done()) {
            if (dive.bins < known) outcome.solution = std::move(dive.packing);
            break;
        }
        needed = dive.bins + program.solve(dive.demands, known - dive.bins);
    }
    outcome.complete = outcome.bound == instance.evaluate(*outcome.solution);
    return outcome;
}

}  // namespace reductio
