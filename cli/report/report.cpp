#include "report/report.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "figures.hpp"
#include "reductio/internal/formats.hpp"
#include "reductio/standard_catalog.hpp"
#include "report/breakdown.hpp"
#include "report/charts.hpp"
#include "report/style.hpp"
#include "report/verdict.hpp"
#include "wording.hpp"

namespace reductio::cli {
namespace {

constexpr std::size_t most_shares = 256;
constexpr std::size_t most_names = 5000;
constexpr std::size_t unfolded_names = 100;
constexpr std::size_t most_groups = 10;
constexpr std::size_t most_bars = 8;
constexpr std::size_t longest_name = 120;

std::string capitalised(std::string_view words) {
    std::string text{words};
    text.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(text.front())));
    return text;
}

std::string count_of(std::size_t count, std::string_view noun) {
    return grouped(counted(static_cast<double>(count), noun));
}

std::string colour_of(Value choice) {
    const Value colour = (choice % machine_colours + machine_colours) % machine_colours;
    return std::string{"m"}.append(std::to_string(colour));
}

std::string name_text(std::string name) {
    if (name.size() <= longest_name) return printable(name);
    std::size_t end = longest_name;
    while (end > 0 && (static_cast<unsigned char>(name[end]) & 0xc0U) == 0x80) --end;  // UTF-8
    name.resize(end);
    return printable(name) + "…";
}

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
    const auto words = internal::vocabulary(document.instance.type());
    const std::vector<Share> shares = shares_of(document, solution);
    const std::size_t shown = std::min(shares.size(), most_shares);
    Html cards;
    for (std::size_t at = 0; at < shown; ++at) {
        const Share& share = shares[at];
        const Html title = Html{capitalised(share.title) + " "} +
                           element("small", count_of(share.items.size(), words.item));
        cards += element(
            "div class='share " + colour_of(share.choice - 1) + "'",
            element("h3", title) + name_list(document.items, share.items, most_names / shown));
    }
    std::string about = "The " + std::string{words.choice} + " of each " + std::string{words.item};
    if (shown < shares.size()) {
        about += ", for the first " + std::to_string(shown) + " of " +
                 count_of(shares.size(), words.choice);
    }
    return section("The solution", about + ".", element("div class='shares'", cards));
}

/// Long fractions, as of a capacity, are rounded.
std::string load_text(Value load, Value scale) {
    const std::string exact = decimal_text(load, scale);
    const std::size_t point = exact.find('.');
    if (point == std::string::npos || exact.size() - point <= 10) return grouped(exact);
    return "≈" + grouped(fixed_text(static_cast<double>(load) / static_cast<double>(scale), 4));
}

Html load_bars(std::vector<MachineLoad> loads, Value full, Value scale) {
    const std::size_t busy = loads.size();
    if (busy > most_bars) {
        std::ranges::stable_sort(loads, std::greater{}, &MachineLoad::load);
        loads.resize(most_bars);
    }
    Html bars;
    for (const auto& [machine, load] : loads) {
        const double percent = 75 * static_cast<double>(load) / static_cast<double>(full);
        bars +=
            element("div class='bar " + colour_of(machine) + "'",
                    element("i style='width:" + fixed_text(percent, 1) + "%'") +
                        (load_text(load, scale) + " on machine " + std::to_string(machine + 1)));
    }
    if (busy == loads.size()) return bars;
    return bars + element("div class='bar'", "and " + count_of(busy - most_bars, "other machine") +
                                                 " with no more than these");
}

Html worst_section(const AnyDocument& document, const Loads& loads) {
    const std::string_view noun = internal::vocabulary(document.instance.type()).group;
    const Value full = loads.peaks[loads.worst.front().group];
    const Value unit_weight = document.scale / document.time_scale;
    std::vector<std::vector<Html>> rows;
    for (const GroupLoads& group : loads.worst) {
        Html name = name_text(document.groups[group.group]);
        if (group.weight != 1 && group.weight != unit_weight) {
            name += element("small", " × " + load_text(group.weight, unit_weight));
        }
        rows.push_back({name, load_text(loads.peaks[group.group], document.time_scale),
                        load_bars(group.loads, full, document.time_scale)});
    }
    return section("The worst " + plural(noun),
                   "Each machine's load in the " + count_of(rows.size(), noun) +
                       " with the highest " + std::string{loads.measure} + ".",
                   table({{capitalised(noun), "name"},
                          {capitalised(loads.measure), "number"},
                          {"Loads", "wide"}},
                         rows));
}

Html spread_section(const AnyDocument& document, const Loads& loads) {
    const std::string noun{internal::vocabulary(document.instance.type()).group};
    std::vector<Value> peaks = loads.peaks;
    const auto median = peaks.begin() + (std::ssize(peaks) - 1) / 2;
    std::ranges::nth_element(peaks, median);
    const auto text = [&](Value peak) { return load_text(peak, document.time_scale); };
    return section("The spread of " + plural(loads.measure),
                   "From " + text(std::ranges::min(peaks)) + " to " +
                       text(std::ranges::max(peaks)) + " over " + count_of(peaks.size(), noun) +
                       ", with a median of " + text(*median) + ".",
                   histogram(peaks, document.time_scale, std::string{loads.measure}, noun));
}

Html tally_section(const AnyDocument& document, const AnySolution& solution) {
    const std::string nouns = plural(internal::vocabulary(document.instance.type()).group);
    std::vector<std::vector<Html>> rows;
    for (const Tally& tally : tallies_of(document.instance, solution)) {
        rows.push_back({capitalised(tally.outcome), grouped(std::to_string(tally.count)),
                        grouped(decimal_text(tally.weight, document.scale))});
    }
    if (rows.empty()) return {};
    return section("The " + nouns, "The last row is the value.",
                   table({{""}, {capitalised(nouns), "number"}, {"Weight", "number"}}, rows));
}

Html history_section(const AnyDocument& document, const Result& result, History history) {
    const auto& answer = result.answer;
    if (document.instance.type().sense() == Sense::decide || !answer.value) return {};
    history.push_back({answer.seconds, answer.value, answer.bound});
    Series values{"value", {}};
    Series bounds{"bound", {}};
    const auto extend = [&](Series& series, double seconds, const std::optional<AnyValue>& value) {
        if (!value) return;
        const auto level = static_cast<double>(value->real() / document.scale);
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

Html chain_section(const Result& result) {
    const Trace& trace = result.answer.trace;
    std::vector<std::vector<Html>> rows;
    const auto add = [&](const char* role, const std::vector<Step>& steps) {
        for (const Step& step : steps) {
            const ProblemType problem = standard_catalog().problem(step.problem);
            rows.push_back({&step == steps.data() ? role : "", element("code", step.name),
                            step.problem, grouped(size_text(problem, step.shape)),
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

Html certificate_section(const AnyDocument& document, const Certificate& proof) {
    const std::string_view noun = internal::vocabulary(document.instance.type()).item;
    return section("Certificate: " + proof.kind,
                   "The bound follows from these " + count_of(proof.items.size(), noun) + " alone.",
                   name_list(document.items, proof.items, most_names));
}

}  // namespace

std::string report_page(const std::string& file, const AnyDocument& document, const Result& result,
                        const History& history) {
    const ProblemType problem = document.instance.type();
    const auto& solution = result.answer.solution;
    const std::string title =
        file == "-" ? "Standard input" : printable(std::filesystem::path{file}.filename().string());
    auto loads = solution ? loads_of(document.instance, *solution, most_groups) : std::nullopt;
    if (loads && loads->worst.empty()) loads.reset();

    Html body = element(
        "header", element("h1", title) +
                      element("p class='aside'", std::string{problem.name()} + ": " +
                                                     grouped(size_text(document.instance)) + ". " +
                                                     std::string{question_of(problem)}));
    body += verdict_section(document, result);
    Html pair = loads ? spread_section(document, *loads) : Html{};
    if (solution) pair += tally_section(document, *solution);
    body += element("div class='pair'", pair + history_section(document, result, history));
    if (solution) body += solution_section(document, *solution);
    if (loads) body += worst_section(document, *loads);
    if (result.answer.certificate)
        body += certificate_section(document, *result.answer.certificate);
    body += chain_section(result);
    body += element("footer", "Made by reductio " REDUCTIO_VERSION);

    const Html head = Html::trusted(
                          "<meta charset='utf-8'>\n"
                          "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
                          "<meta http-equiv='Content-Security-Policy' "
                          "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n") +
                      element("title", title + " – reductio") +
                      element("style", Html::trusted(std::string{style_sheet}));
    return "<!DOCTYPE html>\n" +
           element("html lang='en'", element("head", head) + element("body", body)).markup() + "\n";
}

}  // namespace reductio::cli
