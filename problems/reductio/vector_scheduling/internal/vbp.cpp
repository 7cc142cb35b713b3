#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/vector_scheduling/internal/vector_file.hpp"

namespace reductio::internal {
namespace {

constexpr std::string_view comment_marks = "#%";

/// The file's item types. `numbers` has the capacities and then each type's amounts.
struct Types {
    std::size_t dimensions = 0;
    Numbers numbers{"amount"};
    std::vector<std::size_t> demands;
    std::vector<long double> totals;
    std::size_t jobs = 0;
    std::size_t capacity_line = 0;
};

void next_line(Tokens& tokens, const std::string& what) {
    if (!tokens.next_line()) tokens.fail("the file ends before " + what);
}

Types read_types(const Input& input) {
    Tokens tokens{input, comment_marks};
    Types types;
    next_line(tokens, "the number of dimensions");
    types.dimensions = tokens.count("dimension", input.limits().items);
    if (types.dimensions == 0) tokens.fail("the dimension count must be positive");
    tokens.expect_end("the number of dimensions");
    next_line(tokens, "the capacities");
    types.capacity_line = tokens.line();
    for (std::size_t k = 0; k < types.dimensions; ++k) {
        types.numbers.push_back(tokens.amount("capacity"), tokens.line());
    }
    tokens.expect_end("the capacities of " + counted(types.dimensions, "dimension"));
    next_line(tokens, "the number of items");
    const std::size_t header = tokens.line();
    const std::size_t declared = tokens.count("item", input.limits().items);
    tokens.expect_end("the number of items");

    types.totals.resize(types.dimensions);
    while (tokens.next_line()) {
        const std::size_t first = types.numbers.size();
        for (std::size_t k = 0; k < types.dimensions; ++k) {
            types.numbers.push_back(tokens.amount("amount"), tokens.line());
        }
        const std::size_t demand = tokens.count("demand", input.limits().items);
        tokens.expect_end("the demand");
        types.demands.push_back(demand);
        const std::size_t jobs = types.jobs += demand;
        input.check_limit(tokens.line(), std::max(jobs, types.demands.size()), input.limits().items,
                          "job");
        input.check_limit(tokens.line(), std::max(jobs * types.dimensions, first),
                          input.limits().entries, "entry");
        for (std::size_t k = 0; k < types.dimensions; ++k) {
            types.totals[k] += types.numbers.magnitude(first + k) * demand;
        }
    }
    expect_declared(input, header, "item", declared, types.demands.size());
    return types;
}

/// The least common multiple, if it is at most `most`.
std::optional<Value> common_multiple(std::span<const Value> numbers, long double most) {
    Value multiple = 1;
    for (const Value number : numbers) {
        const Wide product = Wide{multiple / std::gcd(multiple, number)} * number;
        if (static_cast<long double>(product) > most) return std::nullopt;
        multiple = static_cast<Value>(product);
    }
    return multiple;
}

/// Turns the amounts into fractions of capacity, and returns their unit.
Unit to_fractions(Input& input, const Types& types, const Unit& unit, std::vector<Value>& numbers) {
    const std::size_t dimensions = types.dimensions;
    const auto capacities = std::span<const Value>{numbers}.first(dimensions);
    const auto smallest = static_cast<long double>(std::ranges::min(capacities));
    const long double scale = unit.scale * std::pow(10.0L, unit.exponent);
    if (smallest <= 2 * unit.error) {
        input.fail(types.capacity_line,
                   "capacities that differ must be positive, and within 15 digits of the loads");
    }
    long double fullest = 1;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        const std::size_t k = i % dimensions;
        const long double amount = i < dimensions ? types.totals[k] * scale : numbers[i];
        fullest = std::max(fullest, amount / capacities[k]);
    }
    const auto exact = common_multiple(capacities, 0x1p61L * (1 - 1e-9L) / fullest);
    Value one = exact.value_or(1);
    while (!exact && 10 * one * fullest <= 0x1p53L) one *= 10;
    for (std::size_t i = dimensions; i < numbers.size(); ++i) {
        const Value capacity = capacities[i % dimensions];
        numbers[i] = static_cast<Value>(((Wide{numbers[i]} * one) + (capacity / 2)) / capacity);
    }
    input.note(types.capacity_line, "the capacities differ, so loads are fractions of capacity");
    // Both a load and its capacity may be off by the error so far, and each job by half a unit.
    const long double carried = one * unit.error * (2 + fullest) / (smallest - unit.error);
    return {one, 0, static_cast<double>(carried + (exact ? 0 : 0.5L * types.jobs))};
}

std::size_t words_in_next_line(Tokens& tokens) {
    std::size_t words = 0;
    for (tokens.next_line(); is_number(tokens.next());) ++words;
    return words;
}

}  // namespace

Document<VectorScheduling> read_vbp(Input& input) {
    Types types = read_types(input);
    const std::size_t dimensions = types.dimensions;
    Unit unit = Numbers::scale_all(input, std::ranges::max(types.totals), {&types.numbers}, [&] {
        long double moved = 0;
        for (std::size_t i = 0; i < types.numbers.size(); ++i) {
            const std::size_t copies = i < dimensions ? 1 : types.demands[(i / dimensions) - 1];
            moved += types.numbers.deviation(i) * copies;
        }
        return moved;
    });
    std::vector<Value> numbers = types.numbers.take();
    const auto capacities = std::span{numbers}.first(dimensions);
    const bool fractions = std::ranges::min(capacities) != std::ranges::max(capacities);
    if (fractions) unit = to_fractions(input, types, unit, numbers);
    if (std::ranges::any_of(types.demands, [](std::size_t demand) { return demand != 1; })) {
        input.note(0,
                   "each item is as many jobs as its demand, and jobs are numbered in that order");
    }
    const int machines = machines_for(input, std::nullopt);
    std::vector<int> all(dimensions);
    std::iota(all.begin(), all.end(), 0);
    Rows supports;
    supports.reserve(types.jobs, types.jobs * dimensions);
    std::vector<Value> amounts;
    std::vector<std::size_t> starts;
    amounts.reserve(types.jobs * dimensions);
    for (std::size_t type = 0; type < types.demands.size(); ++type) {
        const auto vector = std::span{numbers}.subspan((type + 1) * dimensions, dimensions);
        for (std::size_t copy = 0; copy < types.demands[type]; ++copy) {
            supports.push_back(all);
            starts.push_back((type + 1) * dimensions);
            amounts.insert(amounts.end(), vector.begin(), vector.end());
        }
    }
    auto document = in_unit(
        unit, VectorScheduling{dimensions, std::move(supports), std::move(amounts), machines});
    if (!fractions)
        document.written_value =
            written_peak(std::move(types.numbers), dimensions, std::move(starts));
    return document;
}

bool fits_vbp(const Input& input) {
    Tokens tokens{input, comment_marks};
    tokens.next_line();
    const auto dimensions = parse_short_integer(tokens.rest());
    return dimensions && std::cmp_equal(words_in_next_line(tokens), *dimensions) &&
           words_in_next_line(tokens) == 1 &&
           std::cmp_equal(words_in_next_line(tokens), *dimensions + 1);
}

void write_vbp(Output& out, const VectorScheduling& instance) {
    // The format has no way to say that there are no dimensions.
    const std::size_t dimensions = std::max<std::size_t>(1, instance.dimension_count());
    if (dimensions * instance.job_count() > Limits{}.entries) {
        throw InvalidArgument{"vbp lists every zero, and " + counted(instance.job_count(), "job") +
                              " in " + counted(dimensions, "dimension") +
                              " are past the limit of " + counted(Limits{}.entries, "entry") +
                              "; write json"};
    }
    Value capacity = 1;
    for (const Value amount : instance.amounts()) capacity = std::max(capacity, amount);
    for (const Value total : instance.totals()) {
        capacity = std::max(capacity, ceil_div<Value>(total, instance.machines()));
    }
    out << dimensions << '\n';
    for (std::size_t k = 0; k < dimensions; ++k)
        out << capacity << (k + 1 < dimensions ? ' ' : '\n');
    out << instance.job_count() << '\n';
    for (std::size_t job = 0; job < instance.job_count(); ++job) {
        const auto support = instance.supports()[job];
        std::size_t next = 0;
        for (std::size_t k = 0; k < dimensions; ++k) {
            const bool positive = next < support.size() && std::cmp_equal(support[next], k);
            out << (positive ? instance.amounts(job)[next++] : 0) << ' ';
        }
        out << "1\n";
    }
}

}  // namespace reductio::internal
