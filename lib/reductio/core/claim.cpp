#include "reductio/core/claim.hpp"

namespace reductio {

std::string_view to_string(Claim claim) {
    switch (claim) {
        case Claim::lifted_value: return "lifted value";
        case Claim::embedded_value: return "embedded value";
        case Claim::bound: return "bound";
        case Claim::optimality: return "optimality";
        case Claim::ratio: return "ratio";
        case Claim::feasibility: return "feasibility";
        case Claim::size: return "size";
        case Claim::determinism: return "determinism";
        case Claim::independence: return "independence";
        case Claim::no_exception: return "no exception";
    }
    return "unknown";
}

}  // namespace reductio
