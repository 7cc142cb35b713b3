#include "reductio/paths/internal/samples.hpp"

#include "reductio/verify/internal/draws.hpp"

namespace reductio::internal {

std::vector<AnyInstance> samples_of(const Generate& generate, int tries) {
    std::vector<AnyInstance> samples;
    Rng rng{1};
    for (; generate != nullptr && tries > 0; --tries) {
        detail::Draws draws{rng, {}};
        Generator generator{draws};
        try {
            samples.push_back(generate(generator));
        } catch (const InvalidInstance&) {
            continue;
        }
    }
    return samples;
}

}  // namespace reductio::internal
