#include "reductio/command/internal/result.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <sstream>
#include <utility>

#include "reductio/any/internal/instances.hpp"
#include "reductio/command/internal/figures.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/json_writer.hpp"
#include "reductio/io/internal/solution_file.hpp"

namespace reductio::cli {
namespace {

using internal::JsonWriter;

constexpr std::size_t line_width = 80;
constexpr std::size_t names_on_a_terminal = 200;

/// Quoted where the bare name would read as two.
std::string listed_name(const std::string& name) {
    const bool plain = name.find(',') == std::string::npos;
    return plain ? printable(name) : '"' + printable(name) + '"';
}

template <class Index>
std::string wrapped_names(const Names& names, const std::vector<Index>& items) {
    static const std::size_t most =
        isatty(STDOUT_FILENO) == 1 ? names_on_a_terminal : std::numeric_limits<std::size_t>::max();
    std::string text = " ";
    std::size_t line_start = 0;
    for (std::size_t at = 0; at < items.size() && at <= most; ++at) {
        const std::string word =
            at == most ? "and " + std::to_string(items.size() - most) + " more (-o saves them all)"
                       : listed_name(names[items[at]]) + (at + 1 < items.size() ? "," : "");
        if (at > 0 && text.size() - line_start + word.size() >= line_width) {
            line_start = text.size() + 1;
            text += "\n ";
        }
        text.append(" ").append(word);
    }
    return text + "\n";
}

void write_assignment(JsonWriter& json, const AnyDocument& document, const AnySolution& solution) {
    const ProblemType problem = document.instance.type();
    const Shown shown = internal::vocabulary(problem).shown;
    const std::vector<Value> choices = internal::shown_choices(problem, solution);
    json.begin_object();
    for (const std::size_t item : internal::row_order(shown, choices)) {
        json.key(document.items[item]);
        if (!document.choices.empty()) {
            json.string(document.choices[(choices[item] % detail::route_span) - 1]);
        } else if (internal::is_yes_or_no(shown)) {
            json.boolean(choices[item] != 0);
        } else {
            json.number(internal::choice_text(document, choices[item]));
        }
    }
    json.end();
    if (shown != Shown::routes) return;
    json.key("stops").begin_object();
    for (const std::size_t item : internal::row_order(shown, choices))
        json.key(document.items[item]).integer(choices[item] / detail::route_span);
    json.end();
}

/// The steps that proved the bound, or none if those that found the solution have the same names.
std::vector<std::string> other_bound_chain(const Trace& trace) {
    std::vector<std::string> names = step_names(trace.bound);
    if (names == step_names(trace.solution)) names.clear();
    return names;
}

void write_figures(JsonWriter& json, const std::vector<SolutionFigure>& figures) {
    std::string open;
    for (const SolutionFigure& figure : figures) {
        if (figure.key.empty()) continue;
        const std::size_t dot = figure.key.find('.');
        const std::string object = dot == std::string::npos ? "" : figure.key.substr(0, dot);
        if (object != open && !open.empty()) json.end();
        if (object != open && !object.empty()) json.key(object).begin_object();
        open = object;
        json.key(object.empty() ? figure.key : figure.key.substr(dot + 1)).number(figure.number);
    }
    if (!open.empty()) json.end();
}

void add_proof_figures(const AnyDocument& document, const Result& result,
                       std::vector<SolutionFigure>& figures) {
    const auto& [content, bound, trusted] = *result.proof;
    const std::string number = bound ? bound_text(document, AnyValue{*bound}) : "null";
    std::string text = bound ? "shows the bound " + number : "shows that there is no solution";
    const auto& own = result.answer.bound;
    if (bound && own && internal::better(document.instance.type().sense(), AnyValue{*bound}, *own))
        text += "; the search proved " + bound_text(document, *own);
    figures.push_back({"proof_bound", number, "proof", text});
    if (!trusted.empty()) figures.push_back({"", "", "trusted", internal::join(trusted, ",")});
}

}  // namespace

std::vector<SolutionFigure> own_figures(const AnyDocument& document, const Result& result) {
    const auto& show = internal::codec_of(document.instance.type()).figures;
    const auto& solution = result.answer.solution;
    std::vector<SolutionFigure> figures;
    if (show && solution && document.instance.feasible(*solution))
        figures = show(document, *solution);
    if (result.proof) add_proof_figures(document, result, figures);
    if (result.placed) {
        const std::string items = plural(internal::vocabulary(document.instance.type()).item);
        const std::string count = std::to_string(*result.placed);
        figures.push_back({"new_" + items, count, *result.placed > 0 ? "new " + items : "",
                           count + ", dealt out in turn by name"});
    }
    return figures;
}

std::string gap_text(const AnyDocument& document, const AnyValue& value, const AnyValue& bound) {
    const auto percent = percent_text(document, value, bound, Rounding::up);
    return distance_text(document, value, bound, Rounding::up) +
           (percent && !internal::meets(document.instance.type(), value, bound)
                ? " (" + *percent + ")"
                : "");
}

std::string summary_text(const AnyDocument& document, const Result& result) {
    const auto& answer = result.answer;
    const ProblemType problem = document.instance.type();
    std::vector<std::vector<std::string>> rows{
        {"problem", std::string{problem.name()} + ": " + size_text(document.instance)},
        {"status",
         std::string{to_string(answer.status)} + (result.interrupted ? " (interrupted)" : "")}};
    const bool valued = problem.sense() != Sense::decide && answer.status != Status::unbounded;
    if (valued && answer.value) {
        if (result.start) rows.push_back({"start", result.start_text});
        rows.push_back({"value", value_text(document, answer)});
    }
    if (valued && answer.status != Status::infeasible) {
        rows.push_back({"bound", answer.bound ? bound_text(document, *answer.bound) : "none"});
        if (answer.value && answer.bound) {
            rows.push_back({"gap", gap_text(document, *answer.value, *answer.bound)});
        }
        const char* none = answer.status == Status::optimal ? "none needed" : "none";
        rows.push_back({"guarantee", answer.guarantee ? guarantee_text(*answer.guarantee) : none});
    }
    for (const SolutionFigure& figure : own_figures(document, result)) {
        if (!figure.label.empty()) rows.push_back({figure.label, figure.text});
    }
    if (!answer.trace.solution.empty()) {
        rows.push_back({"chain", internal::join(step_names(answer.trace.solution), ",")});
    }
    if (const auto names = other_bound_chain(answer.trace); !names.empty()) {
        rows.push_back({"bound chain", internal::join(names, ",")});
    }
    rows.push_back({"time", duration_text(answer.seconds)});
    return aligned(rows);
}

std::string solution_text(const AnyDocument& document, const Result& result) {
    const ProblemType problem = document.instance.type();
    const auto heading = [&](const std::string& title, std::size_t items) {
        return "\n" + title + " (" +
               counted(static_cast<double>(items), internal::vocabulary(problem).item) + ")\n";
    };
    std::string text;
    if (const auto& proof = result.answer.certificate; proof && proof->items.empty()) {
        text += "\ncertificate: " + proof->kind +
                (proof->values.empty() ? "\n" : " (its values are in the output of --json)\n");
    } else if (proof) {
        text += heading("certificate: " + proof->kind, proof->items.size());
        text += wrapped_names(document.items, proof->items);
    }
    if (!result.answer.solution) return text;
    const Names names = listed_names(document, *result.answer.solution);
    for (const Share& share : shares_of(document, *result.answer.solution)) {
        text += heading(share.title, share.items.size());
        text += wrapped_names(names, share.items);
    }
    return text;
}

std::string to_json(const AnyDocument& document, const Result& result) {
    const auto& answer = result.answer;
    JsonWriter json;
    json.key("problem").string(document.instance.type().name());
    json.key("status").string(to_string(answer.status));
    json.key("value").number(answer.value ? value_text(document, answer) : "null");
    json.key("bound").number(answer.bound ? bound_text(document, *answer.bound) : "null");
    if (const double within = document.instance.type().optimal_within(); within > 0)
        json.key("tolerance").number(internal::real_text(within));
    if (result.start) json.key("start_value").number(result.start_text);
    if (answer.guarantee) {
        json.key("guarantee").number(ratio_text(answer.guarantee->ratio, 12));
    } else {
        json.key("guarantee").null();
    }
    json.key("guarantee_in_expectation")
        .boolean(answer.guarantee && answer.guarantee->in_expectation);
    json.key("chain").strings(step_names(answer.trace.solution));
    if (const auto names = other_bound_chain(answer.trace); !names.empty()) {
        json.key("bound_chain").strings(names);
    }
    if (answer.certificate) {
        json.key("certificate").begin_object().key("kind").string(answer.certificate->kind);
        json.key("items").begin_array();
        for (const int item : answer.certificate->items) json.string(document.items[item]);
        json.end();
        if (!answer.certificate->values.empty()) {
            json.key("values").begin_array();
            for (const Value value : answer.certificate->values) json.integer(value);
            json.end();
        }
        json.end();
    }
    write_figures(json, own_figures(document, result));
    if (result.proof) json.key("proof_trusts").strings(result.proof->trusted);
    json.key("interrupted").boolean(result.interrupted);
    json.key("notes").strings(document.notes);
    json.key("seconds").number(fixed_text(answer.seconds, 6));
    json.key("spent").begin_array();
    for (const auto& [chain, runs, seconds] : answer.trace.spent) {
        json.begin_object().key("chain").string(chain).key("runs").integer(runs);
        json.key("seconds").number(fixed_text(seconds, 6)).end();
    }
    json.end();
    if (answer.solution) {
        write_assignment(json.key("assignment"), document, *answer.solution);
    } else {
        json.key("assignment").null();
    }
    return json.finish();
}

std::optional<std::string> solution_file(const AnyDocument& document, const Result& result,
                                         const std::string& format) {
    if (format == "json") return to_json(document, result);
    if (!result.answer.solution) return std::nullopt;
    std::ostringstream out;
    out.exceptions(std::ios::badbit);  // Or else running out of memory would cut the text short.
    write_solution(out, document, *result.answer.solution, format);
    return std::move(out).str();
}

}  // namespace reductio::cli
