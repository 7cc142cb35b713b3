#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/allocation/internal/files.hpp"
#include "reductio/core/arithmetic.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/kernels/set_files/set_file.hpp"
#include "reductio/kernels/set_files/times_table.hpp"

namespace reductio::internal {
namespace {

using Digits = Decimal::Digits;

Digits digits_of(const Decimal& number) {
    return number.rounded ? number.significant : Digits{number.digits, number.places};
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

/// The work of each entry of the file's sets.
Numbers work_in(Input& input, SetFile& file) {
    if (!input.options().times.empty()) {
        if (!file.times.empty()) input.note(0, "--times overrides the times in the file");
        file.times = read_times(input, file);
        file.line_times = {};
    }
    if (file.quantities.empty()) file.sets.make_sets();
    Numbers work{"work"};
    for (const int job : file.sets.entries()) {
        const std::size_t entry = work.size();
        Digits time = file.times.empty() ? Digits{1} : file.times.digits(job);
        if (!file.line_times.empty()) time = digits_of(file.line_times[entry]);
        work.push_back(
            product(input, file.quantities.empty() ? Digits{1} : digits_of(file.quantities[entry]),
                    time),
            0);
    }
    file.quantities = std::vector<Decimal>{};
    file.line_times = std::vector<Decimal>{};
    return work;
}

/// Makes integers of the work and the weights. A makespan moves by no more than the work in it.
Unit scale(Input& input, SetFile& file, Numbers& work, Combine objective) {
    const auto in_set = [&](std::size_t set, auto measure) {
        long double sum = 0;
        for (std::size_t i = 0; i < file.sets[set].size(); ++i)
            sum += (work.*measure)(file.sets.offset(set) + i);
        return sum;
    };
    const auto weight = [&](std::size_t set) {
        return file.weights.empty() ? 1 : file.weights.magnitude(set);
    };
    long double total = 0;
    for (std::size_t set = 0; set < file.sets.size(); ++set)
        total += weight(set) * in_set(set, &Numbers::magnitude);
    file.weights.keep_nonzero();
    return Numbers::scale_all(input, total, {&work, &file.weights}, [&] {
        long double effect = 0;
        for (std::size_t set = 0; set < file.sets.size(); ++set) {
            const long double moved = in_set(set, &Numbers::deviation);
            const long double off = file.weights.empty() ? 0 : file.weights.deviation(set);
            const long double own =
                weight(set) * moved + off * (in_set(set, &Numbers::magnitude) + moved);
            effect = objective == Combine::sum ? effect + own : std::max(effect, own);
        }
        return effect;
    });
}

Combine objective_of(const Reader& file) {
    const std::string word = file.flag("objective").value_or("sum");
    if (word != "sum" && word != "worst")
        throw InvalidArgument{"--objective takes sum or worst, not " + quote(word)};
    return word == "sum" ? Combine::sum : Combine::worst;
}

std::size_t held_out(Reader& file, std::size_t scenarios) {
    const std::string given = *file.flag("holdout");
    const bool percent = given.ends_with('%');
    const auto share = parse_decimal(percent ? given.substr(0, given.size() - 1) : given, '.');
    const Wide whole = share ? Wide{power_of_ten(share->places)} * (percent ? 100 : 1) : 0;
    if (!share || share->is_negative() || share->digits >= whole) {
        throw InvalidArgument{"--holdout takes a share from 0 to below 1, such as 0.2, not " +
                              quote(given)};
    }
    const auto count = static_cast<std::size_t>(Wide{share->digits} * scenarios / whole);
    if (count == 0)
        file.note(
            0, "--holdout " + given + " of " + counted(scenarios, "scenario") + " holds out none");
    return count;
}

/// The scenarios from `first` to before `last`.
Allocation part_of(const Allocation::Data& all, std::size_t first, std::size_t last) {
    Allocation::Data part{all.jobs,      all.machines,   {},        {},       {},
                          all.objective, all.capacities, all.sizes, all.pins, all.start,
                          all.max_moves};
    for (std::size_t scenario = first; scenario < last; ++scenario) {
        const auto work = std::span{all.work}.subspan(all.scenarios.offset(scenario),
                                                      all.scenarios[scenario].size());
        part.scenarios.push_back(all.scenarios[scenario]);
        part.work.insert(part.work.end(), work.begin(), work.end());
        if (!all.weights.empty()) part.weights.push_back(all.weights[scenario]);
    }
    return Allocation{std::move(part)};
}

}  // namespace

Document<Allocation> read_orders(Reader& file) {
    Input& input = input_of(file);
    const Combine objective = objective_of(file);
    const std::string quantity = file.flag("quantity-column").value_or("");
    SetFile sets = read_sets(input, file.format(),
                             {allocation_words, true, objective == Combine::sum, true, quantity});
    Numbers work = work_in(input, sets);
    const Unit unit = scale(input, sets, work, objective);
    Allocation::Data data{.jobs = sets.item_count,
                          .scenarios = std::move(sets.sets),
                          .work = work.take(),
                          .weights = sets.weights.take(),
                          .objective = objective};
    Names machines;
    AllocationExtra extra;
    read_rules(file, sets.machines, data, sets.items, machines, extra);

    const std::size_t all = data.scenarios.size();
    std::size_t seen = all;
    if (file.flag("holdout")) {
        seen -= held_out(file, all);
        extra.holdout = part_of(data, seen, all);
    }
    Names groups;
    for (std::size_t group = 0; group < std::min(seen, sets.groups.size()); ++group)
        groups.push_back(sets.groups[group]);
    auto document = in_unit(unit, seen < all ? part_of(data, 0, seen) : Allocation{std::move(data)},
                            std::move(sets.items), std::move(groups));
    document.time_scale = work.unit().scale;
    document.time_exponent = work.unit().exponent;
    document.choices = std::move(machines);
    document.extra = std::move(extra);
    return document;
}

}  // namespace reductio::internal
