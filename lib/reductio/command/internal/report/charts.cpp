#include "reductio/command/internal/report/charts.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <ranges>

#include "reductio/command/internal/figures.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/io/document.hpp"

namespace reductio::cli {
namespace {

constexpr double width = 480;
constexpr double height = 250;
constexpr double plot_top = 24;
constexpr double plot_bottom = height - 42;
constexpr double plot_right = width - 16;
constexpr double digit_width = 7;

/// Maps a range of data onto a range of pixels.
struct Axis {
    double low = 0;
    double high = 1;
    double from = 0;
    double to = 1;

    double operator()(double data) const {
        return from + (data - low) / (high - low) * (to - from);
    }
};

struct Tick {
    double at = 0;
    std::string label;
};

/// The least of 1, 2, 5, 10, 20, ... or a tenth, a hundredth, ... of those that reaches `least`.
double round_step(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least) return factor * power;
    }
    return 10 * power;
}

/// Round numbers from `low` to `high`, fewer if their labels are long.
std::vector<Tick> ticks_within(double low, double high, double finest = 0) {
    const double step = std::max(finest, round_step((high - low) / (high < 1e6 ? 6 : 4)));
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    std::vector<Tick> ticks;
    for (int index = 0; index < 8; ++index) {
        const double at = (std::ceil(low / step) + index) * step;
        if (at <= high) ticks.push_back({at, grouped(fixed_text(at, decimals))});
    }
    return ticks;
}

double margin_for(const std::vector<Tick>& ticks) {
    std::size_t longest = 2;
    for (const Tick& tick : ticks) longest = std::max(longest, tick.label.size());
    return 12 + digit_width * static_cast<double>(longest);
}

std::string attribute(const char* name, double pixels) {
    return std::string{" "} + name + "='" + fixed_text(pixels, 1) + "'";
}

Html label(const std::string& style, double x, double y, const Html& text) {
    return element("text class='" + style + "'" + attribute("x", x) + attribute("y", y), text);
}

Html rule(const std::string& style, double x1, double y1, double x2, double y2) {
    return element("line class='" + style + "'" + attribute("x1", x1) + attribute("y1", y1) +
                   attribute("x2", x2) + attribute("y2", y2));
}

Html axes(const Axis& x, const std::vector<Tick>& across, const Axis& y,
          const std::vector<Tick>& up, const std::string& caption) {
    Html drawn;
    for (const Tick& tick : up) {
        drawn += rule("grid", x.from, y(tick.at), x.to, y(tick.at));
        drawn += label("end", x.from - 8, y(tick.at) + 4, tick.label);
    }
    drawn += rule("axis", x.from, plot_bottom, x.to, plot_bottom);
    for (const Tick& tick : across) {
        const double at = x(tick.at);
        const double half = digit_width * static_cast<double>(tick.label.size()) / 2;
        drawn += rule("axis", at, plot_bottom, at, plot_bottom + 4);
        drawn += label("middle", std::min(at, width - half), plot_bottom + 18, tick.label);
    }
    return drawn + label("middle", (x.from + x.to) / 2, height - 4, caption);
}

Html chart(const std::string& description, const Html& content, double tall = height) {
    return element("svg role='img' viewBox='0 0 " + fixed_text(width, 0) + " " +
                       fixed_text(tall, 0) + "' aria-label='" + Html{description}.markup() + "'",
                   content);
}

/// The levels to show. A poor first answer is left off the chart, where it would flatten the rest.
Axis levels_of(const std::vector<Series>& all) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    double low = infinity;
    double high = -infinity;
    for (const Series& series : all) {
        if (series.points.empty()) continue;
        low = std::min(low, series.points.back().level);
        high = std::max(high, series.points.back().level);
    }
    const double size = std::max(std::abs(low), std::abs(high));
    const double reach = std::max(3 * (high - low), size / 4);
    const double floor = low - reach;
    const double ceiling = high + reach;
    for (const Series& series : all) {
        for (const Point& point : series.points) {
            if (point.level >= floor) low = std::min(low, point.level);
            if (point.level <= ceiling) high = std::max(high, point.level);
        }
    }
    const double least = size == 0 ? 1 : size * (high == low ? 0.05 : 1e-9);
    const double padding = std::max((high - low) / 10, least);
    return {low - padding, high + padding, plot_bottom, plot_top};
}

/// Where a series moves to a new level, in pixels.
struct Corner {
    double x = 0;
    double y = 0;
    /// The level lies beyond the chart, and `y` is its edge.
    bool clipped = false;
};

Html staircase(const std::string& style, const std::vector<Corner>& corners) {
    std::string path;
    for (const auto& [x, y, clipped] : corners) {
        const bool starts = clipped || path.empty();
        if (starts) path.clear();
        path += (starts ? 'M' : 'H') + fixed_text(x, 1) + (starts ? " " : "V") + fixed_text(y, 1);
    }
    return element("path class='" + style + "' d='" + path + 'H' + fixed_text(plot_right, 1) +
                   "'") +
           element("circle r='3.5' class='" + style + "'" + attribute("cx", plot_right) +
                   attribute("cy", corners.back().y));
}

/// The outline runs along one series and back along the other, from where both have begun.
Html gap_between(const std::vector<Corner>& one, const std::vector<Corner>& other) {
    if (one.empty() || other.empty()) return {};
    const double begin = std::max(one.front().x, other.front().x);
    const auto x = [begin](const Corner& corner) {
        return fixed_text(std::max(corner.x, begin), 1);
    };
    std::string path = 'M' + x(one.front()) + " " + fixed_text(one.front().y, 1);
    for (const Corner& corner : one) path += 'H' + x(corner) + 'V' + fixed_text(corner.y, 1);
    path += 'H' + fixed_text(plot_right, 1);
    for (const Corner& corner : std::views::reverse(other)) {
        path += 'V' + fixed_text(corner.y, 1) + 'H' + x(corner);
    }
    return element("path class='gap' d='" + path + "Z'");
}

/// The least and the most of one coordinate, which differ.
std::pair<double, double> extent_of(const std::vector<Facts::Point>& points,
                                    double Facts::Point::* side) {
    const auto [least, most] = std::ranges::minmax(points, {}, side);
    const double spare = least.*side == most.*side ? std::max(1.0, std::abs(most.*side) / 10) : 0;
    return {least.*side - spare, most.*side + spare};
}

std::string place_text(char command, double x, double y) {
    return command + fixed_text(x, 1) + " " + fixed_text(y, 1);
}

}  // namespace

Html picture(const Facts::Picture& facts) {
    constexpr double border = 8;
    constexpr std::size_t most_dots = 2000;
    const auto [left, right] = extent_of(facts.points, &Facts::Point::x);
    const auto [bottom, top] = extent_of(facts.points, &Facts::Point::y);
    const double zoom = (width - (2 * border)) / std::max(right - left, top - bottom);
    const double tall = (zoom * (top - bottom)) + (2 * border);
    const double indent = (width - (zoom * (right - left))) / 2;
    const Axis x{left, right, indent, width - indent};
    const Axis y{bottom, top, tall - border, border};
    std::string lines;
    std::size_t last = facts.points.size();
    for (const auto& [from, to] : facts.lines) {
        if (from != last)
            lines += place_text('M', x(facts.points.at(from).x), y(facts.points[from].y));
        lines += place_text('L', x(facts.points.at(to).x), y(facts.points[to].y));
        last = to;
    }
    const bool dotted = facts.points.size() <= most_dots || facts.lines.empty();
    Html drawn =
        element("path class='value' style='stroke-width:" + std::string{dotted ? "1.2" : ".4"} +
                "' d='" + lines + "'");
    for (std::size_t at = 0; dotted && at < facts.points.size(); ++at) {
        drawn += element("circle r='1.8' class='bound'" + attribute("cx", x(facts.points[at].x)) +
                         attribute("cy", y(facts.points[at].y)));
    }
    return chart(facts.title, drawn, tall);
}

Html curve(const Facts::Curve& facts) {
    const auto [left, right] = extent_of(facts.points, &Facts::Point::x);
    const auto [bottom, top] = extent_of(facts.points, &Facts::Point::y);
    const Axis y{bottom, top, plot_bottom, plot_top};
    const std::vector<Tick> up = ticks_within(bottom, top);
    const Axis x{left, right, margin_for(up), plot_right};
    const bool whole = std::ranges::all_of(
        facts.points, [](auto point) { return point.x == std::round(point.x); });
    std::string path;
    for (const auto& point : facts.points)
        path += place_text(path.empty() ? 'M' : 'L', x(point.x), y(point.y));
    return chart(facts.title,
                 axes(x, ticks_within(left, right, whole ? 1 : 0), y, up, facts.across) +
                     label("start", 0, 12, facts.up) +
                     element("path class='value' d='" + path + "'"));
}

Html histogram(const std::vector<Value>& values, Value scale, const std::string& measure,
               const std::string& noun) {
    const auto [least, most] = std::ranges::minmax(values);
    const auto units = [scale](double value) { return value / static_cast<double>(scale); };
    // The second term keeps the ranges apart as doubles.
    const double narrowest =
        std::max({1.0, static_cast<double>(most) * 1e-12, static_cast<double>(most - least) / 40});
    const auto step = static_cast<Value>(round_step(narrowest));
    const Value first = least / step;
    std::vector<double> counts(most / step - first + 1);
    for (const Value value : values) ++counts[value / step - first];

    // A range of one value is centred on it.
    const double shift = step == 1 ? 0.5 : 0;
    const auto edge = [&](std::size_t bin) {
        return units(static_cast<double>((first + static_cast<Value>(bin)) * step) - shift);
    };
    const double spare = counts.size() < 4 ? units(static_cast<double>(step)) : 0;
    const Axis y{0, std::ranges::max(counts), plot_bottom, plot_top};
    const std::vector<Tick> up = ticks_within(0, y.high, 1);
    const Axis x{edge(0) - spare, edge(counts.size()) + spare, margin_for(up), plot_right};

    Html drawn = axes(x, ticks_within(std::max(x.low, 0.0), x.high, units(1)), y, up, measure);
    drawn += label("start", 0, 12, plural(noun));
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        if (counts[bin] == 0) continue;
        const Value from = (first + static_cast<Value>(bin)) * step;
        const std::string range =
            decimal_text(from, scale) +
            (step == 1 ? "" : " to under " + decimal_text(from + step, scale));
        const double tall = std::max(1.5, plot_bottom - y(counts[bin]));  // Outliers must show.
        drawn += element(
            "rect" + attribute("x", x(edge(bin)) + 0.5) + attribute("y", plot_bottom - tall) +
                attribute("width", x(edge(bin + 1)) - x(edge(bin)) - 1) + attribute("height", tall),
            element("title", grouped(range + ": " + counted(counts[bin], noun))));
    }
    return chart("Histogram of the " + measure + " over all " + plural(noun), drawn);
}

Html timeline(const Series& values, const Series& bounds, double end) {
    constexpr double earliest = 1e-3;
    const std::vector<Series> all{values, bounds};
    end = std::max(end, 2 * earliest);
    double begin = end / 2;
    for (const Series& series : all) {
        if (!series.points.empty()) begin = std::min(begin, series.points.front().seconds);
    }
    const Axis y = levels_of(all);
    const std::vector<Tick> up = ticks_within(y.low, y.high);
    const Axis x{std::floor(std::log10(std::max(begin, earliest))), std::log10(end), margin_for(up),
                 plot_right};
    std::vector<Tick> across;
    for (int power = static_cast<int>(x.low); power <= x.high; ++power) {
        for (const double factor : {1, 2, 5}) {
            const double seconds = factor * std::pow(10.0, power);
            if (seconds > end || (factor > 1 && x.high - x.low > 2.5)) break;
            across.push_back({std::log10(seconds), duration_text(seconds)});
        }
    }

    const auto in_pixels = [&](const Series& series) {
        std::vector<Corner> corners;
        corners.reserve(series.points.size());
        for (const auto& [seconds, level] : series.points) {
            corners.push_back({x(std::log10(std::clamp(seconds, earliest, end))),
                               y(std::clamp(level, y.low, y.high)),
                               level < y.low || level > y.high});
        }
        return corners;
    };
    Html drawn = gap_between(in_pixels(values), in_pixels(bounds)) +
                 axes(x, across, y, up, "time since the start, on a logarithmic scale");
    double legend = x.from;
    for (const Series& series : all) {
        if (series.points.empty()) continue;
        drawn += staircase(series.name, in_pixels(series));
        drawn += rule(series.name, legend, 8, legend + 22, 8);
        drawn += label("start", legend + 28, 12, series.name);
        legend += 90;
    }
    return chart("Value and bound over time", drawn);
}

}  // namespace reductio::cli
