#include "reductio/io/reading/name_index.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <utility>

#include "reductio/internal/words.hpp"
#include "reductio/io/reading/decimal.hpp"
#include "reductio/io/reading/text.hpp"
#include "reductio/search/huge_pages.hpp"

namespace reductio::reading {
namespace {

constexpr std::size_t longest_packed = 11;

/// Moves a vector or string to huge pages with room for `size` elements.
template <class Store>
void enlarge(Store& store, std::size_t size) {
    Store larger;
    larger.reserve(size);
    advise_huge_pages(larger.data(), size * sizeof(*store.data()));
    larger.assign(store.begin(), store.end());
    store = std::move(larger);
}

}  // namespace

void NameList::grow(std::size_t more) {
    if (text_.size() + more > text_.capacity()) enlarge(text_, 2 * (text_.size() + more));
    if (ends_.size() == ends_.capacity()) enlarge(ends_, 2 * ends_.size());
}

NameIndex::Key NameIndex::Key::of(std::string_view name) {
    Key key;
    if (name.size() > longest_packed) {
        const std::uint64_t hash = std::hash<std::string_view>{}(name);
        key.words = {static_cast<std::uint32_t>(hash), static_cast<std::uint32_t>(hash >> 32), ~0U};
        return key;
    }
    std::uint64_t head = 0;
    auto tail = static_cast<std::uint32_t>(name.size());
    for (const char c : name.substr(0, 8)) head = (head << 8) | static_cast<unsigned char>(c);
    for (std::size_t i = 8; i < longest_packed; ++i) {
        tail = (tail << 8) | (i < name.size() ? static_cast<unsigned char>(name[i]) : 0U);
    }
    key.words = {static_cast<std::uint32_t>(head), static_cast<std::uint32_t>(head >> 32), tail};
    return key;
}

/// By the high bits of a product, so that growing the table moves the slots in order.
std::size_t NameIndex::Key::first_place(std::size_t slots) const {
    const std::uint64_t mixed =
        ((std::uint64_t{words[1]} << 32) | words[0]) + (words[2] * 0xbf58476d1ce4e5b9);
    return ((mixed ^ (mixed >> 29)) * 0x9e3779b97f4a7c15) >> (std::countl_zero(slots) + 1);
}

std::size_t NameIndex::probe(const Key& key, std::size_t at) const {
    for (;; ++at) {
        at &= slots_.size() - 1;
        const auto& [other, number] = slots_[at];
        const bool same = other.words[0] == key.words[0] && other.words[1] == key.words[1] &&
                          other.words[2] == key.words[2];
        if (same || number < 0) return at;
    }
}

std::size_t NameIndex::place(const Key& key, std::string_view name) const {
    for (std::size_t at = key.first_place(slots_.size());; ++at) {
        at = probe(key, at);
        const int number = slots_[at].number;
        if (number < 0 || name.size() <= longest_packed || names_[number] == name) return at;
    }
}

void NameIndex::grow() {
    const std::vector<Slot> old = std::exchange(slots_, {});
    enlarge(slots_, 2 * old.size());
    slots_.resize(2 * old.size());
    for (const Slot& slot : old) {
        if (slot.number < 0) continue;
        std::size_t at = slot.key.first_place(slots_.size());
        while (slots_[at].number >= 0) at = (at + 1) & (slots_.size() - 1);
        slots_[at] = slot;
    }
}

int NameIndex::insert(std::string_view name) { return insert(Key::of(name), name); }

std::vector<int> NameIndex::insert_all(const NameList& names) {
    std::vector<Key> keys(names.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        keys[i] = Key::of(names[i]);
        const std::size_t at = keys[i].first_place(slots_.size());
        __builtin_prefetch(&slots_[at]);
        // A search often runs on into the next cache line.
        __builtin_prefetch(&slots_[(at + 2) & (slots_.size() - 1)]);
    }
    // Long names are compared with their text. A loop without branches fetches many at a time.
    std::vector<int> numbers;
    for (std::size_t i = 0; i < keys.size(); ++i) {
        if (names[i].size() <= longest_packed) continue;
        const int number = slots_[probe(keys[i], keys[i].first_place(slots_.size()))].number;
        if (number >= 0) numbers.push_back(number);
    }
    for (const int number : numbers) __builtin_prefetch(names_[number].data());
    numbers.resize(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i) numbers[i] = insert(keys[i], names[i]);
    return numbers;
}

int NameIndex::insert(const Key& key, std::string_view name) {
    Slot& slot = slots_[place(key, name)];
    if (slot.number >= 0) return slot.number;
    const auto number = static_cast<int>(size());
    slot = {key, number};
    names_.push_back(name);
    if (3 * size() > 2 * slots_.size()) grow();
    return number;
}

std::optional<int> NameIndex::find(std::string_view name) const {
    const int number = slots_[place(Key::of(name), name)].number;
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
    return internal::did_you_mean(typed, known);
}

}  // namespace reductio::reading
