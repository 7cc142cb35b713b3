#include "reductio/catalog/internal/routes.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>
#include <tuple>
#include <utility>

#include "reductio/any/internal/steps.hpp"

namespace reductio::internal {
namespace {

/// The entries written in all to measure steps in mid-chain that give no estimate.
constexpr double most_written_blindly = 1e7;

/// A step that can tell nothing from a shape is for special cases.
template <class Step>
bool is_special(const Step& step) {
    return step.refuse_instance && !step.refuse_shape;
}

bool hopeless(const Forecast& forecast) {
    return forecast.exact && std::isfinite(forecast.seconds) && forecast.seconds > hopeless_seconds;
}

class Search {
public:
    Search(const Network& network, const AnyInstance& source, const Control& control)
        : network_{&network}, source_{&source}, quick_{control} {
        quick_.effort = Effort::quick;
        routes_.prefixes.push_back(
            {.vertex = network.index_of(source.type()), .estimate = {source.shape()}});
    }

    Routes run(Reach reach) {
        const bool served = finish(0);
        if (reach == Reach::direct) return std::move(routes_);
        reached_.resize(4 * network_->size());
        reached_[label(routes_.prefixes[0])] = true;
        for (extend(0, served); !queue_.empty();) {
            Prefix& next = waiting_[std::get<2>(queue_.top())];
            queue_.pop();
            if (displaced(next)) continue;
            reached_[label(next)] = true;
            routes_.prefixes.push_back(std::move(next));
            const std::size_t index = routes_.prefixes.size() - 1;
            extend(index, finish(index));
        }
        std::ranges::stable_sort(routes_.open, {}, [&](const Candidate& route) {
            const Forecast& forecast = route.forecast;
            const double quality =
                forecast.exact ? 1 : std::max(forecast.solution_quality, forecast.bound_quality);
            // A yes/no question lands on an optimiser's hardest instances.
            const bool alike = (route.solver->problem().sense() == Sense::decide) ==
                               (source_->type().sense() == Sense::decide);
            // The solvers of a problem share the cost of reaching it.
            const Prefix& prefix = routes_.prefixes[route.prefix];
            const auto sharing = static_cast<double>((*network_)[prefix.vertex].solvers.size());
            return std::tuple{hopeless(forecast), route.distance, prefix.loose,
                              -quality,           !alike,         prefix.written / sharing};
        });
        return std::move(routes_);
    }

private:
    [[nodiscard]] const AnyInstance* known(std::size_t index) const {
        if (index == 0) return source_;
        const auto& reduced = routes_.prefixes[index].reduced;
        return reduced ? &reduced->target() : nullptr;
    }

    static std::size_t label(const Prefix& prefix) {
        return (4 * prefix.vertex) + (prefix.loose ? 2 : 0) + (prefix.gambles ? 1 : 0);
    }

    [[nodiscard]] bool displaced(const Prefix& prefix) const {
        return prefix.parent != 0 && (reached_[label(prefix)] || reached_[4 * prefix.vertex]);
    }

    /// Adds the solvers at the end of a chain. Returns whether one is exact for any instance.
    bool finish(std::size_t index) {
        const Prefix& prefix = routes_.prefixes[index];
        bool served = false;
        for (const AnySolver& solver : (*network_)[prefix.vertex].solvers) {
            const auto& step = Access::last(solver);
            if (auto why = refusal_of(step, prefix.estimate.target, known(index))) {
                routes_.refused.push_back({index, &step.name, std::move(*why)});
                continue;
            }
            const auto forecast = prediction_of(step, prefix.estimate.target, known(index));
            Candidate route{index,
                            &solver,
                            forecast.value_or(Forecast{HUGE_VAL, false, std::nullopt, 0.5, 0.5}),
                            prefix.distance,
                            prefix.gambles || (is_special(step) && known(index) == nullptr),
                            !forecast,
                            step.name == "brute-force"};
            served = served || (route.proves() && !route.blind && !is_special(step) &&
                                !hopeless(route.forecast));
            carry_back(route);
            routes_.open.push_back(route);
        }
        return served;
    }

    /// Turns the solver's forecast into that of the whole chain.
    void carry_back(Candidate& route) const {
        Forecast& forecast = route.forecast;
        if (std::isnan(forecast.seconds)) forecast.seconds = HUGE_VAL;
        if (forecast.exact) forecast.guarantee = Guarantee{};
        if (routes_.prefixes[route.prefix].loose) {
            if (std::exchange(forecast.exact, false)) forecast.bound_quality = 1;
            // The solutions of a relaxation seldom suit its source.
            if (!route.bounds()) ++route.distance;
        }
        for (std::size_t at = route.prefix; at != 0 && forecast.guarantee && !forecast.exact;
             at = routes_.prefixes[at].parent) {
            const RatioMap& ratio = routes_.prefixes[at].estimate.ratio;
            forecast.guarantee = ratio ? ratio(*forecast.guarantee) : std::nullopt;
        }
    }

    void extend(std::size_t index, bool served) {
        for (const Network::Arc& arc : (*network_)[routes_.prefixes[index].vertex].arcs) {
            Prefix longer{.parent = index, .arc = &arc, .vertex = arc.target};
            if (displaced(longer) || closes_circle(routes_.prefixes, index, arc)) continue;
            const auto refuse = [&](std::string reason) {
                routes_.refused.push_back(
                    {index, &Access::first(arc.step).name, std::move(reason)});
            };
            try {
                if (Refusal why = estimate(longer)) {
                    refuse(std::move(*why));
                } else if (!longer.estimate.presolve) {
                    longer.distance = routes_.prefixes[index].distance + (served ? 1 : 0);
                    queue_.emplace(longer.distance, longer.written, waiting_.size());
                    waiting_.push_back(std::move(longer));
                }
            } catch (const NotApplicable& refusal) {
                refuse(refusal.reason());
            } catch (const Overflow& overflow) {
                refuse(overflow.what());
            }
        }
    }

    /// Fills in what is expected of a chain, unless its last step declines.
    Refusal estimate(Prefix& longer) {
        const Prefix& prefix = routes_.prefixes[longer.parent];
        const Shape& shape = prefix.estimate.target;
        const auto& step = Access::first(longer.arc->step);
        if (Refusal why = refusal_of(step, shape, known(longer.parent))) return why;
        auto expected = prediction_of(step, shape, known(longer.parent));
        if (!expected) expected = measure(longer);
        if (!expected) return "it gives no estimate, and its source is too large to build on trial";
        if (Refusal why = size_refusal(shape, expected->target)) return why;
        longer.estimate = std::move(*expected);
        const Shape& target = longer.estimate.target;
        longer.written = prefix.written + size_of(target) + target.groups + 1;
        longer.loose = prefix.loose || longer.estimate.tightness < 1;
        longer.gambles = known(longer.parent) == nullptr && (prefix.gambles || is_special(step));
        return std::nullopt;
    }

    std::optional<Estimate> measure(Prefix& longer) {
        if (longer.parent != 0) {
            written_blindly_ += routes_.prefixes[longer.parent].written;
            if (written_blindly_ > most_written_blindly) return std::nullopt;
            for (const std::size_t link : routes_.links_to(longer.parent)) {
                Prefix& prefix = routes_.prefixes[link];
                if (!prefix.reduced) build(prefix, *known(prefix.parent), quick_);
            }
        }
        build(longer, *known(longer.parent), quick_);
        const auto& law = longer.reduced->law();
        return Estimate{longer.reduced->target().shape(), law.ratio, law.optimality ? 1.0 : 0.0};
    }

    using Entry = std::tuple<int, double, std::size_t>;

    const Network* network_;
    const AnyInstance* source_;
    Control quick_;
    Routes routes_;
    std::vector<Prefix> waiting_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
    /// By `label`.
    std::vector<bool> reached_;
    double written_blindly_ = 0;
};

}  // namespace

std::vector<std::size_t> Routes::links_to(std::size_t prefix) const {
    std::vector<std::size_t> links;
    for (; prefix != 0; prefix = prefixes[prefix].parent) links.push_back(prefix);
    std::ranges::reverse(links);
    return links;
}

AnySolver Routes::chain(const Candidate& route) const {
    return route.prefix == 0 ? *route.solver : chain_to(prefixes, route.prefix) | *route.solver;
}

Routes find_routes(const Network& network, const AnyInstance& instance, const Control& control,
                   Reach reach) {
    return Search{network, instance, control}.run(reach);
}

void build(Prefix& prefix, const AnyInstance& source, const Control& control) {
    const auto& step = Access::first(prefix.arc->step);
    try {
        prefix.reduced = apply_step(step, source, control);
    } catch (const InvalidInstance& beyond_limits) {
        throw NotApplicable{step.name, beyond_limits.what()};
    }
}

}  // namespace reductio::internal
