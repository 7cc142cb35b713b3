#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "reductio/kernels/set_files/set_file.hpp"
#include "reductio/set_systems/set_systems.hpp"

namespace reductio {
namespace {

using namespace internal;

constexpr Vocabulary file_words{.item = "element", .group = "set"};

std::vector<std::string> set_formats() { return {"baskets", "table", "hmetis"}; }

Document<SetPacking> read_set_packing(Reader& reader) {
    Input& input = reader.input();
    SetFile file = read_sets(
        input, reader.format(),
        {.words = file_words, .weights = Role{"weight", Role::Need::counted, "value, profit"}});
    const Unit unit = Numbers::scale_all(input, file.weights.total(), {&file.weights});
    const SetPacking instance{file.item_count, std::move(file.sets), file.weights.take()};
    return adding_up(std::move(file.weights), unit, each_taken, instance, std::move(file.groups),
                     std::move(file.items));
}

Document<HittingSet> read_hitting(Reader& reader) {
    Input& input = reader.input();
    SetFile file = read_sets(
        input, reader.format(),
        {.words = file_words, .times = Role{"weight", Role::Need::counted, "cost, time"}});
    const Unit unit = Numbers::scale_all(input, file.times.total(), {&file.times});
    const HittingSet instance{file.item_count, std::move(file.sets), file.times.take()};
    return adding_up(std::move(file.times), unit, each_taken, instance, std::move(file.items),
                     std::move(file.groups));
}

Document<ExactCover> read_exact_cover(Reader& reader) {
    SetFile file = read_sets(reader.input(), reader.format(), {file_words});
    return {ExactCover{file.item_count, std::move(file.sets)}, std::move(file.groups),
            std::move(file.items)};
}

Document<ThreeDMatching> read_triples(Reader& file) {
    std::array<Numbering, 3> places;
    Rows triples;
    for (TextRows rows = file.table({"x", "y", "z"}); rows.next();) {
        triples.push_back({places[0].number(rows, "x"), places[1].number(rows, "y"),
                           places[2].number(rows, "z")});
    }
    const auto [fewest, most] = std::minmax({places[0].size(), places[1].size(), places[2].size()});
    if (fewest < most)
        file.note(0, "the columns differ in their numbers of names, so the answer is no");
    return {ThreeDMatching{most, std::move(triples)}};
}

}  // namespace

AnyDescription SetPacking::describe() {
    return Description<SetPacking>{}
        .words({"set", "element", "chosen", Shown::subset, "Weight of the sets",
                "Choose the heaviest sets of which no two share an element."})
        .fields(field("elements", &SetPacking::element_count),
                field("sets", &SetPacking::sets).indexes("elements"),
                field("weights", &SetPacking::weights).at_least(0).one_for_each("sets").optional())
        .reads(set_formats(), read_set_packing);
}

AnyDescription HittingSet::describe() {
    return Description<HittingSet>{}
        .words({"element", "set", "chosen", Shown::subset, "Weight of the elements",
                "Choose the lightest elements that include one of every set."})
        .fields(
            field("elements", &HittingSet::element_count),
            field("sets", &HittingSet::sets).indexes("elements"),
            field("weights", &HittingSet::weights).at_least(0).one_for_each("elements").optional())
        .reads(set_formats(), read_hitting);
}

AnyDescription ExactCover::describe() {
    return Description<ExactCover>{}
        .words({"set", "element", "chosen", Shown::subset, "Value",
                "Do some of the sets hold every element exactly once?"})
        .fields(field("elements", &ExactCover::element_count),
                field("sets", &ExactCover::sets).indexes("elements"))
        .reads(set_formats(), read_exact_cover);
}

AnyDescription ThreeDMatching::describe() {
    return Description<ThreeDMatching>{}
        .words({"triple", "element", "chosen", Shown::subset, "Value",
                "Do some of the triples have every number up to the size exactly once in each of "
                "their three places?"})
        .fields(field("size", &ThreeDMatching::size),
                field("triples", &ThreeDMatching::triples).indexes("size"))
        .reads({"table"}, read_triples);
}

}  // namespace reductio
