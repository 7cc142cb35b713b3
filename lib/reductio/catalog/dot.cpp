#include <algorithm>
#include <string>

#include "reductio/catalog/planner.hpp"

namespace reductio {
namespace {

/// For Graphviz's HTML-like labels.
std::string escaped(std::string_view name) {
    std::string text;
    for (const char c : name) {
        const bool special = std::string_view{"&<>\"\\"}.find(c) != std::string_view::npos;
        text += special ? "&#" + std::to_string(c) + ";" : std::string{c};
    }
    return text;
}

/// A problem's name, over its solvers and the reductions from it to itself.
std::string label_of(const Catalog& catalog, ProblemType problem) {
    std::string label = "<b>" + escaped(problem.name()) + "</b>";
    const auto add = [&](const std::string& name, const std::string& colour) {
        label += "<br/><font point-size='10' color='" + colour + "'>" + escaped(name) + "</font>";
    };
    for (const auto& step : catalog.reductions()) {
        if (step.source() == problem && step.target() == problem) add(step.name(), "#1f5fa8");
    }
    for (const auto& solver : catalog.solvers()) {
        if (solver.problem() == problem) add(solver.name(), "#444444");
    }
    return label;
}

}  // namespace

std::string to_dot(const Catalog& catalog) {
    const auto& problems = catalog.problems();
    const auto vertex_of = [&](ProblemType problem) {
        return std::to_string(std::ranges::find(problems, problem) - problems.begin());
    };
    std::string dot =
        "digraph G {\n"
        "node [shape=box, style=\"rounded,filled\", fillcolor=\"#f3f6fa\", fontname=Helvetica];\n"
        "edge [color=\"#1f5fa8\", fontcolor=\"#1f5fa8\", fontname=Helvetica, fontsize=10];\n";
    for (const ProblemType problem : problems) {
        dot += vertex_of(problem) + " [label=<" + label_of(catalog, problem) + ">];\n";
    }
    for (const auto& step : catalog.reductions()) {
        if (step.source() == step.target()) continue;
        dot += vertex_of(step.source()) + "->" + vertex_of(step.target()) + " [label=<" +
               escaped(step.name()) + ">];\n";
    }
    return dot + "}\n";
}

}  // namespace reductio
