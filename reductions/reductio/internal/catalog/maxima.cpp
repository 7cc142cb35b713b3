#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio::internal {

void add_maxima(Catalog& catalog) { catalog.add<Mm2>().add<Mm>().add<VectorScheduling>(); }

}  // namespace reductio::internal
