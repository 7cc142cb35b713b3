#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/flows/flows.hpp"

namespace reductio {

/// Goldberg and Tarjan's push-relabel algorithm, as implemented by LEMON: exact in O(n^2 sqrt(m))
/// time, and mostly close to linear.
///
/// The bound is the capacity of a cut, added up apart from the flow. The certificate `minimum-cut`
/// lists its arcs. A run that is stopped sends nothing, and cuts next to the source.
struct Preflow {
    using Problem = MaxFlow;
    static constexpr std::string_view name = "preflow";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<MaxFlow> run(const MaxFlow& network,
                                       const Context<MaxFlow>& context) const;
};

/// The network simplex method, as implemented by LEMON. Exact.
///
/// The bound is the dual's value, worked out from the certificate `potentials`, which has a value
/// for each vertex. With an arc's reduced cost `c + p(u) - p(v)`, no flow costs less than one with
/// every arc at its cheaper limit, less the sum of `supply * p`. If there is no flow, the
/// certificate `unbalanced-set` has the value 1 for each vertex of a set whose supply cannot leave
/// it, or for all if the supplies do not add up to 0. A run that is stopped proves nothing.
struct NetworkSimplex {
    using Problem = MinCostFlow;
    static constexpr std::string_view name = "network-simplex";

    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<MinCostFlow> run(const MinCostFlow& network,
                                           const Context<MinCostFlow>& context) const;
};

}  // namespace reductio
