#include "reductio/bottleneck/bottleneck_coloring.hpp"
#include "reductio/io/description.hpp"

namespace reductio {

AnyDescription BottleneckColoring::describe() {
    return Description<BottleneckColoring>{}
        .words({"vertex", "edge", "side", Shown::numbered, "Heaviest edge within a side",
                "Each vertex goes on one of two sides. The aim is to keep the heaviest edge within "
                "a side light."})
        .fields(field("vertices", &BottleneckColoring::vertex_count),
                field("edges", &BottleneckColoring::edges).indexes("vertices"));
}

}  // namespace reductio
