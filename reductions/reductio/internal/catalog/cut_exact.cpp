#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/max_cut/max_cut.hpp"

namespace reductio::internal {

void add_cut_exact(Catalog& catalog) { catalog.add<MaxCut>(); }

}  // namespace reductio::internal
