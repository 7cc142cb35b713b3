// The libFuzzer targets. The program's name picks one: fuzz_gset runs "gset".
//
// Beyond the sanitizers' checks, a reader must refuse with a typed error in valid UTF-8, and what
// it accepts must survive being written and read again, with a solution under the same names.

#include <cstdint>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <map>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "reductio/files.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/io/internal/encoding.hpp"
#include "reductio/kernels/set_files/job_tables.hpp"
#include "reductio/standard_catalog.hpp"
#include "support/zipped.hpp"

using namespace reductio;
using namespace reductio::internal;

namespace {

/// Low enough that no header can make a run slow.
constexpr Limits low_limits{.line_bytes = 2000, .items = 300, .groups = 300, .entries = 2000};

using Target = std::function<void(const std::string& bytes, const ReadOptions& options)>;

void require(bool holds, std::string_view claim) {
    if (holds) return;
    std::cerr << "it does not hold that " << claim << '\n';
    std::abort();
}

const Codec& codec_named(std::string_view name) {
    return codec_of(standard_catalog().problem(name));
}

template <class Read>
bool accepts(Read read) {
    try {
        read();
        return true;
    } catch (const InputError& error) {
        require(is_utf8(error.what()), "a message is UTF-8");
    } catch (const InvalidArgument& error) {
        require(is_utf8(error.what()), "a message is UTF-8");
    }
    return false;
}

AnyDocument parse(const Codec& codec, const std::string& text) {
    Input input{"text", text, {}};
    return read_document(codec, input);
}

std::string json_of(const AnyDocument& document) {
    std::ostringstream out;
    write(out, document);
    return out.str();
}

void check_round_trip(const Codec& codec, const AnyDocument& document) {
    for (const std::string& note : document.notes) require(is_utf8(note), "a note is UTF-8");
    const std::string json = json_of(document);
    require(json_of(parse(codec, json)) == json, "the JSON form reads back");
    const Shown shown = codec.words.shown;
    if (shown == Shown::integer || shown == Shown::real || shown == Shown::order) return;

    const Shape shape = document.instance.shape();
    Assignment choices(static_cast<std::size_t>(shape.items));
    for (std::size_t i = 0; shape.choices > 1 && i < choices.size(); i += 2) choices[i] = 1;
    std::ostringstream out;
    write_solution(out, document, AnySolution{choices});
    Input table{"solution", out.str(), {}};
    require(read_solution(document, table).as<Assignment>() == choices, "a solution reads back");
}

/// Reads in the given format, and again in whichever the reader detects.
Target instances(std::vector<std::string> problems, const std::string& format) {
    return [problems = std::move(problems), format](const std::string& bytes, ReadOptions options) {
        for (const std::string& problem : problems) {
            const Codec& codec = codec_named(problem);
            const bool needs_machines =
                problem == "vector-scheduling" || problem == "mm" || problem == "allocation";
            options.machines = needs_machines ? std::optional{3} : std::nullopt;
            if (format == "table" && (problem == "knapsack" || problem == "bin-packing")) {
                options.flags["capacity"] = "10";
            }
            for (const std::string& chosen : {format, std::string{}}) {
                if (chosen.empty() && format == "json") continue;
                options.format = chosen;
                std::optional<AnyDocument> document;
                if (accepts([&] {
                        Input input{"file", bytes, options, low_limits};
                        document = read_document(codec, input);
                    })) {
                    check_round_trip(codec, *document);
                }
            }
        }
    };
}

Target solutions(std::string_view problem, const std::string& instance) {
    return [document = parse(codec_named(problem), instance)](const std::string& bytes,
                                                              const ReadOptions& /*options*/) {
        std::optional<AnySolution> solution;
        if (!accepts([&] {
                Input input{"file", bytes, {}, low_limits};
                solution = read_solution(document, input);
            })) {
            return;
        }
        // This throws unless every choice is valid.
        if (document.instance.feasible(*solution)) (void)document.instance.evaluate(*solution);
    };
}

void text(const std::string& bytes, const ReadOptions& options) {
    accepts([&] {
        const Input input{"file", bytes, options};
        require(is_utf8(input.text()), "decoded text is UTF-8");
        require(!input.log().sheet.empty() || input.text().find_first_of(std::string_view{
                                                  "\r\0", 2}) == std::string_view::npos,
                "decoded text has no carriage return or NUL");
    });
}

void times(const std::string& bytes, const ReadOptions& options) {
    SetFile jobs;
    jobs.item_count = 2;
    jobs.items.push_back("a");
    jobs.items.push_back("b");
    accepts([&] {
        const Input table{"file", bytes, options, low_limits};
        read_times(table, jobs);
        require(jobs.times.size() == jobs.item_count, "every job has a time");
    });
}

void dated_orders(const std::string& bytes, ReadOptions options) {
    options.flags = {
        {"date-column", "2"}, {"holdout", "0.5"}, {"objective", "overtime"}, {"shift", "1.5"}};
    instances({"allocation"}, "table")(bytes, options);
}

/// The bytes are each further table of an allocation in turn.
void rule_tables(const std::string& bytes, ReadOptions options) {
    options.held["table"] = {bytes};
    for (const std::string flag : {"machine-table", "apart", "together", "pins", "start"}) {
        options.flags = {{flag, "table"}};
        options.machines = flag == "machine-table" ? std::nullopt : std::optional{2};
        accepts([&] {
            Input input{"file", "order,sku,qty\n1,a,2\n1,b,0.5\n2,c,1\n", options, low_limits};
            static_cast<void>(read_document(codec_named("allocation"), input));
        });
    }
}

/// A mutated archive seldom passes its checksums, so the bytes are also tried as each part of one.
void workbook(const std::string& bytes, const ReadOptions& options) {
    static const Target read = instances({"sm2"}, "table");
    read(bytes, options);
    const auto link = [](const std::string& kind) {
        return "<Relationship Id='" + kind + "' Type='/" + kind + "' Target='" + kind + "'/>";
    };
    const std::vector<std::pair<std::string, std::string>> sound{
        {"xl/_rels/workbook.xml.rels",
         "<r>" + link("worksheet") + link("styles") + link("sharedStrings") + "</r>"},
        {"xl/workbook.xml", "<w><sheet name='a' id='worksheet'/></w>"},
        {"xl/sharedStrings", "<s><si><t>job</t></si></s>"},
        {"xl/styles", "<cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='21'/></cellXfs>"},
        {"xl/worksheet", "<row><c t='s'><v>0</v></c><c s='1'><v>0.5</v></c></row>"}};
    for (std::size_t part = 0; part < sound.size(); ++part) {
        auto parts = sound;
        parts[part].second = bytes;
        read(test::zipped(parts), options);
    }
}

Target target_named(const std::string& name) {
    std::vector<std::string> every_problem;
    for (const ProblemType problem : standard_catalog().problems())
        every_problem.emplace_back(problem.name());
    const std::map<std::string, Target> targets{
        {"text", text},
        {"baskets", instances({"sm2"}, "baskets")},
        {"table", instances({"sm2"}, "table")},
        {"orders", instances({"allocation"}, "table")},
        {"dated_orders", dated_orders},
        {"rule_tables", rule_tables},
        {"times", times},
        {"hmetis", instances({"sm2", "set-splitting"}, "hmetis")},
        {"pcmax", instances({"mm", "vector-scheduling"}, "pcmax")},
        {"gset", instances({"max-cut"}, "gset")},
        {"edges", instances({"max-cut"}, "edges")},
        {"col", instances({"max-cut"}, "col")},
        {"mtx", instances({"max-cut"}, "mtx")},
        {"max_flow", instances({"max-flow", "min-cut"}, "max")},
        {"min_cost_flow", instances({"min-cost-flow"}, "min")},
        {"metis", instances({"max-cut"}, "metis")},
        {"pace", instances({"max-cut"}, "pace")},
        {"adjlist", instances({"max-cut"}, "adjlist")},
        {"matrix", instances({"max-cut"}, "matrix")},
        {"workbook", workbook},
        {"dimacs", instances({"max-nae-sat"}, "cnf")},
        {"wcnf", instances({"max-sat"}, "wcnf")},
        {"qubo", instances({"qubo"}, "qubo")},
        {"biqmac", instances({"qubo"}, "biqmac")},
        {"orlib_qubo", instances({"qubo"}, "orlib")},
        {"coo", instances({"qubo", "ising"}, "coo")},
        {"samples", solutions("qubo", "p qubo 0 3 0 1\n0 2 1\n")},
        {"vbp", instances({"vector-scheduling"}, "vbp")},
        {"vectors", instances({"vector-scheduling"}, "table")},
        {"opb", instances({"integer-program"}, "opb")},
        {"mps", instances({"integer-program", "mixed-program"}, "mps")},
        {"lp", instances({"integer-program", "mixed-program"}, "lp")},
        {"pisinger", instances({"knapsack"}, "pisinger")},
        {"bpa", instances({"bin-packing"}, "bpa")},
        {"orlib", instances({"set-cover", "bin-packing"}, "orlib")},
        {"items", instances({"knapsack", "bin-packing"}, "table")},
        {"tsplib", instances({"tsp"}, "tsplib")},
        {"cities", instances({"tsp"}, "table")},
        {"stp", instances({"steiner-tree"}, "stp")},
        {"covers", instances({"set-cover", "hitting-set"}, "table")},
        {"arcs", instances({"feedback-arc-set", "feedback-vertex-set"}, "edges")},
        {"numbers", instances({"partition"}, "numbers")},
        {"triples", instances({"3d-matching"}, "table")},
        {"jobs", instances({"job-sequencing"}, "table")},
        {"json", instances(every_problem, "json")},
        {"solution", solutions("sm2", "a,b,=c\n")},
        {"sat_output", solutions("sat", "p cnf 3 1\n1 -2 3 0\n")},
        {"mip_output", solutions("integer-program", R"({"version": 1, "problem": "integer-program",
            "variables": [[0, 1, 0], [-5, 5, 1], [0, 900000000000, 1]], "supports": [[1, 3]],
            "coefficients": [[123456789012, -1]], "relations": ["<="], "limits": [0]})")}};
    require(targets.contains(name), "the program is called fuzz_TARGET, after a folder of seeds");
    return targets.at(name);
}

/// A final control character stands for options, so that the seeds can be ordinary files.
ReadOptions take_options(std::string& bytes) {
    static const std::vector<ReadOptions> choices{{.header = true},
                                                  {.header = false},
                                                  {.decimal = "comma"},
                                                  {.separator = "space"},
                                                  {.separator = "|", .decimal = "point"},
                                                  {.scenario_column = "1", .job_column = "2"},
                                                  {.time_column = "t", .weight_column = "w"},
                                                  {.encoding = "CP932"}};
    const std::size_t choice = bytes.empty() ? 0 : static_cast<unsigned char>(bytes.back());
    if (choice < 1 || choice > choices.size()) return {};
    bytes.pop_back();
    return choices[choice - 1];
}

Target& chosen_target() {
    static Target target;
    return target;
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** arguments) {
    const std::string program = (*arguments)[0];
    constexpr std::string_view prefix = "fuzz_";
    const std::size_t at = program.rfind(prefix);
    chosen_target() =
        target_named(at == std::string::npos ? "" : program.substr(at + prefix.size()));
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string bytes(data, data + size);
    const ReadOptions options = take_options(bytes);
    chosen_target()(bytes, options);
    return 0;
}
