#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>

#include "reductio/kernels/graph_files/graph_file.hpp"
#include "reductio/tsp/internal/tsp_files.hpp"

namespace reductio::internal {
namespace {

/// Cities may be called X and Y too. The rows then have the names of the columns.
bool is_matrix(const Columns& columns) {
    Records rows = columns.start.ahead();
    return columns.header.size() > 2 && rows.next() && rows[0] == columns.header[1] &&
           rows.next() && rows[0] == columns.header[2];
}

void add_city(NameIndex& cities, const Records& row, std::string_view name) {
    const std::size_t count = cities.size();
    if (name.empty()) row.fail("the name of a city is missing");
    if (std::cmp_not_equal(cities.insert(name), count))
        row.fail("city " + quote(name) + " appears twice");
}

/// The points are magnified by a power of ten, so that whole distances keep about eight digits.
Document<Tsp> read_points(Table table) {
    const Input& input = table.input();
    const Columns& columns = table.columns();
    const auto named = columns["city"];
    using Place = std::array<long double, 2>;
    long double largest = 0;
    const auto coordinate = [&](std::string_view axis) {
        const Decimal::Digits number = table.number(*columns[axis], "coordinate").all_digits();
        const long double real = number.digits / std::pow(10.0L, number.places);
        largest = std::max(largest, std::abs(real));
        if (largest > 1e13) table.row().fail("a coordinate is not within 10^13 of 0");
        return real;
    };
    NameIndex cities;
    std::vector<Place> places;
    long double extent = 0;
    std::optional<long double> level;
    while (table.next({named})) {
        if (named) add_city(cities, table.row(), table.name(*named, "city"));
        const Place place = places.emplace_back(Place{coordinate("x"), coordinate("y")});
        extent = std::max(
            {extent, std::abs(place[0] - places[0][0]), std::abs(place[1] - places[0][1])});
        input.check_limit(table.row().line(), places.size(), input.limits().items, "city");
        if (!columns["z"] || std::exchange(level, coordinate("z")).value_or(*level) == *level)
            continue;
        table.row().fail("the cities differ in " + columns.called(*columns["z"]) +
                         ", and points have no third coordinate; give the distances as a matrix, "
                         "or --z-column none");
    }
    if (places.empty()) input.fail(0, "there is no city in the file");
    // So that the last digits of the coordinates stay far below the unit.
    int zoom = 0;
    for (; extent > 0 && extent < 1e7 && largest < 1e12 && zoom < finest_places / 2; ++zoom) {
        extent *= 10;
        largest *= 10;
    }
    const long double factor = std::pow(10.0L, zoom);
    std::vector<Tsp::Point> points;
    points.reserve(places.size());
    for (const auto [x, y] : places)
        points.push_back({static_cast<double>(x * factor), static_cast<double>(y * factor)});
    // Each leg is rounded by a half, and the doubles behind it are off by less than a fiftieth.
    const double error = extent > 0 ? 0.52 * static_cast<double>(points.size()) : 0;
    const int in_scale = std::min(zoom, max_places);
    auto document = in_unit({power_of_ten(in_scale), zoom - in_scale, error},
                            Tsp{std::move(points)}, cities.names());
    // Roots have no last digit, so fifteen must do.
    document.written_value = [all = std::make_shared<std::vector<Place>>(std::move(places))](
                                 const AnySolution& solution) {
        const auto& tour = solution.as<Tsp::Solution>();
        long double length = 0;
        for (std::size_t i = 0; i < tour.size(); ++i) {
            const Place& from = (*all)[tour[i]];
            const Place& to = (*all)[tour[(i + 1) % tour.size()]];
            length += std::hypot(from[0] - to[0], from[1] - to[1]);
        }
        const int decimals = length > 0 ? 14 - static_cast<int>(std::floor(std::log10(length))) : 0;
        return Exact{{std::llround(length * std::pow(10.0L, decimals)), decimals}}.text();
    };
    return document;
}

Document<Tsp> read_pairs(Input& input, Table table) {
    const Columns& columns = table.columns();
    NameIndex cities;
    DistanceList distances{input};
    while (table.next({columns["source"], columns["target"]})) {
        const int a = cities.insert(table.name(*columns["source"], "city"));
        const int b = cities.insert(table.name(*columns["target"], "city"));
        if (a != b)
            distances.set(a, b, table.amount(*columns["distance"], "distance"), table.row().line());
    }
    expect_distinct(input, cities, "city");
    return distances.finish(cities.size(), cities.names());
}

/// A triangle of bare numbers whose rows grow or shrink by one, or nothing. Its diagonal is there
/// if it is all zeros.
std::optional<Document<Tsp>> read_triangle(Input& input) {
    const Records start{input, separators(input).front()};
    std::vector<std::size_t> sizes;
    std::array<bool, 2> zero_ends{true, true};
    for (Records rows = start.ahead(); rows.next(); sizes.push_back(rows.size())) {
        if (!std::ranges::all_of(rows.cells(), is_number)) return std::nullopt;
        for (const bool last : {false, true})
            zero_ends[last] =
                zero_ends[last] &&
                parse_decimal(rows[last ? rows.size() - 1 : 0], '.').value_or(Decimal{1}).is_zero();
    }
    const bool lower = !sizes.empty() && sizes[0] == 1;
    for (std::size_t a = 0; a < sizes.size(); ++a) {
        if (sizes[a] != (lower ? a + 1 : sizes.size() - a)) return std::nullopt;
    }
    const std::size_t shift = zero_ends[lower] ? 0 : 1;
    DistanceList distances{input};
    Table table{Columns{start}};
    for (std::size_t a = 0; table.next_row(); ++a) {
        for (std::size_t k = 0; k < sizes[a]; ++k) {
            const auto [from, to] = lower ? std::pair{a + shift, k} : std::pair{a, a + shift + k};
            if (from != to)
                distances.set(from, to, table.amount(k, "distance"), table.row().line());
        }
    }
    return distances.finish(sizes.size() + shift, {});
}

/// The form that a graph may have too, with titles, totals and remarks around it.
Document<Tsp> read_headed_matrix(Input& input) {
    DistanceList distances{input};
    const NameIndex cities =
        walk_matrix(input, [&](Table& table, int a, int b, std::size_t column) {
            if (a != b) distances.set(a, b, table.amount(column, "distance"), table.row().line());
        });
    return distances.finish(cities.size(), cities.names());
}

/// The row of city `a` of `n`, after its first `skipped` cells.
void read_distances(Table& table, std::size_t a, std::size_t n, std::size_t skipped,
                    DistanceList& distances) {
    const Records& row = table.row();
    // A row that stops at the diagonal has a distance there only if it was shifted.
    if (row.size() == a + skipped + 1 && a + 1 < n && is_number(row[a + skipped]) &&
        !table.amount(a + skipped, "distance").is_zero())
        row.fail(
            "this triangle has a distance on its diagonal; give it a row for every city, with "
            "0 to itself");
    for (std::size_t b = 0; b + skipped < row.size(); ++b) {
        if (a != b && !row[b + skipped].empty())
            distances.set(a, b, table.amount(b + skipped, "distance"), row.line());
    }
}

/// Names may head the columns, the rows or both. The diagonal is not read, and an empty cell takes
/// the distance of the other direction.
Document<Tsp> read_matrix(Input& input) {
    const std::string forms =
        "; the table must be a square matrix, or have a header with the columns 'x' and 'y', or "
        "'from', 'to' and 'distance'";
    Table table{Columns{Records{input, separators(input).front()}}};
    const Records& row = table.row();
    Records first = row.ahead();
    if (!first.next()) input.fail(0, "there is no city in the file");
    std::size_t n = 1;
    for (Records rest = first.ahead(); rest.next();) ++n;
    const bool alike = is_number(first[0]) == is_number(first[first.size() - 1]);
    const bool headed = input.header().value_or((first.size() + 1 == n && alike) ||
                                                (first.size() == n && !is_number(first[0])));
    NameIndex cities;
    bool labelled = !is_number(first[0]) && !first[0].empty();
    if (headed) {
        table.next_row();
        if (row.size() != n && row.size() != n - 1)
            row.fail("the header must name the " + counted(n - 1, "city") + " of the rows below");
        --n;
        for (std::size_t k = row.size() - n; k < row.size(); ++k) add_city(cities, row, row[k]);
        labelled =
            row.size() > n ||
            (first.next() && (first.size() > n || (first[0] == cities[0] && !is_number(first[0]))));
    }
    const std::size_t skipped = labelled ? 1 : 0;
    // Points without a header have two numbers in each row, and a matrix has a longer row or a
    // shorter.
    if (!headed && std::ranges::all_of(sample_rows(row), [&](const SampleRow& one) {
            return one.cells.size() == first.size() && one.cells.size() != n + skipped;
        }))
        first.fail("these rows are no matrix" + forms +
                   "; without one, give --no-header --x-column NUMBER --y-column NUMBER");
    DistanceList distances{input};
    for (std::size_t a = 0; a < n && table.next_row(); ++a) {
        if (row.size() > n + skipped) {
            row.fail("the row has more distances than there are rows" + forms);
        }
        if (labelled && !headed) add_city(cities, row, row[0]);
        if (labelled && likeness(row[0]) != likeness(cities[a]))
            row.fail("this row is named " + quote(row[0]) + ", but its column " + quote(cities[a]) +
                     forms);
        read_distances(table, a, n, skipped, distances);
    }

    return distances.finish(n, cities.names());
}

}  // namespace

void DistanceList::set(std::size_t a, std::size_t b, const Decimal& distance, std::size_t line) {
    if (a < b) std::swap(a, b);
    const std::size_t place = (a * (a - 1) / 2) + b;
    // Each distance takes two bytes or more, so a small file cannot ask for a large triangle.
    if (place > 1000 + input_.text().size())
        input_.fail(line,
                    "the file is too short to have a distance for each pair of so many cities");
    input_.check_limit(line, place, input_.limits().entries, "distance");
    if (place >= slots_.size()) slots_.resize(place + 1);
    if (slots_[place] == 0) {
        distances_.push_back(distance, line);
        slots_[place] = distances_.size();
        return;
    }
    Numbers again{"distance"};
    again.push_back(distance, line);
    if (again.magnitude(0) != distances_.magnitude(slots_[place] - 1)) {
        input_.fail(line,
                    "cities " + std::to_string(b + 1) + " and " + std::to_string(a + 1) +
                        " have a second, different distance; both directions must be the same");
    }
}

Document<Tsp> DistanceList::finish(std::size_t cities, Names names,
                                   std::vector<Tsp::Point> points) {
    long double longest = 0;
    for (std::size_t a = 0, place = 0; a < cities; ++a) {
        for (std::size_t b = 0; b < a; ++b, ++place) {
            if (place >= slots_.size() || slots_[place] == 0) {
                input_.fail(0, "there is no distance between " + quote(names[b]) + " and " +
                                   quote(names[a]));
            }
            longest = std::max(longest, distances_.magnitude(slots_[place] - 1));
        }
    }
    const Unit unit = Numbers::scale_all(input_, longest * cities, {&distances_}, [&] {
        long double most = 0;
        for (std::size_t i = 0; i < distances_.size(); ++i)
            most = std::max(most, distances_.deviation(i));
        return most * cities;
    });
    const std::vector<Value> read = distances_.take();
    std::vector<Value> triangle;
    triangle.reserve(slots_.size());
    for (const unsigned slot : slots_) triangle.push_back(read[slot - 1]);
    const auto legs = [slots = distances_.were_rounded() ? slots_ : std::vector<unsigned>{}](
                          const Tsp& /*instance*/, const Tsp::Solution& tour) {
        std::vector<int> counts(slots.size());
        for (std::size_t i = 0; tour.size() > 1 && i < tour.size(); ++i) {
            const auto [b, a] = std::minmax(tour[i], tour[(i + 1) % tour.size()]);
            ++counts[slots[(std::size_t{1} * a * (a - 1) / 2) + b] - 1];
        }
        return counts;
    };
    return adding_up(std::move(distances_), unit, legs,
                     Tsp{cities, std::move(triangle), std::move(points)}, std::move(names));
}

Document<Tsp> read_city_table(Input& input) {
    const std::vector<Role> points{{"x"},
                                   {"y"},
                                   {"z", Role::Need::optional, "altitude, elevation"},
                                   {"city", Role::Need::label}};
    if (!input.peek("x-column").empty()) return read_points(Table{expect_columns(input, points)});
    if (auto found = find_columns(input, points); found && !is_matrix(*found))
        return read_points(Table{std::move(*found)});
    const std::vector<Role> pairs{{"source"}, {"target"}, {"distance"}};
    if (input.names_columns() || find_columns(input, {{"source"}, {"target"}}))
        return read_pairs(input, Table{expect_columns(input, pairs)});
    if (auto triangle = read_triangle(input)) return std::move(*triangle);
    return has_headed_matrix(input) ? read_headed_matrix(input) : read_matrix(input);
}

}  // namespace reductio::internal
