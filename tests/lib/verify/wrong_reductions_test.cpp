#include <algorithm>
#include <cstdint>
#include <functional>
#include <set>
#include <tuple>

#include "reductio/hypergraph/hypergraph.hpp"
#include "reductio/reductions/sm2_to_max_cut.hpp"
#include "reductio/run/brute_force.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/sat/sat.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

/// A reduction made of a function.
template <class S, class T>
struct Wrong {
    using Source = S;
    using Target = T;
    static constexpr std::string_view name = "wrong";

    std::function<Reduced<S, T>(const S&)> build;

    [[nodiscard]] Reduced<S, T> apply(const S& source) const { return build(source); }
};

/// The pieces of Theorem 9, for a test to spoil one of.
struct Theorem9 {
    explicit Theorem9(const Sm2& source)
        : target{reduce(source, Sm2ToMaxCut{}).target()},
          total{source.scenarios().weighted_total()},
          law{Affine{.offset = total, .scale = 2, .kappa = 2}} {}

    MaxCut target;
    Value total;
    Law<Sm2, MaxCut> law;
    Reduced<Sm2, MaxCut>::Lift lift = same_solution;
    Reduced<Sm2, MaxCut>::Embed embed = same_solution;
};

using Spoil = std::function<void(Theorem9&, const Sm2&)>;

Wrong<Sm2, MaxCut> spoiled(const Spoil& spoil) {
    return {[spoil](const Sm2& source) {
        Theorem9 pieces{source};
        spoil(pieces, source);
        return Reduced<Sm2, MaxCut>{pieces.target, pieces.law, pieces.lift, pieces.embed};
    }};
}

MaxCut reweighted(const MaxCut& graph, const std::function<Value(Value)>& change) {
    std::vector<Edge> edges = graph.edges();
    for (Edge& edge : edges) edge.weight = change(edge.weight);
    return {graph.vertex_count(), edges};
}

Wrong<MaxCut, MaxCut> reweighting(Value (*change)(Value)) {
    return {[change](const MaxCut& graph) {
        return Reduced<MaxCut, MaxCut>{reweighted(graph, change), Affine{}, same_solution,
                                       same_solution};
    }};
}

struct Copy {
    using Source = MaxCut;
    using Target = MaxCut;
    static constexpr std::string_view name = "copy";

    [[nodiscard]] Reduced<MaxCut, MaxCut> apply(const MaxCut& graph) const {
        return {graph, Affine{}, same_solution, same_solution};
    }
};

struct Underestimate : Copy {
    [[nodiscard]] Estimate estimate(const Shape& source) const {
        Shape target = source;
        target.groups = std::min(source.groups, source.items);
        return {target};
    }
};

/// Expects the fault on each of four seeds, shrunk to so many items and groups.
template <class R>
void expect_caught(const R& reduction, Claim claim, double items, double groups) {
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        const Report report = verify(reduction, {.seed = seed, .instances = 400});
        INFO(report);
        REQUIRE(report.counterexample);
        CHECK(report.counterexample->claim == claim);
        CHECK(report.counterexample->instance.shape().items <= items);
        CHECK(report.counterexample->instance.shape().groups <= groups);
    }
}

}  // namespace

TEST_CASE("The reductions that these tests spoil are sound") {
    const VerifyOptions quick{.instances = 100, .largest = 17, .effort = 0.1};
    CHECK_THAT(verify(spoiled([](Theorem9&, const Sm2&) {}), quick), Passes());
    CHECK_THAT(verify(reweighting([](Value weight) { return weight; }), quick), Passes());
}

TEST_CASE("A lost offset is caught") {
    const auto wrong =
        spoiled([](Theorem9& r, const Sm2&) { r.law = Affine{.scale = 2, .kappa = 2}; });
    expect_caught(wrong, Claim::lifted_value, 1, 1);
}

TEST_CASE("A wrong scale is caught") {
    const auto wrong = spoiled([](Theorem9& r, const Sm2&) { r.law = Affine{.offset = r.total}; });
    expect_caught(wrong, Claim::lifted_value, 2, 1);
}

TEST_CASE("A bound whose sense was not flipped is caught") {
    const auto wrong = spoiled([](Theorem9& r, const Sm2&) {
        r.law.bound = [total = r.total](Value cut) { return total + cut / 2; };
    });
    expect_caught(wrong, Claim::bound, 2, 1);
}

TEST_CASE("A bound that is right only when it is the optimum is caught") {
    const auto wrong = spoiled([](Theorem9& r, const Sm2&) {
        r.law.bound = [total = r.total](Value cut) { return total - cut / 2 + 2 * (cut % 2); };
    });
    expect_caught(wrong, Claim::bound, 2, 1);
}

TEST_CASE("A solution lifted in reversed order is caught") {
    const auto wrong = spoiled([](Theorem9& r, const Sm2&) {
        r.lift = [](const Assignment& sides) { return Assignment(sides.rbegin(), sides.rend()); };
    });
    expect_caught(wrong, Claim::lifted_value, 3, 1);
}

TEST_CASE("A lift that is wrong only on solutions that are not optimal is caught") {
    const auto wrong = spoiled([](Theorem9& r, const Sm2&) {
        const Value best = solve(r.target, BruteForce<MaxCut>{}).value;
        r.lift = [graph = r.target, best](const Assignment& sides) {
            return graph.evaluate(sides) == best ? sides : Assignment(sides.size());
        };
    });
    expect_caught(wrong, Claim::lifted_value, 3, 2);
}

TEST_CASE("A lift of the wrong length is caught") {
    const auto wrong = spoiled([](Theorem9& r, const Sm2&) {
        r.lift = [](Assignment sides) {
            sides.resize(std::min<std::size_t>(sides.size(), 3));
            return sides;
        };
    });
    expect_caught(wrong, Claim::feasibility, 4, 0);
}

TEST_CASE("A wrong embed is caught") {
    const auto wrong = spoiled([](Theorem9& r, const Sm2&) {
        r.embed = [](Assignment machines) {
            std::ranges::sort(machines);
            return machines;
        };
    });
    expect_caught(wrong, Claim::embedded_value, 3, 1);
}

TEST_CASE("A ratio that claims too much is caught") {
    expect_caught(spoiled([](Theorem9& r, const Sm2&) { r.law.ratio = flipped_ratio(1.5); }),
                  Claim::ratio, 3, 2);
}

TEST_CASE("Dropped duplicate scenarios are caught") {
    const auto wrong = spoiled([](Theorem9& r, const Sm2& source) {
        const Scenarios& all = source.scenarios();
        std::set<std::vector<int>> seen;
        Rows rows;
        std::vector<Value> weights;
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (!seen.emplace(all[i].begin(), all[i].end()).second) continue;
            rows.push_back(all[i]);
            weights.push_back(all.weights()[i]);
        }
        r = Theorem9{Sm2{Scenarios{all.times(), rows, weights}}};
    });
    expect_caught(wrong, Claim::lifted_value, 1, 2);
}

TEST_CASE("A halved odd weight is caught") {
    const auto wrong = spoiled([](Theorem9& r, const Sm2&) {
        r.target = reweighted(r.target, [](Value weight) { return weight / 2; });
        r.law = Affine{.offset = r.total, .kappa = 2};
    });
    expect_caught(wrong, Claim::lifted_value, 3, 1);
}

TEST_CASE("A 32-bit overflow is caught, at the first weight that overflows") {
    const auto wrong =
        reweighting([](Value weight) -> Value { return static_cast<std::int32_t>(weight); });
    expect_caught(wrong, Claim::lifted_value, 2, 1);
    const Value weight = verify(wrong).counterexample->instance.as<MaxCut>().edges().front().weight;
    CHECK((weight == Value{1} << 31 || weight == -(Value{1} << 31) - 1));
}

TEST_CASE("A weight that went through a double is caught") {
    expect_caught(
        reweighting([](Value weight) { return static_cast<Value>(static_cast<double>(weight)); }),
        Claim::lifted_value, 2, 1);
}

TEST_CASE("A lost sign is caught") {
    expect_caught(reweighting([](Value weight) { return std::abs(weight); }), Claim::lifted_value,
                  2, 1);
}

TEST_CASE("A crash on the empty instance is caught") {
    const auto wrong = spoiled(
        [](Theorem9&, const Sm2& source) { std::ignore = source.scenarios().times().at(0); });
    expect_caught(wrong, Claim::no_exception, 0, 0);
}

TEST_CASE("A relaxation that claims optimality is caught") {
    const Wrong<MaxCut, MaxCut> wrong{[](const MaxCut& graph) {
        Law<MaxCut, MaxCut> law = Relaxation{};
        law.optimality = true;
        const MaxCut positive =
            reweighted(graph, [](Value weight) { return std::max<Value>(weight, 0); });
        return Reduced<MaxCut, MaxCut>{positive, law, same_solution, same_solution};
    }};
    expect_caught(wrong, Claim::optimality, 2, 1);
}

TEST_CASE("A clause of four literals as a clique is caught") {
    const Wrong<MaxNaeSat, MaxCut> wrong{[](const MaxNaeSat& source) {
        std::vector<Edge> edges;
        for (std::size_t c = 0; c < source.weights().size(); ++c) {
            const auto clause = source.formula().clauses()[c];
            if (std::ranges::any_of(clause, [](int literal) { return literal < 0; })) {
                throw NotApplicable{"wrong", "a literal is negated"};
            }
            const Value weight = checked_multiply(source.weights()[c], clause.size() == 2 ? 2 : 1);
            for (std::size_t i = 0; i < clause.size(); ++i) {
                for (std::size_t j = 0; j < i; ++j)
                    edges.push_back({clause[i] - 1, clause[j] - 1, weight});
            }
        }
        return Reduced<MaxNaeSat, MaxCut>{MaxCut{source.formula().variable_count(), edges},
                                          Affine{.scale = 2}, same_solution, same_solution};
    }};
    expect_caught(wrong, Claim::lifted_value, 4, 1);
}

TEST_CASE("A reduction that is unsound only on no instances is caught") {
    // Theorem 1 for triples, which drops the sets that cannot be split instead of answering no.
    const Wrong<SetSplitting, Mm2> wrong{[](const SetSplitting& source) {
        Rows triples;
        for (const auto set : source.hypergraph().sets()) {
            if (set.size() == 2 || set.size() > 3)
                throw NotApplicable{"wrong", "a set is no triple"};
            if (set.size() == 3) triples.push_back(set);
        }
        const std::vector<Value> times(source.hypergraph().element_count(), 1);
        return Reduced<SetSplitting, Mm2>{Mm2{Scenarios{times, triples}}, Threshold{2},
                                          same_solution, same_solution};
    }};
    expect_caught(wrong, Claim::lifted_value, 1, 1);
}

TEST_CASE("An underestimate is caught") { expect_caught(Underestimate{}, Claim::size, 1, 2); }

TEST_CASE("A target that differs from run to run is caught") {
    int runs = 0;
    const Wrong<MaxCut, MaxCut> wrong{[&runs](const MaxCut& graph) {
        std::vector<Edge> edges = graph.edges();
        if (++runs % 2 == 0) std::ranges::reverse(edges);
        return Copy{}.apply({graph.vertex_count(), edges});
    }};
    expect_caught(wrong, Claim::determinism, 2, 2);
}

TEST_CASE("A bad step in mid-chain is caught and named") {
    const auto chain = Sm2ToMaxCut{} |
                       reweighting([](Value weight) { return std::min<Value>(weight, 20); }) |
                       Copy{};
    expect_caught(chain, Claim::lifted_value, 2, 1);
    const Counterexample failure = *verify(chain).counterexample;
    CHECK(failure.step == "wrong");
    CHECK_THAT(failure.evidence, mentions("step 2 is given MaxCut{2, "));
    CHECK_THAT(failure.code, mentions("const auto instance = Sm2{Scenarios{"));
    CHECK_THAT(failure.code,
               mentions("verify(Sm2ToMaxCut{} | Wrong<MaxCut, MaxCut>{/* its parameters") &&
                   mentions("*/} | Copy{}, instance"));
    CHECK(verify(chain, failure.instance.as<Sm2>()).counterexample);
}

TEST_CASE("Two faults that cancel in a chain are still caught") {
    const auto negate = reweighting([](Value weight) { return -weight; });
    const auto negate_back = reweighting([](Value weight) { return -weight; });
    expect_caught(negate | negate_back, Claim::lifted_value, 2, 1);
}

TEST_CASE("Checked mode catches a wrong embed on the instance at hand") {
    const auto wrong =
        spoiled([](Theorem9& r, const Sm2&) {
            r.embed = [](const Assignment& machines) { return Assignment(machines.size()); };
        }) |
        BruteForce<MaxCut>{};
    const Sm2 shop{Scenarios{{2, 1, 1}, {{0, 1, 2}, {1, 2}, {1, 2}}}};
    CHECK(solve(shop, wrong).value == 5);
    CHECK_THROWS_WITH(solve(shop, wrong, {.checked = true}),
                      mentions("wrong breaks its claim of embedded value"));
    CHECK(solve(shop, Sm2ToMaxCut{} | BruteForce<MaxCut>{}, {.checked = true}).value == 5);
}

TEST_CASE("No answer comes through a step whose value or bound is seen to be false") {
    const Sm2 shop{Scenarios{{2, 1, 1}, {{0, 1, 2}}}};
    const auto offset = spoiled([](Theorem9& r, const Sm2&) { r.law = Affine{.scale = 2}; });
    const auto bound =
        spoiled([](Theorem9& r, const Sm2&) { r.law.bound = [](Value) { return 99; }; });
    CHECK_THROWS_AS(solve(shop, offset | BruteForce<MaxCut>{}), Unsound);
    CHECK_THROWS_AS(solve(shop, bound | BruteForce<MaxCut>{}), Unsound);
}
