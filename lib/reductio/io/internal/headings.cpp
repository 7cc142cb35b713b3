// Which headings name which role.

#include "reductio/io/internal/headings.hpp"

#include <algorithm>
#include <array>

namespace reductio::reading {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 20> usual{{
    {"scenario", "order, invoice, basket, transaction, receipt, ticket; day, date; shift, week"},
    {"job", "sku, stock code; product, article, item, material, task, activity, test"},
    {"item", "name, sku, product, article, part, job; id"},
    {"machine", "zone, worker, person, employee, runner, shard; aisle, area, station"},
    {"group", "set, kit, family, rule"},
    {"element", "job, member; item, sku, product"},
    {"set", "scenario, subset, group; order, basket"},
    {"city", "name, town, place, stop; id"},
    {"time", "duration, hour, minute, second, effort, runtime, processing time, pick time"},
    {"quantity",
     "qty, pcs, piece, unit, copy, copies, replica, count, anzahl, menge; *quantity, *qty"},
    {"profit", "value, gain, benefit, revenue"},
    {"size", "weight, length, volume, load, space, slot"},
    {"cost", "weight, price"},
    {"capacity", "cap, max, limit"},
    {"distance", "length, km, mile; cost, weight, time"},
    {"number", "amount, value; size, weight"},
    {"deadline", "due, due date"},
    {"penalty", "weight, cost"},
    {"source", "from, src, origin, tail; node1, vertex1, id1"},
    {"target", "to, dst, dest, destination, head; node2, vertex2, id2"},
}};

/// The words of a heading without their case, up to a bracket: "unitPrice (EUR)" has two.
std::vector<std::string> words_of(std::string_view cell) {
    cell = cell.substr(0, std::min<std::size_t>(cell.find_first_of("([", 1), 200));
    std::vector<std::string> words(1);
    for (char before = ' '; const char c : cell) {
        const bool apart = is_ascii(c) && !is_letter(c) && !is_digit(c);
        const bool hump = c >= 'A' && c <= 'Z' && before >= 'a' && before <= 'z';
        if ((apart || hump) && !words.back().empty()) words.emplace_back();
        if (!apart) words.back() += c;
        before = c;
    }
    if (words.back().empty()) words.pop_back();
    for (std::string& word : words) word = folded(word);
    return words;
}

bool is_unit(std::string_view word) {
    return is_one_of(word, {"s", "sec", "secs",  "seconds", "ms",  "min", "mins", "minutes",
                            "h", "hrs", "hours", "kg",      "g",   "lb",  "mm",   "cm",
                            "m", "km",  "mb",    "gb",      "eur", "usd", "gbp"});
}

/// 0 for the very heading, more for a looser likeness, and nothing for another.
std::optional<int> distance_to(std::string_view cell, std::string_view heading) {
    const std::string wanted = folded(heading);
    if (wanted.empty()) return std::nullopt;
    std::vector<std::string> words = words_of(cell);
    if (heading.starts_with('*'))
        return std::ranges::count(words, wanted) > 0 ? std::optional{0} : std::nullopt;
    if (folded(cell) == wanted) return 0;
    if (words.size() > 1 && is_unit(words.back())) words.pop_back();
    std::string bare;
    for (const std::string& word : words) bare += word;
    if (!bare.starts_with(wanted)) return std::nullopt;
    const std::string_view rest = std::string_view{bare}.substr(wanted.size());
    if (rest.empty()) return 1;
    // Otherwise "us" would be the plural of "u".
    if (wanted.size() < 3) return std::nullopt;
    if (is_one_of(rest, {"s", "id", "ids", "no", "nr", "number", "code", "key"})) return 2;
    return rest == "name" ? std::optional{3} : std::nullopt;
}

}  // namespace

std::string_view usual_headings(std::string_view noun) {
    for (const auto& [known, headings] : usual) {
        if (known == noun) return headings;
    }
    return {};
}

bool heads(std::string_view cell, const Role& role) {
    return internal::rank_of_heading(cell, role).has_value();
}

bool is_heading(std::string_view cell) {
    constexpr std::string_view others =
        "customer, user, name, id, description, price, amount, skill, course, student, friend";
    return std::ranges::any_of(std::array{"scenario", "job", "time", "quantity", "element"},
                               [&](std::string_view noun) { return heads(cell, {noun}); }) ||
           heads(cell, {.noun = "weight", .headings = others});
}

bool heads_ids(std::string_view cell) {
    const std::vector<std::string> words = words_of(cell);
    return words.empty() || words[0] == "unnamed" || trimmed(cell).ends_with('#') ||
           is_one_of(words.back(), {"id", "index", "idx", "no", "nr", "rowid", "rownum", "date",
                                    "year", "timestamp", "datetime"}) ||
           is_one_of(folded(cell), {"row", "rownumber", "serialnumber", "level0"});
}

}  // namespace reductio::reading

std::optional<int> reductio::internal::rank_of_heading(std::string_view cell,
                                                       const reading::Role& role) {
    using namespace reading;
    if (const auto own = distance_to(cell, role.noun)) return own;
    int rank = ranks_of_noun;
    const std::string_view all = role.headings.empty() ? usual_headings(role.noun) : role.headings;
    for (const std::string_view tier : split_list(all, ';')) {
        for (const std::string_view heading : split_list(tier, ',')) {
            // Among headings that are equally usual, only an id beats a name.
            if (const auto distance = distance_to(cell, heading)) return rank + (*distance / 3);
        }
        rank += 2;
    }
    return std::nullopt;
}
