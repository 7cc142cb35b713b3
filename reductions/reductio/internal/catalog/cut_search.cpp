#include "reductio/internal/catalog/shelves.hpp"
#include "reductio/max_cut/goemans_williamson.hpp"
#include "reductio/max_cut/local_search.hpp"

namespace reductio::internal {

void add_cut_search(Catalog& catalog) {
    catalog.add(GoemansWilliamson{}).add(LocalSearch<MaxCut>{});
}

}  // namespace reductio::internal
