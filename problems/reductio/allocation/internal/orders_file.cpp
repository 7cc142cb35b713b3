#include <algorithm>
#include <cmath>
#include <utility>

#include "reductio/allocation/internal/files.hpp"
#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/set_files/scenario_work.hpp"

namespace reductio::internal {
namespace {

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
    Input& input = file.input();
    const Combine objective = objective_of(file);
    SetFile sets = read_scenario_file(file, {.words = allocation_words, .lines = true},
                                      objective == Combine::sum);
    const std::size_t all = sets.sets.size();
    const std::size_t seen = file.flag("holdout") ? all - held_out(file, all) : all;
    ScaledWork work = scale_work(input, sets, true, objective == Combine::sum, seen);

    Allocation::Data data{.jobs = sets.item_count,
                          .scenarios = std::move(sets.sets),
                          .work = std::move(work.amounts),
                          .weights = std::move(work.weights),
                          .objective = objective};
    Names machines;
    AllocationExtra extra;
    read_rules(file, sets.machines, data, sets.items, machines, extra);
    if (file.flag("holdout")) extra.holdout = part_of(data, seen, all);
    Names groups;
    for (std::size_t group = 0; group < std::min(seen, sets.groups.size()); ++group)
        groups.push_back(sets.groups[group]);

    auto document = work.document(seen < all ? part_of(data, 0, seen) : Allocation{std::move(data)},
                                  std::move(sets.items), std::move(groups));
    if (!extra.smaller_sizes.empty()) {
        Allocation::Data loose = document.instance.data();
        loose.sizes = std::move(extra.smaller_sizes);
        document.leeway = {AnyInstance{Allocation{std::move(loose)}}};
    }
    document.choices = std::move(machines);
    document.extra = std::move(extra);
    return document;
}

}  // namespace reductio::internal
