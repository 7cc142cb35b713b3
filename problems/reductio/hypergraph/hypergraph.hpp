#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "reductio/core/problem.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

// The two-colouring problems of a hypergraph. A solution gives each element colour 0 or 1, and
// `evaluate` is linear in the hypergraph.

namespace reductio {

class Generator;

/// Sets of elements that are numbered from 0. Immutable; copies share the sets.
class Hypergraph {
public:
    /// An element named twice in a set counts once. Throws `InvalidInstance` for an unknown one.
    Hypergraph(std::size_t element_count, Rows sets);

    [[nodiscard]] std::size_t element_count() const noexcept { return element_count_; }
    /// The elements of each set, ascending.
    [[nodiscard]] const Rows& sets() const noexcept { return *sets_; }

    [[nodiscard]] Shape shape() const;
    [[nodiscard]] std::string to_cpp() const;

    friend bool operator==(const Hypergraph& a, const Hypergraph& b) {
        return a.element_count_ == b.element_count_ && a.sets() == b.sets();
    }

private:
    std::size_t element_count_;
    std::shared_ptr<const Rows> sets_;
};

/// Can every set have both colours? A set with fewer than two elements makes the answer no.
class SetSplitting {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "set-splitting";
    static constexpr Sense sense = Sense::decide;

    explicit SetSplitting(Hypergraph hypergraph) : hypergraph_{std::move(hypergraph)} {}

    [[nodiscard]] const Hypergraph& hypergraph() const noexcept { return hypergraph_; }

    [[nodiscard]] bool evaluate(const Assignment& colors) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    /// A witness, by CaDiCaL. Throws `NotApplicable` if that takes too long.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] Shape shape() const { return hypergraph_.shape(); }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static SetSplitting generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    bool operator==(const SetSplitting&) const = default;

private:
    Hypergraph hypergraph_;
};

/// Can the two colours of every set differ in number by at most one?
class HypergraphBalancing {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "hypergraph-balancing";
    static constexpr Sense sense = Sense::decide;

    explicit HypergraphBalancing(Hypergraph hypergraph) : hypergraph_{std::move(hypergraph)} {}

    [[nodiscard]] const Hypergraph& hypergraph() const noexcept { return hypergraph_; }

    [[nodiscard]] bool evaluate(const Assignment& colors) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    [[nodiscard]] Shape shape() const { return hypergraph_.shape(); }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static HypergraphBalancing generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    bool operator==(const HypergraphBalancing&) const = default;

private:
    Hypergraph hypergraph_;
};

}  // namespace reductio
