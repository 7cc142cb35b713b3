#include "reductio/core/cpp_text.hpp"

#include <locale>
#include <sstream>

namespace reductio::detail {

std::string real_literal(long double number, int digits) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(digits);
    text << number;
    return text.str();
}

}  // namespace reductio::detail
