#include "reductio/verify/internal/draws.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

namespace reductio::detail {
namespace {

template <class T, std::size_t N>
T one_of(Rng& rng, const std::array<T, N>& choices) {
    return choices[rng.below(N)];
}

/// One of `0 .. most`, with each order of magnitude as likely as any other.
int skewed(Rng& rng, int most) {
    return most < 1 ? 0 : std::min(most, static_cast<int>(std::pow(most + 1.0, rng.uniform())));
}

}  // namespace

Value Draw::simplest() const { return std::clamp<Value>(0, least, most); }

std::vector<Value> Record::values() const {
    std::vector<Value> values(draws.size());
    std::ranges::transform(draws, values.begin(), &Draw::value);
    return values;
}

Style::Style(Rng& rng, Growth growth)
    : bits{one_of(rng, std::array{0, 0, 1, 2, 2, 3, 3, 4, 4, 7, 7, 10, 17, 31, 33, 45, 54, 58})},
      zeros{bits == 0 ? 0 : one_of(rng, std::array{0.0, 0.0, 0.1, 0.4})},
      negatives{one_of(rng, std::array{0.15, 0.5, 0.5, 0.9})},
      repeats{one_of(rng, std::array{0.0, 0.0, 0.2, 0.6})},
      flips{one_of(rng, std::array{0.0, 0.3, 0.5, 0.5, 0.5, 1.0})},
      spread{one_of(rng, std::array{1.0, 1.0, 0.7, 0.4})},
      widest{one_of(rng, std::array{2, 2, 3, 3, 3, 4, 5, 1000, 1000})} {
    if (widest <= 5) narrowest = one_of(rng, std::array{0, 1, 2, widest, widest});
    if (bits >= 3 && bits <= 45 && rng.chance(0.4))
        pattern = static_cast<Pattern>(1 + rng.below(4));
    const int size = growth.size;
    if (size == 0) return;

    using Bent = Growth::Bent;
    // Hundreds of numbers must still add up, and a lone nonzero among them would show little.
    if (bits > 45) bits = one_of(rng, std::array{20, 40, 45, 50});
    hubs = growth.bent == Bent::hubs;
    if (hubs) growth.bent = Bent::dense;
    if (growth.bent == Bent::wide || growth.bent == Bent::dense) zeros = repeats = 0;
    if (growth.bent == Bent::wide || (widest > 5 && growth.bent == Bent::any)) {
        widest = growth.bent == Bent::wide ? size : 5 + skewed(rng, size - 5);
        narrowest = growth.bent == Bent::wide ? size - 1 : one_of(rng, std::array{0, widest});
    } else {
        widest = std::min(widest, 5);
    }
    // The next size has only a little more of everything, in case something is exponential in it.
    const double room = std::max(3.0 * size, std::min(size * 0.25 * size, 1500.0));
    longest = growth.bent == Bent::thin
                  ? 2 * size
                  : static_cast<int>(std::min(room, std::max(2.0, 12.0 * room / widest / widest)));
    fill = growth.bent == Bent::dense  ? Fill::all
           : growth.bent == Bent::wide ? Fill::few
                                       : one_of(rng, std::array{Fill::few, Fill::few, Fill::some});
}

Value Draws::choose(Draw::Kind kind, Value least, Value most, Value proposed) {
    if (least > most) throw InvalidArgument{"a generator drew from an empty range"};
    Draw draw{kind, proposed, least, most};
    if (limit_ && kind == Draw::Kind::count) draw.most = std::clamp<Value>(*limit_, least, most);
    if (limit_ && kind == Draw::Kind::number) {
        const Value centre = draw.simplest();
        draw.least = centre > least && *limit_ > 0 ? centre - 1 : centre;
        const Value reach = std::min(*limit_, draw.least < centre ? 1 : 2);
        draw.most = centre > most - reach ? most : centre + reach;
    }
    if (rng_ == nullptr) {
        const std::size_t place = record_.draws.size();
        const Value fallback = limit_ ? draw.least : draw.simplest();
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
    if (size_ > 0 && most >= size_) {
        // The first thing that follows the size is taken for the items.
        if (most <= std::max(size_, 12) && !std::exchange(has_items_, true)) {
            return std::max(least, size_);
        }
        const int room = std::max(0, std::min(most, std::max(style_->longest, least)) - least);
        if (style_->fill == Style::Fill::few) return least + skewed(*rng_, room);
        return least + (style_->fill == Style::Fill::all ? room : rng_->below(room + 1));
    }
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
        number = patterned(number);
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

Value Draws::patterned(Value number) {
    const Value top = Value{1} << style_->bits;
    const auto earlier = [&] {
        return std::abs(numbers_[rng_->below(numbers_.size())]) % (4 * top);
    };
    switch (numbers_.empty() && style_->pattern != Style::Pattern::band ? Style::Pattern::none
                                                                        : style_->pattern) {
        case Style::Pattern::near_ties:
            return (std::abs(numbers_.front()) % (2 * top)) + rng_->below(3);
        case Style::Pattern::correlated:
            return numbers_.size() % 2 == 0 ? number
                                            : (std::abs(numbers_.back()) % (2 * top)) + (top / 8);
        case Style::Pattern::band: return (top + number) / 2;
        case Style::Pattern::sums: {
            const Value one = earlier();
            return rng_->chance(0.5) ? number
                                     : std::abs(one + (rng_->chance(0.5) ? earlier() : -earlier()));
        }
        default: return number;
    }
}

int Draws::propose_index(int size) {
    if (rng_ == nullptr || size <= 0) return 0;
    return style_->hubs && size > 8 && rng_->chance(0.5) ? skewed(*rng_, size) - 1
                                                         : rng_->below(size);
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
    const int count = least + rng_->below(most - least + 1);
    for (int i = 0; i < count; ++i) std::swap(members[i], members[i + propose_index(size - i)]);
    members.resize(count);
    subsets_.push_back(members);
    return members;
}

}  // namespace reductio::detail
