#pragma once

#include <algorithm>
#include <vector>

#include "reductio/integer_program/model.hpp"
#include "reductio/numbers/numbers.hpp"
#include "reductio/reductions/numbers/gadgets.hpp"

namespace reductio {

/// A binary for each job that is on time. Such jobs may as well run first, by deadline (Lawler and
/// Moore, 1969), so those due by each deadline must fit before it. Quadratic.
///
/// Law: penalty = all penalties + cost; a lifted order may pay less.
struct JobSequencingToIntegerProgram
    : Between<JobSequencing, IntegerProgram, "job-sequencing-to-integer-program"> {
    Estimate estimate(const Shape& source) const {
        const double jobs = source.items;
        return {.target = {jobs, 2, jobs, jobs * (jobs + 1) / 2, jobs}};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        std::vector<int> order = gadgets::in_turn(source.times().size());
        const auto deadline = [&](int job) { return source.deadlines()[job]; };
        std::ranges::stable_sort(order, {}, deadline);
        Model model;
        const auto timely = model.binaries("on time", order.size());
        Model::Linear due;
        Value most = 0;
        for (std::size_t i = 0; i < order.size(); ++i) {
            const int job = order[i];
            due += source.times()[job] * timely[job];
            most += source.times()[job];
            const bool last_due = i + 1 == order.size() || deadline(order[i + 1]) > deadline(job);
            if (last_due && most > deadline(job)) model.require(due <= deadline(job));
        }
        model.minimize(gadgets::total_of(source.penalties()) - timely.dot(source.penalties()));
        // The program's cost is negative, so a ratio on it says nothing of the penalty.
        Law<JobSequencing, IntegerProgram> law = model.law(Fit::no_worse);
        law.ratio = {};
        return {
            model.program(), law,
            [order](const Model::Values& values) { return gadgets::flagged_first(order, values); },
            [source](const std::vector<int>& given) {
                return gadgets::as_values(gadgets::the_others(source.late(given)));
            }};
    }
};

}  // namespace reductio
