#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/files.hpp"
#include "reductio/io/facts.hpp"
#include "reductio/kernels/loads/work_view.hpp"

namespace reductio::internal {

/// The loads that a solution puts on the machines in each scenario or dimension.
struct GroupLoads {
    /// What a group is called, and its largest load.
    std::string_view group;
    std::string_view measure;
    /// The largest load of each group.
    std::vector<Value> peaks;
    /// The load of each machine that has a job in this group.
    std::function<std::map<int, Value>(std::size_t group)> loads;
    /// What each group counts for in the objective; empty if they are not added up.
    std::vector<Value> weights{};
};

/// The spread of the peaks, and each machine's load in the groups with the highest.
Facts load_facts(const AnyDocument& document, const GroupLoads& loads);

/// The load of each machine that has a job in the scenario.
std::map<int, Value> loads_in(const WorkView& work, std::size_t scenario, const Assignment& plan);

inline constexpr const char* loads_help = "Save each machine's load in each scenario as a table";

/// A row for each scenario and each machine that has a job in it.
void write_loads(std::ostream& out, const AnyDocument& document, const WorkView& work,
                 const Assignment& plan, std::string_view format);

}  // namespace reductio::internal
