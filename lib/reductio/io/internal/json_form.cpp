#include <algorithm>
#include <limits>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/encoding.hpp"
#include "reductio/io/internal/name_index.hpp"

// The fields that the JSON forms of all problems share.

namespace reductio::internal {
namespace {

constexpr Range scales{1, std::numeric_limits<Value>::max()};

/// Why these cannot be the names of a solution's items, or nothing.
std::string fault_of_items(const Names& names) {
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

Names read_names(JsonObject& json, std::string_view key, double count) {
    if (!json.has(key)) return {};
    Names names = json.texts(key);
    json.expect_size(static_cast<std::size_t>(count));
    return names;
}

}  // namespace

Document<AnyInstance> read_json(const Codec& codec, Input& input) {
    JsonObject json{input};
    if (json.has("assignment")) input.fail(0, "this is a solution, and an instance is needed here");
    json.integer("version", {1, format_version});
    const std::string problem = json.text("problem");
    if (problem != codec.problem.name() && std::ranges::count(codec.kin, problem) == 0) {
        json.fail("says " + quote(problem) + ", not " + quote(codec.problem.name()));
    }
    if (!input.options().times.empty()) {
        input.fail(0, "the JSON form has its own times, so it takes no --times");
    }
    Document<AnyInstance> document{codec.from_json(json)};
    const Shape shape = document.instance.shape();
    document.items = read_names(json, "item_names", shape.items);
    if (const std::string fault = fault_of_items(document.items); !fault.empty()) json.fail(fault);
    document.groups = read_names(json, "group_names", shape.groups);
    if (json.has("scale")) document.scale = json.integer("scale", scales);
    document.time_scale = document.scale;
    if (codec.takes_times && json.has("time_scale")) {
        document.time_scale = json.integer("time_scale", scales);
        if (!codec.weighs_times) document.scale = document.time_scale;
    }
    json.expect_no_more();
    return document;
}

void write_json(const Codec& codec, Output& out, const Document<AnyInstance>& document) {
    JsonWriter json{out};
    json.integer("version", format_version);
    json.text("problem", codec.problem.name());
    if (document.scale != 1) json.integer("scale", document.scale);
    if (codec.weighs_times && document.time_scale != document.scale) {
        json.integer("time_scale", document.time_scale);
    }
    if (!document.items.empty()) json.texts("item_names", document.items);
    if (!document.groups.empty()) json.texts("group_names", document.groups);
    codec.to_json(json, document.instance);
    json.close();
}

void check_document(const Document<AnyInstance>& document) {
    const Shape shape = document.instance.shape();
    const auto check_size = [](const Names& names, double count, const std::string& member) {
        if (names.empty() || static_cast<double>(names.size()) == count) return;
        throw InvalidArgument{"the document has " + counted(names.size(), "name") + " for " +
                              counted(static_cast<std::size_t>(count), member)};
    };
    check_size(document.items, shape.items, "item");
    check_size(document.groups, shape.groups, "group");
    if (const std::string fault = fault_of_items(document.items); !fault.empty()) {
        throw InvalidArgument{"the document " + fault};
    }
    for (std::size_t i = 0; i < document.groups.size(); ++i) {
        if (!is_utf8(document.groups[i])) {
            throw InvalidArgument{"the document has a name that is not UTF-8 text"};
        }
    }
    if (document.scale < 1 || document.time_scale < 1) {
        throw InvalidArgument{"the document's scales must be positive"};
    }
}

}  // namespace reductio::internal
