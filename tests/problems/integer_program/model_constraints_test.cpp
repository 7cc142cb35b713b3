#include <functional>
#include <set>

#include "reductio/integer_program/integer_search.hpp"
#include "reductio/integer_program/mip.hpp"
#include "reductio/integer_program/model.hpp"
#include "reductio/run/compose.hpp"
#include "reductio/verify/catch2.hpp"
#include "support/catch.hpp"

using namespace reductio;

namespace {

/// Three numbers from -2 to 3, with a rule and a value in plain C++.
struct Triple {
    using Solution = std::vector<int>;
    static constexpr std::string_view name = "triple";
    static constexpr Sense sense = Sense::minimize;

    std::function<bool(int, int, int)> rule;
    std::function<Value(int, int, int)> value;

    [[nodiscard]] bool feasible(const Solution& x) const { return rule(x[0], x[1], x[2]); }
    [[nodiscard]] Value evaluate(const Solution& x) const { return value(x[0], x[1], x[2]); }
    [[nodiscard]] static Space<Solution> solutions() {
        return {{6, 6, 6}, [](std::span<const Value> digits) {
                    Solution x(digits.begin(), digits.end());
                    for (int& number : x) number -= 2;
                    return x;
                }};
    }
};

using Write = std::function<void(Model&, Model::Variable, Model::Variable, Model::Variable)>;

/// At each point, the model has a solution just if the rule holds, and its best is worth the value.
void expect_same(const Triple& meant, const Write& write) {
    Model model;
    const auto x = model.integers("x", 3, -2, 3);
    write(model, x[0], x[1], x[2]);
    const Reduced<Triple, IntegerProgram> reduced = model.reduced(x);
    const IntegerProgram& program = reduced.target();
    for (Value code = 0; code < 216; ++code) {
        const auto point =
            Triple::solutions().decode(std::vector{code % 6, code / 6 % 6, code / 36});
        INFO(point[0] << ' ' << point[1] << ' ' << point[2]);
        auto variables = program.variables();
        for (int i = 0; i < 3; ++i) variables[i].lower = variables[i].upper = point[i];
        const auto best = IntegerProgram{variables, program.constraints()}.find_optimum();
        REQUIRE(best.has_value() == meant.feasible(point));
        if (!best) continue;
        REQUIRE(reduced.law().value(program.evaluate(*best)) == meant.evaluate(point));
        REQUIRE(program.feasible(reduced.embed(point)));
        REQUIRE(program.evaluate(reduced.embed(point)) == program.evaluate(*best));
    }
}

void expect_rule(const std::function<bool(int, int, int)>& rule, const Write& write) {
    expect_same({rule, [](int, int, int) { return 0; }}, write);
}

/// Both as a cost and as a gain, since a model may treat those differently.
void expect_value(const std::function<Value(int, int, int)>& value,
                  const std::function<Model::Linear(Model&, Model::Variable, Model::Variable,
                                                    Model::Variable)>& write) {
    for (const int sign : {1, -1}) {
        expect_same({[](int, int, int) { return true; },
                     [&](int a, int b, int c) { return sign * value(a, b, c); }},
                    [&](Model& model, auto a, auto b, auto c) {
                        model.minimize(sign * write(model, a, b, c));
                    });
    }
}

template <class Call>
void expect_named(const Call& call, const std::string& name) {
    std::string said;
    try {
        call();
    } catch (const Error& error) {
        said = error.what();
    }
    INFO(said);
    CHECK(said.find(name) != std::string::npos);
}

/// Two shares of a whole, of which the second needs a licence.
struct Blend {
    using Solution = std::vector<double>;
    static constexpr std::string_view name = "blend";
    static constexpr Sense sense = Sense::maximize;
    static constexpr double optimal_within = 1e-6;

    [[nodiscard]] static double evaluate(const Solution& x) {
        return 1 + std::min(3 * x[0], 1.5 * x[1]) - (0.25 * x[2]);
    }
};

}  // namespace

TEST_CASE("Strict comparisons and differences mean what they say") {
    expect_rule([](int a, int b, int c) { return a < b && b + c > 1 && a != c; },
                [](Model& model, auto a, auto b, auto c) {
                    model.require(a < b);
                    model.require(b + c > 1);
                    model.require(a != c);
                });
    expect_rule([](int a, int b, int c) { return a <= 0 || 2 * b != c; },
                [](Model& model, auto a, auto b, auto c) {
                    model.implies(model.minimum({model.maximum({a, 0}), 1}), 2 * b != c);
                });
}

TEST_CASE("Products are exact for any signs") {
    expect_value([](int a, int b, int c) { return ((a + 1) * (b - c)) + (c * c); },
                 [](Model&, auto a, auto b, auto c) { return ((a + 1) * (b - c)) + (c * c); });
    expect_value([](int a, int b, int c) { return a * b * c; },
                 [](Model& model, auto a, auto b, auto c) { return model.product(a, b) * c; });
    expect_rule([](int a, int b, int c) { return a * b >= c; },
                [](Model& model, auto a, auto b, auto c) { model.require(a * b >= c); });
}

TEST_CASE("Maxima are exact wherever something presses on them") {
    expect_value(
        [](int a, int b, int c) { return std::max({a, 2 * b, c - 1}); },
        [](Model& model, auto a, auto b, auto c) { return model.maximum({a, 2 * b, c - 1}); });
    expect_value([](int a, int b,
                    int c) { return std::min(std::abs(a - b), c) - std::abs(std::abs(c) - 2); },
                 [](Model& model, auto a, auto b, auto c) {
                     return model.minimum({model.abs(a - b), c}) - model.abs(model.abs(c) - 2);
                 });
    expect_value([](int a, int b, int c) { return std::max(a, b) * c; },
                 [](Model& model, auto a, auto b, auto c) { return model.maximum({a, b}) * c; });
    expect_rule([](int a, int b, int c) { return std::abs(a - b) >= 2 && std::max(b, c) == 1; },
                [](Model& model, auto a, auto b, auto c) {
                    model.require(model.abs(a - b) >= 2);
                    model.require(model.maximum({b, c}) == 1);
                });
}

TEST_CASE("A maximum that is only minimised costs no binary") {
    Model model;
    const auto x = model.integers("x", 40, 0, 9);
    model.minimize(model.maximum(x));
    CHECK(model.program().variables().size() == 41);
    CHECK(model.law().lifted == Fit::no_worse);
}

TEST_CASE("An element keeps its index in the list") {
    expect_same({[](int a, int, int) { return a >= 0 && a < 3; },
                 [](int a, int b, int c) { return std::array{7, b, c - b}.at(a); }},
                [](Model& model, auto a, auto b, auto c) {
                    model.minimize(model.element(a, {7, b, c - b}));
                });
}

TEST_CASE("All different, by values and by pairs") {
    const auto distinct = [](int a, int b, int c) { return std::set{a, b, c}.size() == 3; };
    expect_rule(distinct,
                [](Model& model, auto a, auto b, auto c) { model.all_different({a, b, c}); });
    Model model;
    const auto wide = model.integers("wide", 3, 0, 1'000'000'000);
    model.all_different(wide);
    model.minimize(wide.sum());
    CHECK(solve(model.program(), IntegerSearch{}, {.exact = true}).value == 3);
}

TEST_CASE("Tasks do not overlap") {
    const auto apart = [](int a, int long_a, int b, int long_b) {
        return a + long_a <= b || b + long_b <= a;
    };
    expect_rule(
        [&](int a, int b, int c) {
            return apart(a, 2, b, 0) && apart(a, 2, c, 3) && apart(b, 0, c, 3);
        },
        [](Model& model, auto a, auto b, auto c) { model.no_overlap({a, b, c}, {2, 0, 3}); });
}

TEST_CASE("A model with continuous variables is a reduction too") {
    const auto step = make_reduction<Blend, MixedProgram>(
        "blend", [](const Blend&) -> Reduced<Blend, MixedProgram> {
            Model model;
            const auto share = model.continuous("share", 2, 0, 1);
            const auto licence = model.binary("licence");
            model.require(share.sum() <= licence);
            model.maximize(1 + model.minimum({3 * share[0], 1.5 * share[1]}) - (0.25 * licence));
            return model.reduced({share[0], share[1], licence});
        });
    const auto answer = solve(Blend{}, step | MixedMip{}, {.start = std::vector{0.5, 0.5, 1.0}});
    CHECK(answer.status == Status::optimal);
    CHECK(std::abs(answer.value - 1.75) < 1e-8);
    CHECK(*answer.bound >= 1.75);
}

TEST_CASE("Nothing narrows in silence, and a bad model names its fault") {
    Model model;
    const auto big = model.integers("big", 1, 0, 5'000'000'000);
    CHECK_THROWS_AS(big.read(Model::Values{5'000'000'000}), Overflow);
    CHECK(big.read<Value>(Model::Values{5'000'000'000})[0] == 5'000'000'000);
    expect_named([&] { model.integer("half", 0, 2.5); }, "half");
    model.require(0.5 * big[0] <= 3, "portion");
    expect_named([&] { static_cast<void>(model.program()); }, "portion");
    const auto level = model.continuous("level");
    expect_named([&] { static_cast<void>(model.program()); }, "level");
    expect_named([&] { model.require(level < 3, "strict"); }, "strict");
    expect_named([&] { model.require(level * level <= 3); }, "level");
    expect_named([&] { model.implies(model.binary("on"), level <= 3); }, "level");
    expect_named([&] { model.all_different({level, big[0]}); }, "level");
    model.maximize(big[0]);
    expect_named([&] { static_cast<void>(Reduced<Triple, IntegerProgram>(model.reduced(big))); },
                 "maximises");
}
