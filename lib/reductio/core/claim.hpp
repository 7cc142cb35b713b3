#pragma once

#include <string>
#include <string_view>

#include "reductio/core/error.hpp"

namespace reductio {

/// One thing that a reduction or solver asserts and the verifier tests. More may be added.
enum class Claim {
    lifted_value,    ///< the law's value map holds for lifted solutions
    embedded_value,  ///< the law's value map holds for embedded solutions
    bound,           ///< a bound does not cut off the optimum
    optimality,      ///< what is called optimal, infeasible or no, is
    ratio,           ///< a guarantee holds
    feasibility,     ///< solutions that are handed back are solutions
    size,            ///< the estimate is no underestimate
    determinism,     ///< the same input gives the same output
    no_exception,    ///< nothing is thrown on an instance that was accepted
    independence,    ///< the maps own what they use, and can be called from several threads
};

[[nodiscard]] std::string_view to_string(Claim claim);

/// A step was caught breaking a claim during `solve`, which then gives no answer at all.
class Unsound : public Error {
public:
    Unsound(const std::string& step, Claim claim, const std::string& evidence)
        : Error{step + " breaks its claim of " + std::string{to_string(claim)} + ": " + evidence},
          step_{step},
          claim_{claim} {}

    [[nodiscard]] std::string step() const { return step_.what(); }
    [[nodiscard]] Claim claim() const noexcept { return claim_; }

private:
    std::runtime_error step_;
    Claim claim_;
};

}  // namespace reductio
