#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/multigraph.hpp"

// Problems on a network. An `Edge` is an arc from `u` to `v` here. Parallel arcs, opposite arcs and
// loops are allowed. All are immutable, and copies share the arcs.

namespace reductio {

class Generator;

/// What `MaxFlow` and `MinCut` share: arcs whose weights are capacities, a source and a sink.
class FlowNetwork : public Multigraph {
public:
    /// Throws `InvalidInstance` for a vertex that does not exist, a negative capacity, or a source
    /// that is the sink. Throws `Overflow` if one capacity exceeds `max_total`, or those at the
    /// source do together.
    FlowNetwork(std::size_t vertex_count, std::vector<Edge> arcs, int source, int sink);

    [[nodiscard]] const std::vector<Edge>& arcs() const noexcept { return edges(); }
    [[nodiscard]] int source() const noexcept { return source_; }
    [[nodiscard]] int sink() const noexcept { return sink_; }

    bool operator==(const FlowNetwork&) const = default;

private:
    int source_;
    int sink_;
};

/// Send as much as the capacities allow from the source to the sink. A solution has an amount for
/// each arc, and every other vertex passes on what it gets.
class MaxFlow : public FlowNetwork {
public:
    using Solution = std::vector<Value>;
    static constexpr std::string_view name = "max-flow";
    static constexpr Sense sense = Sense::maximize;

    MaxFlow(std::size_t vertex_count, std::vector<Edge> arcs, int source, int sink);
    explicit MaxFlow(FlowNetwork network);

    /// Both throw `InvalidSolution` unless each arc has an amount from 0 to its capacity.
    [[nodiscard]] bool feasible(const Solution& flow) const;
    [[nodiscard]] Value evaluate(const Solution& flow) const;
    [[nodiscard]] Space<Solution> solutions() const;
    /// By `Preflow`.
    [[nodiscard]] std::optional<Solution> find_optimum() const;
    /// The items are the arcs, and the arcs at a vertex are a group.
    [[nodiscard]] Shape shape() const { return shape_; }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static MaxFlow generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

private:
    Shape shape_;
};

/// Put the source on side 0, the sink on side 1 and every other vertex on either, so that the arcs
/// from side 0 to side 1 have the least capacity.
class MinCut : public FlowNetwork {
public:
    using Solution = Assignment;
    static constexpr std::string_view name = "min-cut";
    static constexpr Sense sense = Sense::minimize;

    /// Also throws `Overflow` if all capacities add up to more than `max_total`.
    MinCut(std::size_t vertex_count, std::vector<Edge> arcs, int source, int sink);
    explicit MinCut(FlowNetwork network);

    [[nodiscard]] bool feasible(const Assignment& sides) const;
    [[nodiscard]] Value evaluate(const Assignment& sides) const;
    [[nodiscard]] Space<Assignment> solutions() const;
    /// By the preflow algorithm.
    [[nodiscard]] std::optional<Assignment> find_optimum() const;
    [[nodiscard]] Shape shape() const { return shape_by_vertices(); }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static MinCut generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();
};

/// Meet the supply of every vertex exactly, at the least cost. A solution has an amount for each
/// arc, and what leaves a vertex less what enters it is its supply: negative for a demand.
class MinCostFlow : public Multigraph {
public:
    using Solution = std::vector<Value>;
    static constexpr std::string_view name = "min-cost-flow";
    static constexpr Sense sense = Sense::minimize;

    /// An arc's weight is the cost of a unit, of any sign. `upper` and `lower` limit its amount,
    /// and `lower` is all zeros if left empty.
    ///
    /// Throws `InvalidInstance` for a vertex that does not exist, a list of the wrong length or
    /// limits that cross. Throws `Overflow` if an upper limit exceeds `max_total`, or if the
    /// absolute costs do together, or the absolute supplies and lower limits.
    MinCostFlow(std::vector<Value> supplies, std::vector<Edge> arcs, std::vector<Value> upper,
                std::vector<Value> lower = {});

    [[nodiscard]] const std::vector<Value>& supplies() const noexcept { return data_->supplies; }
    [[nodiscard]] const std::vector<Edge>& arcs() const noexcept { return edges(); }
    [[nodiscard]] const std::vector<Value>& upper() const noexcept { return data_->upper; }
    [[nodiscard]] const std::vector<Value>& lower() const noexcept { return data_->lower; }

    /// Both throw `InvalidSolution` unless each arc has an amount within its limits.
    [[nodiscard]] bool feasible(const Solution& flow) const;
    /// Throws `Overflow` for a cost beyond `max_total`. The constructor cannot rule that out, since
    /// vast limits often stand for none.
    [[nodiscard]] Value evaluate(const Solution& flow) const;
    [[nodiscard]] Space<Solution> solutions() const;
    /// By `NetworkSimplex`.
    [[nodiscard]] std::optional<Solution> find_optimum() const;
    /// The items are the arcs, and the arcs at a vertex are a group.
    [[nodiscard]] Shape shape() const { return data_->shape; }
    [[nodiscard]] std::string to_cpp() const;
    [[nodiscard]] static MinCostFlow generate(Generator& generator);
    [[nodiscard]] static AnyDescription describe();

    friend bool operator==(const MinCostFlow& a, const MinCostFlow& b) {
        return a.arcs() == b.arcs() && *a.data_ == *b.data_;
    }

private:
    struct Data {
        std::vector<Value> supplies;
        std::vector<Value> upper;
        std::vector<Value> lower;
        Shape shape;

        bool operator==(const Data&) const = default;
    };

    std::shared_ptr<const Data> data_;
};

}  // namespace reductio
