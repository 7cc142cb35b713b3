#include "reductio/hypergraph/internal/formats.hpp"

#include <utility>

#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio::internal {
namespace {

constexpr Vocabulary words{"element", "set", "side"};

template <class P>
Document<AnyInstance> read(Input& input, std::string_view format) {
    SetFile file = read_sets(input, format, {words});
    return {AnyInstance{P{Hypergraph{file.item_count, std::move(file.sets)}}},
            std::move(file.items), std::move(file.groups)};
}

template <class P>
void write(Output& out, const AnyInstance& instance, std::string_view /*format*/) {
    const Hypergraph& hypergraph = instance.as<P>().hypergraph();
    write_hmetis(out, hypergraph.element_count(), hypergraph.sets(), {}, {});
}

template <class P>
AnyInstance from_json(JsonObject& json) {
    const std::size_t elements = json.count("elements", json.limits().items);
    return AnyInstance{
        P{Hypergraph{elements, json.rows("sets", {1, static_cast<Value>(elements)}, -1)}}};
}

template <class P>
void to_json(JsonWriter& json, const AnyInstance& instance) {
    const Hypergraph& hypergraph = instance.as<P>().hypergraph();
    json.integer("elements", static_cast<Value>(hypergraph.element_count()));
    json.rows("sets", hypergraph.sets(), 1);
}

template <class P>
Codec codec() {
    return {.problem = ProblemType::of<P>(),
            .words = words,
            .from_json = from_json<P>,
            .to_json = to_json<P>,
            .kin = {"set-splitting", "hypergraph-balancing"},
            .reads = {"baskets", "table", "hmetis"},
            .read = read<P>,
            .writes = {"hmetis"},
            .write = write<P>};
}

}  // namespace

std::vector<Codec> hypergraph_codecs() {
    return {codec<SetSplitting>(), codec<HypergraphBalancing>()};
}

}  // namespace reductio::internal
