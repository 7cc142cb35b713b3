#pragma once

// Instances of a few hundred thousand entries, each stretched in one direction.

#include <algorithm>
#include <chrono>
#include <numeric>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "reductio/all.hpp"
#include "reductio/allocation/allocation.hpp"
#include "reductio/search/rng.hpp"

namespace lopsided {

using namespace reductio;

struct Case {
    std::string label;
    AnyInstance instance;
};

class Maker {
public:
    std::vector<Case> all() {
        add_scheduling();
        add_graphs();
        add_formulas();
        add_programs();
        add_packings();
        add_routes();
        return std::move(cases_);
    }

private:
    template <class P>
    void add(const std::string& label, P instance) {
        cases_.push_back({label, AnyInstance{std::move(instance)}});
    }

    std::vector<Value> numbers(int count, Value most) {
        std::vector<Value> drawn(count);
        for (Value& number : drawn) number = 1 + rng_.below(most);
        return drawn;
    }

    /// Each row has about `width` members of `0 .. items - 1`, or all of them.
    Rows sets(int items, int rows, int width) {
        Rows drawn;
        std::vector<int> row(width);
        std::iota(row.begin(), row.end(), 0);
        for (int i = 0; i < rows; ++i) {
            for (int& item : row) item = width == items ? item : rng_.below(items);
            drawn.push_back(row);
        }
        drawn.make_sets();
        return drawn;
    }

    Formula formula(int variables, int clauses, int width) {
        Rows literals;
        for (const auto set : sets(variables, clauses, width)) {
            std::vector<int> clause;
            for (const int item : set) clause.push_back(rng_.chance(0.5) ? item + 1 : -item - 1);
            literals.push_back(clause);
        }
        return {static_cast<std::size_t>(variables), std::move(literals)};
    }

    void add_scheduling() {
        struct Size {
            const char* label;
            int jobs, scenarios, width, machines;
        };
        for (const Size size :
             {Size{"one long scenario", 100'000, 1, 100'000, 20'000},
              Size{"few jobs", 60, 100'000, 3, 3}, Size{"pairs", 100'000, 150'000, 2, 1000},
              Size{"wide scenarios", 2000, 300, 1000, 50},
              Size{"one scenario of 22", 22, 1, 22, 5}}) {
            const Scenarios scenarios{numbers(size.jobs, 1'000'000),
                                      sets(size.jobs, size.scenarios, size.width)};
            add(size.label, Sm2{scenarios});
            add(size.label, Mm2{scenarios});
            add(size.label, Sm{scenarios, size.machines});
            add(size.label, Mm{scenarios, size.machines});
            add(size.label, reduce(Mm{scenarios, size.machines}, MmToVectorScheduling{}).target());
            add_allocation(size.label, scenarios, size.machines);
            const Hypergraph hypergraph{scenarios.job_count(), scenarios.rows()};
            add(size.label, SetSplitting{hypergraph});
            add(size.label, HypergraphBalancing{hypergraph});
        }
    }

    /// By turns a sum under capacities alone, and a worst case under a limit on moves as well.
    void add_allocation(const char* label, const Scenarios& scenarios, int machines) {
        const auto jobs = static_cast<Value>(scenarios.job_count());
        Allocation::Data data{.jobs = scenarios.job_count(),
                              .machines = machines,
                              .scenarios = scenarios.rows(),
                              .work = numbers(std::ssize(scenarios.rows().entries()), 100),
                              .capacities = std::vector<Value>(machines, jobs / machines + 1)};
        if (++allocations_ % 2 == 0) {
            data.objective = Combine::worst;
            data.max_moves = jobs / 10;
            for (Value job = 0; job < jobs; ++job) data.start.push_back(job % machines);
        }
        add(label, Allocation{std::move(data)});
    }

    void add_graphs() {
        const auto random = [&](int vertices, int count, int tails) {
            std::vector<Edge> edges;
            for (const Value weight : numbers(count, 1000)) {
                edges.push_back({rng_.below(tails), rng_.below(vertices), weight});
            }
            return edges;
        };
        std::vector<Edge> tube;
        constexpr int ring = 5;
        constexpr int length = 60'000;
        for (int v = 0; v < length; ++v) {
            tube.push_back({v, v - v % ring + (v + 1) % ring, 1000 + rng_.below(1000)});
            if (v + ring < length) tube.push_back({v, v + ring, 1000 + rng_.below(1000)});
        }
        const auto add_all = [&](const char* label, std::size_t vertices, std::vector<Edge> edges) {
            add(label, MaxCut{vertices, edges});
            add(label, BottleneckColoring{vertices, edges});
            const std::vector<Value> weights = numbers(static_cast<int>(vertices), 200);
            add(label, IndependentSet{vertices, edges, weights});
            add(label, VertexCover{vertices, edges});
            add(label, Clique{vertices, edges});
            add(label, Coloring{vertices, edges});
            add(label, SpanningTree{vertices, edges});
            add(label, MinCut{vertices, edges, 0, static_cast<int>(vertices) - 1});
            std::vector<Edge> gains = edges;
            for (Edge& arc : gains) arc.weight -= 500;
            add(label, MinCostFlow{std::vector<Value>(vertices), gains,
                                   numbers(static_cast<int>(edges.size()), 100)});
            add(label, PerfectMatching{vertices, std::move(edges)});
        };
        add_all("planar tube", length, tube);
        add_all("sparse", 100'000, random(100'000, 200'000, 100'000));
        add_all("dense", 600, random(600, 200'000, 600));
        add_all("three hubs", 60'000, random(60'000, 200'000, 3));
    }

    void add_formulas() {
        const auto add_all = [&](const char* label, const Formula& clauses) {
            add(label, Sat{clauses});
            add(label, NaeSat{clauses});
            add(label, MaxNaeSat{clauses});
            const std::size_t count = clauses.variable_count();
            add(label, MaxSat{count, {}, clauses.clauses()});
            add(label, MaxSat{count, clauses.clauses(), formula(count, count, 1).clauses()});
        };
        // The small ones are for reductions whose targets grow quadratically.
        add_all("300 clauses", formula(70, 300, 3));
        add_all("4,000 clauses", formula(1000, 4000, 3));
        add_all("100,000 clauses", formula(24'000, 100'000, 3));
        add_all("long clauses", formula(50'000, 10, 30'000));
    }

    void add_programs() {
        const auto packing = [&](int variables, int rows, int width, Value upper) {
            std::vector<IntegerProgram::Variable> columns;
            for (const Value profit : numbers(variables, 100'000)) {
                columns.push_back({0, upper, -profit});
            }
            std::vector<IntegerProgram::Constraint> constraints;
            for (const auto set : sets(variables, rows, width)) {
                auto& row = constraints.emplace_back();
                for (const int variable : set) {
                    row.terms.push_back({variable, 1 + rng_.below(9000)});
                    row.limit += row.terms.back().coefficient * upper / 2;
                }
            }
            return IntegerProgram{std::move(columns), std::move(constraints)};
        };
        add("one wide row", packing(100'000, 1, 100'000, 1));
        add("short rows", packing(30'000, 100'000, 3, 1));
        add("dense", packing(600, 500, 600, 1000));
    }

    void add_packings() {
        for (const int count : {60, 300'000}) {
            const std::string label = std::to_string(count) + " items";
            const std::vector<Value> sizes = numbers(count, Value{1} << 42);
            add(label, Knapsack{sizes, sizes, Value{count} << 40});
            add(label, BinPacking{sizes, Value{3} << 41});
            add(label, SubsetSum{sizes, Value{count} << 40});
        }
        add("900 sizes", BinPacking{numbers(100'000, 900), 1001});
        add("many sets", SetCover{1000, sets(1000, 100'000, 5), numbers(100'000, 100)});
        add("few sets", SetCover{100'000, sets(60, 100'000, 3).transposed(60)});
    }

    void add_routes() {
        for (const int count : {900, 100'000}) {
            const std::string label = std::to_string(count) + " points";
            std::vector<Tsp::Point> points(count);
            for (Tsp::Point& point : points) point = {1e6 * rng_.uniform(), 1e6 * rng_.uniform()};
            add(label, Tsp{points});
            for (Tsp::Point& point : points) point = {point.x / 2e4, point.y / 2e4};
            add(label + " on the earth", Tsp{points, Tsp::Metric::geographic});
        }
        add("one place", Tsp{std::vector<Tsp::Point>(100'000)});
        add("matrix", Tsp{1000, numbers(499'500, 1000)});
        for (const int terminals : {8, 30'000}) {
            std::vector<Edge> edges;
            for (int v = 1; v < 100'000; ++v) {
                edges.push_back({v, rng_.below(v), 1 + rng_.below(1000)});
                edges.push_back({v, rng_.below(v), 1 + rng_.below(1000)});
            }
            std::vector<int> ends(terminals);
            std::iota(ends.begin(), ends.end(), 100'000 - terminals);
            add(std::to_string(terminals) + " terminals", SteinerTree{100'000, edges, ends});
        }
    }

    Rng rng_{1};
    std::vector<Case> cases_;
    int allocations_ = 0;
};

using Seconds = std::chrono::duration<double>;

inline Control within(double seconds) {
    return {
        .deadline = Clock::now() + std::chrono::duration_cast<Clock::duration>(Seconds{seconds}),
        .effort = Effort::unlimited};
}

/// Each case is also carried to every problem that has none of its own, by the shortest chain. So a
/// new problem is covered as soon as a reduction leads to it.
inline std::vector<Case> of_every_problem(const Catalog& catalog) {
    constexpr double largest_derived = 1e6;
    std::vector<Case> cases = Maker{}.all();
    std::set<std::string_view> made;
    for (const Case& own : cases) made.insert(own.instance.type().name());
    std::set<std::pair<std::string, std::string_view>> reached;
    for (std::size_t next = 0; next < cases.size(); ++next) {
        const Case source = cases[next];
        for (const AnyReduction& step : catalog.reductions()) {
            const std::pair key{source.label, step.target().name()};
            if (step.source() != source.instance.type() || made.contains(key.second) ||
                reached.contains(key)) {
                continue;
            }
            try {
                const auto estimate = step.estimate(source.instance);
                if (!estimate ||
                    estimate->target.entries + estimate->target.items > largest_derived)
                    continue;
                cases.push_back({source.label, step.apply(source.instance, within(0.2)).target()});
                reached.insert(key);
            } catch (const NotApplicable&) {
                continue;
            }
        }
    }
    return cases;
}

/// The cases of a problem that are largest in some respect.
inline std::set<const Case*> extremes(const std::vector<Case>& cases, ProblemType problem) {
    std::vector<const Case*> own;
    for (const Case& any : cases) {
        if (any.instance.type() == problem) own.push_back(&any);
    }
    if (own.size() <= 5) return {own.begin(), own.end()};
    std::set<const Case*> chosen;
    for (const auto field : {&Shape::items, &Shape::groups, &Shape::entries, &Shape::widest}) {
        chosen.insert(std::ranges::max(
            own, {}, [&](const Case* one) { return one->instance.shape().*field; }));
    }
    return chosen;
}

}  // namespace lopsided
