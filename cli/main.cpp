#include "reductio/command/command.hpp"
#include "reductio/standard_catalog.hpp"

int main(int argc, char** argv) {
    return reductio::run_command(reductio::standard_catalog(), argc, argv);
}
