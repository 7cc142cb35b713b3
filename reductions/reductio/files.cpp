#include "reductio/files.hpp"

#include <algorithm>
#include <new>

#include "reductio/integer_program/internal/lost_digits.hpp"
#include "reductio/internal/codecs.hpp"
#include "reductio/internal/formats.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/solution_file.hpp"
#include "reductio/io/internal/solver_output.hpp"

namespace reductio {
namespace {

using internal::Choice;
using internal::Input;

template <class Read>
auto read_file(const std::string& path, const ReadOptions& options, Read read) {
    try {
        Input input = Input::load(path, options);
        return read(input);
    } catch (const std::bad_alloc&) {
        throw InputError{internal::name_of_path(path), 0, "there is not enough memory to read it"};
    }
}

internal::SolutionForm form_of(const AnyDocument& document) {
    internal::check_document(document);
    const ProblemType problem = document.instance.type();
    const Shape shape = document.instance.shape();
    const internal::Vocabulary words = internal::vocabulary(problem);
    return {problem.name(), words, &document.items, static_cast<std::size_t>(shape.items),
            words.shown == Choice::numbered ? static_cast<Value>(shape.choices) : 2};
}

/// Throws `InvalidSolution` for one that is malformed, and lets an infeasible one pass.
void check_solution(const AnyInstance& instance, const AnySolution& solution) {
    if (instance.feasible(solution)) static_cast<void>(instance.evaluate(solution));
}

}  // namespace

AnySolution internal::read_solution(const AnyDocument& document, Input& input) {
    const SolutionForm form = form_of(document);
    std::vector<Value> choices = read_choices(input, form);
    if (form.words.shown != Choice::integer) {
        Assignment assignment;
        assignment.reserve(choices.size());
        const int first = form.words.shown == Choice::numbered ? 1 : 0;
        for (const Value choice : choices) assignment.push_back(static_cast<int>(choice) - first);
        return AnySolution{std::move(assignment)};
    }
    if (is_mip_output(input)) restore_lost_digits(document.instance.as<IntegerProgram>(), choices);
    AnySolution values{std::move(choices)};
    try {
        check_solution(document.instance, values);
    } catch (const InvalidSolution& error) {
        input.fail(0, std::string{error.what()} + " (counting variables from 0)");
    }
    return values;
}

AnyDocument read(ProblemType problem, const std::string& path, const ReadOptions& options) {
    const internal::Codec& codec = internal::codec_of(problem);
    if (path == "-" && options.times == "-") {
        throw InvalidArgument{"the instance and its times cannot both be standard input"};
    }
    return read_file(path, options, [&](Input& input) { return read_document(codec, input); });
}

void write(std::ostream& out, const AnyDocument& document, std::string_view format) {
    const ProblemType problem = document.instance.type();
    const internal::Codec& codec = internal::codec_of(problem);
    const std::vector<std::string> formats = internal::writable_formats(problem);
    if (std::ranges::count(formats, format) == 0) {
        throw InvalidArgument{std::string{problem.name()} + " is written in the formats " +
                              internal::join(formats, ", ") + " and not in " +
                              internal::quote(format) + internal::did_you_mean(format, formats)};
    }
    internal::Output output{out};
    if (format == "json") {
        internal::check_document(document);
        write_json(codec, output, document);
    } else {
        codec.write(output, document.instance, format);
    }
    output.flush();
}

AnySolution read_solution(const AnyDocument& document, const std::string& path) {
    return read_file(path, {},
                     [&](Input& input) { return internal::read_solution(document, input); });
}

void write_solution(std::ostream& out, const AnyDocument& document, const AnySolution& solution) {
    const internal::SolutionForm form = form_of(document);
    check_solution(document.instance, solution);
    internal::Output output{out};
    write_choices(output, form, internal::shown_choices(document.instance.type(), solution));
    output.flush();
}

}  // namespace reductio
