#pragma once

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "reductio/any/any_instance.hpp"
#include "reductio/models/formulations.hpp"
#include "reductio/models/to_program.hpp"
#include "reductio/standard_catalog.hpp"

namespace reductio {

/// One solution for several instances of a problem with a model. It must be feasible in each, and
/// its value is the worst of its values, or their sum. The instances' models share their decisions.
template <Problem P>
class OverScenarios : public detail::SameSolutions<OverScenarios<P>, P> {
    static_assert(std::same_as<ValueOf<P>, Value>,
                  "only whole values can be combined over scenarios");

public:
    using Solution = typename P::Solution;
    static constexpr std::string_view name = detail::suffixed<P, "-over-scenarios">;
    static constexpr Sense sense = P::sense;

    /// Throws `InvalidInstance` if there is no scenario, or if their decisions differ.
    OverScenarios(std::vector<P> scenarios, Combine combine)
        : scenarios_{std::make_shared<const std::vector<P>>(std::move(scenarios))},
          combine_{combine} {
        if (scenarios_->empty()) throw InvalidInstance{"there must be a scenario"};
        Model model;
        static_cast<void>(formulate(model));
    }

    [[nodiscard]] const std::vector<P>& scenarios() const noexcept { return *scenarios_; }
    /// The first scenario.
    [[nodiscard]] const P& plain() const noexcept { return scenarios_->front(); }
    [[nodiscard]] Combine combine() const noexcept { return combine_; }

    [[nodiscard]] Value evaluate(const Solution& solution) const {
        Value total = plain().evaluate(solution);
        for (const P& scenario : std::span{scenarios()}.subspan(1)) {
            const Value own = scenario.evaluate(solution);
            total = combine_ == Combine::sum
                        ? checked_add(total, own)
                        : (sense == Sense::minimize ? std::max(total, own) : std::min(total, own));
        }
        return total;
    }

    [[nodiscard]] bool feasible(const Solution& solution) const {
        return std::ranges::all_of(scenarios(), [&](const P& scenario) {
            return detail::is_feasible(scenario, solution);
        });
    }

    [[nodiscard]] Shape shape() const {
        Shape all;
        for (const P& scenario : scenarios()) {
            const Shape own = detail::borrow(scenario).shape();
            all = {own.items, own.choices, all.groups + own.groups, all.entries + own.entries,
                   std::max(all.widest, own.widest)};
        }
        return all;
    }

    [[nodiscard]] Decisions<Solution> formulate(Model& model) const {
        std::vector<Decisions<Solution>> each;
        Model::List values;
        Model::Linear total;
        for (const P& scenario : scenarios()) {
            if (!each.empty()) model.share(each.front().variables);
            each.push_back(detail::formulated(model, scenario));
            model.expect_sense(sense);
            if (!each.back().variables.same_as(each.front().variables))
                throw InvalidInstance{"the scenarios must have the same decision variables"};
            total += values.emplace_back(model.objective());
        }
        if (combine_ == Combine::worst)
            total = sense == Sense::minimize ? model.maximum(values) : model.minimum(values);
        sense == Sense::minimize ? model.minimize(std::move(total))
                                 : model.maximize(std::move(total));
        Decisions<Solution> shared = each.front();
        shared.write = [each](const Solution& solution, Model::Values& all) {
            for (const auto& decisions : each) decisions.write(solution, all);
        };
        return shared;
    }

    static void add_steps(Catalog& catalog) { catalog.add(ToProgram<OverScenarios>{}); }

private:
    std::shared_ptr<const std::vector<P>> scenarios_;
    Combine combine_;
};

template <Problem P>
[[nodiscard]] OverScenarios<P> over_scenarios(std::vector<P> scenarios, Combine combine) {
    return {std::move(scenarios), combine};
}

}  // namespace reductio
