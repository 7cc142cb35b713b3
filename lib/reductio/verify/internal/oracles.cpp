#include "reductio/verify/internal/oracles.hpp"

#include <algorithm>
#include <ctime>

#include "reductio/any/internal/instances.hpp"
#include "reductio/search/child_process.hpp"

namespace reductio::internal {
namespace {

constexpr int most_setbacks = 3;
constexpr double work_of_giving_up = 2e7;
constexpr double slow_seconds = 1;

bool stalls(const AnyInstance& instance) {
    constexpr int seconds = 2;
    ChildProcess child{
        [&](const ChildProcess::Send& /*send*/) {
            static_cast<void>(Access::table(instance).find_optimum(Access::data(instance)));
        },
        seconds};
    std::string nothing;
    child.receive(nothing, 4000 * seconds);
    return child.fate() == ChildProcess::Fate::running ||
           child.fate() == ChildProcess::Fate::cut_off;
}

}  // namespace

void Oracles::go_by_size() {
    left_ = HUGE_VAL;
    by_size_ = true;
}

std::optional<std::optional<AnySolution>> Oracles::ask(const AnyInstance& instance, double cost,
                                                       double& work) {
    const auto find_optimum = Access::table(instance).find_optimum;
    if (find_optimum == nullptr || left_ <= 0) return std::nullopt;
    const double items = instance.shape().items;
    Reach& reach = reaches_[instance.type().name()];
    if ((by_size_ || reach.setbacks >= most_setbacks) && items > reach.items) return std::nullopt;

    if (const double size = items + instance.shape().entries; size > 1.2 * reach.rehearsed) {
        if (stalls(instance)) {
            reach = {0.75 * items, most_setbacks, reach.rehearsed};
            return std::nullopt;
        }
        reach.rehearsed = size;
    }

    const double start = thread_seconds();
    std::optional<std::optional<AnySolution>> answer;
    double charge = 2e4 + 20 * cost * std::min(items, 200.0);
    try {
        answer.emplace(find_optimum(Access::data(instance)));
    } catch (const NotApplicable&) {
        charge = work_of_giving_up;
    }
    work += charge;
    left_ -= charge;

    const bool slow = thread_seconds() - start > slow_seconds;
    if (answer && !slow) {
        // No plain enumeration gets past 32 items.
        const double next = items < 32 ? 1.25 * items + 2 : 2 * items;
        if (reach.setbacks < most_setbacks) reach.items = std::max(reach.items, next);
    } else if (by_size_) {
        reach.setbacks += slow ? most_setbacks : 1;
        if (reach.setbacks >= most_setbacks) reach.items = 0.75 * items;
    }
    return answer;
}

double thread_seconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

}  // namespace reductio::internal
