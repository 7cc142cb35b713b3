#include "reductio/io/reading/exact.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <utility>

#include "reductio/io/document.hpp"

namespace reductio::reading {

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

std::string Exact::text() const {
    return (number_->digits < 0 ? "-" : "") +
           detail::with_point(abs(number_->digits).str(), number_->places);
}

}  // namespace reductio::reading
