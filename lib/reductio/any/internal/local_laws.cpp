#include "reductio/any/internal/local_laws.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "reductio/any/notation.hpp"
#include "reductio/internal/words.hpp"

namespace reductio::internal {
namespace {

/// A candidate as a problem judges it.
struct Judged {
    /// Absent if the candidate is malformed or infeasible; `flaw` then says which.
    std::optional<AnyValue> value;
    std::string flaw;
    bool malformed = false;
};

Judged judge(const AnyInstance& instance, const AnySolution& candidate) {
    try {
        if (!instance.feasible(candidate)) return {std::nullopt, "is infeasible"};
        return {instance.evaluate(candidate), {}};
    } catch (const InvalidSolution& error) {
        return {std::nullopt, std::string{"is malformed: "} + error.what(), true};
    }
}

/// Whether `value` compares with `predicted` as `fit` claims.
bool fits(Fit fit, const AnyInstance& instance, const AnyValue& value, const AnyValue& predicted) {
    return !beats(instance, predicted, value) &&
           (fit != Fit::exact || !beats(instance, value, predicted));
}

bool is_no(Sense sense, const AnyValue& value) {
    return sense == Sense::decide && !value.as<bool>();
}

}  // namespace

std::string brief(const std::string& text) {
    constexpr std::size_t longest = 400;
    return text.size() <= longest ? text : text.substr(0, longest) + " ...}";
}

std::string value_text(Sense sense, const AnyValue& value) {
    if (sense != Sense::decide) return value.to_cpp();
    return value.as<bool>() ? "yes" : "no";
}

std::string solution_text(Sense sense, const Valued& solution) {
    return brief(Notation::text(solution.solution)) + " of value " +
           value_text(sense, solution.value);
}

Mapped check_lift(const AnyInstance& source, const AnyReduced& reduced, const Valued& solution) {
    const auto& law = reduced.law();
    const Sense sense = source.type().sense();
    const auto lifted = reduced.try_lift(solution.solution);
    const Judged judged =
        lifted ? judge(source, *lifted) : Judged{std::nullopt, "only a Penalty law allows"};
    const auto story = [&] {
        return "the target solution " + solution_text(reduced.target().type().sense(), solution) +
               " lifts to " + (lifted ? brief(Notation::text(*lifted)) : "nothing");
    };
    Mapped mapped;
    if (!judged.value) {
        // A relaxation promises nothing of what it lifts, and a threshold nothing below its limit.
        const bool promised =
            !law.partial && law.lifted != Fit::none && !is_no(sense, law.value(solution.value));
        if (promised || judged.malformed) {
            mapped.fault = Fault{Claim::feasibility, story() + ", which " + judged.flaw};
        }
        return mapped;
    }
    if (!is_no(sense, *judged.value)) mapped.image = Valued{*lifted, *judged.value};
    if (law.lifted == Fit::none) return mapped;
    if (const auto predicted = law.value(solution.value);
        !fits(law.lifted, source, *judged.value, predicted)) {
        mapped.fault =
            Fault{Claim::lifted_value, story() + " of value " + value_text(sense, *judged.value) +
                                           ", but the law says " + value_text(sense, predicted)};
    }
    return mapped;
}

Mapped check_embed(const AnyInstance& source, const AnyReduced& reduced, const Valued& solution) {
    const auto& law = reduced.law();
    const Sense sense = source.type().sense();
    const Sense target_sense = reduced.target().type().sense();
    const AnySolution embedded = reduced.embed(solution.solution);
    const Judged judged = judge(reduced.target(), embedded);
    const auto story = [&] {
        return "the source solution " + solution_text(sense, solution) + " embeds to " +
               brief(Notation::text(embedded));
    };
    Mapped mapped;
    if (!judged.value) {
        mapped.fault = Fault{Claim::feasibility, story() + ", which " + judged.flaw};
        return mapped;
    }
    if (!is_no(target_sense, *judged.value)) mapped.image = Valued{embedded, *judged.value};
    if (law.embedded == Fit::none) return mapped;
    if (const auto predicted = law.value(*judged.value);
        !fits(law.embedded, source, predicted, solution.value)) {
        mapped.fault = Fault{Claim::embedded_value,
                             story() + " of value " + value_text(target_sense, *judged.value) +
                                 ", which the law maps to " + value_text(sense, predicted)};
    }
    return mapped;
}

std::optional<Fault> check_size(const Shape& estimated, const Shape& real) {
    constexpr std::array fields{
        std::pair{&Shape::items, "items"}, std::pair{&Shape::choices, "choices"},
        std::pair{&Shape::groups, "groups"}, std::pair{&Shape::entries, "entries"},
        std::pair{&Shape::widest, "items in its widest group"}};
    for (const auto& [field, noun] : fields) {
        if (estimated.*field < real.*field) {
            return Fault{Claim::size, "the target has " + count_text(real.*field) + " " + noun +
                                          ", but the estimate is " + count_text(estimated.*field)};
        }
    }
    return std::nullopt;
}

std::vector<Valued> sample_solutions(const AnyInstance& instance, int draws, Rng& rng) {
    std::vector<Valued> solutions;
    const auto space = space_of(instance);
    if (!space || size_of(*space) == 0) return solutions;
    std::vector<Value> digits(space->radices.size());
    for (int draw = 0; draw < draws; ++draw) {
        // Uniform digits rarely put everything on one side, so the odds of a zero vary by draw.
        const double zero = draw % 2 == 0 ? 0 : rng.uniform();
        for (std::size_t i = 0; i < digits.size(); ++i) {
            digits[i] = rng.chance(zero) ? 0 : rng.below(space->radices[i]);
        }
        const AnySolution candidate = space->decode(digits);
        if (const auto value = solution_value(instance, candidate)) {
            solutions.push_back({candidate, *value});
        }
    }
    return solutions;
}

long double tolerance_of(const AnyInstance& instance, const AnyValue& value) {
    const auto& table = Access::table(instance);
    if (table.from_real == nullptr) return 0;
    if (table.tolerance != nullptr) return table.tolerance(Access::data(instance));
    // Large terms may cancel in one solution, so the scale is taken from several.
    Rng rng{0};
    long double scale = std::isfinite(value.real()) ? std::abs(value.real()) : 0;
    for (const Valued& sample : sample_solutions(instance, 16, rng)) {
        const long double size = std::abs(sample.value.real());
        if (std::isfinite(size)) scale = std::max(scale, size);
    }
    return scale * (table.digits < 15 ? 1e-4L : 1e-9L);
}

AnyValue loosened(const AnyInstance& instance, const AnyValue& bound) {
    const long double slack = tolerance_of(instance, bound);
    if (!(slack > 0)) return bound;
    const Sense sense = instance.type().sense();
    // Doubled until it shows, since a tolerance may be below the spacing of the type.
    for (long double step = sense == Sense::minimize ? -slack : slack;; step *= 2) {
        AnyValue moved = Access::table(instance).from_real(bound.real() + step);
        if (better(sense, moved, bound) || !std::isfinite(moved.real())) return moved;
    }
}

bool beats(const AnyInstance& instance, const AnyValue& a, const AnyValue& b) {
    if (!better(instance.type().sense(), a, b)) return false;
    const long double slack = std::max(tolerance_of(instance, a), allowed_gap(instance.type(), a));
    return slack == 0 || !(std::abs(a.real() - b.real()) <= slack);
}

}  // namespace reductio::internal
