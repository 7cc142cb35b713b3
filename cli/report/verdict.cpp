#include "report/verdict.hpp"

#include <array>
#include <cmath>
#include <cstdlib>

#include "figures.hpp"
#include "wording.hpp"

namespace reductio::cli {
namespace {

struct Phrases {
    std::string_view problem;
    std::string_view value;
    std::string_view question;
};

constexpr std::string_view sum_question =
    "Each job keeps one machine in every scenario. A scenario's makespan is the load of its "
    "busiest machine, and the aim is the least total over all scenarios.";
constexpr std::string_view worst_question =
    "Each job keeps one machine in every scenario. A scenario's makespan is the load of its "
    "busiest machine, and the aim is to keep the highest makespan low.";

constexpr auto phrase_book = std::to_array<Phrases>({
    {"sm2", "Total makespan", sum_question},
    {"sm", "Total makespan", sum_question},
    {"mm2", "Worst makespan", worst_question},
    {"mm", "Worst makespan", worst_question},
    {"vector-scheduling", "Peak load",
     "Each job goes on one machine. The aim is to keep the highest load, on any machine in any "
     "dimension, low."},
    {"max-cut", "Weight of the cut",
     "Each vertex goes on one of two sides. The aim is the most weight on edges between them."},
    {"max-nae-sat", "Satisfied weight",
     "A clause is satisfied if it has both a true and a false literal. The aim is the most weight "
     "on satisfied clauses."},
    {"sat", "", "Can the variables be set so that every clause has a true literal?"},
    {"nae-sat", "",
     "Can the variables be set so that every clause has a true and a false literal?"},
    {"set-splitting", "", "Can the elements be put on two sides so that every set has both?"},
    {"hypergraph-balancing", "",
     "Can the elements be put on two sides so that every set is split as evenly as its size "
     "allows?"},
    {"integer-program", "Cost", "The aim is the cheapest integers that meet every constraint."},
});

Phrases phrases_of(ProblemType problem) {
    for (const Phrases& phrases : phrase_book) {
        if (phrases.problem == problem.name()) return phrases;
    }
    return {problem.name(), "Value", ""};
}

Html figure(const Html& name, const std::string& style, const std::string& text) {
    return element("div", element("dt", name) + element("dd class='" + style + "'", text));
}

std::string distance_text(const AnyDocument& document, const AnyValue& a, const AnyValue& b) {
    return grouped(decimal_text(std::abs(a.as<Value>() - b.as<Value>()), document.scale));
}

Html optimisation_figures(const AnyDocument& document, const Result& result) {
    const auto& answer = result.answer;
    const ProblemType problem = document.instance.type();
    Html figures =
        figure(phrases_of(problem).value, "value", grouped(value_text(document, *answer.value)));
    if (answer.bound) {
        figures +=
            figure(problem.sense() == Sense::minimize ? "Proven lower bound" : "Proven upper bound",
                   "bound", grouped(value_text(document, *answer.bound)));
        const auto gap =
            percent_text(answer.value->as<Value>(), answer.bound->as<Value>(), Rounding::up);
        figures +=
            figure("Gap", "",
                   answer.status == Status::optimal
                       ? "none: optimal"
                       : gap.value_or(distance_text(document, *answer.value, *answer.bound)));
    }
    if (result.start) {
        const auto gain =
            percent_text(answer.value->as<Value>(), result.start->as<Value>(), Rounding::down);
        figures += figure("Gain over the start", "",
                          gain.value_or(distance_text(document, *answer.value, *result.start)));
    }
    return figures;
}

std::string bound_meaning(const AnyDocument& document, const Answer<AnyInstance>& answer) {
    if (answer.status == Status::optimal) {
        return "This is the best possible: the value meets a proven bound, so no other solution "
               "does better.";
    }
    if (!answer.bound) {
        return "This is the best solution that was found. No bound was proven, so a better one may "
               "exist.";
    }
    const bool low = document.instance.type().sense() == Sense::minimize;
    return std::string{"It is proven that no solution gets "} + (low ? "below " : "above ") +
           grouped(value_text(document, *answer.bound)) +
           ". So even the best one would improve on this by " +
           distance_text(document, *answer.value, *answer.bound) +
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
        text += " The start solution had " + grouped(value_text(document, *result.start)) +
                "; this one is better by " + distance_text(document, *answer.value, *result.start) +
                ".";
    }
    return element("p", text);
}

const char* status_meaning(Status status) {
    switch (status) {
        case Status::yes: return "The solution below shows it, and was checked on this instance.";
        case Status::no:
        case Status::infeasible: return "It is proven that there is no solution.";
        default: return "The search ended without finding a solution or ruling one out.";
    }
}

}  // namespace

std::string_view question_of(ProblemType problem) { return phrases_of(problem).question; }

Html verdict_section(const AnyDocument& document, const Result& result) {
    const Status status = result.answer.status;
    const bool valued = status == Status::optimal || status == Status::feasible;
    const Html figures = valued ? optimisation_figures(document, result)
                                : figure("Answer", "value", std::string{to_string(status)});
    Html content =
        element("dl", figures + figure("Time", "", duration_text(result.answer.seconds)));
    content +=
        valued ? optimisation_meaning(document, result) : element("p", status_meaning(status));
    if (result.interrupted) content += element("p", "The search was interrupted.");
    for (const auto& note : document.notes) content += element("p class='aside'", "Note: " + note);
    return element("section", content) + "\n";
}

}  // namespace reductio::cli
