#include "reductio/io/internal/json_object.hpp"

#include <algorithm>
#include <utility>

#include "reductio/internal/words.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/encoding.hpp"

namespace reductio::internal {

using Kind = JsonField::Kind;

JsonObject::JsonObject(Input& input) : input_{&input}, fields_{parse_json_fields(input)} {
    const auto field = fields_.find("version");
    if (field == fields_.end() || field->second.kind != Kind::integer) return;
    if (const Value version = field->second.numbers.front(); version > format_version) {
        input.fail(line_at(input.text(), field->second.offset),
                   "this is format version " + std::to_string(version) +
                       ", and this release reads versions up to " + std::to_string(format_version) +
                       "; open it with a newer release of reductio");
    }
}

bool JsonObject::has(std::string_view key) {
    asked_.emplace_back(key);
    return fields_.contains(key);
}

void JsonObject::fail(const std::string& cause) const {
    input_->fail(line_at(input_->text(), last_offset_),
                 "the field " + quote(last_key_) + " " + cause);
}

JsonField JsonObject::take(std::string_view key) {
    const auto found = fields_.find(key);
    if (found == fields_.end()) {
        std::vector<std::string> others;
        for (const auto& field : fields_) others.push_back(quote(field.first));
        others.resize(std::min<std::size_t>(others.size(), 10));
        input_->fail(0, "the field " + quote(key) + " is missing" +
                            (others.empty() ? "" : "; not yet read are " + join(others, ", ")));
    }
    JsonField field = std::move(found->second);
    fields_.erase(found);
    last_key_ = key;
    last_offset_ = field.offset;
    last_size_ = field.size;
    if (!field.misfit.empty()) {
        last_offset_ = field.misfit_offset;
        fail("cannot hold " + field.misfit + "; its numbers must be whole and at most 2^61");
    }
    return field;
}

JsonField JsonObject::take_as(std::string_view key, Kind kind, std::string_view what) {
    JsonField field = take(key);
    if (field.kind != kind || field.booleans > 0) fail("must be " + std::string{what});
    return field;
}

void JsonObject::expect_within(Value number, Range range) const {
    if (number < range.least || number > range.most) {
        fail("has " + std::to_string(number) + ", which is out of the range " +
             std::to_string(range.least) + " to " + std::to_string(range.most));
    }
}

Value JsonObject::integer(std::string_view key, Range range) {
    const Value number = take_as(key, Kind::integer, "a whole number").numbers.front();
    expect_within(number, range);
    return number;
}

std::size_t JsonObject::count(std::string_view key, std::size_t limit) {
    return static_cast<std::size_t>(integer(key, {0, static_cast<Value>(limit)}));
}

std::string JsonObject::text(std::string_view key) {
    return take_as(key, Kind::text, "a string").texts[0];
}

std::vector<Value> JsonObject::integers(std::string_view key, Range range) {
    JsonField field = take_as(key, Kind::list, "a list of whole numbers");
    if (!field.marks.empty() || !field.texts.empty()) fail("must be a list of whole numbers");
    for (const Value number : field.numbers) expect_within(number, range);
    return std::move(field.numbers);
}

Names JsonObject::texts(std::string_view key) {
    JsonField field = take_as(key, Kind::list, "a list of strings");
    if (field.texts.size() != field.size) fail("must be a list of strings");
    return std::move(field.texts);
}

JsonField JsonObject::lists(std::string_view key, Range range) {
    JsonField field = take_as(key, Kind::list, "a list of lists of whole numbers");
    if (field.marks.size() != field.size) fail("must be a list of lists of whole numbers");
    check_size(limits().groups, "row");
    for (const Value number : field.numbers) expect_within(number, range);
    return field;
}

Rows JsonObject::rows(std::string_view key, Range range, int shift) {
    const JsonField field = lists(key, range);
    Rows rows;
    rows.reserve(field.size, field.numbers.size());
    std::vector<int> row;
    std::size_t at = 0;
    for (const std::size_t end : field.marks) {
        row.clear();
        for (; at < end; ++at) row.push_back(static_cast<int>(field.numbers[at]) + shift);
        rows.push_back(row);
    }
    return rows;
}

std::vector<Value> JsonObject::beside(std::string_view key, Range range, const Rows& rows) {
    JsonField field = lists(key, range);
    expect_size(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (field.marks[row] != rows.offset(row) + rows[row].size()) {
            fail("needs " + counted(rows[row].size(), "number") + " in row " +
                 std::to_string(row + 1));
        }
    }
    return std::move(field.numbers);
}

void JsonObject::expect_size(std::size_t wanted) const {
    if (last_size_ != wanted) {
        fail("has " + counted(last_size_, "entry") + " and needs " + std::to_string(wanted));
    }
}

void JsonObject::check_size(std::size_t limit, std::string_view noun) const {
    if (last_size_ > limit) fail("is past the limit of " + counted(limit, noun));
}

void JsonObject::expect_no_more() const {
    if (fields_.empty()) return;
    const auto& [key, field] = *fields_.begin();
    input_->fail(line_at(input_->text(), field.offset),
                 "there is no field " + quote(key) + " in this form" + did_you_mean(key, asked_));
}

}  // namespace reductio::internal
