#include "reductio/set_cover/branch_and_bound.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "reductio/kernels/graphs/components.hpp"
#include "reductio/search/best_first.hpp"
#include "reductio/search/oracle.hpp"
#include "reductio/set_cover/internal/element_prices.hpp"
#include "reductio/set_cover/local_search.hpp"

namespace reductio {
namespace {

class CoverSearch {
public:
    CoverSearch(const SetCover& instance, const Context<SetCover>& context)
        : instance_{instance},
          allowance_{Allowance::of_proof(context, 4e8)},
          open_{instance, context} {}

    Outcome<SetCover> run(Assignment cover, Value bound) {
        Node root{{}, std::vector<int>(cover.size()), internal::first_prices(instance_), bound};
        std::iota(root.free.begin(), root.free.end(), 0);
        open_.offer(std::move(cover));
        open_.push(std::move(root));
        int steps = 2000;
        return open_.search(allowance_,
                            [&](Node node) { expand(std::move(node), std::exchange(steps, 100)); });
    }

private:
    /// The covers with all sets of `taken`, and no others but some of `free`.
    struct Node {
        std::vector<int> taken;
        std::vector<int> free;
        std::vector<double> prices;
        Value bound;

        [[nodiscard]] std::size_t bytes() const {
            return (sizeof(int) * (taken.size() + free.size())) + (sizeof(double) * prices.size());
        }
    };

    /// The elements that a node has yet to cover, and the free sets cut down to those. Free sets
    /// that add nothing leave the node.
    std::pair<std::vector<int>, SetCover> rest_of(Node& node) {
        constexpr int covered = -1;
        std::vector<int> places(instance_.element_count());
        for (const int set : node.taken) {
            for (const int element : instance_.sets()[set]) places[element] = covered;
        }
        std::vector<int> elements;
        for (int element = 0; element < std::ssize(places); ++element) {
            if (places[element] == covered) continue;
            places[element] = static_cast<int>(elements.size());
            elements.push_back(element);
        }
        Rows sets;
        std::vector<int> row;
        for (const int set : std::exchange(node.free, {})) {
            row.clear();
            for (const int element : instance_.sets()[set]) {
                if (places[element] != covered) row.push_back(places[element]);
            }
            allowance_.spend(20 + (5.0 * instance_.sets()[set].size()));
            if (row.empty()) continue;
            sets.push_back(row);
            node.free.push_back(set);
        }
        allowance_.spend(500 + (5.0 * places.size()));
        SetCover rest{elements.size(), std::move(sets),
                      internal::pick(instance_.costs(), node.free)};
        return {std::move(elements), std::move(rest)};
    }

    void expand(Node node, int steps) {
        Value paid = 0;
        for (const int set : node.taken) paid += instance_.costs()[set];
        if (!open_.promising(paid)) return;
        const auto [elements, rest] = rest_of(node);
        if (elements.empty()) {
            Assignment cover(instance_.sets().size());
            for (const int set : node.taken) cover[set] = 1;
            open_.offer(std::move(cover));
            return;
        }
        std::vector<char> needed(node.free.size());
        for (const auto holding : rest.holders()) {
            if (holding.empty()) return;
            if (holding.size() == 1) needed[holding.front()] = 1;
        }

        std::vector<double> prices = internal::pick(node.prices, elements);
        const std::vector<double> shares =
            internal::tune_prices(rest, prices, *open_.value() - paid, steps, allowance_);
        for (std::size_t i = 0; i < elements.size(); ++i) node.prices[elements[i]] = prices[i];
        const internal::PricedBound priced{rest, prices};
        node.bound = std::max(node.bound, paid + priced.bound());
        if (!open_.promising(node.bound)) return;

        // Going against the sign of a reduced cost adds its size to the bound.
        std::pair<double, std::size_t> choice{-1, 0};
        const std::vector<int> free = std::exchange(node.free, {});
        for (std::size_t i = 0; i < free.size(); ++i) {
            const Wide reduced = priced.reduced_costs[i];
            const bool fixed =
                !open_.promising(paid + priced.bound(reduced < 0 ? -reduced : reduced));
            if (needed[i] == 1 || (fixed && reduced < 0)) {
                node.taken.push_back(free[i]);
            } else if (!fixed) {
                const double doubt = 1e-6 + (shares[i] * (1 - shares[i]));
                choice = std::max(
                    choice, {doubt * (1 + static_cast<double>(rest.costs()[i])), node.free.size()});
                node.free.push_back(free[i]);
            }
        }
        if (!node.free.empty()) {
            const int set = std::exchange(node.free[choice.second], node.free.back());
            node.free.pop_back();
            open_.push(node);
            node.taken.push_back(set);
        }
        open_.push(std::move(node));
    }

    const SetCover& instance_;
    Allowance allowance_;
    BestFirst<SetCover, Node> open_;
};

}  // namespace

Outcome<SetCover> BranchAndBound<SetCover>::run(const SetCover& instance,
                                                const Context<SetCover>& context) const {
    Outcome<SetCover> found = first_incumbent(instance, context);
    if (!found.solution || context.stopped()) return found;
    return CoverSearch{instance, context}.run(std::move(*found.solution), found.bound.value_or(0));
}

}  // namespace reductio
