#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/core/rows.hpp"
#include "reductio/io/internal/json_fields.hpp"

namespace reductio::internal {

/// The version of the JSON forms that this release writes, and the newest that it reads.
inline constexpr Value format_version = 1;

/// The values that a number may have.
struct Range {
    Value least = -max_total;
    Value most = max_total;
};

/// The fields of a JSON file. Each getter removes its field, and fails with the field's line if it
/// is absent, of another type or out of range.
class JsonObject {
public:
    /// Fails on a "version" above `format_version`, before anything else can be blamed.
    explicit JsonObject(Input& input);

    [[nodiscard]] Input& input() const noexcept { return *input_; }
    [[nodiscard]] const Limits& limits() const noexcept { return input_->limits(); }
    [[nodiscard]] bool has(std::string_view key);

    JsonField take(std::string_view key);
    Value integer(std::string_view key, Range range);
    std::size_t count(std::string_view key, std::size_t limit);
    std::string text(std::string_view key);
    std::vector<Value> integers(std::string_view key, Range range);
    Names texts(std::string_view key);
    /// A list of lists, in `numbers` and `marks`.
    JsonField lists(std::string_view key, Range range);
    /// Adds `shift` to every entry. `range` must lie within an `int`.
    Rows rows(std::string_view key, Range range, int shift);
    /// A list of lists with one number for each entry of `rows`, flattened.
    std::vector<Value> beside(std::string_view key, Range range, const Rows& rows);

    /// Fails at the field taken last unless it had `wanted` elements.
    void expect_size(std::size_t wanted) const;
    /// Fails at the field taken last if it had more than `limit` elements, each a `noun`.
    void check_size(std::size_t limit, std::string_view noun) const;
    /// Fails at the field taken last unless `number` lies in `range`.
    void expect_within(Value number, Range range) const;
    /// Fails if a field is left, since a mistyped one would go unread.
    void expect_no_more() const;

    /// Blames the field taken last: `cause` follows its name.
    [[noreturn]] void fail(const std::string& cause) const;

private:
    JsonField take_as(std::string_view key, JsonField::Kind kind, std::string_view what);

    Input* input_;
    JsonFields fields_;
    std::vector<std::string> asked_;
    std::string last_key_;
    std::size_t last_offset_ = 0;
    std::size_t last_size_ = 0;
};

}  // namespace reductio::internal
