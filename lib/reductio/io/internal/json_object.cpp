#include "reductio/io/internal/json_object.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "reductio/internal/words.hpp"
#include "reductio/io/internal/encoding.hpp"
#include "reductio/io/reading/text.hpp"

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

void JsonObject::fail_on(const JsonField::Real& real) {
    last_offset_ = real.offset;
    fail("cannot hold " + real_text(real.value) + "; its numbers must be whole and at most 2^61");
}

JsonField JsonObject::take(std::string_view key, bool reals) {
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
        fail("cannot hold " + field.misfit);
    }
    if (!reals && !field.reals.empty()) fail_on(field.reals.front());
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

double JsonObject::real(std::string_view key) {
    const JsonField field = numbers(key, 0);
    return field.reals.empty() ? static_cast<double>(field.numbers.front())
                               : field.reals.front().value;
}

std::string JsonObject::text(std::string_view key) {
    return take_as(key, Kind::text, "a string").texts[0];
}

Names JsonObject::texts(std::string_view key) {
    JsonField field = take_as(key, Kind::list, "a list of strings");
    if (field.texts.size() != field.size) fail("must be a list of strings");
    return std::move(field.texts);
}

JsonField JsonObject::numbers(std::string_view key, int depth) {
    constexpr std::array forms{"a number", "a list of numbers", "a list of lists of numbers"};
    JsonField field = take(key, true);
    if (field.kind != (depth == 0 ? Kind::integer : Kind::list) || field.booleans > 0 ||
        !field.texts.empty() || field.marks.size() != (depth == 2 ? field.size : 0)) {
        fail("must be " + std::string{forms.at(depth)});
    }
    if (depth == 2) check_size(limits().groups, "row");
    return field;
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
