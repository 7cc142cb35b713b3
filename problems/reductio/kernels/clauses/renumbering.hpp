#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "reductio/core/rows.hpp"
#include "reductio/core/space.hpp"

namespace reductio::internal {

/// Numbers the variables that occur in some clauses without gaps, in their order. It takes a bit
/// and a half for each variable, where a solver takes up to hundreds of bytes.
class Renumbering {
public:
    /// Whether the variables outnumber the literals so far that a solver should not see them all.
    static bool pays(std::size_t variables, std::size_t literals) {
        return variables > 64 + (2 * literals);
    }

    Renumbering(std::size_t variables, std::initializer_list<const Rows*> formulas);

    /// How many variables occur.
    [[nodiscard]] std::size_t size() const { return old_.size(); }
    [[nodiscard]] int old_number(std::size_t variable) const { return old_[variable]; }
    [[nodiscard]] Rows apply(const Rows& clauses) const;
    [[nodiscard]] Assignment apply(const Assignment& truth) const;
    /// The variables that do not occur are false.
    [[nodiscard]] Assignment undo(const Assignment& truth) const;

private:
    std::size_t variables_;
    std::vector<std::uint64_t> occurs_;
    /// For each word of `occurs_`, the ones before it.
    std::vector<int> before_;
    std::vector<int> old_;
};

}  // namespace reductio::internal
