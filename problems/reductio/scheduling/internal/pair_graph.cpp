#include "reductio/scheduling/internal/pair_graph.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>

#include "reductio/core/arithmetic.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/scheduling/internal/partitions.hpp"

namespace reductio::internal {
namespace {

using Group = PairModel::Group;

/// A power of two at which all sums stay within `max_total`, or 0 if there is none.
Value scale_for(const PairModel& model) {
    auto magnitude = static_cast<double>(model.constant()) + 1;
    for (const Group& group : model.groups()) {
        // The divisor is at least the total, so a whole clique weighs no more than that.
        magnitude += 2 * static_cast<double>(group.weight * group.total);
        if (!model.listed(group)) continue;
        for (const float weight : model.proposal(group)) magnitude += std::abs(weight);
    }
    Value scale = Value{1} << 20;
    // Written so that a proposal that is not a number leaves no scale.
    while (scale > 0 && !(magnitude * static_cast<double>(scale) <= 0x1p60)) scale /= 2;
    return scale;
}

/// For each group, finds integer pair weights and a number that `scale * weight * makespan + cut`
/// is never below.
class Rounder {
public:
    Rounder(const PairModel& model, Value scale) : model_{&model}, scale_{scale} {}

    Value round(const Group& group, std::vector<Value>& weights) {
        weights.clear();
        return model_->listed(group) ? round_listed(group, weights) : round_clique(group, weights);
    }

    [[nodiscard]] Value mix_of(const Group& group) const {
        return std::clamp<Value>(std::llround(group.mix * static_cast<double>(scale_)), 0, scale_);
    }

private:
    /// A mean of the clique's inequality and `makespan >= floor`. Rounding up only adds to a cut.
    Value round_clique(const Group& group, std::vector<Value>& weights) const {
        const auto members = model_->members(group);
        const Value mix = mix_of(group);
        for (std::size_t i = 1; i < members.size(); ++i) {
            const Wide row = Wide{2} * mix * group.weight * members[i].time;
            for (std::size_t j = 0; j < i; ++j) {
                weights.push_back(static_cast<Value>(
                    ceil_div<Wide>(row * members[j].time, model_->divisor(group))));
            }
        }
        return group.weight * (mix * group.total + (scale_ - mix) * group.floor);
    }

    Value round_listed(const Group& group, std::vector<Value>& weights) {
        for (const float weight : model_->proposal(group)) {
            weights.push_back(static_cast<Value>(weight * static_cast<double>(scale_)));
        }
        tabulate(group, weights);
        const auto size = static_cast<int>(group.size);
        const Partitions& all =
            partitions_.try_emplace(size, size, model_->machines()).first->second;
        const Value whole = std::reduce(weights.begin(), weights.end());
        Value least = std::numeric_limits<Value>::max();
        for (std::size_t first = 0; first < all.blocks.size(); first += all.width) {
            Value makespan = 0;
            Value cut = whole;
            for (const auto block : std::span{all.blocks}.subspan(first, all.width)) {
                makespan = std::max(makespan, loads_[block]);
                cut -= inside_[block];
            }
            least = std::min(least, makespan + cut);
        }
        return least;
    }

    /// The scaled load of each set of members, and the weight of the pairs inside it.
    void tabulate(const Group& group, const std::vector<Value>& weights) {
        loads_.resize(std::size_t{1} << group.size);
        inside_.resize(loads_.size());
        for (std::size_t i = 0; i < group.size; ++i) {
            const std::size_t with = std::size_t{1} << i;
            inside_[with] = 0;
            for (std::size_t j = 0; j < i; ++j) {
                const std::size_t bit = std::size_t{1} << j;
                const Value weight = weights[pair_number(i, j)];
                for (std::size_t set = with; set < with + bit; ++set)
                    inside_[set + bit] = inside_[set] + weight;
            }
            const Value time = scale_ * group.weight * model_->members(group)[i].time;
            for (std::size_t set = 0; set < with; ++set) {
                inside_[with + set] += inside_[set];
                loads_[with + set] = loads_[set] + time;
            }
        }
    }

    const PairModel* model_;
    Value scale_;
    std::map<int, Partitions> partitions_;
    std::vector<Value> loads_;
    std::vector<Value> inside_;
};

}  // namespace

PairGraph::PairGraph(const PairModel& model) {
    Rows rows;
    std::vector<int> row;
    for (const Group& group : model.groups()) {
        row.clear();
        for (const auto& member : model.members(group)) row.push_back(member.vertex);
        rows.push_back(row);
        starts_.push_back(starts_.back() + pair_count(group.size));
    }
    links_.resize(starts_.back());
    const Rows groups_of = rows.transposed(model.vertices());
    std::vector<int> latest_edge(model.vertices(), -1);
    for (int u = 0; u < model.vertices(); ++u) {
        const auto first_edge = static_cast<int>(edges_.size());
        for (const int group : groups_of[u]) {
            const auto members = model.members(model.groups()[group]);
            const std::size_t i = std::ranges::find(rows[group], u) - rows[group].begin();
            for (std::size_t j = 0; j < members.size(); ++j) {
                const int v = members[j].vertex;
                if (v <= u) continue;
                if (latest_edge[v] < first_edge) {
                    latest_edge[v] = static_cast<int>(edges_.size());
                    edges_.push_back({u, v, 1});
                }
                links_[starts_[group] + pair_number(i, j)] =
                    2 * latest_edge[v] + (members[i].opposed != members[j].opposed ? 1 : 0);
            }
        }
    }
}

CutRelaxation relax(const PairModel& model, const PairGraph& graph,
                    std::vector<std::vector<Value>>* shown) {
    const Value scale = scale_for(model);
    if (scale == 0) return {{}, model.floor(), 1, model.floor()};
    CutRelaxation result{graph.edges(), scale * model.constant(), scale, model.floor()};
    for (Edge& edge : result.edges) edge.weight = 0;
    Rounder rounder{model, scale};
    std::vector<Value> weights;
    for (std::size_t group = 0; group < model.groups().size(); ++group) {
        const Group& own = model.groups()[group];
        result.offset += rounder.round(own, weights);
        if (shown != nullptr)
            shown->push_back(model.listed(own) ? weights
                                               : std::vector{2 * rounder.mix_of(own) * own.weight,
                                                             model.divisor(own)});
        const auto links = graph.links(group);
        for (std::size_t pair = 0; pair < links.size(); ++pair) {
            const bool opposed = links[pair] % 2 != 0;
            result.edges[links[pair] / 2].weight += opposed ? -weights[pair] : weights[pair];
            if (opposed) result.offset -= weights[pair];
        }
    }
    std::erase_if(result.edges, [](const Edge& edge) { return edge.weight == 0; });
    return result;
}

}  // namespace reductio::internal
