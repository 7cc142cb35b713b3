#include "reading.hpp"
#include "reductio/integer_program/integer_search.hpp"
#include "reductio/run/solve.hpp"

using namespace reductio;
using namespace reductio::test;
using enum IntegerProgram::Relation;

namespace {

/// The optimum in the file's terms.
std::string optimum(const std::string& text) {
    const AnyDocument document = parse<IntegerProgram>({text});
    const auto answer = solve(document.instance.as<IntegerProgram>(), IntegerSearch{});
    return answer.value ? document.value_text(*answer.value) : "none";
}

std::string mps(const std::string& rows, const std::string& columns, const std::string& rest) {
    return "NAME test\nROWS\n N gain\n" + rows + "COLUMNS\n M 'MARKER' 'INTORG'\n" + columns +
           " M 'MARKER' 'INTEND'\n" + rest + "ENDATA\n";
}

std::string lp(const std::string& constraints, const std::string& rest = "Binary\n x y\n") {
    return "Minimize\n x + y\nSubject To\n" + constraints + rest + "End\n";
}

}  // namespace

TEST_CASE("MPS and LP give the same program, with its names, sense, decimals and constant") {
    const File as_mps{
        "* A workshop\nOBJSENSE\n MAX\n" +
        mps(" L wood\n G mix\n",
            " chairs gain 2.5 wood 1.5\n chairs mix 1\n tables gain 4 wood 4\n tables mix -2\n",
            "RHS\n B wood 13.27 gain -10\nBOUNDS\n PL X chairs\n UP X tables 3.7\n")};
    const File as_lp{R"(\ A workshop
Maximize
 gain: 2.5chairs + 4 tables
   + 10
Subject To
 wood: 15e-1 chairs + 4 tables =< 13.27 \ in boards
 mix: chairs - tables - tables>=0
Bounds
 tables <= 3.7
Generals
 chairs tables
End)"};
    for (const File& file : {as_mps, as_lp}) {
        INFO(file.text);
        const AnyDocument document = parse<IntegerProgram>(file);
        CHECK(
            document.instance.as<IntegerProgram>() ==
            IntegerProgram{{{0, 8, -25}, {0, 3, -40}},
                           {{{{0, 15}, {1, 40}}, at_most, 132}, {{{0, 1}, {1, -2}}, at_least, 0}}});
        CHECK(listed(document.items) == "chairs|tables");
        CHECK(listed(document.groups) == "wood|mix");
        CHECK(optimum(file.text) == "30");
        CHECK_THAT(notes<IntegerProgram>(file), mentions("bounds of 1 variable were derived"));
    }
}

TEST_CASE("A range gives a row its second limit") {
    const auto ends = [](const std::string& kind, const std::string& range) {
        const auto at = [&](const std::string& cost) {
            return optimum(mps(" " + kind + " r\n", " x gain " + cost + " r 1\n",
                               "RHS\n r 5\nRANGES\n r " + range + "\nBOUNDS\n FR x\n"));
        };
        return at("1") + " " + at("-1");
    };
    CHECK(ends("L", "2.5") == "3 -5");
    CHECK(ends("L", "-2") == "3 -5");
    CHECK(ends("G", "-2") == "5 -7");
    CHECK(ends("E", "2") == "5 -7");
    CHECK(ends("E", "-2") == "3 -5");
    CHECK(optimum(lp("-3.5 <= x + 1 <= 4\n 2 >= y >= -1\n",
                     "Bounds\n x free\n -inf <= y <= +inf\nInt\n x y\n")) == "-5");
}

TEST_CASE("Fixed MPS may have spaces in names, and its bounds follow the conventions") {
    const File file{R"(NAME          OLD DECK
ROWS
 N  COST
 G  AT LEAST
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    X 1       COST               1.0   AT LEAST           1.
    X 2       COST             1.D+1   AT LEAST           .5
    MARKER    'MARKER'                 'INTEND'
    X 3       COST                -1
RHS
              AT LEAST            -4
BOUNDS
 UP LIMITS    X 1                 -2
 BV LIMITS    X 3
ENDATA
)"};
    CHECK(instance<IntegerProgram>(file).variables() ==
          std::vector<IntegerProgram::Variable>{{-4, -2, 1}, {0, 1, 10}, {0, 1, -1}});
    CHECK(listed(parse<IntegerProgram>(file).items) == "X 1|X 2|X 3");
    CHECK_THAT(notes<IntegerProgram>(file), mentions("taken as 0 or 1"));
}

TEST_CASE("Decimal limits are met exactly") {
    CHECK(optimum(lp("0.1 x + 0.2 y = 0.3\n")) == "2");
    CHECK(optimum(lp("x + y = 1.5\n")) == "none");
    CHECK(optimum(lp("x + y >= 1.000000000001\n")) == "2");
    CHECK(optimum(lp("x + y <= 1e30\n x >= -inf\n")) == "0");
    CHECK(optimum(lp("x + y >= 1e30\n")) == "none");
    CHECK(optimum(lp("x - y <= -2\n y <= 1\n", "General\n x y\n")) == "none");
}

TEST_CASE("Bounds are derived along a chain of rows") {
    const File file{lp("x - 2 y <= 1\n y - z <= 0\n z + w <= 4\n", "General\n x y z w\n")};
    CHECK(instance<IntegerProgram>(file).variables().front().upper == 9);
}

TEST_CASE("An LP variable may be named like a heading, or have indices") {
    const File file{
        "max\n obj: bin + st + x[a-1,2] + y(3)\nst\n max: bin\n - st <= 0\nbounds\n bin <= 2\n st "
        "<= 1\n"
        "gen\n bin st\nbinaries x[a-1,2] y(3)\nsemi-continuous\nend"};
    CHECK(listed(parse<IntegerProgram>(file).items) == "bin|st|x[a-1,2]|y(3)");
    CHECK(optimum(file.text) == "4");
}

TEST_CASE("Programs are read as solvers and modelling tools write them") {
    CHECK(optimum("Maximize\n 2 int + y\nSubject To\n a-b.1: int + y <= 3\nLazy Constraints 3\n "
                  "int <= 2\nGenerals\nint\ny\nEnd\n") == "5");
    CHECK(optimum(mps(" L r\n", " x gain -1 r 1 $ first\n y r 0 $ empty column\n",
                      "RHS\n B r 1\n")) == "-1");
    CHECK(optimum(
              "ROWS\n N  gain\n L  r\nCOLUMNS\n    x         gain      -1\n              r         "
              "2\nRHS\n    B         r         9\nBOUNDS\n UI B         x         7\nENDATA\n") ==
          "-4");
    CHECK(optimum(mps("", " x gain -1\n", "BOUNDS\n BV B x\n UP B x 0\n")) == "0");
}

TEST_CASE("A bound that is merely large is tightened before a cost is rounded") {
    for (const std::string row : {">=", "="}) {
        const std::string text = "Minimize\n 5e9 gap + 7.25 a + 0.75 b\nSubject To\n a + b + gap " +
                                 row +
                                 " 3\nBounds\n gap <= 1e8\nGeneral\n gap\nBinary\n a b\nEnd\n";
        CHECK(parse<IntegerProgram>({text}).rounding_error == 0);
        CHECK(optimum(text) == "5000000008");
    }
}

TEST_CASE("What is written as LP or MPS reads back") {
    const IntegerProgram program{
        {{-5, 5, 3}, {0, 1'000'000'000'000, -1}, {-7, -7, 0}},
        {{{{0, 123'456'789'012'345}, {1, -1}}, at_most, -9}, {{{2, 1}}, equal, -7}}};
    for (const std::string format : {"lp", "mps"}) {
        CHECK(instance<IntegerProgram>({written({AnyInstance{program}}, format)}) == program);
    }
}

TEST_CASE("A program that cannot be taken is refused at its line") {
    check_each(
        refusal<IntegerProgram>,
        {{{lp("x + y + z >= 1\n")}, "f.txt:4", "'z' is continuous"},
         {{lp("y >= 1\n", "Bounds\n x free\nGeneral\n x y\n")},
          "f.txt:2",
          "'x' is unbounded: it has no upper"},
         {{lp("", "Bounds\n 0.2 <= x <= 0.8\nGeneral\n x y\n")}, "f.txt:2", "no integer between"},
         {{lp("x + [ x * y ] >= 1\n")}, "f.txt:4", "only linear"},
         {{lp("c: x = 1 -> y <= 0\n")}, "f.txt:4", "only linear"},
         {{lp("x <= 1 - y\n")}, "f.txt:4", "right side is one number"},
         {{lp("x y <= 1\n")}, "f.txt:4", "expected <=, = or >="},
         {{lp("x <= 0.99999999999999999999999\n")}, "f.txt:4", "more digits"},
         {{lp("c: 1e-18 x + 1000 y <= 1\n")}, "f.txt:4", "'c' does not fit"},
         {{lp("", "Semi-continuous\n x\n")}, "f.txt:5", "'x' is semi-continuous"},
         {{"Minimize\n x\nSubject To\n x >= 1\n"}, "f.txt:4", "expected End"},
         {{"max: 3x + 2y;"}, "f.txt:1", "Minimize or Maximize"},
         {{mps("", " x gian 1\n", "")}, "f.txt:6", "no row 'gian'"},
         {{mps("", " x gain 1,5\n", "")}, "f.txt:6", "expected a number"},
         {{mps("", " x gain 1 gain 2\n", "")}, "f.txt:6", "two entries"},
         {{mps(" L gain\n", "", "")}, "f.txt:4", "declared twice"},
         {{mps("", " x gain 1\n", "BOUNDS\n UP B y 1\n")}, "f.txt:9", "no column 'y'"},
         {{mps("", " x gain 1\n", "QUADOBJ\n x x 1\n")}, "f.txt:8", "only linear"},
         {{mps(" L r\n", " x r 1\n", "RHS\n A r 1\n B r 2\n")}, "f.txt:11", "keep one"},
         {{mps(" L r\n", " x r 1\n", "RHS\n A r 1\n A r 2\n")}, "f.txt:11", "given twice"},
         {{mps("", " x gain 1\n", "BOUNDS\n UP B x 0\n BV B x\n")},
          "f.txt:10",
          "undoes an earlier bound"},
         {{"ROWS\n N c\nCOLUMNS\n x c 1\n"}, "f.txt:4", "ends before ENDATA"}});
}
