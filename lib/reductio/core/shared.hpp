#pragma once

#include <functional>
#include <memory>
#include <utility>

// The tools that erase steps and problems. `std::make_shared` and each new closure in a
// `std::function` are slow to compile. So a step adds only plain function pointers, and the
// templates that wrap them depend on signatures alone, which most steps have in common.

namespace reductio::detail {

using Shared = std::shared_ptr<const void>;

Shared adopt(const void* object, void (*destroy)(const void*));

/// A pointer to `part` that keeps `owner` alive, if there is one.
Shared view(const void* part, const Shared& owner = {});

template <class T>
Shared share(T object) {
    return adopt(new T(std::move(object)),
                 [](const void* held) { delete static_cast<const T*>(held); });
}

template <class T>
const T& self(const void* object) {
    return *static_cast<const T*>(object);
}

/// `call` with `object` as its first argument.
template <class Result, class... Arguments>
std::function<Result(Arguments...)> method(Shared object,
                                           Result (*call)(const void*, Arguments...)) {
    return [object = std::move(object), call](Arguments... arguments) {
        return call(object.get(), arguments...);
    };
}

}  // namespace reductio::detail
