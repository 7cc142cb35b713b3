#include "reductio/kernels/set_files/paces.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal {
namespace {

/// The scale is the least common multiple of the speeds' numerators, in lowest terms.
std::optional<Paces> exact_paces(std::span<const reading::Decimal> speeds, long double room) {
    Paces exact;
    for (const reading::Decimal& speed : speeds) {
        if (speed.rounded) return {};
        const Value numerator =
            speed.digits / std::gcd(speed.digits, reading::power_of_ten(speed.places));
        const Wide multiple = Wide{exact.scale / std::gcd(exact.scale, numerator)} * numerator;
        if (multiple > max_total) return {};
        exact.scale = static_cast<Value>(multiple);
    }
    for (const reading::Decimal& speed : speeds) {
        const Wide pace = Wide{exact.scale} * reading::power_of_ten(speed.places) / speed.digits;
        if (static_cast<long double>(pace) > room) return {};
        exact.paces.push_back(static_cast<Value>(pace));
    }
    return exact;
}

}  // namespace

Paces paces_for(std::span<const reading::Decimal> speeds, long double room) {
    if (auto exact = exact_paces(speeds, room)) return *exact;
    const long double slowest = magnitude_of(std::ranges::min(speeds, {}, magnitude_of));
    const int places = std::min(static_cast<int>(std::log10(room * slowest)), reading::max_places);
    Paces near{.scale = reading::power_of_ten(places), .rounded = true};
    for (const reading::Decimal& speed : speeds) {
        const Value pace = std::llround(static_cast<long double>(near.scale) / magnitude_of(speed));
        near.paces.push_back(std::max<Value>(pace, 1));
    }
    return near;
}

reading::Decimal::Digits reciprocal(const reading::Decimal& speed) {
    const int places = 17 + static_cast<int>(std::ceil(std::log10(magnitude_of(speed))));
    return {std::llround(std::pow(10.0L, places) / magnitude_of(speed)), places};
}

}  // namespace reductio::internal
