#pragma once

#include <optional>
#include <vector>

#include "reductio/catalog/internal/routes.hpp"
#include "reductio/catalog/internal/schedule.hpp"
#include "reductio/run/internal/incumbent.hpp"

namespace reductio::internal {

/// The ratio that the outcome's bound proves of its solution, rounded away from 1.
std::optional<Guarantee> proven_ratio(const AnyInstance& instance,
                                      const Outcome<AnyInstance>& outcome);

/// Runs routes on one instance, stage by stage, and keeps the best of what they give.
class Portfolio {
public:
    /// All three must outlive this object.
    Portfolio(const Network& network, const AnyInstance& instance,
              const Context<AnyInstance>& context);

    /// Returns whether any of `routes` ran.
    bool follow(std::vector<Route> routes);

    [[nodiscard]] bool finished() const { return incumbent_.settled() || context_->stopped(); }
    [[nodiscard]] Outcome<AnyInstance> outcome() const { return incumbent_.outcome(); }

private:
    /// The result of a route's first step. It is kept while routes decline, since the next one
    /// often begins alike, and a relaxation is slow to build.
    struct FirstStep {
        const detail::ReductionTable* step;
        AnyReduced reduced;
        Clock::duration took;
    };

    bool open(std::vector<Route>& routes, std::vector<Stage>& stages);
    [[nodiscard]] std::vector<Stage> stages_for(const std::vector<Route>& routes) const;
    [[nodiscard]] Control control_for(const Stage& stage) const;
    [[nodiscard]] bool worth_running(Role role, const Route& route) const;
    bool attempt(Role role, const Route& route, const Control& control);
    Outcome<AnyInstance> run(Role role, const AnySolver& chain,
                             const Context<AnyInstance>& context);

    const Network* network_;
    const AnyInstance* instance_;
    const Context<AnyInstance>* context_;
    Incumbent incumbent_;
    std::optional<FirstStep> first_;
};

}  // namespace reductio::internal
