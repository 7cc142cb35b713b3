#include "reductio/scheduling/internal/formats.hpp"

#include <algorithm>
#include <concepts>
#include <utility>

#include "reductio/io/internal/characters.hpp"
#include "reductio/kernels/set_files/set_file.hpp"
#include "reductio/scheduling/internal/times_table.hpp"
#include "reductio/scheduling/scheduling.hpp"

namespace reductio::internal {
namespace {

constexpr Vocabulary words{"job", "scenario", "machine"};

template <class P>
constexpr bool on_two_machines = std::constructible_from<P, Scenarios>;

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
AnyInstance make(Input& input, Scenarios scenarios, std::optional<int> in_file) {
    if constexpr (on_two_machines<P>) {
        expect_two_machines(input, P::name, in_file);
        return AnyInstance{P{std::move(scenarios)}};
    } else {
        return AnyInstance{P{std::move(scenarios), machines_for(input, in_file)}};
    }
}

Document<Scenarios> read_scenarios(Input& input, SetFile file) {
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
    Numbers::scale_all(input, total, {&file.times, &file.weights});
    const Value time_scale = file.times.scale();
    const Value scale = time_scale * file.weights.scale();
    std::vector<Value> times =
        unit_times ? std::vector<Value>(file.item_count, 1) : file.times.take();
    std::vector<Value> weights = file.weights.take();
    // Rounding must not take a scenario's weight away.
    std::ranges::replace(weights, 0, 1);
    return {Scenarios{std::move(times), std::move(file.sets), std::move(weights)},
            std::move(file.items), std::move(file.groups), scale, time_scale};
}

template <class P>
Document<AnyInstance> read(Input& input, std::string_view format) {
    SetFile file = read_sets(input, format, {words, true, P::objective == Combine::sum});
    const std::optional<int> machines = file.machines;
    Document<Scenarios> found = read_scenarios(input, std::move(file));
    return {make<P>(input, std::move(found.instance), machines), std::move(found.items),
            std::move(found.groups), found.scale, found.time_scale};
}

template <class P>
void write(Output& out, const AnyInstance& instance, std::string_view /*format*/) {
    const Scenarios& scenarios = instance.as<P>().scenarios();
    write_hmetis(out, scenarios.job_count(), scenarios.rows(), scenarios.times(),
                 scenarios.weights());
}

Scenarios scenarios_from_json(JsonObject& json) {
    std::vector<Value> times = json.integers("times", {0, max_total});
    json.check_size(json.limits().items, "job");
    Rows rows = json.rows("scenarios", {1, static_cast<Value>(times.size())}, -1);
    std::vector<Value> weights;
    if (json.has("weights")) {
        weights = json.integers("weights", {1, max_total});
        json.expect_size(rows.size());
    }
    return {std::move(times), std::move(rows), std::move(weights)};
}

void scenarios_to_json(JsonWriter& json, const Scenarios& scenarios, int machines) {
    json.integer("machines", machines);
    json.integers("times", scenarios.times());
    json.rows("scenarios", scenarios.rows(), 1);
    if (std::ranges::any_of(scenarios.weights(), [](Value weight) { return weight != 1; })) {
        json.integers("weights", scenarios.weights());
    }
}

template <class P>
Codec codec() {
    return {.problem = ProblemType::of<P>(),
            .words = words,
            .from_json =
                [](JsonObject& json) {
                    Scenarios scenarios = scenarios_from_json(json);
                    return make<P>(json.input(), std::move(scenarios), machines_in(json));
                },
            .to_json =
                [](JsonWriter& json, const AnyInstance& instance) {
                    const P& shop = instance.as<P>();
                    scenarios_to_json(json, shop.scenarios(), shop.machines());
                },
            .kin = {"mm2", "sm2", "mm", "sm"},
            .reads = {"baskets", "table", "hmetis", "pcmax"},
            .read = read<P>,
            .writes = {"hmetis"},
            .write = write<P>,
            .takes_machines = true,
            .takes_times = true,
            .weighs_times = P::objective == Combine::sum};
}

}  // namespace

std::vector<Codec> scheduling_codecs() {
    return {codec<Mm2>(), codec<Sm2>(), codec<Mm>(), codec<Sm>()};
}

}  // namespace reductio::internal
