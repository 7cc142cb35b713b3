#include "reductio/command/internal/report/fact_sections.hpp"

#include <algorithm>
#include <charconv>

#include "reductio/command/internal/figures.hpp"
#include "reductio/command/internal/report/charts.hpp"
#include "reductio/command/internal/wording.hpp"

namespace reductio::cli {
namespace {

constexpr std::size_t most_rows = 200;

/// With a number at its start in threes, and rounded if that is a long fraction.
std::string readable(const std::string& text) {
    constexpr std::size_t longest = 10;
    constexpr std::size_t kept = 4;
    const std::size_t end = std::min(text.find_first_not_of("-0123456789."), text.size());
    const std::size_t point = text.find('.');
    std::string number = text.substr(0, end);
    if (point < end && end - point > longest && text[end] != 'e') {
        const std::size_t first = number.find_first_of("123456789");
        const auto places =
            static_cast<int>(kept + (first > point && first < end ? first - point - 1 : 0));
        double value = 0;
        std::from_chars(number.data(), number.data() + number.size(), value);
        number = "≈" + fixed_text(value, places);
    }
    return grouped(number) + name_text(text.substr(end));
}

bool has_bars(const Facts::Table& facts) {
    return std::ranges::any_of(facts.rows, [](const Facts::Row& row) { return !row.bars.empty(); });
}

Html bars_of(const Facts::Row& row) {
    Html bars;
    for (const auto& [length, label, choice] : row.bars) {
        const std::string width = fixed_text(75 * std::min(length, 1.0), 1);
        bars += element(
            "div class='bar " + colour_of(choice) + "'",
            (length >= 0 ? element("i style='width:" + width + "%'") : Html{}) + readable(label));
    }
    return bars;
}

Html table_section(const Facts::Table& facts) {
    const bool barred = has_bars(facts);
    std::vector<Column> columns;
    columns.reserve(facts.headings.size());
    for (const std::string& heading : facts.headings) {
        columns.push_back({capitalised(heading), columns.empty() ? "name" : "number"});
    }
    if (columns.empty() || facts.rows.empty()) return {};
    if (barred) columns.back().style = "wide";
    std::vector<std::vector<Html>> rows;
    for (const Facts::Row& row : facts.rows) {
        if (rows.size() == most_rows) break;
        std::vector<Html>& cells = rows.emplace_back();
        for (const std::string& cell : row.cells) {
            cells.emplace_back(cells.empty() ? name_text(cell) : readable(cell));
        }
        cells.resize(columns.size());
        if (barred) cells.back() = bars_of(row);
    }
    std::string about = grouped(facts.about);
    if (rows.size() < facts.rows.size()) {
        about += " These are the first " + std::to_string(most_rows) + " of " +
                 count_of(facts.rows.size(), "row") + ".";
    }
    return section(facts.title, about, table(columns, rows));
}

Html spread_section(const AnyDocument& document, Facts::Histogram facts) {
    auto& [measure, noun, values] = facts;
    if (values.empty() || std::ranges::min(values) < 0) return {};
    const auto median = values.begin() + ((std::ssize(values) - 1) / 2);
    std::ranges::nth_element(values, median);
    const auto text = [&](Value value) { return readable(document.time_text(value)); };
    const std::string unit = document.time_exponent == 0
                                 ? ""
                                 : ", in units of 1e" + std::to_string(-document.time_exponent);
    std::string about = "From " + text(std::ranges::min(values)) + " to " +
                        text(std::ranges::max(values)) + " over " + count_of(values.size(), noun) +
                        ", with a median of " + text(*median) + ".";
    // A few giants would press all the others into one bar.
    const auto high = values.begin() + ((std::ssize(values) - 1) * 19 / 20);
    std::ranges::nth_element(values, high);
    if (const Value most = 2 * *high; most > 0 && std::ranges::max(values) / 2 > most) {
        const std::size_t giants = std::erase_if(values, [&](Value value) { return value > most; });
        about += " The chart leaves out " + count_of(giants, noun) + " above " + text(most) + ".";
    }
    return section("The spread of " + plural(measure), about,
                   histogram(values, document.time_scale, measure + unit, noun));
}

Html gantt_section(const AnyDocument& document, const Facts::Gantt& facts) {
    if (facts.blocks.empty()) return {};
    using Block = Facts::Gantt::Block;
    const Value first = std::ranges::min(facts.blocks, {}, &Block::start).start;
    const Value last = std::ranges::max(facts.blocks, {}, &Block::end).end;
    const auto share = [&](Value time) {
        return fixed_text(100 * static_cast<double>(time) /
                              static_cast<double>(std::max<Value>(last - first, 1)),
                          2) +
               "%";
    };
    const auto span = [&](Value from, Value to) {
        return readable(document.time_text(from)) + " to " + readable(document.time_text(to));
    };
    std::vector<Html> lanes(std::min(facts.lanes.size(), most_rows));
    for (const auto& [lane, start, end, label, choice] : facts.blocks) {
        if (lane >= lanes.size()) continue;
        lanes[lane] +=
            element("i class='" + colour_of(choice) + "' style='left:" + share(start - first) +
                        ";width:" + share(end - start) + "'",
                    Html{name_text(label)} + element("small", span(start, end)));
    }
    std::vector<std::vector<Html>> rows;
    rows.reserve(lanes.size());
    for (const Html& lane : lanes)
        rows.push_back({name_text(facts.lanes[rows.size()]), element("div class='lane'", lane)});
    return section(facts.title, grouped(facts.about),
                   table({{"", "name"}, {"From " + span(first, last), "lanes"}}, rows));
}

}  // namespace

Html small_sections(const AnyDocument& document, const Facts& facts) {
    Html sections;
    for (const auto& drawn : facts.pictures) {
        if (!drawn.points.empty()) sections += section(drawn.title, drawn.about, picture(drawn));
    }
    for (const auto& drawn : facts.curves) {
        if (!drawn.points.empty()) sections += section(drawn.title, drawn.about, curve(drawn));
    }
    for (const auto& spread : facts.histograms) sections += spread_section(document, spread);
    for (const auto& rows : facts.tables) {
        if (!has_bars(rows)) sections += table_section(rows);
    }
    return sections;
}

Html wide_sections(const AnyDocument& document, const Facts& facts) {
    Html sections;
    for (const auto& drawn : facts.gantts) sections += gantt_section(document, drawn);
    for (const auto& rows : facts.tables) {
        if (has_bars(rows)) sections += table_section(rows);
    }
    return sections;
}

}  // namespace reductio::cli
