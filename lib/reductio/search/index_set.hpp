#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace reductio {

/// A subset of `0 .. size - 1` that can be changed and drawn from in constant time, such as the
/// constraints that a walk violates.
class IndexSet {
public:
    /// Empty at first.
    explicit IndexSet(std::size_t size = 0) : places_(size, -1) {}

    /// In no particular order.
    [[nodiscard]] const std::vector<int>& members() const { return members_; }
    [[nodiscard]] std::size_t size() const { return members_.size(); }
    [[nodiscard]] bool empty() const { return members_.empty(); }

    /// `member` must be absent.
    void insert(int member) {
        places_[member] = static_cast<int>(members_.size());
        members_.push_back(member);
    }

    /// `member` must be present.
    void erase(int member) {
        places_[members_.back()] = places_[member];
        members_[std::exchange(places_[member], -1)] = members_.back();
        members_.pop_back();
    }

    void set(int member, bool present) {
        if (present == (places_[member] >= 0)) return;
        present ? insert(member) : erase(member);
    }

private:
    std::vector<int> members_;
    std::vector<int> places_;
};

}  // namespace reductio
