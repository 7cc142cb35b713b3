#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <utility>

#include "reductio/any/any_instance.hpp"
#include "reductio/any/any_solver.hpp"
#include "reductio/core/answer.hpp"
#include "reductio/io/document.hpp"
#include "reductio/io/read_options.hpp"

// The files of any problem that has `describe()`; docs/formats.md has their rules and limits.
// Reading takes time and memory linear in the file. A path of "-" is standard input.
//
// A file that cannot be read, is ambiguous or is past a limit throws `InputError`. An option or
// format that does not suit the problem, or a problem without a description, throws
// `InvalidArgument`. Writers leave errors of the stream for the caller to check.

namespace reductio {

using AnyDocument = Document<AnyInstance>;

[[nodiscard]] AnyDocument read(ProblemType problem, const std::string& path,
                               const ReadOptions& options = {});

/// Solves as the command does: the status, bound and guarantee hold for the numbers as the file has
/// them, and the problem may tidy the solution. Values are still in the instance's integers.
[[nodiscard]] Answer<AnyInstance> solve(const AnyDocument& document, const AnySolver& solver,
                                        const Options<AnyInstance>& options = {});

/// `format` is "json", which keeps names and scales, or another of the problem's, such as "gset",
/// "wcnf" or "mps". Those hold the instance's own integers, and number its items.
void write(std::ostream& out, const AnyDocument& document, std::string_view format = "json");

/// Reads the command's JSON output, a table of names and choices, a SAT solver's `v` lines or a MIP
/// solver's solution file. The result has a valid choice for every item; it may be infeasible.
[[nodiscard]] AnySolution read_solution(const AnyDocument& document, const std::string& path);

/// A table of names and choices: machines and sides from 1, or `true` and `false`. `format` is
/// "csv", "tsv" or "xlsx". Throws `InvalidSolution` if it does not fit the instance.
void write_solution(std::ostream& out, const AnyDocument& document, const AnySolution& solution,
                    std::string_view format = "csv");

namespace detail {
template <Problem P>
AnyDocument erase_document(const Document<P>& document) {
    return with_instance(borrow(document.instance), document);
}
}  // namespace detail

template <Problem P>
[[nodiscard]] Document<P> read(const std::string& path, const ReadOptions& options = {}) {
    AnyDocument document = read(ProblemType::of<P>(), path, options);
    P instance = document.instance.as<P>();
    return detail::with_instance(std::move(instance), std::move(document));
}

template <Problem P>
void write(std::ostream& out, const Document<P>& document, std::string_view format = "json") {
    write(out, detail::erase_document(document), format);
}

template <Problem P>
[[nodiscard]] typename P::Solution read_solution(const Document<P>& document,
                                                 const std::string& path) {
    return read_solution(detail::erase_document(document), path)
        .template as<typename P::Solution>();
}

template <Problem P>
void write_solution(std::ostream& out, const Document<P>& document,
                    const typename P::Solution& solution, std::string_view format = "csv") {
    write_solution(out, detail::erase_document(document), AnySolution{solution}, format);
}

}  // namespace reductio
