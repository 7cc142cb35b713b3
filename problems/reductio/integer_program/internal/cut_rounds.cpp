#include "reductio/integer_program/internal/cut_rounds.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <functional>
#include <utility>

#include "reductio/integer_program/internal/linear_form.hpp"
#include "reductio/integer_program/internal/path_cuts.hpp"

namespace reductio::internal::integer {
namespace {

/// The deepest cuts for their length, of at most `room` terms in all, and no two nearly parallel.
std::vector<IntegerRow> choose(std::vector<CuttingPlane> cuts,
                               std::span<const IntegerColumn> columns, double room) {
    constexpr double most_cosine = 0.9;
    constexpr std::size_t most_cuts = 500;
    std::ranges::stable_sort(cuts, std::greater{}, [](const CuttingPlane& cut) {
        return cut.depth / std::sqrt(10 + real(cut.row.terms.size()));
    });
    std::vector<IntegerRow> chosen;
    // The chosen cuts at unit length, by column.
    std::vector<std::vector<std::pair<std::size_t, double>>> uses(columns.size());
    std::vector<double> cosines;
    for (auto& [row, depth] : cuts) {
        if (chosen.size() == most_cuts) break;
        if (real(row.terms.size()) > room) continue;
        double squares = 0;
        cosines.assign(chosen.size(), 0);
        for (const auto [column, coefficient] : row.terms) {
            const double entry = weight_of({column, coefficient}, columns);
            squares += entry * entry;
            for (const auto& [cut, other] : uses[column]) cosines[cut] += entry * other;
        }
        const double norm = std::sqrt(squares);
        if (std::ranges::any_of(cosines, [&](double c) { return c > most_cosine * norm; }))
            continue;
        for (const auto [column, coefficient] : row.terms) {
            uses[column].emplace_back(chosen.size(),
                                      weight_of({column, coefficient}, columns) / norm);
        }
        room -= real(row.terms.size());
        chosen.push_back(std::move(row));
    }
    return chosen;
}

}  // namespace

CutRounds::CutRounds(const IntegerProgram& program, int most_rounds, Allowance& allowance)
    : conflicts_{program, allowance},
      own_rows_{program.constraints().size()},
      size_{size_of(program)},
      most_rounds_{most_rounds} {}

/// Whether the last rounds have added little to what the earlier ones gained.
bool CutRounds::stalled(bool mixed) const {
    // Continuous columns leave more to cuts, and less to propagation.
    const std::size_t window = mixed ? 5 : 3;
    if (history_.size() <= window) return false;
    const double recent = history_.back() - history_[history_.size() - 1 - window];
    return recent <= (mixed ? 0.003 : 0.02) * (history_.back() - history_.front()) + 1e-6;
}

bool CutRounds::add_round(LinearRelaxation& relaxation, const Control& control,
                          Allowance& allowance) {
    history_.push_back(relaxation.proof().estimate());
    const bool mixed = std::ranges::any_of(relaxation.columns(), &IntegerColumn::continuous);
    if (std::cmp_greater(history_.size(), most_rounds_) || stalled(mixed)) return false;
    std::vector<IntegerRow> rows =
        choose(separate(relaxation, control, allowance), relaxation.columns(), 1000 + size_ / 4);
    if (rows.empty()) return false;
    relaxation.remove_rows(own_rows_, false);
    relaxation.add_rows(std::move(rows));
    return true;
}

void CutRounds::clean(LinearRelaxation& relaxation, double gap) const {
    if (history_.empty()) return;
    const double gain = history_.back() - history_.front();
    const double burden = real(relaxation.entries()) / size_ - 1;
    relaxation.remove_rows(own_rows_, gain < 0.05 * std::min(burden, 1.0) * gap);
}

std::vector<CuttingPlane> CutRounds::separate(LinearRelaxation& relaxation, const Control& control,
                                              Allowance& allowance) {
    const std::vector<double>& point = relaxation.values();
    const double work = 2e6 + 50 * size_;
    std::vector<CuttingPlane> cuts;
    Allowance for_cliques{control, work};
    for (const Constraint& clique : conflicts_.violated(point, rng_, for_cliques)) {
        IntegerRow row = row_of(clique);
        const double depth = depth_of(row, relaxation.columns(), point);
        cuts.push_back({std::move(row), depth});
    }

    RoundingCuts rounding{relaxation.rows(), relaxation.columns(), point};
    Allowance for_rows{control, work};
    for (int i = 0; std::cmp_less(i, own_rows_) && for_rows.spend(rounding.take_work()); ++i) {
        const IntegerRow& row = relaxation.rows()[i];
        const auto unit = [](IntegerRow::Term term) { return std::abs(term.coefficient) == 1; };
        if (row.continuous || std::ranges::all_of(row.terms, unit) ||
            depth_of(row, relaxation.columns(), point) < -0.5)
            continue;
        for (const Value sign : signs_of(row.equal ? Relation::equal : Relation::at_most)) {
            if (auto cut = rounding.from_row(i, sign)) cuts.push_back(std::move(*cut));
        }
    }
    Allowance for_paths{control, 5 * work};
    add_path_cuts(relaxation.rows(), relaxation.columns(), point, rounding, for_paths, cuts);
    Allowance for_tableau{control, work};
    add_gomory_cuts(relaxation, rounding, for_tableau, cuts);
    allowance.spend(for_cliques.used() + for_rows.used() + for_paths.used() + for_tableau.used());
    return cuts;
}

void CutRounds::add_gomory_cuts(LinearRelaxation& relaxation, RoundingCuts& rounding,
                                Allowance& limit, std::vector<CuttingPlane>& cuts) const {
    constexpr std::size_t most_rows = 100;
    const std::vector<int> basic = relaxation.simplex().basic_columns();
    std::vector<std::pair<double, int>> places;
    for (int place = 0; std::cmp_less(place, basic.size()); ++place) {
        if (basic[place] < 0 || relaxation.columns()[basic[place]].continuous) continue;
        const double value = relaxation.values()[basic[place]];
        const double fraction = std::abs(value - std::round(value));
        if (fraction > 0.01) places.emplace_back(-fraction, place);
    }
    std::ranges::sort(places);
    places.resize(std::min(places.size(), most_rows));
    // A dense cut fills the factors of every later basis.
    const double longest = 100 + 0.1 * real(relaxation.columns().size());
    for (const auto& [fraction, place] : places) {
        if (!limit.spend(rounding.take_work() + 5 * real(basic.size()))) break;
        std::vector<RoundingCuts::Share> shares;
        for (int row = 0; const double factor : relaxation.tableau_row(place, basic[place])) {
            if (factor != 0) shares.push_back({row, factor});
            ++row;
        }
        auto cut = rounding.from_sum(shares);
        if (cut && real(cut->row.terms.size()) <= longest) cuts.push_back(std::move(*cut));
    }
}

}  // namespace reductio::internal::integer
