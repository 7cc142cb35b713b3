#pragma once

#include <functional>
#include <vector>

#include "reductio/kernels/set_files/set_file.hpp"

// Files of scenarios, from their text to whole numbers.

namespace reductio::internal {

/// Reads the scenarios with their times, which `--times` may give, and their weights if they count.
SetFile read_scenario_file(Reader& file, SetUse use, bool sum);

struct ScaledWork {
    /// One for each job, or by line for each entry of the sets.
    std::vector<Value> amounts;
    std::vector<Value> weights;
    Unit unit;
    Unit time_unit;
    std::function<std::string(const AnySolution&)> written_value{};

    template <class P>
    [[nodiscard]] Document<P> document(P instance, Names jobs, Names scenarios) const {
        auto document = in_unit(unit, std::move(instance), std::move(jobs), std::move(scenarios));
        document.time_scale = time_unit.scale;
        document.time_exponent = time_unit.exponent;
        document.written_value = written_value;
        return document;
    }
};

/// Makes integers of the work and the weights, for the sum or the worst of the makespans. The
/// value as written is that of the first `counted` scenarios.
ScaledWork scale_work(Input& input, SetFile& file, bool by_line, bool sum, std::size_t counted);

}  // namespace reductio::internal
