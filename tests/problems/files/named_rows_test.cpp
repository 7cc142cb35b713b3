// Tables with a row for each named thing, and what spreadsheets add to them.

#include "reading.hpp"
#include "reductio/bin_packing/bin_packing.hpp"
#include "reductio/coloring/coloring.hpp"
#include "reductio/knapsack/knapsack.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/numbers/numbers.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/set_cover/set_cover.hpp"
#include "reductio/set_systems/set_systems.hpp"
#include "reductio/tsp/tsp.hpp"

using namespace reductio;
using namespace reductio::test;

namespace {

template <class P>
std::string items(const std::string& text) {
    return listed(parse<P>({text}).items);
}

}  // namespace

TEST_CASE("A row of totals is no job, city or set") {
    const std::string jobs = "job,time,deadline,penalty\nsaw,1.5,4,2\nsand,2,5,1\n";
    CHECK(items<JobSequencing>(jobs + "Total,3.5,9,3\n") == "saw|sand");
    CHECK(items<JobSequencing>(jobs + "Sum,3.5,,3\n") == "saw|sand");
    CHECK_THAT(notes<JobSequencing>({jobs + "Total,3.5,9,3\n"}), mentions("a row of totals"));
    CHECK(items<Tsp>("city,x,y\nAsh,0,-3\nElm,4,1\nOak,2,0\nTotal,6,-2\n") == "Ash|Elm|Oak");
    CHECK(items<Tsp>("from,to,distance\na,b,1\na,c,2\nb,c,2\nTotal,,5\n") == "a|b|c");
    CHECK(items<SetCover>("set,element,cost\ns,a,2\nt,b,3\nTotal,,5\n") == "s|t");
}

TEST_CASE("A row whose label or numbers alone speak of a total is refused") {
    const std::string jobs = "job,time,deadline,penalty\nsaw,1.5,4,2\nsand,2,5,1\n";
    check_each(refusal<JobSequencing>,
               {{{jobs + "Total,2,5,1\n"}, "f.txt:4", "it has such a label"},
                {{jobs + "Yhteensä,3.5,9,3\n"}, "f.txt:4", "it adds up the rows above"},
                {{jobs + ",2,5,1\n"}, "f.txt:4", "the job is missing"}});
    CHECK(items<JobSequencing>(jobs + ",3.5,,3\n") == "saw|sand");
    CHECK(
        listed(parse<JobSequencing>(flagged(jobs + "Total,2,5,1\n", {{"totals", "read"}})).items) ==
        "saw|sand|Total");
}

TEST_CASE("Names that look alike are refused in every table") {
    CHECK_THAT(refusal<ThreeDMatching>({"x,y,z\nAnn,a,p\nann,b,q\n"}), mentions("'Ann' and 'ann'"));
    CHECK_THAT(refusal<SetCover>({"set,element,cost\ns,old mill,2\nt,old  mill,3\n"}),
               mentions("may be one element"));
}

TEST_CASE("A missing value or a failed formula is no name") {
    CHECK_THAT(refusal<ThreeDMatching>({"x,y,z\na,b,c\nd,NULL,e\n"}), mentions("f.txt:3"));
    const std::string lines = "scenario,job\n1,a\n1,#REF!\n2,b\n2,#VALUE!\n";
    CHECK_THAT(refusal<Sm2>({lines}), mentions("f.txt:3: '#REF!'"));
    CHECK(listed(parse<Sm2>({lines, {.missing = "none"}}).items) == "a|#REF!|b|#VALUE!");
}

TEST_CASE("Every table of items has names, copies and flags for its columns") {
    const auto cuts = parse<BinPacking>(flagged(
        "Profile,Length (mm),Qty\nsill,70,2\nbead,5,0\njamb,40,1\n", {{"capacity", "100"}}));
    CHECK(cuts.instance.as<BinPacking>().sizes() == std::vector<Value>{70, 70, 40});
    CHECK(listed(cuts.items) == "sill#1|sill#2|jamb");
    CHECK(instance<Partition>({"amount,count\n3,2\n6,1\n"}).numbers() ==
          std::vector<Value>{3, 3, 6});
    const std::string gear = "gadget,gain,mass,litres,pcs\nmug,5,2,7,2\n";
    CHECK(instance<Knapsack>(flagged(gear, {{"capacity", "9"}})) == Knapsack{{5, 5}, {2, 2}, 9});
    CHECK(
        instance<Knapsack>(flagged(
            gear, {{"capacity", "9"}, {"weight-column", "litres"}, {"quantity-column", "none"}})) ==
        Knapsack{{5}, {7}, 9});
    CHECK(instance<BinPacking>(flagged("7\n3\n4\n", {{"capacity", "9"}})).sizes() ==
          std::vector<Value>{7, 3, 4});
    CHECK_THAT(refusal<BinPacking>(flagged("2\n7\n3\n4\n", {{"capacity", "9"}})),
               mentions("--format bpplib"));
    CHECK_THAT(refusal<Knapsack>(flagged("1 7\n3 4\n", {{"capacity", "9"}})),
               mentions("--format pisinger"));
}

TEST_CASE("Numbers may stand under a heading") {
    CHECK(instance<Partition>({"Amount\n1.5\n2\n"}).numbers() == std::vector<Value>{15, 20});
    CHECK(instance<Partition>({"id,value\n1,7\n2,9\n"}).numbers() == std::vector<Value>{7, 9});
    CHECK(instance<Partition>({"Invoices\nAmount\n7\n9\n"}).numbers() == std::vector<Value>{7, 9});
}

TEST_CASE("A header without rows is no instance") {
    CHECK_THAT(refusal<BinPacking>(flagged("item,size\n", {{"capacity", "9"}})), mentions("f.txt"));
    CHECK_THAT(refusal<Tsp>({"name,x,y\n"}), mentions("f.txt"));
}

TEST_CASE("A matrix with margins is no list of edges") {
    const MaxCut plain = instance<MaxCut>({",a,b,c\na,0,2,5\nb,2,0,1\nc,5,1,0\n"});
    REQUIRE(plain.edges().size() == 3);
    for (const char* text :
         {"a,b,c\n0,2,5\n2,0,1\n5,1,0\n", ",a,b,c\n0,0,2,5\n1,2,0,1\n2,5,1,0\n",
          ",A,B,C\na,0,2,5\nb,2,0,1\nc,5,1,0\n", "Roads,,,\n\n,a,b,c\na,0,2,5\nb,2,0,1\nc,5,1,0\n",
          ",a,b,c\n,km,km,km\na,0,2,5\nb,2,0,1\nc,5,1,0\n",
          ",a,b,c\na,0,2,5\nb,2,0,1\nc,5,1,0\nTotal,7,3,6\n",
          ",a,b,c,Total\na,0,2,5,7\nb,2,0,1,3\nc,5,1,0,6\nTotal,7,3,6,16\n",
          ",a,b,c,Remarks\na,0,2,5,new\nb,2,0,1\nc,5,1,0,old\n"}) {
        INFO(text);
        CHECK(instance<MaxCut>({text}) == plain);
    }
    check_each(refusal<MaxCut>,
               {{{",a,b,c\na,0,2,5\nb,2,0,oops\nc,5,1,0\n"}, "f.txt:3", "not a number"},
                {{",a,b,c\na,0,2,5\nb,2,0,1\nd,5,1,0\n"}, "f.txt:4", "its column 'c'"},
                {{",a,b,c\na,0,2,5\nb,2,0,1\n"}, "f.txt:1", "has no row"},
                {{",a,b,c\na,0,2,5\nb,2,0,1\nc,5,1,0\nd,1,1,1\n"}, "f.txt:5", "has no column"}});
}

TEST_CASE("A square of bare numbers is a matrix, unless it may be three edges") {
    const std::string three = "0,2,5\n2,0,1\n5,1,0\n";
    CHECK_THAT(refusal<MaxCut>({three}), mentions("--format matrix or --format edges"));
    CHECK(instance<MaxCut>({three, {.format = "matrix"}}) ==
          MaxCut{3, {{0, 1, 2}, {0, 2, 5}, {1, 2, 1}}});
    CHECK(instance<MaxCut>({"0 1 0 0\n1 0 0 0\n0 0 0 3\n0 0 3 0\n"}) ==
          MaxCut{4, {{0, 1, 1}, {2, 3, 3}}});
}

TEST_CASE("A first row that is unlike the others is refused") {
    const std::string baskets = "a,b,c\nb,c,d\nd,a,b\nc,a,d\nb,d,a\n";
    CHECK_THAT(refusal<Sm2>({"Values,,\n" + baskets}), mentions("f.txt:1: the row 'Values'"));
    CHECK(notes<Sm2>({"a\n" + baskets}).empty());
    // Coded attributes have numbers of their own in each column.
    CHECK(notes<Sm2>({"1 3 5\n2 3 6\n1 4 5\n2 4 5\n1 3 6\n"}).empty());
    for (const std::string first : {"team a,team b", "u,v", "Kunde,Lieferant"})
        CHECK_THAT(refusal<Coloring>({first + "\nfox,owl\nowl,elk\nelk,fox\n"}),
                   mentions("f.txt:1") && mentions("--header"));
    CHECK(instance<Coloring>({"Kunde,Lieferant\n1,2\n"}).vertex_count() == 2);
}
