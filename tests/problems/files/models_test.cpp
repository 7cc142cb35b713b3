#include "reading.hpp"
#include "reductio/qubo/qubo.hpp"
#include "reductio/sat/max_sat.hpp"
#include "reductio/sat/sat.hpp"

using namespace reductio;
using namespace reductio::test;

namespace {

Assignment sample(const AnyDocument& document, const std::string& text) {
    internal::Input input{"s.txt", text, {}};
    return internal::read_solution(document, input).as<Assignment>();
}

}  // namespace

TEST_CASE("WCNF is read in both forms, and CNF as soft clauses") {
    const MaxSat expected{3, {{1, -3}}, {{2}, {-1, -2}}, {4, 5}};
    for (const char* text :
         {"p wcnf 3 3 9\n4 2 0\n9 1 -3 0\n5 -1 -2 0\n", "c new\n4 2 0\nh 1 -3 0\n5 -1 -2 0\n",
          "p wcnf 3 3 9223372036854775807\n9223372036854775807 1 -3 0\n4 2 0\n5 -1 -2 0\n"}) {
        CHECK(instance<MaxSat>({text}) == expected);
    }
    CHECK(instance<MaxSat>({"p cnf 2 2\n1 0\n-1 2 0\n"}) == MaxSat{2, {}, {{1}, {-1, 2}}});
    CHECK(refusal<MaxSat>({"p wcnf 1 1 9223372036854775807\n9223372036854775806 1 0\n"}) !=
          "accepted");
}

TEST_CASE("A file of not-all-equal clauses says so") {
    const std::string text = written(AnyDocument{AnyInstance{NaeSat{Formula{2, {{1, 2}}}}}}, "cnf");
    CHECK_THAT(refusal<Sat>({text}), mentions("not-all-equal"));
    CHECK(notes<NaeSat>({text}).empty());
}

TEST_CASE("Each QUBO format keeps its own sign and doubling") {
    const Qubo expected{{-3, 0, 5}, {{0, 1, 4}, {1, 2, -2}}};
    for (const char* text :
         {"c five\np qubo 0 3 2 2\n0 0 -3.0\n2 2 5\n0 1 4\n1 2 -2\n",
          " 1 \n 3 4 \n 1 1 3 \n 1 2 -2 \n 2 3 1 \n 3 3 -5 ",
          "# vartype=BINARY\n10 10 -3\n20 10 4\n20 30 -2\n30 30 5\n",
          "%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 -3\n2 1 2\n3 2 -1\n3 3 5",
          "%%MatrixMarket matrix array real general\n3 3\n-3\n1\n0\n3\n0\n0\n0\n-2\n5\n"}) {
        INFO(text);
        CHECK(instance<Qubo>({text}) == expected);
    }
    const std::string bare = "3 4\n1 1 -3\n1 2 2\n2 3 -1\n3 3 5\n";
    CHECK(instance<Qubo>({bare, {}, "q.sparse"}) == expected);
    CHECK_THAT(refusal<Qubo>({bare}), mentions("--format biqmac"));
    const std::string two = "2\n1 1\n1 1 7\n2 1\n1 2 1.5\n";
    CHECK(parse<Qubo>({two}).value_text(-7) == "7");
    CHECK_THAT(notes<Qubo>({two}), mentions("first of 2"));
    const AnyDocument second = parse<Qubo>({two, {.flags = {{"instance", "2"}}}});
    CHECK(second.value_text(second.instance.as<Qubo>().evaluate({1, 1})) == "3");
    CHECK(instance<Ising>({"0 0 1\n0 1 -2\n", {.flags = {{"maximize", "true"}}}}) ==
          Ising{{-1, 0}, {{0, 1, 2}}});
    check_each(refusal<Qubo>, {{{"p qubo 0 2 1 0\n2 2 1\n"}, "f.txt:2", "numbered from 0"},
                               {{"p qubo 0 2 1 1\n0 0 1\n"}, "f.txt:1", "declares 2"},
                               {{"2 1\n1 2 x\n", {.format = "biqmac"}}, "f.txt:2", "coefficient"},
                               {{two, {.flags = {{"instance", "3"}}}}, "f.txt", "no instance 3"},
                               {{"# vartype=SPIN\n0 1 1\n"}, "f.txt:1", "ising"}});
}

TEST_CASE("The answers of samplers are read") {
    const AnyDocument qubo{AnyInstance{Qubo{{1, 2, 3}, {}}}};
    for (const char* text :
         {"3 bits,  find Min, SubMatrix= 47\n110\n3.0 Energy of solution\n", "Solution:\n1 1 0\n",
          "{0: np.int8(1), 2: np.int8(0), 1: np.int8(1)}", R"({"0": 1, "1": 1, "2": 0})",
          ",0,1,2,energy,num_occurrences\n0,1,1,1,6.0,1\n1,1,1,0,3.0,1\n",
          "  0 1 2 energy num_oc.\n0 1 1 0 3.0 1\n['BINARY', 1 rows, 1 samples, 3 variables]",
          "0 1\n1 1\n2 0\n", "variable,value\n1,1\n2,1\n3,0\n", "1\n1\n0\n"}) {
        INFO(text);
        CHECK(sample(qubo, text) == Assignment{1, 1, 0});
    }
    CHECK(sample(AnyDocument{AnyInstance{Ising{{1, 2, 3}, {}}}}, "[+1, -1, -1]") ==
          Assignment{1, 0, 0});
    CHECK_THROWS_WITH(sample(qubo, "{0: 1, 1: 0}"), mentions("leaves out"));
    CHECK_THROWS_WITH(sample(qubo, "{0: 1, 1: 0, 2: 0, 3: 1}"), mentions("unknown"));
    CHECK_THROWS_WITH(sample(qubo, "{0: 1, 1: -1, 2: 0}"), mentions("0 or 1"));
}
