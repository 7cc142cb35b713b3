#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio::internal {

void add_integer(Catalog& catalog) { catalog.add<Sm2>().add<Sm>(); }

}  // namespace reductio::internal
