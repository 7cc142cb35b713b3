#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "reductio/core/arithmetic.hpp"
#include "reductio/flows/flows.hpp"

namespace reductio::internal {

/// Adds up a quadratic form over the sides of vertices, as a constant and a cut.
class EnergyNetwork {
public:
    /// The side of the vertex, or the other one if `negated` is 1.
    struct Literal {
        int vertex;
        int negated;
    };

    explicit EnergyNetwork(std::size_t vertices) : linear_(vertices) {}

    void add(Value weight, Literal x) {
        constant_ = checked_add(constant_, x.negated * weight);
        linear_[x.vertex] = checked_add(linear_[x.vertex], x.negated == 1 ? -weight : weight);
    }

    /// Just one of the two must be negated if the weight is positive, and both or none otherwise.
    void add(Value weight, Literal x, Literal y) {
        // What the term is with `x` on side 0, then what side 1 adds with `y` on side 0.
        add(x.negated * weight, y);
        const Value slope = x.negated == 1 ? -weight : weight;
        add(y.negated * slope, {x.vertex, 0});
        const Value both = y.negated == 1 ? -slope : slope;
        add(both, {y.vertex, 0});
        arcs_.push_back({x.vertex, y.vertex, -both});
    }

    /// The form is `scale * offset + cut`.
    [[nodiscard]] std::pair<MinCut, Value> finish(Value scale) && {
        const auto source = static_cast<int>(linear_.size());
        for (int v = 0; v < source; ++v) {
            if (linear_[v] > 0) arcs_.push_back({source, v, linear_[v]});
            if (linear_[v] >= 0) continue;
            arcs_.push_back({v, source + 1, -linear_[v]});
            constant_ = checked_add(constant_, linear_[v]);
        }
        const Value offset = floor_div(constant_, scale);
        if (constant_ > scale * offset) {
            arcs_.push_back({source, source + 1, constant_ - (scale * offset)});
        }
        return {MinCut{linear_.size() + 2, std::move(arcs_), source, source + 1}, offset};
    }

    /// The cut with these sides for all but the source and the sink.
    [[nodiscard]] static Assignment sides(Assignment inner) {
        inner.insert(inner.end(), {0, 1});
        return inner;
    }

private:
    Value constant_ = 0;
    std::vector<Value> linear_;
    std::vector<Edge> arcs_;
};

}  // namespace reductio::internal
