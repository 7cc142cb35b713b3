#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "reductio/core/problem.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/reductions/integer_program/internal/pseudo_boolean.hpp"

namespace reductio::internal {

/// Hard limits and soft clauses over some bits, on their way to a QUBO.
///
/// Each limit gets slack bits and a quadratic whose least value over them is 0 if the limit holds,
/// and otherwise at least 1 and rising with the excess. For a falsified clause it is just 1.
class Penalties {
public:
    struct Result {
        Qubo qubo;
        /// Its energy plus this is the weight of the falsified soft clauses, where all limits hold
        /// and the slack is at its best. Elsewhere it is more.
        Value offset;
        /// Adds the best slack to the bits.
        std::function<Assignment(Assignment)> embed;
    };

    /// For the planner: penalties make poor bounds, and a poor landscape to search.
    static constexpr double tightness = 0.2;

    explicit Penalties(std::size_t bits) : bits_{bits} {}

    /// The limit must be simplified.
    void require(WeightLimit limit);
    void charge(std::span<const int> clause, Value weight);

    /// No field is below that of the QUBO.
    [[nodiscard]] Shape shape() const;
    /// The same for `rows` limits with `literals` in all, and up to `slack` further bits in each.
    static Shape shape(double bits, double rows, double literals, double widest, double slack);

    /// If any assignment keeps all limits, every optimum of the QUBO does.
    [[nodiscard]] Result build() &&;

private:
    struct Row {
        WeightLimit limit;
        /// 0 for a hard one, until it is worked out.
        Value weight;
    };

    void weigh_hard_rows();

    std::size_t bits_;
    std::vector<Row> rows_;
    Value certain_ = 0;
};

}  // namespace reductio::internal
