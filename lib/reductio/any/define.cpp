#include "reductio/any/define.hpp"

#include <limits>
#include <list>
#include <mutex>
#include <utility>

#include "reductio/any/internal/access.hpp"
#include "reductio/any/internal/steps.hpp"

namespace reductio {
namespace {

struct DefinedInstance {
    ProblemType problem;
    std::any data;
};

/// Calls one member of the definition on the instance at `held`.
template <auto Member, class... Arguments>
auto call_defined(const void* held, const Arguments&... arguments) {
    const auto& [problem, data] = detail::self<DefinedInstance>(held);
    return (problem.definition()->*Member)(data, arguments...);
}

void fill_table(detail::ProblemTable& table, const ProblemDefinition& own) {
    using Own = ProblemDefinition;
    table = {.definition = &own, .name = own.name, .sense = own.sense};
    table.evaluate = call_defined<&Own::evaluate, AnySolution>;
    table.copy = [](const void* held) {
        const auto& [problem, data] = detail::self<DefinedInstance>(held);
        return instance_of(problem, data);
    };
    if (own.feasible) table.feasible = call_defined<&Own::feasible, AnySolution>;
    if (own.solutions) table.solutions = call_defined<&Own::solutions>;
    if (own.code) table.to_cpp = call_defined<&Own::code>;
    if (own.find_optimum) table.find_optimum = call_defined<&Own::find_optimum>;
    if (own.shape) table.shape = call_defined<&Own::shape>;
    if (own.generate) {
        table.generate = [&table](Generator& generator) {
            return instance_of(detail::Access::problem(table),
                               table.definition->generate(generator));
        };
    }
    if (own.values != Own::Values::real) return;
    if (own.tolerance) table.tolerance = call_defined<&Own::tolerance>;
    table.from_real = [](long double real) { return AnyValue{static_cast<double>(real)}; };
    table.digits = std::numeric_limits<double>::digits10;
}

void expect_defined(ProblemType problem) {
    if (problem.definition() == nullptr)
        throw InvalidArgument{std::string{problem.name()} + " was not made by define()"};
}

template <class Prediction>
detail::StepTable<Prediction> table_of_step(StepDefinition&& step) {
    internal::expect_step_name(step.name);
    return {.name = std::move(step.name),
            .input = step.input,
            .generate = std::move(step.generate),
            .interpreted = step.interpreted};
}

/// All that a law asks of a problem.
template <Sense S>
struct LawEnd {
    using Solution = AnySolution;
    static constexpr Sense sense = S;
    std::conditional_t<S == Sense::decide, bool, Value> evaluate(const Solution&) const;
};

template <Sense From, Sense To, class Set>
AnyLaw law_of_set(const Set& set) {
    constexpr bool decides = std::same_as<Set, Threshold> || std::same_as<Set, Gap>;
    if constexpr (To == Sense::decide || decides != (From == Sense::decide)) {
        throw InvalidArgument{
            "Threshold and Gap lead from a yes/no problem to one that optimises, and "
            "Equisatisfiable from a yes/no problem to any; the other laws join two that optimise"};
    } else if constexpr (std::same_as<Set, Randomized> && From != To) {
        throw InvalidArgument{"Randomized is for two problems that both minimise or both maximise"};
    } else {
        const Law<LawEnd<From>, LawEnd<To>> law = set;
        return AnyLaw{detail::convert_claims<AnyValue, AnyValue>(law)};
    }
}

template <class Use>
AnyLaw with_sense(Sense sense, const Use& use) {
    if (sense == Sense::minimize) return use(LawEnd<Sense::minimize>{});
    return sense == Sense::maximize ? use(LawEnd<Sense::maximize>{}) : use(LawEnd<Sense::decide>{});
}

bool has_whole_values(ProblemType problem) {
    const ProblemDefinition* own = problem.definition();
    return own != nullptr ? own->values == ProblemDefinition::Values::whole
                          : detail::Access::table(problem).from_real == nullptr;
}

}  // namespace

ProblemType define(ProblemDefinition definition) {
    if (definition.name.empty() || !definition.evaluate)
        throw InvalidArgument{"a problem needs a name and evaluate"};
    // Never destroyed, since the functions may belong to an interpreter that has ended by then.
    static auto& kept = *new std::list<std::pair<detail::ProblemTable, ProblemDefinition>>;
    static std::mutex mutex;
    const std::scoped_lock lock{mutex};
    auto& [table, own] = kept.emplace_back(detail::ProblemTable{}, std::move(definition));
    fill_table(table, own);
    return detail::Access::problem(table);
}

AnyInstance instance_of(ProblemType problem, std::any data) {
    expect_defined(problem);
    return detail::Access::instance(detail::share(DefinedInstance{problem, std::move(data)}),
                                    problem);
}

const std::any& data_of(const AnyInstance& instance) {
    expect_defined(instance.type());
    return detail::self<DefinedInstance>(detail::Access::data(instance)).data;
}

AnyReduction define_reduction(StepDefinition step, ProblemType target,
                              std::function<AnyReduced(const AnyInstance&, const Control&)> apply) {
    auto checked = [name = step.name, target, apply = std::move(apply)](const AnyInstance& source,
                                                                        const Control& control) {
        AnyReduced reduced = apply(source, control);
        if (reduced.target().type() == target) return reduced;
        throw InvalidArgument{name + " made an instance of " +
                              std::string{reduced.target().type().name()} + ", not of " +
                              std::string{target.name()}};
    };
    return detail::Access::make_reduction(
        {table_of_step<Estimate>(std::move(step)), target, std::move(checked)});
}

AnySolver define_solver(
    StepDefinition step, Gives gives,
    std::function<Outcome<AnyInstance>(const AnyInstance&, const Context<AnyInstance>&)> run) {
    auto table = table_of_step<Forecast>(std::move(step));
    table.predict_shape = [gives](const Shape&) { return gives.forecast(); };
    return detail::Access::make_solver({std::move(table), std::move(run)});
}

AnyLaw law_between(ProblemType source, ProblemType target, const WholeLaw& law) {
    const auto convert = [&]<class Set>(const Set& set) -> AnyLaw {
        if constexpr (std::same_as<Set, Equisatisfiable>) {
            if (source.sense() != Sense::decide)
                throw InvalidArgument{"Equisatisfiable is for a yes/no source"};
            const auto is_yes = [decides = target.sense() == Sense::decide](const AnyValue& value) {
                return decides ? value : AnyValue{true};
            };
            return Monotone{is_yes, false, Fit::no_worse, Fit::no_worse};
        } else {
            if (!has_whole_values(source) || !has_whole_values(target))
                throw InvalidArgument{"this law is for whole values; use Monotone for others"};
            return with_sense(source.sense(), [&]<Sense From>(LawEnd<From>) {
                return with_sense(target.sense(),
                                  [&]<Sense To>(LawEnd<To>) { return law_of_set<From, To>(set); });
            });
        }
    };
    return std::visit(convert, law);
}

}  // namespace reductio
