#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <utility>

#include "reductio/models/formulations.hpp"
#include "reductio/models/rule_search.hpp"
#include "reductio/models/to_program.hpp"
#include "reductio/standard_catalog.hpp"

namespace reductio {

/// An instance of a problem with a model, and further rules on its decisions. Solutions and values
/// are the plain problem's.
template <Problem P>
class WithRules : public detail::SameSolutions<WithRules<P>, P> {
public:
    using Solution = typename P::Solution;
    static constexpr std::string_view name = detail::suffixed<P, "-with-rules">;
    static constexpr Sense sense = P::sense;
    /// It is kept and called again, so it must own what it uses.
    using Rules = std::function<void(Model&, const Model::Variables&)>;

    /// Throws `InvalidInstance` if the rules declare a variable, since no solution would give its
    /// value.
    WithRules(P plain, Rules rules) {
        auto data = std::make_shared<Data>(Data{std::move(plain), std::move(rules)});
        data->decisions = detail::formulated(data->model, data->plain);
        data->first_rule = data->model.constraint_count();
        const std::size_t declared = data->model.declared().size();
        data->rules(data->model, data->decisions.variables);
        if (const auto all = data->model.declared(); all.size() > declared)
            throw InvalidInstance{"rules cannot declare variables such as " +
                                  data->model.name_of(all.back()) +
                                  "; use maximum, element or a product"};
        data_ = std::move(data);
    }

    [[nodiscard]] const P& plain() const noexcept { return data_->plain; }
    [[nodiscard]] const Decisions<Solution>& decisions() const noexcept { return data_->decisions; }

    [[nodiscard]] ValueOf<P> evaluate(const Solution& solution) const {
        return plain().evaluate(solution);
    }
    [[nodiscard]] bool feasible(const Solution& solution) const {
        if (!detail::is_feasible(plain(), solution)) return false;
        static_cast<void>(evaluate(solution));  // It throws for a malformed one.
        return excess(solution) == 0;
    }
    /// By how much a solution of the plain problem breaks the rules, in all.
    [[nodiscard]] double excess(const Solution& solution) const {
        return static_cast<double>(
            data_->model.excess([&](Model::Values& values) { decisions().write(solution, values); },
                                data_->first_rule));
    }

    [[nodiscard]] Shape shape() const { return detail::borrow(plain()).shape(); }

    /// The objective stays the plain problem's, whatever the rules set.
    [[nodiscard]] Decisions<Solution> formulate(Model& model) const {
        auto own = detail::formulated(model, plain());
        Model::Linear objective = model.objective();
        data_->rules(model, own.variables);
        sense == Sense::maximize ? model.maximize(std::move(objective))
                                 : model.minimize(std::move(objective));
        return own;
    }

    static void add_steps(Catalog& catalog);

private:
    struct Data {
        P plain;
        Rules rules;
        Model model{};
        Decisions<Solution> decisions{};
        std::size_t first_rule = 0;
    };

    std::shared_ptr<const Data> data_;
};

template <Problem P>
[[nodiscard]] WithRules<P> constrained(P instance, typename WithRules<P>::Rules rules) {
    return {std::move(instance), std::move(rules)};
}

/// The plain problem. Law: a relaxation. A solution that happens to keep the rules lifts to itself.
template <Problem P>
struct DropRules {
    using Source = WithRules<P>;
    using Target = P;
    static constexpr std::string_view name = "drop-rules";

    [[nodiscard]] Estimate estimate(const Shape& source) const {
        return {.target = source, .tightness = 0.9};
    }
    [[nodiscard]] Reduced<Source, P> apply(const Source& source) const {
        return {source.plain(), Relaxation{}, same_solution, same_solution};
    }
};

/// Mends the rules from a good solution of the plain problem, by annealing. Only for decisions that
/// say what their moves are, as those of `as_subset`, `as_choices` and `as_tour` do.
template <Problem P>
struct LocalSearch<WithRules<P>> {
    using Problem = WithRules<P>;
    static constexpr std::string_view name = "local-search";
    static constexpr Gives gives{.solutions = true};

    [[nodiscard]] Refusal refusal(const Problem& instance) const {
        if (instance.decisions().is_order || instance.decisions().choices > 0) return std::nullopt;
        return "its decisions are neither an order nor choices";
    }

    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const {
        Outcome<Problem> outcome{context.start};
        if (!outcome.solution) {
            Control first = context.part(0.1);
            first.effort = std::min(first.effort, Effort::standard);
            outcome.solution =
                planner<P>(detail::catalog_for<Problem>()).run(instance.plain(), {first}).solution;
        }
        if (!outcome.solution) return outcome;
        const auto cost = [&](const std::vector<int>& solution) -> std::optional<Value> {
            if (!detail::is_feasible(instance.plain(), solution)) return std::nullopt;
            return P::sense == Sense::minimize ? instance.evaluate(solution)
                                               : -instance.evaluate(solution);
        };
        const auto& decisions = instance.decisions();
        const double size =
            static_cast<double>(decisions.variables.size()) + instance.shape().entries;
        const detail::Landscape landscape{
            decisions.is_order, decisions.choices, cost,
            [&](const auto& solution) { return instance.excess(solution); }, 500 + (10 * size)};
        return {detail::search_under_rules(landscape, *outcome.solution, context)};
    }
};

template <Problem P>
void WithRules<P>::add_steps(Catalog& catalog) {
    catalog.add(ToProgram<WithRules>{});
    if constexpr (std::same_as<ValueOf<P>, Value>) {
        catalog.add(DropRules<P>{});
        const auto from_plain = [](const AnyReduction& step) {
            return step.source() == ProblemType::of<P>();
        };
        if (std::ranges::none_of(catalog.reductions(), from_plain)) catalog.add(ToProgram<P>{});
        if constexpr (std::same_as<Solution, std::vector<int>>)
            catalog.add(LocalSearch<WithRules>{});
    }
}

}  // namespace reductio
