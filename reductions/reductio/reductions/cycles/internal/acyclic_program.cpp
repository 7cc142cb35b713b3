#include "reductio/reductions/cycles/internal/acyclic_program.hpp"

#include <algorithm>
#include <set>

#include "reductio/cycles/cycles.hpp"
#include "reductio/integer_program/model.hpp"
#include "reductio/kernels/boost_graph/arcs.hpp"

namespace reductio::internal {

namespace {

/// The arcs of a cycle that counts as short, and those that the search for one may look at.
constexpr int longest_cycle = 8;
constexpr std::size_t widest_search = 100;

/// The arcs of a shortest cycle through `first`, or none if a brief search finds no short one.
std::vector<int> short_cycle(const std::vector<Edge>& arcs, const Rows& leaving, int first) {
    struct Walk {
        int last;
        int before;
        int length;
    };
    std::vector<Walk> walks{{first, -1, 1}};
    for (int at = 0; at < std::ssize(walks); ++at) {
        const Walk walk = walks[at];
        if (arcs[walk.last].v == arcs[first].u) {
            std::vector<int> cycle;
            for (int link = at; link >= 0; link = walks[link].before)
                cycle.push_back(walks[link].last);
            return cycle;
        }
        for (const int arc : leaving[arcs[walk.last].v]) {
            if (walk.length == longest_cycle || walks.size() == widest_search) break;
            walks.push_back({arc, at, walk.length + 1});
        }
    }
    return {};
}

}  // namespace

Estimate acyclic_estimate(double binaries, double vertices, double arcs) {
    return {.target = {binaries + vertices, std::max(vertices, 2.0), 2 * arcs,
                       (3 + longest_cycle) * arcs, longest_cycle},
            .ratio = same_ratio(),
            .seconds = 3e-6 * arcs};
}

template <class P>
Reduced<P, IntegerProgram> acyclic_program(const P& source, const std::vector<Value>& weights,
                                           const std::vector<int>& remover,
                                           const Control& control) {
    const std::vector<Edge>& arcs = source.arcs();
    const auto vertices = static_cast<Value>(source.vertex_count());
    Model model;
    const auto remove = model.binaries("remove", weights.size());
    const auto place = model.integers("place", vertices, 0, std::max<Value>(vertices - 1, 0));
    const Rows leaving = arcs_leaving(vertices, arcs);
    std::set<std::vector<int>> cycles;
    for (int arc = 0; arc < std::ssize(arcs); ++arc) {
        if (arc % 1024 == 1023 && control.stopped())
            throw NotApplicable{std::string{P::name} + "-to-integer-program", "the time is up"};
        model.require(place[arcs[arc].u] + 1 <=
                      place[arcs[arc].v] + vertices * remove[remover[arc]]);
        std::vector<int> cycle = short_cycle(arcs, leaving, arc);
        for (int& member : cycle) member = remover[member];
        std::ranges::sort(cycle);
        if (!cycle.empty() && cycles.insert(cycle).second) model.at_least_one(remove.pick(cycle));
    }
    model.minimize(remove.dot(weights));

    const auto lift = [remove](const Model::Values& values) { return remove.read(values); };
    const auto embed = [=, lowest = model.lowest()](const Assignment& removed) {
        Assignment gone(arcs.size());
        for (std::size_t arc = 0; arc < gone.size(); ++arc) gone[arc] = removed[remover[arc]];
        Model::Values values = lowest;
        remove.write(values, removed);
        place.write(values, forward_places(vertices, arcs, gone).value());
        return values;
    };
    return {model.program(), model.law(), lift, embed};
}

template Reduced<FeedbackVertexSet, IntegerProgram> acyclic_program(const FeedbackVertexSet&,
                                                                    const std::vector<Value>&,
                                                                    const std::vector<int>&,
                                                                    const Control&);
template Reduced<FeedbackArcSet, IntegerProgram> acyclic_program(const FeedbackArcSet&,
                                                                 const std::vector<Value>&,
                                                                 const std::vector<int>&,
                                                                 const Control&);

}  // namespace reductio::internal
