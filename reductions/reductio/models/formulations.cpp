#include "reductio/models/formulations.hpp"

#include <utility>

#include "reductio/kernels/boost_graph/rooted_forest.hpp"

namespace reductio {
namespace {

Decisions<Assignment> schedule(Model& model, const Scenarios& scenarios, int machines,
                               Combine combine) {
    const auto on = model.binaries("on", scenarios.job_count(), machines);
    for (std::size_t job = 0; job < on.rows(); ++job) model.exactly(1, on.row(job), "placed");
    Model::List loads;
    Model::Linear total;
    for (std::size_t k = 0; k < scenarios.size(); ++k) {
        for (int machine = 0; machine < machines; ++machine) {
            Model::Linear& load = loads.emplace_back();
            for (const int job : scenarios[k]) load += scenarios.times()[job] * on(job, machine);
        }
        if (combine == Combine::sum)
            total += scenarios.weights()[k] * model.maximum(std::exchange(loads, {}));
    }
    model.minimize(loads.empty() ? total : model.maximum(loads));
    return as_choices(on);
}

}  // namespace

Decisions<Assignment> formulate(Model& model, const Knapsack& instance) {
    const auto take = model.binaries("take", instance.item_count());
    model.require(take.dot(instance.weights()) <= instance.capacity(), "capacity");
    model.maximize(take.dot(instance.profits()));
    return as_subset(take);
}

Decisions<Assignment> formulate(Model& model, const SetCover& instance) {
    const auto take = model.binaries("take", instance.sets().size());
    for (const auto holding : instance.holders()) model.at_least_one(take.pick(holding), "covered");
    model.minimize(take.dot(instance.costs()));
    return as_subset(take);
}

Decisions<Assignment> formulate(Model& model, const IndependentSet& instance) {
    const auto take = model.binaries("take", instance.vertex_count());
    for (const Edge& edge : instance.edges())
        model.at_most_one({take[edge.u], take[edge.v]}, "apart");
    model.maximize(take.dot(instance.weights()));
    return as_subset(take);
}

Decisions<Assignment> formulate(Model& model, const VertexCover& instance) {
    const auto take = model.binaries("take", instance.vertex_count());
    for (const Edge& edge : instance.edges())
        model.at_least_one({take[edge.u], take[edge.v]}, "covered");
    model.minimize(take.dot(instance.weights()));
    return as_subset(take);
}

Decisions<Assignment> formulate(Model& model, const MaxCut& instance) {
    const auto side = model.binaries("side", instance.vertex_count());
    Model::Linear cut;
    for (const auto& [u, v, weight] : instance.edges())
        cut += weight * (side[u] + side[v] - (2 * side[u] * side[v]));
    model.maximize(std::move(cut));
    return as_subset(side);
}

Decisions<Assignment> formulate(Model& model, const Qubo& instance) {
    const auto x = model.binaries("x", instance.variable_count());
    Model::Linear energy = x.dot(instance.linear());
    for (const auto& [u, v, weight] : instance.couplings()) energy += weight * x[u] * x[v];
    model.minimize(std::move(energy));
    return as_subset(x);
}

// The tree hangs from vertex 0. Every other vertex has one parent, which lies less deep.
Decisions<Assignment> formulate(Model& model, const SpanningTree& instance) {
    const std::vector<Edge>& edges = instance.edges();
    const std::size_t count = instance.vertex_count();
    const auto take = model.binaries("take", edges.size());
    const auto down = model.binaries("down", edges.size(), 2);
    const auto depth = model.integers("depth", count, 0, count);
    std::vector<Model::Linear> parents(count);
    Model::Linear weight;
    for (std::size_t i = 0; const auto& [u, v, own] : edges) {
        model.require(down.row(i).sum() == take[i], "direction");
        model.implies(down(i, 0), depth[u] < depth[v], "deeper");
        model.implies(down(i, 1), depth[v] < depth[u], "deeper");
        parents[v] += down(i, 0);
        parents[u] += down(i, 1);
        weight += own * take[i++];
    }
    for (std::size_t v = 0; v < count; ++v) model.require(parents[v] == (v == 0 ? 0 : 1), "parent");
    model.minimize(std::move(weight));

    auto decisions = as_subset(take);
    decisions.write = [=](const Assignment& taken, Model::Values& values) {
        take.write(values, taken);
        std::vector<std::pair<int, int>> ends;
        for (std::size_t i = 0; i < taken.size(); ++i) {
            if (taken[i] != 0) ends.emplace_back(instance.edges()[i].u, instance.edges()[i].v);
        }
        const std::vector<int> depths = internal::RootedForest{count, ends}.depths;
        depth.write(values, depths);
        for (std::size_t i = 0; const Edge& edge : instance.edges()) {
            values[down(i, depths[edge.u] < depths[edge.v] ? 0 : 1).index] = taken[i];
            ++i;
        }
    };
    return decisions;
}

Decisions<Tsp::Solution> formulate(Model& model, const Tsp& instance) {
    const auto n = static_cast<int>(instance.city_count());
    const auto next = model.binaries("next", n, n);
    model.circuit(next);
    Model::Linear length;
    for (int a = 0; a < n; ++a) {
        for (int b = 0; b < n; ++b) length += instance.distance(a, b) * next(a, b);
    }
    model.minimize(std::move(length));
    return as_tour(next);
}

Decisions<Assignment> formulate(Model& model, const Mm& instance) {
    return schedule(model, instance.scenarios(), instance.machines(), Combine::worst);
}
Decisions<Assignment> formulate(Model& model, const Sm& instance) {
    return schedule(model, instance.scenarios(), instance.machines(), Combine::sum);
}
Decisions<Assignment> formulate(Model& model, const Mm2& instance) {
    return schedule(model, instance.scenarios(), 2, Combine::worst);
}
Decisions<Assignment> formulate(Model& model, const Sm2& instance) {
    return schedule(model, instance.scenarios(), 2, Combine::sum);
}

}  // namespace reductio
