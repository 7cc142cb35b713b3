#include "reductio/verify/internal/subject.hpp"

#include <boost/core/demangle.hpp>
#include <vector>

#include "reductio/internal/words.hpp"

namespace reductio::internal {
namespace {

template <class Prediction>
std::string code_of(const detail::StepTable<Prediction>& step) {
    if (step.type == nullptr) return "solver /* " + step.name + " */";
    std::string code = boost::core::demangle(step.type->name());
    for (const std::string_view scope : {"(anonymous namespace)::", "reductio::"}) {
        for (auto at = code.find(scope); at != std::string::npos; at = code.find(scope)) {
            code.erase(at, scope.size());
        }
    }
    return code + "{}";
}

std::string code_of(const AnyReduction& chain) {
    std::vector<std::string> steps;
    for (const auto& step : Access::steps(chain)) steps.push_back(code_of(*step));
    return join(steps, " | ");
}

template <class Prediction>
auto generator_of(const detail::StepTable<Prediction>& step) {
    return step.generate != nullptr ? step.generate : Access::table(step.input).generate;
}

std::string code_of(const VerifyOptions& options) {
    const VerifyOptions usual;
    std::string code = "{.seed = " + std::to_string(options.seed) + "U";
    if (options.instances != usual.instances)
        code += ", .instances = " + std::to_string(options.instances);
    if (options.max_solutions != usual.max_solutions) {
        code += ", .max_solutions = " + std::to_string(options.max_solutions);
    }
    if (options.epsilon != usual.epsilon)
        code += ", .epsilon = " + detail::literal(options.epsilon);
    return code + "}";
}

}  // namespace

Subject::Subject(const AnyReduction& chain, const VerifyOptions& how)
    : name{chain.name()},
      problem{chain.source()},
      options{how},
      generate{generator_of(Access::first(chain))},
      code{code_of(chain)},
      test{[chain, how](const AnyInstance& instance) { return try_step(chain, instance, how); }} {}

Subject::Subject(const AnySolver& solver, const VerifyOptions& how)
    : name{solver.name()},
      problem{solver.problem()},
      options{how},
      generate{generator_of(Access::last(solver))},
      code{code_of(Access::last(solver))},
      test{[solver, how](const AnyInstance& instance) { return try_step(solver, instance, how); }} {
    if (const auto& front = Access::front(solver)) {
        generate = generator_of(Access::first(*front));
        code = code_of(*front) + " | " + code;
    }
}

Counterexample Subject::counterexample(const AnyInstance& instance, const Trial& trial) const {
    const Claim broken = *trial.broken();
    std::vector<std::string> evidence;
    if (!trial.setting.empty()) evidence.push_back(trial.setting);
    evidence.push_back(trial.faults.at(broken));
    for (const auto& [claim, text] : trial.faults) {
        if (claim != broken)
            evidence.push_back("also broken, " + std::string{to_string(claim)} + ": " + text);
    }
    const bool printable = Access::table(instance).to_cpp != nullptr;
    const std::string test_code =
        (printable ? "const auto instance = " + describe(instance) + ";\n" : "") + "CHECK(verify(" +
        code + (printable ? ", instance, " : ", ") + code_of(options) + ").passed());";
    return {broken, trial.step, instance, join(evidence, "\n"), test_code};
}

}  // namespace reductio::internal
