#pragma once

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "reductio/any/internal/access.hpp"
#include "reductio/catalog/catalog.hpp"
#include "reductio/search/rng.hpp"

/// Catalogues of many problems and reductions, for the search of routes.
namespace generated {

using namespace reductio;

/// Problem number `I`, named `p000` and so on. Every solution is worth its own number.
template <int I>
struct Numbered {
    using Solution = int;
    static constexpr std::array<char, 4> letters{'p', '0' + I / 100, '0' + I / 10 % 10,
                                                 '0' + I % 10};
    static constexpr std::string_view name{letters.data(), letters.size()};
    static constexpr Sense sense = Sense::minimize;

    [[nodiscard]] Value evaluate(int solution) const { return solution; }
    [[nodiscard]] Shape shape() const { return {1000, 2, 3000, 9000, 3}; }
};

/// One instance of each of the first so many problems.
template <int Count>
std::vector<AnyInstance> instances() {
    return []<int... I>(std::integer_sequence<int, I...>) {
        return std::vector<AnyInstance>{AnyInstance{Numbered<I>{}}...};
    }(std::make_integer_sequence<int, Count>{});
}

/// A reduction that keeps solutions, and estimates that items and entries grow by these factors.
inline AnyReduction step(std::string name, const AnyInstance& from, const AnyInstance& to,
                         double items = 1, double entries = 1) {
    detail::ReductionTable table{{std::move(name), from.type()}, to.type(), {}};
    table.predict_shape = [=](Shape shape) {
        shape.items *= items;
        shape.entries *= entries;
        return Estimate{.target = shape, .ratio = same_ratio()};
    };
    table.apply = [to](const AnyInstance&, const Control&) {
        Law<AnyInstance, AnyInstance> law;
        law.value = law.bound = [](const AnyValue& value) { return value; };
        law.lifted = law.embedded = Fit::exact;
        law.optimality = true;
        return AnyReduced{to, law, same_solution, same_solution};
    };
    return detail::Access::make_reduction(std::move(table));
}

/// A solver that finds the optimum 0, and proves it if its forecast is exact.
inline AnySolver solver(std::string name, const AnyInstance& of, const Forecast& forecast) {
    detail::SolverTable table{{std::move(name), of.type()}, {}};
    table.predict_shape = [forecast](const Shape&) { return forecast; };
    table.run = [exact = forecast.exact](const AnyInstance&, const Context<AnyInstance>&) {
        return Outcome<AnyInstance>{.solution = AnySolution{0}, .complete = exact};
    };
    return detail::Access::make_solver(std::move(table));
}

/// A ring through all problems and random further reductions, with three solvers for every fourth.
inline Catalog web(const std::vector<AnyInstance>& problems, std::size_t reductions,
                   std::uint64_t seed) {
    Rng rng{seed};
    const auto factor = [&] { return 0.5 + static_cast<double>(rng.below(250)) / 100; };
    const std::size_t count = problems.size();
    Catalog catalog;
    for (std::size_t i = 0; i < reductions; ++i) {
        const std::size_t to = i < count ? (i + 1) % count : rng.below(count);
        const double items = factor();
        catalog.add(step(std::to_string(i), problems[i % count], problems[to], items, factor()));
    }
    for (std::size_t i = 3; i < count; i += 4) {
        catalog.add(solver("search", problems[i], {.solution_quality = 1}));
        catalog.add(
            solver("bound", problems[i], {.guarantee = Guarantee{2}, .bound_quality = 0.9}));
        catalog.add(solver("proof", problems[i], {.seconds = 100 * factor(), .exact = true}));
    }
    return catalog;
}

}  // namespace generated
