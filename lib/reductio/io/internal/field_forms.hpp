#pragma once

#include <vector>

#include "reductio/io/description.hpp"
#include "reductio/io/internal/json_object.hpp"
#include "reductio/io/internal/json_writer.hpp"
#include "reductio/io/reading/text.hpp"

/// A problem's own fields in JSON.
namespace reductio::internal {

using namespace reading;

/// Fails at the line of a field that breaks its rule.
std::vector<detail::FieldData> read_fields(const detail::Codec& codec, JsonObject& json,
                                           Value first);

void write_fields(const detail::Codec& codec, JsonWriter& json, const AnyInstance& instance,
                  Value first);

}  // namespace reductio::internal
