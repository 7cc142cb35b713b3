#include "reading.hpp"
#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/knapsack/knapsack.hpp"
#include "reductio/set_cover/set_cover.hpp"
#include "reductio/steiner_tree/steiner_tree.hpp"
#include "reductio/tsp/tsp.hpp"

using namespace reductio;
using namespace reductio::test;

namespace {

ReadOptions flag(const std::string& name, const std::string& value) {
    return {.flags = {{name, value}}};
}

}  // namespace

TEST_CASE("Knapsacks are read from Pisinger's forms and from tables") {
    const Knapsack expected{{3, 2}, {40, 15}, 50};
    CHECK(instance<Knapsack>({"2 5\r\n3 4\r\n2 1.5\r\n1 0 \r\n"}) == expected);
    CHECK(instance<Knapsack>({"Item;Weight (kg);Profit\na;4;3\nb;1,5;2\nTotal;5,5;5\n",
                              flag("capacity", "5")}) == expected);
    const std::string blocks =
        "a\nn 1\nc 9\nz 1\ntime 0.00\n1,1,1,1\n-----\n\nb\nn 2\nc 50\nz "
        "3\n1,3,40,1\n2,2,15,0\n-----\n";
    CHECK(instance<Knapsack>({blocks, flag("instance", "2")}) == expected);
    CHECK_THAT(notes<Knapsack>({blocks}), mentions("first of 2 instances"));
    check_each(refusal<Knapsack>,
               {{{"2 5\n3 4\n"}, "f.txt:1", "2 items"},
                {{"1 5\n3 4\n2 1\n"}, "f.txt:3", "there are more"},
                {{"1 5\n3 -4\n"}, "f.txt:2", "negative"},
                {{"item,profit,weight\na,1,1\n"}, "f.txt", "--capacity"},
                {{"item,profit,weight\na,1,1\na,2,2\n"}, "f.txt:3", "second row"},
                {{"item,fun,weight\na,1,1\n"}, "f.txt:1", "'profit'"},
                {{blocks, flag("instance", "3")}, "f.txt", "no instance 3"}});
}

TEST_CASE("Bins are read from the three benchmark forms and from tables") {
    const BinPacking expected{{366, 634}, 1000};
    CHECK(instance<BinPacking>({"one\n 100.0 2 48\n36.6\n63.4"}) == expected);
    CHECK(instance<BinPacking>(
              {"2\n a\n 5 1 1\n4\n b\n 100 2 1\n36.6\n63.4\n", flag("instance", "2")}) == expected);
    CHECK(instance<BinPacking>({"2\n1000\n366\n634\n"}) == expected);
    CHECK(instance<BinPacking>({"item,size\na,36.6\nb,63.4\n", flag("capacity", "100")}) ==
          expected);
    CHECK_THAT(notes<BinPacking>({"1\n5\n6\n"}), mentions("larger than the capacity"));
    check_each(refusal<BinPacking>, {{{"one\n10 2 1\n4\n"}, "f.txt:2", "2 items"},
                                     {{"one\n10 1 1\n4\n5\n"}, "f.txt:4", "more sizes"},
                                     {{"item,girth\na,1\n"}, "f.txt:1", "--size-column"}});
}

TEST_CASE("Covers are read by element, by set, and from baskets and tables") {
    const SetCover expected{2, {{0}, {0, 1}, {1}}, {5, 5, 7}};
    CHECK(instance<SetCover>({" 2 3\n 5 5\n 7 2\n1 2 2 2 3\n"}) == expected);
    CHECK(instance<SetCover>({"2 3\n5 1 1\n5 2 1 2\n7 1 2\n"}) == expected);
    CHECK(instance<SetCover>({"set,element,weight\nA,x,5\nB,x,5\nB,y,5\nC,y,7\n"}) == expected);
    CHECK(instance<SetCover>({"set,element,cost\nA,x,5\nB,x,\nB,y,5\nC,y,7\n"}) == expected);
    CHECK_THAT(refusal<SetCover>({"set,element,cost\nA,x,5\nA,y,6\n"}), mentions("two costs"));
    CHECK(instance<SetCover>({"set,cost,elements\nA,5,x\nB,5,x;y\nC,7,y\n",
                              {.list_separator = "semicolon"}}) == expected);
    CHECK(instance<SetCover>({"1 2\n2 3\n"}) == SetCover{3, {{0, 1}, {1, 2}}});
    CHECK(listed(parse<SetCover>({"tea,milk\nmilk\n"}).groups) == "tea|milk");
    check_each(refusal<SetCover>, {{{"2 3\n5 5 7\n2 1 2\n2 2"}, "f.txt:4", "the file ends"},
                                   {{"2 3\n5 5 7\n2 1 2\n2 2 4\n"}, "f.txt:4", "4"}});
}

TEST_CASE("Every layout of a TSPLIB matrix gives the same distances") {
    const std::vector<std::pair<std::string, std::string>> layouts{
        {"FULL_MATRIX", "0 1 2 4 1 0 3 5\n2 3 0 6 4 5 6 9999"},
        {"LOWER_ROW", "1 2 3 4 5 6"},
        {"UPPER_COL", "1 2 3 4 5 6"},
        {"UPPER_ROW", "1 2 4 3 5 6"},
        {"LOWER_DIAG_ROW", "0 1 0 2 3 0 4 5 6 0"},
        {"LOWER_DIAG_COL", "0 1 2 4 0 3 5 0 6 0"}};
    for (const auto& [layout, numbers] : layouts) {
        std::string text =
            "NAME : a\nDIMENSION:4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ";
        text.append(layout).append(" \nEDGE_WEIGHT_SECTION\n").append(numbers);
        CHECK(instance<Tsp>({text}) == Tsp{4, {1, 2, 3, 4, 5, 6}});
    }
}

TEST_CASE("TSPLIB's rules round as it says") {
    const auto distance = [](const std::string& type, const std::string& points) {
        return instance<Tsp>({"TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: " + type +
                              "\nNODE_COORD_SECTION\n" + points})
            .distance(0, 1);
    };
    const std::string apart = "2 1.0e+01 2.5\n1 0 0\n";
    CHECK(distance("EUC_2D", apart) == 10);
    CHECK(distance("CEIL_2D", apart) == 11);
    CHECK(distance("ATT", apart) == 4);
    CHECK(distance("MAN_2D", apart) == 13);
    CHECK(distance("MAX_2D", apart) == 10);
    // Half a degree along the equator is 55.66 km.
    CHECK(distance("GEO", "1 0 0\n2 0 -0.30\n") == 56);
}

TEST_CASE("Cities are read from points, pairs and matrices") {
    const Tsp expected{3, {10, 25, 30}};
    for (const std::string text :
         {",a,b,c\na,0,1,2.5\nb,1,0,3\nc,2.5,3,0\n", "a,b,c\n-,1,2.5\n1,-,3\n2.5,3,-\n",
          "city,X,Y,Z\nX,0\nY,1,0\nZ,2.5,3,0\n", "a,0,1,2.5\nb,,0,3\nc,,,0\n",
          "0 1 2.5\n1 0 3\n2.5 3 0\n", "1\n2.5 3\n", "1 2.5\n3\n", "0\n1 0\n2.5 3 0\n",
          "0 1 2.5\n0 3\n0\n", "Depots,,,\n\n,a,b,c\na,0,1,2.5\nb,1,0,3\nc,2.5,3,0\n",
          ",a,b,c,Total\na,0,1,2.5,3.5\nb,1,0,3,4\nc,2.5,3,0,5.5\nTotal,3.5,4,5.5,13\n",
          "from,to,distance\na,b,1\nc,a,2.5\nb,c,3\nb,a,1\n"}) {
        INFO(text);
        CHECK(instance<Tsp>({text}) == expected);
    }
    const AnyDocument points = parse<Tsp>({"name,x,y\nhome,0,0\nshop,0.1,0.1\n"});
    CHECK(listed(points.items) == "home|shop");
    CHECK(points.value_text(points.instance.as<Tsp>().distance(0, 1)) == "0.14142136");

    const std::string head =
        "NAME: a\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n";
    check_each(refusal<Tsp>,
               {{{head + "EOF\n"}, "f.txt:6", "declares 2 cities"},
                {{head + "1 1 1\n"}, "f.txt:6", "second line"},
                {{head + "2 1 nan\n"}, "f.txt:6", "no number"},
                {{head + "2 1 1\nFIXED_EDGES_SECTION\n"}, "f.txt:7", "no place"},
                {{"NAME: a\nTYPE: ATSP\n"}, "f.txt:2", "symmetric"},
                {{"0,1\n2,0\n"}, "f.txt:2", "both directions"},
                {{"name,x,y,z\na,0,0,1\nb,3,4,2\n"}, "f.txt:3", "--z-column none"},
                {{"a,0,0\nb,3,4\nc,1,1\nd,2,7\n"}, "f.txt:1", "--x-column"},
                {{"name,lat,lon\na,1,2\nb,3,4\n"}, "f.txt:2", "'x' and 'y'"},
                {{"from,to,distance\na,b,1\nb,c,1\n"}, "f.txt", "between 'a' and 'c'"}});
}

TEST_CASE("Steiner trees are read from SteinLib's form, and from graphs with terminals") {
    const SteinerTree expected{3, {{0, 1, 4}, {1, 2, 5}, {0, 1, 6}}, {0, 2}};
    const std::string graph = "SECTION Graph\nNodes 3\nEdges 3\nE 1 2 4\nE 2 3 5\nE 1 2 6\nEND\n";
    const std::string terminals = "Section Terminals\nTerminals 2\nT 3\nT 1\nEnd\n";
    const AnyDocument read = parse<SteinerTree>(
        {graph + terminals + "SECTION Tree Decomposition\ns td 1 2 3\n1 2\nEND\nEOF\n",
         {},
         "f.gr"});
    CHECK(read.instance.as<SteinerTree>() == expected);
    CHECK(listed(read.items) == "1-2|2-3|1-2#3");
    const std::string edges = "from,to,weight\na,b,4\nb,c,5\na,b,6\n";
    CHECK(instance<SteinerTree>({edges, flag("terminals", "c, a")}) == expected);
    check_each(refusal<SteinerTree>,
               {{{graph}, "f.txt", "both needed"},
                {{graph + "SECTION Terminals\nTerminals 1\nTP 1 5\nEND\n"}, "f.txt:10", "no place"},
                {{graph + "SECTION Terminals\nTerminals 2\nT 1\nEND\n"}, "f.txt:9", "2 terminals"},
                {{edges}, "f.txt", "--terminals"},
                {{edges, flag("terminals", "a,d")}, "f.txt", "'d' is no vertex"}});
}
