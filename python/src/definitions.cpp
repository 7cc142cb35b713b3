// Problems, reductions and solvers that are written in Python.

#include <algorithm>
#include <map>
#include <mutex>

#include "bridge.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio::python {
namespace {

using Data = ProblemDefinition::Data;

/// Python may keep it beyond the call that it was lent for.
struct LentGenerator {
    Generator* lent;

    Generator* operator->() const {
        if (lent == nullptr) throw InvalidArgument{"a generator serves only within generate()"};
        return lent;
    }
};

nb::object call_generate(const Held& generate, Generator& generator) {
    const nb::object lent = nb::cast(LentGenerator{&generator});
    const std::shared_ptr<LentGenerator> loan{nb::inst_ptr<LentGenerator>(lent),
                                              [](LentGenerator* given) { given->lent = nullptr; }};
    return generate.get()(lent);
}

/// The same for a solver's context, which Python may also use on other threads.
struct LentContext {
    Control control;
    ProblemType problem;
    std::optional<AnySolution> start{};
    struct Line {
        std::mutex mutex;
        Context<AnyInstance>::Listener listener;
    };
    std::shared_ptr<Line> line = std::make_shared<Line>();

    void announce(const std::optional<AnyValue>& value,
                  const std::optional<AnyValue>& bound) const {
        const nb::gil_scoped_release unlocked;
        const std::scoped_lock lock{line->mutex};
        if (line->listener) line->listener(value, bound);
    }
};

nb::handle object_in(const Data& data) { return std::any_cast<const Held&>(data).get(); }

Space<AnySolution> space_from(const std::string& name, nb::handle space) {
    auto radices = nb::cast<std::vector<Value>>(space.attr("radices"));
    if (std::ranges::any_of(radices, [](Value radix) { return radix < 1; }))
        throw InvalidArgument{"each radix of a space must be at least 1"};
    return {std::move(radices),
            [name, decode = Held{space.attr("decode")}](std::span<const Value> digits) {
                return in_python(name, [&] {
                    nb::list list;
                    for (const Value digit : digits) list.append(digit);
                    const bool plain = decode.get().is(nb::handle{&PyList_Type});
                    return AnySolution{Held{plain ? nb::object{list} : decode.get()(list)}};
                });
            }};
}

/// Sets `member` to call the function `key` of `functions`, if there is one, on an instance and any
/// solution, and to `convert` its result.
template <class Result, class... Solution, class Convert>
void adopt(std::function<Result(const Data&, const Solution&...)>& member,
           const nb::dict& functions, const char* key, const Convert& convert) {
    if (!functions.contains(key)) return;
    member = [name = std::string{key}, function = Held{functions[key]}, convert](
                 const Data& data, const Solution&... solution) {
        return in_python(name, [&]() -> Result {
            return convert(function.get()(object_in(data), solution.template as<Held>().get()...));
        });
    };
}

ProblemType define_problem(const std::string& name, int sense, int values,
                           const nb::dict& functions) {
    ProblemDefinition own{name, static_cast<Sense>(sense),
                          static_cast<ProblemDefinition::Values>(values)};
    own.slowness = 20;
    adopt(own.evaluate, functions, "evaluate",
          [kind = own](nb::handle value) { return value_from(kind, value); });
    adopt(own.feasible, functions, "feasible",
          [](nb::handle truth) { return static_cast<bool>(nb::bool_{truth}); });
    adopt(own.solutions, functions, "solutions",
          [name](nb::handle space) { return space_from(name, space); });
    adopt(own.code, functions, "code", [](nb::handle text) { return nb::cast<std::string>(text); });
    adopt(own.tolerance, functions, "tolerance",
          [](nb::handle margin) { return static_cast<double>(nb::float_{margin}); });
    adopt(own.find_optimum, functions, "find_optimum", [](nb::handle best) {
        return best.is_none() ? std::nullopt : std::optional{AnySolution{Held{best}}};
    });
    adopt(own.shape, functions, "shape", [](nb::handle shape) {
        const auto all = nb::cast<std::vector<double>>(shape);
        return Shape{all.at(0), all.at(1), all.at(2), all.at(3), all.at(4)};
    });
    if (functions.contains("generate")) {
        own.generate = [name, generate = Held{functions["generate"]}](Generator& generator) {
            return in_python(name, [&] { return Data{Held{call_generate(generate, generator)}}; });
        };
    }
    return define(std::move(own));
}

StepDefinition step_from(const std::string& name, ProblemType input, nb::handle generate) {
    StepDefinition step{.name = name, .input = input, .interpreted = true};
    if (generate.is_none()) return step;
    step.generate = [name, generate = Held{generate}](Generator& generator) {
        return in_python(name, [&] {
            return nb::cast<AnyDocument>(call_generate(generate, generator)).instance;
        });
    };
    return step;
}

/// `parts` are the target, the law, `lift` and `embed`.
AnyReduced reduced_from(const std::string& name, ProblemType source, const nb::tuple& parts) {
    AnyInstance target = nb::cast<const AnyDocument&>(parts[0]).instance;
    AnyReduced::Lift lift;
    if (!parts[2].is_none()) {
        lift = [name, source, end = target.type(), map = Held{parts[2]}](const AnySolution& given) {
            return in_python(name, [&] {
                const nb::object image = map.get()(to_python(end, given));
                return image.is_none() ? std::nullopt : std::optional{solution_from(source, image)};
            });
        };
    }
    AnyReduced::Embed embed;
    if (!parts[3].is_none()) {
        embed = [name, source, end = target.type(),
                 map = Held{parts[3]}](const AnySolution& given) {
            return in_python(
                name, [&] { return solution_from(end, map.get()(to_python(source, given))); });
        };
    }
    return {std::move(target), nb::cast<AnyLaw>(parts[1]), std::move(lift), std::move(embed)};
}

AnyReduction reduction_from(const std::string& name, ProblemType source, ProblemType target,
                            nb::handle apply, nb::handle generate) {
    return define_reduction(
        step_from(name, source, generate), target,
        [name, apply = Held{apply}](const AnyInstance& instance, const Control& control) {
            return in_python(name, [&] {
                const nb::object parts =
                    apply.get()(AnyDocument{instance}, LentContext{control, instance.type()});
                return reduced_from(name, instance.type(), nb::tuple{parts});
            });
        });
}

Outcome<AnyInstance> outcome_from(ProblemType problem, nb::handle given) {
    const auto value = [&](const char* key) {
        const nb::object number = given.attr(key);
        return number.is_none() ? std::nullopt : std::optional{value_from(problem, number)};
    };
    Outcome<AnyInstance> outcome{.bound = value("bound"),
                                 .complete = static_cast<bool>(nb::bool_{given.attr("complete")}),
                                 .claimed_bound = value("claimed_bound")};
    if (const nb::object solution = given.attr("solution"); !solution.is_none())
        outcome.solution = solution_from(problem, solution);
    if (const nb::object promise = given.attr("guarantee"); !promise.is_none())
        outcome.guarantee = {nb::cast<double>(promise[0]), nb::cast<bool>(promise[1])};
    return outcome;
}

AnySolver solver_from(const std::string& name, ProblemType problem, const std::vector<bool>& gives,
                      nb::handle run, nb::handle generate) {
    return define_solver(
        step_from(name, problem, generate), {gives.at(0), gives.at(1), gives.at(2)},
        [name, run = Held{run}](const AnyInstance& instance, const Context<AnyInstance>& context) {
            const LentContext lent{context, instance.type(), context.start};
            lent.line->listener = context.listener;
            const std::shared_ptr<LentContext::Line> loan{
                lent.line.get(), [](auto* line) {
                    const std::scoped_lock lock{line->mutex};
                    line->listener = {};
                }};
            return in_python(name, [&] {
                return outcome_from(instance.type(),
                                    run.get()(AnyDocument{instance}, LentContext{lent}));
            });
        });
}

Fit fit_from(nb::handle word) {
    static const std::map<std::string, Fit> fits{
        {"none", Fit::none}, {"no_worse", Fit::no_worse}, {"exact", Fit::exact}};
    const auto found = fits.find(nb::str{word}.c_str());
    if (found == fits.end()) throw InvalidArgument{"a fit is 'exact', 'no_worse' or 'none'"};
    return found->second;
}

WholeLaw whole_law(const std::string& kind, nb::handle law) {
    const auto whole = [&](const char* key) {
        const auto number = whole_number(law.attr(key));
        if (number && *number >= -max_total && *number <= max_total) return *number;
        throw InvalidArgument{"the " + std::string{key} + " of a law is a whole number up to 2^61"};
    };
    if (kind == "Affine") {
        return Affine{whole("offset"), whole("scale"),
                      nb::cast<std::optional<double>>(law.attr("kappa")),
                      fit_from(law.attr("lifted")), fit_from(law.attr("embedded"))};
    }
    if (kind == "Penalty") {
        return Penalty{whole("offset"), whole("scale"),
                       static_cast<bool>(nb::bool_{law.attr("sufficient")})};
    }
    if (kind == "Relaxation") return Relaxation{whole("offset"), whole("scale")};
    if (kind == "Threshold") return Threshold{whole("limit")};
    if (kind == "Gap") return Gap{whole("yes"), whole("no")};
    if (kind == "Randomized") return Randomized{static_cast<double>(nb::float_{law.attr("ratio")})};
    return Equisatisfiable{};
}

/// The law is about the target's values plus `constant`.
AnyLaw law_from(ProblemType source, ProblemType target, const std::string& kind, nb::handle law,
                Value constant) {
    const auto map = [source, target, law = Held{law}](const AnyValue& value) {
        return in_python("the law", [&] {
            return value_from(source, law.get().attr("map")(to_python(target, value)));
        });
    };
    AnyLaw claims =
        kind != "Monotone"
            ? law_between(source, target, whole_law(kind, law))
            : AnyLaw{Monotone{map, static_cast<bool>(nb::bool_{law.attr("keeps_ratio")}),
                              fit_from(law.attr("lifted")), fit_from(law.attr("embedded"))}};
    if (constant == 0) return claims;
    for (AnyLaw::Map* claim : {&claims.value, &claims.bound}) {
        if (!*claim) continue;
        *claim = [constant, inner = *claim](const AnyValue& value) {
            return inner(AnyValue{checked_add(value.as<Value>(), constant)});
        };
    }
    claims.ratio = {};
    claims.line.reset();
    return claims;
}

nb::list edges_of(const std::vector<Edge>& edges) {
    nb::list all;
    for (const Edge& edge : edges) all.append(nb::make_tuple(edge.u, edge.v, edge.weight));
    return all;
}

nb::list lists_of(const Rows& rows) {
    nb::list all;
    for (const auto row : rows) all.append(std::vector<int>(row.begin(), row.end()));
    return all;
}

/// Numbers beyond this would overflow within a draw.
Value drawable(Value number) { return checked_add(number, 0); }

/// The same for a count.
int countable(int count) {
    if (count >= 0 && count <= 100'000'000) return count;
    throw InvalidArgument{"a generator's counts are from 0 to 100,000,000"};
}

void bind_generator(nb::module_& module) {
    using namespace nb::literals;
    using Self = const LentGenerator&;
    constexpr int any = 100'000'000;
    const auto graph = [](auto draw) {
        return [draw](Self self, int vertices, int most, Value lightest, Value heaviest) {
            return edges_of(std::invoke(draw, self.operator->(), countable(vertices),
                                        countable(most), drawable(lightest), drawable(heaviest)));
        };
    };
    const auto rows = [](auto draw) {
        return [draw](Self self, int size, int most, int narrowest, int widest) {
            return lists_of(std::invoke(draw, self.operator->(), countable(size), countable(most),
                                        countable(narrowest), countable(widest)));
        };
    };
    nb::class_<LentGenerator>(module, "Generator",
                              "The source of every choice in `generate`, and so its shrinker.")
        .def(
            "size", [](Self self) { return self->size(); },
            "How many items a large instance should have, or 0 while they are small.")
        .def(
            "scaled", [](Self self, int small, int each) { return self->scaled(small, each); },
            "small"_a, "per_item"_a = 1, "A limit that follows the size.")
        .def(
            "items",
            [](Self self, int a, int b) { return self->items(countable(a), countable(b)); },
            "least"_a, "most"_a, "The number of items, which grows with the size.")
        .def(
            "count",
            [](Self self, int a, int b) { return self->count(countable(a), countable(b)); },
            "least"_a, "most"_a, "How many there are of something.")
        .def(
            "number",
            [](Self self, Value a, Value b) { return self->number(drawable(a), drawable(b)); },
            "least"_a = 0, "most"_a = max_total, "An amount, which shrinks towards 0.")
        .def(
            "index", [](Self self, int size) { return self->index(countable(size)); }, "size"_a,
            "One of `range(size)`.")
        .def("flip", [](Self self) { return self->flip(); })
        .def(
            "subset",
            [](Self self, int size, int least, int most) {
                return self->subset(countable(size), least, most);
            },
            "size"_a, "least"_a, "most"_a, "Distinct members of `range(size)`.")
        .def(
            "list",
            [](Self self, int least, int most, const nb::callable& element) {
                return self->list(countable(least), countable(most), [&] { return element(); });
            },
            "least"_a, "most"_a, "element"_a, "From `least` to `most` results of `element()`.")
        .def(
            "numbers",
            [](Self self, int longest, Value least, Value most) {
                return self->numbers(countable(longest), drawable(least), drawable(most));
            },
            "longest"_a, "least"_a = 0, "most"_a = max_total, "Up to `longest` amounts.")
        .def(
            "parts",
            [](Self self, Value total, int most) {
                return self->parts(drawable(total), countable(most));
            },
            "total"_a, "most"_a, "Positive numbers that add up to `total`.")
        .def("graph", graph(&Generator::graph), "vertices"_a, "most"_a, "lightest"_a = 1,
             "heaviest"_a = 1, "Edges (u, v, weight), with no loop and no pair twice.")
        .def("multigraph", graph(&Generator::multigraph), "vertices"_a, "most"_a, "lightest"_a = 1,
             "heaviest"_a = 1, "The same with loops and parallel edges.")
        .def("sets", rows(&Generator::sets), "elements"_a, "most"_a, "narrowest"_a = 0,
             "widest"_a = any, "Subsets of `range(elements)`.")
        .def("clauses", rows(&Generator::clauses), "variables"_a, "most"_a, "narrowest"_a = 0,
             "widest"_a = any, "Clauses, in which `-v` negates the variable `v`, from 1.");
}

void bind_context(nb::module_& module) {
    using namespace nb::literals;
    using Self = const LentContext&;
    nb::class_<LentContext>(module, "Context", "What a running step is told.")
        .def_prop_ro("seed", [](Self self) { return self.control.seed; })
        .def_prop_ro("threads", [](Self self) { return self.control.threads; })
        .def_prop_ro("epsilon", [](Self self) { return self.control.epsilon; })
        .def_prop_ro(
            "start", [](Self self) { return to_python(self.problem, self.start); },
            "A feasible solution to begin from, or None.")
        .def(
            "stopped", [](Self self) { return self.control.stopped(); }, "Whether to return now.")
        .def(
            "seconds_left", [](Self self) { return self.control.seconds_left(); },
            "Infinite without a time limit.")
        .def(
            "scale", [](Self self) { return self.control.scale(); },
            "The work to do without a time limit, as a multiple of the usual.")
        .def(
            "unlimited", [](Self self) { return self.control.effort == Effort::unlimited; },
            "Whether to go on until a proof or the time limit.")
        .def(
            "found",
            [](Self self, nb::handle value) { self.announce(value_from(self.problem, value), {}); },
            "value"_a, "Announces the value of a solution that the solver will return or beat.")
        .def(
            "proved",
            [](Self self, nb::handle bound) { self.announce({}, value_from(self.problem, bound)); },
            "bound"_a, "Announces a proven bound that the solver will return or beat.");
}

}  // namespace

void bind_definitions(nb::module_& module) {
    bind_generator(module);
    bind_context(module);
    const nb::class_<AnyLaw> law{module, "Law"};
    module.def("law", law_from);
    module.def("define_problem", define_problem);
    module.def("define_reduction", reduction_from, nb::arg(), nb::arg(), nb::arg(), nb::arg(),
               nb::arg().none());
    module.def("define_solver", solver_from, nb::arg(), nb::arg(), nb::arg(), nb::arg(),
               nb::arg().none());
}

}  // namespace reductio::python
