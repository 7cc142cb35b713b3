#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <functional>
#include <limits>
#include <optional>
#include <ranges>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "reductio/core/edge.hpp"
#include "reductio/core/rows.hpp"
#include "reductio/io/document.hpp"

namespace reductio {

namespace detail {

/// What a type of number holds.
struct Capacity {
    Value least = -max_total;
    Value most = max_total;
    bool real = false;
};

/// What one field may hold.
struct FieldRule {
    enum class Form { number, list, lists, records, text, texts };

    std::string name;
    Form form = Form::number;
    /// One for all numbers, or one for each member of a record.
    std::vector<Capacity> capacities{};
    bool is_count = false;
    Value least = -max_total;
    Value most = max_total;
    std::string indexes{};
    std::size_t index_members = 2;
    bool literals = false;
    std::string one_for_each{};
    std::string beside{};
    bool optional = false;
    bool numbered = false;
};

/// The content of one field, flattened. `ends` says where each inner list or record ends, and a
/// real number is held as the bits of a `double`.
struct FieldData {
    std::vector<Value> numbers{};
    std::vector<std::size_t> ends{};
    Names texts{};
};

template <class T>
concept IsText = std::convertible_to<T, std::string_view>;
template <class T>
concept IsOptional = std::same_as<T, std::optional<typename T::value_type>>;

/// The type that owns what a getter shows: a vector for a span, a string for a view.
template <class T>
auto stored_as() {
    if constexpr (IsText<T>) {
        return std::type_identity<std::string>{};
    } else if constexpr (std::ranges::range<T> && !std::same_as<T, Rows>) {
        using Element = typename decltype(stored_as<std::ranges::range_value_t<T>>())::type;
        return std::type_identity<std::vector<Element>>{};
    } else {
        return std::type_identity<T>{};
    }
}
template <class T>
using Stored = typename decltype(stored_as<std::remove_cvref_t<T>>())::type;

/// The members that make up each record of the list `T`; none if it is no list of records.
template <class T, class... Members>
auto members_of(std::tuple<Members...> given) {
    if constexpr (sizeof...(Members) == 0 && std::same_as<T, std::vector<Edge>>) {
        return std::tuple{&Edge::u, &Edge::v, &Edge::weight};
    } else if constexpr (sizeof...(Members) == 0 && requires { &T::value_type::second; }) {
        return std::tuple{&T::value_type::first, &T::value_type::second};
    } else {
        return given;
    }
}

template <class Number>
Capacity capacity_of() {
    static_assert(std::is_arithmetic_v<Number>,
                  "a field holds a number or a text, a list of these, a list of lists of numbers, "
                  "or a list of records whose members are given to field()");
    using Limits = std::numeric_limits<Number>;
    if constexpr (!Limits::is_integer || Limits::digits > 61) {
        return {Limits::is_signed ? -max_total : 0, max_total, !Limits::is_integer};
    } else {
        return {static_cast<Value>(Limits::min()), static_cast<Value>(Limits::max())};
    }
}

template <class Number>
Number unpacked(Value number) {
    if constexpr (std::is_floating_point_v<Number>) {
        return static_cast<Number>(std::bit_cast<double>(number));
    } else {
        return static_cast<Number>(number);
    }
}

template <class T, class... Members>
void complete(FieldRule& rule, std::tuple<Members...> /*members*/) {
    using enum FieldRule::Form;
    if constexpr (sizeof...(Members) > 0) {
        rule.form = records;
        rule.capacities = {capacity_of<
            std::remove_cvref_t<std::invoke_result_t<Members, typename T::value_type&>>>()...};
    } else if constexpr (IsText<T>) {
        rule.form = text;
    } else if constexpr (std::same_as<T, Rows>) {
        rule.form = lists;
        rule.capacities = {capacity_of<int>()};
    } else if constexpr (IsOptional<T>) {
        complete<typename T::value_type>(rule, std::tuple{});
        rule.optional = true;
    } else if constexpr (std::ranges::range<T>) {
        complete<typename T::value_type>(rule, std::tuple{});
        rule.form = rule.form == text ? texts : (rule.form == list ? lists : list);
    } else {
        rule.capacities = {capacity_of<T>()};
        rule.is_count = std::same_as<T, std::size_t>;
    }
}

template <class T, class... Members>
void pack(const T& value, FieldData& data, std::tuple<Members...> members) {
    if constexpr (sizeof...(Members) > 0) {
        for (const auto& record : value) {
            std::apply([&](auto... member) { (pack(record.*member, data, std::tuple{}), ...); },
                       members);
            data.ends.push_back(data.numbers.size());
        }
    } else if constexpr (IsText<T>) {
        data.texts.push_back(value);
    } else if constexpr (IsOptional<T>) {
        if (value) pack(*value, data, members);
    } else if constexpr (std::is_floating_point_v<T>) {
        data.numbers.push_back(std::bit_cast<Value>(static_cast<double>(value)));
    } else if constexpr (std::convertible_to<T, Value>) {
        data.numbers.push_back(static_cast<Value>(value));
    } else {
        for (const auto& element : value) {
            using Element = std::remove_cvref_t<decltype(element)>;
            pack(element, data, members);
            if constexpr (std::ranges::range<Element> && !IsText<Element>) {
                data.ends.push_back(data.numbers.size());
            }
        }
    }
}

template <class List>
List narrowed(const std::vector<Value>& numbers, std::size_t from, std::size_t to) {
    List list;
    list.reserve(to - from);
    for (; from < to; ++from) list.push_back(unpacked<typename List::value_type>(numbers[from]));
    return list;
}

/// The numbers of `data` must fit their types. A field that was left out is empty, or 0.
template <class T, class... Members>
// NOLINTNEXTLINE(performance-unnecessary-value-param): it frees the field as it goes.
T unpack(FieldData data, std::tuple<Members...> members) {
    T value{};
    std::size_t at = 0;
    if constexpr (sizeof...(Members) > 0) {
        const auto take = [&]<class Number>(Number& to) {
            to = unpacked<Number>(data.numbers[at++]);
        };
        value.resize(data.ends.size());
        for (auto& record : value) {
            std::apply([&](auto... member) { (take(record.*member), ...); }, members);
        }
    } else if constexpr (IsText<T>) {
        if (!data.texts.empty()) value = data.texts[0];
    } else if constexpr (IsOptional<T>) {
        if (!data.numbers.empty() || !data.texts.empty()) {
            value = unpack<typename T::value_type>(std::move(data), members);
        }
    } else if constexpr (std::is_arithmetic_v<T>) {
        if (!data.numbers.empty()) value = unpacked<T>(data.numbers.front());
    } else if constexpr (std::same_as<T, Rows>) {
        value.reserve(data.ends.size(), data.numbers.size());
        for (const std::size_t end : data.ends) {
            value.push_back(narrowed<std::vector<int>>(data.numbers, std::exchange(at, end), end));
        }
    } else if constexpr (IsText<typename T::value_type>) {
        for (; at < data.texts.size(); ++at) value.push_back(data.texts[at]);
    } else if constexpr (std::is_arithmetic_v<typename T::value_type>) {
        value = narrowed<T>(data.numbers, 0, data.numbers.size());
    } else {
        for (const std::size_t end : data.ends) {
            value.push_back(
                narrowed<typename T::value_type>(data.numbers, std::exchange(at, end), end));
        }
    }
    return value;
}

}  // namespace detail

/// One named part of an instance, made by `field`. Its rules are checked when JSON is read, and a
/// breach is blamed on its line. A rule may name only a field that comes before.
template <class Get, class... Members>
class Field {
public:
    Field(std::string name, Get get, Members... members)
        : rule_{std::move(name)}, get_{std::move(get)}, members_{members...} {}

    /// Limits on the whole numbers that are no indices.
    [[nodiscard]] Field at_least(Value least) && { return with(rule_.least, least); }
    [[nodiscard]] Field at_most(Value most) && { return with(rule_.most, most); }

    /// The numbers count from 0 among the entries of the list `other`, or below the number `other`.
    /// JSON counts them from 1. Of a record, this holds for the first `members`.
    [[nodiscard]] Field indexes(std::string other, std::size_t members = 2) && {
        rule_.index_members = members;
        return with(rule_.indexes, std::move(other));
    }

    /// The numbers count from 0, and JSON counts them from 1, but they have no list to lie within.
    [[nodiscard]] Field numbered() && { return with(rule_.numbered, true); }

    /// The numbers are literals: a variable from 1 to `other`, with a minus sign if it is negated.
    [[nodiscard]] Field literals_of(std::string other) && {
        rule_.literals = true;
        return with(rule_.indexes, std::move(other));
    }

    /// The list is as long as the list `other`, or as the number `other` says.
    [[nodiscard]] Field one_for_each(std::string other) && {
        return with(rule_.one_for_each, std::move(other));
    }

    /// The flat list has a number for each entry of the lists `other`, and JSON groups it like
    /// them.
    [[nodiscard]] Field beside(std::string other) && {
        return with(rule_.beside, std::move(other));
    }

    /// A file may leave the field out, which makes it empty or 0. An empty one is not written.
    [[nodiscard]] Field optional() && { return with(rule_.optional, true); }

private:
    template <class P>
    friend class Description;

    template <class P>
    using Type = detail::Stored<std::invoke_result_t<const Get&, const P&>>;

    template <class Setting>
    Field with(Setting& setting, Setting to) {
        setting = std::move(to);
        return std::move(*this);
    }

    template <class P>
    [[nodiscard]] detail::FieldRule rule() const {
        detail::FieldRule whole = rule_;
        detail::complete<Type<P>>(whole, detail::members_of<Type<P>>(members_));
        return whole;
    }

    template <class P>
    [[nodiscard]] detail::FieldData pack(const P& instance) const {
        detail::FieldData data;
        detail::pack(std::invoke(get_, instance), data, detail::members_of<Type<P>>(members_));
        return data;
    }

    template <class P>
    [[nodiscard]] Type<P> unpack(detail::FieldData& data) const {
        return detail::unpack<Type<P>>(std::move(data), detail::members_of<Type<P>>(members_));
    }

    detail::FieldRule rule_;
    Get get_;
    std::tuple<Members...> members_;
};

/// `get` is a data member, a getter or a function of the instance. It gives a number, a text,
/// an optional or a list of either, `Rows` or other lists of lists, or a list of records. For
/// records other than `Edge` and `std::pair`, name their `members` in the order of declaration.
template <class Get, class... Members>
[[nodiscard]] Field<Get, Members...> field(std::string name, Get get, Members... members) {
    return {std::move(name), std::move(get), members...};
}

}  // namespace reductio
