#include <algorithm>
#include <mutex>
#include <variant>

#include "reductio/any/internal/instances.hpp"
#include "reductio/catalog/planner.hpp"
#include "reductio/command/internal/commands.hpp"
#include "reductio/command/internal/output.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/json_writer.hpp"
#include "reductio/search/parallel.hpp"
#include "reductio/verify/verify.hpp"

namespace reductio::cli {
namespace {

using internal::JsonWriter;

struct Check {
    std::variant<AnyReduction, AnySolver> chain;
    ProblemType problem;
    std::optional<Report> report{};

    [[nodiscard]] bool is_solver() const { return std::holds_alternative<AnySolver>(chain); }
};

Check check_of(const AnyReduction& chain) { return {chain, chain.source()}; }
Check check_of(const AnySolver& chain) { return {chain, chain.problem()}; }

std::string without_spaces(std::string text) {
    std::erase(text, ' ');
    return text;
}

/// The problems that have a step of this name.
std::vector<ProblemType> owners_of(const Catalog& catalog, const std::string& step) {
    std::vector<ProblemType> owners;
    std::vector<std::string> known;
    const auto search = [&](const auto& steps) {
        for (const auto& one : steps) {
            known.push_back(one.name());
            if (one.name() == step) owners.push_back(check_of(one).problem);
        }
    };
    search(catalog.reductions());
    search(catalog.solvers());
    if (!owners.empty()) return owners;
    const std::string nearest = internal::did_you_mean(step, known);
    throw InvalidArgument{"there is no step '" + step + "'" +
                          (nearest.empty() ? "; 'reductio list' shows them all" : nearest)};
}

/// Problems may share the name of a step, so a chain is checked on each one that it fits.
void add_chain(std::vector<Check>& checks, const Catalog& catalog, const std::string& steps) {
    const std::string last = steps.substr(steps.rfind(',') + 1);
    const bool ends_in_solver = std::ranges::any_of(
        catalog.solvers(), [&](const AnySolver& solver) { return solver.name() == last; });
    const std::vector<ProblemType> owners = owners_of(catalog, steps.substr(0, steps.find(',')));
    std::size_t misfits = 0;
    for (const ProblemType problem : owners) {
        try {
            checks.push_back(ends_in_solver ? check_of(catalog.solver(problem, steps))
                                            : check_of(catalog.reduction(problem, steps)));
        } catch (const InvalidArgument&) {
            if (++misfits == owners.size()) throw;
        }
    }
}

std::vector<Check> checks_of(const Arguments& arguments) {
    const Catalog& catalog = *arguments.catalog;
    std::vector<Check> checks;
    for (const auto& steps : arguments.chains) add_chain(checks, catalog, without_spaces(steps));
    if (arguments.chains.empty()) {
        for (const auto& step : catalog.reductions()) checks.push_back(check_of(step));
    }
    if (arguments.solvers) {
        for (const auto& step : catalog.solvers()) checks.push_back(check_of(step));
    }
    return checks;
}

/// The whole report for a chain that was named or did not pass, and one line for any other.
std::string check_text(const Check& check, bool named) {
    const Report& report = *check.report;
    const std::string problem{check.problem.name()};
    if (report.passed() && !named) {
        std::string text = "passed  " + report.name + " on " + std::to_string(report.instances) +
                           " " + problem + " instances\n";
        for (const auto& warning : report.warnings) text += "        warning: " + warning + "\n";
        return text;
    }
    const std::string text = "[" + problem + "] " + to_string(report);
    return text.ends_with('\n') ? text : text + "\n";
}

void write_check(JsonWriter& json, const Check& check) {
    const Report& report = *check.report;
    json.begin_object().key("name").string(report.name);
    json.key("problem").string(check.problem.name());
    json.key("passed").boolean(report.passed());
    json.key("instances").number(std::to_string(report.instances));
    json.key("tested").begin_object();
    for (const auto& [claim, count] : report.tested) {
        json.key(to_string(claim)).number(std::to_string(count));
    }
    json.end().key("largest").begin_object();
    for (const auto& [claim, items] : report.largest) {
        json.key(to_string(claim)).number(std::to_string(items));
    }
    json.end().key("warnings").begin_array();
    for (const auto& warning : report.warnings) json.string(warning);
    json.end().key("skipped").begin_object();
    for (const auto& [reason, count] : report.skipped)
        json.key(reason).number(std::to_string(count));
    json.end();
    json.key("unstrained").begin_array();
    for (const Claim claim : report.unstrained) json.string(to_string(claim));
    json.end();
    if (const auto& worst = report.tightest) {
        json.key("tightest").begin_object().key("ratio").number(internal::real_text(worst->ratio));
        json.key("promise")
            .number(internal::real_text(worst->promise))
            .key("in_expectation")
            .boolean(worst->in_expectation);
        json.key("instance").string(internal::describe(worst->instance)).end();
    }
    if (!report.inconclusive.empty()) json.key("inconclusive").string(report.inconclusive);
    if (const auto& fault = report.counterexample) {
        json.key("counterexample").begin_object().key("claim").string(to_string(fault->claim));
        json.key("step").string(fault->step).key("evidence").string(fault->evidence);
        json.key("code").string(fault->code).end();
    }
    json.end();
}

std::string checks_json(const std::vector<Check>& checks, std::uint64_t seed) {
    JsonWriter json;
    json.key("seed").number(std::to_string(seed));
    for (const bool solvers : {false, true}) {
        json.key(solvers ? "solvers" : "reductions").begin_array();
        for (const Check& check : checks) {
            if (check.is_solver() == solvers) write_check(json, check);
        }
        json.end();
    }
    return json.finish();
}

}  // namespace

bool run_verify(const Arguments& arguments) {
    std::vector<Check> checks = checks_of(arguments);
    VerifyOptions options{.seed = arguments.seed, .strict = arguments.strict};
    if (arguments.largest) options.largest = *arguments.largest;
    if (arguments.effort) options.effort = *arguments.effort;
    if (arguments.instances) options.instances = *arguments.instances;
    if (arguments.epsilon) options.epsilon = *arguments.epsilon;

    std::mutex mutex;
    std::size_t printed = 0;
    const int threads = arguments.threads > 0 ? arguments.threads : available_cores();
    parallel_for(checks.size(), threads, [&](std::size_t index) {
        Report report = std::visit([&](const auto& chain) { return verify(chain, options); },
                                   checks[index].chain);
        const std::scoped_lock lock{mutex};
        checks[index].report = std::move(report);
        // Results appear as they come, yet always in the same order.
        for (; !arguments.json && printed < checks.size() && checks[printed].report; ++printed) {
            print(check_text(checks[printed], !arguments.chains.empty()));
        }
    });

    const auto failed =
        std::ranges::count_if(checks, [](const Check& check) { return !check.report->passed(); });
    print(arguments.json ? checks_json(checks, arguments.seed)
                         : std::to_string(std::ssize(checks) - failed) + " passed, " +
                               std::to_string(failed) + " failed\n");
    return failed == 0;
}

}  // namespace reductio::cli
