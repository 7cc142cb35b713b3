#pragma once

#include <optional>
#include <span>

#include "reductio/catalog/internal/routes.hpp"
#include "reductio/catalog/internal/schedule.hpp"
#include "reductio/run/internal/incumbent.hpp"
#include "reductio/run/internal/parts.hpp"

namespace reductio::internal {

/// The ratio that the outcome's bound proves of its solution, rounded away from 1.
std::optional<Guarantee> proven_ratio(const AnyInstance& instance,
                                      const Outcome<AnyInstance>& outcome);

/// Runs routes on one instance, stage by stage. Each starts from the best solution so far.
class Portfolio {
public:
    /// All three must outlive this object.
    Portfolio(const Network& network, const AnyInstance& instance,
              const Context<AnyInstance>& context);

    /// Runs the quickest exact route, if its forecast is within `seconds`.
    void prove_within(double seconds, Routes routes);

    /// Takes the opening's first search ahead of the rest, if these direct routes have one that
    /// proves a good bound too, and no quick proof.
    void search_first(Routes routes);

    /// Runs the whole schedule.
    void follow(Routes routes);

    /// Whether a route has run, and there is nothing left to prove or no time for it.
    [[nodiscard]] bool finished() const {
        return ran_ && (incumbent_.settled() || context_->stopped());
    }
    [[nodiscard]] bool ran() const { return ran_; }
    /// Why the first route that was tried has declined, if one has.
    [[nodiscard]] const std::string& refusal() const { return refusal_; }
    [[nodiscard]] Outcome<AnyInstance> outcome() const { return incumbent_.outcome(); }

private:
    /// What one run has changed.
    struct Gain {
        bool solution;
        bool bound;
    };

    void take(Routes routes);
    void run_stage(const Stage& stage);
    void run_first(Role role, const Places& candidates, const Control& control);
    void contest(const Stage& stage, const Control& control);
    Findings try_out(const Places& rivals);
    [[nodiscard]] bool doubted() const;
    [[nodiscard]] bool worth_running(Role role, std::size_t place, const Control& control) const;
    [[nodiscard]] bool proves_more(std::size_t a, std::size_t b) const;
    [[nodiscard]] std::optional<long double> gap_to(const std::optional<AnyValue>& bound) const;

    /// Empty if the route declines.
    std::optional<Gain> attempt(Role role, std::size_t place, const Control& control);
    Outcome<AnyInstance> run_links(std::span<const std::size_t> links, const AnyInstance& instance,
                                   const Context<AnyInstance>& context, const RunOnInstance& last);
    void release_all_but(std::span<const std::size_t> links);

    const Network* network_;
    const AnyInstance* instance_;
    const Context<AnyInstance>* context_;
    Sense sense_;
    Incumbent incumbent_;
    Routes routes_;
    /// The time that was left when the routes were taken.
    double seconds_ = 0;
    std::string refusal_;
    bool ran_ = false;
    bool searched_ = false;
};

}  // namespace reductio::internal
