// The files of graphs, formulas and vectors.

#include "reading.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/sat/sat.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"

using namespace reductio;
using namespace reductio::test;

namespace {

File on_two(const std::string& text, const std::string& name = "f") {
    return {text, {.machines = 2}, name};
}

}  // namespace

TEST_CASE("Every graph format gives the same graph") {
    const MaxCut expected{3, {{0, 1, 15}, {1, 2, -20}}};
    for (const char* text :
         {"3 2\n1 2 1.5\n2 3 -2\n", "3 2\n1\t2\t1.5\n2\t3\t-2\n", "a b 1,5\nb c -2\n",
          "# SNAP\n10,20,1.5\n20,7,-2\n", "a b {'weight': 1.5}\nb c {'weight': -2}\n",
          "Weight;Target;Source\n1,5;b;a\n-2;c;b\n", "left,right,cost\na,b,1.5\nb,c,-2\n",
          ",u,v,weight\n0,a,b,1.5\n1,b,c,-2\n", "id,one,other,weight\n7,a,b,1.5\n8,b,c,-2\n",
          "c both ways\np edge 3 4\ne 1 2 1.5\ne 2 1 1.5\ne 2 3 -2\ne 3 2 -2\n",
          "p edge 3 2\ne 1 2 1.5\ne 2 1 1.5\ne 2 3 -2\n",
          "%%MatrixMarket matrix coordinate real symmetric\n% note\n3 3 2\n1 2 1.5\n2 3 -2\n",
          "%%MatrixMarket matrix array real general\n3 3\n0\n0\n0\n1.5\n0\n0\n0\n-2\n0\n"}) {
        INFO(text);
        const auto document = parse<MaxCut>({text});
        CHECK(document.instance.as<MaxCut>() == expected);
        CHECK(document.scale == 10);
    }
    CHECK(listed(parse<MaxCut>({"from,to\n007,x y\nx y,7\n"}).items) == "007|x y|7");
}

TEST_CASE("Parallel edges add up, and a loop is never cut") {
    const auto cut = [](const std::string& text) {
        return instance<MaxCut>({text}).evaluate({0, 1});
    };
    const std::string banner = "%%MatrixMarket matrix coordinate pattern ";
    CHECK(cut("2 3\n1 2 1\n2 1 2\n1 1 9\n") == 3);
    CHECK(cut(banner + "symmetric\n2 2 3\n1 2\n2 1\n2 2\n") == 1);
    CHECK(cut("a b 1\nb a 2\n") == 3);
    for (const std::string& text :
         {banner + "general\n2 2 3\n1 2\n2 1\n2 2\n", std::string{"a b 1\nb a 1\n"}}) {
        CHECK_THAT(refusal<MaxCut>({text}), mentions("both directions"));
        CHECK(instance<MaxCut>(flagged(text, {{"directed", "true"}})).evaluate({0, 1}) == 2);
        CHECK(instance<MaxCut>(flagged(text, {{"undirected", "true"}})).evaluate({0, 1}) == 1);
    }
}

TEST_CASE("A first row of two numbers is a header only if it fits, and may be in doubt") {
    const std::string doubt = "3 2\n1 2\n2 3\n";
    CHECK_THAT(refusal<MaxCut>({doubt}), mentions("--format gset or --format edges"));
    CHECK(instance<MaxCut>({doubt, {.format = "gset"}}).edges().size() == 2);
    CHECK(instance<MaxCut>({doubt, {.format = "edges"}}).edges().size() == 3);
    CHECK(instance<MaxCut>({"1 2\n2 3\n3 1\n"}).edges().size() == 3);
    CHECK(instance<MaxCut>({"5 0\n"}) == MaxCut{5, {}});
}

TEST_CASE("A graph with a fault is refused at its line") {
    const std::string banner = "%%MatrixMarket matrix coordinate ";
    check_each(refusal<MaxCut>,
               {{{"4 5\n1 2 1\n2 3 1\n"}, "f.txt:1", "declares 5 edges, but the file has 2"},
                {{"99999999999 1\n1 2 1\n"}, "f.txt:1", "limit"},
                {{"2 1\n1 3 1\n"}, "f.txt:2", "out of range"},
                {{"3 2\n1 2 1\n2 3\n"}, "f.txt:3", "two vertices and a weight"},
                {{"3 2\n1 2 2e18\n2 3 -2.1e18\n"}, "f.txt:3", "overflow"},
                {{"a b 1 17\n"}, "f.txt:1", "source,target,weight"},
                {{"a b 1\nb c x\n"}, "f.txt:2", "not a number"},
                {{"id,friend,strength\n1,2,3\n"}, "f.txt:1", "--source-column"},
                {{"source,weight\na,1\n"}, "f.txt:1", "--header"},
                {{"p edge 2 2\ne 1 2 1\ne 2 1 3\n"}, "f.txt:3", "other direction"},
                {{"p edge 2 3\ne 1 2\n"}, "f.txt:1", "declares 3 edges"},
                {{"p edge 2 1\na 1 2\n"}, "f.txt:2", "starts with 'a'"},
                {{banner + "complex general\n1 1 0\n"}, "f.txt:1", "not 'complex'"},
                {{banner + "real skew-symmetric\n1 1 0\n"}, "f.txt:1", "not 'skew-symmetric'"},
                {{banner + "real general\n2 3 0\n"}, "f.txt:2", "square"},
                {{banner + "real general\n2 2 2\n1 2 1\n"}, "f.txt:2", "declares 2 entries"},
                {{"a b\na b\n", {}, "f", {.groups = 1}}, "f:2", "limit of 1 edge"}});
}

TEST_CASE("DIMACS clauses end at their 0, on whichever line") {
    const Formula expected{3, {{1, -2}, {2, 3}}};
    for (const char* text :
         {"c note\np cnf 3 2\n1 -2 0\n2 3 0\n", "p cnf 3  2\n 1\nc note\n-2 0 2\n3 0",
          "p cnf 3 2\n1 -2 0\n2 3 0\n%\n0\n\n", "p cnf 3 2\n1 -2 0\n2 3\n"}) {
        INFO(text);
        CHECK(instance<Sat>({text}) == Sat{expected});
        CHECK(instance<MaxNaeSat>({text}) == MaxNaeSat{expected, {1, 1}});
    }
    CHECK(instance<Sat>({"p cnf 1 1\n0\n"}).formula().clauses()[0].empty());
    for (const char* text : {"p wcnf 3 2\n4 1 -2 0\n5 2 3 0\n", "c 2022\n4 1 -2 0\n5 2 3 0\n",
                             "p wcnf 3 2 18446744073709551615\n4 1 -2 0\n5 2 3 0\n"}) {
        CHECK(instance<MaxNaeSat>({text, {}, "f.wcnf"}) == MaxNaeSat{expected, {4, 5}});
    }
}

TEST_CASE("A formula with a fault or a hard clause is refused at its line") {
    check_each(refusal<MaxNaeSat>, {{{"p wcnf 2 2 9\n4 1 0\n9 2 0\n"}, "f.txt:3", "hard clause"},
                                    {{"4 1 0\nh 2 0\n"}, "f.txt:2", "hard clause"},
                                    {{"4 1 0\n5 2 0\n"}, "f.txt", "--format wcnf"},
                                    {{"4 1 0\n5 2\n"}, "f.txt:2", "does not end in 0"},
                                    {{"p wcnf 2 1\n-4 1 0\n"}, "f.txt:2", "negative"},
                                    {{"1 2 0\n", {}, "f.cnf"}, "f.cnf:1", "header"}});
    check_each(refusal<Sat>, {{{"p cnf 2 1\n1 -3 0\n"}, "f.txt:2", "out of range"},
                              {{"p cnf 2 2\n1 2 0\n"}, "f.txt:1", "declares 2 clauses"},
                              {{"p cnf 2 1\n1 2"}, "f.txt:2", "does not end in 0"},
                              {{"p cnf 2 1\n1 x 0\n"}, "f.txt:2", "not a literal"},
                              {{"p cnf 2 1\n1 0\n%\n2 0\n"}, "f.txt:4", "goes on"},
                              {{"p cnf 2 99999999999\n"}, "f.txt:1", "limit"},
                              {{"p wcnf 1 1\n1 1 0\n"}, "f.txt", "format wcnf"}});
}

TEST_CASE("A demand repeats its item, and unequal capacities give fractions") {
    CHECK(instance<VectorScheduling>(on_two("2\n10 10\n2\n1 2 2\n3 0 1\n")) ==
          VectorScheduling{{{1, 2}, {1, 2}, {3, 0}}, 2});
    const auto fractions = parse<VectorScheduling>(on_two("2\n4 6\n1\n1 2 1\n"));
    CHECK(fractions.instance.as<VectorScheduling>() == VectorScheduling{{{3, 4}}, 2});
    CHECK(fractions.scale == 12);
    const auto rounded =
        parse<VectorScheduling>(on_two("3\n1000000007 998244353 999999937\n1\n1000000007 0 0 1\n"));
    CHECK(rounded.instance.as<VectorScheduling>().totals()[0] == rounded.scale);
    CHECK_THAT(rounded.notes.back(), mentions("rounded"));
}

TEST_CASE("A table of vectors has a dimension for each column of numbers") {
    const VectorScheduling expected{{{25, 10}, {0, 80}}, 2};
    for (const char* text :
         {"job,cpu,ram\nweb,2.5,1\ndb,0,8\n", "2.5 1\n0 8\n", "web,2.5,1\ndb,0,8\n",
          "id,cpu,ram\n17,2.5,1\n18,0,8\n", "job,1,2\nweb,2.5,1\ndb,0,8\n",
          "Hosts\ncpu;note;ram;Job\n2,5;x;1;web\n0;;8;db\n2,5;;9;Total\n"}) {
        INFO(text);
        CHECK(instance<VectorScheduling>(on_two(text)) == expected);
    }
    const auto named = parse<VectorScheduling>(on_two("job,cpu,ram\nweb,2.5,1\ndb,0,8\n"));
    CHECK(listed(named.items) + " " + listed(named.groups) == "web|db cpu|ram");
    CHECK(instance<VectorScheduling>({"p p_cmax 2 3\n4 5 0\n"}) ==
          VectorScheduling{std::vector<std::vector<Value>>{{4}, {5}}, 3});
}

TEST_CASE("Vectors with a fault are refused at their line") {
    check_each(refusal<VectorScheduling>,
               {{on_two("1\n9\n1\n-2 1\n", "f.vbp"), "f.vbp:4", "negative"},
                {on_two("1\n9\n2\n2 1\n", "f.vbp"), "f.vbp:3", "declares 2 items"},
                {on_two("2\n9 9\n1\n2 1\n", "f.vbp"), "f.vbp:4", "missing"},
                {on_two("2\n9 0\n1\n2 1 1\n", "f.vbp"), "f.vbp:2", "positive"},
                {on_two("0\n9\n", "f.vbp"), "f.vbp:1", "positive"},
                {on_two("1\n9\n2\n2 9000000\n2 9000000\n", "f.vbp"), "f.vbp:5", "limit"},
                {on_two("job,cpu\na,1\na,2\n"), "f:3", "second row"},
                {on_two("job,cpu\na,1\nb,n/a\n"), "f:3", "not a number"},
                {on_two("job,cpu\na,1\nTotal,7\n"), "f:3", "row of totals"},
                {{"job,cpu\na,1\n"}, "f.txt", "--machines"}});
}
