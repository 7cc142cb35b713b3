#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {

/// Theorem 4, for `Mm2`, `Sm2`, `Mm` and `Sm`: exact for few scenarios and any number of jobs.
///
/// Jobs with the same time and the same scenarios have one type. Some optimum spreads each type so
/// evenly that two machines differ by at most a radius, which a Graver basis of the types proves
/// and which does not grow with the number of jobs. So all but a few jobs are dealt out evenly, and
/// the rest are searched exhaustively. The search ends early when it meets a bound: that of
/// the scenarios one by one or, on two machines, that of the lattice of loads, which sees parity.
///
/// With unit times, up to five scenarios and a fixed number of machines, the time beyond sorting
/// the jobs is constant. With over 64 types and scenarios together no radius is proven, and a proof
/// that no bound gives must visit all sets of loads. Any times are taken, but each new one makes
/// new types. Without a time limit or a request to be exact, it returns the best schedule and the
/// bound after a few seconds' work. It takes at most 64 scenarios.
template <class P>
struct JobTypes {
    using Problem = P;
    static constexpr std::string_view name = "job-types";

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Forecast forecast(const P& instance) const;
    [[nodiscard]] Outcome<P> run(const P& instance, const Context<P>& context) const;
    [[nodiscard]] static P generate(Generator& generator);
};

extern template struct JobTypes<Mm2>;
extern template struct JobTypes<Sm2>;
extern template struct JobTypes<Mm>;
extern template struct JobTypes<Sm>;

}  // namespace reductio
