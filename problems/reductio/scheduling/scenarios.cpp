#include "reductio/scheduling/scenarios.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "reductio/core/cpp_text.hpp"

namespace reductio {

Scenarios::Scenarios(std::vector<Value> times, Rows scenarios, std::vector<Value> weights) {
    constexpr std::size_t most = std::numeric_limits<int>::max();
    if (times.size() > most || scenarios.size() > most) {
        throw InvalidInstance{"there are more jobs or scenarios than an int can number"};
    }
    if (weights.empty()) weights.assign(scenarios.size(), 1);
    if (weights.size() != scenarios.size()) {
        throw InvalidInstance{"there are " + std::to_string(weights.size()) + " weights for " +
                              std::to_string(scenarios.size()) + " scenarios"};
    }
    for (std::size_t job = 0; job < times.size(); ++job) {
        if (times[job] < 0)
            throw InvalidInstance{"job " + std::to_string(job) + " has a negative time"};
        if (times[job] > max_total) {
            throw Overflow{"the time of job " + std::to_string(job) +
                           " would overflow: it is above 2^61"};
        }
    }
    scenarios.make_sets();
    Value weighted_total = 0;
    for (std::size_t scenario = 0; scenario < scenarios.size(); ++scenario) {
        if (weights[scenario] < 1) {
            throw InvalidInstance{"the weight of scenario " + std::to_string(scenario) +
                                  " is not positive"};
        }
        Value total = 0;
        for (const int job : scenarios[scenario]) {
            if (job < 0 || std::cmp_greater_equal(job, times.size())) {
                throw InvalidInstance{"scenario " + std::to_string(scenario) + " names job " +
                                      std::to_string(job) + ", but there are " +
                                      std::to_string(times.size()) + " jobs"};
            }
            total = checked_add(total, times[job]);
        }
        weighted_total = checked_add(weighted_total, checked_multiply(total, weights[scenario]));
    }
    data_ = std::make_shared<const Data>(
        Data{std::move(times), std::move(scenarios), std::move(weights), weighted_total});
}

Value Scenarios::total(std::size_t scenario) const {
    Value total = 0;
    for (const int job : data_->rows[scenario]) total += data_->times[job];
    return total;
}

std::string Scenarios::to_cpp() const {
    const bool plain = std::ranges::all_of(weights(), [](Value weight) { return weight == 1; });
    return plain ? cpp_text("Scenarios", times(), rows())
                 : cpp_text("Scenarios", times(), rows(), weights());
}

}  // namespace reductio
