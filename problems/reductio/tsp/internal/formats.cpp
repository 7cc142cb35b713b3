#include <algorithm>
#include <utility>

#include "reductio/tsp/internal/metrics.hpp"
#include "reductio/tsp/internal/tsp_files.hpp"

namespace reductio {
namespace {

using namespace internal;

Document<Tsp> read_tsp(Reader& file) {
    Input& input = file.input();
    const bool tsplib = file.format().empty()
                            ? fits_tsplib(input) || extension_of(input.name()) == "tsp"
                            : file.format() == "tsplib";
    input.log().format = tsplib ? "tsplib" : "table";
    return tsplib ? read_tsplib(input) : read_city_table(input);
}

Tsp from_fields(Reader& file, std::size_t cities, const std::string& metric,
                std::vector<Value> distances, std::vector<Tsp::Point> points) {
    const auto* found = std::ranges::find(metric_names, metric);
    if (found == metric_names.end()) file.fail(0, "there is no metric " + quote(metric));
    if (found == metric_names.begin()) return {cities, std::move(distances), std::move(points)};
    if (!distances.empty() || points.size() != cities) {
        file.fail(0,
                  "the metric " + quote(metric) + " needs a point for each city, and no distances");
    }
    return Tsp{std::move(points), static_cast<Tsp::Metric>(found - metric_names.begin())};
}

Facts tour_facts(const Document<Tsp>& document, const Tsp::Solution& tour) {
    const Tsp& instance = document.instance;
    Facts::Picture picture{"The tour"};
    const bool on_earth = instance.metric() == Tsp::Metric::geographic;
    for (const auto [x, y] : instance.points())
        picture.points.push_back({on_earth ? y : x, on_earth ? x : y});
    Facts::Table legs{"The legs",
                      "In the order of the tour, which returns to its first city.",
                      {"from", "to", "distance", "so far"}};
    Facts::Histogram lengths{"distance", "leg"};
    Value so_far = 0;
    for (std::size_t i = 0; i < tour.size(); ++i) {
        const int next = tour[(i + 1) % tour.size()];
        so_far += lengths.values.emplace_back(instance.distance(tour[i], next));
        picture.lines.emplace_back(tour[i], next);
        legs.rows.push_back(
            {{document.items[tour[i]], document.items[next],
              document.amount_text(lengths.values.back()), document.amount_text(so_far)}});
    }
    Facts facts{.tables = {std::move(legs)}, .histograms = {std::move(lengths)}};
    if (!picture.points.empty()) facts.pictures.push_back(std::move(picture));
    return facts;
}

}  // namespace

AnyDescription Tsp::describe() {
    const auto metric_name = [](const Tsp& tsp) {
        return metric_names.at(static_cast<std::size_t>(tsp.metric()));
    };
    return Description<Tsp>{}
        .words({"city", "", "position", Shown::order, "Length of the tour",
                "The aim is the shortest round trip that visits each city once."})
        .fields_for(from_fields, field("cities", &Tsp::city_count), field("metric", metric_name),
                    field("distances", &Tsp::distances).at_least(0).optional(),
                    field("points", &Tsp::points, &Point::x, &Point::y).optional())
        .reads({"tsplib", "table"}, read_tsp)
        .reads_solutions(read_tour)
        .writes({"tsplib"}, buffered(write_tsplib))
        .facts(tour_facts);
}

}  // namespace reductio
