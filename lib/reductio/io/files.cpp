#include "reductio/files.hpp"

#include <algorithm>
#include <bit>
#include <new>
#include <ostream>

#include "reductio/any/internal/instances.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/json_writer.hpp"
#include "reductio/io/internal/solution_file.hpp"
#include "reductio/io/internal/solver_output.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio {
namespace {

using internal::Codec;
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

const Codec& solution_codec(ProblemType problem) {
    const Codec& codec = internal::codec_of(problem);
    if (codec.to_numbers) return codec;
    throw InvalidArgument{"a solution of " + std::string{problem.name()} +
                          " is no list of whole numbers, so its description needs solution_as()"};
}

internal::SolutionForm form_of(const AnyDocument& document) {
    internal::check_document(document);
    const ProblemType problem = document.instance.type();
    const Shape shape = internal::shown_shape(document.instance);
    const Vocabulary& words = solution_codec(problem).words;
    return {problem.name(),
            words,
            &document.items,
            static_cast<std::size_t>(shape.items),
            static_cast<Value>(words.shown == Shown::order ? shape.items : shape.choices),
            &document.choices,
            words.shown == Shown::start && document.time_exponent == 0 ? document.time_scale : 1};
}

/// Throws `InvalidSolution` for one that is malformed, and lets an infeasible one pass.
void check_solution(const AnyInstance& instance, const AnySolution& solution) {
    if (instance.feasible(solution)) static_cast<void>(instance.evaluate(solution));
}

/// Turns an order into each item's place, and back. Both count from 0.
std::vector<Value> inverse(const std::vector<Value>& order) {
    std::vector<Value> places(order.size(), -1);
    for (std::size_t place = 0; place < order.size(); ++place) {
        const Value item = order[place];
        if (item < 0 || item >= std::ssize(order) || places[item] >= 0) {
            throw InvalidSolution{"an order gives each place to exactly one item"};
        }
        places[item] = static_cast<Value>(place);
    }
    return places;
}

/// What files add to a solution's own numbers.
Value shift_of(Shown shown) {
    if (shown == Shown::routes) return 1 + detail::route_span;
    return shown == Shown::numbered || shown == Shown::order ? 1 : 0;
}

}  // namespace

Shape internal::shown_shape(const AnyInstance& instance) {
    Shape shape = instance.shape();
    const Codec* codec = find_codec(instance.type());
    if (codec == nullptr || !codec->to_numbers) return shape;
    // The digits of a space need not be the items: routes take further ones to part them.
    const auto space = Access::table(instance).shape == nullptr ? space_of(instance) : std::nullopt;
    if (space && size_of(*space) > 0) {
        const AnySolution first = space->decode(std::vector<Value>(space->radices.size()));
        shape.items = static_cast<double>(codec->to_numbers(first).size());
    }
    if (codec->words.shown != Shown::routes) return shape;
    if (!codec->route_count) {
        throw InvalidArgument{"the description of " + std::string{instance.type().name()} +
                              " shows routes, so it needs counts_routes()"};
    }
    shape.choices = static_cast<double>(codec->route_count(instance));
    return shape;
}

std::string internal::choice_text(const AnyDocument& document, Value choice) {
    switch (vocabulary(document.instance.type()).shown) {
        case Shown::real: return real_text(std::bit_cast<double>(choice) + 0.0);
        case Shown::routes: return std::to_string(choice % detail::route_span);
        case Shown::start:
            return decimal_text(choice, document.time_exponent == 0 ? document.time_scale : 1);
        default: return std::to_string(choice);
    }
}

std::vector<Value> internal::shown_choices(ProblemType problem, const AnySolution& solution) {
    const Codec& codec = solution_codec(problem);
    std::vector<Value> choices = codec.to_numbers(solution);
    if (codec.words.shown == Shown::order) choices = inverse(choices);
    for (Value& choice : choices) choice += shift_of(codec.words.shown);
    return choices;
}

AnySolution internal::read_solution(const AnyDocument& document, Input& input, bool to_start,
                                    std::optional<std::size_t>* placed) {
    const Codec& codec = solution_codec(document.instance.type());
    SolutionForm form = form_of(document);
    const bool hint = to_start && codec.repair;
    form.may_lack_items =
        to_start && (form.words.shown == Shown::numbered || (hint && form.of_program()));
    form.keeps_gaps = placed != nullptr && codec.complete;
    auto foreign = codec.read_foreign ? codec.read_foreign(document, input) : std::nullopt;
    std::vector<Value> choices = foreign ? std::move(*foreign) : read_choices(input, form);
    for (Value& choice : choices) choice -= shift_of(codec.words.shown);
    if (codec.words.shown == Shown::routes) choices.push_back(form.choices);
    if (codec.mend && is_mip_output(input)) codec.mend(document.instance, choices);
    try {
        AnySolution solution =
            codec.from_numbers(codec.words.shown == Shown::order ? inverse(choices) : choices);
        if (placed != nullptr && form.keeps_gaps) {
            *placed = std::ranges::count(choices, -1);
            solution = codec.complete(document, solution);
        }
        if (!hint) check_solution(document.instance, solution);
        return solution;
    } catch (const InvalidSolution& error) {
        const bool from_zero = is_amount(codec.words.shown);
        input.fail(0,
                   error.what() + (from_zero ? " (counting " + plural(codec.words.item) + " from 0)"
                                             : std::string{}));
    }
}

AnyDocument read(ProblemType problem, const std::string& path, const ReadOptions& options) {
    const Codec& codec = internal::codec_of(problem);
    if (path == "-" && options.times == "-") {
        throw InvalidArgument{"the instance and its times cannot both be standard input"};
    }
    return read_file(path, options,
                     [&](Input& input) { return internal::read_document(codec, input); });
}

void write(std::ostream& out, const AnyDocument& document, std::string_view format) {
    const ProblemType problem = document.instance.type();
    const Codec& codec = internal::codec_of(problem);
    if (const auto* writer = internal::writer_of(codec, format)) {
        writer->write(out, document, format);
    } else if (format == "json" && codec.build) {
        internal::check_document(document);
        internal::write_json(codec, out, document);
    } else {
        const std::vector<std::string> formats = internal::writable_formats(problem);
        throw InvalidArgument{std::string{problem.name()} + " is written in " +
                              internal::format_list(formats) + " and not in " +
                              internal::quote(format) + internal::did_you_mean(format, formats)};
    }
}

AnySolution read_solution(const AnyDocument& document, const std::string& path) {
    return read_file(path, {},
                     [&](Input& input) { return internal::read_solution(document, input); });
}

void write_solution(std::ostream& out, const AnyDocument& document, const AnySolution& solution,
                    std::string_view format) {
    const internal::SolutionForm form = form_of(document);
    check_solution(document.instance, solution);
    write_choices(out, document, form, internal::shown_choices(document.instance.type(), solution),
                  format);
}

}  // namespace reductio
