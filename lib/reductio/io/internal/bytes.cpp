#include "reductio/io/internal/bytes.hpp"

#include <unistd.h>
#include <zlib.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <new>
#include <string_view>
#include <system_error>
#include <vector>

#include "reductio/core/error.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"

namespace reductio::internal {
namespace {

using namespace reading;
using namespace std::string_view_literals;

struct Foreign {
    std::string_view magic;
    std::string_view cause;
};

constexpr std::array foreign_files{
    Foreign{"PK\x03\x04",
            "a zip archive, or a workbook of another kind than .xlsx; unpack it, or save the sheet "
            "as .xlsx or CSV"},
    Foreign{"\xd0\xcf\x11\xe0",
            "an old (.xls) or encrypted Excel workbook; save the sheet as .xlsx without a "
            "password, or as CSV"},
    Foreign{"%PDF-", "a PDF document; export the data as CSV from the program that made it"},
    Foreign{"{\\rtf", "rich text; save it as plain text"},
    Foreign{"PAR1\x15", "a Parquet file; export it as CSV"},
    Foreign{"SQLite format 3\0"sv,
            "an SQLite database; export the table with sqlite3 -csv -header"},
    Foreign{"\xfd\x37zXZ", "packed with xz; unpack it with xz -d"},
    Foreign{"BZh91AY&SY", "packed with bzip2; unpack it with bzip2 -d"},
    Foreign{"\x28\xb5\x2f\xfd", "packed with zstd; unpack it with zstd -d"},
    Foreign{"7z\xbc\xaf", "a 7-Zip archive; unpack it"},
    Foreign{"version https://git-lfs", "a Git LFS pointer; fetch the data with git lfs pull"},
};

}  // namespace

void refuse_size(const std::string& name) {
    throw InputError{
        name, 0,
        "the text is larger than the limit of " + std::to_string(most_bytes >> 30) + " GiB"};
}

std::string load_bytes(const std::string& path, const std::string& name) {
    const auto refuse = [&](const std::string& cause) { throw InputError{name, 0, cause}; };
    const auto unreadable = [] {
        return "cannot be read: " + std::generic_category().message(errno);
    };
    const std::unique_ptr<gzFile_s, decltype(&gzclose)> file{
        path == "-" ? gzdopen(dup(STDIN_FILENO), "rb") : gzopen(path.c_str(), "rb"), gzclose};
    if (!file) refuse(unreadable());
    std::string bytes;
    std::error_code no_size;
    if (const auto size = std::filesystem::file_size(path, no_size); !no_size && path != "-") {
        if (size > most_bytes) refuse_size(name);
        bytes.reserve(size);
    }
    std::vector<char> block(1 << 16);
    for (int size = 0; (size = gzread(file.get(), block.data(), block.size())) > 0;) {
        if (bytes.size() + size > most_bytes) refuse_size(name);
        bytes.append(block.data(), size);
    }
    int status = Z_OK;
    gzerror(file.get(), &status);
    if (status == Z_MEM_ERROR) throw std::bad_alloc{};
    if (status != Z_OK)
        refuse(status == Z_ERRNO ? unreadable() : "the gzip data is damaged or cut short");
    return bytes;
}

void refuse_foreign(const std::string& bytes, const std::string& name) {
    for (const auto& [magic, cause] : foreign_files) {
        if (bytes.starts_with(magic)) throw InputError{name, 0, "this is " + std::string{cause}};
    }
    constexpr std::size_t tar_magic_at = 257;
    if (bytes.size() > tar_magic_at && bytes.compare(tar_magic_at, 5, "ustar") == 0 &&
        bytes[tar_magic_at - 1] == '\0') {
        throw InputError{name, 0, "this is a tar archive; unpack it with tar -xf"};
    }
    const std::string start = lower_case(trimmed(std::string_view{bytes}.substr(0, 64)));
    for (const std::string_view tag : {"<?xml", "<!doctype", "<html", "<table"}) {
        if (start.starts_with(tag)) {
            throw InputError{name, 0,
                             "this is a web page or XML; download the raw file, or open it in a "
                             "spreadsheet and save it as CSV"};
        }
    }
}

}  // namespace reductio::internal
