#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace reductio::internal {

/// Every way to spread a few jobs over machines that have no names.
struct Partitions {
    static constexpr int most_jobs = 16;

    Partitions(int jobs, int machines);

    /// How many there are, without listing them.
    [[nodiscard]] static double count(int jobs, int machines);

    [[nodiscard]] std::size_t size() const { return blocks.size() / width; }

    /// The machines that can be busy at once.
    std::size_t width;
    /// `width` sets for each partition, with a bit for each job. Some are empty.
    std::vector<std::uint16_t> blocks;
};

}  // namespace reductio::internal
