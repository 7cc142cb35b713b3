#pragma once

#include <zip.h>

#include <memory>
#include <new>
#include <string>
#include <utility>
#include <vector>

namespace reductio::test {

/// The archive of these names and contents.
inline std::string zipped(const std::vector<std::pair<std::string, std::string>>& parts) {
    // In memory, nothing but memory can run out.
    const auto expect = [](bool done) {
        if (!done) throw std::bad_alloc{};
    };
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> buffer{
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free};
    expect(buffer != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive{
        zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr), zip_discard};
    expect(archive != nullptr);
    zip_source_keep(buffer.get());
    for (const auto& [name, contents] : parts) {
        zip_source_t* const source =
            zip_source_buffer(archive.get(), contents.data(), contents.size(), 0);
        expect(source != nullptr);
        const zip_int64_t index = zip_file_add(archive.get(), name.c_str(), source, 0);
        if (index < 0) zip_source_free(source);
        constexpr zip_uint16_t first_day_of_1980 = (1 << 5) + 1;
        expect(index >= 0 &&
               zip_file_set_dostime(archive.get(), index, 0, first_day_of_1980, 0) == 0);
    }
    zip_t* const whole = archive.release();
    if (zip_close(whole) != 0) {
        zip_discard(whole);
        throw std::bad_alloc{};
    }
    zip_stat_t stated;
    expect(zip_source_stat(buffer.get(), &stated) == 0 && zip_source_open(buffer.get()) == 0);
    std::string bytes(stated.size, '\0');
    expect(zip_source_read(buffer.get(), bytes.data(), bytes.size()) >= 0);
    zip_source_close(buffer.get());
    return bytes;
}

}  // namespace reductio::test
