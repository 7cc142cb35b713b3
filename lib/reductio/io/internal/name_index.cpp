#include "reductio/io/internal/name_index.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <utility>

#include "reductio/internal/huge_pages.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/decimal.hpp"

namespace reductio::internal {
namespace {

constexpr std::size_t longest_packed = 7;
constexpr std::uint64_t hashed = std::uint64_t{1} << 63;

/// A short name is its own key, behind a leading 1. A long one is hashed, with the top bit set.
std::uint64_t key_of(std::string_view name) {
    if (name.size() > longest_packed) {
        return std::hash<std::string_view>{}(name) | hashed;
    }
    std::uint64_t key = 1;
    for (const char c : name) key = (key << 8) | static_cast<unsigned char>(c);
    return key;
}

/// By the high bits of a product, so that growing the table moves the slots in order.
std::size_t first_place(std::uint64_t key, std::size_t slots) {
    return ((key ^ (key >> 29)) * 0x9e3779b97f4a7c15) >> (std::countl_zero(slots) + 1);
}

/// Spreadsheets show a code of twelve digits or more in this form, and save it so.
bool is_shortened_code(std::string_view name) {
    const std::size_t exponent = name.find("E+");
    return exponent != std::string_view::npos && exponent >= 3 && exponent + 4 == name.size() &&
           is_number(name);
}

/// Unlike `folded`, it keeps the punctuation that tells 1.5 from 15.
std::string likeness(std::string_view name) {
    if (name.ends_with('.')) name.remove_suffix(1);
    std::string marks;
    for (std::size_t i = 0; i < name.size(); ++i) {
        const char c = name[i];
        if (is_ascii(c) && !is_letter(c) && !is_digit(c) && !is_blank(c)) {
            marks += std::to_string(i) + c;
        }
    }
    return folded(name) + ' ' + marks;
}

}  // namespace

std::size_t NameIndex::place(std::uint64_t key, std::string_view name) const {
    for (std::size_t at = first_place(key, slots_.size());; at = (at + 1) & (slots_.size() - 1)) {
        const Slot& slot = slots_[at];
        if (slot.number < 0) return at;
        if (slot.key == key && (name.size() <= longest_packed || (*this)[slot.number] == name)) {
            return at;
        }
    }
}

void NameIndex::grow() {
    std::vector<Slot> larger;
    larger.reserve(2 * slots_.size());
    advise_huge_pages(larger.data(), larger.capacity() * sizeof(Slot));
    larger.resize(2 * slots_.size());
    const auto old = std::exchange(slots_, std::move(larger));
    for (const Slot& slot : old) {
        if (slot.number < 0) continue;
        std::size_t at = first_place(slot.key, slots_.size());
        while (slots_[at].number >= 0) at = (at + 1) & (slots_.size() - 1);
        slots_[at] = slot;
    }
}

int NameIndex::insert(std::string_view name) { return insert(key_of(name), name); }

std::vector<int> NameIndex::insert_all(const NameList& names) {
    std::vector<std::uint64_t> keys(names.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        keys[i] = key_of(names[i]);
        __builtin_prefetch(&slots_[first_place(keys[i], slots_.size())]);
    }
    for (const std::uint64_t key : keys) {
        if ((key & hashed) == 0) continue;
        const Slot& slot = slots_[first_place(key, slots_.size())];
        if (slot.key == key) __builtin_prefetch(names_[slot.number].data());
    }
    std::vector<int> numbers(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i) numbers[i] = insert(keys[i], names[i]);
    return numbers;
}

int NameIndex::insert(std::uint64_t key, std::string_view name) {
    Slot& slot = slots_[place(key, name)];
    if (slot.number >= 0) return slot.number;
    const auto number = static_cast<int>(size());
    slot = {key, number};
    names_.push_back(name);
    if (3 * size() > 2 * slots_.size()) grow();
    return number;
}

std::optional<int> NameIndex::find(std::string_view name) const {
    const int number = slots_[place(key_of(name), name)].number;
    return number < 0 ? std::nullopt : std::optional{number};
}

Names NameIndex::names() const {
    Names names;
    for (std::size_t i = 0; i < size(); ++i) names.push_back((*this)[i]);
    return names;
}

std::string NameIndex::suggestion(std::string_view typed) const {
    // Every short name or number is near some other, so a suggestion would mislead.
    if (size() > 100'000 || all_digits(typed)) return {};
    std::vector<std::string> known;
    for (std::size_t i = 0; i < size(); ++i) {
        const std::string_view name = (*this)[i];
        if (typed.size() > 3 || folded(name) == folded(typed)) known.emplace_back(name);
    }
    return did_you_mean(typed, known);
}

void NameIndex::note_doubts(Input& input, std::string_view noun) const {
    // Beyond this many, the names were made by a program and not typed.
    const std::size_t compared = std::min<std::size_t>(size(), 20'000);
    for (std::size_t i = 0; i < compared; ++i) {
        if (!is_shortened_code(names_[i])) continue;
        input.note(0, "the " + std::string{noun} + " " + quote(names_[i]) +
                          " looks like a long code that a spreadsheet has rounded, which can merge "
                          "names; format the column as text and save it again");
        break;
    }
    NameIndex seen;
    for (std::size_t i = 0; i < compared; ++i) {
        const auto twin = static_cast<std::size_t>(seen.insert(likeness((*this)[i])));
        if (twin != i) {
            input.note(0, quote((*this)[twin]) + " and " + quote((*this)[i]) + " count as " +
                              counted(2, noun) +
                              ", as they differ in letter case, spacing or a final point");
            return;
        }
    }
}

}  // namespace reductio::internal
