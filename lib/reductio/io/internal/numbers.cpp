#include "reductio/io/internal/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "reductio/io/internal/characters.hpp"

namespace reductio::internal {

void Numbers::push_back(const Decimal& number, std::size_t line) {
    digits_.push_back(number.digits);
    places_.push_back(static_cast<std::uint8_t>(number.places));
    most_places_ = std::max(most_places_, number.places);
    rounded_ = rounded_ || number.rounded;
    if (const long double size = magnitude(digits_.size() - 1); size > largest_) {
        largest_ = size;
        largest_line_ = line;
    }
}

long double Numbers::magnitude(std::size_t index) const {
    const auto digits = static_cast<long double>(std::abs(digits_[index]));
    return places_[index] == 0 ? digits : digits / power_of_ten(places_[index]);
}

long double Numbers::total() const {
    long double sum = 0;
    for (std::size_t i = 0; i < size(); ++i) sum += magnitude(i);
    return sum;
}

void Numbers::scale_all(Input& input, long double total, std::initializer_list<Numbers*> factors) {
    if (total > static_cast<long double>(max_total)) {
        const Numbers& worst = **std::ranges::max_element(factors, {}, &Numbers::largest_);
        throw InputError{worst.source_.empty() ? input.name() : worst.source_, worst.largest_line_,
                         "the total would overflow, as it may reach 2^61 at most; this line has "
                         "the largest " +
                             std::string{worst.noun_} + ", so use a coarser unit"};
    }
    std::vector<int> places;
    for (const Numbers* factor : factors) places.push_back(factor->most_places_);
    const auto fit_within = [&](long double room) {
        int all_places = 0;
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (factors.begin()[i]->largest_ * power_of_ten(places[i]) > room) return false;
            all_places += places[i];
        }
        return all_places <= max_places && total * power_of_ten(all_places) <= room;
    };
    // The margin covers the error of adding up `total` in floating point.
    if (!fit_within(0x1p61L * (1 - 1e-9L))) {
        while (!fit_within(0x1p53L) && std::ranges::max(places) > 0) {
            --*std::ranges::max_element(places);
        }
    }
    for (std::size_t i = 0; i < places.size(); ++i) factors.begin()[i]->rescale(input, places[i]);
}

void Numbers::rescale(Input& input, int places) {
    for (std::size_t i = 0; i < size(); ++i) {
        Value& digits = digits_[i];
        if (places_[i] <= places) {
            digits *= power_of_ten(places - places_[i]);
        } else {
            const Value unit = power_of_ten(places_[i] - places);
            digits = (digits + ((digits < 0 ? -unit : unit) / 2)) / unit;
            rounded_ = true;
        }
    }
    places_ = std::vector<std::uint8_t>{};
    most_places_ = places;
    if (!rounded_) return;
    input.note(0, "each " + std::string{noun_} + " was rounded to " +
                      counted(places, "decimal place") +
                      ", as more digits would overflow; values and bounds hold for the rounded "
                      "numbers");
    // Rounding 0.30000000000000004 leaves zeros that would only make the numbers hard.
    while (most_places_ > 0 && std::ranges::all_of(digits_, [](Value v) { return v % 10 == 0; })) {
        for (Value& digits : digits_) digits /= 10;
        --most_places_;
    }
}

}  // namespace reductio::internal
