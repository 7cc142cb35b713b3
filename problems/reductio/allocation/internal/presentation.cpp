#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "reductio/allocation/internal/conflict.hpp"
#include "reductio/allocation/internal/files.hpp"
#include "reductio/allocation/internal/moves.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/kernels/loads/load_facts.hpp"

namespace reductio::internal {
namespace {

using Orders = Document<Allocation>;
using Moves = std::vector<AllocationMove>;

constexpr std::size_t most_moves_shown = 15;
constexpr std::size_t most_points = 300;

std::string percent(double share) {
    std::array<char, 400> text{};
    return std::string{text.data(), std::to_chars(text.data(), text.data() + text.size(),
                                                  100 * share, std::chars_format::fixed, 1)
                                        .ptr} +
           "%";
}

/// A mean of values, with two more places if it is small.
std::string mean_text(const Orders& orders, double mean) {
    if (mean >= 1e4 || orders.exponent != 0 || orders.scale > max_total / 100) {
        return orders.amount_text(std::llround(mean));
    }
    return decimal_text(std::llround(100 * mean), 100 * orders.scale);
}

/// Such as "3.0% ± 1.1% better than a random plan".
std::string verdict(const PlanComparison& compared, bool with_margin, const std::string& other) {
    const bool ranged = with_margin && compared.margin;
    return percent(std::abs(compared.gain)) + (ranged ? " ± " + percent(*compared.margin) : "") +
           (compared.gain < 0 ? " worse than " : " better than ") + other +
           (ranged && std::abs(compared.gain) <= *compared.margin ? ", which may be chance" : "");
}

std::string size_text(const Orders& orders, Value size) {
    return decimal_text(size, extra_of(orders).size_scale);
}

std::string origin(const Orders& orders, const AllocationMove& move) {
    if (move.from >= 0) return orders.choices[move.from];
    const auto& closed = extra_of(orders).closed;
    return closed.contains(move.job) ? closed.at(move.job) : "";
}

/// Null unless there are held-out scenarios.
const Allocation* later_of(const Orders& orders) {
    const auto& holdout = extra_of(orders).holdout;
    return holdout && !holdout->data().scenarios.empty() ? &*holdout : nullptr;
}

Facts::Table gain_table(const Orders& orders, const Assignment& plan) {
    const Allocation* const later = later_of(orders);
    Facts::Table table{
        "The gain",
        std::string{
            later != nullptr
                ? "Expect the gain on the held-out scenarios, which the search never saw. A range "
                  "is a "
                  "95% interval, if future scenarios are like these and independent."
                : "The plan was fitted to these scenarios, so it will gain less on new ones; "
                  "--holdout measures how much."} +
            " Random plans obey the pins, and no other rule.",
        {"compared with", "its value", "this plan", "gain"}};
    const auto add = [&](const std::string& other, const PlanComparison& compared, bool held) {
        table.rows.push_back(
            {{other + (later == nullptr ? "" : (held ? ", held out" : ", as seen")),
              mean_text(orders, compared.baseline), orders.amount_text(compared.value),
              percent(compared.gain) +
                  (held && compared.margin ? " ± " + percent(*compared.margin) : "")}});
    };
    for (const Allocation* scenarios : {later, &orders.instance}) {
        if (scenarios == nullptr) continue;
        if (!orders.instance.data().start.empty()) {
            add("today", against_plan(*scenarios, plan, todays_plan(orders.instance, plan)),
                scenarios == later);
        }
        add("random", against_random(*scenarios, plan), scenarios == later);
    }
    return table;
}

Facts::Table fill_table(const Orders& orders, const Assignment& plan) {
    const Allocation& instance = orders.instance;
    const std::vector<Value> fills = instance.fills(plan);
    const auto fullest = static_cast<double>(std::max<Value>(std::ranges::max(fills), 1));
    std::vector<Value> today(fills.size());
    for (std::size_t job = 0; job < instance.data().start.size(); ++job) {
        if (instance.data().start[job] >= 0)
            today[instance.data().start[job]] += instance.data().sizes[job];
    }
    Facts::Table table{"How full the machines are",
                       "The sizes of each machine's jobs.",
                       {"machine", "capacity", "planned"}};
    if (!instance.data().start.empty()) table.headings.emplace_back("today");
    table.headings.emplace_back("share in use");
    for (int machine = 0; machine < instance.machines(); ++machine) {
        const Value capacity = capacity_of(instance, machine);
        const bool limited = capacity < max_total;
        const double share =
            static_cast<double>(fills[machine]) /
            (limited ? static_cast<double>(std::max<Value>(capacity, 1)) : fullest);
        Facts::Row row{{orders.choices[machine], limited ? size_text(orders, capacity) : "none",
                        size_text(orders, fills[machine])},
                       {{share, limited ? percent(share) : "no limit", machine}}};
        if (!instance.data().start.empty()) row.cells.push_back(size_text(orders, today[machine]));
        table.rows.push_back(std::move(row));
    }
    return table;
}

/// The gain over today's plan after each move of the list.
Facts::Curve gain_curve(const Allocation& scenarios, const Assignment& plan, const Moves& moves,
                        std::string title, std::string about) {
    const auto today =
        static_cast<double>(std::max<Value>(scenarios.evaluate(todays_plan(scenarios, plan)), 1));
    Facts::Curve curve{std::move(title), std::move(about), "moves", "% below today", {{0, 0}}};
    Value saved = 0;
    std::size_t count = 0;
    for (const AllocationMove& move : moves) {
        if (move.from == Allocation::new_job) continue;
        saved += move.saving;
        ++count;
        if (count % (1 + moves.size() / most_points) == 0 || count < 30 || &move == &moves.back()) {
            curve.points.push_back(
                {static_cast<double>(count), 100 * static_cast<double>(saved) / today});
        }
    }
    return curve;
}

void add_moves(const Orders& orders, const Assignment& plan, Facts& facts) {
    const Moves moves = work_list(orders.instance, plan);
    const Allocation* const later = later_of(orders);
    const Moves again = later != nullptr ? repriced(*later, plan, moves) : Moves{};
    facts.curves.push_back(
        gain_curve(orders.instance, plan, moves, "The gain by number of moves",
                   "In the order of the work list. A part of the list may overfill a machine; "
                   "--max-moves finds the best plan of fewer moves."));
    if (later != nullptr) {
        facts.curves.push_back(
            gain_curve(*later, plan, again, "The same on the held-out scenarios",
                       "Where this line stops rising, further moves only fit the past."));
    }
    Facts::Table table{"The first moves",
                       "What each saves after those above it. --work-list saves them all.",
                       {"job", "from", "to", "saving"}};
    if (later != nullptr) table.headings.emplace_back("held out");
    for (std::size_t i = 0; i < moves.size() && table.rows.size() < most_moves_shown; ++i) {
        if (moves[i].from < 0) continue;
        table.rows.push_back({{orders.items[moves[i].job], origin(orders, moves[i]),
                               orders.choices[moves[i].to], orders.amount_text(moves[i].saving)}});
        if (later != nullptr)
            table.rows.back().cells.push_back(orders.amount_text(again[i].saving));
    }
    facts.tables.push_back(std::move(table));
}

}  // namespace

std::vector<SolutionFigure> allocation_figures(const Orders& orders, const Assignment& plan) {
    const Allocation& instance = orders.instance;
    const bool started = !instance.data().start.empty();
    const Assignment today = todays_plan(instance, plan);
    const bool sum = instance.data().objective == Combine::sum;
    std::vector<SolutionFigure> figures{
        {"", "", "objective", sum ? "the sum of the scenarios' makespans" : "the worst makespan"}};
    if (started) {
        const std::string value = orders.value_text(instance.evaluate(today));
        const std::string moves = std::to_string(instance.moves(plan));
        figures.push_back({"start_value", value, "today",
                           value + "; the plan is " +
                               verdict(against_plan(instance, plan, today), false, "that")});
        figures.push_back({"moves", moves, "moves", moves});
    }
    const auto& later = extra_of(orders).holdout;
    if (!later) return figures;
    const std::size_t count = later->data().scenarios.size();
    const PlanComparison random = against_random(*later, plan);
    const std::string value = orders.value_text(random.value);
    figures.push_back({"holdout.scenarios", std::to_string(count)});
    figures.push_back(
        {"holdout.value", value, "held out", value + " on " + counted(count, "later scenario")});
    const auto add = [&](const std::string& key, std::string baseline,
                         const PlanComparison& compared, const std::string& label,
                         const std::string& other) {
        figures.push_back({"holdout." + key + "_value", std::move(baseline), count > 0 ? label : "",
                           verdict(compared, true, other)});
        figures.push_back(
            {"holdout." + key + "_gain",
             decimal_text(std::llround(std::max(compared.gain, -1e9) * 1e6), 1'000'000)});
        if (!compared.margin) return;
        figures.push_back(
            {"holdout." + key + "_gain_margin",
             decimal_text(std::llround(std::min(*compared.margin, 1e9) * 1e6), 1'000'000)});
    };
    if (started) {
        add("start", orders.value_text(later->evaluate(today)), against_plan(*later, plan, today),
            "gain there", "today's plan");
    }
    add("random", mean_text(orders, random.baseline), random,
        started ? "over chance" : "gain there", "a random plan");
    return figures;
}

Facts allocation_facts(const Orders& orders, const Assignment& plan) {
    const Allocation& instance = orders.instance;
    const auto loads = [&](std::size_t scenario) {
        std::map<int, Value> load_of;
        work_of(instance).for_each(scenario,
                                   [&](int job, Value work) { load_of[plan[job]] += work; });
        return load_of;
    };
    GroupLoads groups{"scenario", "makespan", instance.makespans(plan), loads};
    if (instance.data().objective == Combine::sum) groups.weights = instance.data().weights;
    Facts facts = load_facts(detail::erase_document(orders), groups);
    facts.tables.insert(facts.tables.begin(), {gain_table(orders, plan), fill_table(orders, plan)});
    if (instance.moves(plan) > 0) add_moves(orders, plan, facts);
    return facts;
}

void write_work_list(std::ostream& stream, const Orders& orders, const Assignment& plan,
                     std::string_view format) {
    const Moves moves = work_list(orders.instance, plan);
    const Allocation* const later = later_of(orders);
    const Moves again = later != nullptr ? repriced(*later, plan, moves) : Moves{};
    std::vector<std::string> header{"job", "from", "to", "saving", "total saving"};
    if (later != nullptr) header.emplace_back("held-out saving");
    Value total = 0;
    const auto cells = [&](std::size_t i) {
        std::vector row{orders.items[moves[i].job], origin(orders, moves[i]),
                        orders.choices[moves[i].to], orders.amount_text(moves[i].saving),
                        orders.amount_text(total += moves[i].saving)};
        if (later != nullptr) row.push_back(orders.amount_text(again[i].saving));
        return row;
    };
    write_table(stream, {"Moves", header, moves.size(), cells, 3}, format);
}

std::string why_no_plan(const Orders& orders) {
    const auto conflict = find_conflict(orders.instance);
    if (!conflict) {
        return std::string{
                   "the total size fits, but the jobs cannot be packed into the capacities"} +
               (pins_bind(orders.instance) ? " under their pins" : "") +
               (moves_bind(orders.instance) ? " with so few moves" : "");
    }
    const std::string needed = size_text(orders, conflict->needed);
    const std::string available = size_text(orders, conflict->available);
    std::string machines;
    for (const int machine : conflict->machines) {
        machines += (machines.empty() ? "" : " and ") + quote(orders.choices[machine]);
    }
    switch (conflict->kind) {
        case RuleConflict::Kind::total_size:
            return "the total size of the jobs is " + needed + ", and the capacities add up to " +
                   available;
        case RuleConflict::Kind::large_job:
            return "job " + quote(orders.items[conflict->jobs.front()]) + " has the size " +
                   needed + ", and no machine that it may use has a capacity above " + available;
        case RuleConflict::Kind::pins:
            return "the pins of machine" + std::string{conflict->machines.size() > 1 ? "s " : " "} +
                   machines + " need a capacity of " + needed + ", and there is " + available;
        case RuleConflict::Kind::moves: break;
    }
    return "too few moves: today's plan needs at least " + std::to_string(conflict->needed) +
           " to meet the other rules, and --max-moves is " + std::to_string(conflict->available);
}

}  // namespace reductio::internal
