#include "reductio/reductions/sat_gadgets.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "reductio/internal/occurrences.hpp"
#include "reductio/internal/resized.hpp"
#include "reductio/kernels/graphs/edge_lists.hpp"
#include "reductio/kernels/graphs/orders.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

/// The gadgets have an item for each value of each variable, at `2 * variable + value`.
int item_of(int literal) { return 2 * variable_of(literal) + (literal > 0 ? 1 : 0); }

auto values_taken(int variables) {
    return [variables](const Assignment& taken) {
        Assignment truth(variables);
        for (int v = 0; v < variables; ++v) truth[v] = taken[2 * v + 1];
        return truth;
    };
}

Assignment take_values(const Assignment& truth, std::size_t items) {
    Assignment taken(items);
    for (std::size_t v = 0; v < truth.size(); ++v) taken[2 * v + truth[v]] = 1;
    return taken;
}

/// The first true occurrence of each clause that has one.
std::vector<int> witnesses(const Rows& clauses, const Assignment& truth) {
    std::vector<int> found;
    for (std::size_t c = 0; c < clauses.size(); ++c) {
        const auto clause = clauses[c];
        const auto first = std::ranges::find_if(clause, [&](int l) { return holds(l, truth); });
        if (first != clause.end()) found.push_back(clauses.offset(c) + (first - clause.begin()));
    }
    return found;
}

int variables_of(const Sat& source) { return static_cast<int>(source.formula().variable_count()); }

/// Few enough clauses for the targets to be searched, and short ones, so that many have no model.
Sat small_formula(Generator& generator) {
    const int variables = generator.items(0, 3);
    const int narrowest = generator.index(8) == 7 ? 0 : 1;
    return Sat{Formula(variables, generator.clauses(variables, 4, narrowest, 3))};
}

}  // namespace

Estimate SatTo3Sat::estimate(const Shape& source) const {
    const double links =
        source.widest > 3 ? source.entries * (source.widest - 3) / source.widest : 0;
    return {.target = {source.items + links, 2, source.groups + links, source.entries + 2 * links,
                       std::min(source.widest, 3.0)}};
}

Reduced<Sat, Sat> SatTo3Sat::apply(const Sat& source) const {
    int variables = variables_of(source);
    Rows triples;
    for (const auto clause : source.formula().clauses()) {
        if (clause.size() <= 3) {
            triples.push_back(clause);
            continue;
        }
        int carried = clause[0];
        for (const int literal : clause.subspan(1, clause.size() - 3)) {
            triples.push_back({carried, literal, ++variables});
            carried = -variables;
        }
        triples.push_back({carried, clause[clause.size() - 2], clause.back()});
    }
    const auto embed = [formula = source.formula()](Assignment truth) {
        for (const auto clause : formula.clauses()) {
            bool none = true;
            for (std::size_t i = 0; i + 2 < clause.size(); ++i) {
                none = none && !holds(clause[i], truth);
                if (i > 0) truth.push_back(none ? 1 : 0);
            }
        }
        return truth;
    };
    return {Sat{Formula(variables, std::move(triples))}, Equisatisfiable{},
            internal::resized_to(variables_of(source)), embed};
}

Estimate SatToIndependentSet::estimate(const Shape& source) const {
    return {.target = internal::shape_by_vertices(
                2 * source.items + source.entries,
                source.items + source.entries * (source.widest + 1) / 2)};
}

Reduced<Sat, IndependentSet> SatToIndependentSet::apply(const Sat& source) const {
    const int n = variables_of(source);
    const Rows& clauses = source.formula().clauses();
    std::vector<Edge> edges;
    edges.reserve(n + clauses.entries().size());
    for (int v = 0; v < n; ++v) edges.push_back({2 * v, 2 * v + 1});
    int vertices = 2 * n;
    for (const auto clause : clauses) {
        for (const int first = vertices; const int literal : clause) {
            edges.push_back({item_of(-literal), vertices});
            for (int other = first; other < vertices; ++other) edges.push_back({other, vertices});
            ++vertices;
        }
    }
    const auto embed = [formula = source.formula(), n, vertices](const Assignment& truth) {
        Assignment taken = take_values(truth, vertices);
        for (const int occurrence : witnesses(formula.clauses(), truth))
            taken[2 * n + occurrence] = 1;
        return taken;
    };
    return {IndependentSet(vertices, std::move(edges)), Threshold{n + std::ssize(clauses)},
            values_taken(n), embed};
}

Sat SatToIndependentSet::generate(Generator& generator) { return small_formula(generator); }

Estimate SatToColoring::estimate(const Shape& source) const {
    const double n = source.items;
    const double vertices = 3 * n + 1 + source.groups;
    return {.target = internal::shape_by_vertices(
                vertices, n * (5 * n - 1) / 2 + source.groups * (2 * n + 1), vertices)};
}

Reduced<Sat, Coloring> SatToColoring::apply(const Sat& source) const {
    // The clique is `0 .. n`, with `n` for false. Literals and clauses follow.
    const int n = variables_of(source);
    const int literals = n + 1;
    std::vector<Edge> edges;
    for (int v = 0; v < n; ++v) {
        for (int other = v + 1; other <= n; ++other) edges.push_back({v, other});
        edges.push_back({literals + 2 * v, literals + 2 * v + 1});
        for (int item = 0; item < 2 * n; ++item) {
            if (item / 2 != v) edges.push_back({v, literals + item});
        }
    }
    int vertices = literals + 2 * n;
    for (const auto clause : source.formula().clauses()) {
        edges.push_back({n, vertices});
        for (int literal = -n; literal <= n; ++literal) {
            if (literal != 0 && !std::ranges::binary_search(clause, literal))
                edges.push_back({literals + item_of(literal), vertices});
        }
        ++vertices;
    }
    const auto lift = [=](const Assignment& colors) {
        Assignment truth(n);
        for (int v = 0; v < n; ++v) truth[v] = colors[literals + 2 * v + 1] == colors[v] ? 1 : 0;
        return truth;
    };
    const auto embed = [=, formula = source.formula()](const Assignment& truth) {
        Assignment colors(literals + 2 * n, n);
        for (int v = 0; v < n; ++v) colors[v] = colors[literals + 2 * v + truth[v]] = v;
        for (const int occurrence : witnesses(formula.clauses(), truth))
            colors.push_back(variable_of(formula.clauses().entries()[occurrence]));
        colors.resize(vertices);
        return colors;
    };
    return {Coloring(vertices, std::move(edges)), Threshold{n + 1}, lift, embed};
}

Sat SatToColoring::generate(Generator& generator) { return small_formula(generator); }

Estimate SatToExactCover::estimate(const Shape& source) const {
    return {.target = {2 * (source.items + source.entries), 2,
                       source.items + source.groups + source.entries,
                       2 * source.items + 4 * source.entries, std::max(source.widest, 3.0)}};
}

Reduced<Sat, ExactCover> SatToExactCover::apply(const Sat& source) const {
    // The elements are the occurrences, then the variables, then the clauses.
    const int n = variables_of(source);
    const Rows& clauses = source.formula().clauses();
    const auto occurrences = static_cast<int>(clauses.entries().size());
    Rows sets;
    for (const auto denied :
         internal::occurrences(clauses, 2 * n, [](int l) { return item_of(-l); })) {
        std::vector<int> set(denied.begin(), denied.end());
        set.push_back(occurrences + static_cast<int>(sets.size() / 2));
        sets.push_back(set);
    }
    for (int occurrence = 0; const int clause : internal::owners(clauses)) {
        sets.push_back({occurrence});
        sets.push_back({occurrence++, occurrences + n + clause});
    }
    const auto embed = [formula = source.formula(), n](const Assignment& truth) {
        Assignment taken = take_values(truth, 2 * n);
        for (const int literal : formula.clauses().entries())
            taken.insert(taken.end(), {holds(literal, truth) ? 1 : 0, 0});
        for (const int occurrence : witnesses(formula.clauses(), truth))
            std::swap(taken[2 * (n + occurrence)], taken[2 * (n + occurrence) + 1]);
        return taken;
    };
    return {ExactCover{occurrences + n + clauses.size(), std::move(sets)}, Equisatisfiable{},
            values_taken(n), embed};
}

Sat SatToExactCover::generate(Generator& generator) { return small_formula(generator); }

Estimate SatToDirectedHamiltonianCycle::estimate(const Shape& source) const {
    const double vertices = 2 * source.items + 3 * source.entries + source.groups + 1;
    return {.target = internal::shape_by_vertices(
                vertices, 4 * source.items + 8 * source.entries + 1, vertices)};
}

Reduced<Sat, DirectedHamiltonianCycle> SatToDirectedHamiltonianCycle::apply(
    const Sat& source) const {
    // The clauses come first. Each row lies between its hub and the next.
    const Rows& clauses = source.formula().clauses();
    const std::vector<int> clause_of = internal::owners(clauses);
    std::vector<int> hubs{static_cast<int>(clauses.size())};
    std::vector<int> leaves_at(clause_of.size());
    std::vector<Edge> arcs;
    for (const auto own : internal::occurrences(clauses, variables_of(source), variable_of)) {
        const int hub = hubs.back();
        int last = hub + 1;
        for (const int occurrence : own) {
            const bool forwards = clauses.entries()[occurrence] > 0;
            leaves_at[occurrence] = last + (forwards ? 1 : 2);
            arcs.push_back({leaves_at[occurrence], clause_of[occurrence]});
            arcs.push_back({clause_of[occurrence], last + (forwards ? 2 : 1)});
            last += 3;
        }
        for (int v = hub + 1; v < last; ++v) arcs.insert(arcs.end(), {{v, v + 1}, {v + 1, v}});
        for (const int end : {hub + 1, last})
            arcs.insert(arcs.end(), {{hub, end}, {end, last + 1}});
        hubs.push_back(last + 1);
    }
    arcs.push_back({hubs.back(), hubs.front()});
    const int vertices = hubs.back() + 1;

    const auto lift = [=](const std::vector<int>& order) {
        const std::vector<int> places = internal::places_in(order, vertices);
        Assignment truth(hubs.size() - 1);
        for (std::size_t v = 0; v < truth.size(); ++v)
            truth[v] = order[(places[hubs[v]] + 1) % vertices] == hubs[v] + 1 ? 1 : 0;
        return truth;
    };
    const auto embed = [=, formula = source.formula()](const Assignment& truth) {
        std::vector<int> detours(vertices, -1);
        for (const int occurrence : witnesses(formula.clauses(), truth))
            detours[leaves_at[occurrence]] = clause_of[occurrence];
        std::vector<int> order;
        for (std::size_t v = 0; v < truth.size(); ++v) {
            order.push_back(hubs[v]);
            for (int step = 1; step < hubs[v + 1] - hubs[v]; ++step) {
                order.push_back(truth[v] == 1 ? hubs[v] + step : hubs[v + 1] - step);
                if (const int clause = detours[order.back()]; clause >= 0) order.push_back(clause);
            }
        }
        order.push_back(hubs.back());
        return order;
    };
    return {DirectedHamiltonianCycle(vertices, std::move(arcs)), Equisatisfiable{}, lift, embed};
}

Sat SatToDirectedHamiltonianCycle::generate(Generator& generator) {
    return small_formula(generator);
}

Refusal SatToSubsetSum::refusal(const Shape& source) const {
    if (std::log2(3.0) * source.items + source.groups <= 61) return std::nullopt;
    return "a digit for each variable and clause takes more than 61 bits";
}

Estimate SatToSubsetSum::estimate(const Shape& source) const {
    const double numbers = 2 * source.items + source.entries;
    return {.target = {numbers, 2, 1, numbers, numbers}};
}

Reduced<Sat, SubsetSum> SatToSubsetSum::apply(const Sat& source) const {
    const int n = variables_of(source);
    std::vector<Value> numbers;
    Value target = 0;
    Value digit = 1;
    for (int v = 0; v < n; ++v) {
        numbers.insert(numbers.end(), 2, digit);
        target += digit;
        digit = checked_multiply(digit, 3);
    }
    for (const auto clause : source.formula().clauses()) {
        const Value wanted = std::max<Value>(std::ssize(clause), 1);
        const Value next = checked_multiply(digit, 2 * wanted);
        for (const int literal : clause) numbers[item_of(literal)] += digit;
        numbers.insert(numbers.end(), wanted - 1, digit);
        target += wanted * digit;
        digit = next;
    }
    const auto embed = [formula = source.formula(), n](const Assignment& truth) {
        Assignment taken = take_values(truth, 2 * n);
        for (const auto clause : formula.clauses()) {
            const auto missing =
                std::ranges::count_if(clause, [&](int l) { return !holds(l, truth); });
            for (int spare = 1; spare < std::ssize(clause); ++spare)
                taken.push_back(spare <= missing ? 1 : 0);
        }
        return taken;
    };
    return {SubsetSum{std::move(numbers), target}, Equisatisfiable{}, values_taken(n), embed};
}

Sat SatToSubsetSum::generate(Generator& generator) { return small_formula(generator); }

}  // namespace reductio
