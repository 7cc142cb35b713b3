#include "reductio/bottleneck/internal/formats.hpp"

#include "reductio/bottleneck/bottleneck_coloring.hpp"
#include "reductio/kernels/graphs/edge_json.hpp"

namespace reductio::internal {

std::vector<Codec> bottleneck_codecs() {
    return {{.problem = ProblemType::of<BottleneckColoring>(),
             .words = {"vertex", "edge", "side"},
             .from_json = graph_from_json<BottleneckColoring>,
             .to_json = graph_to_json<BottleneckColoring>}};
}

}  // namespace reductio::internal
