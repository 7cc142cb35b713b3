#pragma once

#include <functional>
#include <vector>

#include "reductio/kernels/set_files/set_file.hpp"

// Files of scenarios, from their text to whole numbers.

namespace reductio::internal {

/// Reads the scenarios with their times, which `--times` may give, and their weights if they count.
SetFile read_scenario_file(Reader& file, SetUse use, bool sum);

/// How makespans make a value.
struct Scoring {
    bool sum = true;
    /// The value as written is that of so many scenarios at the front.
    std::size_t counted = 0;
    /// One for each machine, or none.
    std::vector<Decimal> speeds{};
    /// A sum is only of what makespans exceed the shift by, or only of this share of the largest.
    Decimal shift{};
    std::optional<Decimal> tail_share{};
};

/// That share of so many scenarios, rounded up, and at least 1.
Value tail_of(const Decimal& share, Value scenarios);

struct ScaledWork {
    /// One for each job, or by line for each entry of the sets.
    std::vector<Value> amounts;
    std::vector<Value> weights;
    Unit unit;
    Unit time_unit;
    std::function<std::string(const AnySolution&)> written_value{};
    std::vector<Value> paces{};
    Value shift = 0;

    template <class P>
    [[nodiscard]] Document<P> document(P instance, Names jobs, Names scenarios) const {
        auto document = in_unit(unit, std::move(instance), std::move(jobs), std::move(scenarios));
        document.time_scale = time_unit.scale;
        document.time_exponent = time_unit.exponent;
        document.written_value = written_value;
        return document;
    }
};

/// Makes integers of the work, the weights, the speeds and the shift. The last two need `by_line`.
ScaledWork scale_work(Input& input, SetFile& file, bool by_line, const Scoring& scoring);

}  // namespace reductio::internal
