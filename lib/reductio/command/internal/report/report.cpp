#include "reductio/command/internal/report/report.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>

#include "reductio/command/internal/figures.hpp"
#include "reductio/command/internal/report/charts.hpp"
#include "reductio/command/internal/report/fact_sections.hpp"
#include "reductio/command/internal/report/verdict.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/io/internal/codec.hpp"

namespace reductio::cli {
namespace {

constexpr std::size_t most_shares = 256;
constexpr std::size_t most_names = 5000;
constexpr std::size_t unfolded_names = 100;

template <class Index>
Html name_list(const Names& names, const std::vector<Index>& items, std::size_t most) {
    const std::size_t shown = std::min(most, items.size());
    Html first;
    Html rest;
    for (std::size_t at = 0; at < shown; ++at) {
        (at < unfolded_names ? first : rest) += element("li", name_text(names[items[at]]));
    }
    const bool folded = shown > unfolded_names;
    if (shown < items.size()) {
        (folded ? rest : first) += element(
            "li class='aside'",
            grouped("and " + std::to_string(items.size() - shown) + " more, which -o saves"));
    }
    Html list = element("ul class='names'", first);
    if (!folded) return list;
    return list +
           element("details", element("summary", "Show more") + element("ul class='names'", rest));
}

Html solution_section(const AnyDocument& document, const AnySolution& solution) {
    const Vocabulary& words = internal::vocabulary(document.instance.type());
    const std::vector<Share> shares = shares_of(document, solution);
    const std::size_t shown = std::min(shares.size(), most_shares);
    const Names names = listed_names(document, solution);
    Html cards;
    for (std::size_t at = 0; at < shown; ++at) {
        const Share& share = shares[at];
        const Html title = Html{capitalised(share.title) + " "} +
                           element("small", count_of(share.items.size(), words.item));
        cards += element("div class='share " + colour_of(share.choice - 1) + "'",
                         element("h3", title) + name_list(names, share.items, most_names / shown));
    }
    std::string about = "The " + std::string{words.choice} + " of each " + std::string{words.item};
    if (words.shown == Shown::subset) about = "The " + plural(words.item) + " that it takes";
    if (shown < shares.size()) {
        about += ", for the first " + std::to_string(shown) + " of " +
                 count_of(shares.size(), words.choice);
    }
    return section("The solution", about + ".", element("div class='shares'", cards));
}

Html history_section(const AnyDocument& document, const Result& result, History history) {
    const auto& answer = result.answer;
    if (document.instance.type().sense() == Sense::decide || !answer.value ||
        !std::isfinite(level_of(document, *answer.value)))
        return {};
    history.push_back({answer.seconds, answer.value, answer.bound});
    Series values{"value", {}};
    Series bounds{"bound", {}};
    const auto extend = [&](Series& series, double seconds, const std::optional<AnyValue>& value) {
        if (!value) return;
        const auto level = level_of(document, *value);
        if (series.points.empty() || series.points.back().level != level) {
            series.points.push_back({seconds, level});
        }
    };
    for (const auto& [seconds, value, bound] : history) {
        extend(values, seconds, value);
        extend(bounds, seconds, bound);
    }
    const std::string found = duration_text(values.points.back().seconds);
    return section("Value and bound over time",
                   "Best value after " + found +
                       (answer.bound ? ". The optimum lies in the shaded gap." : "."),
                   timeline(values, bounds, answer.seconds));
}

Html chain_section(const Catalog& catalog, const Result& result) {
    const Trace& trace = result.answer.trace;
    std::vector<std::vector<Html>> rows;
    const auto add = [&](const char* role, const std::vector<Step>& steps) {
        for (const Step& step : steps) {
            // A solver may pass through a problem of its own, which the catalogue does not list.
            const auto& known = catalog.problems();
            const auto problem = std::ranges::find(known, step.problem, &ProblemType::name);
            rows.push_back({&step == steps.data() ? role : "", element("code", step.name),
                            step.problem,
                            grouped(problem == known.end() ? counted(step.shape.items, "item")
                                                           : size_text(*problem, step.shape)),
                            duration_text(step.seconds)});
        }
    };
    const bool both = trace.bound.empty() && result.answer.bound;
    add(both ? "Solution and bound" : (result.answer.solution ? "Solution" : "Answer"),
        trace.solution);
    add("Bound", trace.bound);
    if (rows.empty()) return {};
    return section("How it was found",
                   "Each step but the last restates the instance; the last one solves it.",
                   table({{"Chain"}, {"Step"}, {"Given"}, {"Size"}, {"Time", "number"}}, rows));
}

Html time_section(const Result& result) {
    std::vector<Spent> spent = result.answer.trace.spent;
    if (spent.size() < 2) return {};
    std::ranges::stable_sort(spent, std::greater{}, &Spent::seconds);
    std::vector<std::vector<Html>> rows;
    rows.reserve(spent.size());
    for (const auto& [chain, runs, seconds] : spent)
        rows.push_back({element("code", chain), std::to_string(runs), duration_text(seconds)});
    return section("Where the time went",
                   "Chains were tried briefly, and those that led got the rest.",
                   table({{"Chain"}, {"Runs", "number"}, {"Time", "number"}}, rows));
}

Html certificate_section(const AnyDocument& document, const Certificate& proof) {
    if (proof.items.empty() && proof.values.empty()) return {};
    const std::string_view noun = internal::vocabulary(document.instance.type()).item;
    if (proof.items.empty()) {
        return section("Certificate: " + proof.kind, "The JSON output holds its values.", {});
    }
    return section("Certificate: " + proof.kind,
                   "The bound follows from these " + count_of(proof.items.size(), noun) + " alone.",
                   name_list(document.items, proof.items, most_names));
}

}  // namespace

std::string report_page(const Catalog& catalog, const std::string& file,
                        const AnyDocument& document, const Result& result, const History& history) {
    const ProblemType problem = document.instance.type();
    const auto& solution = result.answer.solution;
    const std::string title =
        file == "-" ? "Standard input" : printable(std::filesystem::path{file}.filename().string());
    const auto& show = internal::codec_of(problem).facts;
    const Facts facts = solution && show ? show(document, *solution) : Facts{};

    Html body = element(
        "header",
        element("h1", title) +
            element("p class='aside'", std::string{problem.name()} + ": " +
                                           grouped(size_text(document.instance)) + ". " +
                                           std::string{internal::vocabulary(problem).question}));
    body += verdict_section(document, result, facts.value_name);
    body += element("div class='pair'",
                    small_sections(document, facts) + history_section(document, result, history));
    body += wide_sections(document, facts);
    if (solution) body += solution_section(document, *solution);
    if (result.answer.certificate)
        body += certificate_section(document, *result.answer.certificate);
    body += chain_section(catalog, result);
    body += time_section(result);
    body += element("footer", "Made by reductio " REDUCTIO_VERSION);

    return whole_page(title + " – reductio", body);
}

}  // namespace reductio::cli
