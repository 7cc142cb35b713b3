#include "reductio/max_cut/internal/exact/relaxation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace reductio::internal::exact {
namespace {

constexpr std::size_t history_length = 4;
/// The mean square of one coordinate of an inequality's sum, twice over: the curvature that a unit
/// of its penalty adds at each of its vertices.
constexpr float curvature_share = 0.1F;

}  // namespace

SdpRelaxation::SdpRelaxation(const WeightedGraph& graph, SdpPoint start)
    : graph_{&graph},
      point_{std::move(start)},
      weights_(graph.weights.begin(), graph.weights.end()),
      norms_(graph.size()),
      total_weight_{static_cast<double>(graph.total_weight())},
      softness_(point_.vectors.size()),
      gradient_(softness_.size()),
      direction_(softness_.size()),
      trial_(softness_.size()),
      trial_gradient_(softness_.size()) {
    double sum = 0;
    for (int v = 0; v < graph.size(); ++v) {
        double squares = 0;
        for (std::size_t s = graph.offsets[v]; s < graph.offsets[v + 1]; ++s) {
            squares += double{weights_[s]} * weights_[s];
        }
        norms_[v] = static_cast<float>(std::sqrt(squares));
        sum += norms_[v];
    }
    for (float& norm : norms_) norm = std::max(norm, static_cast<float>(1e-4 * sum / graph.size()));
    noise_ = 3e-7 * sum;
}

void SdpRelaxation::set_penalties(float stiffness) {
    std::vector<float> curvatures = norms_;
    penalties_.clear();
    std::size_t rows = graph_->slots() + (30 * norms_.size());
    for (const Hypermetric& inequality : point_.inequalities) {
        // The most loosely held vertices give way first, so they set the scale.
        float give = 0;
        for (const Literal literal : inequality.used()) give += 1 / norms_[literal / 2];
        rows += 3 * std::size_t{inequality.size};
        penalties_.push_back(stiffness / give);
        const float weight =
            (inequality.multiplier > 0 ? 1 : 0.5F) * curvature_share * penalties_.back();
        for (const Literal literal : inequality.used()) curvatures[literal / 2] += weight;
    }
    seconds_each_ = 1.5e-10 * static_cast<double>(rows) * point_.rank;
    multipliers_.resize(penalties_.size());
    for (int v = 0; v < graph_->size(); ++v) {
        std::fill_n(softness_.begin() + (v * point_.rank), point_.rank, 1 / curvatures[v]);
    }
}

Energy SdpRelaxation::evaluate(Floats& vectors, Floats& gradient) {
    seconds_ += seconds_each_;
    return evaluate_lagrangian(
        {graph_->size(), point_.rank, graph_->offsets.data(), graph_->neighbors.data(),
         weights_.data(), point_.inequalities, penalties_.data()},
        vectors.data(), gradient.data(), multipliers_.data());
}

/// The two-loop recursion. The direction points uphill.
void SdpRelaxation::choose_direction() {
    const std::size_t length = direction_.size();
    float* direction = direction_.data();
    direction_ = gradient_;
    std::array<float, history_length> shares{};
    for (std::size_t i = 0; i < history_.size(); ++i) {
        shares[i] =
            inner_product(history_[i].step.data(), direction, length) / history_[i].curvature;
        add_scaled(direction, direction, -shares[i], history_[i].change.data(), length);
    }
    multiply_entries(direction, direction, softness_.data(), length);
    add_scaled(direction, direction, stride_ - 1, direction, length);
    for (std::size_t i = history_.size(); i-- > 0;) {
        const float back =
            inner_product(history_[i].change.data(), direction, length) / history_[i].curvature;
        add_scaled(direction, direction, shares[i] - back, history_[i].step.data(), length);
    }
}

/// Leaves a better point in `trial_`, if it finds one. Near the optimum the energy drowns in
/// rounding long before its slope does, so the slope decides there.
bool SdpRelaxation::search_line(Energy& energy) {
    const std::size_t length = direction_.size();
    const double slope = inner_product(gradient_.data(), direction_.data(), length);
    if (!(slope > 1e-7 * noise_)) return false;
    double reach = 1;
    for (int attempt = 0; attempt < 6; ++attempt) {
        add_scaled(trial_.data(), point_.vectors.data(), static_cast<float>(-reach),
                   direction_.data(), length);
        const Energy there = evaluate(trial_, trial_gradient_);
        const double gain = energy.augmented - there.augmented;
        const double slope_there = inner_product(trial_gradient_.data(), direction_.data(), length);
        if (gain > noise_ || (gain > -noise_ && slope_there > -0.9 * slope)) {
            energy = there;
            return true;
        }
        reach *= slope_there < 0 ? std::clamp(slope / (slope - slope_there), 0.1, 0.5) : 0.25;
    }
    return false;
}

void SdpRelaxation::remember_step() {
    const std::size_t length = direction_.size();
    Secant secant;
    if (history_.size() == history_length) {
        secant = std::move(history_.back());
        history_.pop_back();
    }
    secant.step.resize(length);
    secant.change.resize(length);
    add_scaled(secant.step.data(), trial_.data(), -1, point_.vectors.data(), length);
    add_scaled(secant.change.data(), trial_gradient_.data(), -1, gradient_.data(), length);
    secant.curvature = inner_product(secant.step.data(), secant.change.data(), length);
    multiply_entries(direction_.data(), secant.change.data(), softness_.data(), length);
    const float stride =
        secant.curvature / inner_product(direction_.data(), secant.change.data(), length);
    const bool usable = stride > 1e-5F && stride < 1e5F;  // not NaN either
    if (!usable) return;
    stride_ = stride;
    history_.push_front(std::move(secant));
}

double SdpRelaxation::improve(int steps, float stiffness, const Control& control) {
    set_penalties(stiffness);
    Energy energy = evaluate(point_.vectors, gradient_);
    for (int step = 1; step <= steps && (step % 8 != 0 || !control.stopped()); ++step) {
        choose_direction();
        if (!search_line(energy)) {
            // Secants that were taken at the level of rounding mislead, so start afresh.
            energy = evaluate(point_.vectors, gradient_);
            stride_ = 1;
            if (history_.empty()) break;
            history_.clear();
            continue;
        }
        remember_step();
        point_.vectors.swap(trial_);
        gradient_.swap(trial_gradient_);
    }
    for (std::size_t t = 0; t < multipliers_.size(); ++t) {
        point_.inequalities[t].multiplier = multipliers_[t];
    }
    return (total_weight_ - energy.plain) / 2;
}

void SdpRelaxation::exchange(const std::vector<Hypermetric>& fresh) {
    auto& inequalities = point_.inequalities;
    std::erase_if(inequalities, [](const Hypermetric& h) { return !(h.multiplier > 0); });
    inequalities.insert(inequalities.end(), fresh.begin(), fresh.end());
    merge_equal(inequalities);
}

}  // namespace reductio::internal::exact
