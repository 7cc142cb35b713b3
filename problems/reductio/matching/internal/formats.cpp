#include "reductio/matching/internal/formats.hpp"

#include "reductio/kernels/graphs/edge_json.hpp"
#include "reductio/matching/perfect_matching.hpp"

namespace reductio::internal {

std::vector<Codec> matching_codecs() {
    return {{.problem = ProblemType::of<PerfectMatching>(),
             .words = {"edge", "vertex", "chosen", Choice::truth},
             .from_json = graph_from_json<PerfectMatching>,
             .to_json = graph_to_json<PerfectMatching>}};
}

}  // namespace reductio::internal
