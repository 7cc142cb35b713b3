#pragma once

#include <string>

#include "progress.hpp"
#include "result.hpp"

namespace reductio::cli {

/// One web page that needs no other file and runs no script. Its lists are cut short, so its size
/// does not grow with the instance.
[[nodiscard]] std::string report_page(const std::string& file, const AnyDocument& document,
                                      const Result& result, const History& history);

}  // namespace reductio::cli
