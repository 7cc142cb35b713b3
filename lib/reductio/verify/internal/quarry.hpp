#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

#include "reductio/verify/internal/draws.hpp"
#include "reductio/verify/internal/trial.hpp"

namespace reductio::internal {

/// The instances that came nearest to breaking each claim, and edits of their draws. One is kept
/// for each rough shape, so that a new kind of instance stays though it is not the nearest yet.
class Quarry {
public:
    struct Lead {
        detail::Record record;
        /// What `Generator::size` was, and the seed of the trial.
        int size = 0;
        std::uint64_t seed = 0;
        double strain = 0;
    };

    void consider(const Lead& lead, const Shape& shape, const Trial& trial);
    [[nodiscard]] bool empty() const { return leads_.empty(); }

    /// A promising lead, and a script that differs from its draws by an edit or a few.
    [[nodiscard]] std::pair<const Lead*, std::vector<Value>> mutant(Rng& rng) const;

    /// Those of one claim, the nearest first.
    [[nodiscard]] std::vector<const Lead*> nearest(Claim claim, std::size_t count) const;

private:
    struct Niche {
        std::vector<Lead> leads;
        std::map<std::pair<int, int>, std::size_t> places;
    };

    std::map<Claim, Niche> leads_;
};

}  // namespace reductio::internal
