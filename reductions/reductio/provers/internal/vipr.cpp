// A plain branch and bound whose every step VIPR can state: no presolve, cuts or learning.

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <tuple>

#include "reductio/integer_program/internal/linear_form.hpp"
#include "reductio/integer_program/internal/linear_relaxation.hpp"
#include "reductio/provers/internal/provers.hpp"
#include "reductio/provers/internal/vipr_writer.hpp"
#include "reductio/search/allowance.hpp"

namespace reductio::internal {
namespace {

class CertifiedTree {
public:
    CertifiedTree(const IntegerProgram& program, const ProofGoal& goal, const Control& control)
        : program_{program},
          writer_{program},
          relaxation_{writer_.columns(), integer::costs_of(program)},
          control_{&control},
          allowance_{Allowance::of_proof(control, 2e9)},
          goal_{goal.bound.value_or(Fact::impossible)},
          gains_(program.variables().size()) {
        relaxation_.add_rows(writer_.rows());
        if (goal.solution) offer(goal.solution->as<IntegerProgram::Solution>());
    }

    Evidence run() {
        const Fact root = explore({}, 0);
        const bool refutes = root.bound == Fact::impossible;
        return {refutes ? std::nullopt : std::optional{root.bound},
                refutes,
                {},
                writer_.finish(root, best_)};
    }

private:
    using Fact = ViprWriter::Fact;

    static constexpr int deepest = 1000;
    static constexpr std::size_t most_bytes = std::size_t{1} << 30;

    /// What branching down and up on a variable has added to the bound, for each unit moved.
    struct Gain {
        std::array<double, 2> sum{};
        int count = 0;
    };

    void offer(const IntegerProgram::Solution& values) {
        if (!program_.feasible(values) ||
            (best_ && program_.evaluate(*best_) <= program_.evaluate(values)))
            return;
        best_ = values;
        goal_ = std::min(goal_, program_.evaluate(values));
    }

    bool spent() {
        return !allowance_.spend(relaxation_.take_work()) || writer_.bytes() > most_bytes;
    }

    void solve(int pivots) {
        relaxation_.solve(max_total, pivots, [&] { return control_->stopped(); });
    }

    void follow(int column) {
        relaxation_.set_bounds(column, writer_.columns()[column].lower,
                               writer_.columns()[column].upper);
    }

    /// Tries both sides of a variable.
    void measure(int column, double value, double estimate) {
        const IntegerColumn range = writer_.columns()[column];
        const auto below = static_cast<Value>(std::floor(value));
        const Simplex::Basis basis = relaxation_.simplex().basis();
        const double room = std::min(real(goal_) - estimate, 1 + std::abs(estimate));
        for (const int up : {0, 1}) {
            relaxation_.set_bounds(column, up == 1 ? below + 1 : range.lower,
                                   up == 1 ? range.upper : below);
            solve(50);
            const double gain = relaxation_.bound() >= goal_
                                    ? room
                                    : std::max(relaxation_.proof().estimate() - estimate, 0.0);
            gains_[column].sum.at(up) += gain / std::abs(value - real(below + up));
            relaxation_.simplex().restore(basis);
        }
        ++gains_[column].count;
        follow(column);
    }

    /// A variable that is not fixed, and the most that it may be on the lower side. The most
    /// promising ones are tried anew, since a smaller tree is a smaller file.
    std::optional<std::pair<int, Value>> choose() {
        const std::vector<double> values = relaxation_.values();
        const double estimate = relaxation_.proof().estimate();
        std::vector<int> fractional;
        IntegerProgram::Solution rounded;
        std::optional<std::pair<int, Value>> any;
        for (int column = 0; column < std::ssize(values); ++column) {
            const IntegerColumn range = writer_.columns()[column];
            const Value near = rounded.emplace_back(
                std::clamp<Value>(std::llround(values[column]), range.lower, range.upper));
            if (range.lower == range.upper) continue;
            if (!any) any = {column, std::midpoint(range.lower, range.upper)};
            if (std::abs(values[column] - real(near)) > 1e-6 && std::abs(values[column]) < 1e15)
                fractional.push_back(column);
        }
        offer(rounded);
        if (fractional.empty()) return any;
        const auto score = [&](int column) {
            const auto& [sum, count] = gains_[column];
            const double part = values[column] - std::floor(values[column]);
            return count == 0
                       ? HUGE_VAL
                       : (1e-6 + (part * sum[0] / count)) * (1e-6 + ((1 - part) * sum[1] / count));
        };
        std::ranges::stable_sort(fractional, std::greater{}, score);
        int best = fractional.front();
        double most = -1;
        for (int tried = 0; const int column : fractional) {
            if (++tried > 8 || spent()) break;
            const Gain before = gains_[column];
            measure(column, values[column], estimate);
            const double now = (1e-6 + gains_[column].sum[0] - before.sum[0]) *
                               (1e-6 + gains_[column].sum[1] - before.sum[1]);
            const double part = values[column] - std::floor(values[column]);
            if (const double own = now * part * (1 - part); own > most)
                std::tie(best, most) = std::pair{column, own};
        }
        return {{best, static_cast<Value>(std::floor(values[best]))}};
    }

    /// `inherited` are the multipliers of the node above, which serve once the work is spent.
    Fact explore(const std::vector<double>& inherited, int depth) {
        if (const auto fact = writer_.refute({})) return *fact;
        if (depth > deepest || (depth > 0 && spent()))
            return *writer_.bound(inherited, goal_, false);
        solve(1'000'000);
        const std::vector<double> multipliers = relaxation_.multipliers();
        const bool pointless = relaxation_.bound() == DualProof::impossible;
        if (const auto fact = pointless ? writer_.refute(multipliers) : std::nullopt) return *fact;
        const Value reached = relaxation_.bound();
        const auto branch = reached >= goal_ && !pointless ? std::nullopt : choose();
        if (const auto fact =
                reached >= goal_ ? writer_.bound(multipliers, goal_, true) : std::nullopt)
            return *fact;
        const auto split = branch ? branch : choose();
        // With all variables fixed, the bounds alone give the cost.
        if (!split) return *writer_.bound({}, goal_, false);

        std::array<Fact, 2> facts;
        std::array<ViprWriter::Limit, 2> limits;
        for (const int up : {0, 1}) {
            limits.at(up) = writer_.assume(split->first, up == 0, split->second + up);
            const ViprWriter::Limit before = writer_.exchange(limits.at(up));
            follow(split->first);
            facts.at(up) = explore(pointless ? inherited : multipliers, depth + 1);
            writer_.exchange(before);
            follow(split->first);
        }
        return writer_.join(facts[0], limits[0], facts[1], limits[1]);
    }

    IntegerProgram program_;
    ViprWriter writer_;
    LinearRelaxation relaxation_;
    const Control* control_;
    Allowance allowance_;
    /// A node is done once it has this bound.
    Value goal_;
    std::optional<IntegerProgram::Solution> best_;
    std::vector<Gain> gains_;
};

}  // namespace

void add_vipr_prover(Catalog& catalog) {
    catalog.add(make_prover<IntegerProgram>(
        "vipr", [](const IntegerProgram& program, const ProofGoal& goal, const Control& control) {
            return CertifiedTree{program, goal, control}.run();
        }));
}

}  // namespace reductio::internal
