#pragma once

#include <string>

#include "reductio/catalog/catalog.hpp"
#include "reductio/command/internal/progress.hpp"
#include "reductio/command/internal/result.hpp"

namespace reductio::cli {

/// One web page that needs no other file and runs no script. Its lists are cut short, so its size
/// does not grow with the instance.
[[nodiscard]] std::string report_page(const Catalog& catalog, const std::string& file,
                                      const AnyDocument& document, const Result& result,
                                      const History& history);

}  // namespace reductio::cli
