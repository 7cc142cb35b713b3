#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/reductions/sm2_to_max_cut.hpp"

namespace reductio::internal {

void add_paper(Catalog& catalog) { catalog.add(Sm2ToMaxCut{}); }

}  // namespace reductio::internal
