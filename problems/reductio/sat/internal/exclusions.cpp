#include "reductio/sat/internal/exclusions.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "reductio/search/allowance.hpp"

namespace reductio::internal {
namespace {

/// For each literal, the others that it falsifies or that falsify it, ascending.
Rows rivals_of(const CostClauses& clauses, std::span<const int> literals, Allowance& allowance) {
    std::vector<int> places(2 * static_cast<std::size_t>(clauses.variables), -1);
    const auto place_of = [&](int literal) -> int& {
        return places[literal_index(variable_of(literal), literal > 0 ? 1 : 0)];
    };
    for (int i = 0; std::cmp_less(i, literals.size()); ++i) place_of(literals[i]) = i;

    Propagation propagation{clauses};
    const std::size_t given = propagation.trail().size();
    Rows falsified;
    std::vector<int> row;
    for (const int literal : literals) {
        row.clear();
        const double before = propagation.work();
        if (!allowance.over() && propagation.assign(literal)) {
            for (const int implied : std::span{propagation.trail()}.subspan(given)) {
                if (place_of(-implied) >= 0) row.push_back(place_of(-implied));
            }
        }
        propagation.undo(given);
        allowance.spend((2 * (propagation.work() - before)) +
                        (8.0 * static_cast<double>(row.size())));
        falsified.push_back(row);
    }

    const Rows falsifying = falsified.transposed(literals.size());
    falsified = falsifying.transposed(literals.size());
    Rows rivals;
    for (std::size_t i = 0; i < literals.size(); ++i) {
        row.clear();
        std::ranges::set_union(falsified[i], falsifying[i], std::back_inserter(row));
        rivals.push_back(row);
    }
    return rivals;
}

}  // namespace

std::vector<Exclusion> find_exclusions(const CostClauses& clauses, std::span<const int> literals,
                                       std::vector<Value> weights, const Control& control) {
    const double work = 2e7 + (10.0 * static_cast<double>(clauses.clauses.entries().size()));
    const Control brief = control.share(0.2);
    Allowance probing{brief, work};
    const Rows rivals = rivals_of(clauses, literals, probing);
    const auto degree = [&](int member) { return rivals[member].size(); };
    std::vector<int> order(literals.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](int member) { return degree(member) == 0; });
    std::ranges::stable_sort(order, {}, degree);

    std::vector<Exclusion> exclusions;
    Allowance covering{control, work};
    std::vector<int> candidates;
    std::vector<int> common;
    for (const int first : order) {
        while (weights[first] > 0 && covering.spend(static_cast<double>(degree(first)))) {
            candidates.assign(rivals[first].begin(), rivals[first].end());
            std::erase_if(candidates, [&](int member) { return weights[member] == 0; });
            if (candidates.empty()) break;
            Exclusion exclusion{{first}, weights[first]};
            while (!candidates.empty()) {
                const int next = std::ranges::min(candidates, {}, degree);
                exclusion.members.push_back(next);
                exclusion.weight = std::min(exclusion.weight, weights[next]);
                common.clear();
                std::ranges::set_intersection(candidates, rivals[next], std::back_inserter(common));
                covering.spend(static_cast<double>(candidates.size() + degree(next)));
                std::swap(candidates, common);
            }
            for (const int member : exclusion.members) weights[member] -= exclusion.weight;
            exclusions.push_back(std::move(exclusion));
        }
    }
    return exclusions;
}

}  // namespace reductio::internal
