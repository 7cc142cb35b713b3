#include "reductio/core/error.hpp"

namespace reductio {

InputError::InputError(const std::string& file, std::size_t line, const std::string& cause)
    : Error{(line == 0 ? file : file + ':' + std::to_string(line)) + ": " + cause}, line_{line} {}

NotApplicable::NotApplicable(const std::string& step, const std::string& reason)
    : Error{step + " does not apply: " + reason}, step_{step}, reason_{reason} {}

}  // namespace reductio
