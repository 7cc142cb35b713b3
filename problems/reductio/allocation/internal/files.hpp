#pragma once

#include <any>
#include <iosfwd>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "reductio/allocation/allocation.hpp"
#include "reductio/io/facts.hpp"
#include "reductio/io/reading.hpp"
#include "reductio/io/vocabulary.hpp"

/// Allocations in files, in the command's output and in the report.
namespace reductio::internal {

using namespace reading;

inline constexpr Vocabulary allocation_words{
    "job",
    "scenario",
    "machine",
    Shown::numbered,
    "Makespan",
    "Each job keeps one machine in every scenario, within the rules. A scenario's makespan is the "
    "time that its busiest machine takes.",
    true};

/// What the files say beyond the instance: the `extra` of its document.
struct AllocationExtra {
    /// The scenarios that the search does not see, over the same jobs and machines.
    std::optional<Allocation> holdout{};
    /// Sizes and capacities divided by this are in the files' units.
    Value size_scale = 1;
    /// The sizes rounded down, where the instance has them rounded up.
    std::vector<Value> smaller_sizes{};
    /// Today's machine of each job that is `Allocation::elsewhere`.
    std::map<int, std::string> closed{};
    /// What the tables call the groups, and what the orders say that each job is.
    Names apart{};
    Names together{};
    Names descriptions{};
    /// Whether the scenarios are in the order of their dates.
    bool dated = false;
};

inline const AllocationExtra& extra_of(const Document<Allocation>& document) {
    static const AllocationExtra none;
    const auto* const extra = std::any_cast<AllocationExtra>(&document.extra);
    return extra != nullptr ? *extra : none;
}

inline std::string size_text(const Document<Allocation>& orders, Value size) {
    return decimal_text(size, extra_of(orders).size_scale);
}

/// Order lines or any other file of scenarios, with the tables that the flags name.
Document<Allocation> read_orders(Reader& file);

/// Fills in the machines and the rules of `data` from the flags. A job that only a further table
/// has joins `jobs`. Returns the speeds, if they are given.
std::vector<Decimal> read_rules(Reader& file, std::optional<int> machines_in_file,
                                Allocation::Data& data, Names& jobs, Names& machines,
                                AllocationExtra& extra);

std::vector<SolutionFigure> allocation_figures(const Document<Allocation>& orders,
                                               const Assignment& plan);
Facts allocation_facts(const Document<Allocation>& orders, const Assignment& plan);
void write_work_list(std::ostream& stream, const Document<Allocation>& orders,
                     const Assignment& plan, std::string_view format);
std::string why_no_plan(const Document<Allocation>& orders);
std::vector<std::string> rules_broken_by(const Document<Allocation>& orders,
                                         const Assignment& plan);

}  // namespace reductio::internal
