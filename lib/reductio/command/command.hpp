#pragma once

#include "reductio/catalog/catalog.hpp"

namespace reductio {

/// The whole of the `reductio` command over this catalogue, for a `main` to return:
///
///     int main(int argc, char** argv) { return reductio::run_command(catalog, argc, argv); }
///
/// Unlike the rest of the library it prints, and handles Ctrl-C while it solves. It throws nothing.
/// The result is 0, or 1 if a step was caught in a false claim, or 2 for any other failure.
[[nodiscard]] int run_command(const Catalog& catalog, int argc, const char* const* argv);

}  // namespace reductio
