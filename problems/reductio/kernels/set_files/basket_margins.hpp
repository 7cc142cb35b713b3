#pragma once

#include <cstddef>
#include <vector>

#include "reductio/io/internal/look_of_table.hpp"

// What stands around baskets and is no name: a title, ids, end marks and quotes. Each rule looks at
// the rows after a cursor, and notes what it finds.

namespace reductio::internal {

/// The number of opening rows that are a title: they have a date, which no basket has,
/// and none of their names comes again.
std::size_t title_rows(const Records& start);

/// Whether rows of several lengths start with ids, which count up and are no names elsewhere.
bool starts_with_ids(const Records& start);

/// Whether every row ends in -1 or -2, as in the files of SPMF.
bool has_end_marks(const Records& start);

/// Whether the rows that are one cell in quotes are whole baskets: their parts are names in other
/// rows, and no other name has the separator.
bool has_quoted_baskets(const Records& start);

/// The separator of baskets, which may occur within quotes only.
char basket_separator(Input& input);

}  // namespace reductio::internal
