#include "reductio/integer_program/internal/polish.hpp"

#include <algorithm>
#include <cmath>

#include "reductio/kernels/linear/simplex.hpp"

namespace reductio::internal::mixed {

void polish(const MixedProgram& program, std::vector<double>& values, const Control& control) {
    using Relation = MixedProgram::Relation;
    std::vector<Simplex::Row> rows;
    double worst = 1e-12;
    for (const auto& [terms, relation, limit] : program.constraints()) {
        Simplex::Row row{.equal = relation == Relation::equal};
        long double slack = limit;
        double largest = 0;
        for (const auto [i, coefficient] : terms) {
            slack -= static_cast<long double>(coefficient) * values[i];
            if (program.variables()[i].whole) continue;
            row.columns.push_back(i);
            row.coefficients.push_back(coefficient);
            largest = std::max(largest, std::abs(coefficient));
        }
        if (largest == 0) continue;
        const double unit = relation == Relation::at_least ? -largest : largest;
        for (double& coefficient : row.coefficients) coefficient /= unit;
        row.limit = static_cast<double>(slack / unit);
        worst = std::max(worst, row.equal ? std::abs(row.limit) : -row.limit);
        rows.push_back(std::move(row));
    }
    constexpr double reach = 1e4;
    for (Simplex::Row& row : rows) row.limit = std::min(row.limit / worst, 1e3 * reach);
    std::vector<Simplex::Column> columns;
    double dearest = 1e-300;
    for (const auto& x : program.variables())
        dearest = std::max(dearest, x.whole ? 0 : std::abs(x.cost));
    for (const auto& [lower, upper, cost, whole] : program.variables()) {
        const double value = values[columns.size()];
        columns.push_back(whole ? Simplex::Column{0, 0}
                                : Simplex::Column{std::max((lower - value) / worst, -reach),
                                                  std::min((upper - value) / worst, reach),
                                                  cost / dearest});
    }
    Simplex simplex{columns};
    simplex.add_rows(rows);
    if (simplex.solve(HUGE_VAL, 1000 + (2 * static_cast<int>(rows.size())),
                      [&] { return control.stopped(); }) != Simplex::Result::optimal)
        return;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto& x = program.variables()[i];
        if (!x.whole)
            values[i] =
                std::max(x.lower, std::min(x.upper, values[i] + (worst * simplex.values()[i])));
    }
}

}  // namespace reductio::internal::mixed
