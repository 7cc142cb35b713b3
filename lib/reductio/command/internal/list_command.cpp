#include "reductio/catalog/planner.hpp"
#include "reductio/command/internal/browse/page.hpp"
#include "reductio/command/internal/catalog_words.hpp"
#include "reductio/command/internal/commands.hpp"
#include "reductio/command/internal/output.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/json_writer.hpp"

namespace reductio::cli {
namespace {

using internal::JsonWriter;

// The shell completion reads the headings and the first column.
std::string catalog_text(const Catalog& catalog) {
    std::vector<std::vector<std::string>> problems;
    for (const ProblemType problem : catalog.problems()) {
        problems.push_back({std::string{problem.name()}, goal_text(problem.sense()),
                            internal::join(internal::readable_formats(problem), ", ")});
    }
    std::vector<std::vector<std::string>> reductions;
    for (const auto& step : catalog.reductions()) {
        reductions.push_back({step.name(), std::string{step.source().name()} + " -> " +
                                               std::string{step.target().name()}});
    }
    std::vector<std::vector<std::string>> solvers;
    for (const auto& step : catalog.solvers()) {
        if (!solvers.empty() && solvers.back().front() == step.name()) {
            solvers.back().back().append(", ").append(step.problem().name());
        } else {
            solvers.push_back({step.name(), std::string{step.problem().name()}});
        }
    }
    return "Problems, and the formats they read:\n" + aligned(problems, "  ") + "\nReductions:\n" +
           aligned(reductions, "  ") + "\nSolvers:\n" + aligned(solvers, "  ");
}

std::string catalog_json(const Catalog& catalog) {
    JsonWriter json;
    json.key("problems").begin_array();
    for (const ProblemType problem : catalog.problems()) json.string(problem.name());
    json.end().key("reductions").begin_array();
    for (const auto& step : catalog.reductions()) {
        json.begin_object().key("name").string(step.name());
        json.key("source").string(step.source().name());
        json.key("target").string(step.target().name()).end();
    }
    json.end().key("solvers").begin_array();
    for (const auto& step : catalog.solvers()) {
        json.begin_object().key("name").string(step.name());
        json.key("problem").string(step.problem().name()).end();
    }
    return json.end().finish();
}

}  // namespace

void run_list(const Arguments& arguments) {
    const Catalog& catalog = *arguments.catalog;
    if (!arguments.report.empty()) {
        const OutputFile page{arguments.report, {}};
        page.write(catalog_page(catalog));
    } else if (arguments.dot) {
        print(to_dot(catalog));
    } else {
        print(arguments.json ? catalog_json(catalog) : catalog_text(catalog));
    }
}

}  // namespace reductio::cli
