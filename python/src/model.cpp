// `Model`, and the words that it is written in. In Python a variable is a `Linear` of one term.

#include "reductio/integer_program/model.hpp"

#include "bridge.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/models/formulations.hpp"

namespace reductio::python {
namespace {

using modelling::Condition;
using modelling::Linear;
using modelling::Variables;
using ListDecisions = Decisions<std::vector<int>>;

modelling::Real real_from(nb::handle number) {
    if (const auto whole = whole_number(number)) return static_cast<modelling::Real>(*whole);
    if (PyIndex_Check(number.ptr()) != 0) throw Overflow{"a number of the model is beyond 2^61"};
    const double real = PyFloat_AsDouble(number.ptr());
    if (PyErr_Occurred() != nullptr) throw nb::python_error{};
    if (std::isnan(real)) throw InvalidArgument{"a model cannot hold NaN"};
    return real;
}

Linear linear_from(nb::handle given) {
    return nb::isinstance<Linear>(given) ? nb::cast<Linear>(given) : Linear{real_from(given)};
}

Model::List list_from(nb::handle given) {
    Model::List list;
    for (const nb::handle entry : given) list.push_back(linear_from(entry));
    return list;
}

Model::Variable variable_from(const Linear& sum) {
    if (sum.constant != 0 || sum.terms.size() != 1 || sum.terms[0].coefficient != 1 ||
        sum.terms[0].partner >= 0)
        throw InvalidArgument{"a variable is needed here, not a sum"};
    return {sum.terms[0].variable};
}

Variables variables_from(nb::handle given) {
    if (nb::isinstance<Variables>(given)) return nb::cast<Variables>(given);
    std::vector<Model::Variable> all;
    for (const Linear& entry : list_from(given)) all.push_back(variable_from(entry));
    return all;
}

/// All that a model asks of a source.
template <Sense S, class V, class Number>
struct Modelled {
    using Solution = std::vector<Number>;
    static constexpr Sense sense = S;
    V evaluate(const Solution&) const;
};

/// Whole numbers become integers, so that a solution can index a list.
template <class Number>
nb::list list_of(const std::vector<Number>& numbers) {
    nb::list list;
    for (const Number number : numbers) {
        const auto whole = whole_number(nb::cast(number));
        whole ? list.append(*whole) : list.append(number);
    }
    return list;
}

template <class Number>
std::vector<Number> numbers_from(nb::handle solution) {
    std::vector<Number> numbers;
    for (const nb::handle entry : solution)
        numbers.push_back(modelling::held_as<Number>(real_from(entry)));
    return numbers;
}

/// The target, the law, `lift` and `embed`.
template <class Target, class Number, class Chosen>
nb::tuple reduced_parts(const Model& model, const Chosen& chosen, ProblemType source, bool real) {
    const auto erased = [&]<class Source>(Source /*kind*/) {
        const Reduced<Source, Target> typed = model.reduced(chosen);
        return detail::Erasure::erase(typed);
    };
    const AnyReduced reduced = [&] {
        using enum Sense;
        if (source.sense() == decide) return erased(Modelled<decide, bool, Number>{});
        if (source.sense() == minimize)
            return real ? erased(Modelled<minimize, double, Number>{})
                        : erased(Modelled<minimize, Value, Number>{});
        return real ? erased(Modelled<maximize, double, Number>{})
                    : erased(Modelled<maximize, Value, Number>{});
    }();
    const ProblemType end = reduced.target().type();
    const nb::object lift = nb::cpp_function([reduced, end](nb::handle solution) {
        return list_of(reduced.lift(solution_from(end, solution)).as<std::vector<Number>>());
    });
    const nb::object embed = nb::cpp_function([reduced, end](nb::handle solution) {
        return to_python(end, reduced.embed(AnySolution{numbers_from<Number>(solution)}));
    });
    return nb::make_tuple(AnyDocument{reduced.target()}, AnyLaw{reduced.law()}, lift,
                          reduced.can_embed() ? embed : nb::none());
}

nb::tuple model_parts(const Model& model, nb::handle decisions, ProblemType source,
                      ProblemType target, bool real) {
    const bool mixed = target == ProblemType::of<MixedProgram>();
    if (nb::isinstance<ListDecisions>(decisions)) {
        if (mixed) throw InvalidArgument{"for a mixed program, give the variables themselves"};
        return reduced_parts<IntegerProgram, int>(model, nb::cast<ListDecisions>(decisions), source,
                                                  real);
    }
    const Variables variables = variables_from(decisions);
    return mixed ? reduced_parts<MixedProgram, double>(model, variables, source, real)
                 : reduced_parts<IntegerProgram, Value>(model, variables, source, real);
}

/// The program, with the model's own names and objective.
AnyDocument program_of(const Model& model, bool mixed) {
    AnyDocument document{mixed ? AnyInstance{model.mixed_program()} : AnyInstance{model.program()}};
    std::tie(document.items, document.groups) =
        internal::codec_of(document.instance.type()).target_names(document.instance);
    document.sign = model.sense() == Sense::maximize ? -1 : 1;
    if (!mixed) document.constant = model.law().offset;
    return document;
}

template <class... Problems>
ListDecisions formulate_any(Model& model, const AnyDocument& document) {
    const AnyInstance& instance = document.instance;
    std::optional<ListDecisions> found;
    const auto attempt = [&]<class P>(const P* /*kind*/) {
        if (instance.type() == ProblemType::of<P>()) found = formulate(model, instance.as<P>());
    };
    (attempt(static_cast<const Problems*>(nullptr)), ...);
    if (!found) throw InvalidArgument{std::string{instance.type().name()} + " has no model"};
    return *found;
}

void bind_expressions(nb::module_& module) {
    using namespace nb::literals;
    const auto no_truth = [](nb::handle /*self*/) -> bool {
        throw nb::type_error(
            "this is part of a model, and neither true nor false; write "
            "`a <= x <= b` as two constraints");
    };
    nb::class_<Condition>(module, "Condition", "What comparing two sums gives.")
        .def("__bool__", no_truth);

    nb::class_<Linear> linear{module, "Linear", "A variable, or a sum of variables and products."};
    const auto operation = [&](const char* name, auto apply) {
        linear.def(name,
                   [apply](const Linear& a, nb::handle b) { return apply(a, linear_from(b)); });
    };
    operation("__add__", std::plus{});
    operation("__radd__", std::plus{});
    operation("__sub__", std::minus{});
    operation("__rsub__", [](const Linear& a, const Linear& b) { return b - a; });
    operation("__mul__", std::multiplies{});
    operation("__rmul__", std::multiplies{});
    operation("__le__", [](const Linear& a, const Linear& b) { return a <= b; });
    operation("__ge__", [](const Linear& a, const Linear& b) { return a >= b; });
    operation("__lt__", [](const Linear& a, const Linear& b) { return a < b; });
    operation("__gt__", [](const Linear& a, const Linear& b) { return a > b; });
    operation("__eq__", [](const Linear& a, const Linear& b) { return a == b; });
    operation("__ne__", [](const Linear& a, const Linear& b) { return a != b; });
    linear.def("__neg__", [](const Linear& a) { return -a; }).def("__bool__", no_truth);
    linear.def(
        "read",
        [](const Linear& self, nb::handle values) {
            const auto point = numbers_from<modelling::Real>(values);
            for (const Linear::Term& term : self.terms)
                static_cast<void>(point.at(std::max(term.variable, term.partner)));
            return nb::object{list_of(std::vector{self.at(point)})[0]};
        },
        "values"_a, "Its value in a solution of the program.");
    // NumPy then leaves `coefficient * variable` to us.
    linear.attr("__array_ufunc__") = nb::none();

    using Self = const Variables&;
    nb::class_<Variables>(module, "Variables", "A list of variables, or a table row by row.")
        .def("__len__", &Variables::size)
        .def("__getitem__",
             [](Self self, std::ptrdiff_t place) {
                 if (place < 0) place += std::ssize(self);
                 if (place < 0 || place >= std::ssize(self)) throw nb::index_error();
                 return Linear{self[place]};
             })
        .def("__getitem__",
             [](Self self, std::pair<std::size_t, std::size_t> at) {
                 return Linear{self(at.first, at.second)};
             })
        .def("__iter__",
             [](Self self) {
                 return nb::iter(nb::cast(std::vector<Linear>(self.begin(), self.end())));
             })
        .def("__add__",
             [](Self self, nb::handle more) { return std::vector<Linear>{self + list_from(more)}; })
        .def("row", &Variables::row, "row"_a)
        .def("column", &Variables::column, "column"_a)
        .def(
            "pick", [](Self self, const std::vector<int>& places) { return self.pick(places); },
            "places"_a)
        .def("sum", &Variables::sum)
        .def(
            "dot",
            [](Self self, nb::handle factors) {
                return self.dot(numbers_from<modelling::Real>(factors));
            },
            "coefficients"_a)
        .def(
            "read",
            [](Self self, nb::handle values) {
                return list_of(self.read<modelling::Real>(numbers_from<modelling::Real>(values)));
            },
            "values"_a, "Their values in a solution of the program.");

    nb::class_<ListDecisions>(module, "Decisions", "How variables stand for a solution.")
        .def_ro("variables", &ListDecisions::variables);
    module.def("as_choices", as_choices, "table"_a,
               "A solution gives each row of a table of binaries the column with its 1.");
    module.def("as_tour", as_tour, "next"_a,
               "A solution is the order of a trip, in which `next[a, b]` says that b follows a.");
}

void bind_constraints(nb::class_<Model>& model) {
    using namespace nb::literals;
    using Name = const std::string&;
    model.def("require", &Model::require, "condition"_a, "name"_a = "")
        .def(
            "at_most_one",
            [](Model& self, nb::handle x, Name name) { self.at_most_one(variables_from(x), name); },
            "variables"_a, "name"_a = "")
        .def(
            "at_least_one",
            [](Model& self, nb::handle x, Name name) {
                self.at_least_one(variables_from(x), name);
            },
            "variables"_a, "name"_a = "")
        .def(
            "exactly",
            [](Model& self, Value count, nb::handle x, Name name) {
                self.exactly(count, variables_from(x), name);
            },
            "count"_a, "variables"_a, "name"_a = "")
        .def(
            "implies",
            [](Model& self, nb::handle premise, nb::handle then, Name name) {
                nb::isinstance<Condition>(then)
                    ? self.implies(linear_from(premise), nb::cast<Condition>(then), name)
                    : self.implies(linear_from(premise), linear_from(then), name);
            },
            "premise"_a, "conclusion"_a, "name"_a = "")
        .def(
            "all_different",
            [](Model& self, nb::handle x, Name name) {
                self.all_different(variables_from(x), name);
            },
            "variables"_a, "name"_a = "all_different")
        .def(
            "no_overlap",
            [](Model& self, nb::handle starts, nb::handle lengths, Name name) {
                self.no_overlap(list_from(starts), list_from(lengths), name);
            },
            "starts"_a, "lengths"_a, "name"_a = "no_overlap")
        .def("circuit", &Model::circuit, "next"_a, "name"_a = "circuit")
        .def(
            "maximum", [](Model& self, nb::handle all) { return self.maximum(list_from(all)); },
            "entries"_a)
        .def(
            "minimum", [](Model& self, nb::handle all) { return self.minimum(list_from(all)); },
            "entries"_a)
        .def(
            "abs", [](Model& self, nb::handle sum) { return self.abs(linear_from(sum)); }, "sum"_a)
        .def(
            "element",
            [](Model& self, const Linear& index, nb::handle all, Name name) {
                return self.element(variable_from(index), list_from(all), name);
            },
            "index"_a, "entries"_a, "name"_a = "element")
        .def("product", &Model::product, "a"_a, "b"_a);
}

}  // namespace

void bind_model(nb::module_& module) {
    using namespace nb::literals;
    using Name = const std::string&;
    bind_expressions(module);
    nb::class_<Model> model{module, "Model"};
    model.def(nb::init<>())
        .def(
            "binary", [](Model& self, Name name) { return Linear{self.binary(name)}; }, "name"_a)
        .def("binaries", nb::overload_cast<std::string, std::size_t>(&Model::binaries), "name"_a,
             "count"_a)
        .def("binaries", nb::overload_cast<std::string, std::size_t, std::size_t>(&Model::binaries),
             "name"_a, "rows"_a, "columns"_a)
        .def(
            "integer",
            [](Model& self, Name name, nb::handle lower, nb::handle upper) {
                return Linear{self.integer(name, real_from(lower), real_from(upper))};
            },
            "name"_a, "lower"_a, "upper"_a)
        .def(
            "integers",
            [](Model& self, Name name, std::size_t count, nb::handle lower, nb::handle upper) {
                return self.integers(name, count, real_from(lower), real_from(upper));
            },
            "name"_a, "count"_a, "lower"_a, "upper"_a)
        .def(
            "continuous",
            [](Model& self, Name name, double lower, double upper) {
                return Linear{self.continuous(name, lower, upper)};
            },
            "name"_a, "lower"_a = 0, "upper"_a = MixedProgram::infinity)
        .def("continuous",
             nb::overload_cast<std::string, std::size_t, double, double>(&Model::continuous),
             "name"_a, "count"_a, "lower"_a, "upper"_a)
        .def(
            "sum",
            [](const Model& /*self*/, nb::handle terms) {
                Linear total;
                for (const nb::handle term : terms) total += linear_from(term);
                return total;
            },
            "terms"_a, "As the built-in `sum`, in linear time.")
        .def(
            "minimize", [](Model& self, nb::handle sum) { self.minimize(linear_from(sum)); },
            "objective"_a)
        .def(
            "maximize", [](Model& self, nb::handle sum) { self.maximize(linear_from(sum)); },
            "objective"_a)
        .def("violated", &Model::violated, "values"_a,
             "The names of the constraints that a solution of the program breaks.");
    bind_constraints(model);
    module.def("model_parts", model_parts).def("program_of", program_of);
    module.def("formulate", formulate_any<Knapsack, SetCover, IndependentSet, VertexCover, MaxCut,
                                          Qubo, SpanningTree, Tsp, Mm, Sm, Mm2, Sm2>);
}

}  // namespace reductio::python
