#include "reductio/qubo/qubo.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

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

/// Fixes the variables in their order. The bound lets each free one take its best value, with all
/// its later couplings at their best.
class PlainSearch {
public:
    static constexpr std::size_t most_variables = 64;

    PlainSearch(std::vector<Value> linear, const std::vector<Edge>& couplings, int low)
        : values_{low, 1},
          linear_{std::move(linear)},
          later_(linear_.size()),
          tails_(linear_.size()),
          choices_(linear_.size()) {
        for (const Edge& edge : couplings) {
            later_[edge.u].push_back(edge);
            for (const int choice : {0, 1}) {
                const Value factor = values_[choice] * edge.weight;
                tails_[edge.u][choice] += std::min(factor, low * factor);
            }
        }
    }

    /// Nothing if the work runs out.
    std::optional<Assignment> run() {
        visit(0, 0);
        return work_left_ > 0 ? std::optional{best_} : std::nullopt;
    }

private:
    [[nodiscard]] Value least(std::size_t variable, int choice) const {
        return (values_[choice] * linear_[variable]) + tails_[variable][choice];
    }

    void visit(std::size_t next, Value energy) {
        Value bound = energy;
        for (std::size_t i = next; i < linear_.size(); ++i)
            bound += std::min(least(i, 0), least(i, 1));
        work_left_ -= 4 + static_cast<Value>(linear_.size() - next);
        if (bound >= least_energy_ || work_left_ <= 0) return;
        if (next == linear_.size()) {
            least_energy_ = energy;
            best_ = choices_;
            return;
        }
        const int first = least(next, 1) < least(next, 0) ? 1 : 0;
        for (const int choice : {first, 1 - first}) {
            choices_[next] = choice;
            for (const Edge& edge : later_[next]) linear_[edge.v] += values_[choice] * edge.weight;
            visit(next + 1, energy + (values_[choice] * linear_[next]));
            for (const Edge& edge : later_[next]) linear_[edge.v] -= values_[choice] * edge.weight;
        }
    }

    std::array<Value, 2> values_;
    /// With the couplings to fixed variables.
    std::vector<Value> linear_;
    std::vector<std::vector<Edge>> later_;
    std::vector<std::array<Value, 2>> tails_;
    Assignment choices_;
    Assignment best_;
    Value least_energy_ = max_total + 1;
    Value work_left_ = 20'000'000;
};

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
std::optional<Assignment> QuadraticForm<P, low>::find_optimum() const {
    if (variable_count() <= PlainSearch::most_variables) {
        if (auto best = PlainSearch{linear(), couplings(), low}.run()) return best;
    }
    throw NotApplicable{"find_optimum", "the search is too long"};
}

template <class P, int low>
Shape QuadraticForm<P, low>::shape() const {
    const auto pairs = static_cast<double>(couplings().size());
    return {static_cast<double>(variable_count()), 2, pairs, 2 * pairs, pairs > 0 ? 2.0 : 0.0};
}

template <class P, int low>
P QuadraticForm<P, low>::generate(Generator& generator) {
    const Value most = max_total / generator.scaled(64, 16);
    const int variables = generator.items(0, 7);
    auto linear =
        generator.list(variables, variables, [&] { return generator.number(-most, most); });
    if (variables < 2) return {std::move(linear), {}};
    return {std::move(linear), generator.list(0, generator.scaled(16, 6), [&] {
                const std::vector<int> ends = generator.subset(variables, 2, 2);
                return Edge{ends[0], ends[1], generator.number(-most, most)};
            })};
}

template class QuadraticForm<Qubo, 0>;
template class QuadraticForm<Ising, -1>;

}  // namespace reductio::detail
