#include <cmath>

#include "reductio/catalog/planner.hpp"
#include "reductio/command/internal/commands.hpp"
#include "reductio/command/internal/figures.hpp"
#include "reductio/command/internal/request.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/json_writer.hpp"

namespace reductio::cli {
namespace {

using internal::JsonWriter;

std::vector<std::string> role_names(const Route& route) {
    std::vector<std::string> names;
    names.reserve(route.roles.size());
    for (const Role role : route.roles) names.emplace_back(to_string(role));
    return names;
}

std::string promise_text(const Forecast& forecast) {
    if (forecast.exact) return "exact";
    if (!forecast.guarantee) return "none";
    return ratio_text(forecast.guarantee->ratio, 5) +
           (forecast.guarantee->in_expectation ? " expected" : "");
}

std::string plan_text(const AnyInstance& instance, const Plan& plan) {
    const ProblemType problem = instance.type();
    std::vector<std::vector<std::string>> head{
        {"problem", std::string{problem.name()} + ": " + size_text(instance)}};
    if (!plan.presolve.empty()) head.push_back({"presolve", internal::join(plan.presolve, ",")});
    if (plan.parts > 1) {
        head.push_back({"parts", std::to_string(plan.parts) + "; the largest, planned below, has " +
                                     size_text(problem, plan.shape)});
    } else if (!plan.presolve.empty()) {
        head.push_back({"leaves", size_text(problem, plan.shape)});
    }

    std::vector<std::vector<std::string>> routes{
        {"run for", "guarantee", "items", "entries", "time", "chain"}};
    for (const Route& route : plan.routes) {
        routes.push_back({route.roles.empty() ? "-" : internal::join(role_names(route), ", "),
                          promise_text(route.forecast), internal::count_text(route.shape.items),
                          internal::count_text(route.shape.entries),
                          duration_text(route.forecast.seconds), route.chain.name()});
    }
    std::string text = aligned(head);
    if (!plan.routes.empty()) {
        text += "\nChains that apply, with estimates of what reaches the solver:\n";
        text += aligned(routes, "  ");
    }
    if (!plan.refused.empty()) text += "\nChains that do not apply:\n";
    for (const auto& [chain, reason] : plan.refused) {
        text.append("  ").append(chain).append("\n      ").append(reason).append("\n");
    }
    return text;
}

void write_estimate(JsonWriter& json, double estimate, int decimals) {
    if (std::isfinite(estimate)) {
        json.number(fixed_text(estimate, decimals));
    } else {
        json.null();
    }
}

std::string plan_json(const AnyInstance& instance, const Plan& plan) {
    JsonWriter json;
    json.key("problem").string(instance.type().name());
    json.key("presolve").strings(plan.presolve);
    json.key("parts").number(std::to_string(plan.parts));
    json.key("routes").begin_array();
    for (const Route& route : plan.routes) {
        const Forecast& forecast = route.forecast;
        const auto guarantee = forecast.exact ? Guarantee{} : forecast.guarantee;
        json.begin_object().key("name").string(route.chain.name());
        json.key("roles").strings(role_names(route));
        if (guarantee) {
            json.key("guarantee").number(ratio_text(guarantee->ratio, 12));
        } else {
            json.key("guarantee").null();
        }
        json.key("guarantee_in_expectation").boolean(guarantee && guarantee->in_expectation);
        write_estimate(json.key("items"), route.shape.items, 0);
        write_estimate(json.key("entries"), route.shape.entries, 0);
        write_estimate(json.key("seconds"), forecast.seconds, 6);
        json.end();
    }
    json.end().key("refused").begin_array();
    for (const auto& [chain, reason] : plan.refused) {
        json.begin_object().key("name").string(chain).key("reason").string(reason).end();
    }
    return json.end().finish();
}

}  // namespace

void run_plan(const Arguments& arguments) {
    const AnyInstance instance = read_instance(arguments).instance;
    const Plan routes = plan(instance, *arguments.catalog, options_of(arguments));
    print(arguments.json ? plan_json(instance, routes) : plan_text(instance, routes));
}

}  // namespace reductio::cli
