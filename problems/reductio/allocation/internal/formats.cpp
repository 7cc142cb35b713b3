#include <algorithm>
#include <utility>

#include "reductio/allocation/dealing.hpp"
#include "reductio/allocation/internal/files.hpp"
#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/allocation/work_list.hpp"
#include "reductio/kernels/loads/load_facts.hpp"

namespace reductio {
namespace {

using namespace internal;

/// The flags that describe a table of orders.
std::vector<ReadingFlag> table_flags() {
    return {{"capacity", "N", "The most that the sizes on a machine add up to"},
            {"machine-table", "TABLE", "A table of machine, capacity and speed", true},
            {"objective", "sum|worst|tail|overtime", "Of the scenarios' makespans (default: sum)"},
            {"tail-share", "SHARE", "The share of the scenarios that a tail is the sum of"},
            {"shift", "TIME", "What overtime begins after"},
            {"quantity-column", "NAME", "The column of quantities"},
            {"sizes", "TABLE", "A table of job and size", true},
            {"pins", "TABLE", "A table of job and machine: where a job may go", true},
            {"apart", "TABLE", "A table of group and job: jobs for different machines", true},
            {"together", "TABLE", "A table of group and job: jobs for one machine", true},
            {"start", "PLAN", "A table of job and machine: today's plan", true},
            {"default-size", "N", "The size of a job that --sizes lacks"},
            {"new-jobs", "", "Pins and groups may name jobs that no other table has"},
            {"closed", "MACHINE,...", "Machines of today's plan whose jobs have to move"},
            {"holdout", "SHARE", "Keep this last share of the scenarios to test the plan on", false,
             true},
            {"date-column", "NAME", "Put the scenarios in the order of these dates"},
            {"date-order", "dmy|mdy|ymd", "For dates that can be read in two ways"}};
}

/// Nothing if all are 1.
std::vector<Value> unless_ones(const std::vector<Value>& numbers) {
    return std::ranges::count(numbers, 1) == std::ssize(numbers) ? std::vector<Value>{} : numbers;
}

Allocation assemble(Reader& file, std::optional<int> machines, const std::vector<Value>& times,
                    Rows scenarios, std::vector<Value> work, std::vector<Value> weights,
                    const std::string& objective, std::vector<Value> capacities,
                    std::vector<Value> sizes, Rows pins, Assignment start,
                    std::optional<Value> max_moves, std::vector<Value> paces, Rows apart,
                    Rows together, std::optional<Value> shift, std::optional<Value> tail) {
    if (!is_one_of(objective, {"", "sum", "worst", "tail", "overtime"}))
        file.fail(0, "the objective is " + quote(objective) +
                         ", not 'sum', 'worst', 'tail' or 'overtime'");
    if (!objective.empty() && ((objective == "tail") != tail.has_value() ||
                               (objective == "overtime") != shift.has_value()))
        file.fail(0,
                  "the objective 'tail' goes with the field 'tail', and 'overtime' with 'shift'");
    if (work.empty()) {
        scenarios.make_sets();
        work.assign(scenarios.entries().size(), 1);
    }
    for (std::size_t entry = 0; entry < work.size(); ++entry) {
        work[entry] = checked_multiply(work[entry], times[scenarios.entries()[entry]]);
    }
    if (const auto given = file.whole_flag("max-moves")) max_moves = given;
    return Allocation{
        {times.size(), machines_for(file.input(), machines), std::move(scenarios), std::move(work),
         std::move(weights), objective == "worst" ? Combine::worst : Combine::sum,
         std::move(capacities), std::move(sizes), std::move(pins), std::move(start), max_moves,
         std::move(paces), std::move(apart), std::move(together), shift.value_or(0), tail}};
}

/// The search may leave the jobs that are in no scenario anywhere, even all on one machine. Later
/// scenarios will have them, so those without a place today are dealt out.
Assignment tidy_plan(const Document<Allocation>& orders, const Assignment& plan) {
    const Allocation& instance = orders.instance;
    const Assignment& start = instance.data().start;
    Assignment kept(plan.size(), Allocation::new_job);
    for (const int job : instance.data().scenarios.entries()) kept[job] = plan[job];
    for (std::size_t job = 0; job < start.size(); ++job) {
        if (start[job] >= 0) kept[job] = plan[job];
    }
    const Assignment dealt = deal_out(instance, std::move(kept), orders.items);
    return with_fewer_moves(instance, instance.feasible(dealt) ? dealt : plan);
}

}  // namespace

AnyDescription Allocation::describe() {
    using Self = const Allocation&;
    Description<Allocation> description;
    description.reads_json_of({"sm2", "sm"});
    description.flag(machines_flag()).flag(times_flag());
    for (const ReadingFlag& flag : table_flags()) description.flag(flag);
    return description.words(allocation_words)
        .fields_for(
            assemble,
            field("machines", [](Self p) { return std::optional{p.machines()}; })
                .at_least(1)
                .at_most(max_machines),
            field("times", [](Self p) { return std::vector<Value>(p.job_count(), 1); }).at_least(0),
            field("scenarios", [](Self p) -> auto& { return p.data().scenarios; }).indexes("times"),
            field("quantities", [](Self p) { return unless_ones(p.data().work); })
                .at_least(0)
                .beside("scenarios")
                .optional(),
            field("weights", [](Self p) { return unless_ones(p.data().weights); })
                .at_least(1)
                .one_for_each("scenarios")
                .optional(),
            field("objective", objective_name).optional(),
            field("capacities", [](Self p) -> auto& { return p.data().capacities; })
                .at_least(0)
                .optional(),
            field("sizes", [](Self p) { return unless_ones(p.data().sizes); })
                .at_least(0)
                .one_for_each("times")
                .optional(),
            field("pins", [](Self p) -> auto& { return p.data().pins; })
                .indexes("machines")
                .one_for_each("times")
                .optional(),
            field("start", [](Self p) -> auto& { return p.data().start; })
                .numbered()
                .at_least(Allocation::elsewhere)
                .at_most(max_machines)
                .one_for_each("times")
                .optional(),
            field("max_moves", [](Self p) { return p.data().max_moves; }).at_least(0),
            field("paces", [](Self p) -> auto& { return p.data().paces; }).at_least(1).optional(),
            field("apart", [](Self p) -> auto& { return p.data().apart; })
                .indexes("times")
                .optional(),
            field("together", [](Self p) -> auto& { return p.data().together; })
                .indexes("times")
                .optional(),
            field("shift",
                  [](Self p) {
                      return p.data().shift > 0 ? std::optional{p.data().shift} : std::nullopt;
                  })
                .at_least(0),
            field("tail", [](Self p) { return p.data().tail; }).at_least(1))
        .flag({"max-moves", "K", "How many jobs of today's plan may change machine"})
        .reads({"baskets", "table", "hmetis", "pcmax"}, read_orders)
        .saves("work-list", "Save the moves from today's plan as a table, the most valuable first",
               write_work_list)
        .saves("loads", loads_help,
               [](std::ostream& out, const Document<Allocation>& orders, const Assignment& plan,
                  std::string_view format) {
                   write_loads(out, detail::erase_document(orders), work_of(orders.instance), plan,
                               format);
               })
        .tidies(tidy_plan)
        .completes([](const Document<Allocation>& orders, const Assignment& plan) {
            return deal_out(orders.instance, plan, orders.items);
        })
        .violations(rules_broken_by)
        .explains_infeasibility(why_no_plan)
        .figures(allocation_figures)
        .facts(allocation_facts);
}

}  // namespace reductio
