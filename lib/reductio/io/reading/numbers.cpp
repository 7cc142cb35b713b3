#include "reductio/io/reading/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>

#include "reductio/core/arithmetic.hpp"

namespace reductio::reading {
namespace {

/// Covers the error of adding up to a billion terms in floating point.
constexpr long double margin = 1e-9L;
constexpr long double exact_room = 0x1p61L * (1 - margin);

long double ten_to(int exponent) {
    constexpr int reach = (2 * finest_places) + 40;
    static const std::vector<long double> powers = [] {
        std::vector<long double> all;
        for (int power = -reach; power <= reach; ++power) all.push_back(std::pow(10.0L, power));
        return all;
    }();
    return powers.at(exponent + reach);
}

/// The most places at which `size` stays within `room`.
int places_within(long double size, long double room) {
    if (size <= 0) return 2 * finest_places;
    const int places = static_cast<int>(std::floor(std::log10(room / size)));
    return size * ten_to(places) > room ? places - 1 : places;
}

Unit unit_of(int places) {
    const int in_scale = std::clamp(places, 0, max_places);
    return {power_of_ten(in_scale), places - in_scale};
}

}  // namespace

/// Chooses the places of one or two factors. A missing factor is one without numbers.
class Numbers::Scaling {
public:
    Scaling(Numbers& first, Numbers& second, long double total, int most_places)
        : first_{&first}, second_{&second}, total_{total}, most_places_{most_places} {}

    bool keep_all() {
        keep(first_->most_places_, second_->most_places_);
        const auto fits = [&](const Numbers* factor) {
            return !factor->any_cut_ && factor->most_places_ <= most_of(*factor, exact_room);
        };
        return fits(first_) && fits(second_) && places() <= most_in_all(exact_room);
    }

    /// Gives the effect of the best rounding. Two factors share the digits, so they get more room.
    long double keep_most(const Effect& effect) {
        const bool two = !first_->empty() && !second_->empty();
        const long double room = two ? 0x1p55L : 0x1p53L;
        const int all = most_in_all(room);
        const int first_most = std::min(first_->most_places_, most_of(*first_, room));
        const int second_most = std::min(second_->most_places_, most_of(*second_, room));
        // Each factor then has about as many significant digits as the other.
        const int even = (all + most_of(*first_, room) - most_of(*second_, room)) / 2;

        long double least = std::numeric_limits<long double>::infinity();
        std::pair<int, int> best;
        for (int first : {first_most, all - second_most, even, even - 1, even + 1}) {
            if (!two) first = first_->empty() ? 0 : all;

            first = std::min(first, first_most);
            keep(first, std::min(all - first, second_most));
            if (const long double moved = effect(); moved < least) {
                least = moved;
                best = {first_->kept_places_, second_->kept_places_};
            }
            if (!two) break;
        }
        keep(best.first, best.second);
        return least;
    }

    [[nodiscard]] int places() const { return first_->kept_places_ + second_->kept_places_; }

private:
    void keep(int first, int second) {
        first_->kept_places_ = first;
        second_->kept_places_ = second;
    }

    /// Whole numbers always fit.
    [[nodiscard]] int limited(int places) const { return std::clamp(places, 0, most_places_); }
    [[nodiscard]] int most_of(const Numbers& factor, long double room) const {
        return limited(places_within(factor.largest_, room));
    }
    [[nodiscard]] int most_in_all(long double room) const {
        return limited(places_within(total_, room));
    }

    Numbers* first_;
    Numbers* second_;
    long double total_;
    int most_places_;
};

void Numbers::push_back(const Decimal& number, std::size_t line) {
    const Decimal::Digits kept = number.all_digits();
    digits_.push_back(kept.digits);
    places_.push_back(static_cast<std::int16_t>(kept.places));
    cut_.push_back(kept.cut);
    any_cut_ = any_cut_ || kept.cut;
    if (kept.places > most_places_ || kept.cut) {
        most_places_ = std::max(most_places_, kept.places);
        finest_line_ = line;
    }
    if (const long double size = magnitude(digits_.size() - 1); size > largest_) {
        largest_ = size;
        largest_line_ = line;
    }
}

long double Numbers::magnitude(std::size_t index) const {
    const auto digits = static_cast<long double>(std::abs(digits_[index]));
    return places_[index] == 0 ? digits : digits / ten_to(places_[index]);
}

long double Numbers::total() const {
    long double sum = 0;
    for (std::size_t i = 0; i < size(); ++i) sum += magnitude(i);
    return sum;
}

Value Numbers::rounded(std::size_t index) const {
    const Value digits = digits_[index];
    const int dropped = places_[index] - kept_places_;
    if (digits == 0) return keep_nonzero_ && cut_[index] ? 1 : 0;
    if (dropped <= 0) return digits * power_of_ten(-dropped);
    const Value unit = dropped > max_places ? 0 : power_of_ten(dropped);
    const Value nearest = unit == 0 ? 0 : (digits + ((digits < 0 ? -unit : unit) / 2)) / unit;
    if (nearest != 0 || !keep_nonzero_) return nearest;
    return digits < 0 ? -1 : 1;
}

long double Numbers::deviation(std::size_t index) const {
    const int places = places_[index];
    const int dropped = places - kept_places_;
    const Value kept = rounded(index);
    long double units = cut_[index] ? 1 : 0;
    if (dropped > max_places || digits_[index] == 0) {
        units += std::abs(digits_[index]) + (std::abs(kept) * ten_to(dropped));
    } else if (dropped > 0) {
        units += std::abs(digits_[index] - (kept * power_of_ten(dropped)));
    }
    return units / ten_to(places);
}

void Numbers::rescale(bool keeps_written) {
    if (keeps_written) written_ = digits_;
    for (std::size_t i = 0; i < size(); ++i) {
        if (places_[i] != kept_places_ || cut_[i]) digits_[i] = rounded(i);
    }
    if (!keeps_written) places_ = std::vector<std::int16_t>{};
}

/// Rounding 0.30000000000000004 leaves zeros that would only make the numbers hard.
void Numbers::drop_common_zeros() {
    while (kept_places_ > 0 && std::ranges::all_of(digits_, [](Value v) { return v % 10 == 0; })) {
        for (Value& digits : digits_) digits /= 10;
        --kept_places_;
    }
}

Unit Numbers::unit() const { return unit_of(kept_places_); }

void Numbers::fail(const Input& input, std::size_t line, const std::string& cause) const {
    throw InputError{source_.empty() ? input.name() : source_, line, cause};
}

Unit Numbers::scale_all(Input& input, long double total, std::initializer_list<Numbers*> factors,
                        const Effect& effect) {
    if (total > static_cast<long double>(max_total)) {
        static_cast<void>(
            std::ranges::max(factors, {}, &Numbers::largest_)->scale_exactly(input, total));
    }
    Numbers none{""};
    Numbers& first = **factors.begin();
    Scaling scaling{first, factors.size() > 1 ? *factors.begin()[1] : none, total,
                    2 * finest_places};
    long double error = 0;
    if (!scaling.keep_all()) {
        error = scaling.keep_most(effect ? effect : [&first] {
            long double sum = 0;
            for (std::size_t i = 0; i < first.size(); ++i) sum += first.deviation(i);
            return sum;
        });
    }
    for (Numbers* factor : factors) {
        factor->rescale(error > 0);
        if (error > 0) factor->drop_common_zeros();
    }
    Unit unit = unit_of(scaling.places());
    if (error > 0) {
        constexpr double tiniest = 1e-18;
        unit.error =
            std::max(static_cast<double>(error * ten_to(scaling.places()) * (1 + margin)), tiniest);
    }
    return unit;
}

Value Numbers::scale_exactly(const Input& input, long double total) {
    const std::string noun{noun_};
    if (total > static_cast<long double>(max_total)) {
        fail(input, largest_line_,
             "the total would overflow, as it may reach 2^61 at most; this line has the largest " +
                 noun + ", so use a coarser unit");
    }
    Numbers none{""};
    if (!Scaling{*this, none, total, max_places}.keep_all()) {
        fail(input, finest_line_,
             "this " + noun +
                 " has more digits than can be kept, and rounding it could change what is "
                 "feasible; write it with fewer");
    }
    rescale();
    return unit().scale;
}

std::vector<Value> Numbers::scale_down(const Input& input, long double total) {
    Numbers none{""};
    if (total > static_cast<long double>(max_total) ||
        Scaling{*this, none, total, max_places}.keep_all()) {
        static_cast<void>(scale_exactly(input, total));
        return {};
    }
    // Reductions multiply sizes, and need some room.
    kept_places_ = std::clamp(places_within(std::max(total, largest_), 0x1p55L), 0, max_places);
    std::vector<Value> lost(size());
    for (std::size_t i = 0; i < size(); ++i) {
        const int dropped = places_[i] - kept_places_;
        const Value unit = dropped > max_places ? 2 * max_total : power_of_ten(dropped);
        const Value doubt = cut_[i] ? 1 : 0;
        const Value least = std::max<Value>(digits_[i] - doubt, 0) / unit;
        lost[i] = ceil_div(digits_[i] + doubt, unit) - least;
        digits_[i] = least * power_of_ten(-dropped);
    }
    return lost;
}

}  // namespace reductio::reading
