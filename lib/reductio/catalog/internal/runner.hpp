#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reductio/catalog/internal/presolve.hpp"
#include "reductio/catalog/internal/routes.hpp"
#include "reductio/run/internal/incumbent.hpp"

namespace reductio::internal {

/// The ratio that a bound proves of a value, rounded away from 1.
std::optional<Guarantee> proven_ratio(Sense sense, const std::optional<AnyValue>& value,
                                      const std::optional<AnyValue>& bound);

/// Runs routes on one instance, and keeps the best of what they give. Small targets are built and
/// presolved once for all the routes through them.
class Runner {
public:
    /// What one run has reached by itself: a value counts only if it beats the run's start.
    struct Result {
        std::optional<AnyValue> value;
        std::optional<AnyValue> bound;
    };

    /// All three must outlive this object.
    Runner(const Network& network, const AnyInstance& instance,
           const Context<AnyInstance>& context);

    void find(Reach reach);
    [[nodiscard]] const Routes& routes() const { return routes_; }

    /// Runs a route from the best solution so far or, if `fresh`, from the caller's start. Nothing
    /// if it declines or runs out of memory.
    std::optional<Result> run(const Candidate& route, const Control& control, bool fresh = false);

    /// A step on the way has declined, or the targets would not fit in memory.
    [[nodiscard]] bool blocked(const Candidate& route) const;
    /// The time to write the targets that are not at hand.
    [[nodiscard]] double build_seconds(const Candidate& route) const;

    /// Whether a route has run, and there is nothing left to prove or no time for it.
    [[nodiscard]] bool finished() const {
        return ran_ && (incumbent_.settled() || context_->stopped());
    }
    [[nodiscard]] bool ran() const { return ran_; }
    [[nodiscard]] const Incumbent& best() const { return incumbent_; }
    /// Why the first route that was tried has declined, if one has.
    [[nodiscard]] const std::string& refusal() const { return refusal_; }
    [[nodiscard]] Outcome<AnyInstance> outcome() const;

private:
    /// What is known of a prefix beyond its estimate.
    struct Link {
        Clock::duration took{};
        std::optional<std::vector<Applied>> presolve{};
        bool declined = false;
    };

    std::vector<Applied> steps_of(std::size_t prefix, const Control& control);
    void release_all_but(std::size_t next);

    const Network* network_;
    const AnyInstance* instance_;
    const Context<AnyInstance>* context_;
    Incumbent incumbent_;
    Routes routes_;
    std::vector<Link> links_;
    std::vector<Spent> spent_;
    std::string refusal_;
    bool ran_ = false;
};

}  // namespace reductio::internal
