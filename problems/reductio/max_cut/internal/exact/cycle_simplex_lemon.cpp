#include "reductio/max_cut/internal/exact/cycle_simplex.hpp"

#if REDUCTIO_WITH_GLPK
#include <glpk.h>
#include <lemon/glpk.h>

#include <algorithm>
#include <cmath>
#include <csetjmp>
#include <future>
#include <map>
#endif

namespace reductio::internal::exact {

#if REDUCTIO_WITH_GLPK
namespace {

/// GLPK keeps its memory and hooks by thread, and never frees them by itself.
struct Environment {
    Environment() { glp_init_env(); }
    Environment(const Environment&) = delete;
    Environment& operator=(const Environment&) = delete;
    ~Environment() { glp_free_env(); }
};

class Simplex : Environment, lemon::GlpkLp {
public:
    bool update(const std::vector<std::int64_t>& weights, CyclePoint& point,
                const std::function<bool()>& stopped) {
        const double unit = set_columns(weights, point.ranges);
        set_rows(point.cycles);
        if (!optimize(stopped)) return false;
        for (std::size_t e = 0; e < columns_.size(); ++e) {
            point.shares[e] = std::clamp(primal(columns_[e]), 0.0, 1.0);
        }
        for (OddCycle& cycle : point.cycles) {
            cycle.multiplier = std::max(0.0, -unit * dual(rows_.at(cycle.terms)));
        }
        return true;
    }

private:
    /// Returns the weight that counts as 1 in the objective.
    double set_columns(const std::vector<std::int64_t>& weights, const std::vector<Range>& ranges) {
        while (columns_.size() < weights.size()) columns_.push_back(addCol());
        double unit = 1e-3;
        for (std::size_t e = 0; e < weights.size(); ++e) {
            if (ranges[e].free())
                unit = std::max(unit, 1e-3 * std::abs(static_cast<double>(weights[e])));
        }
        sense(MAX);
        for (std::size_t e = 0; e < weights.size(); ++e) {
            const int column = lpxCol(columns_[e]);
            glp_set_col_bnds(lpx(), column, ranges[e].free() ? GLP_DB : GLP_FX, ranges[e].least,
                             ranges[e].most);
            objCoeff(columns_[e], ranges[e].free() ? static_cast<double>(weights[e]) / unit : 0);
        }
        return unit;
    }

    void set_rows(const std::vector<OddCycle>& cycles) {
        std::map<std::vector<int>, Row> wanted;
        for (const OddCycle& cycle : cycles) {
            if (auto known = rows_.extract(cycle.terms)) {
                wanted.insert(std::move(known));
                continue;
            }
            Expr sum;
            for (const int term : cycle.terms) {
                sum += term % 2 == 0 ? Expr{columns_[term / 2]} : 1 - columns_[term / 2];
            }
            wanted.emplace(cycle.terms, addRow(1, sum, INF));
        }
        for (const auto& [terms, row] : rows_) {
            // Only a row whose slack is basic can go without breaking the basis.
            if (rowStatus(row) == BASIC) {
                erase(row);
            } else {
                wanted.emplace(terms, row);
            }
        }
        rows_ = std::move(wanted);
    }

    bool optimize(const std::function<bool()>& stopped) {
        glp_smcp settings;
        glp_init_smcp(&settings);
        settings.msg_lev = GLP_MSG_OFF;
        settings.meth = GLP_DUALP;
        settings.r_test = GLP_RT_FLIP;
        settings.it_lim = 200;
        // GLPK aborts on an internal error unless a hook jumps out of it. All its memory must then
        // be freed, and LEMON needs a new problem to delete.
        glp_term_hook([](void* /*info*/, const char* /*text*/) { return 1; }, nullptr);
        glp_error_hook([](void* self) { std::longjmp(static_cast<Simplex*>(self)->escape_, 1); },
                       this);
        if (setjmp(escape_) != 0) {
            glp_free_env();
            lp = glp_create_prob();
            return false;
        }
        const bool solved = pivot(settings, stopped);
        glp_error_hook(nullptr, nullptr);
        return solved;
    }

    /// LEMON's own `solve` cannot be interrupted, so GLPK is given a few pivots at a time.
    bool pivot(const glp_smcp& settings, const std::function<bool()>& stopped) {
        int result = GLP_EITLIM;
        for (std::size_t pivots = 0; result == GLP_EITLIM; pivots += settings.it_lim) {
            if (stopped() || pivots > 20 * (rows_.size() + columns_.size())) return false;
            result = glp_simplex(lpx(), &settings);
        }
        return result == 0 && glp_get_status(lpx()) == GLP_OPT;
    }

    std::jmp_buf escape_{};
    std::vector<Col> columns_;
    std::map<std::vector<int>, Row> rows_;
};

}  // namespace

void pivot_cycles(const std::vector<std::int64_t>& weights, CyclePoint& point,
                  const std::function<bool()>& stopped, const std::function<bool()>& go_on) {
    // Without thread-local storage, the one state of GLPK may be in use elsewhere in the process.
    if (glp_config("TLS") == nullptr) return;
    std::async(std::launch::async, [&] {
        Simplex simplex;
        while (simplex.update(weights, point, stopped) && go_on()) {
        }
    }).get();
}
#else
void pivot_cycles(const std::vector<std::int64_t>& /*weights*/, CyclePoint& /*point*/,
                  const std::function<bool()>& /*stopped*/,
                  const std::function<bool()>& /*go_on*/) {}
#endif

}  // namespace reductio::internal::exact
