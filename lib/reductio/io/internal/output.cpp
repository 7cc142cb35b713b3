#include "reductio/io/internal/output.hpp"

#include <ostream>

namespace reductio::internal {

void Output::flush() {
    stream_->write(buffer_.data(), static_cast<std::streamsize>(buffer_.size()));
    buffer_.clear();
}

}  // namespace reductio::internal
