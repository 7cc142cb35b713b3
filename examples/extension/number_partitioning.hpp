#pragma once

#include <cstdlib>
#include <reductio/reductio.hpp>
#include <string>
#include <string_view>
#include <vector>

/// Put each number on side 0 or 1 so that the two sums differ the least.
struct NumberPartitioning {
    using Solution = reductio::Assignment;
    static constexpr std::string_view name = "number-partitioning";
    static constexpr reductio::Sense sense = reductio::Sense::minimize;

    std::vector<reductio::Value> numbers;

    [[nodiscard]] reductio::Value evaluate(const Solution& sides) const {
        reductio::check_assignment(sides, numbers.size(), 2);
        reductio::Value difference = 0;
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            difference = reductio::checked_add(difference, sides[i] ? numbers[i] : -numbers[i]);
        }
        return std::abs(difference);
    }

    [[nodiscard]] auto solutions() const { return reductio::assignments(numbers.size(), 2); }

    [[nodiscard]] std::string to_cpp() const {
        return reductio::cpp_text("NumberPartitioning", numbers);
    }

    static NumberPartitioning generate(reductio::Generator& generator) {
        return {generator.numbers(7, 0, reductio::max_total / 7)};
    }
};
