#include "reductio/kernels/loads/load_facts.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "reductio/io/reading.hpp"

namespace reductio::internal {

using namespace reading;
namespace {

constexpr std::size_t most_groups = 10;
constexpr std::size_t most_bars = 8;

std::vector<std::size_t> highest(const std::vector<Value>& peaks, std::size_t count) {
    std::vector<std::size_t> order(peaks.size());
    std::iota(order.begin(), order.end(), 0);
    count = std::min(count, order.size());
    std::ranges::partial_sort(order, order.begin() + static_cast<std::ptrdiff_t>(count), {},
                              [&](std::size_t group) { return std::pair{-peaks[group], group}; });
    order.resize(count);
    return order;
}

std::vector<Facts::Bar> bars_of(const AnyDocument& document, const std::map<int, Value>& load_of,
                                Value full) {
    std::vector<std::pair<int, Value>> loads;
    for (const auto& [machine, load] : load_of) {
        if (load > 0) loads.emplace_back(machine, load);
    }
    const std::size_t busy = loads.size();
    if (busy > most_bars) {
        std::ranges::stable_sort(loads, std::greater{}, &std::pair<int, Value>::second);
        loads.resize(most_bars);
    }
    std::vector<Facts::Bar> bars;
    bars.reserve(loads.size() + 1);
    for (const auto& [machine, load] : loads) {
        bars.push_back({static_cast<double>(load) / static_cast<double>(full),
                        document.time_text(load) + " on " +
                            (document.choices.empty() ? "machine " : "") +
                            document.choices[machine],
                        machine});
    }
    if (busy > most_bars) {
        bars.push_back(
            {-1, "and " + counted(busy - most_bars, "other machine") + " with no more than these"});
    }
    return bars;
}

}  // namespace

Facts load_facts(const AnyDocument& document, const GroupLoads& loads) {
    if (loads.peaks.empty()) return {};
    const std::string group{loads.group};
    const std::string measure{loads.measure};
    const std::vector<std::size_t> worst = highest(loads.peaks, most_groups);
    const int finer = document.exponent - document.time_exponent;
    const bool ascends = document.scale >= document.time_scale;
    const detail::Unit weight_unit{ascends ? document.scale / document.time_scale : 1, finer};
    Facts::Table table{"The worst " + plural(group),
                       "Each machine's load in the " + counted(worst.size(), group) +
                           " with the highest " + measure + ".",
                       {group, measure, "loads"}};
    for (const std::size_t index : worst) {
        std::string name = document.groups[index];
        const std::string weight =
            loads.weights.empty() ? "1" : weight_unit.text(loads.weights[index]);
        if (weight != "1") name += " × " + weight;
        table.rows.push_back({{std::move(name), document.time_text(loads.peaks[index])},
                              bars_of(document, loads.loads(index), loads.peaks[worst.front()])});
    }
    return {.tables = {std::move(table)}, .histograms = {{measure, group, loads.peaks}}};
}

std::map<int, Value> loads_in(const WorkView& work, std::size_t scenario, const Assignment& plan) {
    std::map<int, Value> loads;
    work.for_each(scenario, [&](int job, Value amount) {
        loads[plan[job]] += amount * work.pace(plan[job]);
    });
    return loads;
}

void write_loads(std::ostream& out, const AnyDocument& document, const WorkView& work,
                 const Assignment& plan, std::string_view format) {
    std::vector<std::tuple<std::size_t, int, Value>> rows;
    for (std::size_t scenario = 0; scenario < work.size(); ++scenario) {
        for (const auto& [machine, load] : loads_in(work, scenario, plan))
            rows.emplace_back(scenario, machine, load);
    }
    const auto cells = [&](std::size_t row) {
        const auto& [scenario, machine, load] = rows[row];
        return std::vector{document.groups[scenario], document.choices[machine],
                           document.time_text(load)};
    };
    write_table(out, {"Loads", {"scenario", "machine", "load"}, rows.size(), cells, 2}, format);
}

}  // namespace reductio::internal
