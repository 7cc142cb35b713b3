#include "reductio/integer_program/internal/presolve.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <numeric>
#include <ranges>
#include <utility>

#include "reductio/core/arithmetic.hpp"

namespace reductio::internal::integer {
namespace {

using Image = Substitution::Image;

Image compose(const Image& outer, const Image& inner) {
    return {inner.variable, outer.factor * inner.factor, outer.shift + outer.factor * inner.shift};
}

/// Rows are kept as `at_most` or `equal`. No step lets the absolute terms of a row or of the
/// objective add up to more than before, so nothing overflows.
class Presolver {
public:
    Presolver(std::vector<Variable> ranges, Allowance& allowance)
        : variables_{std::move(ranges)}, twins_(variables_.size()), allowance_{allowance} {}

    std::optional<Presolved> run(const IntegerProgram& program) {
        constexpr int most_passes = 20;
        for (const auto& [terms, relation, limit] : program.constraints()) {
            if (!allowance_.spend(20 + 2 * static_cast<double>(terms.size()))) return std::nullopt;
            const Value sign = signs_of(relation).front();
            Constraint row{{}, sign < 0 ? Relation::at_most : relation, sign * limit};
            for (const auto [variable, coefficient] : terms) {
                if (fixed(variable)) {
                    row.limit -= sign * coefficient * variables_[variable].lower;
                } else {
                    row.terms.push_back({variable, sign * coefficient});
                }
            }
            if (tighten(row)) rows_.push_back(std::move(row));
        }
        for (int pass = 0; pass < most_passes && !infeasible_ && !allowance_.over(); ++pass) {
            follow_locks();
            if (!std::exchange(changed_, false)) break;
            filter_rows([&](Constraint& row) {
                if (!allowance_.spend(20 + 6 * static_cast<double>(row.terms.size()))) return true;
                return tighten(row);
            });
        }
        filter_rows([&](Constraint& row) { return rewrite(row); });
        return result();
    }

private:
    template <class Keep>
    void filter_rows(const Keep& keep) {
        std::size_t kept = 0;
        for (Constraint& row : rows_) {
            if (keep(row)) std::swap(rows_[kept++], row);
        }
        rows_.resize(kept);
    }

    [[nodiscard]] bool fixed(int i) const { return variables_[i].lower == variables_[i].upper; }
    [[nodiscard]] bool replaced(int i) const { return twins_[i].factor != 0; }
    [[nodiscard]] bool binary(int i) const {
        return variables_[i].lower == 0 && variables_[i].upper == 1 && !replaced(i);
    }

    /// The least and the greatest sum.
    [[nodiscard]] std::pair<Value, Value> sums(const Constraint& row) const {
        Value least = 0;
        Value most = 0;
        for (const auto [i, coefficient] : row.terms) {
            const Value low = coefficient * variables_[i].lower;
            const Value high = coefficient * variables_[i].upper;
            least += std::min(low, high);
            most += std::max(low, high);
        }
        return {least, most};
    }

    /// Follows a chain of twins to its end, and halves it on the way.
    Image resolve(int variable) {
        Image image{variable, 1, 0};
        while (replaced(image.variable)) {
            Image& twin = twins_[image.variable];
            if (replaced(twin.variable)) twin = compose(twin, twins_[twin.variable]);
            image = compose(image, twin);
        }
        return image;
    }

    /// Writes a row in the variables that are left. Returns whether it can still fail.
    bool rewrite(Constraint& row) {
        bool unsorted = false;
        for (auto& [variable, coefficient] : row.terms) {
            if (replaced(variable)) {
                const Image image = resolve(variable);
                row.limit -= coefficient * image.shift;
                variable = image.variable;
                coefficient *= image.factor;
                unsorted = true;
            }
            if (fixed(variable)) {
                row.limit -= std::exchange(coefficient, 0) * variables_[variable].lower;
            }
        }
        if (unsorted) {
            std::ranges::sort(row.terms, {}, &Term::variable);
            for (std::size_t i = 1; i < row.terms.size(); ++i) {
                if (row.terms[i].variable != row.terms[i - 1].variable) continue;
                row.terms[i].coefficient += std::exchange(row.terms[i - 1].coefficient, 0);
            }
        }
        std::erase_if(row.terms, [](const Term& term) { return term.coefficient == 0; });
        const auto [least, most] = sums(row);
        const bool equal = row.relation == Relation::equal;
        infeasible_ = infeasible_ || least > row.limit || (equal && most < row.limit);
        return !infeasible_ && (equal ? least < most : most > row.limit);
    }

    /// Returns whether the row is still needed.
    bool tighten(Constraint& row) {
        if (!rewrite(row)) return false;
        divide(row);
        for (const Value sign : signs_of(row.relation)) narrow(row, sign);
        if (!rewrite(row)) return false;
        if (row.relation == Relation::at_most) {
            saturate(row);
            divide(row);
            return true;
        }
        if (!unit_pair(row) || sums(row).second != row.limit + 1) return true;
        join(row.terms[1], row.terms[0], row.limit);
        return false;
    }

    void divide(Constraint& row) {
        Value common = 0;
        for (const Term& term : row.terms) {
            common = std::gcd(common, term.coefficient);
            if (common == 1) return;
        }
        infeasible_ = infeasible_ || (row.relation == Relation::equal && row.limit % common != 0);
        for (Term& term : row.terms) term.coefficient /= common;
        row.limit = floor_div(row.limit, common);
    }

    void narrow(const Constraint& row, Value sign) {
        const auto [least, most] = sums(row);
        const Value slack = sign > 0 ? row.limit - least : most - row.limit;
        if (slack < 0) return;
        for (const auto [i, coefficient] : row.terms) {
            auto& [lower, upper, cost] = variables_[i];
            if (std::abs(coefficient) * (upper - lower) <= slack) continue;
            const Value room = slack / std::abs(coefficient);
            if (sign * coefficient > 0) {
                upper = lower + room;
            } else {
                lower = upper - room;
            }
            changed_ = true;
        }
    }

    /// If the sum can exceed its limit by `excess` at most, a step of that size already satisfies
    /// the row, so no coefficient needs to be larger.
    void saturate(Constraint& row) {
        const Value excess = sums(row).second - row.limit;
        for (Term& term : row.terms) {
            term.coefficient = std::clamp(term.coefficient, -excess, excess);
        }
        row.limit = sums(row).second - excess;
    }

    /// Replaces the first of two binaries whose terms add up to `sum` by the second or its
    /// complement.
    void join(Term gone, Term other, Value sum) {
        const Image twin{other.variable, -gone.coefficient * other.coefficient,
                         sum * gone.coefficient};
        const Value cost = std::exchange(variables_[gone.variable].cost, 0);
        twins_[gone.variable] = twin;
        variables_[other.variable].cost += cost * twin.factor;
        offset_ += cost * twin.shift;
        changed_ = true;
    }

    [[nodiscard]] bool unit_pair(const Constraint& row) const {
        return row.terms.size() == 2 && std::ranges::all_of(row.terms, [&](const Term& term) {
                   return binary(term.variable) && std::abs(term.coefficient) == 1;
               });
    }

    /// Moves each variable towards its cheap end as far as no row objects. Where only a clause of
    /// two does, that clause can be taken as tight.
    void follow_locks() {
        // How many rows object to a fall, and how many to a rise.
        std::vector<std::array<int, 2>> locks(variables_.size());
        for (Constraint& row : rows_) {
            if (!allowance_.spend(20 + 4 * static_cast<double>(row.terms.size()))) return;
            if (!rewrite(row)) continue;
            for (const Value sign : signs_of(row.relation)) {
                for (const auto [i, a] : row.terms) ++locks[i][sign * a > 0 ? 1 : 0];
            }
        }
        for (int i = 0; std::cmp_less(i, variables_.size()); ++i) {
            auto& [lower, upper, cost] = variables_[i];
            if (lower == upper || replaced(i)) continue;
            if (cost >= 0 && locks[i][0] == 0) {
                upper = lower;
            } else if (cost <= 0 && locks[i][1] == 0) {
                lower = upper;
            }
            changed_ = changed_ || lower == upper;
        }
        join_tight_clauses(locks);
    }

    void join_tight_clauses(std::vector<std::array<int, 2>>& locks) {
        for (const Constraint& row : rows_) {
            if (row.relation == Relation::equal || !unit_pair(row)) continue;
            if (sums(row).second != row.limit + 1) continue;
            for (const int side : {0, 1}) {
                const auto [i, a] = row.terms[side];
                if (a * variables_[i].cost > 0 || locks[i][a > 0 ? 1 : 0] != 1) continue;
                // The other variable takes over rows, so its counts no longer hold.
                locks[row.terms[1 - side].variable] = {2, 2};
                join(row.terms[side], row.terms[1 - side], row.limit);
                break;
            }
        }
    }

    Presolved result() {
        Substitution map{std::vector<Image>(variables_.size()), {}, offset_};
        std::vector<Variable> left;
        for (int i = 0; std::cmp_less(i, variables_.size()); ++i) {
            if (replaced(i)) continue;
            if (fixed(i) || infeasible_) {
                map.images[i].shift = variables_[i].lower;
                map.offset += variables_[i].cost * variables_[i].lower;
            } else {
                map.images[i] = {static_cast<int>(left.size()), 1, 0};
                map.kept.push_back(i);
                left.push_back(variables_[i]);
            }
        }
        for (int i = 0; std::cmp_less(i, variables_.size()); ++i) {
            if (!replaced(i)) continue;
            const Image twin = resolve(i);
            map.images[i] = compose(twin, map.images[twin.variable]);
        }
        if (infeasible_) rows_ = {Constraint{.limit = -1}};
        for (Constraint& row : rows_) {
            for (Term& term : row.terms) term.variable = map.images[term.variable].variable;
        }
        return {{std::move(left), std::move(rows_)}, std::move(map)};
    }

    std::vector<Variable> variables_;
    std::vector<Constraint> rows_;
    /// For a replaced binary, its value in terms of another.
    std::vector<Image> twins_;
    Value offset_ = 0;
    bool changed_ = false;
    bool infeasible_ = false;
    Allowance& allowance_;
};

}  // namespace

Solution Substitution::lift(const Solution& values) const {
    Solution lifted;
    lifted.reserve(images.size());
    for (const auto& [variable, factor, shift] : images) {
        lifted.push_back(factor == 0 ? shift : shift + factor * values[variable]);
    }
    return lifted;
}

Solution Substitution::project(const Solution& values, const IntegerProgram& smaller) const {
    Solution projected;
    projected.reserve(kept.size());
    for (const Variable& variable : smaller.variables()) {
        projected.push_back(
            std::clamp(values[kept[projected.size()]], variable.lower, variable.upper));
    }
    return projected;
}

Substitution Substitution::then(const Substitution& next) const {
    Substitution both{images, {}, offset + next.offset};
    for (Image& image : both.images) {
        if (image.factor != 0) image = compose(image, next.images[image.variable]);
    }
    for (const int variable : next.kept) both.kept.push_back(kept[variable]);
    return both;
}

std::optional<Presolved> presolve(const IntegerProgram& program, std::vector<Variable> ranges,
                                  Allowance& allowance) {
    return Presolver{std::move(ranges), allowance}.run(program);
}

}  // namespace reductio::internal::integer
