#include <algorithm>
#include <numeric>
#include <utility>

#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/kernels/packing/item_files.hpp"
#include "reductio/knapsack/knapsack.hpp"

namespace reductio {
namespace {

using namespace internal;

struct Items {
    Numbers profits{"profit"};
    Numbers weights{"weight"};
    std::optional<Decimal> capacity;
    std::size_t capacity_line = 0;
};

/// `ITEMS CAPACITY`, a line `PROFIT WEIGHT` for each, and perhaps a line with a solution.
void read_plain(const Input& input, Items& items) {
    Tokens tokens{input, "#"};
    if (!tokens.next_line() || !is_digit(tokens.rest().front())) {
        tokens.fail(
            "the first line must be 'ITEMS CAPACITY', or a header with the columns 'profit' and "
            "'weight'");
    }
    items.capacity_line = tokens.line();
    const std::size_t count = tokens.count("item", input.limits().items);
    items.capacity = tokens.amount("capacity");
    tokens.expect_end("the capacity");
    while (items.profits.size() < count && tokens.next_line()) {
        items.profits.push_back(tokens.amount("profit"), tokens.line());
        items.weights.push_back(tokens.amount("weight"), tokens.line());
        tokens.expect_end("the weight");
    }
    expect_declared(input, items.capacity_line, "item", count, items.profits.size());
    if (!tokens.next_line()) return;
    const std::size_t line = tokens.line();
    std::size_t flags = 0;
    while (flags < count && is_one_of(tokens.next(), {"0", "1"})) ++flags;
    if (flags < count || !tokens.rest().empty() || tokens.next_line()) {
        input.fail(line,
                   "the first line declares " + counted(count, "item") + ", and there are more");
    }
}

/// Pisinger's own files: for each instance a name, the lines `n`, `c`, `z` and `time`, and rows of
/// `NUMBER,PROFIT,WEIGHT,TAKEN`. A cursor stands after the `n` of each.
std::vector<Tokens> find_blocks(const Input& input) {
    std::vector<Tokens> blocks;
    for (Tokens tokens{input, "#"}; tokens.next_line();) {
        if (tokens.next() == "n" && all_digits(tokens.rest())) blocks.push_back(tokens);
    }
    return blocks;
}

void read_block(const Input& input, Tokens tokens, Items& items) {
    const std::size_t header = tokens.line();
    const std::size_t count = tokens.count("item", input.limits().items);
    while (tokens.next_line() && !tokens.rest().starts_with("--")) {
        std::string_view row = tokens.rest();
        if (const std::string_view key = tokens.next(); key == "c") {
            items.capacity = tokens.amount("capacity");
            items.capacity_line = tokens.line();
        } else if (!is_one_of(key, {"z", "time"})) {
            if (std::ranges::count(row, ',') != 3)
                tokens.fail("an item must be 'NUMBER,PROFIT,WEIGHT,TAKEN'");
            for (auto [noun, numbers] :
                 {std::pair{"profit", &items.profits}, {"weight", &items.weights}}) {
                row.remove_prefix(row.find(',') + 1);
                const std::string_view cell = trimmed(row.substr(0, row.find(',')));
                numbers->push_back(
                    {static_cast<Value>(expect_count(input, tokens.line(), noun, cell, max_total))},
                    tokens.line());
            }
        }
    }
    expect_declared(input, header, "item", count, items.profits.size());
}

Document<Knapsack> read_knapsack(Reader& file) {
    Input& input = file.input();
    Items items;
    auto names =
        read_item_table(file, {{{"profit"}, &items.profits},
                               {{"weight", {}, "size, mass; cost, volume"}, &items.weights}});
    const std::vector<Tokens> blocks = names ? std::vector<Tokens>{} : find_blocks(input);
    const std::size_t chosen = chosen_instance(file, std::max<std::size_t>(blocks.size(), 1));
    if (!names) input.log().format = "pisinger";
    if (!blocks.empty()) {
        read_block(input, blocks[chosen], items);
    } else if (!names) {
        if (file.format().empty() && file.flag("capacity")) {
            input.fail(1,
                       "the first line may be 'ITEMS CAPACITY' or an item; give --format pisinger, "
                       "or --no-header --profit-column 1 --weight-column 2");
        }
        read_plain(input, items);
    }
    ScaledSizes load =
        with_capacity(file, std::move(items.weights), items.capacity, items.capacity_line);
    const Unit unit = Numbers::scale_all(input, items.profits.total(), {&items.profits});
    const Knapsack instance{items.profits.take(), std::move(load.sizes), load.capacities[0]};
    auto document = adding_up(std::move(items.profits), unit, each_taken, instance,
                              std::move(names).value_or(Names{}));
    if (!load.smaller.empty())
        document.leeway = {AnyInstance{
            Knapsack{instance.profits(), std::move(load.smaller), instance.capacity()}}};
    document.time_scale = load.scale;
    document.time_exponent = 0;
    return document;
}

void write_plain(Output& out, const Document<Knapsack>& document, std::string_view /*format*/) {
    const Knapsack& instance = document.instance;
    out << instance.item_count() << ' ' << instance.capacity() << '\n';
    for (std::size_t i = 0; i < instance.item_count(); ++i) {
        out << instance.profits()[i] << ' ' << instance.weights()[i] << '\n';
    }
}

Facts knapsack_facts(const Document<Knapsack>& document, const Assignment& taken) {
    const Knapsack& instance = document.instance;
    const Value load = total_taken(instance.weights(), taken);
    Facts::Table summary{"The load", "", {"", "items", "profit", "weight", "capacity", "filled"}};
    summary.rows.push_back({{"Taken", std::to_string(std::ranges::count(taken, 1)),
                             document.amount_text(instance.evaluate(taken)),
                             document.time_text(load), document.time_text(instance.capacity())},
                            {{bar_length(load, instance.capacity())}}});
    std::vector<int> order(taken.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](int item) { return taken[item] == 0; });
    std::ranges::stable_sort(order, std::greater{},
                             [&](int item) { return instance.profits()[item]; });
    Facts::Table items{"The items taken",
                       "The most profitable come first.",
                       {"item", "profit", "weight", "share of the capacity"}};
    for (const int item : order) {
        const Value weight = instance.weights()[item];
        items.rows.push_back({{document.items[item], document.amount_text(instance.profits()[item]),
                               document.time_text(weight)},
                              {{bar_length(weight, instance.capacity())}}});
    }
    return {.tables = {std::move(summary), std::move(items)}};
}

}  // namespace

AnyDescription Knapsack::describe() {
    return Description<Knapsack>{}
        .words({"item", "", "chosen", Shown::subset, "Profit",
                "The aim is the most profit from items whose weights fit the capacity together."})
        .fields(field("profits", &Knapsack::profits).at_least(0),
                field("weights", &Knapsack::weights).at_least(0).one_for_each("profits"),
                field("capacity", &Knapsack::capacity).at_least(0))
        .flag(capacity_flag())
        .flag(instance_flag())
        .reads({"pisinger", "table"}, read_knapsack)
        .writes({"pisinger"}, buffered(write_plain))
        .facts(knapsack_facts);
}

}  // namespace reductio
