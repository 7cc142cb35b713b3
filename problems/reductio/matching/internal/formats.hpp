#pragma once

#include <vector>

#include "reductio/io/internal/codec.hpp"

namespace reductio::internal {

std::vector<Codec> matching_codecs();

}  // namespace reductio::internal
