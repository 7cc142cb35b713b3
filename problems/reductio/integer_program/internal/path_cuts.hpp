#pragma once

#include <span>
#include <vector>

#include "reductio/integer_program/internal/rounding_cuts.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {

/// Cuts for rows with continuous columns, after Marchand and Wolsey. A few rows are added up so
/// that the columns far from their bounds cancel, and a row such as `x <= 9 y` stands in for a
/// bound. Flow covers and the cuts of lot sizing arise so. The sum is chosen in floating point, and
/// `rounding` derives the cut.
void add_path_cuts(std::span<const IntegerRow> rows, std::span<const IntegerColumn> columns,
                   std::span<const double> point, RoundingCuts& rounding, Allowance& allowance,
                   std::vector<CuttingPlane>& cuts);

}  // namespace reductio::internal
