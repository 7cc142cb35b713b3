#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "reductio/integer_program/internal/linear_relaxation.hpp"
#include "reductio/integer_program/internal/program_trail.hpp"

namespace reductio::internal::integer {

/// What a search needs if some variables are continuous. A cost then counts as rounded up.
struct Continuum {
    std::vector<IntegerColumn> columns;
    /// Is shown each point of the relaxation whose other variables are whole.
    std::function<void(std::span<const double>, Standing&)> offer;
    /// A cost that matters, and a gap that is small enough to leave open.
    double cost_unit = 1;
    Value gap = 0;
};

/// A program under a path of branching bounds, with what propagation and its linear relaxation make
/// of them. Whatever returns false has proven that no wanted solution lies on that path.
class Subproblem {
public:
    /// `continuum` is null if all variables are whole.
    Subproblem(const IntegerProgram& program, const Standing& standing, const Control& control,
               const Continuum* continuum);

    /// Goes to the root, and from now on wants only solutions that cost `cap` or less.
    [[nodiscard]] bool lower_cap(Value cap);
    /// On failure it ends at a prefix of the path.
    [[nodiscard]] bool enter(std::span<const Bound> path);
    /// Extends the path, unless it fails.
    [[nodiscard]] bool push(Bound bound);
    void pop_to(std::size_t depth);
    /// Adds a proven bound until the last one of the path is popped, as a failure may do.
    [[nodiscard]] bool assume(Bound bound);
    /// Assumes the bounds beyond which `proof` puts the cost above `cap`. It must hold on this
    /// path.
    [[nodiscard]] bool narrow(const DualProof& proof, Value cap);

    /// Solves the relaxation within the present bounds.
    Simplex::Result relax(Value cap, int pivots, Allowance& allowance);
    /// The variables that `point` puts between two of their values.
    [[nodiscard]] std::vector<int> fractional(std::span<const double> point) const;
    /// Whether every whole variable is fixed.
    [[nodiscard]] bool decided() const;
    /// Offers the best point of a subproblem that is `decided`.
    void finish(Standing& standing, Allowance& allowance);
    /// Fixes the variables one by one near `point`, and offers the result.
    void round(std::span<const double> point, Standing& standing, Allowance& allowance);
    /// From a solved relaxation: rounds one variable at a time and solves again, for about `work`.
    void dive(Standing& standing, double work, Allowance& allowance);

    [[nodiscard]] const IntegerProgram& program() const { return program_; }
    [[nodiscard]] int size() const { return static_cast<int>(program_.variables().size()); }
    [[nodiscard]] Value lower(int variable) const { return trail_.lower(variable); }
    [[nodiscard]] Value upper(int variable) const {
        if (whole(variable)) return trail_.upper(variable);
        return std::min(trail_.upper(variable) + 1, continuum_->columns[variable].upper);
    }
    [[nodiscard]] bool whole(int variable) const {
        return continuum_ == nullptr || !continuum_->columns[variable].continuous;
    }
    [[nodiscard]] const Continuum* continuum() const { return continuum_; }
    /// The value of a variable that is nearest to `real`.
    [[nodiscard]] Value nearest(int variable, double real) const;
    [[nodiscard]] const std::vector<Bound>& path() const { return path_; }
    [[nodiscard]] LinearRelaxation& relaxation() { return relaxation_; }
    /// The work of propagation and relaxation since the last call.
    [[nodiscard]] double take_work();

private:
    void deepen(Bound bound);
    bool consistent();
    bool fix(int variable, Value value);

    IntegerProgram program_;
    const Control* control_;
    const Continuum* continuum_;
    BoundTrail trail_;
    LinearRelaxation relaxation_;
    /// One bound for each level of the trail.
    std::vector<Bound> path_;
    std::int64_t counted_ = 0;
};

}  // namespace reductio::internal::integer
