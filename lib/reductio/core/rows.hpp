#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <vector>

namespace reductio {

/// A list of integer lists in compressed rows: the scenarios, sets or clauses of an instance.
/// Memory is four bytes an entry and eight a row. Written as `{{0, 1, 2}, {1, 2}}`.
class Rows {
public:
    /// Walks the rows in a range-for.
    class Iterator {
    public:
        Iterator(const Rows& rows, std::size_t row) : rows_{&rows}, row_{row} {}
        std::span<const int> operator*() const { return (*rows_)[row_]; }
        Iterator& operator++() {
            ++row_;
            return *this;
        }
        bool operator==(const Iterator&) const = default;

    private:
        const Rows* rows_;
        std::size_t row_;
    };

    Rows() = default;
    Rows(std::initializer_list<std::initializer_list<int>> rows);
    Rows(const std::vector<std::vector<int>>& rows);

    /// Appends a copy of `row`, which must not point into this object.
    void push_back(std::span<const int> row);
    void push_back(std::initializer_list<int> row) { push_back(std::span{row.begin(), row.end()}); }
    void reserve(std::size_t rows, std::size_t entries);

    /// Sorts each row and drops its repeats.
    void make_sets();

    /// For each of `0 .. columns - 1`, the rows that hold it, ascending. Linear time.
    /// Every entry must lie in that range.
    [[nodiscard]] Rows transposed(std::size_t columns) const;

    [[nodiscard]] std::size_t size() const noexcept { return ends_.size(); }
    [[nodiscard]] bool empty() const noexcept { return ends_.empty(); }
    /// The length of the longest row.
    [[nodiscard]] std::size_t widest() const noexcept { return widest_; }
    /// All rows, one after the other.
    [[nodiscard]] std::span<const int> entries() const noexcept { return entries_; }
    /// Where a row starts within `entries()`.
    [[nodiscard]] std::size_t offset(std::size_t row) const {
        return row == 0 ? 0 : ends_[row - 1];
    }
    [[nodiscard]] std::span<const int> operator[](std::size_t row) const {
        return entries().subspan(offset(row), ends_[row] - offset(row));
    }
    [[nodiscard]] Iterator begin() const { return {*this, 0}; }
    [[nodiscard]] Iterator end() const { return {*this, size()}; }

    bool operator==(const Rows&) const = default;

private:
    std::vector<int> entries_;
    std::vector<std::size_t> ends_;
    std::size_t widest_ = 0;
};

}  // namespace reductio
