#include "reductio/integer_program/internal/glpk.hpp"

#if REDUCTIO_WITH_GLPK

#include <glpk.h>
#include <lemon/glpk.h>

#include <algorithm>
#include <chrono>
#include <climits>
#include <csetjmp>
#include <exception>
#include <future>
#include <optional>

namespace reductio::internal {
namespace {

/// LEMON's model, which can outlive GLPK's memory.
class Model : public lemon::GlpkMip {
public:
    /// The base class deletes its problem, so it gets a new one.
    void replace_freed_problem() { lp = glp_create_prob(); }
};

/// One run, on a thread of its own, because GLPK keeps its hooks and memory by thread.
///
/// GLPK aborts on an internal error unless a hook jumps out of it, and its simplex method calls no
/// code of ours but to print. So both hooks jump back to `guarded`, which then frees all that GLPK
/// holds. No frame that a jump leaves may own anything.
class Run {
public:
    Run(const MipModel& model, const MipObserver& observer, double iterations, double seconds)
        : model_{model},
          observer_{observer},
          iterations_{iterations},
          seconds_{seconds},
          values_(model.columns.size()) {
        if (model.start.empty()) return;
        start_.push_back(0);  // GLPK counts from 1.
        start_.insert(start_.end(), model.start.begin(), model.start.end());
    }

    Run(const Run&) = delete;
    Run& operator=(const Run&) = delete;

    ~Run() {
        mip_.reset();
        glp_free_env();
    }

    MipResult run() {
        if (glp_init_env() > 1) return MipResult::failed;
        glp_term_hook(on_output, this);
        glp_error_hook(on_error, this);
        mip_.emplace();
        guarded();
        if (error_) std::rethrow_exception(error_);
        return result_;
    }

private:
    void guarded() {
        if (setjmp(escape_) == 0) {
            if (load()) solve();
            return;
        }
        glp_free_env();
        mip_->replace_freed_problem();
    }

    /// Returns whether it was not stopped.
    bool load() {
        for (const auto& [lower, upper, cost] : model_.columns) {
            const auto column = mip_->addCol();
            mip_->colType(column, Model::INTEGER);
            mip_->colBounds(column, lower, upper);
            mip_->objCoeff(column, cost);
        }
        mip_->min();
        for (std::size_t i = 0; i < model_.rows.size(); ++i) {
            if (i % 1024 == 0 && observer_.stopped()) return false;
            sum_ = {};
            for (const auto& [column, coefficient] : model_.rows[i].terms) {
                sum_[Model::colFromId(column)] = coefficient;
            }
            mip_->addRow(model_.rows[i].lower, sum_, model_.rows[i].upper);
        }
        return true;
    }

    /// LEMON's own `solve` takes no limit and no callback, so GLPK is run on LEMON's problem.
    void solve() {
        glp_prob* const problem = mip_->lpx();
        glp_scale_prob(problem, GLP_SF_EQ | GLP_SF_2N);
        glp_smcp simplex;
        glp_init_smcp(&simplex);
        simplex.meth = GLP_DUALP;
        simplex.out_frq = 5;
        simplex.it_lim = static_cast<int>(std::min<double>(iterations_, INT_MAX));
        if (const int code = glp_simplex(problem, &simplex); code != 0) {
            if (code != GLP_EITLIM) result_ = MipResult::failed;
            return;
        }
        if (const int status = glp_get_status(problem); status != GLP_OPT) {
            result_ = status == GLP_NOFEAS ? MipResult::complete : MipResult::failed;
            return;
        }

        glp_iocp search;
        glp_init_iocp(&search);
        search.cb_func = on_event;
        search.cb_info = this;
        search.out_dly = 0;
        // With sums of at most a million, both tolerances stay below a tenth of a unit.
        search.tol_int = 1e-7;
        search.tol_obj = 1e-8;
        // The rounding heuristic accepts solutions without a callback, and so without our check.
        search.sr_heur = GLP_OFF;
        // The better rules try every fractional column, and cannot be stopped while they do.
        const double trials = static_cast<double>(values_.size()) *
                              (glp_get_num_nz(problem) + glp_get_num_rows(problem));
        search.br_tech = trials <= 3e5 ? GLP_BR_PCH : trials <= 3e7 ? GLP_BR_DTH : GLP_BR_MFV;
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - begin_;
        search.tm_lim =
            static_cast<int>(std::clamp<double>(1000 * (seconds_ - spent.count()) + 1, 1, INT_MAX));
        const int code = glp_intopt(problem, &search);
        if (result_ == MipResult::failed || code == GLP_ESTOP || code == GLP_ETMLIM) return;
        const int status = glp_mip_status(problem);
        const bool ended = code == 0 && (status == GLP_OPT || status == GLP_NOFEAS);
        result_ = ended && report(problem) ? MipResult::complete : MipResult::failed;
    }

    /// Passes on GLPK's best solution if it is new. Returns whether it is accepted.
    bool report(glp_prob* problem) {
        const int status = glp_mip_status(problem);
        if ((status != GLP_FEAS && status != GLP_OPT) || glp_mip_obj_val(problem) == reported_) {
            return true;
        }
        reported_ = glp_mip_obj_val(problem);
        for (std::size_t i = 0; i < values_.size(); ++i) {
            values_[i] = glp_mip_col_val(problem, static_cast<int>(i) + 1);
        }
        return observer_.found(values_);
    }

    /// Returns whether to go on.
    bool observe(glp_tree* tree) {
        glp_prob* const problem = glp_ios_get_prob(tree);
        if (glp_ios_reason(tree) == GLP_IHEUR && !start_.empty()) {
            glp_ios_heur_sol(tree, start_.data());
            start_.clear();
        }
        if (!report(problem)) {
            result_ = MipResult::failed;
            return false;
        }
        if (glp_ios_reason(tree) == GLP_IBRANCH) {
            // Finding the best node reads them all, so it is done ever more rarely.
            if (++nodes_ >= next_bound_) {
                next_bound_ = nodes_ + 1 + nodes_ / 50;
                observer_.proved(glp_ios_node_bound(tree, glp_ios_best_node(tree)));
            }
            constexpr double iterations_a_node = 10;
            if (glp_get_it_cnt(problem) + iterations_a_node * nodes_ > iterations_) return false;
        }
        return !observer_.stopped();
    }

    static void on_event(glp_tree* tree, void* self) {
        Run& run = *static_cast<Run*>(self);
        try {
            if (run.observe(tree)) return;
        } catch (...) {
            run.error_ = std::current_exception();
        }
        glp_ios_terminate(tree);
    }

    static int on_output(void* self, const char* /*text*/) {
        Run& run = *static_cast<Run*>(self);
        if (run.observer_.stopped()) std::longjmp(run.escape_, 1);
        return 1;  // The text is not printed.
    }

    static void on_error(void* self) {
        Run& run = *static_cast<Run*>(self);
        run.result_ = MipResult::failed;
        std::longjmp(run.escape_, 1);
    }

    const MipModel& model_;
    const MipObserver& observer_;
    double iterations_;
    double seconds_;
    std::chrono::steady_clock::time_point begin_ = std::chrono::steady_clock::now();
    std::vector<double> values_;
    std::vector<double> start_;
    std::optional<Model> mip_;
    Model::Expr sum_;
    std::optional<double> reported_;
    double nodes_ = 0;
    double next_bound_ = 0;
    MipResult result_ = MipResult::unfinished;
    std::exception_ptr error_;
    std::jmp_buf escape_{};
};

}  // namespace

MipResult run_glpk(const MipModel& model, const MipObserver& observer, double iterations,
                   double seconds) {
    // Without thread-local storage, GLPK has one state for the whole process, which is not ours.
    if (glp_config("TLS") == nullptr) return MipResult::failed;
    const auto run = [&] { return Run{model, observer, iterations, seconds}.run(); };
    return std::async(std::launch::async, run).get();
}

}  // namespace reductio::internal

#else

namespace reductio::internal {

MipResult run_glpk(const MipModel& /*model*/, const MipObserver& /*observer*/,
                   double /*iterations*/, double /*seconds*/) {
    return MipResult::failed;
}

}  // namespace reductio::internal

#endif
