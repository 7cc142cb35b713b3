#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "reductio/allocation/internal/files.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/core/arithmetic.hpp"
#include "reductio/kernels/set_files/scenario_work.hpp"

namespace reductio::internal {
namespace {

/// A flag such as 0.2 or 20%, from 0 to 1.
std::optional<Decimal> share_in(const std::string& given) {
    const bool percent = given.ends_with('%');
    auto share = parse_decimal(percent ? given.substr(0, given.size() - 1) : given, '.');
    if (!share || share->is_negative() || given.find(',') != std::string::npos) return {};
    share->places += percent ? 2 : 0;
    return share->places <= max_places && share->digits <= power_of_ten(share->places)
               ? share
               : std::nullopt;
}

Scoring scoring_of(Reader& file) {
    const std::string word = file.flag("objective").value_or("sum");
    if (!is_one_of(word, {"sum", "worst", "tail", "overtime"}))
        throw InvalidArgument{"--objective takes sum, worst, tail or overtime, not " + quote(word)};
    for (const auto& [objective, flag] : {std::pair{"tail", "tail-share"}, {"overtime", "shift"}}) {
        if ((word == objective) != file.flag(flag).has_value())
            throw InvalidArgument{std::string{"--objective "} + objective + " and --" + flag +
                                  " need each other"};
    }
    Scoring scoring{.sum = word != "worst"};
    if (word == "overtime") scoring.shift = decimal_flag(file.input(), "shift");
    if (word != "tail") return scoring;
    scoring.tail_share = share_in(*file.flag("tail-share"));
    if (!scoring.tail_share || scoring.tail_share->is_zero()) {
        throw InvalidArgument{"--tail-share takes a share above 0 and up to 1, such as 0.1, not " +
                              quote(*file.flag("tail-share"))};
    }
    return scoring;
}

std::size_t held_out(Reader& file, std::size_t scenarios) {
    const std::string given = *file.flag("holdout");
    const auto share = share_in(given);
    if (!share || share->digits == power_of_ten(share->places)) {
        throw InvalidArgument{"--holdout takes a share from 0 to below 1, such as 0.2, not " +
                              quote(given)};
    }
    const auto count =
        static_cast<std::size_t>(Wide{share->digits} * scenarios / power_of_ten(share->places));
    if (count == 0)
        file.note(
            0, "--holdout " + given + " of " + counted(scenarios, "scenario") + " holds out none");
    return count;
}

/// A tail is a share of the scenarios that are there.
Allocation with_tail(Allocation::Data data, const Scoring& scoring) {
    if (scoring.tail_share) {
        const Value count =
            data.weights.empty()
                ? std::ssize(data.scenarios)
                : std::accumulate(data.weights.begin(), data.weights.end(), Value{0}, checked_add);
        data.tail = tail_of(*scoring.tail_share, count);
    }
    return Allocation{std::move(data)};
}

}  // namespace

Document<Allocation> read_orders(Reader& file) {
    Input& input = file.input();
    Scoring scoring = scoring_of(file);
    SetFile sets =
        read_scenario_file(file, {.words = allocation_words, .lines = true}, scoring.sum);
    for (std::size_t set = 0; scoring.tail_share && set < sets.weights.size(); ++set) {
        if (sets.weights.digits(set).places > 0)
            input.fail(0,
                       "a tail counts scenarios, so their weights must be whole; multiply them, or "
                       "give --weight-column none");
    }
    const std::size_t all = sets.sets.size();
    const std::size_t seen = scoring.counted =
        file.flag("holdout") ? all - held_out(file, all) : all;

    Allocation::Data data{.jobs = sets.item_count,
                          .objective = scoring.sum ? Combine::sum : Combine::worst};
    Names machines;
    AllocationExtra extra{.descriptions = std::move(sets.descriptions),
                          .dated = !is_one_of(input.peek("date-column"), {"", "none"})};
    scoring.speeds = read_rules(file, sets.machines, data, sets.items, machines, extra);
    ScaledWork work = scale_work(input, sets, true, scoring);
    if (scoring.tail_share &&
        (work.unit.scale != work.time_unit.scale || work.unit.exponent != work.time_unit.exponent))
        input.fail(
            0,
            "the weights are too large for a tail beside these times; give the times fewer digits");
    data.scenarios = std::move(sets.sets);
    data.work = std::move(work.amounts);
    data.weights = std::move(work.weights);
    data.paces = std::move(work.paces);
    data.shift = work.shift;
    if (file.flag("holdout")) {
        extra.holdout =
            with_tail(with_scenarios(data, [&](std::size_t at) { return at >= seen; }), scoring);
        data = with_scenarios(data, [&](std::size_t at) { return at < seen; });
    }
    Names groups;
    for (std::size_t group = 0; group < std::min(seen, sets.groups.size()); ++group)
        groups.push_back(sets.groups[group]);

    auto document = work.document(with_tail(std::move(data), scoring), std::move(sets.items),
                                  std::move(groups));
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
