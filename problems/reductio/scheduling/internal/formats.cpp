#include <algorithm>
#include <concepts>
#include <utility>

#include "reductio/kernels/loads/load_facts.hpp"
#include "reductio/kernels/set_files/scenario_work.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio {
namespace {

using namespace internal;

constexpr Vocabulary sum_words{
    "job",
    "scenario",
    "machine",
    Shown::numbered,
    "Total makespan",
    "Each job keeps one machine in every scenario. A scenario's makespan is the load of its "
    "busiest machine, and the aim is the least total over all scenarios.",
    true};
constexpr Vocabulary worst_words{
    "job",
    "scenario",
    "machine",
    Shown::numbered,
    "Worst makespan",
    "Each job keeps one machine in every scenario. A scenario's makespan is the load of its "
    "busiest machine, and the aim is to keep the highest makespan low.",
    true};

void expect_two_machines(Input& input, std::string_view problem, std::optional<int> in_file) {
    const std::string general{problem.substr(0, 2)};
    if (const std::string machines{input.flag("machines")}; !is_one_of(machines, {"", "2"})) {
        throw InvalidArgument{std::string{problem} + " has two machines; for --machines " +
                              machines + ", use " + general};
    }
    if (in_file.value_or(2) != 2) {
        input.note(0, "the file is for " + counted(*in_file, "machine") + ", but " +
                          std::string{problem} + " has two; " + general + " takes any number");
    }
}

template <class P>
P make(Input& input, Scenarios scenarios, std::optional<int> in_file) {
    if constexpr (std::constructible_from<P, Scenarios>) {
        expect_two_machines(input, P::name, in_file);
        return P{std::move(scenarios)};
    } else {
        return P{std::move(scenarios), machines_for(input, in_file)};
    }
}

/// The command that reads the same file with each row's own time and quantity.
std::string as_allocation(const Input& input, bool sum) {
    const std::string_view machines = input.peek("machines");
    std::string command = "reductio solve allocation " + shell_word(input.name()) + " --machines " +
                          std::string{machines.empty() ? "2" : machines} +
                          (sum ? "" : " --objective worst");
    for (const std::string flag :
         {"scenario-column", "job-column", "time-column", "weight-column", "times"}) {
        if (!input.peek(flag).empty()) command += " --" + flag + " " + shell_word(input.peek(flag));
    }
    return command;
}

Facts scenario_facts(const AnyDocument& document, const Scenarios& scenarios, int machines,
                     Combine objective, const Assignment& machine_of) {
    const auto loads = [&](std::size_t scenario) {
        return loads_in(scenarios, scenario, machine_of);
    };
    GroupLoads groups{"scenario", "makespan", makespans(scenarios, machines, machine_of), loads};
    if (objective == Combine::sum) groups.weights = scenarios.weights();
    return load_facts(document, groups);
}

/// Nothing if all are 1.
std::vector<Value> stated_weights(const Scenarios& scenarios) {
    const bool plain =
        std::ranges::all_of(scenarios.weights(), [](Value weight) { return weight == 1; });
    return plain ? std::vector<Value>{} : scenarios.weights();
}

template <class P>
AnyDescription description_of() {
    static constexpr bool sum = P::objective == Combine::sum;
    static constexpr Vocabulary words = sum ? sum_words : worst_words;
    const auto assemble = [](Reader& file, std::optional<int> machines, std::vector<Value> times,
                             Rows rows, std::vector<Value> weights) {
        return make<P>(file.input(), {std::move(times), std::move(rows), std::move(weights)},
                       machines);
    };
    const auto read = [](Reader& reader) {
        Input& input = reader.input();
        SetFile file = read_scenario_file(
            reader, {.words = words, .lines_command = as_allocation(input, sum)}, sum);
        ScaledWork work = scale_work(input, file, false, {sum, file.sets.size()});
        Scenarios scenarios{std::move(work.amounts), std::move(file.sets), std::move(work.weights)};
        return work.document(make<P>(input, std::move(scenarios), file.machines),
                             std::move(file.items), std::move(file.groups));
    };
    const auto write = [](Output& out, const Document<P>& document, std::string_view /*format*/) {
        const Scenarios& scenarios = document.instance.scenarios();
        write_hmetis(out, scenarios.job_count(), scenarios.rows(), scenarios.times(),
                     scenarios.weights());
    };
    return Description<P>{}
        .words(words)
        .reads_json_of({"mm2", "sm2", "mm", "sm"}, !sum)
        .fields_for(
            assemble,
            field("machines", [](const P& p) { return std::optional{p.machines()}; })
                .at_least(1)
                .at_most(max_machines),
            field("times", [](const P& p) -> auto& { return p.scenarios().times(); }).at_least(0),
            field("scenarios", [](const P& p) -> auto& { return p.scenarios().rows(); })
                .indexes("times"),
            field("weights", [](const P& p) { return stated_weights(p.scenarios()); })
                .at_least(1)
                .one_for_each("scenarios")
                .optional())
        .flag(machines_flag())
        .flag(times_flag())
        .reads({"baskets", "table", "hmetis", "pcmax"}, read)
        .writes({"hmetis"}, buffered(write))
        .saves("loads", loads_help,
               [](std::ostream& out, const Document<P>& document, const Assignment& machine_of,
                  std::string_view format) {
                   write_loads(out, detail::erase_document(document), document.instance.scenarios(),
                               machine_of, format);
               })
        .facts([](const Document<P>& document, const Assignment& machine_of) {
            return scenario_facts(detail::erase_document(document), document.instance.scenarios(),
                                  document.instance.machines(), P::objective, machine_of);
        });
}

}  // namespace

AnyDescription Mm2::describe() { return description_of<Mm2>(); }
AnyDescription Sm2::describe() { return description_of<Sm2>(); }
AnyDescription Mm::describe() { return description_of<Mm>(); }
AnyDescription Sm::describe() { return description_of<Sm>(); }

}  // namespace reductio
