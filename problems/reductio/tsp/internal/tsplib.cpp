#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>
#include <utility>

#include "reductio/tsp/internal/tsp_files.hpp"

namespace reductio::internal {
namespace {

/// In the order of `Tsp::Metric`.
constexpr std::array<std::string_view, 7> weight_types{"EXPLICIT", "EUC_2D", "CEIL_2D", "ATT",
                                                       "MAN_2D",   "MAX_2D", "GEO"};

/// The keyword in lower case, and what follows it and its colon.
std::pair<std::string, std::string_view> split_keyword(std::string_view line) {
    const std::size_t end = std::min(line.find_first_of(": \t"), line.size());
    std::string_view value = trimmed(line.substr(end));
    if (value.starts_with(':')) value = trimmed(value.substr(1));
    return {lower_case(line.substr(0, end)), value};
}

class TsplibReader {
public:
    explicit TsplibReader(Input& input) : input_{input}, tokens_{input, ""} {}

    Document<Tsp> read() {
        while (tokens_.next_line()) {
            const auto [key, value] = split_keyword(tokens_.rest());
            if (key == "eof") break;
            if (key == "node_coord_section" || key == "display_data_section") {
                std::vector<Tsp::Point> points = read_points();
                if (key == "node_coord_section" || !points_) points_ = std::move(points);
            } else if (key == "edge_weight_section") {
                read_matrix();
            } else {
                set(key, value);
            }
        }
        if (!metric_) input_.fail(0, "EDGE_WEIGHT_TYPE is missing");
        if (metric_ != Tsp::Metric::listed) {
            if (!points_) input_.fail(0, "NODE_COORD_SECTION is missing");
            return {Tsp{std::move(*points_), *metric_}};
        }
        if (!distances_) input_.fail(0, "EDGE_WEIGHT_SECTION is missing");
        return distances_->finish(*cities_, {},
                                  std::move(points_).value_or(std::vector<Tsp::Point>{}));
    }

private:
    void set(const std::string& key, std::string_view value) {
        if (key == "dimension") {
            if (cities_) tokens_.fail("DIMENSION is given twice");
            cities_ = expect_count(input_, tokens_.line(), "city", value, input_.limits().items);
        } else if (key == "type") {
            if (split_keyword(value).first != "tsp")
                tokens_.fail("the type is " + quote(value) +
                             ", and only TSP, with symmetric distances, is read");
        } else if (key == "edge_weight_type") {
            const auto* found = std::ranges::find(weight_types, lower_case(value), lower_case);
            if (found == weight_types.end()) {
                tokens_.fail("the weight type " + quote(value) +
                             " is none of EXPLICIT, EUC_2D, CEIL_2D, ATT, MAN_2D, MAX_2D and GEO");
            }
            metric_ = static_cast<Tsp::Metric>(found - weight_types.begin());
        } else if (key == "edge_weight_format") {
            layout_ = lower_case(value);
        } else if (is_number(key)) {
            tokens_.fail("there are more numbers than DIMENSION declares");
        } else if (!is_one_of(key, {"name", "comment", "node_coord_type", "display_data_type"})) {
            tokens_.fail("the keyword " + quote(key) + " has no place in a plain, symmetric TSP");
        }
    }

    [[nodiscard]] std::size_t cities() const {
        if (!cities_) tokens_.fail("DIMENSION must come before this section");
        return *cities_;
    }

    /// As a double, since that is what the published distances are worked out from.
    double coordinate() {
        const std::string_view word = tokens_.next();
        const std::string_view digits = word.substr(word.starts_with('+') ? 1 : 0);
        double number = 0;
        const auto [end, error] =
            std::from_chars(digits.data(), digits.data() + digits.size(), number);
        if (error != std::errc{} || end != digits.data() + digits.size() || std::isnan(number) ||
            std::abs(number) > 1e13) {
            tokens_.fail(word.empty()
                             ? "a coordinate is missing"
                             : "the coordinate " + quote(word) + " is no number within 10^13 of 0");
        }
        return number;
    }

    std::vector<Tsp::Point> read_points() {
        std::vector<Tsp::Point> points(cities());
        std::vector<bool> seen(points.size());
        for (std::size_t found = 0; found < points.size(); ++found) {
            if (!tokens_.next_line() || is_letter(tokens_.rest().front())) {
                tokens_.fail("DIMENSION declares " + counted(points.size(), "city") +
                             ", but the section has " + std::to_string(found));
            }
            const int city = tokens_.index("city", points.size());
            if (seen[city]) tokens_.fail("city " + std::to_string(city + 1) + " has a second line");
            seen[city] = true;
            points[city] = {coordinate(), coordinate()};
            tokens_.expect_end("the two coordinates");
        }
        return points;
    }

    void read_matrix() {
        // By symmetry, a triangle by columns is the other triangle by rows.
        const bool full = layout_ == "full_matrix";
        const bool lower =
            is_one_of(layout_, {"lower_row", "lower_diag_row", "upper_col", "upper_diag_col"});
        const bool upper =
            is_one_of(layout_, {"upper_row", "upper_diag_row", "lower_col", "lower_diag_col"});
        if (!full && !lower && !upper)
            tokens_.fail(
                "EDGE_WEIGHT_FORMAT must name a layout, such as FULL_MATRIX, before this section");
        const std::size_t diagonal = layout_.find("diag") == std::string::npos ? 0 : 1;
        const std::size_t n = cities();
        distances_.emplace(input_);
        while (!tokens_.next().empty()) {
        }
        for (std::size_t a = 0; a < n; ++a) {
            for (std::size_t b = upper ? a + 1 - diagonal : 0; b < (lower ? a + diagonal : n);
                 ++b) {
                if (tokens_.rest().empty() &&
                    (!tokens_.next_line() || is_letter(tokens_.rest().front()))) {
                    tokens_.fail("the distances end in row " + std::to_string(a + 1) + " of " +
                                 std::to_string(n));
                }
                const Decimal distance =
                    a == b ? tokens_.number("distance") : tokens_.amount("distance");
                if (a != b) distances_->set(a, b, distance, tokens_.line());
            }
        }
        tokens_.expect_end("the last distance");
    }

    Input& input_;
    Tokens tokens_;
    std::optional<std::size_t> cities_;
    std::optional<Tsp::Metric> metric_;
    std::string layout_;
    std::optional<std::vector<Tsp::Point>> points_;
    std::optional<DistanceList> distances_;
};

std::string shortest_text(double number) {
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number).ptr};
}

}  // namespace

bool fits_tsplib(const Input& input) {
    Tokens tokens{input, ""};
    return tokens.next_line() && tokens.rest().find(':') != std::string_view::npos &&
           is_one_of(split_keyword(tokens.rest()).first,
                     {"name", "type", "comment", "dimension", "edge_weight_type"});
}

Document<Tsp> read_tsplib(Input& input) { return TsplibReader{input}.read(); }

std::optional<std::vector<Value>> read_tour(const Document<Tsp>& document, const Input& input) {
    const std::size_t cities = document.instance.city_count();
    Tokens tokens{input, ""};
    bool tsplib = false;
    while (!tsplib && tokens.next_line())
        tsplib = split_keyword(tokens.rest()).first == "tour_section";
    if (!tsplib) tokens = Tokens{input, ""};
    std::vector<std::pair<Value, std::size_t>> stops;
    while (tokens.next_line() && lower_case(tokens.rest()) != "eof") {
        while (!tokens.rest().empty()) {
            const auto city = parse_short_integer(tokens.next());
            if (!city && !tsplib) return std::nullopt;
            if (!city) tokens.fail("a tour lists the numbers of its cities");
            if (*city != -1) stops.emplace_back(*city, tokens.line());
        }
    }
    // Concorde gives the number of cities, and counts them from 0.
    const auto is_zero = [](const auto& stop) { return stop.first == 0; };
    if (!tsplib && (stops.size() != cities + 1 || std::cmp_not_equal(stops[0].first, cities) ||
                    std::ranges::none_of(stops, is_zero)))
        return std::nullopt;
    std::vector<Value> places(cities);
    Value place = 0;
    for (const auto& [number, line] : std::span{stops}.subspan(tsplib ? 0 : 1)) {
        const Value city = number - (tsplib ? 1 : 0);
        if (city < 0 || std::cmp_greater_equal(city, cities) || places[city] != 0)
            input.fail(line,
                       "city " + std::to_string(number) + " is out of range, or is visited twice");
        places[city] = ++place;
    }
    if (std::cmp_less(place, cities))
        input.fail(0, "the tour leaves out " + counted(cities - place, "city"));
    return places;
}

void write_tsplib(Output& out, const Document<Tsp>& document, std::string_view /*format*/) {
    const Tsp& instance = document.instance;
    const auto n = static_cast<int>(instance.city_count());
    out << "NAME: cities\nTYPE: TSP\nDIMENSION: " << n
        << "\nEDGE_WEIGHT_TYPE: " << weight_types.at(static_cast<std::size_t>(instance.metric()))
        << '\n';
    if (instance.metric() == Tsp::Metric::listed) {
        out << "EDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n";
        for (int a = 0; a < n; ++a) {
            for (int b = 0; b <= a; ++b) out << instance.distance(a, b) << (b < a ? ' ' : '\n');
        }
    } else {
        out << "NODE_COORD_SECTION\n";
        for (int a = 0; a < n; ++a) {
            out << a + 1 << ' ' << shortest_text(instance.points()[a].x) << ' '
                << shortest_text(instance.points()[a].y) << '\n';
        }
    }
    out << "EOF\n";
}

}  // namespace reductio::internal
