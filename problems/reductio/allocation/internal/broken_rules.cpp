// Which rules a plan breaks, and which cannot all be met.

#include <algorithm>
#include <bit>
#include <span>
#include <utility>

#include "reductio/allocation/internal/conflict.hpp"
#include "reductio/allocation/internal/enumeration.hpp"
#include "reductio/allocation/internal/files.hpp"
#include "reductio/allocation/internal/groups.hpp"
#include "reductio/allocation/internal/views.hpp"

namespace reductio::internal {
namespace {

struct Rule {
    enum class Kind { moves, capacities, pins, apart, together };

    Kind kind;
    /// The job with the pins, or the group.
    std::size_t index = 0;
};

std::vector<Rule> rules_of(const Allocation& instance) {
    using enum Rule::Kind;
    const Allocation::Data& data = instance.data();
    std::vector<Rule> rules;
    if (moves_bind(instance)) rules.push_back({moves});
    if (!data.capacities.empty()) rules.push_back({capacities});
    for (std::size_t job = 0; job < data.jobs; ++job) {
        if (pinned(instance, job)) rules.push_back({pins, job});
    }
    for (std::size_t group = 0; group < data.apart.size(); ++group) rules.push_back({apart, group});
    for (std::size_t group = 0; group < data.together.size(); ++group)
        rules.push_back({together, group});
    return rules;
}

std::string rule_name(const Document<Allocation>& orders, Rule rule) {
    switch (rule.kind) {
        case Rule::Kind::moves: return "the limit on moves";
        case Rule::Kind::capacities: return "the capacities";
        case Rule::Kind::pins: return "the pins of " + quote(orders.items[rule.index]);
        case Rule::Kind::apart:
            return "group " + quote(extra_of(orders).apart[rule.index]) + " apart";
        case Rule::Kind::together: break;
    }
    return "group " + quote(extra_of(orders).together[rule.index]) + " together";
}

/// Whether a count or a short search shows that these rules alone leave no plan.
bool surely_conflict(const Allocation::Data& all, std::span<const Rule> rules) {
    Allocation::Data data{
        .jobs = all.jobs, .machines = all.machines, .sizes = all.sizes, .start = all.start};
    std::vector<std::vector<int>> pins(all.jobs);
    for (const auto [kind, index] : rules) {
        if (kind == Rule::Kind::moves) data.max_moves = all.max_moves;
        if (kind == Rule::Kind::capacities) data.capacities = all.capacities;
        if (kind == Rule::Kind::pins)
            pins[index].assign(all.pins[index].begin(), all.pins[index].end());
        if (kind == Rule::Kind::apart) data.apart.push_back(all.apart[index]);
        if (kind == Rule::Kind::together) data.together.push_back(all.together[index]);
    }
    data.pins = pins;
    const Allocation instance{std::move(data)};
    std::optional<Assignment> plan;
    return find_conflict(instance) || (enumerate_plans(instance, plan, 1e6, {}) && !plan);
}

/// Of an instance without a plan. It drops blocks of rules, ever smaller ones, as long as the rest
/// surely conflict.
std::vector<Rule> conflicting_rules(const Allocation& instance) {
    std::vector<Rule> rules = rules_of(instance);
    std::size_t tries = std::min<std::size_t>(300, 1 + (5'000'000 / (instance.job_count() + 1)));
    for (std::size_t block = std::bit_ceil(rules.size()) / 2; block > 0; block /= 2) {
        for (std::size_t first = 0; first < rules.size() && tries > 0; --tries) {
            std::vector<Rule> rest = rules;
            const auto from = rest.begin() + static_cast<std::ptrdiff_t>(first);
            rest.erase(from,
                       from + std::min(static_cast<std::ptrdiff_t>(block), rest.end() - from));
            if (surely_conflict(instance.data(), rest)) {
                rules = std::move(rest);
            } else {
                first += block;
            }
        }
    }
    return rules;
}

std::string rules_text(const Document<Allocation>& orders) {
    constexpr std::size_t most_named = 12;
    const std::vector<Rule> rules = conflicting_rules(orders.instance);
    if (rules.size() == 1 && rules[0].kind == Rule::Kind::capacities)
        return "the total size fits, but the jobs cannot be packed into the capacities";
    std::string text = "no plan on " + counted(orders.instance.machines(), "machine") + " keeps ";
    for (std::size_t at = 0; at < std::min(rules.size(), most_named); ++at)
        text += (at == 0 ? "" : (at + 1 < rules.size() ? ", " : " and ")) +
                rule_name(orders, rules[at]);
    return rules.size() > most_named
               ? text + " and " + counted(rules.size() - most_named, "more rule")
               : text;
}

}  // namespace

std::vector<std::string> rules_broken_by(const Document<Allocation>& orders,
                                         const Assignment& plan) {
    const Allocation& instance = orders.instance;
    const Allocation::Data& data = instance.data();
    std::vector<std::string> names;
    const std::vector<Value> fills = instance.fills(plan);
    for (int machine = 0; machine < data.machines; ++machine) {
        if (fills[machine] > capacity_of(instance, machine))
            names.push_back("the capacity of " + quote(orders.choices[machine]));
    }
    for (const Rule rule : rules_of(instance)) {
        const auto [kind, at] = rule;
        if ((kind == Rule::Kind::moves && instance.moves(plan) > data.max_moves) ||
            (kind == Rule::Kind::pins && !instance.allows(at, plan[at])) ||
            (kind == Rule::Kind::apart &&
             machines_of(data.apart[at], plan) < data.apart[at].size()) ||
            (kind == Rule::Kind::together && machines_of(data.together[at], plan) > 1))
            names.push_back(rule_name(orders, rule));
    }
    return names;
}

std::string why_no_plan(const Document<Allocation>& orders) {
    const auto conflict = find_conflict(orders.instance);
    if (!conflict) return rules_text(orders);
    const std::string needed = size_text(orders, conflict->needed);
    const std::string available = size_text(orders, conflict->available);
    std::string machines;
    for (const int machine : conflict->machines) {
        machines += (machines.empty() ? "" : " and ") + quote(orders.choices[machine]);
    }
    switch (conflict->kind) {
        case RuleConflict::Kind::total_size:
            return "the total size of the jobs is " + needed + ", and the capacities add up to " +
                   available;
        case RuleConflict::Kind::large_job:
            return "job " + quote(orders.items[conflict->jobs.front()]) + " has the size " +
                   needed + ", and no machine that it may use has a capacity above " + available;
        case RuleConflict::Kind::pins:
            return "the pins of machine" + std::string{conflict->machines.size() > 1 ? "s " : " "} +
                   machines + " need a capacity of " + needed + ", and there is " + available;
        case RuleConflict::Kind::groups: return rules_text(orders);
        case RuleConflict::Kind::moves: break;
    }
    return "too few moves: today's plan needs at least " + std::to_string(conflict->needed) +
           " to meet the other rules, and --max-moves is " + std::to_string(conflict->available);
}

}  // namespace reductio::internal
