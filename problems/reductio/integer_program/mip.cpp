#include "reductio/integer_program/mip.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string>
#include <utility>

#include "reductio/integer_program/internal/effort.hpp"
#include "reductio/integer_program/internal/glpk.hpp"
#include "reductio/integer_program/internal/learning_search.hpp"
#include "reductio/integer_program/internal/random_program.hpp"
#include "reductio/internal/words.hpp"

namespace reductio {
namespace {

using internal::MipModel;
using internal::MipResult;
using Relation = IntegerProgram::Relation;

/// Beyond this, single steps of GLPK take too long to honour a stop.
constexpr double most_entries = 2e6;

Refusal range_refusal(const IntegerProgram& program,
                      const std::vector<IntegerProgram::Term>& terms) {
    const auto beyond = [](const std::string& what, Value limit) {
        return what + " beyond " + std::to_string(limit) +
               ", where floating point proves nothing; integer-search takes any size";
    };
    Value sum = 0;
    for (const auto [index, coefficient] : terms) {
        if (std::abs(coefficient) > Mip::max_coefficient) {
            return beyond("a coefficient is", Mip::max_coefficient);
        }
        const auto& variable = program.variables()[index];
        sum += std::abs(coefficient) * std::max({-variable.lower, variable.upper, Value{1}});
    }
    return sum > Mip::max_sum ? Refusal{beyond("a sum can go", Mip::max_sum)} : std::nullopt;
}

MipModel model_of(const IntegerProgram& program) {
    const auto real = [](Value value) { return static_cast<double>(value); };
    MipModel model;
    for (const auto& [lower, upper, cost] : program.variables()) {
        model.columns.push_back({real(lower), real(upper), real(cost)});
    }
    for (const auto& [terms, relation, limit] : program.constraints()) {
        // No sum gets past this, so a limit beyond it means the same.
        const double side = real(std::clamp(limit, -Mip::max_sum - 1, Mip::max_sum + 1));
        auto& row = model.rows.emplace_back();
        row.lower = relation == Relation::at_most ? -HUGE_VAL : side;
        row.upper = relation == Relation::at_least ? HUGE_VAL : side;
        for (const auto [variable, coefficient] : terms) {
            row.terms.emplace_back(variable, real(coefficient));
        }
    }
    return model;
}

}  // namespace

Refusal Mip::refusal(const Shape& shape) const {
    if (!REDUCTIO_WITH_GLPK) return "the library was built without GLPK; integer-search needs none";
    if (shape.entries + shape.items + shape.groups <= most_entries) return std::nullopt;
    return "the program has " + internal::count_text(shape.entries) + " terms, " +
           internal::count_text(shape.items) + " variables and " +
           internal::count_text(shape.groups) + " constraints, and " +
           internal::count_text(most_entries) + " in all is the most it takes";
}

Refusal Mip::refusal(const Problem& program) const {
    if (auto why = refusal(program.shape())) return why;
    std::vector<IntegerProgram::Term> costs;
    for (int index = 0; const auto& variable : program.variables()) {
        if (auto why = range_refusal(program, {{index, 1}})) return why;
        costs.push_back({index++, variable.cost});
    }
    for (const auto& constraint : program.constraints()) {
        if (auto why = range_refusal(program, constraint.terms)) return why;
    }
    return range_refusal(program, costs);
}

Forecast Mip::forecast(const Shape& shape) const {
    return {.seconds = 3e-4 + internal::proof_seconds(shape), .exact = true};
}

Outcome<IntegerProgram> Mip::run(const Problem& program, const Context<Problem>& context) const {
    if (const auto why = refusal(program)) throw NotApplicable{std::string{name}, *why};
    Outcome<IntegerProgram> outcome{.solution = context.start};
    const auto best = [&] {
        return outcome.solution ? program.evaluate(*outcome.solution) : max_total;
    };

    internal::MipObserver observer;
    observer.stopped = [&] { return context.stopped(); };
    observer.found = [&](const std::vector<double>& reals) {
        std::vector<Value> values;
        for (const auto& [lower, upper, cost] : program.variables()) {
            values.push_back(std::llround(reals[values.size()]));
            if (values.back() < lower || values.back() > upper) return false;
        }
        if (!program.feasible(values)) return false;
        if (program.evaluate(values) < best()) {
            outcome.solution = std::move(values);
            context.found(best());
        }
        return true;
    };
    observer.proved = [&](double relaxed) {
        constexpr double margin = 0.25;
        if (!(std::abs(relaxed) <= 2 * max_sum)) return;
        const Value bound = std::min(static_cast<Value>(std::ceil(relaxed - margin)), best());
        if (outcome.bound && bound <= *outcome.bound) return;
        outcome.bound = bound;
        context.proved(bound);
    };

    const Shape shape = program.shape();
    const double work = internal::allowed_work(program, context.effort);
    MipResult result = MipResult::failed;
    if (shape.entries > 0) {
        MipModel model = model_of(program);
        if (context.start) model.start.assign(context.start->begin(), context.start->end());
        const double per_iteration = 1000 + shape.entries + 5 * (shape.items + shape.groups);
        result = internal::run_glpk(model, observer, work / per_iteration, context.seconds_left());
    }
    if (result == MipResult::failed) {
        Context<Problem> rest = context;
        rest.start = std::move(outcome.solution);
        return internal::learning_search(program, rest, work);
    }
    outcome.complete = result == MipResult::complete;
    return outcome;
}

IntegerProgram Mip::generate(Generator& generator) {
    return internal::random_program(generator, max_coefficient);
}

}  // namespace reductio
