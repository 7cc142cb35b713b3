// Solving, reducing and verifying.

#include <algorithm>
#include <mutex>

#include "bridge.hpp"
#include "reductio/any/notation.hpp"
#include "reductio/command/internal/report/report.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/proofs/proof.hpp"
#include "reductio/standard_catalog.hpp"
#include "reductio/verify/verify.hpp"

namespace reductio::python {
namespace {

Notation python_notation() {
    return {[](const AnyInstance& instance) {
                return in_python("repr", [&] {
                    return nb::cast<std::string>(helper("code_of")(AnyDocument{instance}));
                });
            },
            [](const AnySolution& solution) {
                std::string text = solution.to_cpp();
                if (solution.is<Held>()) return text;
                std::ranges::replace(text, '{', '[');
                std::ranges::replace(text, '}', ']');
                return text;
            }};
}

struct Solved {
    AnyDocument document;
    cli::Result result{};
    cli::History history{};
};

/// `how` has the options by their names. Progress reaches Python on the thread of the call.
Solved solve_aside(const AnyDocument& document, const AnySolver& solver, const nb::dict& how) {
    const ProblemType problem = document.instance.type();
    Options<AnyInstance> options{.threads = nb::cast<int>(how["threads"]),
                                 .seed = nb::cast<std::uint64_t>(how["seed"]),
                                 .epsilon = nb::cast<double>(how["epsilon"]),
                                 .exact = nb::cast<bool>(how["exact"]),
                                 .checked = nb::cast<bool>(how["checked"])};
    if (!how["time_limit"].is_none())
        options.time_limit.emplace(nb::cast<double>(how["time_limit"]));
    if (!how["start"].is_none()) options.start = solution_from(problem, how["start"]);

    Solved solved{document};
    std::mutex mutex;
    std::optional<Progress<AnyInstance>> news;
    options.progress = [&](const Progress<AnyInstance>& now) {
        if (solved.history.empty() || now.seconds > 1.02 * solved.history.back().seconds)
            solved.history.push_back(now);
        std::optional latest{now};
        const std::scoped_lock lock{mutex};
        news.swap(latest);
    };
    const auto tell = [&] {
        std::optional<Progress<AnyInstance>> now;
        if (const std::scoped_lock lock{mutex}; news) now.swap(news);
        if (now && !how["progress"].is_none())
            how["progress"](now->seconds, to_python(problem, now->value),
                            to_python(problem, now->bound));
    };
    bool finished = false;
    const auto work = [&](std::stop_token stop) {
        const Notation notation = python_notation();
        options.stop = std::move(stop);
        solved.result.answer = solve(document, solver, options);
        solved.result.interrupted = options.stop.stop_requested();
        finished = true;
    };
    try {
        run_aside(work, tell);
    } catch (const nb::python_error&) {
        if (finished) how["salvage"](solved);
        throw;
    }
    return solved;
}

nb::list steps_of(const std::vector<Step>& steps) {
    nb::list all;
    for (const auto& [name, problem, shape, seconds] : steps)
        all.append(nb::make_tuple(name, problem, shape.items, shape.groups, seconds));
    return all;
}

nb::dict parts_of_answer(const Solved& solved) {
    const Answer<AnyInstance>& answer = solved.result.answer;
    const ProblemType problem = solved.document.instance.type();
    nb::dict parts;
    parts["status"] = to_string(answer.status);
    parts["solution"] = to_python(problem, answer.solution);
    parts["value"] = to_python(problem, answer.value);
    parts["bound"] = to_python(problem, answer.bound);
    parts["claimed_bound"] = to_python(problem, answer.claimed_bound);
    parts["seconds"] = answer.seconds;
    parts["interrupted"] = solved.result.interrupted;
    parts["solution_steps"] = steps_of(answer.trace.solution);
    parts["bound_steps"] = steps_of(answer.trace.bound);
    if (const auto& promise = answer.guarantee)
        parts["guarantee"] = nb::make_tuple(promise->ratio, promise->in_expectation);
    if (const auto& proof = answer.certificate)
        parts["certificate"] = nb::make_tuple(proof->kind, proof->items, proof->values);
    const detail::Codec* codec = internal::find_codec(problem);
    if (answer.status == Status::infeasible && codec != nullptr && codec->why_infeasible)
        parts["conflict"] = codec->why_infeasible(solved.document);
    return parts;
}

nb::tuple prove_aside(const Solved& solved, const std::string& format,
                      std::optional<double> seconds) {
    std::optional<Proof> proof;
    run_aside([&](std::stop_token stop) {
        Options<AnyInstance> options{.stop = std::move(stop)};
        if (seconds) options.time_limit.emplace(*seconds);
        proof = ProofTask{standard_catalog(), solved.document, format}.run(solved.result.answer,
                                                                           options);
    });
    return nb::make_tuple(nb::bytes{proof->text.data(), proof->text.size()}, proof->bound,
                          proof->trusted);
}

struct Applied {
    ProblemType source;
    AnyReduced reduced;
};

Applied reduce_aside(const AnyDocument& source, const AnyReduction& chain) {
    std::optional<AnyReduced> reduced;
    run_aside([&](const std::stop_token& /*stop*/) { reduced = reduce(source.instance, chain); });
    return {chain.source(), std::move(*reduced)};
}

nb::object mapped_value(const Applied& self, const AnyLaw::Map& map, nb::handle value) {
    if (!map) return nb::none();
    return to_python(self.source, map(value_from(self.reduced.target().type(), value)));
}

nb::dict parts_of_report(const Report& report) {
    nb::dict parts;
    parts["name"] = report.name;
    parts["passed"] = report.passed();
    parts["instances"] = report.instances;
    parts["inconclusive"] = report.inconclusive;
    parts["warnings"] = report.warnings;
    nb::dict tested;
    for (const auto& [claim, count] : report.tested) tested[nb::cast(to_string(claim))] = count;
    parts["tested"] = tested;
    if (const auto& fault = report.counterexample) {
        parts["counterexample"] =
            nb::make_tuple(to_string(fault->claim), fault->step, AnyDocument{fault->instance},
                           fault->evidence, fault->code);
    }
    const Notation notation = python_notation();
    parts["text"] = to_string(report);
    return parts;
}

/// `repeat(instance, seed, alone)` gives the code of a counterexample.
template <class Chain>
nb::dict verify_aside(const Chain& chain, const std::optional<AnyDocument>& only,
                      const nb::dict& how, nb::handle repeat) {
    VerifyOptions options{nb::cast<std::uint64_t>(how["seed"]),
                          nb::cast<std::size_t>(how["instances"]),
                          nb::cast<std::size_t>(how["max_solutions"]),
                          nb::cast<double>(how["epsilon"]),
                          nb::cast<int>(how["largest"]),
                          nb::cast<double>(how["effort"]),
                          nb::cast<bool>(how["strict"])};
    Report report;
    run_aside([&](std::stop_token stop) {
        const Notation notation = python_notation();
        options.stop = std::move(stop);
        report = only ? verify(chain, only->instance, options) : verify(chain, options);
    });
    if (auto& fault = report.counterexample) {
        fault->code = nb::cast<std::string>(
            repeat(AnyDocument{fault->instance}, fault->seed, fault->claim != Claim::independence));
    }
    return parts_of_report(report);
}

}  // namespace

void bind_runs(nb::module_& module) {
    nb::class_<Solved>(module, "Solved")
        .def("parts", parts_of_answer)
        .def("prove", prove_aside, nb::arg(), nb::arg().none())
        .def("to_json", [](const Solved& self) { return cli::to_json(self.document, self.result); })
        .def("report", [](const Solved& self, const std::string& title) {
            return cli::report_page(standard_catalog(), title, self.document, self.result,
                                    self.history);
        });
    module.def("solve", solve_aside);

    using Self = const Applied&;
    nb::class_<Applied>(module, "Reduced")
        .def_prop_ro("target", [](Self self) { return AnyDocument{self.reduced.target()}; })
        .def(
            "lift",
            [](Self self, nb::handle solution) {
                const ProblemType end = self.reduced.target().type();
                return to_python(self.source, self.reduced.lift(solution_from(end, solution)));
            },
            nb::arg().none())
        .def(
            "embed",
            [](Self self, nb::handle solution) {
                return to_python(self.reduced.target().type(),
                                 self.reduced.embed(solution_from(self.source, solution)));
            },
            nb::arg().none())
        .def("bound", [](Self self, nb::handle bound) {
            return mapped_value(self, self.reduced.law().bound, bound);
        });
    module.def("reduce", reduce_aside);
    module.def("verify", verify_aside<AnyReduction>, nb::arg(), nb::arg().none(), nb::arg(),
               nb::arg());
    module.def("verify", verify_aside<AnySolver>, nb::arg(), nb::arg().none(), nb::arg(),
               nb::arg());
}

}  // namespace reductio::python
