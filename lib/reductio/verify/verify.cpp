#include "reductio/verify/verify.hpp"

#include "reductio/verify/internal/campaign.hpp"

namespace reductio {

Report verify(const AnyReduction& reduction, const VerifyOptions& options) {
    return internal::verify_generated({reduction, options});
}

Report verify(const AnySolver& solver, const VerifyOptions& options) {
    return internal::verify_generated({solver, options});
}

Report verify(const AnyReduction& reduction, const AnyInstance& instance,
              const VerifyOptions& options) {
    return internal::verify_instance({reduction, options}, instance);
}

Report verify(const AnySolver& solver, const AnyInstance& instance, const VerifyOptions& options) {
    return internal::verify_instance({solver, options}, instance);
}

}  // namespace reductio
