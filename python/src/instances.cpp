// Problems and their instances, all through their descriptions.

#include <nanobind/stl/map.h>

#include <array>
#include <sstream>

#include "bridge.hpp"
#include "reductio/any/internal/instances.hpp"
#include "reductio/command/internal/wording.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/encoding.hpp"

namespace reductio::python {
namespace {

using internal::codec_of;

std::vector<std::string> listed(const Names& names) {
    std::vector<std::string> all;
    all.reserve(names.size());
    for (std::size_t i = 0; i < names.size(); ++i) all.push_back(names[i]);
    return all;
}

nb::dict description_of(ProblemType problem) {
    constexpr std::array shown{"numbered", "truth", "integer", "subset",
                               "order",    "real",  "start",   "routes"};
    constexpr std::array forms{"number", "list", "lists", "records", "text", "texts"};
    const detail::Codec& codec = codec_of(problem);
    nb::list fields;
    for (const detail::FieldRule& rule : codec.fields) {
        fields.append(nb::make_tuple(rule.name, forms.at(static_cast<std::size_t>(rule.form)),
                                     rule.capacities.size(), rule.optional, rule.indexes,
                                     rule.beside));
    }
    nb::list files;
    for (const ReadingFlag& flag : codec.flags) {
        if (flag.is_file) files.append(flag.name);
    }
    nb::list savings;
    for (const auto& saving : codec.savings) savings.append(saving.flag);
    nb::dict all;
    all["item"] = codec.words.item;
    all["group"] = codec.words.group;
    all["choice"] = codec.words.choice;
    all["shown"] = shown.at(static_cast<std::size_t>(codec.words.shown));
    all["question"] = codec.words.question;
    all["fields"] = fields;
    all["files"] = files;
    all["savings"] = savings;
    all["formats"] = internal::readable_formats(problem);
    return all;
}

AnyDocument from_json(ProblemType problem, const std::string& text) {
    reading::Input input{"", text, {}};
    Reader file{input, "json"};
    AnyDocument document = internal::read_json(codec_of(problem), file, 0);
    // A note would tell of a field that is not obeyed.
    if (!input.notes().empty()) throw InvalidInstance{input.notes().front().substr(2)};
    return document;
}

std::string to_json(const AnyDocument& document) {
    std::ostringstream out;
    out.exceptions(std::ios::badbit);
    AnyDocument strict = document;
    strict.leeway.reset();
    internal::write_json(codec_of(document.instance.type()), out, strict, 0);
    return std::move(out).str();
}

/// The document, the format that it was read as, and the role of each column.
nb::tuple read_path(ProblemType problem, const std::string& path,
                    std::map<std::string, std::string, std::less<>> flags, const nb::dict& held) {
    ReadOptions options{.flags = std::move(flags)};
    for (const auto [name, file] : held) {
        options.held[nb::cast<std::string>(name)] = {
            nb::cast<std::string>(file[0]), nb::cast<bool>(file[1]), nb::cast<bool>(file[2])};
    }
    std::optional<AnyDocument> document;
    reading::ReadLog log;
    run_aside([&](const std::stop_token& /*stop*/) {
        reading::Input input = reading::Input::load(path, options);
        document = internal::read_document(codec_of(problem), input);
        log = input.log();
    });
    nb::list roles;
    for (const auto& column : log.columns) roles.append(column.role);
    return nb::make_tuple(std::move(*document), log.format, roles);
}

template <class Write>
nb::bytes written(const Write& write) {
    std::ostringstream out;
    out.exceptions(std::ios::badbit);
    write(out);
    return nb::bytes{out.view().data(), out.view().size()};
}

/// Throws for a solution that is malformed or infeasible.
AnySolution feasible_solution(const AnyDocument& document, nb::handle given) {
    AnySolution solution = solution_from(document.instance.type(), given);
    if (!document.instance.feasible(solution)) throw InvalidSolution{"the solution is infeasible"};
    static_cast<void>(document.instance.evaluate(solution));
    return solution;
}

nb::bytes saved_table(const AnyDocument& document, nb::handle given, const std::string& flag) {
    const auto& savings = codec_of(document.instance.type()).savings;
    const auto saving = std::ranges::find(savings, flag, &detail::Codec::Saving::flag);
    if (saving == savings.end())
        throw InvalidArgument{std::string{document.instance.type().name()} + " has no " + flag};
    const AnySolution solution = feasible_solution(document, given);
    return written([&](std::ostream& out) { saving->write(out, document, solution, "csv"); });
}

void bind_problem(nb::module_& module) {
    constexpr std::array senses{"minimize", "maximize", "decide"};
    nb::class_<ProblemType>(module, "Problem")
        .def_prop_ro("name", &ProblemType::name)
        .def_prop_ro("sense", [=](ProblemType p) { return senses.at(static_cast<int>(p.sense())); })
        .def(
            "__eq__", [](ProblemType a, ProblemType b) { return a == b; }, nb::is_operator())
        .def("__hash__", [](ProblemType p) { return std::hash<std::string_view>{}(p.name()) / 4; })
        .def("description", description_of)
        .def("from_json", from_json)
        .def("read", read_path)
        .def("format_for",
             [](ProblemType p, const std::string& path) {
                 return internal::format_for_path(p, path);
             })
        .def("hold", [](ProblemType problem, nb::handle object) {
            return AnyDocument{instance_of(problem, Held{object})};
        });
}

void bind_solutions(nb::class_<AnyDocument>& instance) {
    using Self = const AnyDocument&;
    instance
        .def(
            "evaluate",
            [](Self self, nb::handle given) {
                const ProblemType problem = self.instance.type();
                return to_python(problem, self.instance.evaluate(solution_from(problem, given)));
            },
            nb::arg().none())
        .def(
            "feasible",
            [](Self self, nb::handle given) {
                const AnySolution solution = solution_from(self.instance.type(), given);
                if (!self.instance.type().constrained())
                    static_cast<void>(self.instance.evaluate(solution));
                return self.instance.feasible(solution);
            },
            nb::arg().none())
        .def(
            "value_text",
            [](Self self, nb::handle value, nb::handle solution) {
                const ProblemType problem = self.instance.type();
                Answer<AnyInstance> answer{.solution = {}, .value = value_from(problem, value)};
                if (!solution.is_none()) answer.solution = solution_from(problem, solution);
                return cli::value_text(self, answer);
            },
            nb::arg(), nb::arg().none())
        .def("bound_text",
             [](Self self, nb::handle bound) {
                 return cli::bound_text(self, value_from(self.instance.type(), bound));
             })
        .def("read_solution",
             [](Self self, const std::string& path) {
                 return to_python(self.instance.type(), read_solution(self, path));
             })
        .def("write_solution",
             [](Self self, nb::handle given, const std::string& path) {
                 const AnySolution solution = feasible_solution(self, given);
                 const std::string format = reading::table_format(path, "csv");
                 return written([&](auto& out) { write_solution(out, self, solution, format); });
             })
        .def("completed",
             [](Self self, nb::handle given) {
                 const ProblemType problem = self.instance.type();
                 const auto& complete = codec_of(problem).complete;
                 if (!complete)
                     throw InvalidArgument{std::string{problem.name()} + " places no new items"};
                 return to_python(problem, complete(self, solution_from(problem, given)));
             })
        .def("table", saved_table)
        .def("figures", [](Self self, nb::handle given) {
            nb::list figures;
            const auto& show = codec_of(self.instance.type()).figures;
            if (!show) return figures;
            for (const SolutionFigure& one : show(self, feasible_solution(self, given)))
                figures.append(nb::make_tuple(one.key, one.number, one.label, one.text));
            return figures;
        });
}

}  // namespace

void bind_instances(nb::module_& module) {
    using Self = const AnyDocument&;
    nb::class_<AnyDocument> instance{module, "Instance"};
    bind_problem(module);
    instance.def_prop_ro("problem", [](Self self) { return self.instance.type(); })
        .def_prop_ro("items", [](Self self) { return listed(self.items); })
        .def_prop_ro("groups", [](Self self) { return listed(self.groups); })
        .def_prop_ro("choices", [](Self self) { return listed(self.choices); })
        .def_ro("notes", &AnyDocument::notes)
        .def_ro("scale", &AnyDocument::scale)
        .def_ro("exponent", &AnyDocument::exponent)
        .def_ro("constant", &AnyDocument::constant)
        .def_ro("sign", &AnyDocument::sign)
        .def_prop_ro("rounded", [](Self self) { return self.rounding_error > 0 || self.leeway; })
        .def_prop_ro("has_leeway", [](Self self) { return self.leeway.has_value(); })
        .def(
            "held",
            [](Self self) { return nb::borrow(std::any_cast<Held>(data_of(self.instance)).get()); })
        .def("shape",
             [](Self self) {
                 const Shape shape = self.instance.shape();
                 return std::vector{shape.items, shape.choices, shape.groups, shape.entries,
                                    shape.widest};
             })
        .def("size_text", [](Self self) { return cli::size_text(self.instance); })
        .def("to_json", to_json)
        .def("write", [](Self self, const std::string& format) {
            return written([&](std::ostream& out) { write(out, self, format); });
        });
    bind_solutions(instance);
    module.def("as_cell", internal::as_cell);
}

}  // namespace reductio::python
