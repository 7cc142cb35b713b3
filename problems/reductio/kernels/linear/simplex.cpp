#include "reductio/kernels/linear/simplex.hpp"

#include <algorithm>
#include <coin/ClpDualRowSteepest.hpp>
#include <coin/ClpEventHandler.hpp>
#include <coin/ClpObjective.hpp>
#include <coin/ClpSimplex.hpp>
#include <coin/ClpSimplexDual.hpp>
#include <coin/CoinError.hpp>
#include <utility>

namespace reductio::internal {
namespace {

using Stopped = std::function<bool()>;

/// What the event handler needs of one run.
struct Watch {
    const Stopped* stopped = nullptr;
    /// On nearly singular programs, Clp can refactor for ever without a pivot.
    int idle_factorings = 0;

    [[nodiscard]] bool stalled() const { return idle_factorings > 20; }
};

class Interrupter : public ClpEventHandler {
public:
    explicit Interrupter(Watch& watch) : watch_{&watch} {}

    int event(Event which) override {
        if (which != endOfIteration && which != endOfFactorization) return -1;
        watch_->idle_factorings = which == endOfIteration ? 0 : watch_->idle_factorings + 1;
        return watch_->stalled() || (*watch_->stopped)() ? 0 : -1;
    }
    [[nodiscard]] ClpEventHandler* clone() const override { return new Interrupter{*this}; }

private:
    Watch* watch_;
};

/// Clp's `startFinishOptions`.
enum Reuse { keep_arrays = 1, same_basis = 2, same_matrix = 4 };

/// Clp's `problemStatus`.
enum Ending { solved = 0, refuted = 1, out_of_pivots = 3, interrupted = 5, unpolished = 10 };

}  // namespace

/// The dual method alone. `ClpSimplex::dual` would polish its result with the primal method, which
/// asserts on nearly singular programs, and rough multipliers are enough for us.
class Simplex::Model : public ClpSimplexDual {
public:
    Model() {
        constexpr unsigned always_give_a_ray = 32 | 2'097'152;
        constexpr unsigned skip_matrix_checks = 128;
        constexpr unsigned keep_young_factors = 2048;
        constexpr int never_ask_for_primal = 8192;
        setLogLevel(0);
        scaling(0);
        setSpecialOptions(always_give_a_ray | skip_matrix_checks | keep_young_factors);
        setMoreSpecialOptions(moreSpecialOptions() | never_ask_for_primal);
        const Interrupter interrupter{watch_};
        passInEventHandler(&interrupter);
    }

    Result run(double cutoff, int pivots, const Stopped& stopped) {
        pivots_ = 0;
        if (getNumElements() == 0) return solve_without_rows();
        watch_ = {&stopped};
        setDualObjectiveLimit(std::min(cutoff, COIN_DBL_MAX));
        constexpr int perturb = 50;
        constexpr int perturb_if_stalled = 100;
        constexpr int never_perturb = 102;
        // With every column bounded, the basis of the slacks is always dual feasible.
        if (std::exchange(stuck_, false)) allSlackBasis();
        int ending = pivot(reuse_ == 0 ? perturb : perturb_if_stalled, pivots);
        if (ending == unpolished) ending = pivot(never_perturb, std::min(pivots, 100 + pivots_));
        if (ending == out_of_pivots || (ending == interrupted && !watch_.stalled())) {
            computeDuals(nullptr);
            return Result::unfinished;
        }
        if (ending == solved) return Result::optimal;
        if (ending == refuted) return secondaryStatus() == 1 ? Result::cut_off : Result::infeasible;
        stuck_ = pivots_ == 0;
        forget(same_basis);
        return Result::failed;
    }

    void forget(int what) { reuse_ &= ~what; }

    /// Before the number of rows changes.
    void release() {
        if (std::exchange(reuse_, 0) != 0) finish(0);
        setWhatsChanged(0);
    }

    [[nodiscard]] int pivots() const { return pivots_; }

private:
    int pivot(int perturbation, int pivots) {
        setPerturbation(perturbation);
        setMaximumIterations(pivots);
        ClpObjective* const own = objective_;
        try {
            dual(0, keep_arrays | reuse_);
        } catch (const CoinError&) {
            setProblemStatus(-1);
        }
        pivots_ += numberIterations();
        reuse_ = keep_arrays | same_basis | same_matrix;
        if (objective_ == own) return problemStatus();
        // To see whether a program is feasible at all, Clp puts in costs of 0, and leaves them
        // there.
        const std::unique_ptr<ClpObjective> zero{std::exchange(objective_, own)};
        const int ending = problemStatus();
        release();
        return ending == solved ? unpolished : ending;
    }

    Result solve_without_rows() {
        for (int i = 0; i < numberColumns(); ++i) {
            primalColumnSolution()[i] = objective()[i] < 0 ? columnUpper()[i] : columnLower()[i];
        }
        std::fill_n(dualRowSolution(), numberRows(), 0.0);
        return Result::optimal;
    }

    Watch watch_;
    int reuse_ = 0;
    int pivots_ = 0;
    bool stuck_ = false;
};

Simplex::Simplex(std::span<const Column> columns) : model_{std::make_unique<Model>()} {
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<double> costs;
    for (const Column& column : columns) {
        lower.push_back(column.lower);
        upper.push_back(column.upper);
        costs.push_back(column.cost);
    }
    const std::vector<CoinBigIndex> starts(columns.size() + 1);
    model_->loadProblem(static_cast<int>(columns.size()), 0, starts.data(), nullptr, nullptr,
                        lower.data(), upper.data(), costs.data(), nullptr, nullptr);
}

Simplex::~Simplex() = default;

void Simplex::add_rows(std::span<const Row> rows) {
    if (rows.empty()) return;
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> columns;
    std::vector<double> coefficients;
    for (const Row& row : rows) {
        lower.push_back(row.equal ? row.limit : -COIN_DBL_MAX);
        upper.push_back(row.limit);
        columns.insert(columns.end(), row.columns.begin(), row.columns.end());
        coefficients.insert(coefficients.end(), row.coefficients.begin(), row.coefficients.end());
        starts.push_back(static_cast<CoinBigIndex>(columns.size()));
    }
    model_->release();
    model_->addRows(static_cast<int>(rows.size()), lower.data(), upper.data(), starts.data(),
                    columns.data(), coefficients.data());
    // Exact weights take a solve for each row at every start, which pays only with few rows.
    constexpr int few_rows = 200;
    ClpDualRowSteepest pricing{model_->numberRows() <= few_rows ? 1 : 3};
    model_->setDualRowPivotAlgorithm(pricing);
}

void Simplex::remove_rows(std::span<const int> rows) {
    if (rows.empty()) return;
    model_->release();
    model_->deleteRows(static_cast<int>(rows.size()), rows.data());
}

void Simplex::set_bounds(int column, double lower, double upper) {
    model_->setColumnBounds(column, lower, upper);
}

void Simplex::set_cost(int column, double cost) { model_->setObjectiveCoefficient(column, cost); }

void Simplex::sharpen() {
    model_->setPrimalTolerance(1e-9);
    model_->setDualTolerance(1e-9);
}

Simplex::Result Simplex::solve(double cutoff, int pivots, const Stopped& stopped) {
    return model_->run(cutoff, pivots, stopped);
}

int Simplex::pivots() const { return model_->pivots(); }

std::span<const double> Simplex::values() const {
    return {model_->getColSolution(), static_cast<std::size_t>(model_->numberColumns())};
}

std::span<const double> Simplex::duals() const {
    return {model_->getRowPrice(), static_cast<std::size_t>(model_->numberRows())};
}

std::span<const double> Simplex::ray() const {
    if (model_->internalRay() == nullptr) return {};
    return {model_->internalRay(), static_cast<std::size_t>(model_->numberRows())};
}

bool Simplex::is_slack(int row) const { return model_->getRowStatus(row) == ClpSimplex::basic; }

std::vector<int> Simplex::basic_columns() const {
    if (model_->getNumElements() == 0) return {};
    std::vector<int> columns(model_->numberRows());
    model_->getBasics(columns.data());
    std::ranges::replace_if(columns, [&](int i) { return i >= model_->numberColumns(); }, -1);
    return columns;
}

std::vector<double> Simplex::inverse_row(int place) {
    std::vector<double> multipliers(model_->numberRows());
    model_->getBInvRow(place, multipliers.data());
    return multipliers;
}

Simplex::Basis Simplex::basis() const {
    const std::uint8_t* const first = model_->statusArray();
    Basis basis(first, first + model_->numberColumns() + model_->numberRows());
    // The higher bits are marks that belong to one run.
    for (std::uint8_t& status : basis) status &= 7;
    return basis;
}

void Simplex::restore(const Basis& basis) {
    std::ranges::copy(basis, model_->statusArray());
    model_->forget(same_basis);
}

}  // namespace reductio::internal
