// Chains, and the catalogue that they come from.

#include <boost/core/demangle.hpp>

#include "bridge.hpp"
#include "reductio/any/as_step.hpp"
#include "reductio/any/internal/access.hpp"
#include "reductio/catalog/planner.hpp"
#include "reductio/paths/paths.hpp"
#include "reductio/run/combinators.hpp"
#include "reductio/standard_catalog.hpp"

namespace reductio::python {
namespace {

std::string type_name(const std::type_info* type) {
    return type == nullptr ? "" : boost::core::demangle(type->name());
}

void bind_chains(nb::module_& module) {
    using Solvers = const std::vector<AnySolver>&;
    nb::class_<AnySolver>(module, "Solver")
        .def_prop_ro("name", &AnySolver::name)
        .def_prop_ro("problem", &AnySolver::problem)
        .def_prop_ro("front", [](const AnySolver& self) { return detail::Access::front(self); })
        .def_prop_ro(
            "type_name",
            [](const AnySolver& self) { return type_name(detail::Access::last(self).type); })
        .def("named",
             [](const AnySolver& self, const std::string& name) { return as_step(name, self); })
        .def("after",
             [](const AnySolver& self, const AnyReduction& front) { return front | self; });
    nb::class_<AnyReduction>(module, "Reduction")
        .def_prop_ro("name", &AnyReduction::name)
        .def_prop_ro("source", &AnyReduction::source)
        .def_prop_ro("target", &AnyReduction::target)
        .def_prop_ro(
            "type_name",
            [](const AnyReduction& self) { return type_name(detail::Access::first(self).type); })
        .def("named",
             [](const AnyReduction& self, const std::string& name) { return as_step(name, self); })
        .def("after",
             [](const AnyReduction& self, const AnyReduction& front) { return front | self; });
    module.def("first_of", [](Solvers all) { return first_of(all); });
    module.def("best_of", [](Solvers all) { return best_of(all); });
    module.def("improve", [](const AnySolver& a, const AnySolver& b) { return improve(a, b); });
    module.def("by_parts", [](const AnySolver& solver) { return by_parts(solver); });
    module.def("type_name",
               [](ProblemType problem) { return type_name(detail::Access::table(problem).type); });
}

nb::list routes_of(Catalog catalog, const AnyDocument& document, bool exact,
                   std::optional<double> time_limit) {
    Options<AnyInstance> options{.exact = exact};
    if (time_limit) options.time_limit.emplace(*time_limit);
    Plan made;
    run_aside([&](std::stop_token stop) {
        options.stop = std::move(stop);
        made = plan(document.instance, catalog, options);
    });
    nb::list routes;
    for (const Route& route : made.routes) {
        nb::list roles;
        for (const Role role : route.roles) roles.append(to_string(role));
        routes.append(nb::make_tuple(route.chain.name(), roles, route.rival));
    }
    return routes;
}

std::vector<AnyReduction> chains_between(Catalog catalog, ProblemType from, ProblemType to,
                                         std::size_t most) {
    std::vector<AnyReduction> chains;
    run_aside([&](const std::stop_token& /*stop*/) {
        for (const ReductionPath& path : find_paths(catalog, from, to, most))
            chains.push_back(path.chain);
    });
    return chains;
}

}  // namespace

void bind_steps(nb::module_& module) {
    using Self = const Catalog&;
    bind_chains(module);
    // Whatever runs without the lock gets a copy, since another thread may add to a catalogue.
    nb::class_<Catalog>(module, "Catalog")
        .def(nb::init<>())
        .def("copy", [](Self self) { return self; })
        .def("add", [](Catalog& self, ProblemType problem) { self.add(problem); })
        .def("add", [](Catalog& self, const AnyReduction& step) { self.add(AnyReduction{step}); })
        .def("add", [](Catalog& self, const AnySolver& step) { self.add(AnySolver{step}); })
        .def("problems", [](Self self) { return self.problems(); })
        .def("reductions", [](Self self) { return self.reductions(); })
        .def("solvers", [](Self self) { return self.solvers(); })
        .def("problem", &Catalog::problem)
        .def("reduction", &Catalog::reduction)
        .def("solver", &Catalog::solver)
        .def("planner", [](Self self, ProblemType problem) { return planner(self, problem); })
        .def("plan", routes_of, nb::arg(), nb::arg(), nb::arg().none())
        .def("paths", chains_between);
    module.def("standard_catalog", [] { return standard_catalog(); });
}

}  // namespace reductio::python
