#pragma once

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "reductio/integer_program/model.hpp"
#include "reductio/numbers/numbers.hpp"
#include "reductio/reductions/numbers/gadgets.hpp"

namespace reductio {

/// A binary for each job that is on time. Such jobs may as well run first, by deadline (Lawler and
/// Moore, 1969), so those due by each deadline must fit before it. Now and then an integer
/// stands for their time so far, which keeps the program linear in size.
///
/// Law: penalty = all penalties + cost; a lifted order may pay less.
struct JobSequencingToIntegerProgram
    : Between<JobSequencing, IntegerProgram, "job-sequencing-to-integer-program"> {
    /// The terms after which a sum is carried on by a variable.
    static constexpr double longest = 32;

    Estimate estimate(const Shape& source) const {
        const double jobs = source.items;
        const double carries = std::floor(jobs / longest);
        return {.target = {jobs + carries, carries > 0 ? 2.0 * max_total : 2, jobs + carries,
                           jobs * (std::min(jobs, longest) + 2), jobs + 2}};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        std::vector<int> order = gadgets::in_turn(source.times().size());
        const auto deadline = [&](int job) { return source.deadlines()[job]; };
        std::ranges::stable_sort(order, {}, deadline);
        Model model;
        const auto timely = model.binaries("on time", order.size());
        Model::Linear due;
        Value most = 0;
        std::vector<Model::Linear> carried;
        for (std::size_t i = 0; i < order.size(); ++i) {
            const int job = order[i];
            due += source.times()[job] * timely[job];
            most += source.times()[job];
            const bool last_due = i + 1 == order.size() || deadline(order[i + 1]) > deadline(job);
            if (!last_due || most <= deadline(job)) continue;
            if (i + 1 == order.size() || static_cast<double>(due.terms.size()) <= longest) {
                model.require(due <= deadline(job));
                continue;
            }
            const Model::Variable used = model.integer("used", 0, deadline(job));
            model.require(due <= used);
            carried.push_back(std::exchange(due, used));
        }
        model.minimize(gadgets::total_of(source.penalties()) - timely.dot(source.penalties()));
        // The program's cost is negative, so a ratio on it says nothing of the penalty.
        Law<JobSequencing, IntegerProgram> law = model.law(Fit::no_worse);
        law.ratio = {};
        return {model.program(), law,
                [order](Model::Values values) {
                    values.resize(order.size());
                    return gadgets::flagged_first(order, values);
                },
                [source, carried](const std::vector<int>& given) {
                    auto values = gadgets::as_values(gadgets::the_others(source.late(given)));
                    for (const Model::Linear& sum : carried) values.push_back(sum.read(values));
                    return values;
                }};
    }
};

}  // namespace reductio
