#include "reductio/verify/internal/subject.hpp"

#include <boost/core/demangle.hpp>
#include <cmath>
#include <vector>

#include "reductio/internal/words.hpp"

namespace reductio::internal {
namespace {

template <class Prediction>
std::string code_of(const detail::StepTable<Prediction>& step) {
    if (step.to_cpp) return step.to_cpp();
    constexpr const char* kind = std::same_as<Prediction, Estimate> ? "reduction" : "solver";
    if (step.type == nullptr) return kind + (" /* " + step.name + " */");
    std::string code = boost::core::demangle(step.type->name());
    for (const std::string_view scope : {"(anonymous namespace)::", "reductio::"}) {
        for (auto at = code.find(scope); at != std::string::npos; at = code.find(scope)) {
            code.erase(at, scope.size());
        }
    }
    return code +
           (step.has_parameters ? "{/* its parameters, which a to_cpp() would give */}" : "{}");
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
    if (options.largest != usual.largest) code += ", .largest = " + std::to_string(options.largest);
    if (options.effort != usual.effort) code += ", .effort = " + detail::literal(options.effort);
    return code + "}";
}

VerifyOptions checked(const VerifyOptions& options) {
    if (options.largest < 0 || options.largest > 1'000'000) {
        throw InvalidArgument{"the largest size must be from 0 to 1000000"};
    }
    if (!std::isfinite(options.effort) || options.effort < 0) {
        throw InvalidArgument{"the effort must be a number that is not negative"};
    }
    return options;
}

}  // namespace

Subject::Subject(const AnyReduction& chain, const VerifyOptions& how)
    : name{chain.name()},
      problem{chain.source()},
      options{checked(how)},
      generate{generator_of(Access::first(chain))},
      code{code_of(chain)},
      is_solver{false},
      reductions{chain},
      test{[chain](const AnyInstance& instance, const Attempt& attempt) {
          if (attempt.options->stop.stop_requested()) throw Abandoned{};
          return try_step(chain, instance, attempt);
      }} {}

Subject::Subject(const AnySolver& solver, const VerifyOptions& how)
    : name{solver.name()},
      problem{solver.problem()},
      options{checked(how)},
      generate{generator_of(Access::last(solver))},
      code{code_of(Access::last(solver))},
      is_solver{true},

      test{[solver](const AnyInstance& instance, const Attempt& attempt) {
          if (attempt.options->stop.stop_requested()) throw Abandoned{};
          return try_step(solver, instance, attempt);
      }} {
    if (const auto& front = Access::front(solver)) {
        generate = generator_of(Access::first(*front));
        code = code_of(*front) + " | " + code;
    }
}

Counterexample Subject::counterexample(const AnyInstance& instance, const Trial& trial,
                                       std::uint64_t seed) const {
    const Claim broken = *trial.broken();
    std::vector<std::string> evidence;
    if (!trial.setting.empty()) evidence.push_back(trial.setting);
    evidence.push_back(trial.faults.at(broken));
    for (const auto& [claim, text] : trial.faults) {
        if (claim != broken)
            evidence.push_back("also broken, " + std::string{to_string(claim)} + ": " + text);
    }
    // It may take a second instance to show that maps depend on each other.
    const bool printable = internal::printable(instance.type()) && broken != Claim::independence;
    VerifyOptions repeated = options;
    if (printable) repeated.seed = seed;
    const std::string call =
        "verify(" + code + (printable ? ", instance, " : ", ") + code_of(repeated) + ")";
    // Once it is mended, an instance whose optimum is out of reach still cannot pass.
    const std::string test_code =
        (printable ? "const auto instance = " + describe(instance) + ";\n" : "") +
        (printable && trial.open_work > 0 ? "CHECK(!" + call + ".counterexample);"
                                          : "CHECK(" + call + ".passed());");
    return {broken, trial.step, instance, join(evidence, "\n"), test_code, repeated.seed};
}

}  // namespace reductio::internal
