#include "reductio/io/reading/exact.hpp"

#include <algorithm>
#include <array>
#include <boost/multiprecision/cpp_int.hpp>
#include <charconv>
#include <cmath>
#include <utility>

#include "reductio/io/document.hpp"

namespace reductio::reading {

Decimal::Digits shortest_decimal(double number) {
    if (std::abs(number) < 1e15 && number == std::trunc(number))
        return {static_cast<Value>(number)};
    std::array<char, 32> text{};
    const char* end = std::to_chars(text.data(), text.data() + text.size(), std::abs(number),
                                    std::chars_format::scientific)
                          .ptr;
    Decimal::Digits decimal{0, -1};
    const char* at = text.data();
    for (; *at != 'e'; ++at) {
        if (*at == '.') continue;
        decimal = {(10 * decimal.digits) + (*at - '0'), decimal.places + 1};
    }
    int exponent = 0;
    std::from_chars(at + (at[1] == '+' ? 2 : 1), end, exponent);
    return {number < 0 ? -decimal.digits : decimal.digits, decimal.places - exponent};
}

struct Exact::Number {
    using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                  boost::multiprecision::et_off>;
    Integer digits;
    int places = 0;

    [[nodiscard]] Integer at(int more_places) const {
        return more_places == places ? digits : digits * pow(Integer{10}, more_places - places);
    }
};

Exact::Exact(Number number) : number_{std::make_shared<const Number>(std::move(number))} {}

Exact::Exact(Decimal::Digits number) : Exact{Number{number.digits, number.places}} {}

Exact operator+(const Exact& a, const Exact& b) {
    const int places = std::max(a.number_->places, b.number_->places);
    return Exact{Exact::Number{a.number_->at(places) + b.number_->at(places), places}};
}

Exact operator*(const Exact& a, const Exact& b) {
    return Exact{Exact::Number{a.number_->digits * b.number_->digits,
                               a.number_->places + b.number_->places}};
}

bool operator<(const Exact& a, const Exact& b) {
    const int places = std::max(a.number_->places, b.number_->places);
    return a.number_->at(places) < b.number_->at(places);
}

double Exact::real() const {
    const std::string written = number_->digits.str() + 'e' + std::to_string(-number_->places);
    double number = 0;
    std::from_chars(written.data(), written.data() + written.size(), number);
    return number;
}

std::string Exact::text() const {
    return (number_->digits < 0 ? "-" : "") +
           detail::with_point(abs(number_->digits).str(), number_->places);
}

}  // namespace reductio::reading
