#pragma once

#include <cmath>
#include <cstddef>
#include <optional>

#include "reductio/core/control.hpp"

namespace reductio {

/// How a search that can always go on divides its work, in any one unit.
struct RoundPlan {
    /// All of it, at standard effort.
    double standard;
    /// A short first round gives an early answer, and later ones grow by a factor up to a limit.
    double first = standard / 64;
    double growth = 2;
    double longest = HUGE_VAL;
};

/// The rounds of a plan. The last one takes all the work that is left, or all that the pace of the
/// one before fits in before the deadline, where that is to be filled.
class Rounds {
public:
    /// `control` must outlive this object.
    Rounds(const Control& control, const RoundPlan& plan);

    /// The work of the next round; nothing once it is spent or the run is stopped. There is always
    /// a first round.
    std::optional<double> next();

private:
    const Control* control_;
    RoundPlan plan_;
    double left_;
    std::optional<double> last_;
    Clock::time_point began_;
};

/// How many walks to run side by side. Without a deadline to fill, a result must not depend on the
/// threads, so there is one.
inline std::size_t walk_count(const Control& control) {
    return control.fills_time() && control.threads > 1 ? control.threads : 1;
}

}  // namespace reductio
