#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace reductio::cli {

/// Writes to standard output. Throws `Error` if that fails, as on a full disk.
void print(std::string_view text);

/// Writes to standard error, where a failure has nobody to be reported to. Allocates nothing.
void print_aside(std::string_view text) noexcept;

/// What messages call the program: the last part of the `path` that it was started by.
void name_program(std::string_view path);
[[nodiscard]] const std::string& program_name() noexcept;

/// A remark on standard error.
void print_note(std::string_view remark);

/// A file that is written whole or not at all.
class OutputFile {
public:
    /// Throws `Error` if the file could not be written or is one of `inputs`, so construct it
    /// before the work starts. Leaves nothing on disk. `-` is standard output.
    OutputFile(std::string name, const std::vector<std::string>& inputs);

    /// Writes a hidden file beside the destination and renames it, so that a failure leaves an
    /// earlier file as it was. Devices and pipes are written directly.
    void write(std::string_view content) const;

    [[nodiscard]] bool same_file(const OutputFile& other) const;
    [[nodiscard]] bool is_standard_output() const { return kind_ == Kind::standard_output; }

private:
    enum class Kind { file, device, standard_output };

    std::string name_;
    /// With symbolic links followed, so that they survive the rename.
    std::filesystem::path path_;
    Kind kind_ = Kind::file;
};

}  // namespace reductio::cli
