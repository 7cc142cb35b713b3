#include "reductio/max_cut/internal/exact/cycle_simplex.hpp"

#if REDUCTIO_WITH_GLPK
#include <glpk.h>
#include <lemon/glpk.h>

#include <algorithm>
#include <cmath>
#include <map>
#endif

namespace reductio::internal::exact {

#if REDUCTIO_WITH_GLPK
namespace {

/// GLPK keeps an environment for each thread and never frees it. One that the user's own program
/// has opened is left alone.
class Environment {
public:
    Environment() = default;
    Environment(const Environment&) = delete;
    Environment& operator=(const Environment&) = delete;
    ~Environment() {
        if (owned_) glp_free_env();
    }

private:
    bool owned_ = glp_init_env() == 0;
};

class LemonSimplex final : public CycleSimplex {
public:
    bool solve(const std::vector<std::int64_t>& weights, CyclePoint& point,
               const std::function<bool()>& stopped) override {
        const double unit = set_columns(weights, point.ranges);
        set_rows(point.cycles);
        if (!optimize(stopped)) return false;
        for (std::size_t e = 0; e < columns_.size(); ++e) {
            point.shares[e] = std::clamp(lp_.primal(columns_[e]), 0.0, 1.0);
        }
        for (OddCycle& cycle : point.cycles) {
            cycle.multiplier = std::max(0.0, -unit * lp_.dual(rows_.at(cycle.terms)));
        }
        return true;
    }

private:
    using Lp = lemon::GlpkLp;

    /// Returns the weight that counts as 1 in the objective.
    double set_columns(const std::vector<std::int64_t>& weights, const std::vector<Range>& ranges) {
        while (columns_.size() < weights.size()) columns_.push_back(lp_.addCol());
        double unit = 1e-3;
        for (std::size_t e = 0; e < weights.size(); ++e) {
            if (ranges[e].free())
                unit = std::max(unit, 1e-3 * std::abs(static_cast<double>(weights[e])));
        }
        lp_.max();
        for (std::size_t e = 0; e < weights.size(); ++e) {
            const int column = lp_.lpxCol(columns_[e]);
            glp_set_col_bnds(lp_.lpx(), column, ranges[e].free() ? GLP_DB : GLP_FX, ranges[e].least,
                             ranges[e].most);
            lp_.objCoeff(columns_[e],
                         ranges[e].free() ? static_cast<double>(weights[e]) / unit : 0);
        }
        return unit;
    }

    void set_rows(const std::vector<OddCycle>& cycles) {
        std::map<std::vector<int>, Lp::Row> wanted;
        for (const OddCycle& cycle : cycles) {
            if (auto known = rows_.extract(cycle.terms)) {
                wanted.insert(std::move(known));
                continue;
            }
            Lp::Expr sum;
            for (const int term : cycle.terms) {
                sum += term % 2 == 0 ? Lp::Expr{columns_[term / 2]} : 1 - columns_[term / 2];
            }
            wanted.emplace(cycle.terms, lp_.addRow(1, sum, Lp::INF));
        }
        for (const auto& [terms, row] : rows_) {
            // Only a row whose slack is basic can go without breaking the basis.
            if (lp_.rowStatus(row) == Lp::BASIC) {
                lp_.erase(row);
            } else {
                wanted.emplace(terms, row);
            }
        }
        rows_ = std::move(wanted);
    }

    /// LEMON's own `solve` cannot be interrupted, so GLPK is given a few pivots at a time.
    bool optimize(const std::function<bool()>& stopped) {
        glp_smcp settings;
        glp_init_smcp(&settings);
        settings.msg_lev = GLP_MSG_OFF;
        settings.meth = GLP_DUALP;
        settings.r_test = GLP_RT_FLIP;
        settings.it_lim = 200;
        int result = GLP_EITLIM;
        for (std::size_t pivots = 0; result == GLP_EITLIM; pivots += settings.it_lim) {
            if (stopped() || pivots > 20 * (rows_.size() + columns_.size())) return false;
            result = glp_simplex(lp_.lpx(), &settings);
        }
        return result == 0 && glp_get_status(lp_.lpx()) == GLP_OPT;
    }

    Environment environment_;
    Lp lp_;
    std::vector<Lp::Col> columns_;
    std::map<std::vector<int>, Lp::Row> rows_;
};

}  // namespace

std::unique_ptr<CycleSimplex> CycleSimplex::make() { return std::make_unique<LemonSimplex>(); }
#else
std::unique_ptr<CycleSimplex> CycleSimplex::make() { return nullptr; }
#endif

}  // namespace reductio::internal::exact
