#pragma once

#include <functional>
#include <string>

#include "reductio/any/any_instance.hpp"

namespace reductio {

/// While one lives, the reports and errors made on its thread show instances and solutions in
/// another language than C++.
class Notation {
public:
    Notation(std::function<std::string(const AnyInstance&)> instance,
             std::function<std::string(const AnySolution&)> solution);
    Notation(const Notation&) = delete;
    Notation& operator=(const Notation&) = delete;
    ~Notation();

    [[nodiscard]] static std::string text(const AnyInstance& instance);
    [[nodiscard]] static std::string text(const AnySolution& solution);

private:
    std::function<std::string(const AnyInstance&)> instance_;
    std::function<std::string(const AnySolution&)> solution_;
    const Notation* outer_;
};

}  // namespace reductio
