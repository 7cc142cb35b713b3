#pragma once

#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {

/// The time of each job of `file`, from the table that the options of `input` name. The table may
/// have more jobs, but not fewer.
Numbers read_times(Input& input, const SetFile& file);

/// The same from a table that is already open.
Numbers read_times(Input& input, const SetFile& file, Input& times);

}  // namespace reductio::internal
