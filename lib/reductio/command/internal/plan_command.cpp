#include <algorithm>
#include <cmath>
#include <set>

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

std::string head_text(const AnyInstance& instance, const Plan& plan) {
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

    return aligned(head);
}

std::string routes_text(const Plan& plan, bool all) {
    std::vector<std::vector<std::string>> rows{
        {"run for", "guarantee", "items", "entries", "time", "chain"}};
    std::set<std::string> used;
    for (const Route& route : plan.routes) {
        std::vector<std::string> roles = role_names(route);
        if (route.rival) roles.emplace_back("trial");
        if (roles.empty() && !all) continue;
        used.insert(roles.begin(), roles.end());
        rows.push_back(
            {roles.empty() ? "-" : internal::join(roles, ", "), promise_text(route.forecast),
             internal::count_text(route.shape.items), internal::count_text(route.shape.entries),
             std::isfinite(route.forecast.seconds) ? duration_text(route.forecast.seconds) : "-",
             route.chain.name()});
    }
    if (rows.size() == 1) return {};
    std::vector<std::vector<std::string>> reasons{
        {"proof", "a polynomial exact chain, or else the nearest exact one"},
        {"solution", "the nearest search"},
        {"bound", "the nearest chain that is made to prove a bound"},
        {"guarantee", "the best ratio that is cheap, in case the bound proves less"},
        {"trial", "it runs briefly, and takes over if it does better"}};
    std::erase_if(reasons, [&](const auto& reason) { return !used.contains(reason.front()); });
    return "\nChains that run unless the answer is proven sooner; sizes and times are "
           "estimates:\n" +
           aligned(rows, "  ") + "\nWhy:\n" + aligned(reasons, "  ");
}

/// Without `all`, only a few steps that decline the instance itself.
std::string rest_text(const Plan& plan, bool all) {
    constexpr std::size_t few = 4;
    std::string text;
    std::size_t shown = 0;
    for (const auto& [chain, reason] : plan.refused) {
        if (!all && (shown == few || chain.find(',') != std::string::npos)) continue;
        if (shown++ == 0) text += "\nChains that do not apply:\n";
        text.append("  ").append(chain).append(": ").append(reason).append("\n");
    }
    const auto idle = std::ranges::count_if(
        plan.routes, [](const Route& route) { return route.roles.empty() && !route.rival; });
    if (all || (idle == 0 && shown == plan.refused.size())) return text;
    return text + "\n--all adds the chains that are passed over (" + std::to_string(idle) +
           ") and the others that do not apply (" + std::to_string(plan.refused.size() - shown) +
           ").\n";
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
        json.key("rival").boolean(route.rival);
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
    print(arguments.json ? plan_json(instance, routes)
                         : head_text(instance, routes) + routes_text(routes, arguments.all) +
                               rest_text(routes, arguments.all));
}

}  // namespace reductio::cli
