// The instances on which the verifier tests steps of mixed programs, and its oracle for them.

#include <algorithm>
#include <array>
#include <cmath>

#include "reductio/integer_program/mixed_program.hpp"
#include "reductio/verify/generator.hpp"

namespace reductio {
namespace {

/// `a x + b y = c`, in the two continuous variables.
using Edge2 = std::array<long double, 3>;

/// The lines of all bounds and constraints, with the whole variables at their `values`.
std::vector<Edge2> lines_of(const MixedProgram& program, const std::vector<int>& free,
                            const std::vector<double>& values) {
    std::vector<Edge2> lines;
    for (std::size_t k = 0; k < 2; ++k) {
        const MixedProgram::Variable x =
            k < free.size() ? program.variables()[free[k]] : MixedProgram::Variable{0, 0};
        for (const double bound : {x.lower, x.upper}) {
            if (std::isfinite(bound))
                lines.push_back({k == 0 ? 1.0L : 0.0L, k == 0 ? 0.0L : 1.0L, bound});
        }
    }
    for (const auto& [terms, relation, limit] : program.constraints()) {
        Edge2& line = lines.emplace_back(Edge2{0, 0, limit});
        for (const auto [variable, coefficient] : terms) {
            if (program.variables()[variable].whole) {
                line[2] -= static_cast<long double>(coefficient) * values[variable];
            } else {
                line[variable == free[0] ? 0 : 1] = coefficient;
            }
        }
    }
    return lines;
}

void try_each_corner(const MixedProgram& program, const std::vector<int>& free,
                     MixedProgram::Solution point, std::optional<MixedProgram::Solution>& best) {
    const std::vector<Edge2> lines = lines_of(program, free, point.values);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        for (const auto& [c, d, f] : std::span{lines}.first(i)) {
            const auto [a, b, e] = lines[i];
            const long double determinant = (a * d) - (b * c);
            if (std::abs(determinant) < 1e-9) continue;
            const std::array corner{((e * d) - (b * f)) / determinant,
                                    ((a * f) - (e * c)) / determinant};
            for (std::size_t k = 0; k < free.size(); ++k)
                point.values[free[k]] = static_cast<double>(corner[k]);
            if (program.feasible(point) &&
                (!best || program.evaluate(point) < program.evaluate(*best)))
                best = point;
        }
    }
}

}  // namespace

std::optional<MixedProgram::Solution> MixedProgram::find_optimum() const {
    std::vector<int> free;
    Solution point;
    double choices = 1;
    for (const auto& [lower, upper, cost, whole] : variables()) {
        if (!whole) free.push_back(static_cast<int>(point.values.size()));
        if (whole) choices *= upper - lower + 1;
        if (std::isinf(lower) || (std::isinf(upper) && cost < 0)) choices = infinity;
        point.values.push_back(lower);
    }
    if (free.size() > 2 || choices > 4096 || constraints().size() > 50)
        throw NotApplicable{"find_optimum", "there are too many corners"};
    std::optional<Solution> best;
    for (bool more = true; more;) {
        try_each_corner(*this, free, point, best);
        more = false;
        for (std::size_t i = 0; i < variables().size() && !more; ++i) {
            const Variable& x = variables()[i];
            more = x.whole && ++point.values[i] <= x.upper;
            if (!more) point.values[i] = x.lower;
        }
    }
    return best;
}

MixedProgram MixedProgram::generate(Generator& generator) {
    const double unit = generator.flip() ? 10 : 1;
    const auto number = [&](Value least, Value most) {
        return static_cast<double>(generator.number(least, most)) / unit;
    };
    const int count = generator.items(0, 5);
    int continuous = 0;
    auto variables = generator.list(count, count, [&] {
        const auto lower = static_cast<double>(generator.number(-2, 1));
        Variable x{lower, lower + static_cast<double>(generator.number(0, 3)), number(-20, 20),
                   true};
        if (continuous == 2 || !generator.flip()) return x;
        ++continuous;
        return Variable{lower, x.cost >= 0 && generator.flip() ? infinity : x.upper + 0.5, x.cost,
                        false};
    });
    std::vector<Constraint> constraints;
    for (const auto support : generator.sets(count, 4, 0, 5)) {
        Constraint& row = constraints.emplace_back();
        for (const int i : support) row.terms.push_back({i, generator.flip() ? number(-9, 9) : 1});
        row.relation = static_cast<Relation>(generator.index(5) / 2);
        row.limit = number(-9, 20);
    }
    return {std::move(variables), std::move(constraints), number(-5, 5)};
}

}  // namespace reductio
