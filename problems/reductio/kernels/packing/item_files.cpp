#include "reductio/kernels/packing/item_files.hpp"

#include <algorithm>
#include <utility>

namespace reductio::internal {

ReadingFlag capacity_flag() { return {"capacity", "N", "The capacity, in place of the file's"}; }

Role item_role(std::string_view noun) {
    return {noun, Role::Need::label, usual_headings("item"), "job"};
}

Role copies_role() { return {"quantity", Role::Need::optional}; }

Names read_items(Columns columns, std::string_view noun, const std::vector<AmountColumn>& amounts) {
    Table table{std::move(columns)};
    const Input& input = table.input();
    const auto named = table.columns()[noun];
    const auto copied = table.columns()["quantity"];
    NameIndex items;
    std::size_t count = 0;
    std::size_t width = table.columns().header.size();
    for (const Records& row = table.row(); table.next({named});) {
        if (width == 0) width = row.size();
        if (row.size() > width) row.fail("the row has more cells than the first");
        const Decimal copies = copied ? table.amount(*copied, "quantity") : Decimal{1};
        if (copies.places > 0 || copies.rounded) row.fail("the quantity is not a whole number");
        input.check_limit(row.line(), count + copies.digits, input.limits().items, noun);
        input.check_limit(row.line(), (count + copies.digits) * amounts.size(),
                          input.limits().entries, "entry");
        std::vector<Decimal> numbers;
        numbers.reserve(amounts.size());
        const std::string name{named ? table.name(*named, noun) : ""};
        for (const AmountColumn& one : amounts)
            numbers.push_back(table.amount(one.column, one.noun));
        for (Value copy = 1; copy <= copies.digits; ++copy, ++count) {
            if (named &&
                std::cmp_not_equal(
                    items.insert(copies.digits > 1 ? name + '#' + std::to_string(copy) : name),
                    count))
                row.fail(std::string{noun} + " " + quote(name) +
                         " has a second row; give --job-column none to number the rows");
            for (std::size_t k = 0; k < amounts.size(); ++k)
                amounts[k].amounts->push_back(numbers[k], row.line());
        }
    }
    if (count == 0) input.fail(0, "there is no " + std::string{noun} + " in the file");
    return items.names();
}

std::optional<Names> read_item_table(Reader& file,
                                     const std::vector<std::pair<Role, Numbers*>>& roles) {
    if (!is_one_of(file.format(), {"", "table", "numbers"})) return std::nullopt;
    const Input& input = file.input();
    std::vector<Role> all{item_role(), copies_role()};
    for (const auto& [role, amounts] : roles) all.insert(all.end() - 2, role);
    // No benchmark format starts with separated words.
    Records row{input, separators(input).front()};
    const bool words = row.next() && row.size() > 1 && row.separator() != ' ' &&
                       !std::ranges::all_of(row.cells(), is_number);
    auto columns = words || file.format() == "table" || input.names_columns()
                       ? expect_columns(input, all)
                       : find_columns(input, all);
    if (!columns) return std::nullopt;
    input.log().format = "table";
    std::vector<AmountColumn> amounts;
    amounts.reserve(roles.size());
    for (const auto& [role, numbers] : roles)
        amounts.push_back({*(*columns)[role.noun], role.noun, numbers});
    return read_items(std::move(*columns), "item", amounts);
}

ScaledSizes scale_sizes(const Input& input, Numbers numbers, std::size_t capacities) {
    const std::size_t count = numbers.size() - capacities;
    long double total = 0;
    for (std::size_t i = 0; i < numbers.size(); ++i)
        total = i < count ? total + numbers.magnitude(i) : std::max(total, numbers.magnitude(i));
    const std::vector<Value> lost = numbers.scale_down(input, total);
    ScaledSizes scaled{numbers.take(), {}, numbers.unit().scale};
    scaled.capacities.assign(scaled.sizes.begin() + count, scaled.sizes.end());
    scaled.sizes.resize(count);
    if (lost.empty()) return scaled;
    if (std::any_of(lost.begin() + count, lost.end(), [](Value more) { return more > 1; }))
        input.fail(0, "a capacity has more digits than can be kept; write it with fewer");
    scaled.smaller = scaled.sizes;
    for (std::size_t i = 0; i < count; ++i) scaled.sizes[i] += lost[i];
    return scaled;
}

ScaledSizes with_capacity(Reader& file, Numbers sizes, std::optional<Decimal> stated,
                          std::size_t line) {
    if (!stated || file.flag("capacity")) stated = decimal_flag(file.input(), "capacity");
    sizes.push_back(*stated, line);
    return scale_sizes(file.input(), std::move(sizes), 1);
}

ReadingFlag instance_flag() {
    return {"instance", "N", "Which instance of a file with several, from 1"};
}

std::size_t chosen_instance(Reader& file, std::size_t count) {
    const auto chosen = file.whole_flag("instance", 1);
    if (std::cmp_greater(chosen.value_or(1), count)) {
        file.fail(0, "the file has " + counted(count, "instance") + ", so there is no instance " +
                         std::to_string(chosen.value_or(1)));
    }
    if (!chosen && count > 1) {
        file.note(0,
                  "read the first of " + counted(count, "instance") + "; --instance picks another");
    }
    return chosen.value_or(1) - 1;
}

}  // namespace reductio::internal
