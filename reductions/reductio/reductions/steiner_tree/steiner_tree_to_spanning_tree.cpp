#include "reductio/reductions/steiner_tree/steiner_tree_to_spanning_tree.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "reductio/core/arithmetic.hpp"
#include "reductio/reductions/gadgets.hpp"
#include "reductio/steiner_tree/internal/terminal_graph.hpp"

namespace reductio {
namespace {

RatioMap ratio_for(double terminals) {
    return gadgets::stretched_ratio(Sense::minimize, 0, 2 - (2.0L / std::max(terminals, 2.0)));
}

}  // namespace

Estimate SteinerTreeToSpanningTree::estimate(const Shape& source) const {
    return {.target = {source.items, 2, source.widest, 2 * source.items, source.items},
            .ratio = ratio_for(source.widest),
            .tightness = source.widest <= 2 ? 1 : 0.55,
            .seconds = 2e-7 * source.items};
}

Reduced<SteinerTree, SpanningTree> SteinerTreeToSpanningTree::apply(const SteinerTree& source,
                                                                    const Control& control) const {
    const auto graph = std::make_shared<const internal::TerminalGraph>(source);
    Allowance allowance{control};
    auto network = internal::TerminalLinks::of(*graph, allowance);
    if (!network) throw NotApplicable{std::string{name}, "there is no time to find the paths"};
    SpanningTree target{source.terminals().size(), std::move(network->links)};

    const Value t = std::max<Value>(std::ssize(source.terminals()), 2);
    Law<SteinerTree, SpanningTree> law;
    law.value = std::identity{};
    law.lifted = Fit::no_worse;
    law.bound = [t](Value bound) {
        return static_cast<Value>(ceil_div<Wide>(Wide{bound} * t, 2 * (t - 1)));
    };
    law.optimality = t == 2;
    law.ratio = ratio_for(static_cast<double>(t));
    return {std::move(target), law, [graph, paths = std::move(*network)](const Assignment& chosen) {
                return paths.expand(*graph, chosen);
            }};
}

}  // namespace reductio
