#include "reductio/qubo/qubo.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "reductio/core/cpp_text.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio::detail {
namespace {

Value magnitude(Value number) { return checked_multiply(number, number < 0 ? -1 : 1); }

void merge(std::vector<Edge>& couplings) {
    const auto ends = [](const Edge& edge) { return (Value{edge.u} << 32) + edge.v; };
    if (!std::ranges::is_sorted(couplings, {}, ends)) std::ranges::sort(couplings, {}, ends);
    std::size_t kept = 0;
    for (const Edge edge : couplings) {
        if (kept > 0 && ends(couplings[kept - 1]) == ends(edge)) {
            couplings[kept - 1].weight += edge.weight;
        } else {
            couplings[kept++] = edge;
        }
    }
    couplings.resize(kept);
    std::erase_if(couplings, [](const Edge& edge) { return edge.weight == 0 || edge.u == edge.v; });
}

}  // namespace

template <class P, int low>
QuadraticForm<P, low>::QuadraticForm(std::vector<Value> linear, std::vector<Edge> couplings) {
    constexpr std::size_t most = std::numeric_limits<int>::max() / 2;
    if (linear.size() > most || couplings.size() > most) {
        throw InvalidInstance{"there are more than 2^30 variables or couplings"};
    }
    Value total = 0;
    for (const Value coefficient : linear) total = checked_add(total, magnitude(coefficient));
    for (Edge& edge : couplings) {
        if (edge.u > edge.v) std::swap(edge.u, edge.v);
        if (edge.u < 0 || std::cmp_greater_equal(edge.v, linear.size())) {
            throw InvalidInstance{"the coupling " + edge.to_cpp() + " has an end outside the " +
                                  std::to_string(linear.size()) + " variables"};
        }
        total = checked_add(total, magnitude(edge.weight));
        if (edge.u != edge.v) continue;
        if (low != 0) {
            throw InvalidInstance{"the coupling " + edge.to_cpp() + " joins a spin to itself"};
        }
        linear[edge.u] += edge.weight;
    }
    merge(couplings);
    data_ = std::make_shared<const Data>(Data{std::move(linear), std::move(couplings)});
}

template <class P, int low>
Value QuadraticForm<P, low>::evaluate(const Assignment& choices) const {
    check_assignment(choices, variable_count(), 2);
    const auto value = [&](std::size_t variable) { return low + ((1 - low) * choices[variable]); };
    Value energy = 0;
    for (std::size_t i = 0; i < choices.size(); ++i) energy += linear()[i] * value(i);
    for (const Edge& edge : couplings()) energy += edge.weight * value(edge.u) * value(edge.v);
    return energy;
}

template <class P, int low>
Shape QuadraticForm<P, low>::shape() const {
    const auto pairs = static_cast<double>(couplings().size());
    return {static_cast<double>(variable_count()), 2, pairs, 2 * pairs, pairs > 0 ? 2.0 : 0.0};
}

template <class P, int low>
std::string QuadraticForm<P, low>::to_cpp() const {
    return cpp_text(low == 0 ? "Qubo" : "Ising", linear(), couplings());
}

template <class P, int low>
P QuadraticForm<P, low>::generate(Generator& generator) {
    constexpr Value most = max_total / 64;
    const int variables = generator.count(0, 7);
    auto linear =
        generator.list(variables, variables, [&] { return generator.number(-most, most); });
    if (variables < 2) return {std::move(linear), {}};
    return {std::move(linear), generator.list(0, 16, [&] {
                const std::vector<int> ends = generator.subset(variables, 2, 2);
                return Edge{ends[0], ends[1], generator.number(-most, most)};
            })};
}

template class QuadraticForm<Qubo, 0>;
template class QuadraticForm<Ising, -1>;

}  // namespace reductio::detail
