#pragma once

#include "reductio/core/reduction.hpp"
#include "reductio/integer_program/model.hpp"

namespace reductio::internal {

/// For a model whose variables are just the entries of the source's solution.
template <class Source>
Reduced<Source, IntegerProgram> subset_program(const Model& model) {
    return {model.program(), model.law(),
            [](const Model::Values& values) { return Assignment(values.begin(), values.end()); },
            [](const Assignment& taken) { return Model::Values(taken.begin(), taken.end()); }};
}

}  // namespace reductio::internal
