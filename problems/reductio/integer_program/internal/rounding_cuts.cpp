#include "reductio/integer_program/internal/rounding_cuts.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <numeric>
#include <utility>

namespace reductio::internal {
namespace {

/// With a divisor times a bound up to this, rounding adds less than 2^115 to a sum of 2^30 terms.
constexpr Wide largest_product = Wide{1} << 84;
constexpr Value largest_coefficient = Value{1} << 20;
constexpr Value largest_mixed_coefficient = Value{1} << 40;
constexpr double least_depth = 1e-4;

}  // namespace

double depth_of(const IntegerRow& row, std::span<const IntegerColumn> columns,
                std::span<const double> point) {
    double excess = -real(row.limit);
    double squares = 0;
    for (const IntegerRow::Term term : row.terms) {
        excess += real(term.coefficient) * point[term.column];
        squares += weight_of(term, columns) * weight_of(term, columns);
    }
    return excess / std::sqrt(std::max(squares, 1.0));
}

RoundingCuts::RoundingCuts(std::span<const IntegerRow> rows, std::span<const IntegerColumn> columns,
                           std::span<const double> point)
    : rows_{rows}, columns_{columns}, point_{point}, sum_{columns.size()}, cut_{columns.size()} {
    for (const auto [lower, upper, continuous, unit] : columns) {
        mixed_ = mixed_ || continuous;
        farthest_ = std::max({farthest_, -lower, upper});
        from_top_.push_back(nearer_top(static_cast<int>(from_top_.size())));
    }
}

bool RoundingCuts::nearer_top(int column) const {
    return 2 * point_[column] >
           static_cast<double>(columns_[column].lower + columns_[column].upper);
}

std::optional<CuttingPlane> RoundingCuts::from_sum(std::span<const Share> shares,
                                                   std::span<const int> flipped) {
    // A multiple of 1 to 16, so that simple fractions stay exact and give small coefficients.
    double denominator = 720'720 * 0x1p16;
    // What rounding leaves of a continuous term weakens the cut over all of its range.
    if (mixed_) denominator = std::ldexp(720'720.0, 62 - std::max(std::ilogb(real(farthest_)), 10));
    std::vector<Multiple> multiples;
    for (const auto [row, share] : shares) {
        const double factor = share * denominator;
        if (!(std::abs(factor) < (mixed_ ? 0x1p100 : 0x1p60))) return std::nullopt;
        if (std::abs(factor) > 0.5) multiples.push_back({row, nearest_wide(factor)});
    }
    for (const int column : flipped) from_top_[column].flip();
    auto cut = round(multiples, nearest_wide(denominator));
    for (const int column : flipped) from_top_[column].flip();
    return cut;
}

std::optional<CuttingPlane> RoundingCuts::from_row(int row, Value sign) {
    constexpr std::size_t most_trials = 6;
    const Multiple multiple{row, sign};
    std::vector<IntegerRow::Term> inner;
    Value cover = 0;
    for (const auto [column, coefficient] : rows_[row].terms) {
        const double gap = std::abs(point_[column] - static_cast<double>(anchor(column)));
        if (gap > 1e-6 && inner.size() < most_trials) inner.push_back({column, sign * coefficient});
        const bool heavy = gap > 1e-6 || from_top_[column] == (sign * coefficient > 0);
        if (heavy && columns_[column].lower < columns_[column].upper) {
            cover = std::max(cover, std::abs(coefficient));
        }
    }
    work_ += static_cast<double>(rows_[row].terms.size());
    if (inner.empty()) return std::nullopt;

    std::optional<CuttingPlane> best;
    Value best_divisor = std::abs(inner.front().coefficient);
    const auto improves = [&](Value divisor) {
        auto cut = round({&multiple, 1}, divisor);
        if (!cut || (best && cut->depth <= best->depth)) return false;
        best = std::move(cut);
        best_divisor = divisor;
        return true;
    };
    for (const auto& term : inner) improves(std::abs(term.coefficient));
    for (const Value whole = best_divisor; const Value parts : {2, 4, 8}) improves(whole / parts);
    for (const auto& term : inner) {
        from_top_[term.column].flip();
        if (!improves(best_divisor)) from_top_[term.column].flip();
    }
    for (const auto& term : inner) from_top_[term.column] = term.coefficient > 0;
    improves(cover);
    for (const auto& term : inner) improves(std::abs(term.coefficient));
    for (const auto& term : inner) from_top_[term.column] = nearer_top(term.column);
    return best;
}

std::optional<CuttingPlane> RoundingCuts::round(std::span<const Multiple> multiples, Wide divisor) {
    if (divisor < 2 || divisor > largest_product / farthest_) return std::nullopt;
    sum_.clear();
    for (const auto [row, factor] : multiples) {
        if (!sum_.add(rows_[row], factor)) return std::nullopt;
        work_ += 2 * static_cast<double>(rows_[row].terms.size());
    }
    Wide side = sum_.limit();
    for (const int column : sum_.support()) side -= sum_[column] * anchor(column);
    const Wide rest = side - floor_div<Wide>(side, divisor) * divisor;
    if (rest == 0) return std::nullopt;
    const auto rounded = [&](Wide number, bool continuous) {
        if (continuous) return std::min<Wide>(number, 0);
        const Wide whole = floor_div<Wide>(number, divisor);
        return whole * (divisor - rest) + std::max<Wide>(0, number - whole * divisor - rest);
    };

    cut_.clear();
    Wide limit = rounded(side, false);
    for (const int column : sum_.support()) {
        if (columns_[column].lower == columns_[column].upper) continue;
        const int sign = from_top_[column] ? -1 : 1;
        const Wide coefficient = sign * rounded(sign * sum_[column], columns_[column].continuous);
        cut_.add_term(column, coefficient);
        limit += coefficient * anchor(column);
    }
    // A slack is its row's limit less the terms.
    for (const auto [row, factor] : multiples) {
        if (rows_[row].equal) continue;
        if (!cut_.add(rows_[row], -rounded(factor, rows_[row].continuous))) return std::nullopt;
    }
    work_ += 20 * static_cast<double>(sum_.support().size());
    return shortened(limit + cut_.limit());
}

/// Divides the cut by a common factor, or else by enough to make its coefficients small. The limit
/// then makes up for the most that their remainders can add.
std::optional<CuttingPlane> RoundingCuts::shortened(Wide limit) {
    const auto fixed = [&](int column) { return columns_[column].lower == columns_[column].upper; };
    Wide largest = 0;
    Value common = 0;
    double heaviest = 0;
    const auto weight = [&](int column) {
        return real(magnitude(cut_[column])) * weight_of({column, 1}, columns_);
    };
    for (const int column : cut_.support()) {
        if (fixed(column)) continue;
        largest = std::max(largest, magnitude(cut_[column]));
        heaviest = std::max(heaviest, weight(column));
        if (common != 1) {
            common = largest > max_total ? 1 : std::gcd(common, static_cast<Value>(cut_[column]));
        }
    }
    if (largest == 0 || largest > (mixed_ ? (Wide{1} << 110) / farthest_ : Wide{1} << 70))
        return std::nullopt;
    const Value room = mixed_ ? largest_mixed_coefficient : largest_coefficient;
    const Wide unit = largest / common <= room ? Wide{common} : ceil_div<Wide>(largest, room);
    CuttingPlane cut;
    for (const int column : cut_.support()) {
        const bool continuous = columns_[column].continuous;
        // A continuous column may range far, so it is rounded to lose nothing at its nearer bound.
        const Wide half = !continuous ? unit / 2 : (from_top_[column] ? unit - 1 : 0);
        const bool dropped = fixed(column) || (mixed_ && weight(column) < 1e-9 * heaviest);
        const Wide kept = dropped ? 0 : floor_div(cut_[column] + half, unit);
        const Wide lost = cut_[column] - kept * unit;
        limit -= lost * (lost > 0 ? columns_[column].lower : columns_[column].upper);
        if (kept == 0) continue;
        cut.row.terms.push_back({column, static_cast<Value>(kept)});
        cut.row.continuous = cut.row.continuous || continuous;
    }
    limit = cut.row.continuous ? ceil_div(limit, unit) : floor_div(limit, unit);
    if (magnitude(limit) > max_total) return std::nullopt;
    cut.row.limit = static_cast<Value>(limit);
    cut.depth = depth_of(cut.row, columns_, point_);
    if (cut.depth < least_depth) return std::nullopt;
    return cut;
}

}  // namespace reductio::internal
