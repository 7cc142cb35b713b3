#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "reductio/reductions/gadgets.hpp"
#include "reductio/set_systems/set_systems.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {

/// Exact cover as three-dimensional matching, after Karp. Quadratic in the sets that hold one
/// element.
///
/// The second and third places hold occurrences, each an element in a set. An occurrence is matched
/// with itself if its set is taken, and otherwise with the next one around its set, so all of a set
/// do alike. The first place has a slot for each occurrence of an element, and only one slot of
/// each element goes with a taken occurrence.
///
/// Law: equisatisfiable.
struct ExactCoverToThreeDMatching
    : Between<ExactCover, ThreeDMatching, "exact-cover-to-3d-matching"> {
    Estimate estimate(const Shape& source) const {
        const double triples = source.entries * source.widest;
        return {.target = {triples, 2, 3 * (source.entries + 1), 3 * triples, source.widest}};
    }

    Reduced<Source, Target> apply(const Source& source) const {
        const Rows& sets = source.sets();
        const std::vector<int> set_of = gadgets::owners(sets);
        const Rows occurrences =
            gadgets::occurrences(sets, source.element_count(), std::identity{});
        const auto next_around = [&](int occurrence) {
            const int set = set_of[occurrence];
            const std::size_t first = sets.offset(set);
            return static_cast<int>(first + (occurrence + 1 - first) % sets[set].size());
        };
        // An element's slots have the numbers of its occurrences, and the first is for the taken
        // one.
        Rows triples;
        bool uncovered = false;
        for (const auto own : occurrences) {
            uncovered = uncovered || own.empty();
            for (const int slot : own) {
                for (const int occurrence : own)
                    triples.push_back(
                        {slot, occurrence, slot == own[0] ? occurrence : next_around(occurrence)});
            }
        }
        const auto lift = [=, count = sets.size()](const Assignment& matched) {
            Assignment taken(count);
            for (std::size_t first = 0; const auto own : occurrences) {
                for (std::size_t i = 0; i < own.size(); ++i)
                    taken[set_of[own[i]]] |= matched[first + i];
                first += own.size() * own.size();
            }
            return taken;
        };
        const auto embed = [=, count = triples.size()](const Assignment& taken) {
            Assignment matched(count);
            for (std::size_t first = 0; const auto own : occurrences) {
                for (std::size_t i = 0, spare = 0; i < own.size(); ++i) {
                    const std::size_t slot = taken[set_of[own[i]]] == 1 ? 0 : ++spare % own.size();
                    matched[first + slot * own.size() + i] = 1;
                }
                first += own.size() * own.size();
            }
            return matched;
        };
        // An element in no set gets a slot that nothing matches.
        return {ThreeDMatching{set_of.size() + (uncovered ? 1 : 0), std::move(triples)},
                Equisatisfiable{}, lift, embed};
    }

    static ExactCover generate(Generator& generator) {
        const int elements = generator.items(0, 4);
        return {static_cast<std::size_t>(elements), generator.sets(elements, 5, 0, 3)};
    }
};

}  // namespace reductio
