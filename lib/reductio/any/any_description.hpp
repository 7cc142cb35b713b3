#pragma once

#include <functional>
#include <memory>
#include <string>
#include <utility>

#include "reductio/any/any_instance.hpp"

namespace reductio {

namespace detail {
struct Codec;
}

/// What a problem's `describe()` returns. A `Description<P>` converts to it.
class AnyDescription {
private:
    friend struct detail::Access;
    template <class P>
    friend class Description;

    using ToCpp = std::function<std::string(const AnyInstance&)>;

    AnyDescription(ProblemType problem, std::shared_ptr<const detail::Codec> codec, ToCpp to_cpp)
        : problem_{problem}, codec_{std::move(codec)}, to_cpp_{std::move(to_cpp)} {}

    ProblemType problem_;
    std::shared_ptr<const detail::Codec> codec_;
    ToCpp to_cpp_;
};

}  // namespace reductio
