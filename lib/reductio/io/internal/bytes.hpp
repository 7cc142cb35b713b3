#pragma once

#include <string>

namespace reductio::internal {

/// The contents of a file, or of standard input for "-", unpacked if they are gzip. `name` is for
/// messages.
std::string load_bytes(const std::string& path, const std::string& name);

/// Throws `InputError`, with the way to export it, for a workbook, an archive or the like.
void refuse_foreign(const std::string& bytes, const std::string& name);

/// Throws the `InputError` of a file that is past `most_bytes`.
[[noreturn]] void refuse_size(const std::string& name);

}  // namespace reductio::internal
