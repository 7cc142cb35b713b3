#include <algorithm>
#include <utility>

#include "reductio/kernels/loads/load_facts.hpp"
#include "reductio/kernels/set_files/set_file.hpp"
#include "reductio/vector_scheduling/internal/vector_file.hpp"

namespace reductio {
namespace {

using namespace internal;

Document<VectorScheduling> read_one_dimension(Input& input) {
    SetFile file = read_pcmax(input);
    const Unit unit = Numbers::scale_all(input, file.times.total(), {&file.times});
    Rows supports;
    for (std::size_t job = 0; job < file.item_count; ++job) supports.push_back({0});
    const int machines = machines_for(input, file.machines);
    auto document =
        in_unit(unit, VectorScheduling{1, std::move(supports), file.times.take(), machines});
    document.written_value = written_peak(std::move(file.times), 1);
    return document;
}

Document<VectorScheduling> read_vectors(Reader& file) {
    Input& input = file.input();
    const std::string_view format = file.format();
    if (format == "pcmax") return read_one_dimension(input);
    if (format == "vbp" || (format.empty() && fits_vbp(input))) return read_vbp(input);
    return read_vector_table(input);
}

VectorScheduling assemble_vectors(Reader& file, std::optional<int> machines, std::size_t dimensions,
                                  Rows supports, std::vector<Value> amounts) {
    Input& input = file.input();
    input.check_limit(0, supports.size(), input.limits().items, "job");
    return {dimensions, std::move(supports), std::move(amounts), machines_for(input, machines)};
}

Facts dimension_facts(const Document<VectorScheduling>& document, const Assignment& machine_of) {
    const VectorScheduling& instance = document.instance;
    const Rows jobs_in = instance.supports().transposed(instance.dimension_count());
    const auto loads = [&](std::size_t dimension) {
        std::map<int, Value> load_of;
        for (const int job : jobs_in[dimension]) {
            const auto support = instance.supports()[job];
            const auto place = std::ranges::lower_bound(support, static_cast<int>(dimension));
            load_of[machine_of[job]] += instance.amounts(job)[place - support.begin()];
        }
        return load_of;
    };
    std::vector<Value> peaks(instance.dimension_count());
    for (std::size_t dimension = 0; dimension < peaks.size(); ++dimension) {
        for (const auto& [machine, load] : loads(dimension)) {
            peaks[dimension] = std::max(peaks[dimension], load);
        }
    }
    return load_facts(detail::erase_document(document),
                      {"dimension", "peak load", std::move(peaks), loads});
}

}  // namespace

AnyDescription VectorScheduling::describe() {
    using P = VectorScheduling;
    return Description<P>{}
        .words({"job", "dimension", "machine", Shown::numbered, "Peak load",
                "Each job goes on one machine. The aim is to keep the highest load, on any machine "
                "in any dimension, low.",
                true})
        .fields_for(assemble_vectors,
                    field("machines", [](const P& p) { return std::optional{p.machines()}; })
                        .at_least(1)
                        .at_most(max_machines),
                    field("dimensions", &P::dimension_count),
                    field("supports", &P::supports).indexes("dimensions"),
                    field("amounts", [](const P& p) -> auto& { return p.amounts(); })
                        .at_least(0)
                        .beside("supports"))
        .flag(machines_flag())
        .reads({"vbp", "table", "pcmax"}, read_vectors)
        .writes({"vbp"},
                buffered([](Output& out, const Document<P>& document, std::string_view /*format*/) {
                    write_vbp(out, document.instance);
                }))
        .facts(dimension_facts);
}

}  // namespace reductio
