#include "reductio/vector_scheduling/internal/formats.hpp"

#include <utility>

#include "reductio/kernels/set_files/set_file.hpp"
#include "reductio/vector_scheduling/internal/vector_file.hpp"

namespace reductio::internal {
namespace {

Document<VectorScheduling> read_one_dimension(Input& input) {
    SetFile file = read_pcmax(input);
    Numbers::scale_all(input, file.times.total(), {&file.times});
    const Value scale = file.times.scale();
    Rows supports;
    for (std::size_t job = 0; job < file.item_count; ++job) supports.push_back({0});
    const int machines = machines_for(input, file.machines);
    return {VectorScheduling{1, std::move(supports), file.times.take(), machines},
            {},
            {},
            scale,
            scale};
}

Document<VectorScheduling> read_vectors(Input& input, std::string_view format) {
    const ReadOptions& options = input.options();
    if (!options.scenario_column.empty() || !options.weight_column.empty()) {
        throw InvalidArgument{"vector-scheduling takes no --scenario-column or --weight-column"};
    }
    if (format == "pcmax") return read_one_dimension(input);
    if (format == "vbp" || (format.empty() && fits_vbp(input))) return read_vbp(input);
    return read_vector_table(input);
}

Document<AnyInstance> read(Input& input, std::string_view format) {
    Document<VectorScheduling> found = read_vectors(input, format);
    return {AnyInstance{std::move(found.instance)}, std::move(found.items), std::move(found.groups),
            found.scale, found.scale};
}

AnyInstance from_json(JsonObject& json) {
    const int machines = machines_for(json.input(), machines_in(json));
    const std::size_t dimensions = json.count("dimensions", json.limits().items);
    Rows supports = json.rows("supports", {1, static_cast<Value>(dimensions)}, -1);
    json.check_size(json.limits().items, "job");
    std::vector<Value> amounts = json.beside("amounts", {0, max_total}, supports);
    return AnyInstance{
        VectorScheduling{dimensions, std::move(supports), std::move(amounts), machines}};
}

void to_json(JsonWriter& json, const AnyInstance& instance) {
    const auto& vectors = instance.as<VectorScheduling>();
    json.integer("machines", vectors.machines());
    json.integer("dimensions", static_cast<Value>(vectors.dimension_count()));
    json.rows("supports", vectors.supports(), 1);
    json.lists("amounts", vectors.job_count(),
               [&](std::size_t job) { return vectors.amounts(job); });
}

}  // namespace

std::vector<Codec> vector_scheduling_codecs() {
    return {{.problem = ProblemType::of<VectorScheduling>(),
             .words = {"job", "dimension", "machine"},
             .from_json = from_json,
             .to_json = to_json,
             .reads = {"vbp", "table", "pcmax"},
             .read = read,
             .writes = {"vbp"},
             .write =
                 [](Output& out, const AnyInstance& instance, std::string_view /*format*/) {
                     write_vbp(out, instance.as<VectorScheduling>());
                 },
             .takes_machines = true}};
}

}  // namespace reductio::internal
