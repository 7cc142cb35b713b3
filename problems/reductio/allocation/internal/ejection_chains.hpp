#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "reductio/allocation/internal/ruled_state.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// Compound moves. Where quantities differ widely, a better split of one scenario lies several
/// costly moves away, and these upset other scenarios that light jobs must then even out. A
/// temperature that allows the first drowns the gain in noise.
///
/// So a chain moves a job off the busiest machine of a scenario that is above its own bound. It
/// goes on with the cheapest move in whichever scenario has suffered most, and is judged as a
/// whole.
class EjectionChains {
public:
    EjectionChains(RuledState& state, Rng& rng);

    /// Tries one chain, and keeps it if it costs `allowance` at most.
    void offer(double allowance);

private:
    struct Step {
        int job = -1;
        int machine = 0;
    };

    [[nodiscard]] int slack_scenario();
    [[nodiscard]] int most_harmed();
    [[nodiscard]] Step relief(int scenario, bool first);

    RuledState* state_;
    Rng* rng_;
    /// A makespan that each scenario cannot get below.
    std::vector<Value> floors_;

    /// The number of this chain, and the last one that touched each scenario and moved each job.
    std::int64_t chain_ = 0;
    std::vector<std::int64_t> touched_in_;
    std::vector<std::int64_t> moved_in_;
    /// Scenarios, with the makespan that each should get back to.
    std::vector<std::pair<int, Value>> touched_;
    std::vector<Step> way_back_;
};

}  // namespace reductio::internal
