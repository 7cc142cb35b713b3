#include "reductio/any/any_description.hpp"

#include <map>
#include <mutex>

namespace reductio::detail {

const AnyDescription& kept_description(AnyDescription (*describe)()) {
    static std::recursive_mutex mutex;
    static std::map<AnyDescription (*)(), AnyDescription> kept;
    const std::scoped_lock lock{mutex};
    const auto found = kept.find(describe);
    return found != kept.end() ? found->second : kept.emplace(describe, describe()).first->second;
}

}  // namespace reductio::detail
