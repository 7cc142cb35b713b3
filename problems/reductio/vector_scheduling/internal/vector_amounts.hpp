#pragma once

#include "reductio/kernels/loads/amounts.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

namespace reductio::internal {

/// One row a job.
inline Amounts by_job(const VectorScheduling& instance) {
    return {instance.dimension_count(), instance.supports(), instance.amounts()};
}

/// One row a dimension.
inline Amounts by_dimension(const VectorScheduling& instance) {
    return by_job(instance).transposed();
}

}  // namespace reductio::internal
