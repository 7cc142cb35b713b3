#include <algorithm>
#include <concepts>
#include <utility>

#include "reductio/io/internal/characters.hpp"
#include "reductio/io/internal/codec.hpp"
#include "reductio/kernels/loads/load_facts.hpp"
#include "reductio/kernels/set_files/set_file.hpp"
#include "reductio/kernels/set_files/times_table.hpp"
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
    if (input.options().machines.value_or(2) != 2) {
        throw InvalidArgument{std::string{problem} + " has two machines; for --machines " +
                              std::to_string(*input.options().machines) + ", use " + general};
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
    const ReadOptions& options = input.options();
    std::string command = "reductio solve allocation " + shell_word(input.name()) + " --machines " +
                          std::to_string(options.machines.value_or(2)) +
                          (sum ? "" : " --objective worst");
    const auto add = [&](const char* flag, const std::string& value) {
        if (!value.empty()) command.append(flag).append(shell_word(value));
    };
    add(" --scenario-column ", options.scenario_column);
    add(" --job-column ", options.job_column);
    add(" --time-column ", options.time_column);
    add(" --weight-column ", options.weight_column);
    add(" --times ", options.times);
    return command;
}

/// The most that rounding moves the objective. A makespan moves by no more than the times in it.
long double rounding_effect(const SetFile& file, Combine objective) {
    long double effect = 0;
    for (std::size_t set = 0; set < file.sets.size(); ++set) {
        long double load = 0;
        long double moved = 0;
        for (const int job : file.sets[set]) {
            load += file.times.empty() ? 1 : file.times.magnitude(job);
            moved += file.times.empty() ? 0 : file.times.deviation(job);
        }
        if (!file.weights.empty()) {
            moved = (file.weights.magnitude(set) * moved) +
                    (file.weights.deviation(set) * (load + moved));
        }
        effect = objective == Combine::sum ? effect + moved : std::max(effect, moved);
    }
    return effect;
}

Document<Scenarios> read_scenarios(Input& input, SetFile file, Combine objective) {
    if (!input.options().times.empty()) {
        if (!file.times.empty()) input.note(0, "--times overrides the times in the file");
        file.times = read_times(input, file);
    }
    file.sets.make_sets();
    const bool unit_times = file.times.empty();
    long double total = 0;
    for (std::size_t set = 0; set < file.sets.size(); ++set) {
        long double load = 0;
        for (const int job : file.sets[set]) load += unit_times ? 1 : file.times.magnitude(job);
        total += file.weights.empty() ? load : load * file.weights.magnitude(set);
    }
    file.weights.keep_nonzero();
    const Unit unit = Numbers::scale_all(input, total, {&file.times, &file.weights},
                                         [&] { return rounding_effect(file, objective); });
    std::vector<Value> times =
        unit_times ? std::vector<Value>(file.item_count, 1) : file.times.take();
    auto document =
        in_unit(unit, Scenarios{std::move(times), std::move(file.sets), file.weights.take()},
                std::move(file.items), std::move(file.groups));
    document.time_scale = file.times.unit().scale;
    document.time_exponent = file.times.unit().exponent;
    return document;
}

Facts scenario_facts(const AnyDocument& document, const Scenarios& scenarios, int machines,
                     Combine objective, const Assignment& machine_of) {
    const auto loads = [&](std::size_t scenario) {
        std::map<int, Value> load_of;
        for (const int job : scenarios[scenario])
            load_of[machine_of[job]] += scenarios.times()[job];
        return load_of;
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
        return make<P>(input_of(file), {std::move(times), std::move(rows), std::move(weights)},
                       machines);
    };
    const auto read = [](Reader& reader) {
        Input& input = input_of(reader);
        const SetUse use{.words = words,
                         .times = true,
                         .weights = sum,
                         .lines_command = as_allocation(input, sum)};
        SetFile file = read_sets(input, reader.format(), use);
        const std::optional<int> machines = file.machines;
        Document<Scenarios> found = read_scenarios(input, std::move(file), P::objective);
        P instance = make<P>(input, found.instance, machines);
        return detail::with_instance(std::move(instance), std::move(found));
    };
    const auto write = [](Output& out, const Document<P>& document, std::string_view /*format*/) {
        const Scenarios& scenarios = document.instance.scenarios();
        write_hmetis(out, scenarios.job_count(), scenarios.rows(), scenarios.times(),
                     scenarios.weights());
    };
    Description<P> description;
    codec_in(description).kin = {"mm2", "sm2", "mm", "sm"};
    codec_in(description).values_are_times = !sum;
    return description.words(words)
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
