#include "reductio/io/description.hpp"
#include "reductio/matching/perfect_matching.hpp"

namespace reductio {

AnyDescription PerfectMatching::describe() {
    return Description<PerfectMatching>{}
        .words({"edge", "vertex", "chosen", Shown::truth, "Weight",
                "The aim is the lightest set of edges that meets each vertex exactly once."})
        .fields(field("vertices", &PerfectMatching::vertex_count),
                field("edges", &PerfectMatching::edges).indexes("vertices"));
}

}  // namespace reductio
