#pragma once

#include <cstdlib>
#include <reductio/io/description.hpp>
#include <reductio/reductio.hpp>

/// Put each number on side 0 or 1 so that the two sums differ the least.
struct NumberPartitioning {
    using Solution = reductio::Assignment;
    static constexpr std::string_view name = "number-partitioning";
    static constexpr reductio::Sense sense = reductio::Sense::minimize;

    std::vector<reductio::Value> numbers;

    [[nodiscard]] reductio::Value load(const Solution& sides, int side) const {
        reductio::check_assignment(sides, numbers.size(), 2);
        reductio::Value sum = 0;
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            if (sides[i] == side) sum = reductio::checked_add(sum, numbers[i]);
        }
        return sum;
    }
    [[nodiscard]] reductio::Value evaluate(const Solution& sides) const {
        return std::abs(load(sides, 0) - load(sides, 1));
    }
    [[nodiscard]] auto solutions() const { return reductio::assignments(numbers.size(), 2); }

    static NumberPartitioning generate(reductio::Generator& generator) {
        return {generator.numbers(generator.scaled(7), 0, 1'000'000'000)};
    }

    static reductio::AnyDescription describe() {
        using namespace reductio;
        const auto read = [](Reader& file) {
            Numbering parcels;
            Decimals weights{file, "weight"};
            for (TextRows rows = file.rows(); rows.next();) {
                if (rows.size() != 2) rows.fail("a row is a parcel and its weight");
                parcels.add(rows, 0);
                weights.add(rows, 1);
            }
            return weights.document(NumberPartitioning{weights.rounded()}, parcels.names());
        };
        const auto show = [](const Document<NumberPartitioning>& file, const Solution& sides) {
            Facts::Table table{.title = "The two vans", .headings = {"van", "weight"}};
            for (const int side : {0, 1}) {
                const Value load = file.instance.load(sides, side);
                table.rows.push_back({{std::to_string(side + 1), file.amount_text(load)}});
            }
            return Facts{.tables = {table}};
        };
        return Description<NumberPartitioning>{}
            .words({.item = "parcel", .choice = "van", .value = "Difference"})
            .fields(field("numbers", &NumberPartitioning::numbers).at_least(0))
            .reads({"parcels"}, read)
            .facts(show);
    }
};
