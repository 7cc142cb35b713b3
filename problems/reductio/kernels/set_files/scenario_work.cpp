#include "reductio/kernels/set_files/scenario_work.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/set_files/job_tables.hpp"

namespace reductio::internal {
namespace {

using Digits = Decimal::Digits;

/// Whether no name in the column `key` has two values in `column`, and some name has two rows.
bool goes_with(const Columns& columns, std::size_t column, std::size_t key) {
    std::map<std::string, std::string> values;
    std::size_t rows = 0;
    for (const SampleRow& row : sample_rows(columns.start)) {
        if (std::max(column, key) >= row.cells.size() || row.cells[key].empty()) continue;
        if (values.emplace(row.cells[key], row.cells[column]).first->second != row.cells[column])
            return false;
        ++rows;
    }
    return rows > values.size();
}

/// A column that is just called "time" may say when, and not how long.
std::string doubt_of_times(const Columns& columns, std::size_t column) {
    const std::string& heading = columns.header[column];
    const std::vector<std::string> cells = sample_column(columns.start, column);
    if (cells.empty()) return "is empty";
    if (look_like_moments(cells)) return "may hold timestamps, such as " + quote(cells[0]);
    if (!heads(heading, {"time", {}, ","}) || unit_in_heading(heading) != 0) return {};
    const auto scenarios = columns["scenario"];
    const bool own_words = !scenarios || heads(columns.header[*scenarios], {"scenario", {}, ","});
    const bool after_date = column > 0 && folded(columns.header[column - 1]).ends_with("date");
    const bool of_scenario = !own_words && goes_with(columns, column, *scenarios) &&
                             std::ranges::count(cells, cells[0]) < std::ssize(cells);
    return look_like_clocks(cells) || after_date || of_scenario
               ? "may hold times of day, such as " + quote(cells[0])
               : "";
}

/// Only a scenario is known to have a weight that says how often it occurs. An order's is a mass.
std::string doubt_of_weights(const Columns& columns, std::size_t column) {
    const auto scenarios = columns["scenario"];
    const bool own_words = scenarios && heads(columns.header[*scenarios], {"scenario", {}, ","});
    const std::string word = folded(columns.header[column]);
    const bool sure =
        !word.starts_with("weight") || (own_words && is_one_of(word, {"weight", "weights"}));
    return sure ? "" : "may hold masses, and not how often a scenario occurs";
}

/// Exact if that fits. Otherwise it keeps 15 digits, so that what either factor lost and what is
/// rounded off here stay below one in the last place.
Decimal product(const Input& input, Digits a, Digits b) {
    constexpr Value kept = 1'000'000'000'000'000;
    if (a == Digits{1} || b == Digits{1})
        return {.rounded = true, .significant = a == Digits{1} ? b : a};
    if (a == Digits{} || b == Digits{}) return {};
    const Wide whole = Wide{a.digits} * b.digits;
    int places = a.places + b.places;
    const bool cut = a.cut || b.cut || whole > max_total;
    Wide unit = 1;
    for (; places > 0 && (cut ? whole / unit > kept : whole / unit % 10 == 0); --places) unit *= 10;
    const auto coarse = [](const Digits& factor) {
        return factor.cut && factor.digits < 10 * kept;
    };
    if ((cut && whole / unit > kept) || coarse(a) || coarse(b) || places > finest_places) {
        input.fail(0,
                   "a quantity times its time is too large or too small to keep; use other units");
    }
    return {.rounded = true,
            .significant = {static_cast<Value>((whole + unit / 2) / unit), places, cut}};
}

/// The quantity and the time of an entry of the sets.
std::pair<Digits, Digits> factors(const SetFile& file, std::size_t entry) {
    const Digits time =
        file.times.empty() ? Digits{1} : file.times.digits(file.sets.entries()[entry]);
    return {file.quantities.empty() ? Digits{1} : file.quantities[entry].all_digits(),
            file.line_times.empty() ? time : file.line_times[entry].all_digits()};
}

Exact written_makespans(const SetFile& file, bool sum, std::size_t counted,
                        const std::vector<int>& machine_of) {
    Exact value;
    for (std::size_t set = 0; set < counted; ++set) {
        std::map<int, Exact> loads;
        Exact makespan;
        for (std::size_t entry = file.sets.offset(set); const int job : file.sets[set]) {
            const auto [quantity, time] = factors(file, entry++);
            Exact& load = loads[machine_of[job]];
            load = load + Exact{quantity} * Exact{time};
            makespan = std::max(makespan, load);
        }
        if (!file.weights.empty()) makespan = makespan * Exact{file.weights.digits(set)};
        value = sum ? value + makespan : std::max(value, makespan);
    }
    return value;
}

}  // namespace

SetFile read_scenario_file(Reader& file, SetUse use, bool sum) {
    Input& input = file.input();
    const std::string_view times = input.flag("times");
    if (times.empty())
        use.times = {.noun = "time", .need = Role::Need::counted, .doubt = doubt_of_times};
    if (sum)
        use.weights = {
            "weight", Role::Need::optional, "probability, frequency", {}, doubt_of_weights};
    SetFile sets = read_sets(input, file.format(), use);
    if (!times.empty()) read_times(input.open(times), sets);
    if (sets.quantities.empty()) sets.sets.make_sets();
    return sets;
}

ScaledWork scale_work(Input& input, SetFile& file, bool by_line, bool sum, std::size_t counted) {
    Numbers lines{"work"};
    for (std::size_t entry = 0; by_line && entry < file.sets.entries().size(); ++entry) {
        const auto [quantity, time] = factors(file, entry);
        lines.push_back(product(input, quantity, time), 0);
    }
    Numbers& work = by_line ? lines : file.times;
    const auto in_set = [&](std::size_t set, auto measure, long double of_one) {
        long double total = 0;
        for (std::size_t entry = file.sets.offset(set); const int job : file.sets[set])
            total += work.empty() ? of_one : (work.*measure)(by_line ? entry++ : job);
        return total;
    };
    const auto weight = [&](std::size_t set) {
        return file.weights.empty() ? 1 : file.weights.magnitude(set);
    };
    long double total = 0;
    for (std::size_t set = 0; set < file.sets.size(); ++set)
        total += weight(set) * in_set(set, &Numbers::magnitude, 1);

    file.weights.keep_nonzero();
    // A makespan moves by no more than the work in it.
    const Unit unit = Numbers::scale_all(input, total, {&work, &file.weights}, [&] {
        long double effect = 0;
        for (std::size_t set = 0; set < file.sets.size(); ++set) {
            const long double moved = in_set(set, &Numbers::deviation, 0);
            const long double off = file.weights.empty() ? 0 : file.weights.deviation(set);
            const long double own =
                (weight(set) * moved) + (off * (in_set(set, &Numbers::magnitude, 1) + moved));
            effect = sum ? effect + own : std::max(effect, own);
        }
        return effect;
    });
    ScaledWork scaled{.amounts = {}, .weights = {}, .unit = unit, .time_unit = work.unit()};
    if (unit.error > 0) {
        scaled.written_value = [written = std::make_shared<const SetFile>(file), sum,
                                counted](const AnySolution& plan) {
            return written_makespans(*written, sum, counted, plan.as<std::vector<int>>()).text();
        };
    }
    scaled.amounts =
        work.empty() && !by_line ? std::vector<Value>(file.item_count, 1) : work.take();
    scaled.weights = file.weights.take();
    file.quantities = std::vector<Decimal>{};
    file.line_times = std::vector<Decimal>{};
    return scaled;
}

}  // namespace reductio::internal
