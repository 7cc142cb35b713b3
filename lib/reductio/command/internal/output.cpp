#include "reductio/command/internal/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <optional>
#include <system_error>
#include <utility>

#include "reductio/command/internal/signals.hpp"
#include "reductio/core/error.hpp"

namespace reductio::cli {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

[[noreturn]] void fail(const std::string& name, int code = errno) {
    throw Error{name + ": cannot be written: " + std::generic_category().message(code)};
}

bool write_all(int descriptor, std::string_view text) noexcept {
    while (!text.empty()) {
        const ssize_t written = ::write(descriptor, text.data(), text.size());
        if (written < 0 && errno != EINTR) return false;
        if (written > 0) text.remove_prefix(static_cast<std::size_t>(written));
    }
    return true;
}

/// The status of a path, or of `stream` for `-`.
std::optional<FileStatus> status_of(const std::string& name, int stream) {
    FileStatus status{};
    if ((name == "-" ? fstat(stream, &status) : stat(name.c_str(), &status)) != 0) return {};
    return status;
}

bool same_inode(const FileStatus& a, const std::optional<FileStatus>& b) {
    return b && a.st_dev == b->st_dev && a.st_ino == b->st_ino;
}

/// Also follows a link to a file that does not exist yet.
fs::path follow_links(const std::string& name) {
    std::error_code error;
    fs::path path = fs::absolute(name, error);
    for (int links = 0; fs::is_symlink(path, error); ++links) {
        if (links == 40) fail(name, ELOOP);
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    const fs::path folder = fs::canonical(path.parent_path(), error);
    if (error) fail(name, error.value());
    return folder / path.filename();
}

mode_t permissions_for(const fs::path& path) {
    if (FileStatus old{}; stat(path.c_str(), &old) == 0) return old.st_mode & 0777U;
    const mode_t mask = umask(0);
    umask(mask);
    return 0666U & ~mask;
}

/// A hidden file beside its destination, removed unless it is committed.
class Draft {
public:
    Draft(const fs::path& destination, const std::string& name)
        : path_{destination.parent_path() / ".reductio-XXXXXX"},
          descriptor_{mkstemp(path_.data())} {
        if (descriptor_ < 0) fail(name);
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        close(descriptor_);
        if (!committed_) unlink(path_.c_str());
    }

    [[nodiscard]] bool write(std::string_view content) const {
        return write_all(descriptor_, content);
    }

    /// Some file systems report a full disk only when the data is flushed.
    [[nodiscard]] bool commit(const fs::path& destination) {
        fchmod(descriptor_, permissions_for(destination));  // FAT has none to set.
        committed_ = (fsync(descriptor_) == 0 || errno == EINVAL) &&
                     std::rename(path_.c_str(), destination.c_str()) == 0;
        return committed_;
    }

private:
    DeferredSignals no_exit_while_it_exists_;
    std::string path_;
    int descriptor_;
    bool committed_ = false;
};

std::string& name_of_program() {
    static std::string name = "reductio";
    return name;
}

}  // namespace

void name_program(std::string_view path) {
    path.remove_prefix(path.find_last_of('/') + 1);
    if (!path.empty()) name_of_program() = path;
}

const std::string& program_name() noexcept { return name_of_program(); }

void print_note(std::string_view remark) {
    print_aside(program_name() + ": note: " + std::string{remark} + "\n");
}

void print(std::string_view text) {
    if (!write_all(STDOUT_FILENO, text)) fail("standard output");
}

void print_aside(std::string_view text) noexcept { write_all(STDERR_FILENO, text); }

OutputFile::OutputFile(std::string name, const std::vector<std::string>& inputs)
    : name_{std::move(name)} {
    if (const auto status = status_of(name_, STDOUT_FILENO)) {
        if (S_ISDIR(status->st_mode)) fail(name_, EISDIR);
        for (const auto& input : inputs) {
            if (S_ISREG(status->st_mode) && same_inode(*status, status_of(input, STDIN_FILENO))) {
                throw Error{name_ + ": is an input of this call and is not overwritten; " +
                            "choose another name"};
            }
        }
        if (same_inode(*status, status_of("-", STDOUT_FILENO))) {
            kind_ = Kind::standard_output;
            return;
        }
        if (access(name_.c_str(), W_OK) != 0) fail(name_);
        if (!S_ISREG(status->st_mode)) {
            kind_ = Kind::device;
            return;
        }
    } else if (errno != ENOENT) {
        fail(name_);
    }
    path_ = follow_links(name_);
    if (const Draft trial{path_, name_}; !trial.write("\n")) fail(name_);
}

void OutputFile::write(std::string_view content) const {
    if (kind_ == Kind::standard_output) {
        print(content);
    } else if (kind_ == Kind::device) {
        const int descriptor = open(name_.c_str(), O_WRONLY);
        if (descriptor < 0) fail(name_);
        const int error = write_all(descriptor, content) ? 0 : errno;
        close(descriptor);
        if (error != 0) fail(name_, error);
    } else if (Draft draft{path_, name_}; !draft.write(content) || !draft.commit(path_)) {
        fail(name_);
    }
}

bool OutputFile::same_file(const OutputFile& other) const {
    return kind_ == Kind::file && path_ == other.path_;
}

}  // namespace reductio::cli
