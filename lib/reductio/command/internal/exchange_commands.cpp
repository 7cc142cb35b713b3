// The commands that let another program do the solving: evaluate, reduce and lift.

#include <sstream>
#include <tuple>
#include <utility>

#include "reductio/catalog/planner.hpp"
#include "reductio/command/internal/commands.hpp"
#include "reductio/command/internal/figures.hpp"
#include "reductio/command/internal/request.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/codec.hpp"

namespace reductio::cli {
namespace {

/// What is known of a solution from outside: its value, and nothing about the optimum.
Result judge(const AnyInstance& instance, AnySolution solution, Clock::time_point start) {
    Answer<AnyInstance> answer{};
    if (instance.feasible(solution)) answer.value = instance.evaluate(solution);
    if (instance.type().sense() != Sense::decide) {
        answer.status = answer.value ? Status::feasible : Status::unknown;
    } else {
        answer.status = answer.value == AnyValue{true} ? Status::yes : Status::unknown;
    }
    answer.solution = std::move(solution);
    answer.seconds = seconds_since(start);
    return {std::move(answer)};
}

std::string verdict_text(const AnyDocument& document, const Result& result) {
    const Answer<AnyInstance>& answer = result.answer;
    const ProblemType problem = document.instance.type();
    std::vector<std::vector<std::string>> rows{
        {"problem", std::string{problem.name()} + ": " + size_text(document.instance)}};
    if (problem.sense() == Sense::decide) {
        rows.push_back({"witness", answer.status == Status::yes ? "yes" : "no"});
    } else {
        rows.push_back({"value", answer.value ? value_text(document, answer)
                                              : "none: the solution breaks a constraint"});
    }
    for (const SolutionFigure& figure : own_figures(document, result)) {
        if (!figure.label.empty()) rows.push_back({figure.label, figure.text});
    }
    return aligned(rows);
}

/// Names the first few constraints that an infeasible solution breaks, if its problem can.
void note_violations(const AnyDocument& document, const AnySolution& solution) {
    const internal::Codec* codec = internal::find_codec(document.instance.type());
    if (codec == nullptr || !codec->violations) return;
    std::vector<std::string> names = codec->violations(document, solution);
    if (names.empty()) return;
    constexpr std::size_t shown = 10;
    if (const std::size_t count = names.size(); count > shown) {
        names.resize(shown);
        names.push_back("and " + std::to_string(count - shown) + " more");
    }
    print_note("as a solution of " + std::string{document.instance.type().name()} + " it breaks " +
               internal::join(names, ", "));
}

/// The same where a solution of the chain's target first becomes infeasible on its way back.
void note_violations(const AnyDocument& document, const AnyReduction& chain, AnySolution solution) {
    std::vector<AnyReduced> steps;
    for (const auto& step : chain.steps()) {
        steps.push_back(reduce(steps.empty() ? document.instance : steps.back().target(), step));
    }
    for (; !steps.empty(); steps.pop_back()) {
        const AnyInstance& target = steps.back().target();
        if (!target.feasible(solution)) return note_violations(AnyDocument{target}, solution);
        auto lifted = steps.back().try_lift(solution);
        if (!lifted) return;
        solution = std::move(*lifted);
    }
    note_violations(document, solution);
}

/// The target with its own names and the values of the source's file, where its files can hold
/// them.
AnyDocument restated(const AnyDocument& source, const AnyReduced& reduced) {
    AnyDocument target{reduced.target()};
    const auto& names = internal::codec_of(target.instance.type()).target_names;
    if (!names) return target;
    std::tie(target.items, target.groups) = names(target.instance);
    const auto& own = reduced.law().line;
    const auto line = own ? Line{source.constant, source.sign, source.scale}.of(*own) : own;
    if (!line) return target;
    target.constant = line->constant;
    target.sign = line->sign;
    target.scale = line->scale;
    target.exponent = source.exponent;
    target.rounding_error = source.rounding_error * static_cast<double>(own->scale);
    return target;
}

/// A solution may give the target's items by their names, or by their numbers.
AnySolution read_target_solution(const Arguments& arguments, const AnyDocument& target,
                                 std::vector<std::string>& notes) {
    try {
        return read_given_solution(arguments, target, notes);
    } catch (const InputError& named) {
        if (target.items.empty() || arguments.solution == "-") throw;
        try {
            return read_given_solution(arguments, AnyDocument{target.instance}, notes);
        } catch (const InputError&) {
            throw named;
        }
    }
}

}  // namespace

void run_evaluate(const Arguments& arguments) {
    const auto start = Clock::now();
    AnyDocument document = read_instance(arguments);
    std::optional<std::size_t> placed;
    Result result = judge(document.instance,
                          read_given_solution(arguments, document, document.notes, &placed), start);
    result.placed = placed;
    if (!result.answer.value && document.leeway && !document.leeway->as_written &&
        document.leeway->loose.feasible(*result.answer.solution)) {
        throw InputError{arguments.solution, 0,
                         "whether this solution fits turns on the last digits of the sizes"};
    }
    if (!result.answer.value) note_violations(document, *result.answer.solution);
    print(arguments.json ? to_json(document, result) : verdict_text(document, result));
}

void run_reduce(const Arguments& arguments) {
    std::optional<AnyReduction> chain;
    if (!arguments.via.empty()) {
        chain = arguments.catalog->reduction(problem_of(arguments), arguments.via);
    }
    const ProblemType problem = chain ? chain->target() : problem_of(arguments);
    const std::string format = internal::format_for_path(problem, arguments.output);
    const OutputFile file{arguments.output, arguments.inputs()};
    AnyDocument target = read_instance(arguments);
    const bool restates = internal::codec_of(problem).target_names != nullptr;
    if (chain) {
        const AnyReduced reduced = reduce(target.instance, *chain);
        target = restated(target, reduced);
        if (restates && !reduced.law().line && chain->source().sense() != Sense::decide)
            print_note(
                "the values of the target are not those of the source; lift a solution to get its "
                "own");
    }

    std::ostringstream text;
    text.exceptions(std::ios::badbit);  // Or else running out of memory would cut it short.
    write(text, target, format);
    file.write(text.view());
    const auto* writer = internal::writer_of(internal::codec_of(problem), format);
    if (writer != nullptr && !writer->warning.empty()) print_note(writer->warning);
    if (format == "mps" && !target.minimizes())
        print_note(
            "CBC needs -max for this file and GLPK cannot read its sense; both take the LP format "
            "as it is");
    if (writer != nullptr && !restates &&
        (target.value_text(0) != "0" || target.value_text(1) != "1")) {
        print_note("only JSON keeps the units of the file; a value of 0 here is " +
                   target.value_text(0) + " there, and 1 is " + target.value_text(1));
    }
    if (!file.is_standard_output()) {
        print(arguments.output + ": " + std::string{problem.name()} + " as " + format + ", " +
              size_text(target.instance) + "\n");
    }
}

void run_lift(const Arguments& arguments) {
    const auto start = Clock::now();
    const AnyReduction chain = arguments.catalog->reduction(problem_of(arguments), arguments.via);
    const Destinations destinations{arguments};
    AnyDocument document = read_instance(arguments);
    const AnyReduced reduced = reduce(document.instance, chain);
    if (!reduced.can_lift()) {
        throw InvalidArgument{chain.name() + " carries bounds back, but no solutions"};
    }
    const AnyInstance& target = reduced.target();
    const AnyDocument written = restated(document, reduced);
    const AnySolution solution = read_target_solution(arguments, written, document.notes);
    if (judge(target, solution, start).answer.status == Status::unknown) {
        note_violations(written, solution);
        throw InputError{arguments.solution, 0,
                         "does not solve the " + std::string{target.type().name()} +
                             " instance; give lift the file, options and --via that reduce had"};
    }
    auto lifted = reduced.try_lift(solution);
    Result result = lifted ? judge(document.instance, std::move(*lifted), start) : Result{};
    if (result.answer.status == Status::unknown) {
        note_violations(document, chain, solution);
        result.answer.solution.reset();
        result.answer.value.reset();
    }
    for (const auto& step : chain.steps()) result.answer.trace.solution.push_back({step.name()});
    destinations.deliver(document, result);
}

}  // namespace reductio::cli
