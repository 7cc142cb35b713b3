#include "reductio/io/internal/solution_file.hpp"

#include <algorithm>
#include <string>

#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/encoding.hpp"
#include "reductio/io/internal/json_object.hpp"
#include "reductio/io/internal/solution_table.hpp"
#include "reductio/io/internal/solver_output.hpp"
#include "reductio/io/internal/workbook.hpp"
#include "reductio/io/reading/records.hpp"
#include "reductio/io/reading/text.hpp"
#include "reductio/io/reading/tokens.hpp"

namespace reductio::internal {

namespace {

void gather_answer(Input& input, const SolutionForm& form, Gatherer& gatherer) {
    JsonObject json{input};
    if (json.has("version")) json.integer("version", {1, format_version});
    const JsonField field =
        json.take(form.key, form.words.shown == Shown::real || form.words.shown == Shown::start);
    if (field.kind == JsonField::Kind::null) json.fail("is null: that run found no solution");
    if (field.kind != JsonField::Kind::object) json.fail("must be an object of names and choices");
    if (!field.labels.empty() && field.labels.size() != field.size) {
        json.fail("must give every " + std::string{form.words.choice} + " in quotes, or none");
    }
    if (field.booleans > 0 && field.booleans < field.size && !is_yes_or_no(form.words.shown)) {
        json.fail("has true or false, where " + std::string{form.problem} + " needs numbers");
    }
    const auto label = [&](std::size_t i) -> std::string {
        if (!field.labels.empty()) return as_cell(field.labels[i]);
        if (field.booleans == field.size) return field.numbers[i] != 0 ? "true" : "false";
        const auto real = std::ranges::lower_bound(field.reals, i, {}, &JsonField::Real::place);
        return real != field.reals.end() && real->place == i ? real_text(real->value)
                                                             : std::to_string(field.numbers[i]);
    };
    for (std::size_t i = 0; i < field.size; ++i)
        gatherer.add(as_cell(field.texts[i]), label(i), field.marks[i]);
}

/// A table whose first name is x1 looks like a solver's values, and so does `NAME VALUE`.
bool starts_with_item(const Input& input, const ItemFinder& find) {
    Tokens tokens{input, ""};
    return tokens.next_line() && find(tokens.next());
}

std::string label_of(const AnyDocument& document, const SolutionForm& form, Value choice) {
    if (!form.choice_names->empty()) return (*form.choice_names)[(choice % detail::route_span) - 1];
    if (is_yes_or_no(form.words.shown)) return choice != 0 ? "true" : "false";
    return choice_text(document, choice);
}

/// The routes are one choice, and the stops another. Stops need only rise along a route.
std::vector<Value> read_routes(Input& input, SolutionForm form) {
    form.words.shown = Shown::numbered;
    std::vector<Value> choices = read_choices(input, form);
    const Names none;
    form.words.shown = Shown::integer;
    form.words.choice = "stop";
    form.key = "stops";
    form.choice_names = &none;
    for (std::size_t item = 0; const Value stop : read_choices(input, form)) {
        if (stop < 0 || stop >= detail::route_span - 1)
            input.fail(0, "the stop " + std::to_string(stop) + " is out of range");
        choices[item++] += (stop + 1) * detail::route_span;
    }
    return choices;
}

}  // namespace

std::vector<Value> read_choices(Input& input, const SolutionForm& form) {
    if (form.words.shown == Shown::routes) return read_routes(input, form);
    if (is_sat_output(input)) {
        if (form.words.shown == Shown::truth) return read_sat_output(input, form.items);
        input.fail(0, "this is a SAT solver's output, and no solution of " +
                          std::string{form.problem} +
                          "; lift it with the chain that made its formula");
    }
    const bool values = form.words.shown == Shown::integer || form.words.shown == Shown::real;
    const bool from_mip = !is_json(input.text()) && is_mip_output(input);
    if (from_mip && values) return read_mip_output(input, form);
    Gatherer gatherer{input, form};
    if (values && is_letter(trimmed(input.text()).front()) && separators(input).front() == ' ' &&
        starts_with_item(input, gatherer.finder()))
        return read_mip_output(input, form);
    if (from_mip && !starts_with_item(input, gatherer.finder())) {
        input.fail(0, "this is a MIP solver's output, and no solution of " +
                          std::string{form.problem} +
                          "; lift it with the chain that made its program");
    }
    is_json(input.text()) ? gather_answer(input, form, gatherer)
                          : gather_table(input, form, gatherer);
    return gatherer.finish();
}

std::vector<std::size_t> row_order(Shown shown, const std::vector<Value>& choices) {
    std::vector<std::size_t> items(choices.size());
    for (std::size_t i = 0; i < items.size(); ++i)
        items[shown == Shown::order ? choices[i] - 1 : i] = i;
    if (shown == Shown::routes) {
        std::ranges::sort(items, {}, [&](std::size_t i) {
            return std::pair{choices[i] % detail::route_span, choices[i]};
        });
    }
    return items;
}

void write_choices(std::ostream& out, const AnyDocument& document, const SolutionForm& form,
                   const std::vector<Value>& choices, std::string_view format) {
    const std::vector<std::size_t> items = row_order(form.words.shown, choices);
    const bool routes = form.words.shown == Shown::routes;
    std::vector<std::string> header{std::string{form.words.item}, std::string{form.words.choice}};
    if (routes) header.emplace_back("stop");
    const auto cells = [&](std::size_t row) {
        const Value choice = choices[items[row]];
        std::vector own{(*form.names)[items[row]], label_of(document, form, choice)};
        if (routes) own.push_back(std::to_string(choice / detail::route_span));
        return own;
    };
    write_table(
        out,
        {"Solution", std::move(header), items.size(), cells, form.choice_names->empty() ? 1U : 2U},
        format);
}

}  // namespace reductio::internal
