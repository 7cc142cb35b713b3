#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

struct zip;

// A zip archive of XML parts, which is what a workbook is.

#include "reductio/io/reading/text.hpp"

namespace reductio::internal {

using namespace reading;

/// The attributes of an element. Names come without their prefix.
class XmlAttributes {
public:
    explicit XmlAttributes(const char** pairs) : pairs_{pairs} {}

    /// Empty if there is none.
    [[nodiscard]] std::string_view operator[](std::string_view name) const;

private:
    const char** pairs_;
};

class Package {
public:
    using Open = std::function<void(std::string_view element, XmlAttributes attributes)>;
    /// `text` is what stands between this tag and the one before.
    using Close = std::function<void(std::string_view element, std::string_view text)>;

    /// `bytes` must outlive the object. `name` is for messages.
    Package(std::string_view bytes, std::string name);

    [[nodiscard]] bool has(const std::string& part) const;

    /// Streams the part's elements. All that is ever unpacked may reach `most_bytes`.
    void read(const std::string& part, const Open& open, const Close& close = {});

    /// Stops `read` after the element at hand, so that the part's checksum is not tested.
    void stop() { stopped_ = true; }

    [[noreturn]] void fail(const std::string& cause) const;

private:
    std::string name_;
    std::shared_ptr<zip> archive_;
    std::size_t unpacked_ = 0;
    bool stopped_ = false;
};

}  // namespace reductio::internal
