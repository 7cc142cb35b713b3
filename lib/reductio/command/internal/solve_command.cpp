#include <algorithm>
#include <exception>
#include <new>

#include "reductio/any/internal/instances.hpp"
#include "reductio/catalog/planner.hpp"
#include "reductio/command/internal/commands.hpp"
#include "reductio/command/internal/figures.hpp"
#include "reductio/command/internal/progress.hpp"
#include "reductio/command/internal/report/report.hpp"
#include "reductio/command/internal/request.hpp"
#include "reductio/command/internal/signals.hpp"
#include "reductio/command/internal/wording.hpp"

#include "reductio/io/internal/codec.hpp"
#include "reductio/run/internal/options.hpp"

namespace reductio::cli {
namespace {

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

std::string proof_format(const std::string& path) {
    return reading::lower_case(path.substr(std::min(path.rfind('.'), path.size() - 1) + 1));
}

/// The work on a proof may get further than the search did.
void adopt_bound(const AnyDocument& document, const AnyValue& bound, Answer<AnyInstance>& answer) {
    if (answer.bound && !internal::better(document.instance.type().sense(), *answer.bound, bound))
        return;
    answer.bound = bound;
    answer.trace.bound = {{"proof"}};
    answer.certificate.reset();
    if (answer.value == bound && document.rounding_error == 0) answer.status = Status::optimal;
}

/// Tells how to solve on all the data, if a flag has kept some for judging.
void note_plan_to_use(const Arguments& arguments, AnyDocument& document) {
    for (const ReadingFlag& flag : internal::codec_of(document.instance.type()).flags) {
        if (!flag.judges || !arguments.reading.flags.contains(flag.name)) continue;
        const std::string name = "--" + flag.name;
        std::string note = "a plan made under " + name +
                           " is for judging; for the plan to use, run: " + program_name();
        for (bool skip = false; const std::string& word : arguments.words) {
            if (!std::exchange(skip, word == name) && !skip && !word.starts_with(name + "="))
                note += " " + reading::shell_word(word);
        }
        print_note(printable(document.notes.emplace_back(note)));
    }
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

    std::optional<ProofTask> task;
    if (!arguments.proof.empty())
        task.emplace(*arguments.catalog, document, proof_format(arguments.proof));

    Options<AnyInstance> options = options_of(arguments);
    if (!arguments.solution.empty()) options.start = start_of(arguments, document);
    const auto allow = [&](double share) {
        if (arguments.time_limit)
            options.time_limit.emplace(share *
                                       std::max(*arguments.time_limit - seconds_since(start), 0.0));
    };
    allow(task ? 0.5 : 1);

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
    Result result{.answer = solve(document, solver, options),
                  .start = start_value,
                  .start_text = options.start ? value_text(document, {.solution = options.start,
                                                                      .value = start_value})
                                              : "",
                  .interrupted = options.stop.stop_requested()};
    const History history = monitor.finish();
    // Whatever becomes of the proof, the answer is delivered.
    std::exception_ptr failure;
    try {
        allow(1);
        if (task) result.proof = task->run(result.answer, options);
        if (task && result.proof->bound && result.answer.status != Status::infeasible)
            adopt_bound(document, AnyValue{*result.proof->bound}, result.answer);
    } catch (const NotApplicable& refusal) {
        print_note(printable(document.notes.emplace_back(arguments.proof +
                                                         " was not written: " + refusal.reason())));
    } catch (const Overflow&) {
        failure = std::current_exception();
    } catch (const std::bad_alloc&) {
        failure = std::current_exception();
    }
    const auto& explain = internal::codec_of(problem).why_infeasible;
    if (result.answer.status == Status::infeasible && explain)
        print_note(printable(document.notes.emplace_back(explain(document))));
    if (result.answer.solution) note_plan_to_use(arguments, document);
    result.answer.seconds = seconds_since(start);
    destinations.deliver(document, result, [&] {
        return report_page(*arguments.catalog, arguments.file, document, result, history);
    });
    if (failure) std::rethrow_exception(failure);
}

}  // namespace reductio::cli
