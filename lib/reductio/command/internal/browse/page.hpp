#pragma once

#include <string>

#include "reductio/catalog/catalog.hpp"

namespace reductio::cli {

/// One web page, without scripts or outside files: a map, and a card for each problem.
[[nodiscard]] std::string catalog_page(const Catalog& catalog);

}  // namespace reductio::cli
