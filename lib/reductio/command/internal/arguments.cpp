#include "reductio/command/internal/arguments.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <span>

#include "reductio/command/internal/output.hpp"
#include "reductio/core/error.hpp"
#include "reductio/internal/words.hpp"
#include "reductio/io/internal/codec.hpp"

namespace reductio::cli {
namespace {

/// Stricter than CLI11's conversion, which reads 010 as eight and lets -1 wrap around.
template <class Number, class Target>
CLI::Option* add_number(CLI::App& command, const std::string& flag, Target& target, Number least,
                        const std::string& wanted, const std::string& help) {
    const auto read = [&target, flag, least, wanted](const std::string& text) {
        Number number{};
        const char* end = text.data() + text.size();
        const auto [stop, error] = std::from_chars(text.data(), end, number);
        if (error != std::errc{} || stop != end || !std::isfinite(static_cast<double>(number)) ||
            number < least) {
            throw InvalidArgument{flag + " takes " + wanted + ", not '" + text + "'"};
        }
        target = number;
    };
    return command.add_option_function<std::string>(flag, read, help)->type_name("N");
}

CLI::Option* add_text(CLI::App& command, const std::string& name, std::string& target,
                      const std::string& kind, const std::string& help) {
    const auto read = [&target, name](const std::string& text) {
        if (text.empty()) throw InvalidArgument{name + " is empty"};
        target = text;
    };
    return command.add_option_function<std::string>(name, read, help)->type_name(kind);
}

void add_operand(CLI::App& command, const std::string& name, std::string& target,
                 const std::string& help) {
    add_text(command, name, target, "", help)->required();
}

/// A flag without a value. `--maximize=false` is refused, where CLI11 would ignore it.
CLI::Option* add_switch(CLI::App& command, const std::string& name, std::function<void()> set,
                        const std::string& help) {
    const auto take = [name, set = std::move(set)](std::int64_t count) {
        if (count <= 0) throw InvalidArgument{name + " takes no value; give it or leave it out"};
        set();
    };
    return command.add_flag_function(name, take, help);
}

/// A flag whose value goes to the reader as it is.
CLI::Option* keep(CLI::App& command, Arguments& to, const ReadingFlag& flag) {
    const auto set = [&to, key = flag.name](const std::string& text) {
        if (text.empty()) throw InvalidArgument{"--" + key + " is empty"};
        to.reading.flags[key] = text;
    };
    if (!flag.takes.empty())
        return command.add_option_function<std::string>("--" + flag.name, set, flag.help)
            ->type_name(flag.takes);
    return add_switch(command, "--" + flag.name, [set] { set("true"); }, flag.help);
}

void add_instance(CLI::App& command, Arguments& to) {
    add_operand(command, "PROBLEM", to.problem, "One of those that 'list' shows");
    add_operand(command, "FILE", to.file, "The instance; - is standard input");
    ReadOptions& how = to.reading;
    const auto text = [&](const char* flag, std::string& target, const char* help) {
        return add_text(command, flag, target, "NAME", help);
    };
    const auto header = [&](const char* flag, bool present, const char* help) {
        return add_switch(command, flag, [&how, present] { how.header = present; }, help);
    };
    for (CLI::Option* option : {
             text("--format", how.format, "Read FILE as this format"),
             text("--scenario-column", how.scenario_column, "The column that names the scenario"),
             text("--job-column", how.job_column, "The column that names the job"),
             text("--time-column", how.time_column, "The column of times"),
             text("--weight-column", how.weight_column, "The column of weights"),
             text("--source-column", how.source_column, "The column of each edge's first end"),
             text("--target-column", how.target_column, "The column of each edge's second end"),
             text("--amount-columns", how.amount_columns, "The columns of a table of vectors")
                 ->type_name("NAME,..."),
             text("--sheet", how.sheet, "The sheet of a workbook, by name or number"),
             text("--missing", how.missing, "The marks of a missing value, or none")
                 ->type_name("MARK,..."),
             text("--list-separator", how.list_separator,
                  "Between several names in a cell, or none"),
             text("--separator", how.separator, "comma, semicolon, tab, space or a character"),
             text("--decimal", how.decimal, "The decimal mark: point or comma"),
             text("--encoding", how.encoding, "For text that is not UTF-8, such as windows-1252"),
             keep(command, to, {"skip-lines", "N", "Leave out the first lines, such as a title"}),
             keep(command, to, {"totals", "skip|read", "Rows that may be totals"}),
             keep(command, to, {"comments", "skip|read", "Lines that may be comments"}),
             keep(command, to, {"hidden-rows", "skip|read", "The hidden rows of a workbook"}),
             keep(command, to,
                  {"spelling", "exact|loose", "Whether names such as Tea and tea are two"}),
             header("--header", true, "The first row is a header"),
             header("--no-header", false, "The first row is data")->excludes("--header"),
         }) {
        option->group("Reading");
    }
    command.footer(
        "Any role of a column has such a flag: --size-column, --profit-column and so on.");
}

/// The reading flags that problems declare. They are added last, and a name that the command has
/// too serves both, so a flag that it gains breaks no problem.
class ProblemFlags {
public:
    /// If a word of the call names a problem, its flags take the names and the help shows no
    /// others.
    ProblemFlags(const Catalog& catalog, std::span<const char* const> words) {
        std::vector<ProblemType> problems = catalog.problems();
        auto named = problems.end();
        for (std::size_t at = 2; at < words.size() && named == problems.end(); ++at) {
            named = std::ranges::find(problems, std::string_view{words[at]}, &ProblemType::name);
        }
        const bool one = named != problems.end();
        if (one) std::rotate(problems.begin(), named, named + 1);
        for (const ProblemType problem : problems) {
            const internal::Codec* codec = internal::find_codec(problem);
            if (codec == nullptr) continue;
            for (const ReadingFlag& flag : codec->flags)
                add(flag, !one || problem == problems.front());
        }
        // Every role of a column has a flag, and only the readers know their roles.
        for (std::string_view word : words) {
            word = word.substr(0, word.find('='));
            if (word.starts_with("--") && word.ends_with("-column") && word.size() > 9 &&
                internal::is_letter(word[2]))
                add({std::string{word.substr(2)}, "NAME"}, false);
        }
    }

    void add_to(CLI::App& command, Arguments& to) const {
        for (const auto& [flag, shown] : flags_) {
            const std::string name = "--" + flag.name;
            if (command.get_option_no_throw(name) != nullptr) continue;
            CLI::Option* option = nullptr;
            if (flag.name == "machines") {
                option = add_number(command, name, to.reading.machines, 1, "a whole number from 1",
                                    flag.help);
            } else if (flag.name == "times") {
                option = add_text(command, name, to.reading.times, flag.takes, flag.help);
            } else {
                option = keep(command, to, flag);
            }
            option->group(shown ? "Reading" : "");
        }
    }

    /// After parsing: hands the problem those of its flags that the command has too.
    static void collect(const CLI::App& command, Arguments& to) {
        const internal::Codec* codec = internal::find_codec(to.catalog->problem(to.problem));
        if (codec == nullptr) return;
        for (const ReadingFlag& flag : codec->flags) {
            const CLI::Option* option = command.get_option("--" + flag.name);
            if (option->count() == 0 || flag.name == "machines" || flag.name == "times") continue;
            const std::string& given =
                to.reading.flags.try_emplace(flag.name, option->results().back()).first->second;
            if (given.empty()) throw InvalidArgument{"--" + flag.name + " is empty"};
            if (flag.is_file) to.tables.push_back(given);
            if (flag.name == "start" && to.command == Command::solve) to.solution.clear();
        }
    }

private:
    void add(const ReadingFlag& flag, bool shown) {
        const auto same = [&](const auto& other) { return other.first.name == flag.name; };
        if (std::ranges::none_of(flags_, same)) flags_.emplace_back(flag, shown);
    }

    std::vector<std::pair<ReadingFlag, bool>> flags_;
};

void add_json(CLI::App& command, Arguments& to) {
    command.add_flag("--json", to.json, "Print JSON");
}

void add_threads(CLI::App& command, Arguments& to) {
    add_number(command, "--threads", to.threads, 0, "a whole number",
               "Threads to use (default: every core)");
}

void add_seed(CLI::App& command, Arguments& to) {
    add_number(command, "--seed", to.seed, std::uint64_t{0}, "a whole number from 0",
               "The seed of random choices (default: 1)");
}

void add_epsilon(CLI::App& command, Arguments& to) {
    add_number(command, "--epsilon", to.epsilon, std::numeric_limits<double>::min(),
               "a positive number", "The accuracy of approximation schemes")
        ->type_name("E");
}

void add_effort(CLI::App& command, Arguments& to) {
    command.add_flag("--exact", to.exact, "Go on until the answer is proven");
    add_number(command, "--time-limit", to.time_limit, 0.0, "a number of seconds",
               "Keep improving for this long, reading included")
        ->type_name("SECONDS");
    add_threads(command, to);
    add_epsilon(command, to);
}

void add_solution_output(CLI::App& command, Arguments& to) {
    add_text(command, "-o,--output", to.output, "FILE",
             "Save the solution: as a table if FILE ends in .csv, .tsv or .xlsx, else as JSON");
}

void add_commands(CLI::App& app, Arguments& to) {
    const auto add = [&](Command command, const char* name, const char* help) -> CLI::App& {
        return *app.add_subcommand(name, help)->group("Commands")->callback([&to, command] {
            to.command = command;
        });
    };

    auto& solve = add(Command::solve, "solve", "Find a solution and a proven bound");
    add_text(solve, "--via", to.via, "STEP,...,SOLVER", "Run this chain and nothing else");
    add_effort(solve, to);
    add_seed(solve, to);
    add_text(solve, "--start", to.solution, "SOLUTION", "A solution to improve on");
    solve.add_flag("--checked", to.checked, "Test each step's law on this instance");
    add_json(solve, to);
    add_solution_output(solve, to);
    add_text(solve, "--report", to.report, "PAGE.html", "Save a report as one web page");
    add_text(solve, "--proof", to.proof, "FILE",
             "Save a proof for another program to check: .json, .drat or .vipr");
    add_instance(solve, to);

    auto& evaluate = add(Command::evaluate, "evaluate", "Work out the value of a solution");
    add_json(evaluate, to);
    add_instance(evaluate, to);
    add_operand(evaluate, "SOLUTION", to.solution, "JSON, or a table of names and choices");

    auto& inspect = add(Command::inspect, "inspect", "Show how a file is read");
    add_json(inspect, to);
    add_instance(inspect, to);

    auto& plan = add(Command::plan, "plan", "Show which chains 'solve' would run, and why");
    plan.add_flag("--all", to.all, "Show the other chains too, and those that do not apply");
    add_effort(plan, to);
    add_json(plan, to);
    add_instance(plan, to);

    auto& path = add(Command::path, "path", "Show the best chains between two problems");
    add_json(path, to);
    add_operand(path, "FROM", to.problem, "One of the problems that 'list' shows");
    add_operand(path, "TO", to.goal, "Another");

    auto& reduce = add(Command::reduce, "reduce", "Write a chain's target for another solver");
    add_text(reduce, "--via", to.via, "STEP,...",
             "The chain of reductions; without one, the instance itself is written");
    add_text(reduce, "-o,--output", to.output, "FILE",
             "The target; its ending picks the format, and - is standard output")
        ->required();
    add_instance(reduce, to);

    auto& lift = add(Command::lift, "lift", "Map a solution of a chain's target back");
    add_text(lift, "--via", to.via, "STEP,...", "The chain of reductions")->required();
    add_json(lift, to);
    add_solution_output(lift, to);
    add_instance(lift, to);
    add_operand(lift, "TARGET_SOLUTION", to.solution, "JSON, CSV, or a SAT or MIP solver's output");

    auto& verify = add(Command::verify, "verify", "Test steps against brute force");
    verify.add_option("CHAIN", to.chains, "STEP,... to test (default: every reduction)")
        ->type_name("");
    verify.add_flag("--solvers", to.solvers, "Test every solver too");
    add_number(verify, "--instances", to.instances, std::size_t{1}, "a whole number from 1",
               "Random instances for each (default: 1000)");
    add_number(verify, "--largest", to.largest, 0, "a whole number from 0",
               "The most items of an instance (default: 300)");
    add_number(verify, "--effort", to.effort, 0.0, "a number from 0",
               "A factor on the work of the later stages (default: 1)");
    verify.add_flag("--strict", to.strict, "Let no report with a warning pass");
    add_threads(verify, to);
    add_epsilon(verify, to);
    add_seed(verify, to);
    add_json(verify, to);

    auto& list = add(Command::list, "list", "Show the problems, reductions and solvers");
    add_json(list, to);
    list.add_flag("--dot", to.dot, "Print a Graphviz graph")->excludes("--json");
    add_text(list, "--html", to.report, "PAGE.html", "Save the catalogue as one web page")
        ->excludes("--json")
        ->excludes("--dot");
}

void expect_command(CLI::App& app, const std::string& word) {
    std::vector<std::string> names;
    for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
    if (word.starts_with('-') || std::ranges::find(names, word) != names.end()) return;
    const std::string nearest = internal::did_you_mean(word, names);
    throw InvalidArgument{
        (word.empty() ? "a command is required" : "there is no command '" + word + "'") +
        (nearest.empty() ? "; the commands are " + internal::join(names, ", ") +
                               ", and --help says what they do"
                         : nearest)};
}

/// An unknown flag comes first: its value is taken for an operand, which causes other errors.
[[noreturn]] void explain(const CLI::App& app, const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    const CLI::App& command = chosen.empty() ? app : *chosen.front();
    const std::string name = program_name() + (chosen.empty() ? "" : " " + command.get_name());
    const std::string help = "; see '" + name + " --help'";
    std::vector<std::string> flags;
    for (const CLI::Option* option : command.get_options()) {
        if (option->nonpositional()) flags.push_back(option->get_name());
    }
    const std::vector<std::string> extras = command.remaining();
    const auto unknown = std::ranges::find_if(extras, [](const std::string& word) {
        return word.starts_with('-') && word != "-" && word != "--";
    });
    if (unknown == extras.end()) throw InvalidArgument{error.what() + help};
    const std::string flag = unknown->substr(0, unknown->find('='));
    const std::string nearest = internal::did_you_mean(flag, flags);
    throw InvalidArgument{"'" + name + "' has no option " + flag +
                          (nearest.empty() ? help : nearest)};
}

}  // namespace

std::vector<std::string> Arguments::inputs() const {
    std::vector<std::string> paths{file, reading.times, solution};
    paths.insert(paths.end(), tables.begin(), tables.end());
    std::erase(paths, "");
    for (std::string& path : paths) path = internal::without_sheet(path);
    return paths;
}

std::optional<Arguments> parse_arguments(const Catalog& catalog, int count,
                                         const char* const* words) {
    Arguments arguments;
    arguments.catalog = &catalog;
    arguments.words.assign(words + std::min(count, 1), words + count);
    CLI::App app{"Solves optimisation problems through chains of verified reductions.",
                 program_name()};
    app.get_formatter()->column_width(28);
    app.get_formatter()->label("SUBCOMMAND", "COMMAND");
    app.get_formatter()->label("Positionals", "Operands");
    app.set_version_flag("--version", "reductio " REDUCTIO_VERSION, "Print the version and exit");
    app.require_subcommand(1);
    add_commands(app, arguments);
    const ProblemFlags flags{catalog, {words, static_cast<std::size_t>(count)}};
    const auto reads_instance = [](const CLI::App* command) {
        return command->get_option_no_throw("--format") != nullptr;
    };
    for (CLI::App* command : app.get_subcommands({})) {
        if (reads_instance(command)) flags.add_to(*command, arguments);
    }
    app.footer("'" + program_name() + " COMMAND --help' lists the options of a command.");

    expect_command(app, count > 1 ? words[1] : "");
    try {
        app.parse(count, words);
    } catch (const CLI::CallForHelp&) {
        print(app.help());
        return std::nullopt;
    } catch (const CLI::CallForVersion&) {
        print(app.version() + "\n");
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        explain(app, error);
    }
    if (const CLI::App* command = app.get_subcommands().front(); reads_instance(command)) {
        ProblemFlags::collect(*command, arguments);
    }
    if (std::ranges::count(arguments.inputs(), "-") > 1) {
        throw InvalidArgument{"only one file can come from standard input"};
    }
    return arguments;
}

}  // namespace reductio::cli
