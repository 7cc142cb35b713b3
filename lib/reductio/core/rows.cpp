#include "reductio/core/rows.hpp"

#include <algorithm>
#include <functional>

namespace reductio {

Rows::Rows(std::initializer_list<std::initializer_list<int>> rows) {
    for (const auto row : rows) push_back(row);
}

Rows::Rows(const std::vector<std::vector<int>>& rows) {
    for (const auto& row : rows) push_back(row);
}

void Rows::push_back(std::span<const int> row) {
    entries_.insert(entries_.end(), row.begin(), row.end());
    ends_.push_back(entries_.size());
    widest_ = std::max(widest_, row.size());
}

void Rows::reserve(std::size_t rows, std::size_t entries) {
    ends_.reserve(rows);
    entries_.reserve(entries);
}

void Rows::make_sets() {
    std::size_t read = 0;
    std::size_t written = 0;
    widest_ = 0;
    for (auto& end : ends_) {
        const auto row = std::span{entries_}.subspan(read, end - read);
        auto set = row;
        if (std::ranges::adjacent_find(row, std::greater_equal{}) != row.end()) {
            std::sort(row.begin(), row.end());
            set = {row.begin(), std::unique(row.begin(), row.end())};
        }
        if (written < read) std::ranges::copy(set, entries_.data() + written);
        written += set.size();
        widest_ = std::max(widest_, set.size());
        read = end;
        end = written;
    }
    entries_.resize(written);
}

Rows Rows::transposed(std::size_t columns) const {
    Rows result;
    result.entries_.resize(entries_.size());
    // Each end begins at its row's start, and reaches its place as the row fills.
    auto& ends = result.ends_;
    ends.assign(columns, 0);
    for (const int column : entries_) ++ends[column];
    std::size_t start = 0;
    for (auto& end : ends) {
        const std::size_t length = end;
        result.widest_ = std::max(result.widest_, length);
        end = start;
        start += length;
    }
    for (std::size_t row = 0; row < size(); ++row) {
        for (const int column : (*this)[row])
            result.entries_[ends[column]++] = static_cast<int>(row);
    }
    return result;
}

}  // namespace reductio
