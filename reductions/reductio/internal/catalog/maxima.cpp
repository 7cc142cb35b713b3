#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio::internal {

void add_maxima(Catalog& catalog) { catalog.add<Mm2>().add<Mm>(); }

}  // namespace reductio::internal
