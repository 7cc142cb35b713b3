#include "reductio/io/internal/field_forms.hpp"

#include <cxxabi.h>

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <memory>

#include "reductio/internal/words.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio {
namespace internal {
namespace {

using detail::Codec;
using detail::FieldData;
using detail::FieldRule;
using Form = FieldRule::Form;

/// The place of the field `name`, which a rule of the field at `user` mentions.
std::size_t place_of(const Codec& codec, const std::string& name, std::size_t user) {
    for (std::size_t place = 0; place < user; ++place) {
        if (codec.fields[place].name == name) return place;
    }
    throw InvalidArgument{"the field " + quote(codec.fields[user].name) + " of " +
                          std::string{codec.problem.name()} + " refers to " + quote(name) +
                          ", which is no earlier field"};
}

/// How many things a field lists or counts.
Value extent(const FieldRule& rule, const FieldData& data) {
    if (rule.form == Form::number) return data.numbers.empty() ? 0 : data.numbers.front();
    if (rule.form == Form::list) return std::ssize(data.numbers);
    return rule.form == Form::texts ? std::ssize(data.texts) : std::ssize(data.ends);
}

bool is_index(const FieldRule& rule, std::size_t at) {
    return !rule.indexes.empty() &&
           (rule.form != Form::records || at % rule.capacities.size() < rule.index_members);
}

const detail::Capacity& capacity_at(const FieldRule& rule, std::size_t at) {
    return rule.capacities[rule.capacities.size() == 1 ? 0 : at % rule.capacities.size()];
}

class FieldReader {
public:
    FieldReader(const Codec& codec, JsonObject& json, Value first)
        : codec_{&codec}, json_{&json}, first_{first} {}

    std::vector<FieldData> read_all() {
        for (const FieldRule& rule : codec_->fields) {
            fields_.push_back(rule.optional && !json_->has(rule.name) ? FieldData{} : read(rule));
        }
        return std::move(fields_);
    }

private:
    [[nodiscard]] Value extent_of(const std::string& name) const {
        const std::size_t place = place_of(*codec_, name, fields_.size());
        return extent(codec_->fields[place], fields_[place]);
    }

    FieldData read(const FieldRule& rule) {
        FieldData data;
        if (rule.form == Form::text) {
            data.texts.push_back(json_->text(rule.name));
        } else if (rule.form == Form::texts) {
            data.texts = json_->texts(rule.name);
        } else {
            data = read_numbers(rule);
        }
        if (!rule.one_for_each.empty()) json_->expect_size(extent_of(rule.one_for_each));
        // Memory is set aside for each thing that a count declares.
        const auto indexes_this = [&](const FieldRule& other) {
            return other.indexes == rule.name;
        };
        const bool counts = rule.is_count || std::ranges::any_of(codec_->fields, indexes_this);
        if (counts && rule.form == Form::number) {
            json_->expect_within(data.numbers.front(),
                                 {0, static_cast<Value>(json_->limits().items)});
        } else if (counts) {
            json_->check_size(json_->limits().items, codec_->words.item);
        }
        return data;
    }

    FieldData read_numbers(const FieldRule& rule) {
        const bool nested = rule.form >= Form::lists || !rule.beside.empty();
        const int depth = nested ? 2 : (rule.form == Form::list ? 1 : 0);
        JsonField field = json_->numbers(rule.name, depth);
        for (std::size_t row = 0; rule.form == Form::records && row < field.size; ++row) {
            if (field.marks[row] == (row + 1) * rule.capacities.size()) continue;
            json_->fail("needs " + counted(rule.capacities.size(), "number") + " in row " +
                        std::to_string(row + 1));
        }
        if (!rule.beside.empty()) expect_beside(rule, field);
        convert(rule, field);
        return {std::move(field.numbers), std::move(field.marks)};
    }

    void expect_beside(const FieldRule& rule, const JsonField& field) const {
        const auto& ends = fields_[place_of(*codec_, rule.beside, fields_.size())].ends;
        json_->expect_size(ends.size());
        for (std::size_t row = 0; row < ends.size(); ++row) {
            if (field.marks[row] == ends[row]) continue;
            json_->fail("needs " + counted(ends[row] - (row == 0 ? 0 : ends[row - 1]), "number") +
                        " in row " + std::to_string(row + 1));
        }
    }

    /// Checks each number, and puts it in the form that `FieldData` has.
    void convert(const FieldRule& rule, JsonField& field) const {
        const Value count = rule.indexes.empty() ? 0 : extent_of(rule.indexes);
        auto real = field.reals.begin();
        for (std::size_t at = 0; at < field.numbers.size(); ++at) {
            Value& number = field.numbers[at];
            const bool is_real = real != field.reals.end() && real->place == at;
            const detail::Capacity& capacity = capacity_at(rule, at);
            if (capacity.real) {
                number =
                    std::bit_cast<Value>(is_real ? (real++)->value : static_cast<double>(number));
            } else if (is_real) {
                json_->fail_on(*real);
            } else if (!is_index(rule, at)) {
                const Value shift = rule.numbered ? first_ : 0;
                json_->expect_within(number, {std::max(rule.least, capacity.least) + shift,
                                              std::min(rule.most, capacity.most) + shift});
                number -= shift;
            } else if (rule.literals) {
                json_->expect_within(number, {-count, count});
                if (number == 0) json_->fail("has 0, which is no literal");
            } else {
                json_->expect_within(number, {first_, std::min(count - 1, capacity.most) + first_});
                number -= first_;
            }
        }
    }

    const Codec* codec_;
    JsonObject* json_;
    Value first_;
    std::vector<FieldData> fields_;
};

void write_numbers(JsonWriter& json, const FieldRule& rule, const FieldData& data, Value first,
                   std::size_t from, std::size_t to) {
    for (; from < to; ++from) {
        const Value number = data.numbers[from];
        if (capacity_at(rule, from).real) {
            json.real(std::bit_cast<double>(number));
        } else {
            const bool shifted = rule.numbered || (is_index(rule, from) && !rule.literals);
            json.integer(shifted ? number + first : number);
        }
    }
}

std::string in_braces(const std::vector<std::string>& parts) {
    return std::string{"{"}.append(join(parts, ", ")).append("}");
}

std::string cpp_of(const FieldRule& rule, const FieldData& data) {
    const auto list = [&](std::size_t from, std::size_t to) {
        std::vector<std::string> numbers;
        for (; from < to; ++from) {
            const Value number = data.numbers[from];
            numbers.push_back(capacity_at(rule, from).real
                                  ? detail::literal(std::bit_cast<double>(number))
                                  : std::to_string(number));
        }
        return in_braces(numbers);
    };
    std::vector<std::string> parts;
    parts.reserve(data.texts.size() + data.ends.size());
    for (std::size_t i = 0; i < data.texts.size(); ++i)
        parts.push_back(detail::literal(data.texts[i]));
    if (rule.form == Form::text && !parts.empty()) return parts.front();
    if (rule.form <= Form::list) {
        const std::string text = list(0, data.numbers.size());
        return rule.form == Form::list || data.numbers.empty() ? text
                                                               : text.substr(1, text.size() - 2);
    }
    std::size_t from = 0;
    for (const std::size_t end : data.ends) parts.push_back(list(std::exchange(from, end), end));
    return in_braces(parts);
}

}  // namespace

std::vector<FieldData> read_fields(const Codec& codec, JsonObject& json, Value first) {
    return FieldReader{codec, json, first}.read_all();
}

void write_fields(const Codec& codec, JsonWriter& json, const AnyInstance& instance, Value first) {
    const std::vector<FieldData> fields = codec.take_apart(instance);
    for (std::size_t place = 0; place < fields.size(); ++place) {
        const FieldRule& rule = codec.fields[place];
        const FieldData& data = fields[place];
        if (rule.optional && data.numbers.empty() && data.ends.empty() && data.texts.empty())
            continue;
        json.key(rule.name);
        const bool flat = rule.beside.empty();
        const bool single = rule.form == Form::number || rule.form == Form::text;
        if (!single) json.begin_array();
        for (std::size_t i = 0; i < data.texts.size(); ++i) json.string(data.texts[i]);
        if (flat && rule.form <= Form::list)
            write_numbers(json, rule, data, first, 0, data.numbers.size());
        std::size_t from = 0;
        for (const std::size_t end :
             fields[flat ? place : place_of(codec, rule.beside, place)].ends) {
            write_numbers(json.begin_row(), rule, data, first, std::exchange(from, end), end);
            json.end();
        }
        if (!single) json.end();
    }
}

}  // namespace internal

std::string detail::fields_as_cpp(const std::type_info& type, const Codec& codec,
                                  const AnyInstance& instance) {
    const std::unique_ptr<char, void (*)(void*)> demangled{
        abi::__cxa_demangle(type.name(), nullptr, nullptr, nullptr), std::free};
    std::string name = demangled ? demangled.get() : type.name();
    for (const std::string_view scope : {"reductio::", "(anonymous namespace)::"}) {
        for (std::size_t at = 0; (at = name.find(scope)) != std::string::npos;) {
            name.erase(at, scope.size());
        }
    }
    std::vector<std::string> parts;
    for (const FieldData& data : codec.take_apart(instance)) {
        parts.push_back(internal::cpp_of(codec.fields[parts.size()], data));
    }
    return name + "{" + internal::join(parts, ", ") + "}";
}

void detail::expect_capacity(const std::vector<Value>& numbers, Capacity capacity) {
    for (const Value number : numbers) {
        if (number >= capacity.least && number <= capacity.most) continue;
        throw InvalidSolution{"the number " + std::to_string(number) + " is out of range"};
    }
}

}  // namespace reductio
