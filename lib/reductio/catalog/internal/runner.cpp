#include "reductio/catalog/internal/runner.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <new>
#include <utility>

namespace reductio::internal {
namespace {

/// What an item or entry of a target takes to write, and what it takes of memory once a solver has
/// made its own copies.
constexpr double seconds_per_entry = 6e-8;
constexpr double bytes_per_entry = 80;
/// A target above this size is built only to be solved.
constexpr double largest_kept = 2e6;

double memory_bytes() {
    static const double bytes = [] {
        rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
        getrlimit(RLIMIT_AS, &limit);
        return std::min(static_cast<double>(limit.rlim_cur),
                        static_cast<double>(sysconf(_SC_PHYS_PAGES)) *
                            static_cast<double>(sysconf(_SC_PAGESIZE)));
    }();
    return bytes;
}

}  // namespace

std::optional<Guarantee> proven_ratio(Sense sense, const std::optional<AnyValue>& value,
                                      const std::optional<AnyValue>& bound) {
    if (sense == Sense::decide || !value || !bound) return std::nullopt;
    if (value == bound) return Guarantee{};
    if (value->real() <= 0 || bound->real() <= 0) return std::nullopt;
    // Five decimals, and the next ones out if the quotient has no more, which covers its rounding.
    constexpr long double unit = 1e5;
    constexpr long double margin = 1e-12L;
    const long double ratio = unit * value->real() / bound->real();
    const long double rounded = sense == Sense::minimize ? std::ceil(ratio * (1 + margin))
                                                         : std::floor(ratio * (1 - margin));
    if (rounded <= 0) return std::nullopt;
    return Guarantee{static_cast<double>(rounded / unit)};
}

Runner::Runner(const Network& network, const AnyInstance& instance,
               const Context<AnyInstance>& context)
    : network_{&network}, instance_{&instance}, context_{&context}, incumbent_{instance, context} {}

void Runner::find(Reach reach) {
    routes_ = find_routes(*network_, *instance_, *context_, reach);
    links_.assign(routes_.prefixes.size(), {});
    release_all_but(0);
}

bool Runner::blocked(const Candidate& route) const {
    for (std::size_t at = route.prefix; at != 0; at = routes_.prefixes[at].parent) {
        if (links_[at].declined) return true;
    }
    return bytes_per_entry * routes_.prefixes[route.prefix].written > memory_bytes();
}

double Runner::build_seconds(const Candidate& route) const {
    std::size_t built = route.prefix;
    while (built != 0 && !routes_.prefixes[built].reduced) built = routes_.prefixes[built].parent;
    return seconds_per_entry *
           (routes_.prefixes[route.prefix].written - routes_.prefixes[built].written);
}

std::optional<Runner::Result> Runner::run(const Candidate& route, const Control& control,
                                          bool fresh) {
    const auto began = Clock::now();
    const Sense sense = instance_->type().sense();
    std::optional<Result> result;
    const auto solve = [&](const AnyInstance& part, const Context<AnyInstance>& own) {
        return route.solver->run(part, own);
    };
    const auto by_parts = [&](const AnyInstance& target, const Context<AnyInstance>& own) {
        return route.prefix == 0 ? solve(target, own) : solve_by_parts(target, own, solve);
    };
    const auto whole_route = [&](Context<AnyInstance> context) {
        if (fresh) context.start = context_->start;
        auto outcome = run_after(steps_of(route.prefix, context), *instance_, context, by_parts);
        result = {std::nullopt, outcome.bound};
        if (!outcome.solution) return outcome;
        const AnyValue value = instance_->evaluate(*outcome.solution);
        if (fresh || !incumbent_.value() || better(sense, value, *incumbent_.value()))
            result->value = value;
        return outcome;
    };
    const std::string name = routes_.chain(route).name();
    release_all_but(route.prefix);
    try {
        incumbent_.run(whole_route, control);
        ran_ = true;
    } catch (const NotApplicable& refusal) {
        if (refusal_.empty()) refusal_ = refusal.what();
    } catch (const std::bad_alloc&) {
        if (refusal_.empty()) refusal_ = name + " ran out of memory";
        for (Prefix& prefix : routes_.prefixes) prefix.reduced.reset();
        result.reset();
    }
    add_spent(spent_, {name, 1, seconds_since(began)});
    return result;
}

/// The steps of a chain, and then the presolve of its last target.
std::vector<Applied> Runner::steps_of(std::size_t prefix, const Control& control) {
    std::vector<Applied> steps;
    for (const std::size_t index : routes_.links_to(prefix)) {
        Prefix& link = routes_.prefixes[index];
        if (!link.reduced) {
            const auto start = Clock::now();
            try {
                build(link, steps.empty() ? *instance_ : steps.back().reduced.target(), control);
            } catch (const NotApplicable&) {
                // A step that had too little time may do with more.
                links_[index].declined = !control.deadline || link.gambles;
                throw;
            }
            links_[index].took = Clock::now() - start;
        }
        steps.push_back({&Access::first(link.arc->step), *link.reduced, links_[index].took});
    }
    if (steps.empty()) return steps;
    auto& kept = links_[prefix].presolve;
    // With the limits of the whole run, so that the result is worth keeping.
    if (!kept) kept = presolve(*network_, steps.back().reduced.target(), context_->share(0.6));
    steps.insert(steps.end(), kept->begin(), kept->end());
    return steps;
}

/// Drops the targets that a step would make better with more work, and the large ones that the
/// next run does not need.
void Runner::release_all_but(std::size_t next) {
    const auto needed = routes_.links_to(next);
    for (std::size_t index = 1; index < links_.size(); ++index) {
        Prefix& prefix = routes_.prefixes[index];
        const bool rooted = prefix.parent == 0 || routes_.prefixes[prefix.parent].reduced;
        if (!rooted || prefix.estimate.seconds > 0 ||
            (prefix.written > largest_kept && std::ranges::count(needed, index) == 0))
            prefix.reduced.reset();
        if (!prefix.reduced) links_[index].presolve.reset();
    }
}

Outcome<AnyInstance> Runner::outcome() const {
    Outcome<AnyInstance> outcome = incumbent_.outcome();
    outcome.trace.spent = spent_;
    return outcome;
}

}  // namespace reductio::internal
