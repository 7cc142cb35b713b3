#include "reductio/core/shared.hpp"

namespace reductio::detail {

Shared adopt(const void* object, void (*destroy)(const void*)) { return {object, destroy}; }

Shared view(const void* part, const Shared& owner) { return {owner, part}; }

}  // namespace reductio::detail
