#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/io/internal/solution_file.hpp"
#include "reductio/io/reading/name_index.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::internal {

using namespace reading;

/// Finds an instance's items by the names that a solution calls them.
class ItemFinder {
public:
    explicit ItemFinder(const SolutionForm& form);

    /// An instance without names numbers its items from 1. A program's variables may also
    /// be called as in the files that we write for other solvers: x1 or x01 by place, and x(1) for
    /// x[1].
    [[nodiscard]] std::optional<int> operator()(std::string_view name) const;

    /// "the instance has no job 'x'", with the nearest name if there is one.
    [[nodiscard]] std::string lacks(std::string_view name) const;
    [[nodiscard]] const NameIndex& names() const { return index_; }
    [[nodiscard]] bool has_near(std::string_view name) const {
        return !index_.suggestion(name).empty();
    }

private:
    const SolutionForm* form_;
    NameIndex index_;
};

/// The whole number in a cell. For true and false, or yes and no, it is 1 and 0.
std::optional<Value> parse_choice(std::string_view cell);

/// The bits of the `double` in a cell, which may have a decimal comma.
std::optional<Value> parse_real(std::string_view cell);

/// Gathers a solution's names and labels, and tells from all of them together how choices are
/// written: from 1, from 0, as signs or by names.
class Gatherer {
public:
    Gatherer(const Input& input, const SolutionForm& form)
        : input_{&input}, form_{&form}, find_{form} {}

    [[nodiscard]] const ItemFinder& finder() const { return find_; }

    /// `place` is a line, or in JSON an offset.
    void add(std::string_view name, std::string_view label, std::size_t place);

    /// Each item's choice as our own files show it.
    std::vector<Value> finish();

private:
    [[noreturn]] void fail(std::size_t row, const std::string& cause) const;
    [[nodiscard]] std::string subject(std::size_t row) const;
    [[nodiscard]] std::vector<std::size_t> lines() const;
    void find_items();
    [[nodiscard]] std::vector<Value> own_names() const;
    [[nodiscard]] std::vector<Value> zones() const;
    [[nodiscard]] std::vector<Value> numbers() const;
    [[nodiscard]] std::vector<Value> amounts() const;
    void renumber(std::vector<Value>& numbers) const;
    void check_range(std::size_t row, Value choice) const;
    void complete(std::vector<Value>& choices, const std::vector<bool>& given) const;

    const Input* input_;
    const SolutionForm* form_;
    ItemFinder find_;
    NameList names_;
    NameList labels_;
    std::vector<std::size_t> places_;
    /// The rows that give an item of the instance a label, and those items.
    std::vector<std::size_t> rows_;
    std::vector<int> items_;
    std::vector<std::size_t> strangers_;
};

}  // namespace reductio::internal
