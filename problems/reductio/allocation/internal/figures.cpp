// What the summary says of a plan beside its value.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "reductio/allocation/internal/comparison.hpp"
#include "reductio/allocation/internal/objective.hpp"
#include "reductio/allocation/internal/views.hpp"

namespace reductio::internal {
namespace {

struct BaselineWords {
    std::string key;
    std::string seen;
    std::string held;
    std::string plan;
};

BaselineWords words_for(PlanComparison::Kind kind) {
    if (kind == PlanComparison::Kind::today)
        return {"start", "today", "over today", "today's plan"};
    if (kind == PlanComparison::Kind::random)
        return {"random", "at random", "over chance", "a random plan"};
    return {"in_turn", "in turn", "over turns", "the jobs dealt out in turn"};
}

/// Such as "3.0% ± 1.1% better than a random plan".
std::string verdict(const PlanComparison& compared, bool with_margin, const std::string& other) {
    if (compared.baseline == "0")
        return compared.value == 0 ? "as good as " + other : "worse than " + other;
    const bool ranged = with_margin && compared.margin;
    return percent(std::abs(compared.gain)) + (ranged ? " ± " + percent(*compared.margin) : "") +
           (compared.gain < 0 ? " worse than " : " better than ") + other +
           (ranged && std::abs(compared.gain) <= *compared.margin ? ", which may be chance" : "");
}

std::string objective_text(const Document<Allocation>& orders) {
    const Allocation::Data& data = orders.instance.data();
    if (data.objective == Combine::worst) return "the worst makespan";
    if (data.tail) return "the sum of the " + std::to_string(*data.tail) + " largest makespans";
    if (data.shift > 0)
        return "the sum of what the makespans exceed " + orders.time_text(data.shift) + " by";
    return "the sum of the scenarios' makespans";
}

/// Names the few scenarios that set the value, if there are such. In a sum, each makes a twentieth
/// of it and ten times its fair share. For the worst case, one has twice the work of any other.
std::string dominance_text(const Document<Allocation>& orders, const Assignment& plan) {
    constexpr std::size_t most_named = 3;
    const Allocation& instance = orders.instance;
    const bool worst = instance.data().objective == Combine::worst;
    const std::vector<Value> makespans = instance.makespans(plan);
    const std::vector<Value> counts = counts_at(instance, makespans);
    std::vector<Value> parts = ceilings(instance);
    for (std::size_t at = 0; at < parts.size() && !worst; ++at)
        parts[at] = counts[at] * (makespans[at] - instance.data().shift);
    if (parts.size() < 10) return {};
    std::vector<std::size_t> order(parts.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::partial_sort(order, order.begin() + most_named, {},
                              [&](std::size_t at) { return std::pair{-parts[at], at}; });
    if (worst) {
        if (parts[order[0]] <= 2 * parts[order[1]] ||
            makespans[order[0]] < std::ranges::max(makespans))
            return {};
        return "scenario " + quote(orders.groups[order[0]]) +
               " sets the value, with over twice the work of any other";
    }
    const auto total = static_cast<double>(std::reduce(parts.begin(), parts.end()));
    const double fair = 1 / static_cast<double>(std::min<Value>(
                                std::ssize(parts), instance.data().tail.value_or(max_total)));
    std::vector<std::string> names;
    double share = 0;
    for (const std::size_t at : std::span{order}.first(most_named)) {
        const double own = static_cast<double>(parts[at]) / std::max(total, 1.0);
        if (own < std::clamp(10 * fair, 0.05, std::max(0.5, 2 * fair))) break;
        names.push_back(orders.groups[at]);
        share += own;
    }
    if (names.empty()) return {};
    return (names.size() == 1 ? "scenario " : "scenarios ") + list_cells(names) + ", with " +
           percent(share) + " of the value";
}

std::string share_text(double share) {
    return decimal_text(std::llround(std::clamp(share, -1e9, 1e9) * 1e6), 1'000'000);
}

}  // namespace

std::vector<SolutionFigure> allocation_figures(const Document<Allocation>& orders,
                                               const Assignment& plan) {
    const Allocation& instance = orders.instance;
    const AllocationExtra& extra = extra_of(orders);
    std::vector<SolutionFigure> figures{{"", "", "objective", objective_text(orders)}};
    if (const std::string text = dominance_text(orders, plan); !text.empty())
        figures.push_back({"", "", "driven by", text});
    for (const PlanComparison& compared : comparisons(orders, instance, plan)) {
        const BaselineWords words = words_for(compared.kind);
        const bool today = compared.kind == PlanComparison::Kind::today;
        figures.push_back(
            {words.key + "_value", compared.baseline, today || !extra.holdout ? words.seen : "",
             compared.baseline + "; the plan is " + verdict(compared, false, "that")});
        const std::string moves = std::to_string(instance.moves(plan));
        if (today) figures.push_back({"moves", moves, "moves", moves});
    }
    if (!extra.holdout) return figures;

    const std::size_t count = extra.holdout->data().scenarios.size();
    const std::string value = orders.value_text(extra.holdout->evaluate(plan));
    figures.push_back({"holdout.scenarios", std::to_string(count)});
    figures.push_back({"holdout.value", value, "held out",
                       value + " on the " + (extra.dated ? "latest " : "file's last ") +
                           counted(count, "scenario") + "; this plan is for judging"});
    for (const PlanComparison& compared : comparisons(orders, *extra.holdout, plan)) {
        const BaselineWords words = words_for(compared.kind);
        const std::string key = "holdout." + words.key;
        figures.push_back({key + "_value", compared.baseline, count > 0 ? words.held : "",
                           verdict(compared, true, words.plan)});
        figures.push_back({key + "_gain", share_text(compared.gain)});
        if (compared.margin)
            figures.push_back({key + "_gain_margin", share_text(*compared.margin)});
    }
    return figures;
}

}  // namespace reductio::internal
