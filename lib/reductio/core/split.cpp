#include "reductio/core/split.hpp"

namespace reductio::detail {

Assignment join_items(const std::vector<std::vector<int>>& items, std::size_t count,
                      const std::vector<Assignment>& parts) {
    Assignment whole(count);
    for (std::size_t part = 0; part < items.size(); ++part) {
        for (std::size_t i = 0; i < items[part].size(); ++i) whole[items[part][i]] = parts[part][i];
    }
    return whole;
}

std::vector<Assignment> divide_items(const std::vector<std::vector<int>>& items,
                                     const Assignment& whole) {
    std::vector<Assignment> parts(items.size());
    for (std::size_t part = 0; part < items.size(); ++part) {
        for (const int item : items[part]) parts[part].push_back(whole[item]);
    }
    return parts;
}

}  // namespace reductio::detail
