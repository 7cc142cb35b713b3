#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "reductio/numbers/numbers.hpp"
#include "reductio/reductions/sat/gadgets.hpp"

namespace reductio {

/// SAT as subset sum (Cormen and others, "Introduction to algorithms").
///
/// Numbers have a digit for each variable and clause, in radices that leave no carry. A literal has
/// a 1 at its variable and at its clauses. The target has a 1 at each variable, and at a clause of
/// k literals a k, which k - 1 spare ones help to reach. All digits must fit in 61 bits, as five
/// variables and twenty clauses of three do.
///
/// Law: equisatisfiable.
struct SatToSubsetSum : gadgets::FromSat<SubsetSum, "sat-to-subset-sum"> {
    Refusal refusal(const Shape& source) const {
        if (std::log2(3.0) * source.items + source.groups <= 61) return std::nullopt;
        return "a digit for each variable and clause takes more than 61 bits";
    }

    Estimate estimate(const Shape& source) const {
        const double numbers = 2 * source.items + source.entries;
        return {.target = {numbers, 2, 1, numbers, numbers}};
    }

    Reduced<Source, Target> apply(const Sat& source) const {
        const int n = variables_of(source);
        std::vector<Value> numbers;
        Value target = 0;
        Value digit = 1;
        for (int v = 0; v < n; ++v) {
            numbers.insert(numbers.end(), 2, digit);
            target += digit;
            digit = checked_multiply(digit, 3);
        }
        for (const auto clause : source.formula().clauses()) {
            const Value wanted = std::max<Value>(std::ssize(clause), 1);
            const Value next = checked_multiply(digit, 2 * wanted);
            for (const int literal : clause) numbers[item_of(literal)] += digit;
            numbers.insert(numbers.end(), wanted - 1, digit);
            target += wanted * digit;
            digit = next;
        }
        const auto embed = [formula = source.formula(), n](const Assignment& truth) {
            Assignment taken = take_values(truth, 2 * n);
            for (const auto clause : formula.clauses()) {
                const auto missing =
                    std::ranges::count_if(clause, [&](int l) { return !holds(l, truth); });
                for (int spare = 1; spare < std::ssize(clause); ++spare)
                    taken.push_back(spare <= missing ? 1 : 0);
            }
            return taken;
        };
        return {SubsetSum{std::move(numbers), target}, Equisatisfiable{}, values_taken(n), embed};
    }
};

}  // namespace reductio
