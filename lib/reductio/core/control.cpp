#include "reductio/core/control.hpp"

#include <algorithm>
#include <limits>

namespace reductio {

double Control::seconds_left() const {
    if (!deadline) return std::numeric_limits<double>::infinity();
    return std::max(0.0, std::chrono::duration<double>(*deadline - Clock::now()).count());
}

Control Control::share(double fraction) const {
    Control part = *this;
    if (deadline && fraction < 1) {
        const std::chrono::duration<double> given{seconds_left() * fraction};
        part.deadline =
            std::min(*deadline, Clock::now() + std::chrono::duration_cast<Clock::duration>(given));
        part.grace += (*deadline - *part.deadline) / 2;
    }
    return part;
}

Control Control::part(double fraction) const {
    Control part = share(fraction);
    if (effort == Effort::unlimited) return part;
    part.work *= std::min(fraction, 1.0);
    // For steps that look at the effort alone.
    if (effort == Effort::standard && part.work <= 0.1) {
        part.effort = Effort::quick;
        part.work *= 20;
    }
    return part;
}

}  // namespace reductio
