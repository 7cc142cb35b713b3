#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/document.hpp"
#include "reductio/io/internal/input.hpp"

namespace reductio::internal {

/// Numbers names in the order of their first appearance. Looking up a name of up to seven bytes
/// touches one cache line, which is what reading a large file spends its time on.
class NameIndex {
public:
    /// The number of `name`, which is `size()` if it is new.
    int insert(std::string_view name);
    [[nodiscard]] std::optional<int> find(std::string_view name) const;

    [[nodiscard]] std::size_t size() const noexcept { return ends_.size() - 1; }
    [[nodiscard]] std::string_view operator[](std::size_t number) const {
        return std::string_view{text_}.substr(ends_[number], ends_[number + 1] - ends_[number]);
    }
    [[nodiscard]] Names names() const;

    /// `did_you_mean` over these names, or nothing if they are too many to compare.
    [[nodiscard]] std::string suggestion(std::string_view typed) const;

    /// Notes the first two names that differ only in letter case, spacing or a final point.
    void note_look_alikes(Input& input, std::string_view noun) const;

private:
    struct Slot {
        std::uint64_t key = 0;
        int number = -1;
    };

    [[nodiscard]] std::size_t place(std::uint64_t key, std::string_view name) const;
    void grow();

    std::string text_;
    std::vector<std::size_t> ends_{0};
    std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace reductio::internal
