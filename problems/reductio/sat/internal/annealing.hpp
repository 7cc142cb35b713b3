#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "reductio/core/value.hpp"
#include "reductio/search/allowance.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {

/// Cools geometrically, from the typical loss of a flip at a local optimum to a small share of the
/// lighter weights. A state has `truth()`, and `gain`, `degree` and `flip` of a variable.
class FlipCooling {
public:
    /// A gain this low forbids the flip.
    static constexpr Value forbidden = -max_total - 1;

    /// There must be a weight, and all must be positive.
    template <class State>
    FlipCooling(std::vector<Value> weights, const State& optimum) {
        double loss = 0;
        double stable = 0;
        for (std::size_t variable = 0; variable < optimum.truth().size(); ++variable) {
            const Value gain = optimum.gain(static_cast<int>(variable));
            if (gain >= 0 || gain == forbidden) continue;
            loss -= static_cast<double>(gain);
            ++stable;
        }
        const auto light = weights.begin() + static_cast<std::ptrdiff_t>(weights.size() / 4);
        std::nth_element(weights.begin(), light, weights.end());
        hot_ = 0.4 * std::max(loss / std::max(stable, 1.0), static_cast<double>(*light));
        cold_ = std::clamp(0.12 * static_cast<double>(*light), hot_ / 100, hot_ / 4);
    }

    /// `done()` is asked before each sweep.
    template <class State, class Done>
    void anneal(State& state, double sweeps, Rng& rng, const Control& control,
                const Done& done) const {
        const auto variables = static_cast<int>(state.truth().size());
        const double factor = std::pow(cold_ / hot_, 1 / sweeps);
        Allowance allowance{control};
        double temperature = hot_;
        for (std::int64_t sweep = 0; static_cast<double>(sweep) < sweeps; ++sweep) {
            if (done() || !allowance.spend(variables)) return;
            for (int variable = 0; variable < variables; ++variable) {
                const Value gain = state.gain(variable);
                if (gain == forbidden || !accepts(-static_cast<double>(gain) / temperature, rng))
                    continue;
                state.flip(variable);
                if (!allowance.spend(static_cast<double>(state.degree(variable)))) return;
            }
            temperature *= factor;
        }
    }

private:
    /// The heat-bath rule. Unlike Metropolis's, it does not flip every tie in lockstep.
    static bool accepts(double loss, Rng& rng) {
        if (loss > 12) return false;
        const double drawn = rng.uniform();
        // A quadratic below 1 + exp(loss) settles most draws without the exponential.
        if (loss > 0 && drawn * (2 + loss + (loss * loss / 2)) >= 1) return false;
        return drawn * (1 + std::exp(loss)) < 1;
    }

    double hot_;
    double cold_;
};

}  // namespace reductio::internal
