#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "reductio/integer_program/internal/standing.hpp"
#include "reductio/search/index_set.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal::integer {

/// A local search that keeps the cost below the best known and works on the violated rows.
///
/// Each step mends a violated row by the move that lowers the weighted violation most for its
/// cost, saves that cost again where it hurts least, and raises the weights of the rows that are
/// still violated. On covers and packings this is much like RWLS and NuMVC, and without costs like
/// the feasibility jump. It proves nothing.
class WeightingSearch {
public:
    WeightingSearch(const IntegerProgram& program, const Control& control);

    void advance(Standing& standing, Allowance& allowance);

private:
    /// One side of a constraint: `sign` times its terms are at most `sign` times its limit.
    struct Row {
        Value slack = 0;
        /// Its weight for each unit of violation, and what is added to that at a time.
        double weight = 0;
        double step = 0;
        int constraint = 0;
        int sign = 1;
    };
    struct Use {
        int row;
        Value coefficient;
    };
    struct Move {
        int variable = -1;
        Value change = 0;
        double score = -HUGE_VAL;
    };

    void jump_to(const Solution& values, Allowance& allowance);
    void apply(int variable, Value change);
    [[nodiscard]] double gain(int variable, Value change);
    [[nodiscard]] double strain(int variable, Value change) const;
    void consider(Move& best, const Move& move) const;
    [[nodiscard]] bool forbidden(int variable, Value change) const;
    void take(const Move& move, int tenure);
    [[nodiscard]] Move best_repair(const Row& row);
    [[nodiscard]] Move best_saving(Value needed);
    [[nodiscard]] Value saving_change(int variable, Value needed);
    void raise_weights();
    [[nodiscard]] std::span<const Use> uses_of(int variable) const {
        return std::span{uses_}.subspan(starts_[variable],
                                        starts_[variable + 1] - starts_[variable]);
    }

    IntegerProgram program_;
    const Control* control_;
    /// False if it was stopped while it read the program.
    bool ready_ = false;
    std::vector<Row> rows_;
    std::vector<std::size_t> starts_;
    std::vector<Use> uses_;

    Solution values_;
    Value cost_ = 0;
    IndexSet violated_;
    /// The variables that are not at their cheap end.
    IndexSet savers_;
    /// For each variable: when it last moved, and until when it may not fall and not rise.
    struct Memory {
        std::int64_t moved = 0;
        std::int64_t no_fall = 0;
        std::int64_t no_rise = 0;
    };
    std::vector<Memory> memories_;
    std::int64_t step_ = 1;
    /// The weighted violation that a unit of cost has lately been traded for.
    double price_ = 0;
    Value known_cost_ = 2 * max_total;
    double work_ = 0;
    Rng rng_;
};

}  // namespace reductio::internal::integer
