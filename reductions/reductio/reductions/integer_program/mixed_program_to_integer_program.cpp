#include "reductio/reductions/integer_program/mixed_program_to_integer_program.hpp"

#include <algorithm>
#include <memory>

#include "reductio/integer_program/internal/decimals.hpp"
#include "reductio/integer_program/internal/standing.hpp"
#include "reductio/integer_program/internal/whole_form.hpp"
#include "reductio/integer_program/internal/whole_search.hpp"

namespace reductio {

Refusal MixedProgramToIntegerProgram::refusal(const Source& source) const {
    const MixedProgram whole = internal::mixed::with_implied_wholes(source);
    if (std::ranges::all_of(whole.variables(), &Source::Variable::whole)) return std::nullopt;
    return "a continuous variable is not known to be whole at an optimum";
}

Reduced<MixedProgram, IntegerProgram> MixedProgramToIntegerProgram::apply(
    const Source& source, const Control& control) const {
    const MixedProgram whole = internal::mixed::with_implied_wholes(source);
    const auto ranges = internal::mixed::whole_ranges(whole, control);
    if (!ranges) throw NotApplicable{std::string{name}, "a variable has no bound"};
    const auto form = std::make_shared<const internal::mixed::WholeForm>(whole, *ranges);
    // A `double` holds fifteen digits.
    const internal::integer::Standing span{form->program};
    const auto [constant, above] =
        internal::shifted(internal::shortest_decimal(source.constant()), form->cost_places);
    if (!form->exact_rows || !form->exact_cost ||
        std::max(-span.bound, span.cost) + internal::magnitude(constant) >=
            Value{1'000'000'000'000'000})
        throw NotApplicable{std::string{name}, "its numbers are too long to keep exactly"};

    Law<Source, Target> law = Monotone{[form](Value cost) { return form->cost_of(cost); }};
    law.bound = [form](Value bound) { return form->bound_of(bound); };
    if (constant == above)
        law.line = {static_cast<Value>(constant), 1, reading::power_of_ten(form->cost_places)};
    return {form->program, law, [](const Target::Solution& values) {
                return Source::Solution{{values.begin(), values.end()}};
            }};
}

}  // namespace reductio
