#include "reductio/provers/internal/vipr_writer.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "reductio/integer_program/internal/linear_form.hpp"

namespace reductio::internal {
namespace {

std::string wide_text(Wide number) {
    constexpr Value billion = 1'000'000'000;
    if (magnitude(number) <= max_total) return std::to_string(static_cast<Value>(number));
    return wide_text(number / billion) +
           std::to_string(billion + static_cast<Value>(magnitude(number) % billion)).substr(1);
}

/// In lowest terms, for a denominator that is a power of two.
std::string halved_text(Wide numerator, Wide denominator) {
    for (; denominator > 1 && numerator % 2 == 0; denominator /= 2) numerator /= 2;
    return denominator == 1 ? wide_text(numerator)
                            : wide_text(numerator) + '/' + wide_text(denominator);
}

template <class Terms>
std::string sparse_text(const Terms& terms) {
    std::string text = std::to_string(terms.size());
    for (const auto& [index, number] : terms)
        text += ' ' + std::to_string(index) + ' ' + std::to_string(number);
    return text;
}

}  // namespace

ViprWriter::ViprWriter(const IntegerProgram& program)
    : program_{program},
      cost_{integer::costs_of(program)},
      columns_{integer::columns_of(program)},
      bound_lines_(2 * columns_.size()),
      sum_{columns_.size()},
      lines_{bound_lines_.size() + program.constraints().size()} {
    std::iota(bound_lines_.begin(), bound_lines_.end(), 0);
    cost_.measure(columns_);
    for (const auto& constraint : program.constraints())
        rows_.emplace_back(integer::row_of(constraint)).measure(columns_);
}

ViprWriter::Limit ViprWriter::assume(int column, bool upper, Value value) {
    text_ += 'A' + std::to_string(lines_) + (upper ? " L " : " G ") + std::to_string(value) +
             " 1 " + std::to_string(column) + " 1 { asm } -1\n";
    return {column, upper, value, lines_++};
}

ViprWriter::Limit ViprWriter::exchange(Limit limit) {
    IntegerColumn& column = columns_[limit.column];
    std::swap(limit.value, limit.upper ? column.upper : column.lower);
    std::swap(limit.line, bound_lines_[(2 * limit.column) + (limit.upper ? 1 : 0)]);
    return limit;
}

std::optional<Wide> ViprWriter::combine(std::span<const double> multipliers, double scale,
                                        bool priced) {
    sum_.clear();
    factors_.clear();
    if (priced && !sum_.add(cost_, static_cast<Wide>(scale))) return std::nullopt;
    for (std::size_t row = 0; row < multipliers.size(); ++row) {
        const double scaled = scale * multipliers[row];
        if (std::isnan(scaled) || std::abs(scaled) < 0.5 || std::abs(scaled) >= 0x1p120 ||
            (scaled < 0 && !rows_[row].equal))
            continue;
        const Wide factor = nearest_wide(scaled);
        if (!sum_.add(rows_[row], factor)) return std::nullopt;
        const bool turned =
            program_.constraints()[row].relation == IntegerProgram::Relation::at_least;
        factors_.emplace_back(bound_lines_.size() + row, turned ? factor : -factor);
    }
    Wide least = -sum_.limit();
    for (const int column : sum_.support()) {
        const Wide rate = sum_[column];
        if (rate != 0) factors_.emplace_back(bound_lines_[(2 * column) + (rate < 0 ? 1 : 0)], rate);
        least += rate * (rate < 0 ? columns_[column].upper : columns_[column].lower);
    }
    return least;
}

ViprWriter::Fact ViprWriter::conclude(Value bound, const std::string& reason) {
    text_ += 'D' + std::to_string(lines_) + " G " +
             (bound == Fact::impossible ? "1 0" : std::to_string(bound) + " OBJ") + " { " + reason +
             " } -1\n";
    return {bound, lines_++};
}

ViprWriter::Fact ViprWriter::derive(Value bound, Wide denominator) {
    std::string reason =
        (bound == Fact::impossible ? "lin " : "rnd ") + std::to_string(factors_.size());
    for (const auto& [line, factor] : factors_)
        reason += ' ' + std::to_string(line) + ' ' + halved_text(factor, denominator);
    return conclude(bound, reason);
}

std::optional<ViprWriter::Fact> ViprWriter::bound(std::span<const double> multipliers, Value goal,
                                                  bool insist) {
    const auto is_equation = [&](const auto& factor) {
        const std::size_t row = factor.first - bound_lines_.size();
        return row < rows_.size() && rows_[row].equal;
    };
    for (const int bits : {0, 6, 12, 20, 32, 50}) {
        const auto least = combine(multipliers, std::ldexp(1.0, bits), true);
        if (!least) break;
        const Wide denominator = Wide{1} << bits;
        // The format does not round a sum of equations.
        const Wide bound = std::ranges::all_of(factors_, is_equation)
                               ? floor_div(*least, denominator)
                               : ceil_div(*least, denominator);
        if (bound >= -max_total && (bound >= goal || (!insist && bits >= 32)))
            return derive(static_cast<Value>(std::min<Wide>(bound, max_total)), denominator);
    }
    if (insist) return std::nullopt;
    return derive(static_cast<Value>(combine({}, 1, true).value_or(-max_total)), 1);
}

std::optional<ViprWriter::Fact> ViprWriter::refute(std::span<const double> multipliers) {
    double largest = 0;
    for (const double multiplier : multipliers) largest = std::max(largest, std::abs(multiplier));
    for (const int bits : {6, 14, 28, 50}) {
        if (largest > 0 && combine(multipliers, std::ldexp(1 / largest, bits), false) > 0)
            return derive(Fact::impossible, 1);
    }
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        Wide least = -rows_[row].limit;
        Wide most = least;
        for (const auto [column, rate] : rows_[row].terms) {
            least += Wide{rate} * (rate < 0 ? columns_[column].upper : columns_[column].lower);
            most += Wide{rate} * (rate < 0 ? columns_[column].lower : columns_[column].upper);
        }
        if (least <= 0 && (most >= 0 || !rows_[row].equal)) continue;
        std::vector<double> alone(row + 1);
        alone[row] = least > 0 ? 1 : -1;
        if (combine(alone, 1, false) > 0) return derive(Fact::impossible, 1);
    }
    return std::nullopt;
}

ViprWriter::Fact ViprWriter::join(Fact one, Limit its, Fact other, Limit others) {
    std::string reason = "uns";
    for (const std::size_t line : {one.line, its.line, other.line, others.line})
        reason += ' ' + std::to_string(line);
    return conclude(std::min(one.bound, other.bound), reason);
}

std::string ViprWriter::finish(Fact root,
                               const std::optional<IntegerProgram::Solution>& best) const {
    const std::size_t count = columns_.size();
    std::string names;
    std::string places;
    std::string given;
    for (std::size_t at = 0; at < count; ++at) {
        const std::string name = 'x' + std::to_string(at + 1);
        const std::string term = " 1 " + std::to_string(at) + " 1\n";
        names += name + '\n';
        places += std::to_string(at) + '\n';
        given.append(name + "_lower G ")
            .append(std::to_string(program_.variables()[at].lower) + term);
        given.append(name + "_upper L ")
            .append(std::to_string(program_.variables()[at].upper) + term);
    }
    for (std::size_t row = 0; const auto& [terms, relation, limit] : program_.constraints()) {
        given += 'c' + std::to_string(++row) + ' ' + "LEG"[static_cast<int>(relation)] + ' ' +
                 std::to_string(limit) + ' ' + sparse_text(terms) + '\n';
    }
    std::string claim = "RTP infeas\nSOL 0\n";
    if (root.bound != Fact::impossible) {
        std::vector<std::pair<std::size_t, Value>> values;
        for (std::size_t at = 0; best && at < count; ++at) {
            if ((*best)[at] != 0) values.emplace_back(at, (*best)[at]);
        }
        // A checker takes 0 >= 0 for no claim.
        claim = "RTP range " + (cost_.terms.empty() ? "-inf" : std::to_string(root.bound)) + ' ' +
                (best ? std::to_string(program_.evaluate(*best)) + "\nSOL 1\nbest " +
                            sparse_text(values)
                      : "inf\nSOL 0") +
                '\n';
    }
    const std::size_t stated = bound_lines_.size() + rows_.size();
    return "VER 1.0\nVAR " + std::to_string(count) + '\n' + names + "INT " + std::to_string(count) +
           '\n' + places + "OBJ min\n" + sparse_text(cost_.terms) + "\nCON " +
           std::to_string(stated) + ' ' + std::to_string(bound_lines_.size()) + '\n' + given +
           claim + "DER " + std::to_string(lines_ - stated) + '\n' + text_;
}

}  // namespace reductio::internal
