#include "reductio/command/internal/report/verdict.hpp"

#include <cmath>
#include <cstdlib>

#include "reductio/command/internal/figures.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/io/internal/codec.hpp"

namespace reductio::cli {
namespace {

Html figure(const Html& name, const std::string& style, const std::string& text) {
    return element("div", element("dt", name) + element("dd class='" + style + "'", text));
}

std::string room_text(const AnyDocument& document, const Answer<AnyInstance>& answer) {
    return grouped(distance_text(document, *answer.value, *answer.bound, Rounding::up));
}

std::string gain_text(const AnyDocument& document, const Result& result) {
    return grouped(distance_text(document, *result.answer.value, *result.start, Rounding::down));
}

Html optimisation_figures(const AnyDocument& document, const Result& result,
                          std::string_view name) {
    const auto& answer = result.answer;
    const ProblemType problem = document.instance.type();
    Html figures = figure(name.empty() ? internal::vocabulary(problem).value : name, "value",
                          grouped(value_text(document, answer)));
    if (answer.bound) {
        figures += figure(document.minimizes() ? "Proven lower bound" : "Proven upper bound",
                          "bound", grouped(bound_text(document, *answer.bound)));
        const auto gap = percent_text(document, *answer.value, *answer.bound, Rounding::up);
        figures +=
            figure("Gap", "",
                   answer.status == Status::optimal ? "none: optimal"
                                                    : gap.value_or(room_text(document, answer)));
    }
    if (result.start) {
        const auto gain = percent_text(document, *answer.value, *result.start, Rounding::down);
        figures += figure("Gain over the start", "", gain.value_or(gain_text(document, result)));
    }
    return figures;
}

std::string bound_meaning(const AnyDocument& document, const Answer<AnyInstance>& answer) {
    if (answer.status == Status::optimal && answer.value != answer.bound) {
        return "This is the best possible, to within " + room_text(document, answer) +
               ": a proven bound leaves no more room.";
    }
    if (answer.status == Status::optimal) {
        return "This is the best possible: the value meets a proven bound, so no other solution "
               "does better.";
    }
    if (!answer.bound) {
        return "This is the best solution that was found. No bound was proven, so a better one may "
               "exist.";
    }
    const bool low = document.minimizes();
    return std::string{"It is proven that no solution gets "} + (low ? "below " : "above ") +
           grouped(bound_text(document, *answer.bound)) +
           ". So even the best one would improve on this by " + room_text(document, answer) +
           " at most, and this one may already be the best.";
}

bool guarantee_adds_to_bound(const Answer<AnyInstance>& answer) {
    if (!answer.guarantee || !answer.bound) return answer.guarantee.has_value();
    const long double bound = answer.bound->real();
    return std::abs((answer.guarantee->ratio - 1) * bound) < std::abs(answer.value->real() - bound);
}

Html optimisation_meaning(const AnyDocument& document, const Result& result) {
    const auto& answer = result.answer;
    std::string text = bound_meaning(document, answer);
    if (guarantee_adds_to_bound(answer)) {
        text += " The method itself promises " + guarantee_text(*answer.guarantee) + ".";
    }
    if (result.start == answer.value) {
        text += " Nothing better than the start solution was found.";
    } else if (result.start) {
        text += " The start solution had " + grouped(result.start_text) +
                "; this one is better by " + gain_text(document, result) + ".";
    }
    return element("p", text);
}

const char* status_meaning(Status status) {
    switch (status) {
        case Status::yes: return "The solution below shows it, and was checked on this instance.";
        case Status::no:
        case Status::infeasible: return "It is proven that there is no solution.";
        case Status::unbounded:
            return "There is no best solution: the one below can be improved without end.";
        default: return "The search ended without finding a solution or ruling one out.";
    }
}

}  // namespace

Html verdict_section(const AnyDocument& document, const Result& result,
                     std::string_view value_name) {
    const Status status = result.answer.status;
    const bool valued = status == Status::optimal || status == Status::feasible;
    const Html figures = valued ? optimisation_figures(document, result, value_name)
                                : figure("Answer", "value", std::string{to_string(status)});
    Html content =
        element("dl", figures + figure("Time", "", duration_text(result.answer.seconds)));
    Html own;
    for (const SolutionFigure& one : own_figures(document, result)) {
        if (!one.label.empty())
            own +=
                element("p", element("b", capitalised(one.label) + ": ") + grouped(one.text) + ".");
    }
    content += valued ? optimisation_meaning(document, result) + own
                      : element("p", status_meaning(status));
    if (result.interrupted) content += element("p", "The search was interrupted.");
    for (const auto& note : document.notes)
        content += element("p class='aside'", "Note: " + printable(note));
    return element("section", content) + "\n";
}

}  // namespace reductio::cli
