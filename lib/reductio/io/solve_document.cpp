#include <algorithm>
#include <utility>

#include "reductio/any/internal/steps.hpp"
#include "reductio/core/claim.hpp"
#include "reductio/files.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/run/solve.hpp"

namespace reductio {
namespace {

/// Where the last digits of the constraints leave a doubt, the bound is that of the loose reading,
/// and the solution must fit the strict one. It nearly always does at the first try.
Answer<AnyInstance> solve_both_readings(const AnyDocument& document, const AnySolver& solver,
                                        Options<AnyInstance> options) {
    if (!document.leeway) return solve(document.instance, solver, options);
    const auto start = Clock::now();
    Answer<AnyInstance> loose = solve(document.leeway->loose, solver, options);
    if (!loose.solution || document.instance.feasible(*loose.solution)) return loose;

    // Past the limit there is still the little work that a first solution takes.
    if (options.time_limit)
        options.time_limit.emplace(
            std::max(options.time_limit->count() - internal::seconds_since(start), 0.0));
    options.progress = {};
    Answer<AnyInstance> strict = solve(document.instance, solver, options);
    const Sense sense = document.instance.type().sense();
    const bool worse = !strict.value || internal::better(sense, *loose.value, *strict.value);
    if (worse && (document.leeway->as_written || !strict.value) &&
        strict.status != Status::unknown) {
        throw InputError{
            document.leeway->file, 0,
            "the answer turns on the last digits of long numbers, which may have been "
            "rounded; multiply such a constraint so that its numbers are whole, or "
            "write them with fewer digits" +
                std::string{document.leeway->as_written
                                ? "; `reductio solve mixed-program` allows each a margin"
                                : ""}};
    }
    strict.bound = loose.bound;
    strict.claimed_bound = loose.claimed_bound;
    strict.guarantee.reset();
    strict.certificate.reset();
    strict.trace.bound = loose.trace.bound;
    if (strict.value)
        strict.status = strict.value == strict.bound ? Status::optimal : Status::feasible;
    return strict;
}

void tidy_answer(const AnyDocument& document, Answer<AnyInstance>& answer) {
    const AnyInstance& instance = document.instance;
    const internal::Codec* codec = internal::find_codec(instance.type());
    if (!answer.solution || codec == nullptr || !codec->tidy) return;
    AnySolution tidied = codec->tidy(document, *answer.solution);
    if (!instance.feasible(tidied)) return;
    const AnyValue value = instance.evaluate(tidied);
    const Sense sense = instance.type().sense();
    if (internal::better(sense, *answer.value, value)) return;
    if (answer.bound && internal::better(sense, value, *answer.bound)) {
        throw Unsound{"a solver", Claim::bound, "the tidied solution beats its bound"};
    }
    answer.solution = std::move(tidied);
    answer.value = value;
    if (answer.claimed_bound && internal::better(sense, value, *answer.claimed_bound))
        answer.claimed_bound.reset();
    if (answer.value == answer.bound) answer.status = Status::optimal;
}

/// What is left of the answer's ratio in the file's terms. Rounding widens it, and a constant or a
/// change of sign leaves only a promise to be exact.
std::optional<Guarantee> guarantee_in(const AnyDocument& document,
                                      const Answer<AnyInstance>& answer) {
    std::optional<Guarantee> guarantee = answer.guarantee;
    const bool shifted = document.constant != 0 || document.sign < 0;
    const long double error = document.rounding_error;
    if (!guarantee || (error == 0 && (!shifted || guarantee->ratio == 1))) return guarantee;
    // The value and the optimum each move by the error, and the optimum is at least `lower` less
    // that.
    const auto& lower = document.minimizes() ? answer.bound : answer.value;
    if (shifted || !lower || lower->real() <= 2 * error) return std::nullopt;
    const long double slack = (guarantee->ratio + 1) * error / (lower->real() - error);
    const double away = document.minimizes() ? 1 : -1;
    guarantee->ratio =
        static_cast<double>(guarantee->ratio + (away * (slack + 1e-15L * guarantee->ratio)));
    return guarantee->ratio > 0 ? guarantee : std::nullopt;
}

}  // namespace

Answer<AnyInstance> solve(const AnyDocument& document, const AnySolver& solver,
                          const Options<AnyInstance>& options) {
    Answer<AnyInstance> answer = solve_both_readings(document, solver, options);
    tidy_answer(document, answer);
    // The best solution for the rounded numbers need not be the best for those in the file.
    if (document.rounding_error > 0 && answer.status == Status::optimal)
        answer.status = Status::feasible;
    answer.guarantee = guarantee_in(document, answer);
    return answer;
}

}  // namespace reductio
