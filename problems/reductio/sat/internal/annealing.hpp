#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "reductio/core/value.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/search/cooling.hpp"

/// Annealing by single flips. A state has `truth()`, and `gain`, `degree` and `flip` of a variable.
namespace reductio::internal {

/// A gain this low forbids the flip.
inline constexpr Value forbidden_flip = -max_total - 1;

/// From the typical loss of a flip at a local optimum to a small share of the lighter weights.
/// There must be a weight, and all must be positive.
template <class State>
Temperatures flip_temperatures(std::vector<Value> weights, const State& optimum) {
    double loss = 0;
    double stable = 0;
    for (std::size_t variable = 0; variable < optimum.truth().size(); ++variable) {
        const Value gain = optimum.gain(static_cast<int>(variable));
        if (gain >= 0 || gain == forbidden_flip) continue;
        loss -= static_cast<double>(gain);
        ++stable;
    }
    const auto light = weights.begin() + static_cast<std::ptrdiff_t>(weights.size() / 4);
    std::nth_element(weights.begin(), light, weights.end());
    const double hot = 0.4 * std::max(loss / std::max(stable, 1.0), static_cast<double>(*light));
    return {hot, std::clamp(0.12 * static_cast<double>(*light), hot / 100, hot / 4)};
}

/// The heat-bath rule. Unlike Metropolis's, it does not flip every tie in lockstep.
inline bool heat_bath_accepts(double loss, Rng& rng) {
    if (loss > 12) return false;
    const double drawn = rng.uniform();
    // A quadratic below 1 + exp(loss) settles most draws without the exponential.
    if (loss > 0 && drawn * (2 + loss + (loss * loss / 2)) >= 1) return false;
    return drawn * (1 + std::exp(loss)) < 1;
}

/// Offers each variable a flip.
template <class State>
void sweep_flips(State& state, double temperature, Rng& rng, const Control& control) {
    Allowance allowance{control};
    const auto variables = static_cast<int>(state.truth().size());
    for (int variable = 0; variable < variables; ++variable) {
        const Value gain = state.gain(variable);
        if (gain == forbidden_flip ||
            !heat_bath_accepts(-static_cast<double>(gain) / temperature, rng))
            continue;
        state.flip(variable);
        if (!allowance.spend(static_cast<double>(state.degree(variable)))) return;
    }
}

}  // namespace reductio::internal
