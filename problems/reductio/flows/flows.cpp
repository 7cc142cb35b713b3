#include "reductio/flows/flows.hpp"

#include <algorithm>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/core/cpp_text.hpp"
#include "reductio/flows/solvers.hpp"
#include "reductio/kernels/lemon/algorithms.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

using Amounts = std::vector<Value>;

/// `limits(a)` is the least and the most that arc `a` takes.
template <class Limits>
void check_amounts(const Amounts& flow, std::size_t arcs, const Limits& limits) {
    if (flow.size() != arcs) {
        throw InvalidSolution{"the flow has " + std::to_string(flow.size()) + " amounts for " +
                              std::to_string(arcs) + " arcs"};
    }
    for (std::size_t a = 0; a < arcs; ++a) {
        const auto [least, most] = limits(a);
        if (flow[a] < least || flow[a] > most) {
            throw InvalidSolution{"an arc that takes from " + std::to_string(least) + " to " +
                                  std::to_string(most) + " carries " + std::to_string(flow[a])};
        }
    }
}

void check_amounts(const Amounts& flow, const MaxFlow& network) {
    check_amounts(flow, network.arcs().size(),
                  [&](std::size_t a) { return std::pair{Value{0}, network.arcs()[a].weight}; });
}

void check_amounts(const Amounts& flow, const MinCostFlow& network) {
    check_amounts(flow, network.arcs().size(),
                  [&](std::size_t a) { return std::pair{network.lower()[a], network.upper()[a]}; });
}

/// What leaves each vertex, less what enters it.
std::vector<Wide> outflows(std::size_t vertices, const std::vector<Edge>& arcs,
                           const Amounts& flow) {
    std::vector<Wide> out(vertices);
    for (std::size_t a = 0; a < arcs.size(); ++a) {
        if (flow[a] == 0) continue;
        out[arcs[a].u] += flow[a];
        out[arcs[a].v] -= flow[a];
    }
    return out;
}

Value magnitude(Value number) { return checked_multiply(number, number < 0 ? -1 : 1); }

template <class P>
P random_network(Generator& generator, int vertices, int arcs, Value largest) {
    const int count = generator.items(2, vertices);
    const int source = generator.index(count);
    const int sink = (source + 1 + generator.index(count - 1)) % count;
    return {static_cast<std::size_t>(count), generator.multigraph(count, arcs, 0, largest), source,
            sink};
}

}  // namespace

FlowNetwork::FlowNetwork(std::size_t vertex_count, std::vector<Edge> arcs, int source, int sink)
    : Multigraph{vertex_count, std::move(arcs)}, source_{source}, sink_{sink} {
    if (source == sink || std::min(source, sink) < 0 ||
        std::cmp_greater_equal(std::max(source, sink), vertex_count)) {
        throw InvalidInstance{"the source and the sink must be two different vertices"};
    }
    check_each_weight();
    Value at_source = 0;
    for (const auto& [u, v, capacity] : edges()) {
        if (u == source || v == source) at_source = checked_add(at_source, capacity);
    }
}

MaxFlow::MaxFlow(std::size_t vertex_count, std::vector<Edge> arcs, int source, int sink)
    : MaxFlow{FlowNetwork{vertex_count, std::move(arcs), source, sink}} {}

MaxFlow::MaxFlow(FlowNetwork network) : FlowNetwork{std::move(network)} {
    Value largest = 0;
    for (const Edge& arc : arcs()) largest = std::max(largest, arc.weight);
    shape_ = shape_by_edges(static_cast<double>(largest + 1));
}

bool MaxFlow::feasible(const Solution& flow) const {
    check_amounts(flow, *this);
    std::vector<Wide> out = outflows(vertex_count(), arcs(), flow);
    out[source()] = out[sink()] = 0;
    return std::ranges::all_of(out, [](Wide amount) { return amount == 0; });
}

Value MaxFlow::evaluate(const Solution& flow) const {
    check_amounts(flow, *this);
    Value sent = 0;
    for (std::size_t a = 0; a < flow.size(); ++a) {
        if (arcs()[a].u == source()) sent += flow[a];
        if (arcs()[a].v == source()) sent -= flow[a];
    }
    return sent;
}

Space<MaxFlow::Solution> MaxFlow::solutions() const {
    Amounts radices;
    radices.reserve(arcs().size());
    for (const Edge& arc : arcs()) radices.push_back(arc.weight + 1);
    return {std::move(radices),
            [](std::span<const Value> digits) { return Amounts{digits.begin(), digits.end()}; }};
}

std::optional<MaxFlow::Solution> MaxFlow::find_optimum() const {
    return Preflow{}.run(*this, {}).solution;
}

std::string MaxFlow::to_cpp() const {
    return cpp_text("MaxFlow", vertex_count(), arcs(), source(), sink());
}

MaxFlow MaxFlow::generate(Generator& generator) {
    // Only small capacities can be enumerated.
    return random_network<MaxFlow>(generator, 4, 6, generator.size() > 0 ? max_total : 2);
}

MinCut::MinCut(std::size_t vertex_count, std::vector<Edge> arcs, int source, int sink)
    : MinCut{FlowNetwork{vertex_count, std::move(arcs), source, sink}} {}

MinCut::MinCut(FlowNetwork network) : FlowNetwork{std::move(network)} { check_total_weight(); }

bool MinCut::feasible(const Assignment& sides) const {
    check_assignment(sides, vertex_count(), 2);
    return sides[source()] == 0 && sides[sink()] == 1;
}

Value MinCut::evaluate(const Assignment& sides) const {
    check_assignment(sides, vertex_count(), 2);
    Value total = 0;
    for (const auto& [u, v, capacity] : arcs()) total += sides[u] < sides[v] ? capacity : 0;
    return total;
}

Space<Assignment> MinCut::solutions() const {
    Amounts radices(vertex_count(), 2);
    radices[source()] = radices[sink()] = 1;
    return {std::move(radices), [sink = sink()](std::span<const Value> digits) {
                Assignment sides{digits.begin(), digits.end()};
                sides[sink] = 1;
                return sides;
            }};
}

std::optional<Assignment> MinCut::find_optimum() const {
    return internal::maximum_flow(internal::arcs_of(*this), source(), sink(), [] { return false; })
        ->sides;
}

std::string MinCut::to_cpp() const {
    return cpp_text("MinCut", vertex_count(), arcs(), source(), sink());
}

MinCut MinCut::generate(Generator& generator) {
    return random_network<MinCut>(generator, 7, 16, max_total);
}

MinCostFlow::MinCostFlow(Amounts supplies, std::vector<Edge> arcs, Amounts upper, Amounts lower)
    : Multigraph{supplies.size(), std::move(arcs)} {
    check_total_weight();
    if (lower.empty()) lower.resize(edges().size());
    if (upper.size() != edges().size() || lower.size() != edges().size()) {
        throw InvalidInstance{"each of the " + std::to_string(edges().size()) +
                              " arcs needs one upper limit and one lower limit"};
    }
    Value forced = 0;
    for (const Value supply : supplies) forced = checked_add(forced, magnitude(supply));
    Value widest = 0;
    for (std::size_t a = 0; a < edges().size(); ++a) {
        if (lower[a] > upper[a]) {
            throw InvalidInstance{"the arc " + edges()[a].to_cpp() +
                                  " has a lower limit above its upper limit"};
        }
        forced = checked_add(forced, magnitude(lower[a]));
        widest = std::max(widest, checked_add(upper[a], 0) - lower[a]);
    }
    const Shape shape = shape_by_edges(static_cast<double>(widest + 1));
    data_ = std::make_shared<const Data>(
        Data{std::move(supplies), std::move(upper), std::move(lower), shape});
}

bool MinCostFlow::feasible(const Solution& flow) const {
    check_amounts(flow, *this);
    const std::vector<Wide> out = outflows(vertex_count(), arcs(), flow);
    return std::equal(out.begin(), out.end(), supplies().begin());
}

Value MinCostFlow::evaluate(const Solution& flow) const {
    check_amounts(flow, *this);
    Wide total = 0;
    for (std::size_t a = 0; a < flow.size(); ++a) total += Wide{flow[a]} * arcs()[a].weight;
    if (total > max_total || total < -max_total) {
        throw Overflow{"the cost of the flow would overflow: totals may reach 2^61 at most"};
    }
    return static_cast<Value>(total);
}

Space<MinCostFlow::Solution> MinCostFlow::solutions() const {
    Amounts radices(arcs().size());
    for (std::size_t a = 0; a < radices.size(); ++a) radices[a] = upper()[a] - lower()[a] + 1;
    return {std::move(radices), [least = lower()](std::span<const Value> digits) {
                Amounts flow = least;
                for (std::size_t a = 0; a < flow.size(); ++a) flow[a] += digits[a];
                return flow;
            }};
}

std::optional<MinCostFlow::Solution> MinCostFlow::find_optimum() const {
    return NetworkSimplex{}.run(*this, {}).solution;
}

std::string MinCostFlow::to_cpp() const {
    return cpp_text("MinCostFlow", supplies(), arcs(), upper(), lower());
}

MinCostFlow MinCostFlow::generate(Generator& generator) {
    const int vertices = generator.items(0, 4);
    const Value room = generator.size() > 0 ? 1000 : 2;
    std::vector<Edge> arcs = generator.multigraph(vertices, 6, -max_total, max_total);
    // Few supplies can be met, so they are those of some flow, and at times one is then moved.
    Amounts supplies(vertices);
    Amounts upper;
    Amounts lower;
    Value dearest = 0;
    for (const Edge& arc : arcs) {
        lower.push_back(generator.number(-1, 2));
        upper.push_back(lower.back() + generator.number(0, room));
        const Value amount = generator.number(lower.back(), upper.back());
        supplies[arc.u] += amount;
        supplies[arc.v] -= amount;
        dearest = checked_add(dearest, checked_multiply(magnitude(arc.weight),
                                                        std::max(-lower.back(), upper.back())));
    }
    if (vertices > 0 && generator.flip()) {
        ++supplies[generator.index(vertices)];
        if (!generator.flip()) --supplies[generator.index(vertices)];
    }
    return {std::move(supplies), std::move(arcs), std::move(upper), std::move(lower)};
}

}  // namespace reductio
