#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/internal/json_fields.hpp"
#include "reductio/io/internal/json_writer.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::internal {

using namespace reading;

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

    /// Fails on a number that is not whole, unless `reals`.
    JsonField take(std::string_view key, bool reals = false);
    Value integer(std::string_view key, Range range);
    double real(std::string_view key);
    std::string text(std::string_view key);
    Names texts(std::string_view key);
    /// A number, a list of them or a list of lists, for a `depth` of 0, 1 or 2.
    JsonField numbers(std::string_view key, int depth);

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
    /// The same for a number that had to be whole.
    [[noreturn]] void fail_on(const JsonField::Real& real);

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
