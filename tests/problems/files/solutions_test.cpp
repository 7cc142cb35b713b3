#include "reading.hpp"
#include "reductio/integer_program/integer_program.hpp"
#include "reductio/sat/sat.hpp"
#include "reductio/scheduling/scheduling.hpp"

using namespace reductio;
using namespace reductio::test;

namespace {

using Values = std::vector<Value>;

AnySolution solution_in(const AnyDocument& document, const std::string& text) {
    internal::Input input{"s", text, {}};
    return internal::read_solution(document, input);
}

AnyDocument shop() { return parse<Sm>({"lathe,=A1,\"x, y\"\n", {.machines = 3}}); }
AnyDocument formula() { return parse<Sat>({"p cnf 3 1\n1 -2 3 0\n"}); }

/// Minimise x3 - x2, where x3 is at least 123456781 x1.
AnyDocument program() {
    using enum IntegerProgram::Relation;
    return {AnyInstance{IntegerProgram{
        {{0, 1, 0}, {-5, 5, -1}, {0, 200'000'000, 1}},
        {{{{0, 123'456'781}, {2, -1}}, at_most, 0}, {{{0, 1}, {1, 1}}, at_least, -3}}}}};
}

template <AnyDocument (*Instance)()>
std::string refusal_for(const File& file) {
    try {
        return solution_in(Instance(), file.text).to_cpp();
    } catch (const InputError& error) {
        return error.what();
    }
}

}  // namespace

TEST_CASE("A name in a solution stays text for a spreadsheet") {
    std::ostringstream out;
    write_solution(out, shop(), AnySolution{Assignment{0, 2, 1}});
    CHECK(out.str() == "job,machine\nlathe,1\n'=A1,3\n\"x, y\",2\n");
    CHECK_THROWS_AS(write_solution(out, shop(), AnySolution{Assignment{0, 3, 1}}), InvalidSolution);
}

TEST_CASE("A solution reads the same however it was saved") {
    for (const char* text :
         {"job,machine\nlathe,1\n'=A1,3\n\"x, y\",2\n", "x, y;2\r\n=A1;3\r\nlathe;1\r\n",
          "Plan\nMachine\tnote\tJob\n1.0\t\tlathe\n3\tz\t=A1\n2\t\tx, y\n",
          "job,machine\nlathe,0\n=A1,2\n\"x, y\",1\n",
          "SKU;Aisle\nlathe;A2\nunsold;Z\n=A1;B\nx, y;A10\n",
          "Stock\n\nZone;Text;SKU\n10;big;lathe\n30;red;=A1\n20;old;x, y\n",
          R"({"assignment": {"=A1": "north", "lathe": "east", "x, y": "middle"}})",
          "job,machine\nLathe,1\n=a1,3\n\"x,  y\",2\n", "task,zone\nlathe,1\n=A1,3\n\"x, y\",2\n",
          R"({"value": 1.5, "chain": ["a"], "assignment": {"=A1": 3, "lathe": 1, "x, y": 2}})"}) {
        INFO(text);
        CHECK(solution_in(shop(), text).as<Assignment>() == Assignment{0, 2, 1});
    }
}

TEST_CASE("A solution that does not fit is refused") {
    check_each(refusal_for<shop>,
               {{{"lathe,1\n"}, "s", "leaves out job '=A1' and 1 more"},
                {{"lathes,1\n"}, "s:1", "did you mean 'lathe'"},
                {{"lathes,1\n=A1,1\n"}, "s:1", "did you mean 'lathe'"},
                {{"1\n3\n2\n"}, "s:1", "two cells a row"},
                {{"sku,old,new\nlathe,1,2\n=A1,2,1\n"}, "s:1", "not clear which column"},
                {{"lathe,1\nlathe,2\n"}, "s:2", "given twice"},
                {{"lathe,0\n=A1,3\n"}, "s:1", "numbered from 1 to 3"},
                {{"job,machine\nlathe,1.5\n"}, "s:2", "not a whole number"},
                {{"{\"assignment\": {\n\"lathe\": 4}}"}, "s:2", "from 1 to 3"},
                {{R"({"assignment": null})"}, "s:1", "no solution"},
                {{R"({"version": 2, "assignment": {}})"}, "s:1", "newer"},
                {{"s SATISFIABLE\nv 1 0\n"}, "s", "lift it"},
                {{"Optimal - objective value 3\n"}, "s", "lift it"}});
}

TEST_CASE("Two sides may be bits, signs or a bare list") {
    const AnyDocument path = parse<Sm2>({"1 3\n1 2 3\n", {}, "f.hgr"});
    for (const char* text :
         {"1\n0\n1\n", "side\n2\n1\n2\n", "[ 1 -1 1]\n", "0,1\n1,-1\n2,+1\n", ",0\n1,1\n2,0\n3,1\n",
          R"({"assignment": {"1": true, "2": false, "3": true}})"}) {
        INFO(text);
        CHECK(solution_in(path, text).as<Assignment>() == Assignment{1, 0, 1});
    }
    CHECK_THROWS_WITH(solution_in(path, "1,A\n2,B\n3,C\n"), mentions("s:3: 'C' makes 3 machines"));
    CHECK_THROWS_WITH(solution_in(formula(), "1,1\n2,0\n3,1\n4,1\n"), mentions("no variable '4'"));
}

TEST_CASE("A start may lack new jobs, which go where there are fewest") {
    internal::Input input{"s", "lathe,1\n=A1,3\n", {}};
    CHECK(internal::read_solution(shop(), input, true).as<Assignment>() == Assignment{0, 2, 1});
    CHECK_THAT(input.notes().back(), mentions("leaves out job 'x, y'"));
}

TEST_CASE("A solution survives a workbook, whatever its names look like") {
    const AnyDocument odd =
        parse<Sm2>({"007,=A1,1e5,<&>,_x0041_,NULL,# 1,é,\"a\nb\",a\xef\xbf\xbf,\x1b\n",
                    {.format = "baskets", .missing = "none"}});
    const Assignment sides{0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 1};
    std::ostringstream out;
    write_solution(out, odd, AnySolution{sides}, "xlsx");
    CHECK(solution_in(odd, out.str()).as<Assignment>() == sides);
    CHECK_THROWS_AS(write_solution(out, odd, AnySolution{sides}, "ods"), InvalidArgument);
}

TEST_CASE("A solution tells apart whatever names its instance does") {
    const AnyDocument stored = parse<Sm2>(
        {R"({"version": 1, "problem": "sm2", "times": [1, 1, 1, 1, 1, 1, 1, 1], "scenarios": [[1]],
        "item_names": ["\u1edf", "\u01a1\u0309", "a b", "a\u00a0b", "Total", "NA", "job", "JOB"]})"});
    const Assignment sides{0, 1, 1, 0, 1, 0, 0, 1};
    for (const char* format : {"csv", "tsv", "xlsx"}) {
        std::ostringstream out;
        write_solution(out, stored, AnySolution{sides}, format);
        CHECK(solution_in(stored, out.str()).as<Assignment>() == sides);
    }
}

TEST_CASE("Tours are read as other programs write them") {
    const AnyDocument cities = parse<Tsp>({"4\n5 6\n7 8 9\n"});
    for (const char* text : {"NAME : x\nTYPE : TOUR\nTOUR_SECTION\n2\n4\n1\n3\n-1\nEOF\n",
                             "4\n1 3 0\n2\n", "2 4 1 3 2\n"})
        CHECK(solution_in(cities, text).as<std::vector<int>>() == std::vector{1, 3, 0, 2});
    CHECK_THROWS_WITH(solution_in(cities, "TOUR_SECTION\n1\n1\n"), mentions("s:3: city 1"));
}

TEST_CASE("A program's own names are found in a solver's file") {
    const AnyDocument named = parse<IntegerProgram>(
        {"Maximize\n p[1] + p[2] + q\nSubject To\nBinary\n p[1] p[2] q\nEnd\n"});
    for (const char* text : {"Optimal - objective value 1\n 1 x1 1 1\n",
                             "# Solution for model infeasible_7\np[2] 1\n", "p[2] 1\n"})
        CHECK(solution_in(named, text).as<Values>() == Values{0, 1, 0});
    CHECK_THROWS_WITH(
        solution_in(named, "Problem:\n No. Column name Activity\n--- ---\n 3 q * 1.23457e+06 0\n"),
        mentions("-w"));
}

TEST_CASE("A SAT solver's model is read") {
    for (const char* text :
         {"c banner\ns SATISFIABLE\nv 1 -2\nv 3 0\nc exit 10\n", "v 3 1 0\n", "SAT\n1 -2 3 0\n",
          "o 4\ns OPTIMUM FOUND\nv 101\n", "o 5\nv 000\no 4\nv 101\ns UNKNOWN\n",
          "o 5\nv -1 2 3\no 4\nv 1 -2\nv 3\n", "sat\n1 -2 3\n", "1\n-1\n1\n",
          "variable,value\n1,TRUE\n2,false\n3,1\n"}) {
        INFO(text);
        CHECK(solution_in(formula(), text).as<Assignment>() == Assignment{1, 0, 1});
    }
    CHECK(solution_in(formula(), "o 0\nv 1 -2\n").as<Assignment>() == Assignment{1, 0, 0});
    check_each(refusal_for<formula>, {{{"c banner\ns UNSATISFIABLE\n"}, "s:2", "no solution"},
                                      {{"s SATISFIABLE\n"}, "s", "no 'v' line"},
                                      {{"v 1 -2\n"}, "s", "cut short"},
                                      {{"v 1 4 0\n"}, "s:1", "out of range"},
                                      {{"v 1 -1 0\n"}, "s:1", "both true and false"},
                                      {{"v 1 0\nv 2 0\n"}, "s:2", "second model"}});
}

TEST_CASE("A MIP solver's values are read") {
    for (const char* text :
         {"Optimal - objective value 9.00000000\n      1 x2    -2   -1\n**    2 x3  6.9999999   "
          "1\n",
          "c Rows: 2\ns mip 2 3 o 9\ni 1 -7\ni 2 -2\nj 1 0\nj 2 -2\nj 3 7\ne o f\n",
          "name,solution\nx2,-2\nx3,7.0000001\n",
          "Optimal - objective value 9\n 0 c1 -7 0\n 1 c2 -2 0\n 0 x1 0 0\n 1 x2 -2 0\n 2 x3 7 0\n",
          "Columns\n Index Status Lower Upper Primal Dual Type Name\n 0 0 1 -0 Integer x1\n 1 BS "
          "-5 5 -2 0 x2\n 2 0 inf 7 Integer x3\nRows\n 0 -inf 0 -7 c1\nModel status: Optimal\n",
          "Problem:\nStatus: INTEGER OPTIMAL\n No. Row name\n 1 c1 -7 0\n No. Column name "
          "Activity\n---- ---\n 2 x2 * -2 -5 5\n 3 x3\n * 7 0 9\n\nInteger feasibility "
          "conditions:\n",
          "Stopped on time - objective value 9\n 2 x3 7 1\n 1 x2 -2 -1\n 0 x1 1e-10 0\n",
          "# Objective value = 9\nx1 0\nx2 -2\nx3 7\n",
          "solution status: optimal solution found\nobjective value: 9\nx2 -2 (obj:-1)\nx3 7 "
          "(obj:1)\n",
          "Model status\nOptimal\n\n# Columns 3\nx1 0\nx2 -2\nx3 7\n# Rows 2\nc1 -7\n# Columns "
          "3\nx1 4\n"}) {
        INFO(text);
        CHECK(solution_in(program(), text).as<Values>() == Values{0, -2, 7});
    }
    check_each(refusal_for<program>,
               {{{"Infeasible - objective value 0\n 0 x1 1 0\n"}, "s:1", "no solution"},
                {{"Stopped on time (no integer solution - continuous used) - objective value 1\n"},
                 "s:1",
                 "no solution"},
                {{"x1 0.5\n"}, "s:1", "relaxation"},
                {{"x1 1\nx4 1\n"}, "s:2", "no variable 'x4'"},
                {{"Optimal - objective value 1\n 0 y7 1 0\n"}, "s:2", "no variable 'y7'"},
                {{"# Objective value = 9\nx1 0\nz 3\n"}, "s:3", "no variable 'z'"},
                {{"c\ns mip 2 4 o 9\nj 1 0\n"}, "s:2", "had '4' variables"},
                {{"c\ns mip 2 3 n 0\nj 1 0\n"}, "s:2", "no solution"},
                {{"x1 2\n"}, "s", "variable"}});
}

TEST_CASE("Digits that CBC does not print are restored, and no others") {
    const auto third = [](const std::string& printed) {
        const std::string text =
            "Optimal - objective value 1\n 0 x1 1 0\n 2 x3 " + printed + " 1\n";
        return solution_in(program(), text).as<Values>()[2];
    };
    CHECK(third("1.2345678e+08") == 123'456'781);
    CHECK(third("1.2345679e+08") == 123'456'790);
    CHECK(third("123456779") == 123'456'779);
    CHECK(third("1.2345677e+08") < 123'456'781);
}

TEST_CASE("A program is written as LP and as MPS") {
    CHECK(written(program(), "lp") == R"(Minimize
 cost: + 0 x1 - 1 x2 + 1 x3
Subject To
 c1: + 123456781 x1 - 1 x3 <= 0
 c2: + 1 x1 + 1 x2 >= -3
Bounds
 0 <= x1 <= 1
 -5 <= x2 <= 5
 0 <= x3 <= 200000000
General
 x1
 x2
 x3
End
)");
    CHECK_THAT(written(program(), "mps"),
               mentions("ROWS\n N  cost\n L  c1\n G  c2\n") &&
                   mentions("\n    x3        cost      1\n    x3        c1        -1\n") &&
                   mentions("\n    limit     c2        -3\n") &&
                   mentions("\n LO bound     x2        -5\n UP bound     x2        5\n"));

    const auto with_cost = [](Value cost) {
        return written({AnyInstance{IntegerProgram{{{0, 1, cost}}, {}}}}, "mps");
    };
    CHECK_THAT(with_cost(-12'345'678'901), mentions("\n    x1        cost      -12345678901\n"));
    CHECK_THAT(with_cost(-1'234'500'000'000), mentions("\n    x1        cost      -12345e8\n"));
    CHECK_THAT(with_cost(-123'456'789'012),
               mentions("reductio FREE\n") && mentions("\n  x1 cost -123456789012\n"));
}
