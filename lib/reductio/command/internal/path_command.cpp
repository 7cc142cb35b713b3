#include <sstream>

#include "reductio/command/internal/catalog_words.hpp"
#include "reductio/command/internal/commands.hpp"
#include "reductio/command/internal/output.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/io/internal/json_writer.hpp"

namespace reductio::cli {
namespace {

std::string two_digits(double number) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(number >= 100 ? 4 : 2);
    text << number;
    return text.str();
}

std::string growth_text(const std::optional<SizeGrowth>& growth) {
    if (!growth) return "not estimated";
    if (growth->degree == 0) return "at most about " + two_digits(growth->factor);
    return "about " + two_digits(growth->factor) + " n" +
           (growth->degree == 1 ? "" : "^" + two_digits(growth->degree)) + " from n";
}

std::string paths_text(const std::vector<ReductionPath>& paths) {
    std::string text;
    for (const ReductionPath& path : paths) {
        std::vector<std::vector<std::string>> rows{
            {"carries back", carried_text(path.carries, path.chain.source().sense())},
            {"size", growth_text(path.growth)}};
        if (!path.conditional.empty())
            rows.push_back({"may decline", internal::join(path.conditional, ", ")});
        text += (text.empty() ? "" : "\n") + path.chain.name() + "\n" + aligned(rows, "  ");
    }
    return text;
}

std::string paths_json(const std::vector<ReductionPath>& paths) {
    internal::JsonWriter json;
    json.key("paths").begin_array();
    for (const ReductionPath& path : paths) {
        json.begin_object().key("steps").begin_array();
        for (const AnyReduction& step : path.chain.steps()) json.string(step.name());
        json.end().key("solutions").boolean(path.carries.solutions);
        json.key("bounds").boolean(path.carries.bounds);
        json.key("optimality").boolean(path.carries.optimality);
        json.key("ratios").boolean(path.carries.ratios);
        if (path.growth) {
            json.key("size_factor").number(two_digits(path.growth->factor));
            json.key("size_degree").number(two_digits(path.growth->degree));
        } else {
            json.key("size_factor").null().key("size_degree").null();
        }
        json.key("conditional").strings(path.conditional).end();
    }
    return json.end().finish();
}

}  // namespace

void run_path(const Arguments& arguments) {
    const Catalog& catalog = *arguments.catalog;
    const ProblemType from = catalog.problem(arguments.problem);
    const auto paths = find_paths(catalog, from, catalog.problem(arguments.goal));
    if (arguments.json) {
        print(paths_json(paths));
    } else if (paths.empty()) {
        print("No chain leads from " + arguments.problem + " to " + arguments.goal + ".\n");
    } else {
        print(paths_text(paths));
    }
}

}  // namespace reductio::cli
