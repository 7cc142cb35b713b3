#include <algorithm>
#include <utility>

#include "reductio/kernels/packing/item_files.hpp"
#include "reductio/kernels/set_files/set_file.hpp"
#include "reductio/set_cover/set_cover.hpp"

namespace reductio {
namespace {

using namespace internal;

/// `items` are the sets and `groups` the elements.
Document<SetCover> with_costs(Input& input, std::size_t elements, Rows sets, Numbers& costs,
                              Names items = {}, Names groups = {}) {
    const Unit unit = Numbers::scale_all(input, costs.total(), {&costs});
    const SetCover instance{elements, std::move(sets), costs.take()};
    return adding_up(std::move(costs), unit, each_taken, instance, std::move(items),
                     std::move(groups));
}

/// A stream of numbers that begins `ELEMENTS SETS`. The usual layout then has all costs and each
/// element's list of sets; that of the rail instances has each set's cost and list of elements.
Document<SetCover> read_orlib(Input& input, bool by_set) {
    Tokens tokens{input, "#"};
    const auto more = [&]() -> Tokens& {
        if (tokens.rest().empty() && !tokens.next_line())
            tokens.fail("the file ends before all that its first line declares");
        return tokens;
    };
    const std::size_t elements = more().count("element", input.limits().items);
    const std::size_t sets = more().count("set", input.limits().items);
    Numbers costs{"cost"};
    const auto read_cost = [&] {
        const Decimal cost = more().amount("cost");
        costs.push_back(cost, tokens.line());
    };
    while (!by_set && costs.size() < sets) read_cost();
    const auto [noun, range] = by_set ? std::pair{"element", elements} : std::pair{"set", sets};
    Rows lists;
    std::vector<int> list;
    while (lists.size() < (by_set ? sets : elements)) {
        if (by_set) read_cost();
        list.resize(more().count(noun, range));
        for (int& member : list) member = more().index(noun, range);
        lists.push_back(list);
        input.check_limit(tokens.line(), lists.entries().size(), input.limits().entries, "entry");
    }
    if (!tokens.rest().empty() || tokens.next_line())
        tokens.fail("there are more numbers than the first line declares");
    input.log().format = by_set ? "rail" : "orlib";
    return with_costs(input, elements, by_set ? std::move(lists) : lists.transposed(sets), costs);
}

/// A basket names an item once, while a line of costs nearly always repeats one.
bool repeats_in_a_line(const Input& input) {
    std::vector<std::string_view> words;
    for (Tokens tokens{input, "#"}; tokens.next_line(); words.clear()) {
        while (!tokens.rest().empty()) words.push_back(tokens.next());
        std::ranges::sort(words);
        if (std::ranges::adjacent_find(words) != words.end()) return true;
    }
    return false;
}

/// Baskets of numbers can begin as an OR-Library file does, but only by chance go on like one.
std::optional<Document<SetCover>> detect_orlib(Input& input) {
    Tokens tokens{input, "#"};
    if (!tokens.next_line() || !all_digits(tokens.next()) || !all_digits(tokens.rest()))
        return std::nullopt;
    try {
        return read_orlib(input, false);
    } catch (const InputError& usual) {
        try {
            return read_orlib(input, true);
        } catch (const InputError&) {
            if (fits_hmetis(input)) return std::nullopt;
            if (repeats_in_a_line(input)) throw usual;
        }
    }
    return std::nullopt;
}

Document<SetCover> read_cover(Reader& reader) {
    Input& input = reader.input();
    const std::string_view format = reader.format();
    if (is_one_of(format, {"orlib", "rail"})) return read_orlib(input, format == "rail");
    if (auto document = format.empty() ? detect_orlib(input) : std::nullopt)
        return std::move(*document);
    SetFile file = read_sets(input, format,
                             {.words = {.item = "element", .group = "set"},
                              .weights = Role{"cost", Role::Need::counted, {}, "weight"}});
    return with_costs(input, file.item_count, std::move(file.sets), file.weights,
                      std::move(file.groups), std::move(file.items));
}

void write_orlib(Output& out, const Document<SetCover>& document, std::string_view /*format*/) {
    const SetCover& instance = document.instance;
    out << instance.element_count() << ' ' << instance.sets().size() << '\n';
    for (const Value cost : instance.costs()) out << cost << '\n';
    for (const auto holding : instance.holders()) {
        out << holding.size();
        for (const int set : holding) out << ' ' << set + 1;
        out << '\n';
    }
}

Facts cover_facts(const Document<SetCover>& document, const Assignment& taken) {
    const SetCover& instance = document.instance;
    std::vector<int> covers(instance.element_count());
    std::vector<int> chosen;
    for (int set = 0; set < std::ssize(taken); ++set) {
        if (taken[set] == 0) continue;
        chosen.push_back(set);
        for (const int element : instance.sets()[set]) ++covers[element];
    }
    std::ranges::stable_sort(chosen, std::greater{},
                             [&](int set) { return instance.costs()[set]; });
    Facts::Table table{
        "The cover",
        "The dearest sets come first. An element is a set's own if no other chosen set has it.",
        {"set", "cost", "elements", "its own", "share of the cost"}};
    const Value total = instance.evaluate(taken);
    for (const int set : chosen) {
        const auto elements = instance.sets()[set];
        const auto own =
            std::ranges::count_if(elements, [&](int element) { return covers[element] == 1; });
        table.rows.push_back({{document.items[set], document.amount_text(instance.costs()[set]),
                               std::to_string(elements.size()), std::to_string(own)},
                              {{bar_length(instance.costs()[set], total)}}});
    }
    return {.tables = {std::move(table)}};
}

}  // namespace

AnyDescription SetCover::describe() {
    return Description<SetCover>{}
        .words({"set", "element", "chosen", Shown::subset, "Cost",
                "The aim is the cheapest choice of sets that together hold every element."})
        .fields(field("elements", &SetCover::element_count),
                field("sets", &SetCover::sets).indexes("elements"),
                field("costs", &SetCover::costs).at_least(0).one_for_each("sets").optional())
        .reads({"orlib", "rail", "baskets", "table", "hmetis"}, read_cover)
        .writes({"orlib"}, buffered(write_orlib))
        .facts(cover_facts);
}

}  // namespace reductio
