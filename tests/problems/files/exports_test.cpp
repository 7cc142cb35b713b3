// Tables, baskets, graphs and vectors as other programs export them, and their look-alikes.

#include <utility>

#include "reading.hpp"
#include "reductio/allocation/allocation.hpp"
#include "reductio/cycles/cycles.hpp"
#include "reductio/flows/flows.hpp"
#include "reductio/max_cut/max_cut.hpp"
#include "reductio/scheduling/scheduling.hpp"
#include "reductio/vector_scheduling/vector_scheduling.hpp"
#include "reductio/vertex_sets/vertex_sets.hpp"

using namespace reductio;
using namespace reductio::test;

namespace {

using Readings = std::vector<std::pair<File, std::string>>;

void check_readings(std::string (*read)(const File&), const Readings& cases) {
    for (const auto& [file, expected] : cases) {
        INFO(file.text);
        CHECK(read(file) == expected);
    }
}

/// Such as "a b=2.5 *3|c": b takes 2.5, and the first scenario weighs 3.
std::string sets(const File& file) {
    const auto document = parse<Sm2>(file);
    const Scenarios& scenarios = document.instance.as<Sm2>().scenarios();
    std::vector<std::string> all;
    for (std::size_t set = 0; set < scenarios.size(); ++set) {
        std::vector<std::string> jobs;
        for (const int job : scenarios.rows()[set]) {
            const std::string time = document.time_text(scenarios.times()[job]);
            jobs.push_back(document.items[job] + (time == "1" ? "" : "=" + time));
        }
        const Value weight = scenarios.weights()[set];
        if (weight != 1) jobs.push_back("*" + std::to_string(weight));
        all.push_back(internal::join(jobs, " "));
    }
    return internal::join(all, "|");
}

std::string edges(const File& file) {
    const auto document = parse<MaxCut>(file);
    std::vector<std::string> all;
    for (const Edge& edge : document.instance.as<MaxCut>().edges()) {
        const std::string weight = document.amount_text(edge.weight);
        all.push_back(document.items[edge.u] + "~" + document.items[edge.v] +
                      (weight == "1" ? "" : "=" + weight));
    }
    return internal::join(all, "|");
}

/// The jobs' names, and then the dimensions'.
std::string vectors(const File& file) {
    File on_two = file;
    on_two.options.machines = 2;
    const auto document = parse<VectorScheduling>(on_two);
    return listed(document.items) + " " + listed(document.groups);
}

File orders(const std::string& text) {
    return {text, {.scenario_column = "order", .job_column = "item"}};
}

File times(const std::string& heading, const std::string& a, const std::string& b) {
    return {"scenario;job;" + heading + "\nM;a;" + a + "\nM;b;" + b + "\n"};
}

}  // namespace

TEST_CASE("The frames of database clients are no rows") {
    for (const char* text :
         {" scenario | job\n----------+-----\n  1 | a\n  1 | b c\n  2 | a\n(3 rows)\n",
          "+---+---+\n| scenario | job |\n+---+---+\n| 1 | a |\n| 1 | b c |\n| 2 | a "
          "|\n+---+---+\n3 rows in set (0.00 sec)\n",
          "| scenario | job |\n|:--|--:|\n| 1 | a |\n| 1 | b c |\n| 2 | a |\n",
          "┌───┬───┐\n│ scenario │ job │\n│ int64 │ varchar │\n├───┼───┤\n│ 1 │ a │\n│ 1 │ b c "
          "│\n│ 2 │ a │\n└───┴───┘\n",
          "scenario,job\n--------,---\n1,a\n1,b c\n2,a\n\n(3 rows affected)\n"}) {
        check_readings(sets, {{{text}, "a b c|a"}});
    }
    check_readings(edges,
                   {{{"+---+\n| x | y | cost |\n+---+\n| a | b | 2 |\n| b | c | 3 |\n+---+\n"},
                     "a~b=2|b~c=3"}});
    check_each(refusal<Sm2>, {{{"scenario job\n1 a\n... ...\n9 b\n"}, "f.txt:3", "left rows out"}});
}

TEST_CASE("A mark for a missing value is no name, and a word that may be one is refused") {
    check_readings(sets,
                   {{{"a,b,nan\nb,nan,nan\nnan,nan,nan\n", {.missing = "nan"}}, "a b|b"},
                    {{"rice,nan,dal\nnan,tea\n", {.missing = "none"}}, "rice nan dal|nan tea"},
                    {orders("order,item\n1,a\n1,\\N\n2,NULL\n3,b\n3,\n"), "a|b"},
                    {{"a,NULL\nb,a\n", {.missing = "none"}}, "a NULL|a b"},
                    {{"a,NULL,0\nb,a\n", {.missing = "0, 00"}}, "a NULL|a b"},
                    {{"scenario,job,time\nM,a,NULL\nT,a,2\n"}, "a=2|a=2"}});
    const auto graph = parse<MaxCut>({"source,target\na,b\nc,NULL\n"});
    CHECK(graph.instance.as<MaxCut>() == MaxCut{3, {{0, 1, 1}}});
    check_each(
        refusal<Sm2>,
        {{{"EU,APAC\nNA,EU\n"}, "f.txt:2", "--missing none if it is a name, or --missing=NA"},
         {orders("order,item\n1,a\n1,None\n"), "f.txt:3", "--missing=None"}});
    check_each(
        refusal<MaxCut>,
        {{{"source,target,weight\na,b,1\nc,,2\n"}, "f.txt:3", "an end of the edge is missing"}});
}

TEST_CASE("Two spellings in one file are refused if they may be one name") {
    const std::string ids = "4,9,\n9,5,4.0\n5,4,9.0\n";
    check_readings(
        sets, {{flagged(ids, {{"spelling", "loose"}}), "4 9|4 9 5|4 9 5"},
               {flagged("1,1.0\n1.5,1\n", {{"spelling", "exact"}}), "1 1.0|1 1.5"},
               {flagged("Tea,jam\nTEA,rye\n", {{"spelling", "loose"}}), "Tea jam|Tea rye"},
               {orders("order,item\n1,7.0\n1,8.0\n"), "7.0 8.0"},
               {orders("order,item\n1,007\n1,7\n2,85123A\n2,85123a\n"), "007 7|85123A 85123a"},
               {orders("order,item\n1,big\u00a0box\n2,big box\n2,\u1112\u1161\u11ab\n3,\ud55c\n"),
                "big box|big box \ud55c|\ud55c"}});
    check_each(
        refusal<Sm2>,
        {{{ids}, "f.txt:2", "'4' and '4.0'"},
         {{"Tea,jam\ntea,jam\n"}, "f.txt:2", "--spelling loose for one, or --spelling exact"},
         {{"jam,Σαπούνι\nΣΑΠΟΎΝΙ,jam\n"}, "f.txt:2", "may be one job"},
         {{"4.00638E+12,77\n"}, "f.txt:1", "spreadsheet has rounded"}});
    check_each(refusal<MaxCut>, {{{"7 2.0\n2 9.0\n"}, "f.txt:2", "may be one vertex"}});
}

TEST_CASE("Subtotals are skipped, and a row that may be one is refused") {
    const std::string head = "order,item\n";
    const std::string doubt = head + "1,a\n1,Total\n2,b\n";
    check_readings(sets, {{{head + "1,a\n1 Total,\n2,b\n2,Subtotal\nGrand Total,\n"}, "a|b"},
                          {{head + "1,a\n1,Total 1\n2,b\n,Total\n"}, "a|b"},
                          {{head + "1,a\n2,Total care\n"}, "a|Total care"},
                          {flagged(doubt, {{"totals", "skip"}}), "a|b"},
                          {flagged(doubt, {{"totals", "read"}}), "a Total|b"}});
    check_each(refusal<Sm2>, {{{doubt}, "f.txt:3", "--totals skip, or --totals read"},
                              {{head + "1,a\n,Sum\n2,b\n"}, "f.txt:3", "row of totals"},
                              {{"a,b\nb,c\nTotal,4\n"}, "f.txt:3", "row of totals"}});
}

TEST_CASE("An order that is named once holds for the rows below it") {
    check_readings(sets, {{orders("order,item\nA,x\n,y\nB,y\n,z\n"), "x y|y z"},
                          {{"scenario,job,weight\nA,,3\n,x,\n,y,\nB,,1\n,y,\n"}, "x y *3|y"}});
    check_each(refusal<Sm2>,
               {{orders("order,item\nA,x\nA,y\n,z\n"), "f.txt:4", "scenario is missing"},
                {orders("order,item\nA,x\nNULL,z\n"), "f.txt:3", "scenario is missing"},
                {orders("order,item\n,x\nA,y\n"), "f.txt:2", "scenario is missing"}});
}

TEST_CASE(
    "A cell is split if it is in brackets or a flag says so, and refused if it may be a list") {
    const auto lists = [](const std::string& rows, const std::string& separator) {
        return File{"order,item\n" + rows, {.list_separator = separator}};
    };
    check_readings(sets,
                   {{lists("1,\"a, b\"\n2,\"b, c\"\n", "comma"), "a b|b c"},
                    {lists("1,\"a\nb\"\n2,b\n", "newline"), "a b|b"},
                    {lists("1,\"['a', 'b, c']\"\n2,['a']\n3,[]\n", ""), "a b, c|a"},
                    {lists("1,\"{7,8}\"\n", ""), "7 8"},
                    {lists("1,\"Tea, green\"\n1,\"Tea, black\"\n", ""), "Tea, green Tea, black"},
                    {lists("1,\"[1, 2]\"\n1,\"[2, 1]\"\n", "none"), "[1, 2] [2, 1]"},
                    {lists("1,a+b\n", "+"), "a b"},
                    {lists("1,a|b\n2,b\n", "none"), "a|b|b"}});
    check_each(
        refusal<Sm2>,
        {{lists("1,a|b\n2,b\n", ""), "f.txt:1", "--list-separator '|', or --list-separator none"},
         {lists("1,\"a, b\"\n1,\"b, c\"\n", ""), "f.txt:1", "--list-separator comma"},
         {{"scenario,job,time\n1,a|b,2\n2,b,1\n", {.list_separator = "|"}},
          "f.txt:1",
          "several jobs"}});
}

TEST_CASE("A matrix of yes and no lists the names of its header") {
    for (const char* text :
         {"a,b,c\nTRUE,FALSE,TRUE\nFALSE,TRUE,TRUE\n", ",a,b,c\n0,1,0,1\n1,0,1,1\n2,0,0,0\n",
          "Week 9\nBill;a;b;c\nB7;x;;x\nB9;;x;x\nTotal;1;1;2\n",
          "a,b,,c,note\n1,0,0,1,soon\n0,1,1,1,late\n", "sku,Mon,Tue\na,Y,N\nb,N,Y\nc,Y,Y\n"}) {
        check_readings(sets, {{{text}, "a c|b c"}});
    }
    check_each(
        refusal<Sm2>,
        {{{"1,0,1\n0,1,1\n"}, "f.txt:1", "matrix"},
         {{"a,b,c\n1,0,1,5\n1,1,0,6\n0,1,1,7\n1,1,1,8\n", {.header = true}}, "f.txt:2", "matrix"},
         {{"a,b,c,d\n2,0,0,1\n0,0,3,1\n0,1,0,1\n1,0,0,0\n", {.header = true}},
          "f.txt:2",
          "matrix"}});
}

TEST_CASE("What may stand around baskets is refused, and read as the flag in the refusal says") {
    struct Case {
        std::string text;
        std::string flag;
        std::string value;
        std::string reading;
    };
    for (const auto& [text, flag, value, reading] : std::vector<Case>{
             {"Sales,May 2031\nPrinted,03.06.2031\na,b\nb,c,d\nd\n", "skip-lines", "2",
              "a b|b c d|d"},
             {"Corner shop,this week\na,b\nb,c,d\nd\n", "skip-lines", "1", "a b|b c d|d"},
             {"R7,a,b\nR8,c\nR9,d,e\nR10,f\n", "scenario-column", "1", "a b|c|d e|f"},
             {"early: a, b\nlate: b, c\n", "scenario-column", "1", "a b|b c"},
             {"5 6 -1 7 -1 -2\n6 -1 -2\n", "missing", "-1,-2", "5 6 7|6"},
             {"a,b\n#c,a\nb,a\n", "comments", "skip", "a b|a b"},
             {"a,b\n# c,a\n", "comments", "read", "a b|a # c"},
             {"a b\nb c\na c, d\n", "separator", "space", "a b|b c|a c, d"}}) {
        INFO(text);
        CHECK_THAT(refusal<Sm2>({text}), mentions("--" + flag) && mentions(value));
        CHECK(sets(flagged(text, {{flag, value}})) == reading);
    }
    check_each(refusal<Sm2>, {{{"a,b\n\"b,c\"\n"}, "f.txt:2", "--list-separator"}});
    check_readings(sets,
                   {{{"\"a,b c\"\nb c\n\"d,a\"\n", {.list_separator = "comma"}}, "a b c|b c|a d"},
                    {{"black tea\na,b\nb,c,d\nd\n", {.header = false}}, "black tea|a b|b c d|d"},
                    {{"1 2 3\n2 3\n3 4 1\n4 1\n"}, "1 2 3|2 3|1 3 4|1 4"},
                    {{"a,b\n\"Nut, wing\"\n"}, "a b|Nut, wing"},
                    {{"#ai,#ml\n#ml,#db\n"}, "#ai #ml|#ml #db"}});
}

TEST_CASE("Columns are chosen by number, unless numbers head them") {
    const ReadOptions numbers{.scenario_column = "1", .job_column = "3"};
    check_readings(
        sets, {{{"1,x,3\n1,y,4\n2,z,3\n", numbers}, "3 4|3"},
               {{"Order;Tag;Ware\n1;x;a\n1;y;b\n", numbers}, "a b"},
               {{"0,1,2,3\nz,M,x,a\nz,M,y,b\n", numbers}, "a b"},
               {{"M,2,a\nM,3,b\n",
                 {.scenario_column = "1", .job_column = "3", .time_column = "2", .header = false}},
                "a=2 b=3"},
               {{"order,x,ware\nM,n,a\n", {.scenario_column = "order", .job_column = "3"}}, "a"}});
    check_each(refusal<Sm2>, {{{"Wann,Wo,Was\nM,x,a\nM,y,b\n", numbers}, "f.txt:1", "--no-header"},
                              {{"M,a\nT,b\n", numbers}, "f.txt:1", "--header"}});
    check_readings(
        edges,
        {{{"x,a,b,5\ny,b,c,6\n",
           {.weight_column = "4", .header = false, .source_column = "2", .target_column = "3"}},
          "a~b=5|b~c=6"}});
}

TEST_CASE("Durations are read in one unit") {
    check_readings(sets, {{times("time", "1:30", "0:05"), "a=90 b=5"},
                          {times("time (h)", "1:30", "2"), "a=1.5 b=2"},
                          {times("time (h)", "1:20", "0:30"), "a=80 b=30"},
                          {times("time (min)", "2h 5m", "1,5 h"), "a=125 b=90"},
                          {times("time (min)", "7", "PT1H30S"), "a=7 b=60.5"},
                          {times("time", "1h30", "20 s"), "a=5400 b=20"},
                          {times("time", "0:01:20", "1 days 00:00:00"), "a=80 b=86400"},
                          {times("time", "np.int64(4)", "np.float64(2.5)"), "a=4 b=2.5"}});
    check_each(refusal<Sm2>, {{times("time", "2 h", "45"), "f.txt:3", "mixes units"},
                              {times("time", "1:30", "1:30:00"), "f.txt:3", "mixes units"},
                              {times("time (h)", "2", "0:20"), "f.txt:3", "mixes units"},
                              {times("time", "1d 2h", "3h"), "f.txt:2", "working day"},
                              {times("time", "1:75", "3"), "f.txt:2", "not a number"},
                              {times("time", "8:15", "13:00"), "f.txt:1", "times of day"}});
}

TEST_CASE("A column that may hold a clock, a timestamp or a mass is refused") {
    const auto till = [](const std::string& column, const std::string& early,
                         const std::string& late) {
        return File{"order,item," + column + "\n1,a," + early + "\n1,b," + early + "\n2,a," + late +
                    "\n"};
    };
    for (File file : {till("Time", "01:04:09", "02:10:00"), till("Time", "0.37", "0.41"),
                      till("Time", "2031-05-01 08:00", "2031-05-02 09:00"),
                      File{"order,item,time\n1,a,0730\n1,b,1415\n2,a,0730\n"},
                      File{"order,item,time\n1,a,46001.31\n1,b,46001.32\n2,a,46002.5\n"}}) {
        check_each(refusal<Sm2>, {{file, "f.txt:1", "give --time-column none, or --time-column"}});
        file.options.time_column = "none";
        check_readings(sets, {{file, "a b|a"}});
    }
    check_each(refusal<Sm2>,
               {{till("Weight (lb)", "2", "3"), "f.txt:1", "--weight-column 'Weight (lb)'"},
                {till("Weight", "2", "3"), "f.txt:1", "may hold masses"}});
    check_readings(sets, {{till("Frequency", "2", "3"), "a b *2|a *3"},
                          {{"scenario,job,time\nM,a,8:15\n", {.time_column = "time"}}, "a=495"},
                          {{"scenario,job,time\nM,a,0030\nM,b,0100\n"}, "a=30 b=100"}});

    const std::string log = "a b 1500000001\nb c 1500090002\nc d 1500200003\n";
    check_each(refusal<MaxCut>,
               {{{log}, "f.txt:1", "--weight-column none or --weight-column 3"},
                {{"a\tb\t2031-01-01\nb\tc\t2031-01-02\n"}, "f.txt:1", "timestamps"},
                {{"a,b,4,1500000001\nb,c,5,1500090002\n"}, "f.txt:1", "--weight-column"},
                {{"from,to,strength\na,b,7\n"}, "f.txt:1", "--weight-column strength"},
                {{"a b {'cost': 4}\n"}, "f.txt:1", "--weight-column cost"}});
    check_readings(
        edges, {{{log, {.weight_column = "none"}}, "a~b|b~c|c~d"},
                {{log, {.weight_column = "3"}}, "a~b=1500000001|b~c=1500090002|c~d=1500200003"},
                {{"a b 1000000000\nb c 1200000000\nc d 1100000000\n"},
                 "a~b=1000000000|b~c=1200000000|c~d=1100000000"},
                {{"a,b,4,1500000001\nb,c,5,1500090002\n", {.weight_column = "3"}}, "a~b=4|b~c=5"},
                {{"a b main\nc d high\n", {.weight_column = "none"}}, "a~b|c~d"},
                {{"a b 4\nb c 5\n", {.weight_column = "none"}}, "a~b|b~c"},
                {{"3 2\n1 2 4\n2 3 5\n", {.weight_column = "none"}}, "1~2|2~3"},
                {{"from,to,edge id\na,b,7\nb,c,8\n"}, "a~b|b~c"}});
}

TEST_CASE("Edges are read as Python prints them") {
    check_readings(edges,
                   {{{"a b {'tag': 'x, y: }', 'weight': 2}\nb O'c {}\n"}, "a~b=2|b~O'c"},
                    {{"0,1,{'size': (1, 2), 'weight': np.float32(0.5)}\n"}, "0~1=0.5"},
                    {{"0,1,\"{'weight': 3, 'k': 1}\"\n"}, "0~1=3"},
                    {{"a b {'cost': 4, 'weight': 2}\n", {.weight_column = "cost"}}, "a~b=4"},
                    {{"(0, 0) (0, 1) 3\n(0, 1) (1, 1) 4\n"}, "(0, 0)~(0, 1)=3|(0, 1)~(1, 1)=4"},
                    {{"('a', 'b', {'weight': 2})\n('b', 'c', {})\n"}, "a~b=2|b~c"},
                    {{"(np.int64(5), np.int64(6))\n(6, 7)\n"}, "5~6|6~7"}});
}

TEST_CASE("METIS, PACE, KONECT and adjacency lists are told from edges") {
    const std::string metis = "% star\n5 3\n2 3 5\n1\n1\n\n1\n";
    check_readings(edges,
                   {{{metis, {}, "g.graph"}, "1~2|1~3|1~5"},
                    {{"3 2\n1 2 4\n2 3 5\n", {}, "g.graph"}, "1~2=4|2~3=5"},
                    {{"3 2 11\n9 2 4\n8 1 4 3 5\n7 2 5\n", {.format = "metis"}}, "1~2=4|2~3=5"},
                    {{"c x\np td 3 3\n1 2\n2 1\n2 3\n"}, "1~2|2~3"},
                    {{"e 1 2\ne 2 3\n"}, "1~2|2~3"},
                    {{"% bip posweighted\n% 2 1 2\n1 1\t3 77\n1 2\t4 78\n"},
                     "left 1~right 1=3|left 1~right 2=4"},
                    {{"#-c\n# GMT\na b c\nb a\nd\n", {}, "g.adjlist"}, "a~b|a~c"},
                    {{",a,b,c\na,0,2,\nb,2,0,1\nc,0,1,0\n"}, "a~b=2|b~c"},
                    {{"%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n"}, "2~1"}});
    check_each(refusal<MaxCut>,
               {{{"3 2\n2 3\n1\n2\n", {}, "g.graph"}, "g.graph:2", "both of its ends"},
                {{metis}, "f.txt:4", "--format metis"},
                {{"a b\nb c d e\n"}, "f.txt:2", "--format adjlist"}});
    check_each(refusal<Sm2>, {{{metis, {}, "g.graph"}, "g.graph", "METIS graph"}});
    check_each(notes<MaxCut>, {{{"2 2\n1 1 -3\n1 2 4\n"}, "f.txt", "diagonal"}});
}

TEST_CASE("A graph gives the weights and directions that its problem needs") {
    const auto cover = instance<VertexCover>({"p edge 3 2\nn 3 2.5\ne 1 2 7\ne 2 1 7\n"});
    CHECK(cover.weights() == std::vector<Value>{10, 10, 25});
    CHECK(cover.edges() == std::vector<Edge>{{0, 1, 1}});
    CHECK(instance<FeedbackArcSet>({"p edge 2 2\na 1 2\na 2 1\n"}).arcs().size() == 2);
    CHECK(instance<VertexCover>({"2 1 10\n4 2\n5 1\n", {.format = "metis"}}).weights() ==
          std::vector<Value>{4, 5});
    CHECK_THAT(refusal<FeedbackVertexSet>({"p edge 2 1\ne 1 2\n"}), mentions("--directed"));

    const auto network = [](File file) {
        file.options.flags.insert({{"source", "2"}, {"sink", "1"}});
        return file;
    };
    const std::vector<Edge> both{{0, 1, 7}, {1, 0, 7}};
    for (const File& file :
         {File{"p edge 2 1\ne 1 2 7\n"}, File{"p edge 2 2\ne 1 2 7\ne 2 1 7\n"},
          File{"2 1 1\n2 7\n1 7\n", {}, "g.metis"}, File{"% sym posweighted\n1 2 7\n"},
          File{"%%MatrixMarket matrix coordinate integer symmetric\n2 2 1\n1 2 7\n"},
          flagged("node1,node2,capacity\n1,2,7\n", {{"undirected", "true"}})}) {
        INFO(file.text);
        CHECK(instance<MaxFlow>(network(file)).arcs() == both);
    }
    for (const char* text :
         {"from,to,weight,capacity\n1,2,3,7\n", "1 2 {'weight': 3, 'capacity': 7}\n"})
        CHECK(instance<MaxFlow>(network({text})).arcs() == std::vector<Edge>{{0, 1, 7}});
    check_each(
        refusal<MinCut>,
        {{network({"2 1\n1 2 7\n"}), "f.txt", "--directed or --undirected"},
         {network({"node1,node2,capacity\n1,2,7\n"}), "f.txt", "--directed or --undirected"},
         {network({"Source,Target,Type\n1,2,Undirected\n"}), "f.txt", "--directed or --undirected"},
         {network({"from,to,cost\n1,2,7\n"}), "f.txt:1", "every capacity would be 1"}});
}

TEST_CASE("Ids, totals and copies are no dimensions") {
    check_readings(vectors,
                   {{{",job,cpu\n0,a,4\n1,b,2\n"}, "a|b cpu"},
                    {{"Unnamed: 0,host_id,job,cpu\n0,71,a,4\n1,35,b,2\n"}, "a|b cpu"},
                    {{"job,am,pm,Total\na,1,2,3\nb,4,1,5\n"}, "a|b am|pm"},
                    {{"job,cpu,disk,total ram\na,1,2,8\nb,4,1,5\n"}, "a|b cpu|disk|total ram"},
                    {{"job,cpu,replicas\na,1,2\nb,4,1\n"}, "a#1|a#2|b cpu"},
                    {{"Site,2030,2031\na,1,2\nb,4,1\n", {.header = true}}, "a|b 2030|2031"},
                    {{"job,id,cpu,ram\na,1,2,3\n", {.amount_columns = "id, 4"}}, "a id|ram"}});
    const auto on_two = [](const std::string& text) { return File{text, {.machines = 2}}; };
    check_each(
        refusal<VectorScheduling>,
        {{on_two("Site,2030,2031\na,1,2\n"), "f.txt:1", "--header or --no-header"},
         {on_two("job,cpu,made\na,1,1500000001\nb,2,1500090002\n"), "f.txt:1",
          "--amount-columns cpu,made"},
         {on_two("job,am,pm,all\na,1,2,3\nb,4,1,5\n"), "f.txt:1", "the total of the others"}});
}

TEST_CASE("Order lines keep a quantity and a time for each row, less their returns") {
    const auto document =
        parse<Allocation>({"order,sku,qty,minutes\nM,a,2,3\nT,a,1,4\nM,b,-1,9\nM,a,5,\nM,a,-2.5,"
                           "\nW,c,1,1\nW,c,-4,1\nT,d,1e-3,1000\n",
                           {.machines = 2}});
    const Allocation::Data& data = document.instance.as<Allocation>().data();
    CHECK(listed(document.items) + " " + listed(document.groups) == "a|b|c|d M|T");
    CHECK(data.scenarios == Rows{{0}, {0, 3}});
    CHECK(data.work == std::vector<Value>{135, 40, 10});
    CHECK(instance<Allocation>({"scenario,job,quantity\n1,a,1e-22\n1,b,3\n", {.machines = 2}})
              .data()
              .scenarios == Rows{{0, 1}});
}
