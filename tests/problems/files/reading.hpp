#pragma once

#include <sstream>
#include <string>
#include <vector>

#include "reductio/files.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/codec.hpp"
#include "support/catch.hpp"

namespace reductio::test {

/// A file in memory, with the options to read it.
struct File {
    std::string text;
    ReadOptions options{};
    std::string name = "f.txt";
    internal::Limits limits{};
};

inline File flagged(std::string text, decltype(ReadOptions::flags) flags) {
    return {std::move(text), {.flags = std::move(flags)}};
}

inline AnyDocument parse(ProblemType problem, const File& file) {
    internal::Input input{file.name, file.text, file.options, file.limits};
    return internal::read_document(internal::codec_of(problem), input);
}

template <class P>
AnyDocument parse(const File& file) {
    return parse(ProblemType::of<P>(), file);
}

template <class P>
P instance(const File& file) {
    return parse<P>(file).instance.template as<P>();
}

/// The message of the `InputError`, or "accepted".
template <class P>
std::string refusal(const File& file) {
    try {
        parse<P>(file);
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

template <class P>
std::string notes(const File& file) {
    return internal::join(parse<P>(file).notes, "\n");
}

/// A file, and how its refusal or note must start and what it must mention.
struct Complaint {
    File file;
    std::string place;
    std::string cause;
};

inline void check_each(std::string (*complain)(const File&), const std::vector<Complaint>& cases) {
    for (const auto& [file, place, cause] : cases) {
        INFO(file.text);
        const std::string said = complain(file);
        CHECK_THAT(said, mentions(cause));
        CHECK(said.substr(0, place.size() + 2) == place + ": ");
    }
}

inline std::string listed(const Names& names) {
    std::vector<std::string> all(names.size());
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = names[i];
    return internal::join(all, "|");
}

inline std::string written(const AnyDocument& document, std::string_view format = "json") {
    std::ostringstream out;
    write(out, document, format);
    return out.str();
}

}  // namespace reductio::test
