#pragma once

#include <array>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>

namespace reductio::bench {

inline std::string shell_word(const std::string& text) {
    std::string word = "'";
    for (const char c : text) word += c == '\'' ? std::string{"'\\''"} : std::string{c};
    return word + "'";
}

/// Passes a command's lines to `done` until that returns true, and says whether it did. A command
/// that is still running ends at its next line.
template <class Done>
bool read_until(const std::string& command, Done done) {
    const auto close = [](std::FILE* file) { pclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> pipe{popen(("exec " + command).c_str(), "r"),
                                                           close};
    if (!pipe) throw std::runtime_error{"cannot start " + command};
    std::array<char, 4096> line{};
    while (std::fgets(line.data(), line.size(), pipe.get()) != nullptr) {
        if (done(std::string{line.data()})) return true;
    }
    return false;
}

}  // namespace reductio::bench
