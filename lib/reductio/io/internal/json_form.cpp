#include <algorithm>
#include <cmath>
#include <limits>

#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/encoding.hpp"
#include "reductio/io/internal/field_forms.hpp"
#include "reductio/io/reading/name_index.hpp"
#include "reductio/io/reading/text.hpp"

// The fields that the JSON forms of all problems share.

namespace reductio::internal {
namespace {

constexpr Range scales{1, std::numeric_limits<Value>::max()};
constexpr Range exponents{-100, 1000};

/// Why these cannot be the names in a solution, or nothing.
std::string fault_of_names(const Names& names) {
    NameIndex seen;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const std::string name = names[i];
        if (trimmed(name).empty()) return "has an empty name";
        if (!is_utf8(name) || name.find('\0') != std::string::npos) {
            return "has a name that is not UTF-8 text";
        }
        // A solution in CSV comes back in this form, and must not be in doubt.
        if (static_cast<std::size_t>(seen.insert(as_cell(name))) != i) {
            return "has the name " + quote(name) + " twice";
        }
    }
    return {};
}

Names read_names(JsonObject& json, std::string_view key, double count, bool distinct) {
    if (!json.has(key)) return {};
    Names names = json.texts(key);
    json.expect_size(static_cast<std::size_t>(count));
    if (const std::string fault = distinct ? fault_of_names(names) : ""; !fault.empty()) {
        json.fail(fault);
    }
    return names;
}

bool is_rounding_error(double error) { return error >= 0 && error <= 0x1p63; }

void read_units(const Codec& codec, JsonObject& json, AnyDocument& document) {
    const auto read = [&json]<class Number>(std::string_view key, Range range, Number& number) {
        if (json.has(key)) number = static_cast<Number>(json.integer(key, range));
    };
    read("scale", scales, document.scale);
    read("exponent", exponents, document.exponent);
    document.time_scale = document.scale;
    document.time_exponent = document.exponent;
    read("time_scale", scales, document.time_scale);
    read("time_exponent", exponents, document.time_exponent);
    if (codec.values_are_times) {
        document.scale = document.time_scale;
        document.exponent = document.time_exponent;
    }
    read("constant", {}, document.constant);
    read("sign", {-1, 1}, document.sign);
    if (document.sign == 0) json.fail("must be 1 or -1");
    if (json.has("rounding_error")) {
        document.rounding_error = json.real("rounding_error");
        if (!is_rounding_error(document.rounding_error)) json.fail("is out of range");
    }
}

void write_names(JsonWriter& json, std::string_view key, const Names& names) {
    if (names.empty()) return;
    json.key(key).begin_array();
    for (std::size_t i = 0; i < names.size(); ++i) json.string(names[i]);
    json.end();
}

}  // namespace

AnyDocument read_json(const Codec& codec, Reader& file, Value first) {
    Input& input = file.input();
    JsonObject json{input};
    if (json.has("assignment")) input.fail(0, "this is a solution, and an instance is needed here");
    json.integer("version", {1, format_version});
    const std::string problem = json.text("problem");
    if (problem != codec.problem.name() && std::ranges::count(codec.kin, problem) == 0) {
        json.fail("says " + quote(problem) + ", not " + quote(codec.problem.name()));
    }
    auto fields = read_fields(codec, json, first);
    AnyDocument document{codec.build(file, fields)};
    const Shape shape = shown_shape(document.instance);
    document.items = read_names(json, "item_names", shape.items, true);
    document.groups = read_names(json, "group_names", shape.groups, false);
    document.choices = read_names(json, "choice_names", shape.choices, true);
    read_units(codec, json, document);
    json.expect_no_more();
    return document;
}

void write_json(const Codec& codec, std::ostream& out, const AnyDocument& document, Value first) {
    if (document.leeway && !document.leeway->as_written)
        throw InvalidArgument{"the file has sizes with more digits than JSON can keep"};
    JsonWriter json{&out};
    json.key("problem").string(codec.problem.name());
    const auto write = [&json](std::string_view key, Value number, Value usual) {
        if (number != usual) json.key(key).integer(number);
    };
    write("scale", document.scale, 1);
    write("exponent", document.exponent, 0);
    if (!codec.values_are_times) {
        write("time_scale", document.time_scale, document.scale);
        write("time_exponent", document.time_exponent, document.exponent);
    }
    write("constant", document.constant, 0);
    write("sign", document.sign, 1);
    if (document.rounding_error > 0) json.key("rounding_error").real(document.rounding_error);
    write_names(json, "item_names", document.items);
    write_names(json, "group_names", document.groups);
    write_names(json, "choice_names", document.choices);
    write_fields(codec, json, document.instance, first);
    json.close();
}

void check_document(const AnyDocument& document) {
    const Shape shape = shown_shape(document.instance);
    const auto check_size = [](const Names& names, double count, const std::string& member) {
        if (names.empty() || static_cast<double>(names.size()) == count) return;
        throw InvalidArgument{"the document has " + counted(names.size(), "name") + " for " +
                              counted(static_cast<std::size_t>(count), member)};
    };
    check_size(document.items, shape.items, "item");
    check_size(document.groups, shape.groups, "group");
    check_size(document.choices, shape.choices, "choice");
    for (const Names* names : {&document.items, &document.choices}) {
        if (const std::string fault = fault_of_names(*names); !fault.empty()) {
            throw InvalidArgument{"the document " + fault};
        }
    }
    for (std::size_t i = 0; i < document.groups.size(); ++i) {
        if (!is_utf8(document.groups[i])) {
            throw InvalidArgument{"the document has a name that is not UTF-8 text"};
        }
    }
    if (document.scale < 1 || document.time_scale < 1) {
        throw InvalidArgument{"the document's scales must be positive"};
    }
    if (std::abs(document.sign) != 1 || !is_rounding_error(document.rounding_error)) {
        throw InvalidArgument{"the document needs a sign of 1 or -1, and an error of 0 or more"};
    }
}

}  // namespace reductio::internal
