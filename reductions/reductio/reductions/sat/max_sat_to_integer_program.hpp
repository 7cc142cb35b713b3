#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/model.hpp"
#include "reductio/sat/max_sat.hpp"

namespace reductio {

/// MaxSAT as an integer program of linear size.
///
/// Each variable is a binary, and each clause a row that asks for a true literal. A soft clause of
/// two literals or more may instead pay its weight, through a binary of its own. A shorter one is
/// part of the objective.
///
/// Law: affine, with a constant for the shorter clauses. A solution may pay for a clause that
/// holds, so it lifts to one that is no worse.
struct MaxSatToIntegerProgram : Between<MaxSat, IntegerProgram, "max-sat-to-integer-program"> {
    Estimate estimate(const Shape& source) const {
        return {.target = {source.items + source.groups, 2, source.groups,
                           source.entries + source.groups, source.widest + 1}};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        Model model;
        const auto truth = model.binaries("truth", source.variable_count());
        const auto true_count = [&](std::span<const int> clause) {
            Model::Linear count;
            for (const int literal : clause) {
                const Model::Variable variable = truth[variable_of(literal)];
                count += literal > 0 ? Model::Linear{variable} : 1 - variable;
            }
            return count;
        };
        for (const auto clause : source.hard()) model.require(true_count(clause) >= 1);
        std::vector<std::size_t> payable;
        for (std::size_t index = 0; index < source.soft().size(); ++index) {
            if (source.soft()[index].size() > 1) payable.push_back(index);
        }
        const auto paid = model.binaries("paid", payable.size());
        Model::Linear cost;
        for (std::size_t index = 0, next = 0; index < source.soft().size(); ++index) {
            const auto clause = source.soft()[index];
            const Model::Linear fails =
                clause.size() > 1 ? Model::Linear{paid[next++]} : 1 - true_count(clause);
            if (clause.size() > 1) model.require(true_count(clause) + fails >= 1);
            cost += source.weights()[index] * fails;
        }
        model.minimize(std::move(cost));

        const auto embed = [source, payable = std::move(payable)](const Assignment& given) {
            Model::Values values(given.begin(), given.end());
            const auto is_true = [&](int literal) { return holds(literal, given); };
            for (const std::size_t index : payable) {
                values.push_back(std::ranges::any_of(source.soft()[index], is_true) ? 0 : 1);
            }
            return values;
        };
        return {model.program(), model.law(Fit::no_worse),
                [truth](const Model::Values& values) { return truth.read(values); }, embed};
    }
};

}  // namespace reductio
