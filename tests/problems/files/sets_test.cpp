#include <filesystem>
#include <fstream>
#include <random>

#include "reading.hpp"
#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/knapsack/knapsack.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/search/rng.hpp"

using namespace reductio;
using namespace reductio::test;

namespace {

Scenarios scenarios(const File& file) { return instance<Sm2>(file).scenarios(); }

/// A file on disk for as long as the object lives.
class Saved {
public:
    explicit Saved(const std::string& text) { std::ofstream{path_, std::ios::binary} << text; }
    Saved(const Saved&) = delete;
    Saved& operator=(const Saved&) = delete;
    ~Saved() {
        std::error_code ignored;
        std::filesystem::remove(path_, ignored);
    }

    [[nodiscard]] std::string path() const { return path_; }

private:
    std::filesystem::path path_ = std::filesystem::temp_directory_path() /
                                  ("reductio-" + std::to_string(std::random_device{}()) + ".csv");
};

}  // namespace

TEST_CASE("Baskets give unit times and names in order of appearance") {
    for (const char* text :
         {"tea,rye bread\nrye bread,jam,tea\n", "tea;rye bread;\nrye bread;jam;tea",
          "tea\trye bread\n\n# late\nrye bread\tjam\ttea\n",
          "tea \"rye bread\"\n\"rye bread\" jam tea\n"}) {
        INFO(text);
        const auto document = parse<Sm2>({text});
        CHECK(document.instance.as<Sm2>() == Sm2{Scenarios{{1, 1, 1}, {{0, 1}, {0, 1, 2}}}});
        CHECK(listed(document.items) == "tea|rye bread|jam");
        CHECK(document.notes.empty());
    }
    CHECK(scenarios({"Item 1,Item 2\na,b\n", {.header = true}}).size() == 1);
    CHECK(scenarios({"order,product\na,b\n", {.header = false}}).size() == 2);
    CHECK(scenarios({"scenario,job\na,b\n", {.format = "baskets"}}).size() == 2);
}

TEST_CASE("Baskets of numbered names are not taken for a table, however seldom a name recurs") {
    Rng rng{1};
    for (int round = 0; round < 200; ++round) {
        const int rows = 1 + rng.below(40);
        const int jobs = 2 + rng.below(200);
        const bool bipartite = rng.chance(0.5);
        std::string text;
        for (int row = 0; row < rows; ++row) {
            text += "a" + std::to_string(rng.below(jobs)) + (bipartite ? ",b" : ",a") +
                    std::to_string(rng.below(jobs)) + "\n";
        }
        INFO(text);
        CHECK(refusal<Mm2>({text}) == "accepted");
    }
}

TEST_CASE("A table reads the same however it was saved") {
    const Scenarios expected{{250, 123400, 125}, {{0, 1}, {1, 2}}, {3, 1}};
    const std::vector<File> forms{
        {"scenario,job,time,weight\nM,é,2.5,3\nM,b,1234,3\nT,b,1234,1\nT,c,1.25,1\n"},
        {"scenario,job,time,weight\nM,é,2.5,3\nT,b,1234,1\nM,b,,\nT,c,1.25,\n"},
        {"Plan;;\r\n;;\r\nScenario;JOB;Time (h);Weights\r\nM;é;2,5;3\r\nM;b;1.234;3\r\n;;;\r\n"
         "T;b;1.234,00;1\r\nT;c;1,25;1\r\nTotal;;2471,75;\r\n"},
        {"weight\tnote\ttime\tjob\tscenario\n3\ta, b\t2.5\té\tM\n3\t\t1,234\tb\tM\n"
         "1\t\t1234\tb\tT\n1\t\t1.25\tc\tT"},
        {"# scenario job time weight\nM é 2.5 3\nM b 1234 3\nT b 1234 1\nT c 1.25 1\n"},
        {"scenario,job,time,weight\nM,é,2.5,3\nM,b,1234,3\nscenario,job,time,weight\nT,b,1234,1\n"
         "T,c,1.25,1\n"},
        {"Day,Task ID,min,n\nM,é,2.5,3\nM,b,1234,3\nT,b,1234,1\nT,c,1.25,1\n",
         {.scenario_column = "day",
          .job_column = "taskId",
          .time_column = "MIN",
          .weight_column = "n"}}};
    for (const File& file : forms) {
        INFO(file.text);
        const auto document = parse<Sm2>(file);
        CHECK(document.instance.as<Sm2>().scenarios() == expected);
        CHECK(listed(document.items) + " " + listed(document.groups) == "é|b|c M|T");
        CHECK(document.scale == 100);
    }
}

TEST_CASE("A table longer than a batch of names keeps its rows together") {
    std::string table = "scenario,job,time\n";
    std::vector<std::vector<int>> rows(100);
    std::vector<Value> times;
    for (int i = 0; i < 700; ++i) {
        table += "s" + std::to_string(i / 3 % 100) + ",long name " + std::to_string(i) + "," +
                 std::to_string(i) + "\n";
        rows[i / 3 % 100].push_back(i);
        times.push_back(i);
    }
    CHECK(scenarios({table}) == Scenarios{times, Rows{rows}});
    CHECK_THAT(refusal<Sm2>({table + "s0,long name 5,6\n"}),
               mentions(":702: ") && mentions("line 7"));
}

TEST_CASE("Decimal weights scale the objective and not the times") {
    const File file{"scenario,job,time,weight\nM,a,1.5,0.25\n"};
    CHECK(parse<Sm2>(file).scale == 1000);
    CHECK(parse<Sm2>(file).time_scale == 10);
    CHECK(parse<Mm2>(file).scale == 10);
    CHECK(scenarios({"scenario;job;time\nM;a;1,234\n", {.decimal = "comma"}}).times()[0] == 1234);
    CHECK(parse<Sm2>({"scenario;job;time\nM;a;1,234\n", {.decimal = "point"}}).scale == 1);
    CHECK(scenarios({"scenario,job,time\nM,a,9:30\n", {.time_column = "none"}}).times()[0] == 1);
}

TEST_CASE("A table with a fault is refused at its line") {
    const std::string head = "scenario,job,time,weight\nM,a,1,1\n";
    check_each(refusal<Sm2>,
               {{{head + "M,b,-4,1"}, "f.txt:3", "'-4' is negative"},
                {{head + "T,a,2,1"}, "f.txt:3", "job 'a' has two times: 2 here and 1 on line 2"},
                {{head + "M,b,1,2"}, "f.txt:3", "--weight-column none"},
                {{head + "T,b,1,0"}, "f.txt:3", "weights must be positive"},
                {{head + "M,b,,1"}, "f.txt:3", "job 'b' has no time"},
                {{head + "M,c,1,1\n,b,1,1"}, "f.txt:4", "the scenario is missing"},
                {{head + "M,b,#REF!,1"}, "f.txt:3", "not a number"},
                {{head + "M,b,1:30,1"}, "f.txt:3", "mixes units"},
                {{head + "M,b,1,5,1"}, "f.txt:3", "5 cells"},
                {{head + "M,b,\"1,234\",1"}, "f.txt:3", "--decimal"},
                {{head + "M,b,1.5,1\nM,c,\"2,5\",1"}, "f.txt:4", "does not fit the decimal point"},
                {{head + "M,b,1e19,1"}, "f.txt:3", "overflow"},
                {{head + "T,b,2e18,2"}, "f.txt:3", "overflow"},
                {{"scenario;job;time\nM;a;1.234"}, "f.txt:2", "--decimal"},
                {{"scenario,job,job\nM,a,b"}, "f.txt:1", "--job-column 2 or --job-column 3"},
                {{"scenario,job\n"}, "f.txt:1", "no rows"},
                {{"order,product\n1,a", {.scenario_column = "order", .job_column = "prodcut"}},
                 "f.txt:1",
                 "did you mean 'product'"}});
}

TEST_CASE("What only looks like baskets is refused with the flag that settles it") {
    check_each(
        refusal<Sm2>,
        {{{"orderID,productID,price\n1,7,2.5\n1,8,3\n"},
          "f.txt:1",
          "--time-column price or --time-column none"},
         {{"Bericht\n\nAuftrag;Ware\nA;x\nA;y\nB;x\n"}, "f.txt:3", "--scenario-column"},
         {{"Item 1,Item 2,Item 3\na,b\nb,c,d\n"}, "f.txt:1", "--skip-lines 1"},
         {{"Mon,a,2\nMon,b,3\nTue,a,2\n"}, "f.txt:1", "--format baskets"},
         {{"n,x,y\n2,a,b\n1,a\n2,b,c\n", {.header = true}}, "f.txt:2", "--format baskets"},
         {{"['a', 'b']\n['b']\n"}, "f.txt:1", "brackets"},
         {{"\"a,b\"\n\"c,d\"\n"}, "f.txt:1", "several names in quotes"},
         {{"a|b\nb|c\n"}, "f.txt:1", "--separator"},
         {{"2 3\n1 2\n2 3\n", {}, "pipe"}, "pipe:1", "--format hmetis"},
         {{"1,7\n1,8\n2,7\n2,9\n"}, "f.txt:1", "--scenario-column 1 --job-column 2"},
         {{"a,b,c,seen\nb,c,d,seen\nd,a,,seen\nc,a,d,late\nb,d,a,seen\n"}, "f.txt:1", "remarks"},
         {{"p cnf 1 1\n1 0\n"}, "f.txt", "format cnf"}});
}

TEST_CASE("Usual headings need no flag, and a refusal names every flag at once") {
    const Scenarios expected{{4, 1}, {{0, 1}, {0}}};
    for (const std::string header :
         {"Day,Task,Hours", "OrderNo,StockCode,duration_s", "invoice id,Product,Pick time (min)"})
        CHECK(scenarios({header + "\nM,a,4\nM,b,1\nT,a,4\n"}) == expected);
    CHECK(scenarios({"Date,Order,Product "
                     "name,SKU,minutes,price\nx,M,A,a,4,9\nx,M,A,b,1,9\nx,T,A,a,4,9\n"}) ==
          expected);
    CHECK(scenarios({"ЗАКАЗ,Ürün,時間\nM,a,4\nM,b,1\nT,a,4\n",
                     {.scenario_column = "заказ", .job_column = "ÜRÜN", .time_column = "時間"}}) ==
          expected);
    CHECK(scenarios({"a,b,a\n"}) == Scenarios{{1, 1}, {{0, 1}}});
    CHECK_THAT(refusal<Sm2>({"Tag,Ware,Dauer\nM,a,4\n", {.format = "table"}}),
               mentions("--scenario-column NAME") && mentions("--job-column NAME") &&
                   mentions("--time-column Dauer"));
}

TEST_CASE("A flag that the file has no use for is refused") {
    const std::string table = "scenario,job,time\nM,a,4\n";
    CHECK_THAT(refusal<Mm2>({table, {.weight_column = "time"}}),
               mentions("no use for --weight-column time"));
    CHECK_THAT(refusal<Sm2>({table, {.source_column = "job"}}), mentions("--source-column"));
    CHECK_THAT(refusal<Sm2>({"1 2\n1 2\n", {.header = true}, "f.hgr"}), mentions("--header"));
    CHECK_THAT(refusal<MaxCut>({"p edge 2 1\ne 1 2\n", {.weight_column = "3"}}),
               mentions("--weight-column"));
    const std::string json = written(parse<Knapsack>({"1 5\n3 4\n"}));
    CHECK_THAT(refusal<Knapsack>(flagged(json, {{"capacity", "9"}})), mentions("--capacity 9"));
}

TEST_CASE("Times come from a table of their own") {
    for (const char* text :
         {"job,time\nB,2\na,1.5\n", "a\t1,5\nb\t2\n", "Time;Job\n2;b\n1,5;a\n3,5;",
          "sku,minutes\na,1.5\nb,2\n", "note,job,time\nx,a,1.5\ny,b,2\n"}) {
        INFO(text);
        const Saved times{text};
        CHECK(scenarios({"a,b\n", {.times = times.path()}}).times() == std::vector<Value>{15, 20});
    }
    const Saved times{"job,time\nlathe,1\n0072,2\nnew,3\n"};
    const auto document = parse<Sm2>({"Lathe,72.0\n", {.times = times.path()}});
    CHECK(listed(document.items) == "Lathe|72.0|new");
    CHECK(document.instance.as<Sm2>().scenarios().times() == std::vector<Value>{1, 2, 3});
    CHECK_THAT(refusal<Sm2>({"lathe,saw\n", {.times = times.path()}}),
               mentions(times.path() + ": there is no time for job 'saw'"));
    CHECK_THAT(refusal<Sm2>({"72,072\n", {.times = times.path()}}),
               mentions(":3: '0072' may be the job '72' or another"));
    CHECK_THAT(refusal<SetSplitting>({"a,b\n", {.times = times.path()}}),
               mentions("no use for --times"));
}

TEST_CASE("hMETIS has four modes") {
    const auto hmetis = [](const std::string& text) { return File{text, {}, "f.hgr"}; };
    const Rows rows{{0, 1}, {1, 2}};
    CHECK(scenarios(hmetis("% net\n2 3\n1 2\n2 3\n")) == Scenarios{{1, 1, 1}, rows});
    CHECK(scenarios(hmetis("2 3 1\n7 1 2\n8 2 3\n")) == Scenarios{{1, 1, 1}, rows, {7, 8}});
    CHECK(scenarios(hmetis("2 3 10\n1 2\n2 3\n4\n0\n6\n")) == Scenarios{{4, 0, 6}, rows});
    const File both = hmetis("2 3 11\n7 1 2\n8 2 3\n4\n5\n6\n");
    CHECK(scenarios(both) == Scenarios{{4, 5, 6}, rows, {7, 8}});
    CHECK(instance<SetSplitting>(both) == SetSplitting{Hypergraph{3, rows}});
    check_each(refusal<Sm2>, {{hmetis("2 3\n1 2\n"), "f.hgr:1", "declares 2 hyperedges"},
                              {hmetis("1 3\n1 2\n2 3\n"), "f.hgr:1", "the file has 2"},
                              {hmetis("1 3\n0 2\n"), "f.hgr:2", "out of range"},
                              {hmetis("1 2 10\n1 2\n4\n"), "f.hgr:1", "2 vertex weights"},
                              {hmetis("1 2 12\n1 2\n"), "f.hgr:1", "mode"},
                              {hmetis("1 99999999999\n1 2\n"), "f.hgr:1", "limit"}});
}

TEST_CASE("The number of machines comes from the options or the file") {
    const std::string pcmax = "p p_cmax 3 4\n5 6 7 0\n";
    CHECK(instance<Mm>({pcmax}) == Mm{Scenarios{{5, 6, 7}, {{0, 1, 2}}}, 4});
    CHECK(instance<Mm>({pcmax, {.machines = 3}}).machines() == 3);
    CHECK_THAT(refusal<Mm>({"p p_cmax 3 4\n5 6 0\n"}), mentions("declares 3 jobs"));
    CHECK_THAT(refusal<Sm>({"a,b\n"}), mentions("--machines"));
    CHECK_THROWS_WITH(parse<Sm2>({"a,b\n", {.machines = 3}}), mentions("use sm"));
    CHECK_THROWS_AS(parse<Sm>({"a,b\n", {.machines = 0}}), InvalidArgument);
    CHECK_THROWS_WITH(parse<Sm2>({"a,b\n", {.format = "basket"}}), mentions("mean 'baskets'"));
}

TEST_CASE("A file past a limit is refused") {
    const auto low = [](const std::string& text) {
        return File{text, {}, "f", {.line_bytes = 20, .items = 3, .groups = 3, .entries = 5}};
    };
    check_each(refusal<Sm2>, {{low("a,b\nc,d\n"), "f:2", "limit of 3 jobs"},
                              {low("a\na\na\na\n"), "f:4", "limit of 3 scenarios"},
                              {low("a,b,c\na,b,c\n"), "f:2", "limit of 5 entries"},
                              {low("scenario,job\nx,a\nx,b\nx,c\nx,d\n"), "f:5", "limit of 3 jobs"},
                              {low("a\n" + std::string(21, 'b')), "f:2", "longer than the limit"}});
    const Saved sparse{"a,b\n"};
    CHECK(read<Sm2>(sparse.path()).items[1] == "b");
    std::filesystem::resize_file(sparse.path(), internal::most_bytes + 1);
    CHECK_THROWS_WITH(read<Sm2>(sparse.path()), mentions("limit of 1 GiB"));
    CHECK_THROWS_WITH(read<Sm2>(sparse.path() + ".gone"), mentions("cannot be read"));
}
