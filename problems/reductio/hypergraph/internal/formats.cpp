#include <utility>

#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/kernels/set_files/set_file.hpp"

namespace reductio {
namespace {

using namespace internal;

template <class P>
AnyDescription description_of(std::string_view question) {
    const Vocabulary words{
        .item = "element", .group = "set", .choice = "side", .question = question};
    const auto read = [words](Reader& reader) {
        SetFile file = read_sets(reader.input(), reader.format(), {words});
        return Document<P>{P{Hypergraph{file.item_count, std::move(file.sets)}},
                           std::move(file.items), std::move(file.groups)};
    };
    const auto write = [](Output& out, const Document<P>& document, std::string_view /*format*/) {
        const Hypergraph& hypergraph = document.instance.hypergraph();
        write_hmetis(out, hypergraph.element_count(), hypergraph.sets(), {}, {});
    };
    return Description<P>{}
        .words(words)
        .reads_json_of({"set-splitting", "hypergraph-balancing"})
        .fields_for([](Reader& /*file*/, std::size_t elements,
                       Rows sets) { return P{Hypergraph{elements, std::move(sets)}}; },
                    field("elements", [](const P& p) { return p.hypergraph().element_count(); }),
                    field("sets", [](const P& p) -> auto& { return p.hypergraph().sets(); })
                        .indexes("elements"))
        .reads({"baskets", "table", "hmetis"}, read)
        .writes({"hmetis"}, buffered(write));
}

}  // namespace

AnyDescription SetSplitting::describe() {
    return description_of<SetSplitting>(
        "Can the elements be put on two sides so that every set has both?");
}

AnyDescription HypergraphBalancing::describe() {
    return description_of<HypergraphBalancing>(
        "Can the elements be put on two sides so that every set is split as evenly as its size "
        "allows?");
}

}  // namespace reductio
