#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/problem.hpp"
#include "reductio/core/space.hpp"

namespace reductio {

class Generator;

namespace detail {

/// The problem `P` of minimising a quadratic form whose variables are `low` (choice 0) or 1 (choice
/// 1). Immutable; copies share the coefficients.
template <class P, int low>
class QuadraticForm {
public:
    using Solution = Assignment;
    static constexpr Sense sense = Sense::minimize;

    /// `linear` has a coefficient for each variable. Each coupling counts once, whichever end comes
    /// first. Throws `InvalidInstance` for a variable that does not exist, and `Overflow` if the
    /// absolute coefficients add up to more than `max_total`.
    QuadraticForm(std::vector<Value> linear, std::vector<Edge> couplings);

    [[nodiscard]] std::size_t variable_count() const noexcept { return linear().size(); }
    [[nodiscard]] const std::vector<Value>& linear() const noexcept { return data_->linear; }
    /// Ascending, with `u < v`. Those of one pair are added up, and zeros are dropped.
    [[nodiscard]] const std::vector<Edge>& couplings() const noexcept { return data_->couplings; }

    /// The energy, in linear time.
    [[nodiscard]] Value evaluate(const Assignment& choices) const;
    [[nodiscard]] Space<Assignment> solutions() const { return assignments(variable_count(), 2); }
    /// By a plain branch and bound. Throws `NotApplicable` after about a tenth of a second's work.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    /// A group is a coupling.
    [[nodiscard]] Shape shape() const;
    [[nodiscard]] static P generate(Generator& generator);

    bool operator==(const QuadraticForm& other) const {
        return linear() == other.linear() && couplings() == other.couplings();
    }

private:
    struct Data {
        std::vector<Value> linear;
        std::vector<Edge> couplings;
    };

    std::shared_ptr<const Data> data_;
};

}  // namespace detail

/// Quadratic unconstrained binary optimisation: minimise `sum linear[i] x[i] + sum weight x[u]
/// x[v]` over zeros and ones. A coupling of a variable with itself joins its linear coefficient.
class Qubo : public detail::QuadraticForm<Qubo, 0> {
public:
    static constexpr std::string_view name = "qubo";
    using QuadraticForm::QuadraticForm;
    [[nodiscard]] static AnyDescription describe();
};

/// Minimise `sum fields[i] s[i] + sum weight s[u] s[v]` over spins. Choice 0 is the spin -1, and
/// choice 1 is +1. A coupling of a spin with itself is a constant, and is refused.
class Ising : public detail::QuadraticForm<Ising, -1> {
public:
    static constexpr std::string_view name = "ising";
    using QuadraticForm::QuadraticForm;
    [[nodiscard]] static AnyDescription describe();

    [[nodiscard]] const std::vector<Value>& fields() const noexcept { return linear(); }
};

}  // namespace reductio
