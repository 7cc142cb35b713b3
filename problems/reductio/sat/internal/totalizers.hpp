#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "reductio/kernels/clauses/cdcl.hpp"

namespace reductio::internal {

/// Trees that count false literals in unary. A digit is encoded when it is first asked for.
class Totalizers {
public:
    explicit Totalizers(Cdcl& cdcl) : cdcl_{&cdcl} {}

    /// Returns the root of a new tree.
    int count(std::span<const int> literals) {
        if (literals.size() == 1) {
            nodes_.push_back({.digits = {literals[0]}});
        } else {
            const int left = count(literals.first(literals.size() / 2));
            const int right = count(literals.subspan(literals.size() / 2));
            nodes_.push_back({left, right, size(left) + size(right)});
        }
        return static_cast<int>(nodes_.size()) - 1;
    }

    [[nodiscard]] int size(int node) const { return nodes_[node].size; }

    /// A literal that can hold only if fewer than `limit`, from 1 to the size, are false.
    int fewer_than(int node, int limit) {
        Node& own = nodes_[node];
        while (std::cmp_less(own.digits.size(), limit)) {
            own.digits.push_back(cdcl_->new_variable());
            const auto total = static_cast<int>(own.digits.size());
            const int most_left = std::min(total, size(own.left));
            for (int left = std::max(0, total - size(own.right)); left <= most_left; ++left) {
                std::vector<int> clause{-own.digits.back()};
                if (left > 0) clause.push_back(fewer_than(own.left, left));
                if (left < total) clause.push_back(fewer_than(own.right, total - left));
                cdcl_->add(clause);
            }
        }
        return own.digits[limit - 1];
    }

private:
    struct Node {
        int left = 0;
        int right = 0;
        int size = 1;
        std::vector<int> digits{};
    };

    Cdcl* cdcl_;
    std::vector<Node> nodes_;
};

}  // namespace reductio::internal
