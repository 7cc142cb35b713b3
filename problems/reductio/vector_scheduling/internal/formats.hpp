#pragma once

#include <vector>

#include "reductio/io/internal/codec.hpp"

namespace reductio::internal {

std::vector<Codec> vector_scheduling_codecs();

}  // namespace reductio::internal
