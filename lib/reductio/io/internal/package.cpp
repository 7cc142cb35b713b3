#include "reductio/io/internal/package.hpp"

#include <expat.h>
#include <zip.h>

#include <exception>
#include <new>

#include "reductio/core/error.hpp"
#include "reductio/io/internal/bytes.hpp"
#include "reductio/io/reading/input.hpp"
#include "reductio/io/reading/text.hpp"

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

}  // namespace reductio::internal
