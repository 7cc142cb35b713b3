#include "reductio/command/internal/request.hpp"

#include <exception>
#include <sstream>
#include <utility>

#include "reductio/catalog/planner.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/codec.hpp"

namespace reductio::cli {

ProblemType problem_of(const Arguments& arguments) {
    return arguments.catalog->problem(arguments.problem);
}

AnyDocument read_instance(const Arguments& arguments) {
    AnyDocument document = read(problem_of(arguments), arguments.file, arguments.reading);
    for (const auto& note : document.notes) print_note(printable(note));
    return document;
}

AnySolution read_given_solution(const Arguments& arguments, const AnyDocument& target,
                                std::vector<std::string>& notes,
                                std::optional<std::size_t>* placed) {
    ReadOptions options{.missing = arguments.reading.missing};
    for (const auto& flag : arguments.reading.flags) {
        if (internal::is_one_of(flag.first, {"spelling", "hidden-rows"}))
            options.flags.insert(flag);
    }
    auto input = internal::Input::load(arguments.solution, options);
    AnySolution solution =
        internal::read_solution(target, input, arguments.command == Command::solve, placed);
    for (const std::string& note : input.notes()) print_note(printable(notes.emplace_back(note)));
    return solution;
}

Options<AnyInstance> options_of(const Arguments& arguments) {
    Options<AnyInstance> options{.threads = arguments.threads,
                                 .seed = arguments.seed,
                                 .exact = arguments.exact,
                                 .checked = arguments.checked};
    if (arguments.epsilon) options.epsilon = *arguments.epsilon;
    if (arguments.time_limit) options.time_limit.emplace(*arguments.time_limit);
    return options;
}

Destinations::Destinations(const Arguments& arguments) : arguments_{&arguments} {
    std::vector<std::pair<std::string, OutputFile>> taken;
    const auto claim = [&](const std::string& flag, const std::string& path) {
        OutputFile file{path, arguments.inputs()};
        if (file.is_standard_output())
            throw InvalidArgument{"standard output carries the answer, so " + flag +
                                  " needs a file"};
        for (const auto& [other_flag, other] : taken) {
            if (file.same_file(other))
                throw InvalidArgument{
                    internal::join({other_flag, "and", flag, "name the same file,", path}, " ")};
        }
        return taken.emplace_back(flag, std::move(file)).second;
    };
    if (!arguments.output.empty()) {
        format_ = internal::table_format(arguments.output, "json");
        solution_ = claim("-o", arguments.output);
    }
    if (!arguments.report.empty()) report_ = claim("--report", arguments.report);
    if (!arguments.proof.empty()) proof_ = claim("--proof", arguments.proof);
    for (const auto& saving : internal::codec_of(problem_of(arguments)).savings) {
        const auto given = arguments.reading.flags.find(saving.flag);
        if (given == arguments.reading.flags.end()) continue;
        if (saving.is_table) static_cast<void>(internal::table_format(given->second, "csv"));
        savings_.emplace(saving.flag, claim("--" + saving.flag, given->second));
    }
}

void Destinations::deliver(const AnyDocument& document, const Result& result,
                           const std::function<std::string()>& page) const {
    std::exception_ptr failure;
    const auto attempt = [&failure](const auto& write) {
        try {
            write();
        } catch (const std::exception&) {
            if (!failure) failure = std::current_exception();
        }
    };
    attempt([&] {
        if (!solution_) return;
        if (const auto text = solution_file(document, result, format_)) {
            solution_->write(*text);
        } else {
            print_note("there is no solution, so " + arguments_->output + " was not written");
        }
    });
    for (const auto& saving : internal::codec_of(document.instance.type()).savings) {
        const auto file = savings_.find(saving.flag);
        if (file == savings_.end()) continue;
        attempt([&] {
            if (!result.answer.solution) {
                return print_note("there is no solution, so --" + saving.flag + " wrote nothing");
            }
            std::ostringstream out;
            out.exceptions(std::ios::badbit);
            const std::string& path = arguments_->reading.flags.at(saving.flag);
            saving.write(out, document, *result.answer.solution,
                         saving.is_table ? internal::table_format(path, "csv") : "");
            file->second.write(std::move(out).str());
        });
    }
    attempt([&] {
        if (proof_ && result.proof) proof_->write(result.proof->text);
    });
    attempt([&] {
        if (report_) report_->write(page());
    });
    attempt([&] {
        print(arguments_->json ? to_json(document, result)
                               : summary_text(document, result) + solution_text(document, result));
    });
    if (failure) std::rethrow_exception(failure);
}

}  // namespace reductio::cli
