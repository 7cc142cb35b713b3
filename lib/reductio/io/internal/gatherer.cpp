#include "reductio/io/internal/gatherer.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/description.hpp"
#include "reductio/io/internal/encoding.hpp"
#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/names.hpp"

namespace reductio::internal {
namespace {

/// "Zone 9" comes before "Zone 10".
auto natural_key(std::string_view name) {
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    return std::tuple{name.substr(0, digits), name.size(), name};
}

}  // namespace

ItemFinder::ItemFinder(const SolutionForm& form) : form_{&form} {
    for (std::size_t i = 0; i < form.names->size(); ++i) index_.insert(as_cell((*form.names)[i]));
}

std::optional<int> ItemFinder::operator()(std::string_view name) const {
    const bool written = form_->of_program() && name.starts_with('x') && all_digits(name.substr(1));
    if (!form_->names->empty()) {
        if (const auto item = index_.find(name)) return item;
        if (form_->of_program() && name.find('(') != std::string_view::npos) {
            std::string bracketed{name};
            std::ranges::replace(bracketed, '(', '[');
            std::ranges::replace(bracketed, ')', ']');
            return index_.find(bracketed);
        }
        if (!written || (index_.find("x1") && !name.starts_with("x0"))) return std::nullopt;
    }
    const auto number = parse_short_integer(written ? name.substr(1) : likeness(name));
    if (!number || *number < 1 || std::cmp_greater(*number, form_->items)) return std::nullopt;
    return static_cast<int>(*number - 1);
}

std::string ItemFinder::lacks(std::string_view name) const {
    return "the instance has no " + std::string{form_->words.item} + " " + quote(name) +
           index_.suggestion(name);
}

std::optional<Value> parse_choice(std::string_view cell) {
    if (const auto plain = parse_short_integer(cell)) return plain;
    const std::string word = lower_case(cell);
    if (is_one_of(word, {"true", "yes"})) return 1;
    if (is_one_of(word, {"false", "no"})) return 0;
    const auto number = parse_decimal(without_numpy(cell), '.');
    const bool whole = number && number->places == 0 && !number->rounded &&
                       cell.find(',') == std::string_view::npos;
    return whole ? std::optional{number->digits} : std::nullopt;
}

std::optional<Value> parse_real(std::string_view cell) {
    std::string text{without_numpy(cell.substr(cell.starts_with('+') ? 1 : 0))};
    std::ranges::replace(text, ',', '.');
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != text.data() + text.size() || !std::isfinite(number))
        return std::nullopt;
    return std::bit_cast<Value>(number + 0.0);
}

void Gatherer::add(std::string_view name, std::string_view label, std::size_t place) {
    names_.push_back(name);
    labels_.push_back(label);
    places_.push_back(place);
}

void Gatherer::fail(std::size_t row, const std::string& cause) const {
    input_->fail(is_json(input_->text()) ? line_at(input_->text(), places_[row]) : places_[row],
                 cause);
}

std::vector<std::size_t> Gatherer::lines() const {
    return is_json(input_->text()) ? std::vector<std::size_t>(places_.size()) : places_;
}

std::string Gatherer::subject(std::size_t row) const {
    return std::string{form_->words.item} + " " + quote(names_[row]);
}

void Gatherer::find_items() {
    bool has_zero = false;
    for (std::size_t row = 0; row < names_.size(); ++row) has_zero |= names_[row] == "0";
    const bool from_zero = has_zero && form_->names->empty();
    if (from_zero)
        input_->note(0, "the " + plural(form_->words.item) + " were read as counted from 0");
    // A plan may hold products that were never sold. Any other stranger is a mistake.
    const bool tolerant = form_->words.shown == Shown::numbered && !form_->names->empty() &&
                          form_->words.item != "variable";

    const std::vector<int> matches =
        match_names(*input_, find_.names(), names_, lines(), form_->words.item);
    for (std::size_t row = 0; row < names_.size(); ++row) {
        const auto number = from_zero ? parse_short_integer(names_[row]) : std::nullopt;
        auto item = number ? find_(std::to_string(*number + 1)) : find_(names_[row]);
        if (matches[row] >= 0) item = matches[row];
        if (!item && !tolerant) fail(row, find_.lacks(names_[row]));
        if (!item) strangers_.push_back(row);
        if (!item || labels_[row].empty()) continue;
        rows_.push_back(row);
        items_.push_back(*item);
    }
    if (strangers_.empty()) return;
    if (rows_.empty()) fail(strangers_[0], find_.lacks(names_[strangers_[0]]));
    input_->note(0, "left out " + counted(strangers_.size(), form_->words.item) +
                        " that the instance does not have, such as " +
                        quote(names_[strangers_[0]]));
}

std::vector<Value> Gatherer::own_names() const {
    NameIndex known;
    for (std::size_t i = 0; i < form_->choice_names->size(); ++i)
        known.insert(as_cell((*form_->choice_names)[i]));
    const std::vector<int> matches =
        match_names(*input_, known, labels_, lines(), form_->words.choice);
    std::vector<Value> choices;
    for (const std::size_t row : rows_) {
        const int number = matches[row];
        if (number < 0) {
            fail(row, "the instance has no " + std::string{form_->words.choice} + " " +
                          quote(labels_[row]) + known.suggestion(labels_[row]));
        }
        choices.push_back(number + 1);
    }
    return choices;
}

std::vector<Value> Gatherer::zones() const {
    NameIndex zones;
    std::vector<Value> choices;
    for (const std::size_t row : rows_) {
        choices.push_back(zones.insert(labels_[row]));
        if (std::cmp_greater(zones.size(), form_->choices)) {
            fail(row, quote(labels_[row]) + " makes " + counted(zones.size(), form_->words.choice) +
                          ", and the instance has " + std::to_string(form_->choices));
        }
    }
    std::vector<std::size_t> order(zones.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t zone) { return natural_key(zones[zone]); });
    std::vector<Value> number(order.size());
    std::vector<std::string> shown;
    for (std::size_t place = 0; place < order.size(); ++place) {
        number[order[place]] = static_cast<Value>(place + 1);
        if (place < 10)
            shown.push_back(quote(zones[order[place]]) + " is " + std::to_string(place + 1));
    }
    input_->note(0, "the " + plural(form_->words.choice) +
                        " were numbered in the order of their names: " + join(shown, ", "));
    for (Value& choice : choices) choice = number[choice];
    return choices;
}

std::vector<Value> Gatherer::amounts() const {
    std::vector<Value> choices;
    for (const std::size_t row : rows_) {
        const std::string about =
            "the " + std::string{form_->words.choice} + " " + quote(labels_[row]);
        const auto real = parse_real(labels_[row]);
        if (!real) fail(row, about + " is not a number");
        if (form_->words.shown == Shown::real) {
            choices.push_back(*real);
            continue;
        }
        const auto time = parse_decimal(
            labels_[row], labels_[row].find(',') == std::string_view::npos ? '.' : ',');
        const Wide scaled = time ? Wide{time->digits} * form_->scale : 0;
        if (!time || time->rounded || scaled % power_of_ten(time->places) != 0 ||
            std::abs(std::bit_cast<double>(*real)) * static_cast<double>(form_->scale) > 0x1p61)
            fail(row,
                 about + " is no multiple of " + decimal_text(1, form_->scale) + " within range");
        choices.push_back(static_cast<Value>(scaled / power_of_ten(time->places)));
    }
    return choices;
}

std::vector<Value> Gatherer::numbers() const {
    const Shown shown = form_->words.shown;
    if (shown == Shown::real || shown == Shown::start) return amounts();
    const bool numbered = shown == Shown::numbered;
    const auto is_word = [&](std::size_t row) {
        return !is_number(labels_[row]) && !parse_choice(labels_[row]);
    };
    if (numbered && !rows_.empty() && std::ranges::all_of(rows_, is_word)) return zones();
    std::vector<Value> choices;
    for (const std::size_t row : rows_) {
        const auto choice = parse_choice(labels_[row]);
        const bool truth = is_letter(labels_[row].front()) && !labels_[row].starts_with("np.");
        if (!choice || (truth && !is_yes_or_no(shown) && (!numbered || form_->choices != 2))) {
            fail(row, "the " + std::string{form_->words.choice} + " " + quote(labels_[row]) +
                          " is not " + (is_yes_or_no(shown) ? "true or false" : "a whole number"));
        }
        choices.push_back(truth && numbered ? *choice + 1 : *choice);
    }
    if (choices.empty() || shown == Shown::integer) return choices;
    const auto [least, most] = std::ranges::minmax(choices);
    // Such as the aisles 10 and 20.
    if (numbered && least > form_->choices && least != most) return zones();
    renumber(choices);
    return choices;
}

void Gatherer::renumber(std::vector<Value>& numbers) const {
    const auto [least, most] = std::ranges::minmax(numbers);
    const bool truths = is_yes_or_no(form_->words.shown);
    const std::string choices = "the " + plural(form_->words.choice);
    if (least == -1 && most <= 1 && std::ranges::count(numbers, 0) == 0 &&
        (truths || form_->choices == 2)) {
        input_->note(0, std::string{"the signs -1 and 1 were read as "} +
                            (truths ? "false and true" : choices + " 1 and 2"));
        for (Value& number : numbers) number = (number > 0 ? 1 : 0) + (truths ? 0 : 1);
    } else if (least == 0 && most < form_->choices && !truths) {
        input_->note(0, choices + " were read as counted from 0");
        for (Value& number : numbers) ++number;
    }
}

void Gatherer::check_range(std::size_t row, Value choice) const {
    const Shown shown = form_->words.shown;
    if ((shown == Shown::numbered || shown == Shown::order) &&
        (choice < 1 || choice > form_->choices)) {
        fail(row, subject(row) + " has " + std::string{form_->words.choice} + " " +
                      std::to_string(choice) + ", but they are numbered from 1 to " +
                      std::to_string(form_->choices));
    }
    if (is_yes_or_no(shown) && choice != 0 && choice != 1)
        fail(row, subject(row) + " must be true or false");
}

void Gatherer::complete(std::vector<Value>& choices, const std::vector<bool>& given) const {
    const std::size_t missing = std::ranges::count(given, false);
    // What a subset's file leaves out is not chosen.
    if (missing == 0 || form_->words.shown == Shown::subset) return;
    if (form_->keeps_gaps && !rows_.empty()) return;
    if (form_->may_lack_items && form_->of_program()) {
        for (std::size_t item = 0; item < given.size(); ++item) {
            if (!given[item]) choices[item] = reductio::left_out;
        }
        return;
    }
    const std::string lacking =
        "the solution leaves out " + std::string{form_->words.item} + " " +
        quote((*form_->names)[std::ranges::find(given, false) - given.begin()]) +
        (missing == 1 ? "" : " and " + std::to_string(missing - 1) + " more");
    if (!form_->may_lack_items || form_->words.shown != Shown::numbered || rows_.empty()) {
        for (std::size_t i = 0; i < std::min<std::size_t>(strangers_.size(), 10); ++i) {
            const std::string_view name = names_[strangers_[i]];
            if (find_.has_near(name)) fail(strangers_[i], lacking + ", and " + find_.lacks(name));
        }
        input_->fail(0, lacking);
    }
    std::vector<std::pair<std::size_t, Value>> emptiest;
    for (Value choice = 1; choice <= form_->choices; ++choice) emptiest.emplace_back(0, choice);
    for (std::size_t item = 0; item < given.size(); ++item) {
        if (given[item]) ++emptiest[choices[item] - 1].first;
    }
    std::ranges::make_heap(emptiest, std::greater{});
    for (std::size_t item = 0; item < given.size(); ++item) {
        if (given[item]) continue;
        std::ranges::pop_heap(emptiest, std::greater{});
        choices[item] = emptiest.back().second;
        ++emptiest.back().first;
        std::ranges::push_heap(emptiest, std::greater{});
    }
    input_->note(0, lacking + "; the start puts each where there are fewest");
}

std::vector<Value> Gatherer::finish() {
    find_items();
    const std::vector<Value> read = form_->choice_names->empty() ? numbers() : own_names();
    std::vector<Value> choices(form_->items);
    std::vector<bool> given(form_->items);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const int item = items_[i];
        check_range(rows_[i], read[i]);
        if (given[item] && choices[item] != read[i])
            fail(rows_[i], subject(rows_[i]) + " is given twice");
        choices[item] = read[i];
        given[item] = true;
    }
    complete(choices, given);
    return choices;
}

}  // namespace reductio::internal
