// What a model can say beyond a linear row, each as a small reduction to rows.

#include <algorithm>
#include <cmath>

#include "reductio/integer_program/model.hpp"

namespace reductio {
namespace {

std::string called(const std::string& name) {
    return name.empty() ? "a constraint" : "the constraint " + name;
}

}  // namespace

Model::Variable Model::helper(const std::string& name, Range range,
                              std::function<Real(const Point&)> value) {
    const Variable own = add({.name = name, .helper = true}, 1, range)[0];
    definitions_.emplace_back(
        [own, value = std::move(value)](Point& point) { point[own.index] = value(point); });
    return own;
}

Model::Range Model::finite_range(const Linear& sum, const std::string& name) const {
    const Range own = range(sum);
    if (std::isfinite(own.upper - own.lower)) return own;
    const auto open = std::ranges::find_if(sum.terms, [&](const auto& term) {
        const Range each = range(Variable{term.variable});
        return !std::isfinite(each.upper - each.lower);
    });
    throw InvalidArgument{called(name) + " needs finite bounds on " +
                          (open == sum.terms.end() ? "its sum" : name_of({open->variable}))};
}

void Model::require(Condition condition, const std::string& name) {
    enforce(0, std::move(condition), name);
}
void Model::at_most_one(const Variables& variables, const std::string& name) {
    require(variables.sum() <= 1, name);
}
void Model::at_least_one(const Variables& variables, const std::string& name) {
    require(variables.sum() >= 1, name);
}
void Model::exactly(Value count, const Variables& variables, const std::string& name) {
    require(variables.sum() == count, name);
}

void Model::check_binary(const Linear& sum, const std::string& name) const {
    const auto [least, most, whole] = range(sum);
    if (whole && least >= 0 && most <= 1) return;
    throw InvalidArgument{
        called(name) + " is an implication, and needs a side that is 0 or 1 by its bounds" +
        (sum.terms.empty() ? ""
                           : "; the one with " + name_of({sum.terms[0].variable}) + " is not")};
}

void Model::implies(const Linear& premise, const Linear& conclusion, const std::string& name) {
    const Linear given = linear(premise);
    const Linear wanted = linear(conclusion);
    check_binary(given, name);
    check_binary(wanted, name);
    require(given <= wanted, name);
}

void Model::implies(const Linear& premise, const Condition& conclusion, const std::string& name) {
    const Linear given = linear(premise);
    check_binary(given, name);
    enforce(1 - given, conclusion, name);
}

void Model::enforce(const Linear& off, Condition condition, const std::string& name) {
    using enum Condition::Relation;
    Linear sum = linear(std::move(condition.difference));
    const Condition::Relation relation = condition.relation;
    if (relation >= below && !range(sum).whole)
        throw InvalidArgument{
            called(name) +
            " is strict, and its sides need not be whole; state a least distance with <= or >="};
    if (relation == below) return enforce(off, sum <= -1, name);
    if (relation == above) return enforce(off, sum >= 1, name);
    if (relation == differs) {
        const Variable higher = helper(
            "higher", {0, 1}, [sum](const Point& point) { return sum.at(point) > 0 ? 1 : 0; });
        enforce(off + 1 - higher, sum >= 1, name);
        return enforce(off + higher, sum <= -1, name);
    }
    if (off.terms.empty() && off.constant == 0)
        return add_row(std::move(sum), static_cast<IntegerProgram::Relation>(relation), name);
    const Range own = range(sum);
    if (std::isinf(relation == at_least ? 0 : own.upper) ||
        std::isinf(relation == at_most ? 0 : own.lower))
        static_cast<void>(finite_range(sum, name));
    if (relation != at_least && own.upper > 0) require(sum <= own.upper * off, name);
    if (relation != at_most && own.lower < 0) require(sum >= own.lower * off, name);
}

const Model::Variables& Model::indicators(Variable variable, const std::string& name) {
    if (const auto known = indicators_.find(variable.index); known != indicators_.end())
        return known->second;
    const Range own = range(variable);
    if (!own.whole || own.upper - own.lower > 1e6)
        throw InvalidArgument{called(name) + " needs " + name_of(variable) +
                              " to be whole, with a million values at most"};
    const Variables is = add({.name = "is", .dimensions = 1, .helper = true},
                             static_cast<std::size_t>(own.upper - own.lower) + 1, {0, 1});
    definitions_.emplace_back([=](Point& point) {
        for (Real value = own.lower; const Variable one : is)
            point[one.index] = point[variable.index] == value++ ? 1 : 0;
    });
    Linear value = own.lower;
    for (Value step = 0; const Variable one : is) value += step++ * one;
    exactly(1, is, name);
    require(value == variable, name);
    return indicators_[variable.index] = is;
}

void Model::all_different(const Variables& variables, const std::string& name) {
    Real values = 0;
    for (const Variable variable : variables) {
        if (!range(variable).whole)
            throw InvalidArgument{called(name) + " needs " + name_of(variable) + " to be whole"};
        values = std::max(values, range(variable).upper - range(variable).lower);
    }
    if (values > 4 * static_cast<Real>(variables.size())) {
        for (std::size_t a = 0; a < variables.size(); ++a) {
            for (std::size_t b = 0; b < a; ++b) require(variables[a] != variables[b], name);
        }
        return;
    }
    std::map<Real, Linear> takers;
    for (const Variable variable : variables) {
        for (Real value = range(variable).lower; const Variable one : indicators(variable, name))
            takers[value++] += one;
    }
    for (const auto& [value, count] : takers) {
        if (count.terms.size() > 1) require(count <= 1, name);
    }
}

void Model::no_overlap(const List& starts, const List& lengths, const std::string& name) {
    if (starts.size() != lengths.size())
        throw InvalidArgument{called(name) + " needs one length for each start"};
    for (std::size_t a = 0; a < starts.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            const Linear late = linear(starts[a] + lengths[a] - starts[b]);
            const Linear other_late = linear(starts[b] + lengths[b] - starts[a]);
            // Of continuous starts, either may be late within a margin.
            const Variable first = helper("before", {0, 1}, [=](const Point& point) {
                return late.at(point) <= other_late.at(point) ? 1 : 0;
            });
            enforce(1 - first, late <= 0, name);
            enforce(first, other_late <= 0, name);
        }
    }
}

// Miller, Tucker and Zemlin's rows, with Desrochers and Laporte's lifting. Places rise along each
// arc that avoids row 0, so every cycle passes it.
Model::Variables Model::circuit(const Variables& next, const std::string& name) {
    const auto known =
        std::ranges::find_if(circuits_, [&](const auto& own) { return own.first.same_as(next); });
    if (known != circuits_.end()) return known->second;
    if (next.rows() != next.columns())
        throw InvalidArgument{called(name) + " needs a square table"};
    const auto n = static_cast<int>(next.rows());
    const Variables place = add({.name = "place", .dimensions = 1, .helper = true}, n,
                                {n > 1 ? 1.0L : 0.0L, std::max<Real>(n - 1, 0)});
    if (n > 0) variables_[place[0].index] = {0, 0};
    definitions_.emplace_back([=](Point& point) {
        for (int step = 1, at = 0; step < n; ++step) {
            const auto row = next.begin() + (static_cast<std::ptrdiff_t>(at) * n);
            at = static_cast<int>(std::max_element(row, row + n,
                                                   [&](Variable a, Variable b) {
                                                       return point[a.index] < point[b.index];
                                                   }) -
                                  row);
            if (at > 0) point[place[at].index] = step;
        }
    });
    for (int a = 0; a < n; ++a) {
        exactly(1, next.row(a), name);
        exactly(1, next.column(a), name);
        if (n > 1) require(next(a, a) == 0, name);
        for (int b = 1; b < n && a > 0; ++b) {
            if (a != b)
                require(
                    place[a] - place[b] + ((n - 1) * next(a, b)) + ((n - 3) * next(b, a)) <= n - 2,
                    name);
        }
    }
    circuits_.emplace_back(next, place);
    return place;
}

Model::Linear Model::maximum(const List& entries) {
    if (entries.empty()) throw InvalidArgument{"a maximum or minimum needs an entry"};
    List sums;
    Range top{-HUGE_VALL, -HUGE_VALL};
    for (const Linear& entry : entries) {
        const Range own = range(sums.emplace_back(linear(entry)));
        top = {std::max(top.lower, own.lower), std::max(top.upper, own.upper),
               top.whole && own.whole};
    }
    if (sums.size() == 1) return sums[0];
    const Variable most = helper("maximum", top, [sums](const Point& point) {
        Real found = -HUGE_VALL;
        for (const Linear& sum : sums) found = std::max(found, sum.at(point));
        return found;
    });
    ceilings_.push_back({most, sums, constraints_.size()});
    for (const Linear& sum : sums) require(most >= sum, "maximum");
    return most;
}

Model::Linear Model::minimum(const List& entries) {
    List negated;
    for (const Linear& entry : entries) negated.push_back(-entry);
    return -maximum(negated);
}

// If lowering a maximum to its largest entry breaks no row and raises no cost, then every solution
// stays one with the maximum exact. Later ones go first, as tying them puts pressure on earlier
// ones.
Model Model::finished(const Variables& read) const {
    Model whole = *this;
    whole.objective_ = whole.linear(objective_);
    std::vector<bool> pushed_up(whole.variables_.size());
    const auto note = [&](const Linear& sum, bool gains_high, bool gains_low) {
        for (const auto& [variable, partner, factor] : sum.terms) {
            if (std::cmp_less(variable, pushed_up.size()) && (factor > 0 ? gains_high : gains_low))
                pushed_up[variable] = true;
        }
    };
    note(whole.objective_, sense_ == Sense::maximize, sense_ != Sense::maximize);
    note(read.sum() + Variables{watched_}.sum(), true, true);
    // The rows that hold a maximum up begin with it, and are no pressure on it.
    std::vector<bool> holds_up(constraints_.size());
    for (const auto& [top, entries, first] : ceilings_)
        std::fill_n(holds_up.begin() + static_cast<std::ptrdiff_t>(first), entries.size(), true);
    whole.ceilings_.clear();
    std::size_t seen = 0;
    for (const auto& [top, entries, first] : std::views::reverse(ceilings_)) {
        for (; seen < whole.constraints_.size(); ++seen) {
            auto [sum, relation] = whole.row(seen);
            if (seen < holds_up.size() && holds_up[seen]) sum.terms.erase(sum.terms.begin());
            note(sum, relation != Condition::Relation::at_most,
                 relation != Condition::Relation::at_least);
        }
        whole.loose_ = whole.loose_ || !pushed_up[top.index];
        if (pushed_up[top.index]) whole.tie(top, entries);
    }
    return whole;
}

void Model::tie(Variable top, const List& entries) {
    const Variables reaches =
        add({.name = "reaches", .dimensions = 1, .helper = true}, entries.size(), {0, 1});
    definitions_.emplace_back([=](Point& point) {
        const auto largest =
            std::ranges::max_element(entries, {}, [&](const Linear& sum) { return sum.at(point); });
        for (auto entry = entries.begin(); const Variable one : reaches)
            point[one.index] = entry++ == largest ? 1 : 0;
    });
    exactly(1, reaches, "maximum");
    for (std::size_t i = 0; i < entries.size(); ++i)
        implies(reaches[i], top <= entries[i], "maximum");
}

Model::Linear Model::element(Variable index, const List& entries, const std::string& name) {
    if (entries.empty()) throw InvalidArgument{called(name) + " needs an entry"};
    const Variables is = indicators(index, name);
    Linear chosen;
    for (Real place = range(index).lower; const Variable one : is) {
        if (place >= 0 && place < static_cast<Real>(entries.size())) {
            chosen += one * linear(entries[static_cast<std::size_t>(place)]);
        } else {
            require(one == 0, name);
        }
        ++place;
    }
    return linear(std::move(chosen));
}

Model::Linear Model::linear(Linear sum) {
    check(sum);
    Linear more;
    for (const auto& [u, v, coefficient] : sum.terms) {
        if (v >= 0) more += coefficient * pair_product({std::min(u, v)}, {std::max(u, v)});
    }
    std::erase_if(sum.terms, [](const auto& term) { return term.partner >= 0; });
    return std::move(sum += more);
}

/// The narrower whole factor is written in bits, and each bit switches the other on or off.
Model::Linear Model::pair_product(Variable a, Variable b) {
    const std::pair key{a.index, b.index};
    if (const auto known = products_.find(key); known != products_.end()) return known->second;
    const auto width = [&](Variable x) {
        return range(x).whole ? range(x).upper - range(x).lower : HUGE_VALL;
    };
    if (width(b) < width(a)) std::swap(a, b);
    if (!range(a).whole)
        throw InvalidArgument{"of " + name_of(a) + " and " + name_of(b) +
                              ", one must be whole to multiply them"};
    const Real lower = range(a).lower;
    Linear product = lower * b;
    for (Real place = 1; const Linear& bit : bits(a)) {
        product +=
            place * (a.index == b.index && width(a) == 1 ? (lower + 1) * bit : switched(bit, b));
        place *= 2;
    }
    return products_[key] = product;
}

const Model::List& Model::bits(Variable variable) {
    const auto [known, fresh] = bits_.try_emplace(variable.index);
    List& own = known->second;
    if (!fresh) return own;
    const Real lower = range(variable).lower;
    const auto width = static_cast<Value>(range(variable).upper - lower);
    if (width == 1) return own = {variable - lower};
    Linear value = lower;
    for (Value place = 1; place <= width; place *= 2) {
        own.emplace_back(helper("bit", {0, 1}, [=](const Point& point) {
            return (static_cast<Value>(point[variable.index] - lower) & place) != 0 ? 1 : 0;
        }));
        value += place * own.back();
    }
    require(value == variable, "product");
    return own;
}

/// McCormick's rows.
Model::Linear Model::switched(const Linear& bit, Variable factor) {
    const auto [lower, upper, whole] = finite_range(factor, "product");
    const Variable both =
        helper("product", {std::min<Real>(lower, 0), std::max<Real>(upper, 0), whole},
               [=](const Point& point) { return bit.at(point) * point[factor.index]; });
    if (upper != 0) require(both <= upper * bit, "product");
    if (lower != 0) require(both >= lower * bit, "product");
    require(both <= factor - (lower * (1 - bit)), "product");
    require(both >= factor - (upper * (1 - bit)), "product");
    return both;
}

}  // namespace reductio
