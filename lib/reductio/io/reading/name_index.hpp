#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/document.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::reading {

/// Names stored end to end.
class NameList {
public:
    void push_back(std::string_view name) {
        if (text_.size() + name.size() > text_.capacity() || ends_.size() == ends_.capacity())
            grow(name.size());
        text_ += name;
        ends_.push_back(text_.size());
    }
    void clear() {
        text_.clear();
        ends_.resize(1);
    }

    [[nodiscard]] std::size_t size() const noexcept { return ends_.size() - 1; }
    [[nodiscard]] std::string_view operator[](std::size_t i) const {
        return {text_.data() + ends_[i], ends_[i + 1] - ends_[i]};
    }

private:
    void grow(std::size_t more);

    std::string text_;
    std::vector<std::size_t> ends_{0};
};

/// Numbers names in the order of their first appearance. Reading a large file spends its time
/// waiting for this table's memory, so a name of up to eleven bytes is kept in its slot.
class NameIndex {
public:
    /// A good length for the lists of `insert_all`.
    static constexpr std::size_t batch = 256;

    NameIndex() = default;
    /// The `count` items that have these names, or their numbers.
    NameIndex(const Names& names, std::size_t count) {
        for (std::size_t i = 0; i < count; ++i) insert(names[i]);
    }

    /// The number of `name`, which is `size()` if it is new.
    int insert(std::string_view name);
    /// The number of each name. It fetches all their slots at once, which hides most of the wait.
    std::vector<int> insert_all(const NameList& names);
    [[nodiscard]] std::optional<int> find(std::string_view name) const;

    [[nodiscard]] std::size_t size() const noexcept { return names_.size(); }
    [[nodiscard]] std::string_view operator[](std::size_t number) const { return names_[number]; }
    [[nodiscard]] Names names() const;

    /// `did_you_mean` over these names, or nothing if they are too many to compare.
    [[nodiscard]] std::string suggestion(std::string_view typed) const;

private:
    /// A short name itself, with its length; or else a hash of it.
    struct Key {
        std::array<std::uint32_t, 3> words{};

        static Key of(std::string_view name);
        [[nodiscard]] std::size_t first_place(std::size_t slots) const;
    };
    struct Slot {
        Key key;
        int number = -1;
    };

    /// The first slot from `at` on that is empty or has this key.
    [[nodiscard]] std::size_t probe(const Key& key, std::size_t at) const;
    [[nodiscard]] std::size_t place(const Key& key, std::string_view name) const;
    int insert(const Key& key, std::string_view name);
    void grow();

    NameList names_;
    std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace reductio::reading
