// The whole of the reductio command, with a problem and a reduction of the user's own.

#include <reductio/command/command.hpp>

#include "partitioning_to_mm2.hpp"

int main(int argc, char** argv) {
    reductio::Catalog catalog = reductio::standard_catalog();
    catalog.add(PartitioningToMm2{});
    return reductio::run_command(catalog, argc, argv);
}
