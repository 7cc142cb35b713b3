#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "reductio/core/solver.hpp"
#include "reductio/max_cut/internal/cut_state.hpp"
#include "reductio/max_cut/max_cut.hpp"

/// The branch and bound of MAX-CUT.
namespace reductio::internal::exact {

class Subproblem;

/// What exploring a subproblem is told. Here and below, seconds are estimated from counts of
/// operations, so that no clock steers a result.
struct Errand {
    /// The weight of the best cut so far.
    Value incumbent = 0;
    /// After this much work the subproblem is divided as it stands.
    double seconds = 0;
    /// Its own stream of random numbers.
    std::uint64_t stream = 0;
};

/// What exploring a subproblem showed.
struct Findings {
    /// Proven: no cut of the subproblem is heavier than both this and the incumbent.
    Value bound = max_total;
    /// The best cut of the whole graph that turned up.
    std::optional<Cut> cut{};
    /// Together they hold every cut of the subproblem that beats the incumbent and `cut`. They may
    /// be missing if the exploration was stopped.
    std::vector<std::unique_ptr<Subproblem>> children{};
    double seconds = 0;
};

/// The cuts that agree with some decisions, and a warm start for bounding them.
class Subproblem {
public:
    Subproblem() = default;
    Subproblem(const Subproblem&) = delete;
    Subproblem& operator=(const Subproblem&) = delete;
    virtual ~Subproblem() = default;

    /// Bounds the subproblem and, unless that rules it out, divides it. Runs on one thread.
    [[nodiscard]] virtual Findings explore(const Errand& errand, const Control& control) const = 0;

    /// About how much memory it holds.
    [[nodiscard]] virtual std::size_t bytes() const = 0;

    /// Saves most of that memory, at the price of a slower exploration.
    virtual void drop_warm_start() = 0;
};

/// The `BestFirst` search below a root that has been explored. Its batches do not depend on the
/// number of threads, and so neither does the result. It ends when it has a proof, is stopped, or
/// has done `seconds` of work.
Outcome<MaxCut> search_tree(const MaxCut& graph, Findings root, Assignment incumbent,
                            double seconds, const Context<MaxCut>& context,
                            std::size_t memory = std::size_t{200} << 20);

}  // namespace reductio::internal::exact
