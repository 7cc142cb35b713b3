#include "reductio/core/edge.hpp"

#include "reductio/core/cpp_text.hpp"

namespace reductio {

std::string Edge::to_cpp() const { return cpp_text("", u, v, weight); }

}  // namespace reductio
