#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

#include "reductio/clique_cover/clique_cover.hpp"
#include "reductio/integer_program/model.hpp"
#include "reductio/reductions/gadgets.hpp"

namespace reductio {

/// Each clique is led by its first vertex (after Campêlo, Campos and Corrêa). There is a binary for
/// each vertex that leads, and one for each edge along which the later end joins the earlier. Two
/// vertices join the same one only if they share an edge. Quadratic in each degree, so unlike the
/// complement it suits sparse graphs.
///
/// Law: equal values.
struct CliqueCoverToIntegerProgram
    : Between<CliqueCover, IntegerProgram, "clique-cover-to-integer-program"> {
    Estimate estimate(const Shape& source) const {
        return leaders_estimate(source, source.groups * std::min(source.items, source.groups) / 2);
    }

    Estimate estimate(const Source& source) const {
        double pairs = 0;
        for (const auto later : later_neighbors(source)) {
            const auto count = static_cast<double>(later.size());
            pairs += count * (count - 1) / 2;
        }
        return leaders_estimate(source.shape(), pairs);
    }

    Reduced<Source, Target> apply(const Source& source) const {
        const Rows later = later_neighbors(source);
        const std::vector<int> heads = gadgets::owners(later);
        const std::vector<int> members(later.entries().begin(), later.entries().end());
        Model model;
        const auto leads = model.binaries("leads", later.size());
        const auto joins = model.binaries("joins", heads.size());
        std::vector<Model::Linear> places(leads.begin(), leads.end());
        for (std::size_t edge = 0; edge < heads.size(); ++edge) {
            places[members[edge]] += joins[edge];
            model.implies(joins[edge], leads[heads[edge]]);
            for (std::size_t other = edge + 1; other < heads.size() && heads[other] == heads[edge];
                 ++other) {
                if (!std::ranges::binary_search(later[members[edge]], members[other]))
                    model.require(joins[edge] + joins[other] <= leads[heads[edge]]);
            }
        }
        for (const Model::Linear& place : places) model.require(place == 1);
        model.minimize(leads.sum());

        const auto lift = [=](const Model::Values& values) {
            Assignment cliques(leads.size());
            std::iota(cliques.begin(), cliques.end(), 0);
            for (std::size_t edge = 0; edge < heads.size(); ++edge) {
                if (values[joins[edge].index] == 1) cliques[members[edge]] = heads[edge];
            }
            return cliques;
        };
        const auto embed = [=, lowest = model.lowest()](const Assignment& cliques) {
            std::vector<int> first(cliques.size());
            for (auto v = static_cast<int>(cliques.size()) - 1; v >= 0; --v) first[cliques[v]] = v;
            Model::Values values = lowest;
            for (const int clique : cliques) values[leads[first[clique]].index] = 1;
            for (std::size_t edge = 0; edge < heads.size(); ++edge)
                values[joins[edge].index] = first[cliques[members[edge]]] == heads[edge] ? 1 : 0;
            return values;
        };
        return {model.program(), model.law(), lift, embed};
    }

private:
    /// Of each vertex.
    static Rows later_neighbors(const CliqueCover& graph) {
        Rows later;
        for (const auto around : graph.neighbors()) {
            const auto vertex = static_cast<int>(later.size());
            later.push_back(std::span{std::ranges::upper_bound(around, vertex), around.end()});
        }
        return later;
    }

    /// `pairs` counts two later neighbours of one vertex.
    static Estimate leaders_estimate(const Shape& graph, double pairs) {
        const double binaries = graph.items + graph.groups;
        return {.target = {binaries, 2, binaries + pairs,
                           binaries + (2 * graph.groups) + (3 * pairs), std::max(graph.items, 3.0)},
                .ratio = same_ratio()};
    }
};

}  // namespace reductio
