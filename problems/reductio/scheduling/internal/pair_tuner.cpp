#include "reductio/scheduling/internal/pair_tuner.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "reductio/search/parallel.hpp"

namespace reductio::internal {
namespace {

using Group = PairModel::Group;

constexpr int steps_between_cliques = 8;

/// Calls `visit(link, weight)` for each pair of a group's whole clique, in multiples of `unit`.
template <class Visit>
void for_each_clique_pair(const PairModel& model, const Group& group,
                          std::span<const std::int32_t> links, double unit, const Visit& visit) {
    const auto members = model.members(group);
    const double factor =
        2 * static_cast<double>(group.weight) / static_cast<double>(model.divisor(group)) / unit;
    for (std::size_t i = 1, pair = 0; i < members.size(); ++i) {
        const double row = factor * static_cast<double>(members[i].time);
        for (std::size_t j = 0; j < i; ++j, ++pair)
            visit(links[pair], static_cast<float>(row * static_cast<double>(members[j].time)));
    }
}

}  // namespace

double PairTuner::listed_work(int size, int machines) {
    const double partitions = Partitions::count(size, machines);
    const double tables =
        machines == 2 ? 1.5 * partitions
                      : std::exp2(size) + (0.6 + 0.4 * std::min(size, machines)) * partitions;
    return 8 + 4.0 * static_cast<double>(pair_count(size)) + tables;
}

Temperatures PairTuner::heats(double hottest) {
    return {.hot = hottest, .cold = std::min(0.01, 0.3 * hottest), .lingering = 2};
}

double PairTuner::sweep_work(double vertices, double edges) {
    return 60 * vertices + edges * (edges < 30'000 ? 15 : 40);
}

PairTuner::PairTuner(PairModel& model, const PairGraph& pairs, std::uint64_t seed)
    : model_{&model},
      pairs_{&pairs},
      graph_{WeightedGraph::from_edges(model.vertices(), pairs.edges())},
      sdp_{graph_, model.vertices() <= 12 ? 8 : 16, seed},
      other_work_{sweep_work(model.vertices(), static_cast<double>(pairs.edges().size()))},
      clique_sums_(graph_.slots()),
      apart_(graph_.slots()),
      last_weights_(pairs.edges().size()),
      products_(graph_.slots()) {
    for (const Edge& edge : pairs.edges()) {
        slots_.push_back(graph_.slot(edge.u, edge.v));
        slots_.push_back(graph_.slot(edge.v, edge.u));
    }
    const auto groups = model.groups();
    for (const Group& group : groups) unit_ += group.unit / static_cast<double>(groups.size());
    std::vector<std::vector<std::size_t>> by_size(Partitions::most_jobs + 1);
    for (std::size_t group = 0; group < groups.size(); ++group) {
        if (model.listed(groups[group])) {
            by_size[groups[group].size].push_back(group);
            continue;
        }
        clique_offset_ += static_cast<double>(groups[group].weight * groups[group].floor);
        spread_clique(group, groups[group].mix);
        if (groups[group].size == 2) continue;
        cliques_.push_back(group);
        other_work_ +=
            4.0 * static_cast<double>(pair_count(groups[group].size)) / steps_between_cliques;
    }
    for (const std::span<const std::size_t> same : by_size) {
        for (std::size_t first = 0; first < same.size(); first += pair_lanes) {
            add_batch(same.subspan(first, std::min(pair_lanes, same.size() - first)));
        }
    }
    slopes_.resize(weights_.size());
    squares_.resize(weights_.size());
    lane_minima_.resize(lane_units_.size());
    weigh_edges();
}

void PairTuner::add_batch(std::span<const std::size_t> groups) {
    const Batch batch{model_->groups()[groups.front()].size, times_.size(), weights_.size()};
    batches_.push_back(batch);
    const auto size = static_cast<int>(batch.size);
    if (model_->machines() > 2) partitions_.try_emplace(batch.size, size, model_->machines());
    table_work_ += pair_lanes * listed_work(size, model_->machines());
    times_.resize(times_.size() + batch.size * pair_lanes);
    weights_.resize(weights_.size() + pair_count(batch.size) * pair_lanes);
    links_.resize(weights_.size());
    for (std::size_t lane = 0; lane < pair_lanes; ++lane) {
        const std::size_t number = groups[std::min(lane, groups.size() - 1)];
        const Group& group = model_->groups()[number];
        lane_groups_.push_back(number);
        lane_units_.push_back(lane < groups.size() ? static_cast<float>(group.unit / unit_) : 0);
        for (std::size_t i = 0; i < batch.size; ++i) {
            times_[batch.first_time + i * pair_lanes + lane] =
                static_cast<float>(group.weight * model_->members(group)[i].time) / group.unit;
        }
        for (std::size_t pair = 0; pair < pair_count(batch.size); ++pair) {
            const std::size_t at = batch.first_pair + pair * pair_lanes + lane;
            links_[at] = pairs_->links(number)[pair];
            weights_[at] = model_->proposal(group)[pair] / group.unit;
        }
    }
}

PairBatch PairTuner::view(const Batch& batch) {
    return {batch.size,
            partitions_.empty() ? nullptr : &partitions_.at(batch.size),
            &times_[batch.first_time],
            &links_[batch.first_pair],
            &weights_[batch.first_pair],
            &slopes_[batch.first_pair],
            &squares_[batch.first_pair]};
}

double PairTuner::step(double heat, int threads) {
    for (int sweep = 0; sweep < 2; ++sweep) sdp_.sweep(0, threads);
    const double cut = measure_edges();
    const double offset = static_cast<double>(model_->constant()) + clique_offset_;
    if (++steps_ % steps_between_cliques == 0) step_cliques(heat);
    const double minima = step_batches(heat, threads);
    weigh_edges();
    return offset + unit_ * (minima - cut);
}

void PairTuner::spread_clique(std::size_t group, float change) {
    const Group& own = model_->groups()[group];
    clique_offset_ += change * static_cast<double>(own.weight * (own.total - own.floor));
    for_each_clique_pair(
        *model_, own, pairs_->links(group), unit_,
        [&](std::int32_t link, float weight) { clique_sums_[link] += change * weight; });
}

void PairTuner::step_cliques(double heat) {
    for (const std::size_t number : cliques_) {
        const Group& group = model_->groups()[number];
        double slope = static_cast<double>(group.weight * (group.total - group.floor)) / unit_;
        for_each_clique_pair(
            *model_, group, pairs_->links(number), unit_,
            [&](std::int32_t link, float weight) { slope -= weight * apart_[link]; });
        const double move = std::sqrt(heat) * std::clamp(3 * slope * unit_ / group.unit, -0.3, 0.3);
        const auto mix = static_cast<float>(std::clamp(group.mix + move, 0.0, 1.0));
        if (mix == group.mix) continue;
        spread_clique(number, mix - group.mix);
        model_->set_mix(number, mix);
    }
}

double PairTuner::step_batches(double heat, int threads) {
    if (batches_.empty()) return 0;
    const PairStep step{.apart = apart_.data(),
                        .temperature = static_cast<float>(0.05 * heat),
                        .rate = static_cast<float>(0.06 * heat),
                        .square_share = std::max(0.01F, 1.0F / static_cast<float>(steps_))};
    const auto tasks = static_cast<std::size_t>(std::clamp<double>(table_work_ / 2e5, 1, threads));
    scratch_.resize(std::max(scratch_.size(), tasks));
    parallel_for(tasks, threads, [&](std::size_t task) {
        scratch_[task].resize(pair_scratch(view(batches_.back())));
        for (std::size_t batch = task; batch < batches_.size(); batch += tasks) {
            step_pairs(view(batches_[batch]), step, scratch_[task].data(),
                       &lane_minima_[batch * pair_lanes]);
        }
    });
    return std::inner_product(lane_minima_.begin(), lane_minima_.end(), lane_units_.begin(), 0.0);
}

void PairTuner::weigh_edges() {
    sums_ = clique_sums_;
    for (std::size_t batch = 0; batch < batches_.size(); ++batch) {
        const std::size_t first = batches_[batch].first_pair;
        const float* units = &lane_units_[batch * pair_lanes];
        for (std::size_t pair = 0; pair < pair_count(batches_[batch].size); ++pair) {
            const std::size_t at = first + pair * pair_lanes;
            for (std::size_t lane = 0; lane < pair_lanes; ++lane)
                sums_[links_[at + lane]] += units[lane] * weights_[at + lane];
        }
    }
    // The vectors see where the weights are heading. Otherwise the two would circle each other.
    const float lead = steps_ == 0 ? 0 : 1.5F;
    const auto weights = sdp_.weights();
    for (std::size_t link = 0; link < sums_.size(); link += 2) {
        const float weight = sums_[link] - sums_[link + 1];
        const float before = std::exchange(last_weights_[link / 2], weight);
        weights[slots_[link]] = weights[slots_[link + 1]] = weight + lead * (weight - before);
    }
}

/// Machines stand for the corners of a regular simplex, after Frieze and Jerrum, so that two jobs
/// are apart by `(1 - 1 / machines) * (1 - dot)`. Returns the relaxed cut.
double PairTuner::measure_edges() {
    sdp_.edge_products(products_);
    const float reach = 1 - 1.0F / static_cast<float>(model_->machines());
    double cut = 0;
    for (std::size_t link = 0; link < apart_.size(); link += 2) {
        const float apart = reach * (1 - products_[slots_[link]]);
        apart_[link] = apart;
        apart_[link + 1] = 1 - apart;
        cut += sums_[link] * apart + sums_[link + 1] * (1 - apart);
    }
    return cut;
}

void PairTuner::store() {
    for (std::size_t lane = 0; lane < lane_groups_.size(); ++lane) {
        const Group& group = model_->groups()[lane_groups_[lane]];
        const std::size_t first = batches_[lane / pair_lanes].first_pair + lane % pair_lanes;
        const auto proposal = model_->proposal(group);
        for (std::size_t pair = 0; pair < proposal.size(); ++pair)
            proposal[pair] = group.unit * weights_[first + pair * pair_lanes];
    }
}

}  // namespace reductio::internal
