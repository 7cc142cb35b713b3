#include "reductio/command/internal/browse/page.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <optional>
#include <sstream>
#include <vector>

#include "reductio/any/internal/steps.hpp"
#include "reductio/catalog/planner.hpp"
#include "reductio/command/internal/browse/map.hpp"
#include "reductio/command/internal/catalog_words.hpp"
#include "reductio/command/internal/output.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/paths/internal/samples.hpp"

namespace reductio::cli {
namespace {

using detail::Access;

constexpr std::string_view style = R"css(
body { max-width: 1900px } a { color: var(--value) }
main { display: grid; gap: 0 14px; align-items: start; grid-template-columns: minmax(0, 1fr) }
#map { overflow-x: auto; margin-bottom: 14px }
svg.map { max-width: 1250px; min-width: 760px; height: auto }
@media (min-width: 1400px) { main { grid-template-columns: minmax(0, 3fr) minmax(0, 2fr) }
  #map { position: sticky; top: 14px; max-height: calc(100vh - 28px) } .back { display: none }
  .card { scroll-margin-top: 100vh } }
@media screen { .card:not(:target), main:has(.card:target) #index { display: none } }
h3 { margin: 14px 0 4px } .back { float: right }
pre { margin: 0 0 10px; padding: 8px 12px; overflow-x: auto; background: var(--page);
  border-radius: 6px; font-size: 13px }
)css";

Html code(std::string_view text) { return element("code", text); }

Html link_to(const Catalog& catalog, ProblemType problem) {
    const auto place = std::ranges::find(catalog.problems(), problem) - catalog.problems().begin();
    return element("a href='#p" + std::to_string(place) + "'", problem.name());
}

Html titled_table(const char* title, const std::vector<Column>& columns,
                  const std::vector<std::vector<Html>>& rows) {
    return rows.empty() ? Html{} : element("h3", title) + table(columns, rows);
}

bool has_json(ProblemType problem) {
    const internal::Codec* codec = internal::find_codec(problem);
    return codec != nullptr && !codec->fields.empty();
}

std::string instance_text(const AnyInstance& instance) {
    if (!has_json(instance.type())) return internal::describe(instance);
    std::ostringstream text;
    write(text, AnyDocument{instance});
    return text.str();
}

/// Low for an instance that is small enough to check by eye, and large enough to show something.
double awkwardness(const AnyInstance& instance) {
    const Shape shape = instance.shape();
    const std::string text = instance_text(instance);
    double awkward = std::abs(shape.items - 5) + std::abs(std::min(shape.groups, 9.0) - 5) / 2;
    std::string digits;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (std::isdigit(static_cast<unsigned char>(text[i])) != 0) {
            digits += text[i];
            continue;
        }
        if (digits.size() > 2) awkward += 3;
        if (digits == "0" || text.compare(i, 2, "[]") == 0) awkward += 0.7;
        digits.clear();
    }
    return awkward;
}

Html solution_text(const AnyDocument& document, const Answer<AnyInstance>& answer) {
    const ProblemType problem = document.instance.type();
    if (!answer.solution)
        return element("p", "Its status is " + std::string{to_string(answer.status)} + ".");
    const std::string verdict = problem.sense() == Sense::decide
                                    ? "The answer is yes"
                                    : std::string{internal::vocabulary(problem).value} + ": " +
                                          value_text(document, *answer.value) + ", " +
                                          std::string{to_string(answer.status)};
    std::vector<std::string> lines;
    if (const auto* codec = internal::find_codec(problem); codec != nullptr && codec->to_numbers) {
        for (const Share& share : shares_of(document, *answer.solution)) {
            std::vector<std::string> names;
            names.reserve(share.items.size());
            for (const std::size_t item : share.items) names.push_back(document.items[item]);
            lines.push_back(share.title + ": " + internal::join(names, ", "));
        }
    } else {
        lines.push_back(answer.solution->to_cpp());
    }
    return element("p class='verdict'", verdict + ".") +
           element("pre", internal::join(lines, "\n"));
}

/// The plainest generated instance that has a solution of some value, as the planner solves it.
Html worked_instance(const Catalog& catalog, ProblemType problem) {
    std::vector<std::pair<double, AnyInstance>> samples;
    for (const AnyInstance& sample : internal::samples_of(Access::table(problem).generate, 300))
        samples.emplace_back(awkwardness(sample), sample);
    std::ranges::stable_sort(samples, {}, [](const auto& sample) { return sample.first; });
    const AnySolver solver = planner(catalog, problem);
    Html shown;
    for (std::size_t i = 0; i < std::min<std::size_t>(samples.size(), 20); ++i) {
        const AnyInstance& instance = samples[i].second;
        try {
            const auto answer = solve(instance, solver, {.threads = 1});
            const bool telling = answer.value && answer.value->real() != 0;
            if (telling || shown.markup().empty()) {
                shown = element("h3", "A small instance") +
                        element("pre", instance_text(instance)) +
                        solution_text(AnyDocument{instance}, answer);
            }
            if (telling) break;
        } catch (const NotApplicable&) {
            continue;
        }
    }
    return shown;
}

/// What a solver forecasts for a small instance.
std::string promise_text(const detail::SolverTable& solver) {
    const auto forecast = internal::prediction_of(solver, {10, 2, 10, 20, 2}, nullptr);
    std::vector<std::string> words;
    if (!forecast) {
        words.emplace_back("does not say what it gives");
    } else if (forecast->exact) {
        words.emplace_back("exact");
    } else {
        if (forecast->solution_quality > 0) words.emplace_back("solutions");
        if (forecast->bound_quality > 0) words.emplace_back("a bound");
        if (forecast->guarantee) words.emplace_back("a guaranteed ratio");
    }
    if (solver.refuse_instance && !solver.refuse_shape) words.emplace_back("for special cases");
    return internal::join(words, ", ");
}

Html formats_of(ProblemType problem) {
    if (internal::find_codec(problem) == nullptr) return {};
    const auto listed = [](const std::vector<std::string>& formats) {
        return formats.empty() ? "nothing" : internal::join(formats, ", ");
    };
    return element("p", "Reads " + listed(internal::readable_formats(problem)) + ". Writes " +
                            listed(internal::writable_formats(problem)) + ".");
}

Html card(const Catalog& catalog, std::size_t place, const std::vector<std::string>& laws) {
    const ProblemType problem = catalog.problems()[place];
    std::vector<std::vector<Html>> leaving;
    std::vector<std::vector<Html>> entering;
    for (std::size_t i = 0; i < laws.size(); ++i) {
        const AnyReduction& step = catalog.reductions()[i];
        if (step.source() == problem) {
            leaving.push_back({link_to(catalog, step.target()), code(step.name()), laws[i]});
        } else if (step.target() == problem) {
            entering.push_back({link_to(catalog, step.source()), code(step.name()), laws[i]});
        }
    }
    std::vector<std::vector<Html>> solvers;
    for (const AnySolver& solver : catalog.solvers()) {
        if (solver.problem() == problem)
            solvers.push_back({code(solver.name()), promise_text(Access::last(solver))});
    }
    return element(
        "section class='card' id='p" + std::to_string(place) + "'",
        element("a class='back' href='#map'", "Map") + element("h2", problem.name()) +
            element("p class='aside'", goal_text(problem.sense())) +
            element("p class='question'", internal::vocabulary(problem).question) +
            formats_of(problem) +
            titled_table("Reduces to", {{"Problem"}, {"Step"}, {"Its law carries back"}}, leaving) +
            titled_table("Is reached from", {{"Problem"}, {"Step"}, {"Its law carries back"}},
                         entering) +
            titled_table("Solvers", {{"Solver"}, {"Gives"}}, solvers) +
            worked_instance(catalog, problem));
}

}  // namespace

std::string catalog_page(const Catalog& catalog) {
    std::vector<std::string> laws;
    for (const AnyReduction& step : catalog.reductions())
        laws.push_back(carried_text(carried_back(step), step.source().sense()));
    Html names;
    Html cards;
    for (std::size_t place = 0; place < catalog.problems().size(); ++place) {
        names += element("li", link_to(catalog, catalog.problems()[place]));
        cards += card(catalog, place, laws);
    }
    const std::string title = "The catalogue of " + program_name();
    const Html header =
        element("h1", title) +
        element("p class='aside'", count_of(catalog.problems().size(), "problem") + ", " +
                                       count_of(catalog.reductions().size(), "reduction") +
                                       " and " + count_of(catalog.solvers().size(), "solver"));
    const Html index = element(
        "section id='index'",
        element("h2", "Pick a problem") +
            element("p class='aside'",
                    "An arrow is a reduction. Those that leave the problem under the pointer turn "
                    "red, and those that reach it green.") +
            element("ul class='names'", names));
    return whole_page(
        title,
        element("header", header) + element("main", element("nav id='map'", catalog_map(catalog)) +
                                                        element("div", index + cards)),
        style);
}

}  // namespace reductio::cli
