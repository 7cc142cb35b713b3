#include <string>
#include <utility>
#include <vector>

#include "reductio/kernels/packing/item_files.hpp"
#include "reductio/numbers/numbers.hpp"

namespace reductio {
namespace {

using namespace internal;

/// A table with a column of numbers, or else nothing but numbers.
Names read_numbers(Reader& file, Numbers& numbers) {
    if (auto names = read_item_table(file, {{{"number"}, &numbers}})) return std::move(*names);
    const Input& input = file.input();
    Table table{Columns{Records{input, separators(input).front()}}};
    while (table.next({})) {
        for (std::size_t k = 0; k < table.row().size(); ++k)
            numbers.push_back(table.amount(k, "number"), table.row().line());
        input.check_limit(table.row().line(), numbers.size(), input.limits().items, "number");
    }
    return {};
}

std::vector<Value> made_whole(const Reader& file, Numbers& numbers) {
    static_cast<void>(numbers.scale_exactly(file.input(), numbers.total()));
    return numbers.take();
}

Document<SubsetSum> read_subset_sum(Reader& file) {
    Numbers read{"number"};
    Names items = read_numbers(file, read);
    read.push_back(decimal_flag(file.input(), "target"), 0);
    std::vector<Value> numbers = made_whole(file, read);
    const Value target = numbers.back();
    numbers.pop_back();
    return {SubsetSum{std::move(numbers), target}, std::move(items)};
}

Document<Partition> read_partition(Reader& file) {
    Numbers read{"number"};
    Names items = read_numbers(file, read);
    return {Partition{made_whole(file, read)}, std::move(items)};
}

Document<JobSequencing> read_jobs(Reader& file) {
    Input& input = file.input();
    Columns columns = expect_columns(
        input, {{"time"}, {"deadline"}, {"penalty"}, item_role("job"), copies_role()});
    // Times and deadlines share a scale.
    Numbers moments{"time"};
    Numbers penalties{"penalty"};
    Names jobs = read_items(columns, "job",
                            {{*columns["time"], "time", &moments},
                             {*columns["deadline"], "deadline", &moments},
                             {*columns["penalty"], "penalty", &penalties}});
    // A duration such as "2 h" is read in a unit of its own, which the deadlines may not have.
    const auto unit_of = [&](std::string_view noun) {
        return columns.header.empty() ? 0 : unit_in_heading(columns.header[*columns[noun]]);
    };
    if (std::ranges::any_of(sample_column(columns.start, *columns["time"]), is_duration) ||
        (unit_of("time") != 0 && unit_of("deadline") != 0 &&
         unit_of("time") != unit_of("deadline")))
        input.fail(columns.header_line,
                   "the times and the deadlines must be plain numbers in one unit");
    const std::vector<Value> both = made_whole(file, moments);
    std::vector<Value> times;
    std::vector<Value> deadlines;
    for (std::size_t i = 0; i < both.size(); ++i)
        (i % 2 == 0 ? times : deadlines).push_back(both[i]);
    const Unit unit = Numbers::scale_all(input, penalties.total(), {&penalties});
    const JobSequencing instance{std::move(times), std::move(deadlines), penalties.take()};
    return adding_up(std::move(penalties), unit, std::mem_fn(&JobSequencing::late), instance,
                     std::move(jobs));
}

}  // namespace

AnyDescription SubsetSum::describe() {
    return Description<SubsetSum>{}
        .words({"number",
                {},
                "chosen",
                Shown::subset,
                "Value",
                "Do some of the numbers add up to the target?"})
        .fields(field("numbers", &SubsetSum::numbers).at_least(0),
                field("target", &SubsetSum::target).at_least(0))
        .flag({"target", "N", "The sum to reach"})
        .reads({"numbers"}, read_subset_sum);
}

AnyDescription Partition::describe() {
    return Description<Partition>{}
        .words({"number",
                {},
                "side",
                Shown::numbered,
                "Value",
                "Can the numbers be put on two sides with equal sums?"})
        .fields(field("numbers", &Partition::numbers).at_least(0))
        .reads({"numbers"}, read_partition);
}

AnyDescription JobSequencing::describe() {
    using P = JobSequencing;
    return Description<P>{}
        .words({"job",
                {},
                "position",
                Shown::order,
                "Penalty",
                "Order the jobs on one machine for the least total penalty of those that end after "
                "their deadlines."})
        .fields(field("times", &P::times).at_least(0),
                field("deadlines", &P::deadlines).at_least(0).one_for_each("times"),
                field("penalties", &P::penalties).at_least(0).one_for_each("times"))
        .reads({"table"}, read_jobs);
}

}  // namespace reductio
