#include "reductio/io/internal/bytes.hpp"

#define ZLIB_CONST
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
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/limits.hpp"

namespace reductio::internal {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t block_size = 1 << 16;
constexpr std::string_view gzip_magic = "\x1f\x8b";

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

[[noreturn]] void refuse_errno(const std::string& name) {
    throw InputError{name, 0, "cannot be read: " + std::generic_category().message(errno)};
}

void append(std::string& bytes, const char* block, std::size_t size, const std::string& name) {
    if (bytes.size() + size > most_bytes) refuse_size(name);
    bytes.append(block, size);
}

}  // namespace

void refuse_size(const std::string& name) {
    throw InputError{
        name, 0,
        "the text is larger than the limit of " + std::to_string(most_bytes >> 30) + " GiB"};
}

std::string load_bytes(const std::string& path, const std::string& name) {
    const auto close = [](std::FILE* file) { static_cast<void>(std::fclose(file)); };
    std::unique_ptr<std::FILE, decltype(close)> opened;
    std::string bytes;
    if (path != "-") {
        opened.reset(std::fopen(path.c_str(), "rb"));
        if (!opened) refuse_errno(name);
        std::error_code no_size;
        if (const auto size = std::filesystem::file_size(path, no_size); !no_size) {
            if (size > most_bytes) refuse_size(name);
            bytes.reserve(size);
        }
    }
    std::FILE* const file = opened ? opened.get() : stdin;
    std::vector<char> block(block_size);
    while (std::feof(file) == 0) {
        const std::size_t size = std::fread(block.data(), 1, block.size(), file);
        if (std::ferror(file) != 0) refuse_errno(name);
        append(bytes, block.data(), size, name);
    }
    return bytes;
}

std::string unpacked(std::string bytes, const std::string& name) {
    if (!bytes.starts_with(gzip_magic)) return bytes;
    z_stream stream{};
    constexpr int gzip_window = 16 + MAX_WBITS;
    if (inflateInit2(&stream, gzip_window) != Z_OK) throw std::bad_alloc{};
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> guard{&stream, inflateEnd};
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());

    std::string text;
    std::vector<char> block(block_size);
    while (true) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = block_size;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status == Z_MEM_ERROR) throw std::bad_alloc{};
        if (status != Z_OK && status != Z_STREAM_END) {
            throw InputError{name, 0, "the gzip data is damaged or cut short"};
        }
        append(text, block.data(), block_size - stream.avail_out, name);
        if (status == Z_STREAM_END) {
            // Further members continue the text, and zeros after the last are padding.
            const std::size_t used = bytes.size() - stream.avail_in;
            if (bytes.find_first_not_of('\0', used) == std::string::npos) return text;
            inflateReset(&stream);
        }
    }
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
