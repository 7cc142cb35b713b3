#include "reductio/kernels/set_files/scenario_work.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>

#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/set_files/job_tables.hpp"
#include "reductio/kernels/set_files/paces.hpp"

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

/// Exact but for speeds, whose quotients have the digits of a `double`.
std::string written_value(const SetFile& file, const Scoring& scoring,
                          const std::vector<int>& machine_of) {
    const Digits shift = scoring.shift.all_digits();
    const Exact less_shift{{-shift.digits, shift.places}};
    std::vector<std::pair<Exact, Digits>> makespans;
    Value scenarios = 0;
    for (std::size_t set = 0; set < scoring.counted; ++set) {
        std::map<int, Exact> loads;
        for (std::size_t entry = file.sets.offset(set); const int job : file.sets[set]) {
            const auto [quantity, time] = factors(file, entry++);
            Exact& load = loads[machine_of[job]];
            load = load + Exact{quantity} * Exact{time};
        }
        auto& [excess, weight] = makespans.emplace_back(
            Exact{}, file.weights.empty() ? Digits{1} : file.weights.digits(set));
        for (auto& [machine, load] : loads) {
            if (!scoring.speeds.empty()) load = load * Exact{reciprocal(scoring.speeds[machine])};
            excess = std::max(excess, load + less_shift);
        }
        if (scoring.tail_share) scenarios += weight.digits;
    }
    if (scoring.tail_share)
        std::ranges::sort(makespans, [](auto& a, auto& b) { return b.first < a.first; });
    Value left = scoring.tail_share ? tail_of(*scoring.tail_share, scenarios) : 0;
    Exact value;
    for (auto& [makespan, weight] : makespans) {
        if (scoring.tail_share) left -= weight.digits = std::min(weight.digits, left);
        value = scoring.sum ? value + makespan * Exact{weight} : std::max(value, makespan);
    }
    return (scoring.speeds.empty() ? value : Exact{shortest_decimal(value.real())}).text();
}

/// The largest pace that leaves room for work with this `total` and all its digits, or a fair share
/// of the digits if that is more.
long double room_for_paces(long double total, std::initializer_list<const Numbers*> factors) {
    for (const Numbers* numbers : factors) {
        int places = 0;
        for (std::size_t i = 0; i < numbers->size(); ++i)
            places = std::max(places, numbers->digits(i).places);
        total *= std::pow(10.0L, places);
    }
    return std::clamp(0x1p58L / std::max(total, 1.0L), 1e8L, 1e15L);
}

void refine(Unit& unit, Value factor) {
    for (; Wide{unit.scale} * factor > max_total && unit.scale % 10 == 0; unit.scale /= 10)
        ++unit.exponent;
    unit.scale = checked_multiply(unit.scale, factor);
}

/// `total` is all the weighted work, in the file's units.
void add_paces(const Paces& paces, long double slowest, long double total, ScaledWork& scaled) {
    if (paces.paces.empty()) return;
    Unit& unit = scaled.unit;
    // A rounded pace is off by less than 1, which moves a value by less than all the work.
    const long double whole = (total * unit.scale * std::pow(10.0L, unit.exponent)) + unit.error;
    unit.error = static_cast<double>(1.001L * (unit.error * slowest + (paces.rounded ? whole : 0)));
    refine(unit, paces.scale);
    refine(scaled.time_unit, paces.scale);
    scaled.paces = paces.paces;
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

Value tail_of(const Decimal& share, Value scenarios) {
    const auto count = ceil_div<Wide>(Wide{share.digits} * scenarios, power_of_ten(share.places));
    return std::max<Value>(static_cast<Value>(count), 1);
}

ScaledWork scale_work(Input& input, SetFile& file, bool by_line, const Scoring& scoring) {
    Numbers lines{"work"};
    for (std::size_t entry = 0; by_line && entry < file.sets.entries().size(); ++entry) {
        const auto [quantity, time] = factors(file, entry);
        lines.push_back(product(input, quantity, time), 0);
    }
    const bool shifted = !scoring.shift.is_zero();
    if (shifted) lines.push_back(scoring.shift, 0);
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

    const Paces paces =
        scoring.speeds.empty()
            ? Paces{}
            : paces_for(scoring.speeds, room_for_paces(total, {&work, &file.weights}));
    const auto slowest =
        static_cast<long double>(paces.paces.empty() ? 1 : std::ranges::max(paces.paces));
    // Scaling forgets the numbers as written, unless it rounds them.
    auto written = paces.rounded ? std::make_shared<const SetFile>(file) : nullptr;

    file.weights.keep_nonzero();
    // A makespan moves by no more than the work in it.
    const Unit unit = Numbers::scale_all(
        input, total * slowest + magnitude_of(scoring.shift), {&work, &file.weights}, [&] {
            const long double of_shift =
                shifted ? lines.deviation(lines.size() - 1) * paces.scale / slowest : 0;
            long double effect = 0;
            for (std::size_t set = 0; set < file.sets.size(); ++set) {
                const long double moved = in_set(set, &Numbers::deviation, 0) + of_shift;
                const long double off = file.weights.empty() ? 0 : file.weights.deviation(set);
                const long double own =
                    (weight(set) * moved) + (off * (in_set(set, &Numbers::magnitude, 1) + moved));
                effect = scoring.sum ? effect + own : std::max(effect, own);
            }
            return effect;
        });
    ScaledWork scaled{.amounts = {}, .weights = {}, .unit = unit, .time_unit = work.unit()};
    add_paces(paces, slowest, total, scaled);
    if (scaled.unit.error > 0) {
        if (!written) written = std::make_shared<const SetFile>(file);
        scaled.written_value = [written, scoring](const AnySolution& plan) {
            return written_value(*written, scoring, plan.as<std::vector<int>>());
        };
    }
    scaled.amounts =
        work.empty() && !by_line ? std::vector<Value>(file.item_count, 1) : work.take();
    if (shifted) {
        scaled.shift = static_cast<Value>(
            std::min<Wide>(Wide{scaled.amounts.back()} * paces.scale, max_total));
        scaled.amounts.pop_back();
    }
    scaled.weights = file.weights.take();
    file.quantities = std::vector<Decimal>{};
    file.line_times = std::vector<Decimal>{};
    return scaled;
}

}  // namespace reductio::internal
