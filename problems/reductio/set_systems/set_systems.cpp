#include "reductio/set_systems/set_systems.hpp"

#include <algorithm>
#include <numeric>
#include <string>
#include <utility>

#include "reductio/kernels/clauses/cdcl.hpp"
#include "reductio/kernels/graphs/components.hpp"
#include "reductio/kernels/packing/amount_checks.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

Shape shape_by_sets(std::size_t elements, const Rows& sets) {
    return internal::shape_of(sets.transposed(elements), sets.size(), 2);
}

/// For each element, the number of taken sets that hold it.
std::vector<int> coverage(std::size_t elements, const Rows& sets, const Assignment& taken) {
    check_assignment(taken, sets.size(), 2);
    std::vector<int> counts(elements);
    for (std::size_t set = 0; set < sets.size(); ++set) {
        for (const int element : sets[set]) counts[element] += taken[set];
    }
    return counts;
}

std::vector<Value> random_weights(Generator& generator, std::size_t count) {
    std::vector<Value> weights(generator.flip() ? count : 0);
    for (Value& weight : weights) weight = generator.number();
    return weights;
}

ExactCover cover_of(std::size_t size, const Rows& triples) {
    internal::check_elements(size, triples);
    const auto n = static_cast<int>(size);
    Rows sets;
    for (const auto triple : triples) {
        if (triple.size() != 3) {
            throw InvalidInstance{"triple " + std::to_string(sets.size()) + " has " +
                                  std::to_string(triple.size()) + " members"};
        }
        sets.push_back({triple[0], n + triple[1], 2 * n + triple[2]});
    }
    return {3 * size, std::move(sets)};
}

}  // namespace

SetPacking::SetPacking(std::size_t element_count, Rows sets, std::vector<Value> weights)
    : element_count_{element_count},
      sets_{internal::checked_sets(element_count, std::move(sets))},
      weights_{internal::weights_or_ones(std::move(weights), sets_.size(), "set", "sets")},
      shape_{shape_by_sets(element_count, sets_)} {}

bool SetPacking::feasible(const Assignment& taken) const {
    return std::ranges::all_of(coverage(element_count_, sets_, taken),
                               [](int count) { return count <= 1; });
}

Value SetPacking::evaluate(const Assignment& taken) const {
    return internal::total_taken(weights_, taken);
}

SetPacking SetPacking::generate(Generator& generator) {
    const int elements = generator.items(0, 7);
    const Rows sets = generator.sets(elements, 8, 0, 4);
    return {static_cast<std::size_t>(elements), sets, random_weights(generator, sets.size())};
}

HittingSet::HittingSet(std::size_t element_count, Rows sets, std::vector<Value> weights)
    : sets_{internal::checked_sets(element_count, std::move(sets))},
      weights_{
          internal::weights_or_ones(std::move(weights), element_count, "element", "elements")} {}

bool HittingSet::feasible(const Assignment& taken) const {
    check_assignment(taken, element_count(), 2);
    for (const auto set : sets_) {
        if (std::ranges::none_of(set, [&](int element) { return taken[element] == 1; }))
            return false;
    }
    return true;
}

Value HittingSet::evaluate(const Assignment& taken) const {
    return internal::total_taken(weights_, taken);
}

Shape HittingSet::shape() const { return internal::shape_of(sets_, element_count(), 2); }

HittingSet HittingSet::generate(Generator& generator) {
    const int elements = generator.items(0, 8);
    const int narrowest = generator.index(8) == 7 ? 0 : 1;
    const Rows sets = generator.sets(elements, 9, narrowest, 4);
    return {static_cast<std::size_t>(elements), sets, random_weights(generator, elements)};
}

ExactCover::ExactCover(std::size_t element_count, Rows sets)
    : element_count_{element_count},
      sets_{internal::checked_sets(element_count, std::move(sets))},
      shape_{shape_by_sets(element_count, sets_)} {}

bool ExactCover::evaluate(const Assignment& taken) const {
    return std::ranges::all_of(coverage(element_count_, sets_, taken),
                               [](int count) { return count == 1; });
}

std::optional<Assignment> ExactCover::find_optimum() const {
    if (shape_.entries * shape_.widest > 2e4 || shape_.items > 300)
        throw NotApplicable{"find_optimum", "there are too many sets"};
    const Rows holders = internal::positive_clauses(sets_.transposed(element_count_));
    Rows clauses = holders;
    for (const auto some : holders) {
        for (std::size_t i = 0; i < some.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) clauses.push_back({-some[i], -some[j]});
        }
    }
    return internal::find_model(sets_.size(), clauses);
}

ExactCover ExactCover::generate(Generator& generator) {
    const int elements = generator.items(0, 6);
    // Half of the instances have a cover among their sets.
    std::vector<std::vector<int>> planted(generator.flip() ? 1 + elements / 2 : 0);
    for (int element = 0; element < elements && !planted.empty(); ++element)
        planted[generator.index(static_cast<int>(planted.size()))].push_back(element);
    Rows sets = generator.sets(elements, planted.empty() ? 8 : 4, 0, 4);
    for (const auto& set : planted) sets.push_back(set);
    return {static_cast<std::size_t>(elements), std::move(sets)};
}

ThreeDMatching::ThreeDMatching(std::size_t size, Rows triples)
    : triples_{std::move(triples)}, cover_{cover_of(size, triples_)} {}

ThreeDMatching ThreeDMatching::generate(Generator& generator) {
    const int size = generator.items(0, 3);
    auto triples = generator.list(0, size == 0 ? 0 : generator.scaled(10, 4), [&] {
        return std::vector{generator.index(size), generator.index(size), generator.index(size)};
    });
    // Chance seldom gives a large instance a matching, so half have one planted among their
    // triples.
    if (size > 3 && generator.flip()) {
        const int shift = generator.index(size);
        for (int i = 0; i < size; ++i) {
            const int place = generator.index(static_cast<int>(triples.size()) + 1);
            triples.insert(triples.begin() + place, {i, (i + shift) % size, size - 1 - i});
        }
    }
    return {static_cast<std::size_t>(size), triples};
}

}  // namespace reductio
