#include "reductio/io/internal/package.hpp"

#include <expat.h>
#include <zip.h>

#include <exception>
#include <new>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/bytes.hpp"
#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/limits.hpp"

namespace reductio::internal {
namespace {

constexpr int entry_block = 1 << 16;

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

/// What Expat's callbacks work on. No exception may pass through its C code.
struct Stream {
    XML_Parser parser;
    const Package& package;
    const Package::Open& open;
    const Package::Close& close;
    const bool& stopped;
    std::string text{};
    std::size_t depth = 0;
    std::exception_ptr error{};

    template <class Act>
    static void run(void* data, Act act) {
        auto& stream = *static_cast<Stream*>(data);
        if (stream.error || stream.stopped) return;
        try {
            act(stream);
        } catch (...) {
            stream.error = std::current_exception();
        }
        if (stream.error || stream.stopped) XML_StopParser(stream.parser, XML_FALSE);
    }
};

void listen(Stream& stream) {
    XML_SetUserData(stream.parser, &stream);
    XML_SetStartElementHandler(stream.parser, [](void* data, const char* name, const char** pairs) {
        Stream::run(data, [&](Stream& s) {
            if (++s.depth > most_json_depth) s.package.fail("its elements are nested too deeply");
            s.text.clear();
            s.open(without_prefix(name), XmlAttributes{pairs});
        });
    });
    XML_SetEndElementHandler(stream.parser, [](void* data, const char* name) {
        Stream::run(data, [&](Stream& s) {
            --s.depth;
            if (s.close) s.close(without_prefix(name), s.text);
            s.text.clear();
        });
    });
    XML_SetCharacterDataHandler(stream.parser, [](void* data, const char* text, int size) {
        Stream::run(data, [&](Stream& s) { s.text.append(text, size); });
    });
    // Entities could unfold to any size, and the format forbids them.
    XML_SetStartDoctypeDeclHandler(
        stream.parser, [](void* data, const char*, const char*, const char*, int) {
            Stream::run(data, [](Stream& s) { s.package.fail("a part declares a document type"); });
        });
}

}  // namespace

std::string_view XmlAttributes::operator[](std::string_view name) const {
    for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
        if (without_prefix(pair[0]) == name) return pair[1];
    }
    return {};
}

Package::Package(std::string_view bytes, std::string name) : name_{std::move(name)} {
    zip_source_t* const source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    if (source == nullptr) throw std::bad_alloc{};
    zip_t* const archive = zip_open_from_source(source, ZIP_RDONLY, nullptr);
    if (archive == nullptr) {
        zip_source_free(source);
        fail("its zip archive is cut short");
    }
    archive_.reset(archive, zip_discard);
}

void Package::fail(const std::string& cause) const {
    throw InputError{name_, 0, "the workbook is damaged: " + cause};
}

bool Package::has(const std::string& part) const {
    return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void Package::read(const std::string& part, const Open& open, const Close& close) {
    zip_stat_t stated;
    if (zip_stat(archive_.get(), part.c_str(), ZIP_FL_NOCASE, &stated) != 0) {
        fail("it lacks the part " + quote(part));
    }
    if (stated.size > most_bytes) refuse_size(name_);
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file{
        zip_fopen_index(archive_.get(), stated.index, 0), zip_fclose};
    if (!file) fail("the part " + quote(part) + " cannot be unpacked");
    const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser{
        XML_ParserCreate(nullptr), XML_ParserFree};
    if (!parser) throw std::bad_alloc{};
    stopped_ = false;
    Stream stream{parser.get(), *this, open, close, stopped_};
    listen(stream);
    for (zip_int64_t size = 1; size > 0;) {
        void* const block = XML_GetBuffer(parser.get(), entry_block);
        if (block == nullptr) throw std::bad_alloc{};
        size = zip_fread(file.get(), block, entry_block);
        if (size < 0) fail("the part " + quote(part) + " cannot be unpacked");
        unpacked_ += size;
        if (unpacked_ > most_bytes) refuse_size(name_);
        const XML_Status status = XML_ParseBuffer(parser.get(), static_cast<int>(size), size == 0);
        if (stream.error) std::rethrow_exception(stream.error);
        if (stopped_) return;
        if (status != XML_STATUS_OK) fail("the part " + quote(part) + " is not XML");
    }
}

std::string zipped(const std::vector<std::pair<std::string, std::string>>& parts) {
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

}  // namespace reductio::internal
