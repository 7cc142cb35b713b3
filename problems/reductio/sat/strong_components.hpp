#pragma once

#include <string_view>

#include "reductio/core/solver.hpp"
#include "reductio/sat/sat.hpp"

namespace reductio {

/// 2-SAT in linear time, by Boost.Graph (Aspvall, Plass and Tarjan, 1979).
///
/// A clause of two literals is two implications. The answer is no just if a variable and its
/// negation imply each other; the certificate, a `contradiction`, names that variable. Otherwise
/// each variable takes the literal that comes later in the order of the strong components.
struct StrongComponents {
    using Problem = Sat;
    static constexpr std::string_view name = "strong-components";

    [[nodiscard]] Refusal refusal(const Shape& shape) const;
    [[nodiscard]] Forecast forecast(const Shape& shape) const;
    [[nodiscard]] Outcome<Sat> run(const Sat& instance, const Context<Sat>& context) const;
    [[nodiscard]] static Sat generate(Generator& generator);
};

}  // namespace reductio
