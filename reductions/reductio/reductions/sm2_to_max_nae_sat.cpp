#include "reductio/reductions/sm2_to_max_nae_sat.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "reductio/reductions/gadgets.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

double clause_length(const Shape& source) { return std::max(3.0, source.widest); }
double kappa_for(double length) { return std::exp2(length - 2) + 1; }

/// The lighter load of each split. Bit `i` of a split says that job `i` is not with the last of the
/// `length` jobs. Those beyond `jobs` take no time.
void list_lighter_loads(const Scenarios& scenarios, std::size_t scenario, std::size_t length,
                        std::vector<Value>& loads) {
    const auto jobs = scenarios[scenario];
    loads.assign(1, 0);
    for (std::size_t i = 0; i + 1 < length; ++i) {
        const Value time = i < jobs.size() ? scenarios.times()[jobs[i]] : 0;
        const std::size_t known = loads.size();
        for (std::size_t split = 0; split < known; ++split) loads.push_back(loads[split] + time);
    }
    const Value total = scenarios.total(scenario);
    for (Value& load : loads) load = std::min(load, total - load);
}

}  // namespace

Refusal Sm2ToMaxNaeSat::refusal(const Shape& source) const {
    const Shape target = estimate(source).target;
    if (target.entries <= max_target_size) return std::nullopt;
    const std::string clauses = std::isfinite(target.groups)
                                    ? count_text(target.groups)
                                    : "more than 2^" + count_text(target.widest - 2);
    return "a scenario has " + count_text(source.widest) +
           " jobs, so the target would have up to " + clauses + " clauses of " +
           count_text(target.widest) + " literals; the limit is " + count_text(max_target_size) +
           " literals in all";
}

Estimate Sm2ToMaxNaeSat::estimate(const Shape& source) const {
    const double length = clause_length(source);
    const double clauses = source.groups * std::exp2(length - 1);
    return {.target = {source.items + length - 2, 2, clauses, clauses * length, length},
            .ratio = flipped_ratio(kappa_for(length))};
}

Reduced<Sm2, MaxNaeSat> Sm2ToMaxNaeSat::apply(const Sm2& source) const {
    if (const auto why = refusal(source.shape())) throw NotApplicable{std::string{name}, *why};
    const Scenarios& scenarios = source.scenarios();
    const auto length = static_cast<std::size_t>(clause_length(source.shape()));
    const auto job_count = static_cast<int>(scenarios.job_count());
    Rows clauses;
    std::vector<Value> weights;
    Value offset = scenarios.weighted_total();
    int variables = job_count;
    std::vector<Value> lighter;
    std::vector<int> padded;
    std::vector<int> clause(length);
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        if (scenarios[scenario].size() < 2) continue;
        padded.assign(scenarios[scenario].begin(), scenarios[scenario].end());
        for (int idle = job_count; padded.size() < length; ++idle) padded.push_back(idle);
        variables = std::max(variables, padded.back() + 1);

        list_lighter_loads(scenarios, scenario, length, lighter);
        const Value best = std::ranges::max(lighter);
        const Value occurrences = scenarios.weights()[scenario];
        offset -= occurrences * best;
        for (std::size_t split = 0; split < lighter.size(); ++split) {
            if (lighter[split] == best) continue;
            for (std::size_t i = 0; i < length; ++i) {
                clause[i] = (split >> i & 1) != 0 ? -(padded[i] + 1) : padded[i] + 1;
            }
            clauses.push_back(clause);
            weights.push_back(occurrences * (best - lighter[split]));
            offset = checked_add(offset, weights.back());
        }
    }
    return {MaxNaeSat{Formula{static_cast<std::size_t>(variables), std::move(clauses)},
                      std::move(weights)},
            Affine{.offset = offset, .kappa = kappa_for(static_cast<double>(length))},
            gadgets::resized_to(job_count), gadgets::resized_to(variables)};
}

Sm2 Sm2ToMaxNaeSat::generate(Generator& generator) {
    // Fewer and narrower scenarios than usual, since the verifier lists the target's solutions.
    std::vector<Value> times = generator.numbers(generator.scaled(6));
    Rows rows;
    auto weights = generator.list(0, generator.scaled(4), [&] {
        rows.push_back(
            generator.subset(static_cast<int>(times.size()), 0, std::min(generator.scaled(5), 10)));
        return generator.number(1, 4);
    });
    return Sm2{Scenarios{std::move(times), std::move(rows), std::move(weights)}};
}

}  // namespace reductio
