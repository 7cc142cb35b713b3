#include <algorithm>

#include "reductio/any/internal/local_laws.hpp"
#include "reductio/run/series.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio::detail {

using namespace internal;

bool has_text(ProblemType problem) { return printable(problem); }

std::string question_text(const AnyInstance& instance, Value limit) {
    return "Within{" + describe(instance) + ", " + std::to_string(limit) + "}";
}

Value draw_limit(const AnyInstance& instance, Generator& generator) {
    const Sense sense = instance.type().sense();
    Rng rng{0};
    std::optional<AnyValue> best;
    for (const Valued& sample : sample_solutions(instance, 64, rng)) {
        if (!best || better(sense, sample.value, *best)) best = sample.value;
    }
    const Value centre = best ? std::clamp(best->as<Value>(), -max_total, max_total) : 0;
    const Value offset = generator.flip() ? generator.number(-max_total) : generator.index(4) - 1;
    return std::clamp(sense == Sense::minimize ? centre - offset : centre + offset, -max_total,
                      max_total);
}

}  // namespace reductio::detail
