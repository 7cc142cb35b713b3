#pragma once

#include <concepts>
#include <utility>

#include "reductio/scheduling/scheduling.hpp"

namespace reductio::internal {

/// The same problem on as many machines as `model`, over other scenarios.
template <class P>
P like(const P& model, Scenarios scenarios) {
    if constexpr (std::constructible_from<P, Scenarios>) {
        return P{std::move(scenarios)};
    } else {
        return P{std::move(scenarios), model.machines()};
    }
}

}  // namespace reductio::internal
