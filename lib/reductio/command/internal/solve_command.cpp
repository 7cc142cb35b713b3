#include <algorithm>

#include "reductio/any/internal/instances.hpp"
#include "reductio/catalog/planner.hpp"
#include "reductio/command/internal/commands.hpp"
#include "reductio/command/internal/figures.hpp"
#include "reductio/command/internal/progress.hpp"
#include "reductio/command/internal/report/report.hpp"
#include "reductio/command/internal/request.hpp"
#include "reductio/command/internal/signals.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/core/claim.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/run/internal/options.hpp"

namespace reductio::cli {
namespace {

/// Where the last digits of the constraints leave a doubt, the bound is that of the loose reading,
/// and the solution must fit the strict one. It nearly always does at the first try.
Answer<AnyInstance> solve_document(const AnyDocument& document, const AnySolver& solver,
                                   Options<AnyInstance> options, const std::string& file) {
    if (!document.leeway) return solve(document.instance, solver, options);
    const auto start = Clock::now();
    Answer<AnyInstance> loose = solve(document.leeway->loose, solver, options);
    if (!loose.solution || document.instance.feasible(*loose.solution)) return loose;

    // Past the limit there is still the little work that a first solution takes.
    if (options.time_limit)
        options.time_limit.emplace(
            std::max(options.time_limit->count() - seconds_since(start), 0.0));
    options.progress = {};
    Answer<AnyInstance> strict = solve(document.instance, solver, options);
    const Sense sense = document.instance.type().sense();
    const bool worse = !strict.value || internal::better(sense, *loose.value, *strict.value);
    if (worse && (document.leeway->as_written || !strict.value) &&
        strict.status != Status::unknown) {
        throw InputError{
            file, 0,
            "the answer turns on the last digits of long numbers, which may have been "
            "rounded; multiply such a constraint so that its numbers are whole, or "
            "write them with fewer digits" +
                std::string{document.leeway->as_written
                                ? "; `reductio solve mixed-program` allows each a margin"
                                : ""}};
    }
    strict.bound = loose.bound;
    strict.guarantee.reset();
    strict.certificate.reset();
    strict.trace.bound = loose.trace.bound;
    if (strict.value)
        strict.status = strict.value == strict.bound ? Status::optimal : Status::feasible;
    return strict;
}

/// A start that is no solution is a hint, for a problem that can repair one.
std::optional<AnySolution> start_of(const Arguments& arguments, AnyDocument& document) {
    AnySolution given = read_given_solution(arguments, document, document.notes);
    const auto& repair = internal::codec_of(document.instance.type()).repair;
    try {
        if (document.instance.feasible(given)) return given;
    } catch (const InvalidSolution&) {
        if (!repair) throw;
    }
    if (!repair) throw InputError{arguments.solution, 0, "the start solution breaks a constraint"};
    Control control = internal::control_of(options_of(arguments)).share(0.3);
    control.effort = Effort::standard;
    auto repaired = repair(document.instance, given, control);
    print_note(document.notes.emplace_back(
        std::string{"the start is partial or breaks a constraint, "} +
        (repaired ? "so a solution near it is the start" : "and no solution near it was found")));
    return repaired;
}

/// Lets the problem tidy the solution, or say why there is none.
void finish(AnyDocument& document, Answer<AnyInstance>& answer) {
    const AnyInstance& instance = document.instance;
    const internal::Codec& codec = internal::codec_of(instance.type());
    if (answer.status == Status::infeasible && codec.why_infeasible) {
        print_note(printable(document.notes.emplace_back(codec.why_infeasible(document))));
    }
    if (!answer.solution || !codec.tidy) return;
    AnySolution tidied = codec.tidy(instance, *answer.solution);
    if (!instance.feasible(tidied)) return;
    const AnyValue value = instance.evaluate(tidied);
    const Sense sense = instance.type().sense();
    if (internal::better(sense, *answer.value, value)) return;
    if (answer.bound && internal::better(sense, value, *answer.bound)) {
        throw Unsound{"a solver", Claim::bound, "the tidied solution beats its bound"};
    }
    answer.solution = std::move(tidied);
    answer.value = value;
    if (answer.value == answer.bound) answer.status = Status::optimal;
}

}  // namespace

void run_solve(const Arguments& arguments) {
    const auto start = Clock::now();
    const ProblemType problem = problem_of(arguments);
    const AnySolver solver = arguments.via.empty()
                                 ? planner(*arguments.catalog, problem)
                                 : arguments.catalog->solver(problem, arguments.via);
    const Destinations destinations{arguments};
    AnyDocument document = read_instance(arguments);

    Options<AnyInstance> options = options_of(arguments);
    if (!arguments.solution.empty()) options.start = start_of(arguments, document);
    if (arguments.time_limit) {
        options.time_limit.emplace(std::max(*arguments.time_limit - seconds_since(start), 0.0));
    }

    // Until here there is no answer to save, and Ctrl-C ends the program as usual.
    const Interrupt interrupt;
    ProgressMonitor monitor{document, start};
    std::optional<AnyValue> start_value;
    if (options.start) {
        start_value = document.instance.evaluate(*options.start);
        monitor.record({.value = start_value});
    }
    options.stop = interrupt.token();
    options.progress = [&monitor](const Progress<AnyInstance>& now) { monitor.record(now); };
    Result result{
        .answer = solve_document(document, solver, options, internal::name_of_path(arguments.file)),
        .start = start_value,
        .start_text = options.start
                          ? value_text(document, {.solution = options.start, .value = start_value})
                          : "",
        .interrupted = options.stop.stop_requested()};
    const History history = monitor.finish();
    finish(document, result.answer);

    // The best solution for the rounded numbers need not be the best for those in the file.
    if (document.rounding_error > 0 && result.answer.status == Status::optimal)
        result.answer.status = Status::feasible;
    result.answer.guarantee = guarantee_in(document, result.answer);
    result.answer.seconds = seconds_since(start);
    destinations.deliver(document, result, [&] {
        return report_page(*arguments.catalog, arguments.file, document, result, history);
    });
}

}  // namespace reductio::cli
