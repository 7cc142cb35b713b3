#include "reductio/paths/paths.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <map>
#include <queue>
#include <utility>

#include "reductio/any/internal/steps.hpp"
#include "reductio/catalog/internal/network.hpp"
#include "reductio/paths/internal/samples.hpp"

namespace reductio {
namespace {

using detail::Access;
using internal::Network;
using internal::size_of;

/// The items of the instance that steps are asked about, and of two that show the growth.
constexpr std::array<double, 3> scales{50, 1e4, 1e6};
using Shapes = std::array<Shape, scales.size()>;

/// In steps: the cost of losing the optimum, and of a step that is conditional.
constexpr double cost_of_loss = 1e4;
constexpr double cost_of_condition = 100;

CarriedBack common(const CarriedBack& a, const CarriedBack& b) {
    return {a.solutions && b.solutions, a.bounds && b.bounds, a.optimality && b.optimality,
            a.ratios && b.ratios};
}

CarriedBack carried_by(const detail::ReductionTable& step) {
    constexpr int enough = 12;
    const auto generate =
        step.generate != nullptr ? step.generate : Access::table(step.input).generate;
    CarriedBack all{true, true, true, true};
    int seen = 0;
    for (const AnyInstance& sample : internal::samples_of(generate, 5 * enough)) {
        try {
            const AnyReduced reduced =
                internal::apply_step(step, sample, {.effort = Effort::quick});
            const auto& law = reduced.law();
            all = common(all, {reduced.can_lift(), static_cast<bool>(law.bound), law.optimality,
                               static_cast<bool>(law.ratio)});
        } catch (const NotApplicable&) {
            continue;
        }
        if (++seen == enough) break;
    }
    if (seen > 0) return all;
    const Estimate estimate = internal::prediction_of(step, {}, nullptr).value_or(Estimate{});
    const bool tight = estimate.tightness >= 1;
    return {tight, estimate.tightness > 0, tight, static_cast<bool>(estimate.ratio)};
}

/// Sparse instances of the kind that the problem's generator makes.
Shapes typical_shapes(ProblemType problem) {
    const auto samples = internal::samples_of(Access::table(problem).generate, 60);
    Shape most{.widest = samples.empty() ? 4.0 : 2.0};
    bool choices_follow_items = !samples.empty();
    for (const AnyInstance& sample : samples) {
        const Shape shape = sample.shape();
        most.choices = std::max(most.choices, shape.choices);
        most.groups = std::max(most.groups, shape.groups);
        most.widest = std::max(most.widest, shape.widest);
        choices_follow_items =
            choices_follow_items && (shape.items < 3 || shape.choices == shape.items);
    }
    const bool one_group = !samples.empty() && most.groups <= 1;
    Shapes shapes;
    std::ranges::transform(scales, shapes.begin(), [&](double items) {
        const double groups = one_group ? 1 : 3 * items;
        const double widest = one_group ? items : std::min(most.widest, 5.0);
        return Shape{items, choices_follow_items ? items : std::min(most.choices, 4.0), groups,
                     groups * widest, widest};
    });
    return shapes;
}

struct Link {
    std::size_t parent = 0;
    const Network::Arc* arc = nullptr;
    std::size_t vertex = 0;
    Shapes shapes{};
    CarriedBack carries{true, true, true, true};
    bool estimated = true;
    bool conditional = false;
    double cost = 0;
};

class PathSearch {
public:
    PathSearch(const Catalog& catalog, ProblemType from)
        : network_{catalog},
          links_{{.vertex = network_.index_of(from), .shapes = typical_shapes(from)}} {}

    std::vector<ReductionPath> run(ProblemType to, std::size_t most) {
        const std::size_t goal = network_.index_of(to);
        // A chain that is not among the best to a problem may have the shape that the next step
        // needs.
        constexpr std::size_t spare = 4;
        std::vector<std::size_t> followed(network_.size());
        std::vector<ReductionPath> paths;
        for (extend(0, goal); !queue_.empty() && paths.size() < most;) {
            const std::size_t index = queue_.top().second;
            queue_.pop();
            if (links_[index].vertex == goal) {
                paths.push_back(path_to(index));
            } else if (const std::size_t before = followed[links_[index].vertex]++;
                       before < spare || before - spare < most) {
                extend(index, goal);
            }
        }
        return paths;
    }

private:
    void extend(std::size_t index, std::size_t goal) {
        for (const Network::Arc& arc : network_[links_[index].vertex].arcs) {
            if (internal::closes_circle(links_, index, arc)) continue;
            const Link& front = links_[index];
            const auto& step = Access::first(arc.step);
            Link link = front;
            link.parent = index;
            link.arc = &arc;
            link.vertex = arc.target;
            link.estimated = front.estimated && step.predict_shape;
            link.conditional = step.refuse_shape ? step.refuse_shape(front.shapes[0]).has_value()
                                                 : static_cast<bool>(step.refuse_instance);
            if (step.predict_shape) {
                if (arc.target != goal && step.predict_shape(front.shapes[0]).presolve) continue;
                for (Shape& shape : link.shapes) shape = step.predict_shape(shape).target;
            }
            auto [known, fresh] = carried_.try_emplace(&arc);
            if (fresh) known->second = carried_by(step);
            link.carries = common(front.carries, known->second);

            const double growth = size_of(link.shapes[0]) / size_of(front.shapes[0]);
            link.cost += 1 + (growth > 1 ? std::min(std::log10(growth), cost_of_condition) : 0) +
                         (link.conditional ? cost_of_condition : 0) +
                         (link.carries.optimality == front.carries.optimality ? 0 : cost_of_loss);
            queue_.emplace(link.cost, links_.size());
            links_.push_back(link);
        }
    }

    [[nodiscard]] ReductionPath path_to(std::size_t index) const {
        const Link& last = links_[index];
        ReductionPath path{internal::chain_to(links_, index), last.carries};
        for (std::size_t at = index; at != 0; at = links_[at].parent) {
            if (links_[at].conditional)
                path.conditional.insert(path.conditional.begin(), links_[at].arc->step.name());
        }
        const Shapes& source = links_[0].shapes;
        const double slope = std::log(size_of(last.shapes[2]) / size_of(last.shapes[1])) /
                             std::log(size_of(source[2]) / size_of(source[1]));
        if (last.estimated && std::isfinite(slope)) {
            const double degree = std::round(2 * slope) / 2;
            path.growth = {size_of(last.shapes[1]) / std::pow(size_of(source[1]), degree), degree};
        }
        return path;
    }

    using Entry = std::pair<double, std::size_t>;

    Network network_;
    std::vector<Link> links_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    std::map<const Network::Arc*, CarriedBack> carried_;
};

}  // namespace

CarriedBack carried_back(const AnyReduction& chain) {
    CarriedBack all{true, true, true, true};
    for (const auto& step : Access::steps(chain)) all = common(all, carried_by(*step));
    return all;
}

std::vector<ReductionPath> find_paths(const Catalog& catalog, ProblemType from, ProblemType to,
                                      std::size_t most) {
    return PathSearch{catalog, from}.run(to, most);
}

}  // namespace reductio
