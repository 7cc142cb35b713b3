#include "reductio/io/internal/solution_file.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/encoding.hpp"
#include "reductio/io/internal/json_object.hpp"
#include "reductio/io/internal/name_index.hpp"
#include "reductio/io/internal/solver_output.hpp"
#include "reductio/io/internal/table.hpp"

namespace reductio::internal {
namespace {

/// Spreadsheets evaluate a cell that starts with one of the first four, and an apostrophe in front
/// keeps it text. A name that starts with an apostrophe gets one too, so that it can come off
/// again.
bool needs_apostrophe(std::string_view name) {
    name = trimmed(name);
    return !name.empty() && std::string_view{"=+-@'"}.find(name.front()) != std::string_view::npos;
}

void write_cell(Output& out, std::string_view name) {
    const bool in_quotes = name.find_first_of(",;|\t\r\n\"#%/`") != std::string_view::npos;
    if (in_quotes) out << '"';
    if (needs_apostrophe(name)) out << '\'';
    for (const char c : needs_apostrophe(name) ? trimmed(name) : name) {
        if (c == '"') out << c;
        out << c;
    }
    if (in_quotes) out << '"';
}

/// Gathers choices by name. Each method returns what is wrong, or nothing.
class Gatherer {
public:
    explicit Gatherer(const SolutionForm& form)
        : form_{&form}, choices_(form.items), given_(form.items) {
        for (std::size_t i = 0; i < form.names->size(); ++i)
            index_.insert(as_cell((*form.names)[i]));
        for (std::size_t i = 0; i < form.choice_names->size(); ++i) {
            choice_index_.insert(as_cell((*form.choice_names)[i]));
        }
    }

    std::string set_named(std::string_view name, std::string_view choice) {
        if (const auto number = choice_index_.find(choice)) return set(name, *number + 1);
        return "the instance has no " + std::string{form_->words.choice} + " " + quote(choice) +
               choice_index_.suggestion(choice);
    }

    [[nodiscard]] std::optional<int> find(std::string_view name) const {
        if (!form_->names->empty()) return index_.find(name);
        const auto number = parse_short_integer(name);
        if (!number || *number < 1 || std::cmp_greater(*number, form_->items)) return std::nullopt;
        return static_cast<int>(*number - 1);
    }

    std::string set(std::string_view name, Value choice) {
        const auto subject = [&] { return std::string{form_->words.item} + " " + quote(name); };
        const auto item = find(name);
        if (!item) return "the instance has no " + subject() + index_.suggestion(name);
        if (given_[*item] && choices_[*item] != choice) return subject() + " is given twice";
        const Shown shown = form_->words.shown;
        if ((shown == Shown::numbered || shown == Shown::order) &&
            (choice < 1 || choice > form_->choices)) {
            return subject() + " has " + std::string{form_->words.choice} + " " +
                   std::to_string(choice) + ", but they are numbered from 1 to " +
                   std::to_string(form_->choices);
        }
        if (is_yes_or_no(shown) && choice != 0 && choice != 1) {
            return subject() + " must be true or false";
        }
        choices_[*item] = choice;
        given_[*item] = true;
        return {};
    }

    std::vector<Value> finish(const Input& input) {
        // What a subset's file leaves out is not chosen.
        if (form_->words.shown == Shown::subset) return std::move(choices_);
        if (const auto missing = std::ranges::find(given_, false); missing != given_.end()) {
            const std::size_t more = std::ranges::count(given_, false) - 1;
            input.fail(0, "the solution leaves out " + std::string{form_->words.item} + " " +
                              quote((*form_->names)[missing - given_.begin()]) +
                              (more == 0 ? "" : " and " + std::to_string(more) + " more"));
        }
        return std::move(choices_);
    }

private:
    const SolutionForm* form_;
    NameIndex index_;
    NameIndex choice_index_;
    std::vector<Value> choices_;
    std::vector<bool> given_;
};

std::vector<Value> read_answer(Input& input, const SolutionForm& form) {
    JsonObject json{input};
    if (json.has("version")) json.integer("version", {1, format_version});
    const JsonField field = json.take("assignment");
    if (field.kind == JsonField::Kind::null) json.fail("is null: that run found no solution");
    if (field.kind != JsonField::Kind::object) json.fail("must be an object of names and choices");
    if (field.booleans > 0 && !is_yes_or_no(form.words.shown)) {
        json.fail("has true or false, where " + std::string{form.problem} + " needs numbers");
    }
    const bool named = !form.choice_names->empty();
    if (field.labels.size() != (named ? field.size : 0)) {
        json.fail("must give each " + std::string{form.words.choice} +
                  (named ? " by its name" : " without quotes"));
    }
    Gatherer gatherer{form};
    for (std::size_t i = 0; i < field.size; ++i) {
        const std::string name = as_cell(field.texts[i]);
        const std::string fault = named ? gatherer.set_named(name, as_cell(field.labels[i]))
                                        : gatherer.set(name, field.numbers[i]);
        if (!fault.empty()) input.fail(line_at(input.text(), field.marks[i]), fault);
    }
    return gatherer.finish(input);
}

std::optional<Value> parse_choice(std::string_view cell, Shown shown) {
    if (is_yes_or_no(shown)) {
        const std::string word = lower_case(cell);
        if (is_one_of(word, {"true", "false"})) return word == "true" ? 1 : 0;
    }
    const auto number = parse_decimal(cell, '.');
    const bool whole = number && number->places == 0 && !number->rounded &&
                       cell.find(',') == std::string_view::npos;
    return whole ? std::optional{number->digits} : std::nullopt;
}

/// The table, before its first row, with the columns of names and of choices.
struct ChoiceTable {
    Table table;
    std::size_t name = 0;
    std::size_t choice = 1;
};

ChoiceTable open_table(Input& input, const SolutionForm& form) {
    const Vocabulary& words = form.words;
    if (auto table = Table::find(input, [&](const Records& row) {
            return has_column(row, words.item) && has_column(row, words.choice);
        })) {
        const std::size_t name = *table->find_column(words.item);
        const std::size_t choice = *table->find_column(words.choice);
        return {std::move(*table), name, choice};
    }
    ChoiceTable found{Table{Records{input, separators(input).front()}}};
    Records first = found.table.row().ahead();
    if (first.next() && first.size() == 2 && form.choice_names->empty() &&
        !parse_choice(first[1], words.shown)) {
        found.table.next();
        found.table.take_header();
    }
    return found;
}

std::vector<Value> read_table(Input& input, const SolutionForm& form) {
    auto [table, name_column, choice_column] = open_table(input, form);
    const std::string choice_noun{form.words.choice};
    Gatherer gatherer{form};
    while (table.next()) {
        const Records& row = table.row();
        if (table.header().empty() && row.size() != 2) {
            row.fail("a solution has two cells a row, the " + std::string{form.words.item} +
                     " and its " + choice_noun + ", and this row has " +
                     std::to_string(row.size()));
        }
        std::string_view name = table.name(name_column, form.words.item);
        if (name.starts_with('\'') && needs_apostrophe(name.substr(1)) &&
            gatherer.find(name.substr(1))) {
            name.remove_prefix(1);
        }
        if (!form.choice_names->empty()) {
            std::string_view label = table.name(choice_column, choice_noun);
            if (label.starts_with('\'') && needs_apostrophe(label.substr(1)))
                label.remove_prefix(1);
            if (const std::string fault = gatherer.set_named(name, label); !fault.empty())
                row.fail(fault);
            continue;
        }
        const auto choice = parse_choice(table.name(choice_column, choice_noun), form.words.shown);
        if (!choice) {
            row.fail("the " + choice_noun + " " + quote(row[choice_column]) + " is not " +
                     (is_yes_or_no(form.words.shown) ? "true or false" : "a whole number"));
        }
        if (const std::string fault = gatherer.set(name, *choice); !fault.empty()) row.fail(fault);
    }
    return gatherer.finish(input);
}

}  // namespace

std::vector<Value> read_choices(Input& input, const SolutionForm& form) {
    if (is_json(input.text())) return read_answer(input, form);
    if (is_sat_output(input)) {
        if (form.words.shown == Shown::truth) return read_sat_output(input, form.items);
        input.fail(0, "this is a SAT solver's output, and no solution of " +
                          std::string{form.problem} +
                          "; lift it with the chain that made its formula");
    }
    if (is_mip_output(input)) {
        if (form.words.shown == Shown::integer) return read_mip_output(input, form.items);
        input.fail(0, "this is a MIP solver's output, and no solution of " +
                          std::string{form.problem} +
                          "; lift it with the chain that made its program");
    }
    return read_table(input, form);
}

std::vector<std::size_t> row_order(Shown shown, const std::vector<Value>& choices) {
    std::vector<std::size_t> items(choices.size());
    for (std::size_t i = 0; i < items.size(); ++i)
        items[shown == Shown::order ? choices[i] - 1 : i] = i;
    return items;
}

void write_choices(Output& out, const SolutionForm& form, const std::vector<Value>& choices) {
    out << form.words.item << ',' << form.words.choice << '\n';
    for (const std::size_t i : row_order(form.words.shown, choices)) {
        write_cell(out, (*form.names)[i]);
        if (!form.choice_names->empty()) {
            write_cell(out << ',', (*form.choice_names)[choices[i] - 1]);
            out << '\n';
        } else if (is_yes_or_no(form.words.shown)) {
            out << (choices[i] != 0 ? ",true\n" : ",false\n");
        } else {
            out << ',' << choices[i] << '\n';
        }
    }
}

}  // namespace reductio::internal
