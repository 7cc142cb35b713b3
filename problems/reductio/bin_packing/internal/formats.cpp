#include <algorithm>
#include <utility>

#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/kernels/packing/item_files.hpp"

namespace reductio {
namespace {

using namespace internal;

struct Sizes {
    Numbers sizes{"size"};
    std::optional<Decimal> capacity;
    std::size_t capacity_line = 0;
};

void read_sizes(const Input& input, Tokens& tokens, std::size_t header, std::size_t count,
                Numbers& sizes) {
    while (sizes.size() < count && tokens.next_line()) {
        sizes.push_back(tokens.amount("size"), tokens.line());
        tokens.expect_end("the size");
    }
    expect_declared(input, header, "item", count, sizes.size());
}

/// A name, `CAPACITY ITEMS BEST` and the sizes. The third number is often stale, and is not used.
Sizes read_named(const Input& input, Tokens& tokens) {
    if (!tokens.next_line() || !tokens.next_line())
        tokens.fail("the file ends before 'CAPACITY ITEMS BEST'");
    Sizes read{.capacity = tokens.amount("capacity"), .capacity_line = tokens.line()};
    const std::size_t count = tokens.count("item", input.limits().items);
    if (!tokens.rest().empty()) tokens.amount("best number of bins");
    tokens.expect_end("'CAPACITY ITEMS BEST'");
    read_sizes(input, tokens, read.capacity_line, count, read.sizes);
    return read;
}

/// The formats differ in which of their first lines has more than one word.
std::string_view detected_format(const Input& input) {
    Tokens tokens{input, "#"};
    const bool counts = tokens.next_line() && all_digits(tokens.rest());
    const auto several_numbers = [&] {
        return tokens.next_line() && is_number(tokens.next()) && !tokens.rest().empty();
    };
    if (several_numbers()) return "bpa";
    if (counts) return several_numbers() ? "orlib" : "bpplib";
    input.fail(
        0, "this is none of the formats bpa, orlib and bpplib, and no table with a column 'size'");
}

Sizes read_benchmark(Reader& file) {
    Input& input = file.input();
    const std::string_view format = file.format().empty() ? detected_format(input) : file.format();
    input.log().format = format;
    Tokens tokens{input, "#"};
    std::size_t count = 1;
    if (format != "bpa") {
        tokens.next_line();
        count = tokens.count(format == "orlib" ? "instance" : "item", input.limits().items);
        tokens.expect_end("the count");
    }
    const std::size_t chosen = chosen_instance(file, format == "orlib" ? count : 1);
    Sizes read;
    if (format == "bpplib") {
        const std::size_t header = tokens.line();
        tokens.next_line();
        read.capacity = tokens.amount("capacity");
        read.capacity_line = tokens.line();
        tokens.expect_end("the capacity");
        read_sizes(input, tokens, header, count, read.sizes);
    } else {
        for (std::size_t i = 0; i < count; ++i) {
            Sizes next = read_named(input, tokens);
            if (i == chosen) read = std::move(next);
        }
    }
    if (tokens.next_line()) tokens.fail("there are more sizes than the file declares");
    return read;
}

/// A list of sizes needs `--capacity`. So it is one, unless it begins with its own count.
bool is_list_of_sizes(Reader& file) {
    if (!file.format().empty() || !file.flag("capacity")) return false;
    Records rows{file.input(), '\t'};
    if (!rows.next()) return false;
    const auto declared = parse_short_integer(rows[0]);
    Value count = 0;
    for (; rows.size() == 1 && is_number(rows[0]); rows.next()) ++count;
    if (rows.size() == 0 && declared == count - 2) {
        file.fail(1,
                  "the first two lines may be the count and the capacity, or sizes; give --format "
                  "bpplib, or --no-header --size-column 1");
    }
    return rows.size() == 0;
}

Document<BinPacking> read_packing(Reader& file) {
    Sizes read;
    auto names = read_item_table(
        file, {{{"size", {}, "weight, length, volume, load; duration, time"}, &read.sizes}});
    if (!names && is_list_of_sizes(file)) {
        file.input().log().format = "table";
        names = read_items({Records{file.input(), '\t'}}, "item", {{0, "size", &read.sizes}});
    }
    if (!names) read = read_benchmark(file);
    ScaledSizes load =
        with_capacity(file, std::move(read.sizes), read.capacity, read.capacity_line);
    Document<BinPacking> document{.instance = {std::move(load.sizes), load.capacities[0]},
                                  .items = std::move(names).value_or(Names{}),
                                  .time_scale = load.scale};
    if (!load.smaller.empty())
        document.leeway = {AnyInstance{BinPacking{load.smaller, load.capacities[0]}}};
    const auto& sizes = document.instance.sizes();
    if (const auto largest = std::ranges::max_element(sizes);
        largest != sizes.end() && *largest > load.capacities[0] && load.smaller.empty()) {
        file.note(0, "item " + quote(document.items[largest - sizes.begin()]) +
                         " is larger than the capacity, so there is no packing");
    }
    return document;
}

void write_bpplib(Output& out, const Document<BinPacking>& document, std::string_view /*format*/) {
    out << document.instance.item_count() << '\n' << document.instance.capacity() << '\n';
    for (const Value size : document.instance.sizes()) out << size << '\n';
}

Facts packing_facts(const Document<BinPacking>& document, const Assignment& packing) {
    constexpr std::size_t most_named = 8;
    const BinPacking& instance = document.instance;
    std::vector<std::vector<int>> bins(packing.size());
    for (int item = 0; item < std::ssize(packing); ++item) bins[packing[item]].push_back(item);
    Facts::Table table{"The bins",
                       "Each holds " + document.time_text(instance.capacity()) + ".",
                       {"bin", "items", "load", "room", "contents"}};
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        if (bins[bin].empty()) continue;
        Value load = 0;
        std::string contents;
        for (std::size_t i = 0; i < bins[bin].size(); ++i) {
            load += instance.sizes()[bins[bin][i]];
            if (i <= most_named)
                contents +=
                    (i == 0 ? "" : ", ") + (i < most_named ? document.items[bins[bin][i]] : "...");
        }
        table.rows.push_back(
            {{std::to_string(bin + 1), std::to_string(bins[bin].size()), document.time_text(load),
              document.time_text(instance.capacity() - load)},
             {{bar_length(load, instance.capacity()), std::move(contents)}}});
    }
    return {.tables = {std::move(table)}};
}

}  // namespace

AnyDescription BinPacking::describe() {
    return Description<BinPacking>{}
        .words({"item", "", "bin", Shown::numbered, "Bins",
                "The aim is to fit all items into the fewest bins of one capacity."})
        .fields(field("sizes", &BinPacking::sizes).at_least(0),
                field("capacity", &BinPacking::capacity).at_least(0))
        .flag(capacity_flag())
        .flag(instance_flag())
        .reads({"bpa", "orlib", "bpplib", "table"}, read_packing)
        .writes({"bpplib"}, buffered(write_bpplib))
        .facts(packing_facts);
}

}  // namespace reductio
