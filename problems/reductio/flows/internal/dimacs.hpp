#pragma once

#include "reductio/flows/flows.hpp"
#include "reductio/io/document.hpp"
#include "reductio/io/reading.hpp"

/// The forms of the first DIMACS challenge. Amounts of flow are whole, and costs may be decimal.
namespace reductio::internal {

using namespace reading;

/// Whether the first line that is no comment starts with `p` and this word.
bool has_dimacs_header(const Input& input, std::string_view kind);

FlowNetwork read_dimacs_max(Input& input);
Document<MinCostFlow> read_dimacs_min(Input& input);

void write_dimacs_max(Output& out, const FlowNetwork& network);
void write_dimacs_min(Output& out, const MinCostFlow& network);

}  // namespace reductio::internal
