#include "reductio/core/multigraph.hpp"

#include "support/catch.hpp"

using namespace reductio;

TEST_CASE("a multigraph keeps its edges as given, and copies share them") {
    const std::vector<Edge> edges{{2, 0, 5}, {1, 1, -3}, {0, 2, 7}};
    const Multigraph graph{4, edges};
    CHECK(graph.edges() == edges);
    CHECK(&Multigraph{graph}.edges() == &graph.edges());
    CHECK(graph.incidence() == Rows{{0, 2}, {}, {0, 2}, {}});
    CHECK(graph == Multigraph{4, edges});
    CHECK(graph != Multigraph{3, edges});
    CHECK_THROWS_AS(Multigraph(2, edges), InvalidInstance);
    CHECK_THROWS_AS(Multigraph(2, {{-1, 0}}), InvalidInstance);
    CHECK_THROWS_AS(Multigraph(std::size_t{1} << 30, {}), InvalidInstance);
}

TEST_CASE("an unweighted graph forgets weights, and its neighbours forget loops and repeats") {
    const UnweightedGraph graph{3, {{2, 0, 5}, {1, 1, -3}, {0, 2, 7}, {1, 0}}};
    CHECK(graph.edges() == std::vector<Edge>{{2, 0}, {1, 1}, {0, 2}, {1, 0}});
    CHECK(graph.neighbors() == Rows{{1, 2}, {0}, {0}});
}
