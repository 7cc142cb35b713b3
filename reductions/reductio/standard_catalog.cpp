#include "reductio/standard_catalog.hpp"

#include "reductio/internal/catalog/shelves.hpp"

namespace reductio {

const Catalog& standard_catalog() {
    static const Catalog standard = [] {
        Catalog catalog;
        internal::add_max_cut(catalog);
        internal::add_paper(catalog);
        internal::add_logic(catalog);
        internal::add_sums(catalog);
        internal::add_maxima(catalog);
        internal::add_integer(catalog);

        // What came after release 1.0 gives up its name to a user's entry.
        Catalog newer;
        internal::add_program_structure(newer);
        internal::add_graphs(newer);
        internal::add_packing(newer);
        internal::add_routing(newer);
        internal::add_ends(newer);
        internal::add_allocation(newer);
        internal::add_karp(newer);
        detail::add_yielding(catalog, newer);
        return catalog;
    }();
    return standard;
}

}  // namespace reductio
