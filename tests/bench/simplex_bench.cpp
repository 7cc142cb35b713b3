// Times Clp, as the library calls it, on the relaxations of integer programs: the first solve, and
// then the solves of a search, which fixes one variable after another and backs up. With
// -DREDUCTIO_WITH_GLPK=ON, GLPK's dual simplex method gets the same programs and the same bounds.
//
//     simplex_bench FILE...     (MPS, LP or JSON)

#include <chrono>
#include <cmath>
#include <cstdio>
#include <exception>
#include <utility>
#include <vector>

#if REDUCTIO_WITH_GLPK
#include <glpk.h>
#endif

#include "reductio/files.hpp"
#include "reductio/integer_program/internal/linear_form.hpp"
#include "reductio/kernels/linear/linear_relaxation.hpp"

using namespace reductio;
using namespace reductio::internal;
using namespace reductio::internal::integer;

namespace {

constexpr std::size_t solves = 300;
constexpr std::size_t deepest = 10;

/// The bounds that change before one solve.
using Step = std::vector<std::pair<int, IntegerColumn>>;

double milliseconds_since(Clock::time_point start) {
    return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

/// Ours includes the exact bound after each solve. Returns the steps that it took.
std::vector<Step> run_clp(const IntegerProgram& program) {
    auto start = Clock::now();
    const std::vector<IntegerColumn> root = columns_of(program);
    LinearRelaxation relaxation{root, costs_of(program)};
    std::vector<IntegerRow> rows;
    for (const Constraint& constraint : program.constraints()) rows.push_back(row_of(constraint));
    relaxation.add_rows(std::move(rows));
    const auto solve = [&] { return relaxation.solve(max_total, 1 << 30, [] { return false; }); };
    auto result = solve();
    std::printf(" %.1f | %.0f |", relaxation.proof().estimate(), milliseconds_since(start));

    start = Clock::now();
    std::vector<Step> steps(solves);
    std::vector<int> path;
    for (std::size_t turn = 0; Step & step : steps) {
        std::vector<int> open;
        for (int i = 0; const double value : relaxation.values()) {
            if (std::abs(value - std::round(value)) > 1e-6) open.push_back(i);
            ++i;
        }
        if (result != Simplex::Result::optimal || open.empty() || path.size() == deepest) {
            for (const int i : std::exchange(path, {})) step.emplace_back(i, root[i]);
        } else {
            path.push_back(open[++turn % open.size()]);
            const auto value = static_cast<Value>(std::ceil(relaxation.values()[path.back()]));
            step.push_back({path.back(), {value, value}});
        }
        for (const auto& [column, bounds] : step) relaxation.set_bounds(column, bounds);
        result = solve();
    }
    std::printf(" %.0f |", milliseconds_since(start));
    return steps;
}

#if REDUCTIO_WITH_GLPK
void run_glpk(const IntegerProgram& program, const std::vector<Step>& steps) {
    auto start = Clock::now();
    glp_prob* const lp = glp_create_prob();
    const auto set_bounds = [&](int column, IntegerColumn x) {
        glp_set_col_bnds(lp, column + 1, x.lower == x.upper ? GLP_FX : GLP_DB,
                         static_cast<double>(x.lower), static_cast<double>(x.upper));
    };
    for (const auto& [lower, upper, cost] : program.variables()) {
        const int column = glp_add_cols(lp, 1);
        set_bounds(column - 1, {lower, upper});
        glp_set_obj_coef(lp, column, static_cast<double>(cost));
    }
    for (const Constraint& constraint : program.constraints()) {
        const IntegerRow row = row_of(constraint);
        std::vector<int> columns{0};
        std::vector<double> entries{0};
        for (const auto [column, coefficient] : row.terms) {
            columns.push_back(column + 1);
            entries.push_back(static_cast<double>(coefficient));
        }
        const int index = glp_add_rows(lp, 1);
        const auto limit = static_cast<double>(row.limit);
        glp_set_row_bnds(lp, index, row.equal ? GLP_FX : GLP_UP, limit, limit);
        glp_set_mat_row(lp, index, static_cast<int>(row.terms.size()), columns.data(),
                        entries.data());
    }
    glp_term_out(GLP_OFF);
    glp_scale_prob(lp, GLP_SF_EQ | GLP_SF_2N);
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.meth = GLP_DUALP;
    settings.r_test = GLP_RT_FLIP;
    glp_simplex(lp, &settings);
    std::printf(" %.1f | %.0f |", glp_get_obj_val(lp), milliseconds_since(start));

    start = Clock::now();
    for (const Step& step : steps) {
        for (const auto& [column, bounds] : step) set_bounds(column, bounds);
        glp_simplex(lp, &settings);
    }
    std::printf(" %.0f |", milliseconds_since(start));
    glp_delete_prob(lp);
}
#else
void run_glpk(const IntegerProgram& /*program*/, const std::vector<Step>& /*steps*/) {}
#endif

}  // namespace

int main(int count, char** paths) try {
    std::printf("| Program | Clp: value | first solve, ms | %zu more, ms |%s\n", solves,
                REDUCTIO_WITH_GLPK != 0 ? " GLPK: value | first solve, ms | the same, ms |" : "");
    for (int i = 1; i < count; ++i) {
        const IntegerProgram program = read<IntegerProgram>(paths[i]).instance;
        std::printf("| %s |", paths[i]);
        run_glpk(program, run_clp(program));
        std::puts("");
    }
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
