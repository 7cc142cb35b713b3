#include "reductio/verify/internal/draws.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace reductio::detail {
namespace {

template <class T, std::size_t N>
T one_of(internal::Rng& rng, const std::array<T, N>& choices) {
    return choices[rng.below(N)];
}

}  // namespace

Value Draw::simplest() const { return std::clamp<Value>(0, least, most); }

std::vector<Value> Record::values() const {
    std::vector<Value> values(draws.size());
    std::ranges::transform(draws, values.begin(), &Draw::value);
    return values;
}

Style::Style(internal::Rng& rng)
    : bits{one_of(rng, std::array{0, 0, 1, 2, 2, 3, 3, 4, 4, 7, 7, 10, 17, 31, 33, 45, 54, 58})},
      zeros{bits == 0 ? 0 : one_of(rng, std::array{0.0, 0.0, 0.1, 0.4})},
      negatives{one_of(rng, std::array{0.15, 0.5, 0.5, 0.9})},
      repeats{one_of(rng, std::array{0.0, 0.0, 0.2, 0.6})},
      flips{one_of(rng, std::array{0.0, 0.3, 0.5, 0.5, 0.5, 1.0})},
      spread{one_of(rng, std::array{1.0, 1.0, 0.7, 0.4})},
      widest{one_of(rng, std::array{2, 2, 3, 3, 3, 4, 5, 1000, 1000})} {
    if (widest <= 5) narrowest = one_of(rng, std::array{0, 1, 2, widest, widest});
}

Value Draws::choose(Draw::Kind kind, Value least, Value most, Value proposed) {
    if (least > most) throw InvalidArgument{"a generator drew from an empty range"};
    Draw draw{kind, proposed, least, most};
    if (size_ && kind == Draw::Kind::count) draw.most = std::clamp<Value>(*size_, least, most);
    if (size_ && kind == Draw::Kind::number) {
        const Value centre = draw.simplest();
        draw.least = centre > least && *size_ > 0 ? centre - 1 : centre;
        const Value reach = std::min(*size_, draw.least < centre ? 1 : 2);
        draw.most = centre > most - reach ? most : centre + reach;
    }
    if (rng_ == nullptr) {
        const std::size_t place = record_.draws.size();
        const Value fallback = size_ ? draw.least : draw.simplest();
        draw.value = place < script_.size() ? script_[place] : fallback;
    }
    draw.value = std::clamp(draw.value, draw.least, draw.most);
    record_.draws.push_back(draw);
    return draw.value;
}

std::optional<std::vector<Value>> Draws::successor() const {
    std::vector<Value> script = record_.values();
    while (!script.empty() && script.back() == record_.draws[script.size() - 1].most)
        script.pop_back();
    if (script.empty()) return std::nullopt;
    ++script.back();
    return script;
}

int Draws::propose_count(int least, int most) {
    if (rng_ == nullptr || most <= least) return least;
    const auto span = static_cast<int>((most - least + 1.0) * style_->spread);
    return most - rng_->below(std::max(span, 2));
}

Value Draws::propose_number(Value least, Value most) {
    if (rng_ == nullptr || most <= least) return least;
    Value number = 0;
    if (!numbers_.empty() && rng_->chance(style_->repeats)) {
        number = numbers_[rng_->below(numbers_.size())];
    } else if (!rng_->chance(style_->zeros)) {
        // Large and small together, and powers of two give or take one, are where arithmetic fails.
        const int bits = style_->bits > 10 && rng_->chance(0.25) ? 2 : style_->bits;
        const Value top = Value{1} << bits;
        number = bits > 10 && rng_->chance(0.3) ? top - 1 + rng_->below(3) : 1 + rng_->below(top);
        if (least < 0 && rng_->chance(style_->negatives)) number = -number;
    }
    if (style_->bits > 0 && (number < least || number > most)) {
        const auto width = static_cast<std::uint64_t>(most) - static_cast<std::uint64_t>(least);
        number = least + static_cast<Value>(
                             rng_->below(std::min(width, std::uint64_t{1} << style_->bits) + 1));
    }
    numbers_.push_back(number);
    return number;
}

std::vector<int> Draws::propose_subset(int size, int least, int most) {
    if (rng_ == nullptr) return {};
    if (!subsets_.empty() && rng_->chance(style_->repeats / 2)) {
        return subsets_[rng_->below(subsets_.size())];
    }
    least = std::clamp(style_->narrowest, least, most);
    most = std::clamp(style_->widest, least, most);
    std::vector<int> members(size);
    std::iota(members.begin(), members.end(), 0);
    rng_->shuffle(members);
    members.resize(least + rng_->below(most - least + 1));
    subsets_.push_back(members);
    return members;
}

}  // namespace reductio::detail
