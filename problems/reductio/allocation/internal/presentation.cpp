// A plan in the report and in the work list.

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "reductio/allocation/internal/comparison.hpp"
#include "reductio/allocation/internal/files.hpp"
#include "reductio/allocation/internal/moves.hpp"
#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/kernels/loads/load_facts.hpp"

namespace reductio::internal {
namespace {

using Orders = Document<Allocation>;
using Moves = std::vector<AllocationMove>;

constexpr std::size_t most_moves_shown = 15;
constexpr std::size_t most_points = 300;

/// The heading and the cell that follow a job's name, if the orders describe their jobs.
void describe(std::vector<std::string>& row, const Orders& orders, std::optional<std::size_t> job) {
    const Names& texts = extra_of(orders).descriptions;
    if (!texts.empty())
        row.insert(row.begin() + 1,
                   !job ? "description" : (*job < texts.size() ? texts[*job] : ""));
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
            " In turn, the jobs are dealt out in the order of their names. Random plans obey the "
            "pins, and no other rule.",
        {"compared with", "its value", "this plan", "gain"}};
    constexpr std::array names{"today", "in turn", "random"};
    for (const Allocation* scenarios : {later, &orders.instance}) {
        if (scenarios == nullptr) continue;
        const bool held = scenarios == later;
        const std::string which = later == nullptr ? "" : (held ? ", held out" : ", as seen");
        for (const PlanComparison& one : comparisons(orders, *scenarios, plan)) {
            table.rows.push_back(
                {{names.at(static_cast<std::size_t>(one.kind)) + which, one.baseline,
                  orders.amount_text(one.value),
                  percent(one.gain) + (held && one.margin ? " ± " + percent(*one.margin) : "")}});
        }
    }
    return table;
}

Facts::Table workload_table(const Orders& orders, const Assignment& plan) {
    const Allocation& instance = orders.instance;
    const WorkView work = work_of(instance);
    const auto totals = [&](const Assignment& places) {
        std::vector<Value> sums(instance.machines());
        for (std::size_t scenario = 0; scenario < work.size(); ++scenario) {
            work.for_each(scenario, [&](int job, Value amount) {
                sums[places[job]] += work.weights()[scenario] * amount * work.pace(places[job]);
            });
        }
        return sums;
    };
    const std::vector<Value> planned = totals(plan);
    const std::vector<Value> today = totals(todays_plan(instance, plan));
    std::vector<std::size_t> jobs(planned.size());
    for (const int machine : plan) ++jobs[machine];
    const auto most = static_cast<double>(std::max<Value>(std::ranges::max(planned), 1));
    const auto all =
        static_cast<double>(std::max<Value>(std::reduce(planned.begin(), planned.end()), 1));
    const bool started = !instance.data().start.empty();
    Facts::Table table{"Each machine's workload",
                       "The sum of its loads over all scenarios.",
                       {"machine", "jobs", "planned"}};
    if (started) table.headings.emplace_back("today");
    table.headings.emplace_back("share of all");
    for (int machine = 0; machine < instance.machines(); ++machine) {
        const auto own = static_cast<double>(planned[machine]);
        table.rows.push_back({{orders.choices[machine], std::to_string(jobs[machine]),
                               orders.amount_text(planned[machine])},
                              {{own / most, percent(own / all), machine}}});
        if (started) table.rows.back().cells.push_back(orders.amount_text(today[machine]));
    }
    return table;
}

std::string value_name(const Allocation::Data& data) {
    if (data.objective == Combine::worst) return "Worst makespan";
    if (data.tail) return "Sum of the " + std::to_string(*data.tail) + " largest makespans";
    return data.shift > 0 ? "Sum of overtime" : "Sum of makespans";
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
        const Names& texts = extra_of(orders).descriptions;
        const std::string text =
            std::cmp_less(moves[i].job, texts.size()) ? " " + texts[moves[i].job] : "";
        table.rows.push_back({{orders.items[moves[i].job] + text, origin(orders, moves[i]),
                               orders.choices[moves[i].to], orders.amount_text(moves[i].saving)}});
        if (later != nullptr)
            table.rows.back().cells.push_back(orders.amount_text(again[i].saving));
    }
    facts.tables.push_back(std::move(table));
}

}  // namespace

Facts allocation_facts(const Orders& orders, const Assignment& plan) {
    const Allocation& instance = orders.instance;
    const auto loads = [&](std::size_t scenario) {
        return loads_in(work_of(instance), scenario, plan);
    };
    GroupLoads groups{"scenario", "makespan", instance.makespans(plan), loads};
    if (instance.data().objective == Combine::sum) groups.weights = instance.data().weights;
    Facts facts = load_facts(detail::erase_document(orders), groups);
    facts.value_name = value_name(instance.data());
    if (!instance.data().capacities.empty())
        facts.tables.insert(facts.tables.begin(), fill_table(orders, plan));
    facts.tables.insert(facts.tables.begin(),
                        {gain_table(orders, plan), workload_table(orders, plan)});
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
    describe(header, orders, {});
    Value total = 0;
    const auto cells = [&](std::size_t i) {
        std::vector row{orders.items[moves[i].job], origin(orders, moves[i]),
                        orders.choices[moves[i].to], orders.amount_text(moves[i].saving),
                        orders.amount_text(total += moves[i].saving)};
        if (later != nullptr) row.push_back(orders.amount_text(again[i].saving));
        describe(row, orders, moves[i].job);
        return row;
    };
    const std::size_t texts = std::ranges::find(header, "saving") - header.begin();
    write_table(stream, {"Moves", header, moves.size(), cells, texts}, format);
}

}  // namespace reductio::internal
