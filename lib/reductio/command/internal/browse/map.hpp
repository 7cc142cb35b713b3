#pragma once

#include "reductio/catalog/catalog.hpp"
#include "reductio/command/internal/report/html.hpp"

namespace reductio::cli {

/// The catalogue as an SVG picture that also stands alone. Problem `i` links to the element with
/// the id `p<i>`, and its arrows light up while it is pointed at or that element is the target.
///
/// The problems are laid out as a tree of shortest ways from the one with the most reductions, so
/// that its arrows never cross; the others are drawn faintly.
[[nodiscard]] Html catalog_map(const Catalog& catalog);

}  // namespace reductio::cli
