#include "reductio/allocation/internal/comparison.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "reductio/allocation/dealing.hpp"
#include "reductio/allocation/internal/moves.hpp"
#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"
#include "reductio/search/rng.hpp"

namespace reductio::internal {
namespace {

/// The mean over some plans of the value, and of what each makespan exceeds the shift by.
struct Mean {
    long double value = 0;
    std::vector<double> excess{};

    void add(const Allocation& scenarios, const Assignment& plan, int plans) {
        const std::vector<Value> makespans = scenarios.makespans(plan);
        value += static_cast<long double>(objective_of(scenarios, makespans)) / plans;
        excess.resize(makespans.size());
        for (std::size_t at = 0; at < excess.size(); ++at)
            excess[at] +=
                static_cast<double>(std::max<Value>(makespans[at] - scenarios.data().shift, 0)) /
                plans;
    }
};

Mean mean_of(const Allocation& scenarios, const Assignment& plan) {
    Mean mean;
    mean.add(scenarios, plan, 1);
    return mean;
}

Mean random_mean(const Allocation& scenarios) {
    const Shape shape = scenarios.shape();
    const int plans = static_cast<int>(
        std::clamp(1e6 / (shape.entries + shape.items + shape.choices), 4.0, 4000.0));
    const Allocation::Data& data = scenarios.data();
    Rng rng{1};
    Mean mean;
    Assignment random(data.jobs);
    for (int round = 0; round < plans; ++round) {
        for (std::size_t job = 0; job < random.size(); ++job) {
            random[job] = pinned(scenarios, job) ? data.pins[job][rng.below(data.pins[job].size())]
                                                 : rng.below(data.machines);
        }
        mean.add(scenarios, random, plans);
    }
    return mean;
}

/// To six digits, of which two at most are decimals unless it is below 1.
std::string mean_text(const Document<Allocation>& orders, long double mean) {
    const long double amount = mean / orders.scale / std::pow(10.0L, orders.exponent);
    if (amount <= 0) return "0";
    const int places = std::min(5 - static_cast<int>(std::floor(std::log10(amount))),
                                amount >= 1 ? 2 : finest_places);
    return detail::with_point(std::to_string(std::llround(amount * std::pow(10.0L, places))),
                              places);
}

}  // namespace

std::vector<PlanComparison> comparisons(const Document<Allocation>& orders,
                                        const Allocation& scenarios, const Assignment& plan) {
    using enum PlanComparison::Kind;
    const Allocation::Data& data = scenarios.data();
    const Mean own = mean_of(scenarios, plan);
    std::vector<PlanComparison> all;
    const auto add = [&](PlanComparison::Kind kind, const Mean& other) {
        const auto baseline = static_cast<double>(other.value);
        PlanComparison& one = all.emplace_back(
            PlanComparison{kind, std::llround(own.value),
                           kind == random ? mean_text(orders, other.value)
                                          : orders.amount_text(std::llround(other.value))});
        if (baseline <= 0) return;
        one.gain = 1 - (static_cast<double>(own.value) / baseline);
        const auto count = static_cast<double>(own.excess.size());
        if (data.objective == Combine::worst || data.tail || count < 10) return;
        // Both plans meet the same scenarios, so the interval is that of a ratio of paired sums.
        double squares = 0;
        for (std::size_t at = 0; at < own.excess.size(); ++at) {
            const double residue = ((1 - one.gain) * other.excess[at]) - own.excess[at];
            squares += std::pow(static_cast<double>(data.weights[at]) * residue, 2);
        }
        // Student's quantile, to two decimals from ten scenarios on.
        const double quantile = 1.96 + (2.4 / (count - 2));
        one.margin = quantile * std::sqrt(squares * count / (count - 1)) / baseline;
    };
    if (!data.start.empty()) add(today, mean_of(scenarios, todays_plan(scenarios, plan)));
    add(in_turn, mean_of(scenarios, deal_out(scenarios, {}, orders.items)));
    add(random, random_mean(scenarios));
    return all;
}

std::string percent(double share) {
    std::array<char, 400> text{};
    const auto written = std::to_chars(text.data(), text.data() + text.size(), 100 * share,
                                       std::chars_format::fixed, 1);
    return std::string{text.data(), written.ptr} + "%";
}

}  // namespace reductio::internal
