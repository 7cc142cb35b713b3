#include "reductio/verify/internal/survey.hpp"

#include <utility>

namespace reductio::internal {
namespace {

constexpr int random_samples = 48;
constexpr std::size_t most_climbing_steps = 96;

std::optional<AnyValue> visit(const AnyInstance& instance, const AnySolution& candidate,
                              Survey& survey) {
    auto value = solution_value(instance, candidate);
    if (value) survey.add(instance.type().sense(), {candidate, *value});
    return value;
}

/// Random solutions are mostly poor, so a greedy walk adds some good ones.
void climb(const AnyInstance& instance, const Space<AnySolution>& space, Rng& rng, Survey& survey) {
    std::vector<Value> digits;
    digits.reserve(space.radices.size());
    for (const Value radix : space.radices) digits.push_back(rng.below(radix));
    auto current = visit(instance, space.decode(digits), survey);
    for (std::size_t step = 0; step < std::min(3 * digits.size(), most_climbing_steps); ++step) {
        const std::size_t place = step % digits.size();
        const Value radix = space.radices[place];
        if (radix < 2) continue;
        const Value before = digits[place];
        const Value other = rng.below(radix - 1);
        digits[place] = other < before ? other : other + 1;
        const auto value = visit(instance, space.decode(digits), survey);
        if (current && (!value || better(instance.type().sense(), *current, *value))) {
            digits[place] = before;
        } else {
            current = value;
        }
    }
}

void ask_exact_solver(const AnyInstance& instance, Survey& survey) {
    const auto find_optimum = Access::table(instance).find_optimum;
    if (find_optimum == nullptr) return;
    try {
        const auto optimum = find_optimum(Access::data(instance));
        const auto value = optimum ? visit(instance, *optimum, survey) : std::nullopt;
        if (optimum.has_value() != survey.best.has_value() ||
            (optimum && value != survey.best->value)) {
            throw Error{"find_optimum of " + std::string{instance.type().name()} + " is wrong"};
        }
        survey.exact = true;
    } catch (const NotApplicable&) {
        survey.exact = false;
    }
}

}  // namespace

void Survey::add(Sense sense, const Valued& solution) {
    if (!best || better(sense, solution.value, best->value)) best = solution;
    solutions.push_back(solution);
}

Survey survey(const AnyInstance& instance, std::size_t most, Rng& rng) {
    Survey survey;
    const Sense sense = instance.type().sense();
    const auto space = space_of(instance);
    if (space && size_of(*space) <= static_cast<double>(most)) {
        std::vector<Value> digits(space->radices.size());
        for (bool more = size_of(*space) > 0; more; more = advance(digits, space->radices)) {
            visit(instance, space->decode(digits), survey);
        }
        survey.listed = survey.exact = true;
        return survey;
    }
    for (const auto& solution : sample_solutions(instance, random_samples, rng)) {
        survey.add(sense, solution);
    }
    if (space && sense != Sense::decide) climb(instance, *space, rng, survey);
    ask_exact_solver(instance, survey);
    if (sense == Sense::decide && survey.best) survey.exact = true;
    return survey;
}

}  // namespace reductio::internal
