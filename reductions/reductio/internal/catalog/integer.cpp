#include "reductio/integer_program/integer_program.hpp"
#include "reductio/internal/catalog/shelves.hpp"

namespace reductio::internal {

void add_integer(Catalog& catalog) { catalog.add<IntegerProgram>(); }

}  // namespace reductio::internal
