#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio {

/// An exact search for up to 64 jobs, at its best with few jobs a machine. After a quick local
/// search it fills one machine at a time to below the best value. The bulkiest job left goes on
/// the next machine, with a set of others to which no job could be added and which leaves the later
/// machines no more than they can hold. Sets of jobs that did not fit are remembered, in 64 MB at
/// most. One thread, and exponential at worst. Without a time limit or a request to be exact, it
/// gives up after about a second's work.
struct BinCompletion {
    using Problem = VectorScheduling;
    static constexpr std::string_view name = "bin-completion";
    static constexpr Gives gives{.proofs = true};

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Outcome<Problem> run(const Problem& instance,
                                       const Context<Problem>& context) const;
};

}  // namespace reductio
