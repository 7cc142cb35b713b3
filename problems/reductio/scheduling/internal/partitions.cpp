#include "reductio/scheduling/internal/partitions.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace reductio::internal {

Partitions::Partitions(int jobs, int machines)
    : width{static_cast<std::size_t>(std::clamp(jobs, 1, machines))}, blocks(width) {
    for (int job = 0; job < jobs; ++job) {
        std::vector<std::uint16_t> longer;
        for (auto first = blocks.begin(); first != blocks.end(); first += width) {
            // The job joins a busy machine or the first idle one.
            for (std::size_t block = 0; block < width; ++block) {
                longer.insert(longer.end(), first, first + width);
                longer[longer.size() - width + block] |= 1U << job;
                if (first[block] == 0) break;
            }
        }
        blocks = std::move(longer);
    }
}

double Partitions::count(int jobs, int machines) {
    std::array<double, most_jobs + 1> stirling{1};
    for (int job = 0; job < jobs; ++job) {
        for (int busy = std::min(job + 1, machines); busy > 0; --busy) {
            stirling[busy] = busy * stirling[busy] + stirling[busy - 1];
        }
        stirling[0] = 0;
    }
    return std::reduce(stirling.begin(), stirling.end());
}

}  // namespace reductio::internal
