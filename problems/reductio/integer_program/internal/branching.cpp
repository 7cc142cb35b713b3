#include "reductio/integer_program/internal/branching.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <numeric>
#include <utility>

namespace reductio::internal::integer {
namespace {

/// Down, then up.
std::array<Branch, 2> halves_at(const Subproblem& subproblem, int variable, double value) {
    const Value below =
        std::min(subproblem.nearest(variable, std::floor(value)), subproblem.upper(variable) - 1);
    const double fraction = value - std::floor(value);
    return {{{at_most(variable, below), fraction}, {at_least(variable, below + 1), 1 - fraction}}};
}

double score_of(double down, double up) { return std::max(down, 1e-6) * std::max(up, 1e-6); }

}  // namespace

void Branching::record(const Branch& branch, double gain) {
    if (branch.distance < 1e-4) return;
    for (Record* const record : {&records_[branch.bound.view], &overall_}) {
        record->gains += std::max(gain, 0.0) / unit_ / branch.distance;
        ++record->count;
    }
}

double Branching::expected_gain(const Branch& branch) const {
    const Record& own = records_[branch.bound.view];
    const Record& record = own.count > 0 ? own : overall_;
    return branch.distance * (1e-4 + record.gains / record.count);
}

std::array<Branch, 2> Branching::choose(Subproblem& subproblem, std::span<const int> open,
                                        std::span<const double> point, double value,
                                        const Simplex::Basis& basis, Value cap, Allowance& work) {
    constexpr double reliable = 2;
    constexpr int lookahead = 6;
    constexpr int trial_pivots = 40;
    std::vector<std::pair<double, int>> ranking;
    for (const int variable : open) {
        const auto [down, up] = halves_at(subproblem, variable, point[variable]);
        ranking.emplace_back(-score_of(expected_gain(down), expected_gain(up)), variable);
    }
    std::ranges::sort(ranking);

    LinearRelaxation& relaxation = subproblem.relaxation();
    const auto gain_of = [&](Branch& branch) {
        if (!subproblem.push(branch.bound)) {
            branch.proven = DualProof::impossible;
            return 0.0;
        }
        subproblem.relax(cap, trial_pivots, work);
        subproblem.pop_to(subproblem.path().size() - 1);
        relaxation.simplex().restore(basis);
        branch.proven = relaxation.bound();
        const double gain = relaxation.proof().estimate() - value;
        if (branch.proven != DualProof::impossible) record(branch, gain);
        return gain / unit_;
    };
    std::array<Branch, 2> best;
    double best_score = -1;
    int idle = 0;
    for (const auto& [rank, variable] : ranking) {
        auto halves = halves_at(subproblem, variable, point[variable]);
        double score = -rank;
        const double count =
            std::min(records_[2 * variable].count, records_[2 * variable + 1].count);
        if (count < reliable && !work.over()) {
            const double up = gain_of(halves[1]);
            score = halves[1].proven > cap ? 0 : score_of(gain_of(halves[0]), up);
            if (halves[0].proven > cap || halves[1].proven > cap) return halves;
        }
        if (score > best_score) {
            best_score = score;
            best = halves;
            idle = 0;
        } else if (++idle == lookahead) {
            break;
        }
    }
    if (best[1].distance < 0.7) std::swap(best[0], best[1]);
    return best;
}

std::array<Branch, 2> halve(const Subproblem& subproblem, std::span<const double> point) {
    // Binaries first, since the wider variables tend to follow from them, and then the dearest.
    const auto urgency = [&](int i) {
        const Value range = subproblem.whole(i) ? subproblem.upper(i) - subproblem.lower(i) : 0;
        return std::tuple{range > 0, range == 1, std::abs(subproblem.program().variables()[i].cost),
                          range};
    };
    int variable = 0;
    for (int i = 1; i < subproblem.size(); ++i) {
        if (urgency(i) > urgency(variable)) variable = i;
    }
    const Value middle = std::midpoint(subproblem.lower(variable), subproblem.upper(variable));
    const Bound down = at_most(variable, middle);
    const Bound first = subproblem.nearest(variable, point[variable]) <= middle ? down : ~down;
    return {{{first}, {~first}}};
}

}  // namespace reductio::internal::integer
